import { lacksNumbers } from "./locale-data.js";
import { memoize } from "./memoize.js";
import { Refusal, type Attempt } from "./refusal.js";
import { normalize } from "./typed-text.js";

// Beyond any double, yet small enough that `1e999999999` cannot fill the memory.
const MAX_EXPONENT = 400;

const SCIENTIFIC = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

// Sign; plain digits, groups of three, or Indian groups; decimal mark; fraction.
// The repeats are bounded because each one takes a place on the regular expression's stack.
const TYPED =
  /^([+-]?) ?(\d*|[1-9]\d{0,2}([., '])\d{3}(?:\3\d{3}){0,999}|[1-9]\d?([, '])(?:\d\d\4){1,999}\d{3})(?:([.,٫])(\d*))?$/;

/** `1,234` and `1.234`: the only shape that both conventions can read, and so the only one that the locale decides. */
const TWO_READINGS = /^[+-]? ?[1-9]\d{0,2}([.,])\d{3}$/;

// Without the fallback, an unknown locale would read one way on the server and another in the browser.
const formatIn = (locale: string, value: number, options?: Intl.NumberFormatOptions): string =>
  value.toLocaleString([locale, "en"], options);

const symbolsOf = /* @__PURE__ */ memoize((locale) => {
  // Han numerals are not decimal digits to Unicode, and would not read back.
  const [, zero = "0", mark = "."] = /(\p{Nd})([.,٫])/u.exec(formatIn(locale, 0.5)) ?? [];
  return { zero: zero.codePointAt(0)!, mark };
});

// Amounts of money count too: Austria groups those with dots, and other numbers with spaces.
const groupingSample = /* @__PURE__ */ memoize((locale) =>
  normalize(
    formatIn(locale, 1e6) + formatIn(locale, 1e6, { numberingSystem: "latn", style: "currency", currency: "EUR" }),
  ),
);

const isGroupMark = (mark: string, locale: string): boolean =>
  mark !== symbolsOf(locale).mark && groupingSample(locale).includes(`${mark}000`);

function join(sign: string, whole: string, fraction: string): string | undefined {
  if (!whole && !fraction) return undefined;
  const digits = (whole.replace(/^0+/, "") || "0") + (fraction && `.${fraction}`);
  return sign === "-" && /[1-9]/.test(digits) ? sign + digits : digits;
}

/** Reads what a number input holds, or `String(number)`, as exact decimal text with no exponent. */
export function readScientific(text: string): string | undefined {
  const [, sign = "", whole = "", fraction = "", exponent = 0] = SCIENTIFIC.exec(text) ?? [];
  if (!(whole || fraction) || Math.abs(+exponent) > MAX_EXPONENT) return undefined;
  const point = whole.length + +exponent;
  const digits = (whole + fraction).padEnd(point, "0");
  return point < 0
    ? join(sign, "", "0".repeat(-point) + digits)
    : join(sign, digits.slice(0, point), digits.slice(point));
}

/**
 * Whether a lone mark that is not the locale's decimal mark may be a misplaced group mark: `1000,000` or `1,0000`.
 * An amount is shown with group marks, so one more digit typed after `1,200` must not make a fraction of it.
 */
function isInDoubt(mark: string, fraction: string, locale: string, amountMark: string | undefined): boolean {
  const ownMark = symbolsOf(locale).mark;
  if (fraction.length < 3 || mark === ownMark || mark === amountMark || mark === "٫") return false;
  // Most keyboards have no Arabic decimal mark, so a dot stands for it.
  if (!isGroupMark(mark, locale)) return !!amountMark && !(ownMark === "٫" && mark === ".");
  // Chinese and Japanese are also grouped by four digits.
  return !!amountMark || /^(\d{3}|0+)$/.test(fraction) || (mark === "," && fraction.length === 4);
}

/** Reads a normalized number that was typed in a locale as exact decimal text. An amount gives its own decimal mark. */
export function readTyped(text: string, locale: string, amountMark?: string): Attempt<string> {
  const isUnknown = lacksNumbers(locale);
  const doubtful = !isUnknown && TWO_READINGS.exec(text)?.[1];
  if (doubtful && doubtful !== amountMark && isGroupMark(doubtful, locale)) text = text.replace(doubtful, "");
  const [matched, sign = "", whole = "", threes, indianGroup, mark, fraction = ""] = TYPED.exec(text) ?? [];
  const group = threes ?? indianGroup;
  if (!matched || (mark && mark === group)) {
    return /^[+-]? ?\d[\d., ']*$/.test(text) ? new Refusal("grouping") : undefined;
  }
  // In a locale that the runtime does not know, a dot and a comma may each be the group mark.
  const mayGroup = isUnknown && fraction.length === 3 && mark !== "٫";
  if (mark && !group && /[1-9]/.test(whole) && (mayGroup || isInDoubt(mark, fraction, locale, amountMark))) {
    return new Refusal("separator", { separator: mark });
  }
  return join(sign, whole.replace(/\D/g, ""), fraction);
}

/** The shortest spelling of decimal text. */
export function withoutLastZeros(decimal: string): string {
  let end = decimal.length;
  if (decimal.includes(".")) while (decimal[end - 1] === "0") end--;
  return decimal.slice(0, decimal[end - 1] === "." ? end - 1 : end);
}

/** Spells exact decimal text with a locale's digits and decimal mark. */
export function writeDecimal(decimal: string, locale: string | undefined): string {
  if (!locale) return decimal;
  // With a fourth decimal place, neither the user nor a server that knows the locale can take the mark for a group's.
  if (lacksNumbers(locale) && /^-?[1-9]\d*\.\d{3}$/.test(decimal)) decimal += "0";
  const { zero, mark } = symbolsOf(locale);
  return decimal.replace(/\d/g, (digit) => String.fromCodePoint(zero + +digit)).replace(".", mark);
}
