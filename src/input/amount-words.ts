import { memoize } from "./memoize.js";
import { currencyCodes, refuseSign } from "./numbers.js";
import { Refusal } from "./refusal.js";
import { normalize } from "./typed-text.js";

/** What stands before a number, the number, and what stands after it. */
export type Pieces = [before: string, number: string, after: string];

/** Takes normalized text apart at its first and its last digit. */
export function splitAmount(text: string): Pieces | undefined {
  const [, before = "", number, after = ""] = /^(\D*)(\d(?:.*\d)?)(\D*)$/.exec(text) ?? [];
  return number ? [before, number, after] : undefined;
}

/** A sign or a name without the spaces, dots, letter case and look-alikes (`℃`, `ºC`, `㎏`) in which people differ. */
const wordOf = (text: string): string =>
  text.replace(/[º˚]/g, "°").normalize("NFKC").toLowerCase().replace(/[ .]/g, "");

/** What people write for a currency, which `Intl` does not know. */
const EVERYDAY_SIGNS: Readonly<Record<string, string>> = {
  CHF: "Fr. SFr.",
  CNY: "元 块 RMB",
  HKD: "元",
  INR: "Rs. रु.",
  KRW: "원",
  RSD: "din. дин.",
  RUB: "руб. р.",
  TRY: "TL",
  TWD: "元",
  UAH: "грн.",
  VND: "đ",
};

// One number of each plural form that a language has.
const SAMPLES = [0, 1, 2, 3, 4, 5, 11, 21, 100, 1e6, 1.5];

function displaysOf({ style, currency, unit }: Intl.NumberFormatOptions): Intl.NumberFormatOptions[] {
  if (style === "currency") {
    const displays = ["symbol", "narrowSymbol", "code", "name"] as const;
    return displays.map((currencyDisplay) => ({ style, currency, currencyDisplay }));
  }
  if (style !== "unit" && style !== "percent") return [];
  const displays = ["short", "narrow", "long"] as const;
  return displays.map((unitDisplay) => ({ style: "unit", unit: style === "unit" ? unit : "percent", unitDisplay }));
}

interface Words {
  readonly all: Set<string>;
  /** Those that are written with a dot at their end, as `kr.` is. */
  readonly dotted: Set<string>;
}

const wordsByKey = /* @__PURE__ */ memoize((key): Words => {
  const [locale, options] = JSON.parse(key) as [string, Intl.NumberFormatOptions];
  const words: Words = { all: new Set(), dotted: new Set() };
  if (options.style === "percent") words.all.add("%").add("٪");
  for (const sign of EVERYDAY_SIGNS[options.currency?.toUpperCase() ?? ""]?.split(" ") ?? []) {
    words.all.add(wordOf(sign));
    if (sign.endsWith(".")) words.dotted.add(wordOf(sign));
  }
  // English too, in both spellings, which between them have `$` and `US$`.
  for (const language of [locale, "en", "en-GB"]) {
    for (const display of displaysOf(options)) {
      const format = new Intl.NumberFormat([language, "en"], {
        ...display,
        minimumFractionDigits: 0,
        maximumFractionDigits: 1,
      });
      for (const sample of SAMPLES) {
        const [before = "", , after = ""] = splitAmount(normalize(format.format(sample))) ?? [];
        const whole = `${before} ${after}`.trim();
        words.all.add(wordOf(whole));
        if (whole.endsWith(".")) words.dotted.add(wordOf(whole));
        // "US dollars" are "dollars" in a field that takes no others.
        if (display.currencyDisplay === "name")
          whole.match(/[\p{L}\p{M}]{3,}/gu)?.forEach((word) => words.all.add(wordOf(word)));
      }
    }
  }
  return words;
});

const wordsOf = (locale: string, { style, currency, unit }: Intl.NumberFormatOptions): Words =>
  wordsByKey(JSON.stringify([locale, { style, currency, unit }]));

/** Whether a dot after this text is the end of the field's own sign, as in `kr.5`. */
export const takesDot = (text: string, locale: string, options: Intl.NumberFormatOptions): boolean =>
  wordsOf(locale, options).dotted.has(wordOf(text));

/** The codes of all currencies, and those of their signs that are letters: `kr`, `zł`. */
const currencyWords = /* @__PURE__ */ memoize((locale) => {
  const signs = currencyCodes().map((currency) =>
    (0).toLocaleString([locale, "en"], { style: "currency", currency, currencyDisplay: "narrowSymbol" }),
  );
  signs.push(...Object.values(EVERYDAY_SIGNS).join(" ").split(" "));
  // A single letter is more likely a `k` for thousands.
  const words = [...currencyCodes(), ...signs].map((sign) => wordOf(normalize(sign).replace(/[\d,٫]/g, "")));
  return new Set(words.filter((word) => word.length > 1));
});

/** `true` if the text around a number is the field's own sign or name, and else what is wrong with it. */
export function judgeWords(
  before: string,
  after: string,
  locale: string,
  options: Intl.NumberFormatOptions,
): true | Refusal | undefined {
  const pieces = [before.trim(), after.trim()].filter(Boolean);
  // Dots are ignored in a name, but are no name by themselves.
  if (!pieces.length || !pieces.every(wordOf)) return !pieces.length || undefined;
  const { style, currency, unit = "" } = options;
  const { all } = wordsOf(locale, options);
  // Only letter case tells megabits from megabytes.
  const otherCase = style === "unit" && (unit.includes("byte") ? /^[KMGTP]b/ : unit.includes("bit") && /^[kKMGTP]B/);
  const other = all.has(wordOf(before + after))
    ? otherCase && pieces.find((piece) => otherCase.test(piece) && !/^.(byte|bit)/i.test(piece))
    : pieces.find((piece) => !all.has(wordOf(piece)));
  if (!other) return true;
  if (
    style === "currency" &&
    (/^\p{L}{0,3}\p{Sc}\p{L}{0,2}$/u.test(other) || currencyWords(locale).has(wordOf(other)))
  ) {
    return new Refusal("otherCurrency", { currency, found: other.replace(/\.$/, "") });
  }
  const sign = refuseSign(`0${other}`);
  if (sign) return style === (sign.details["cause"] === "percentSign" ? "percent" : "currency") ? undefined : sign;
  if (style !== "unit") return undefined;
  const [start = "", , end = ""] = splitAmount(normalize((5).toLocaleString([locale, "en"], { style, unit }))) ?? [];
  return new Refusal("otherUnit", { unit, symbol: `${start} ${end}`.trim() });
}
