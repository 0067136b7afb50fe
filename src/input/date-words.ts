import { memoize } from "./memoize.js";
import { normalize } from "./typed-text.js";

export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** No date or time is longer, so the patterns for them never see hostile amounts of text. */
export const MAX_LENGTH = 100;

/**
 * A formatter of wall time, which is held as if it were UTC. Without the fallback to English, an unknown
 * locale would read one way on the server and another in the browser.
 */
export const wallFormat = (locale: string, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat([locale, "en"], { timeZone: "UTC", ...options });

// The "a" of Spanish "a las" is no "am", and Telugu joins a word to "pm".
const splitWords = (text: string): string[] =>
  text.toLowerCase().match(/a l[ae]s\b|[ap]m(?=-?[^ -~])|[^ .,()]+/g) ?? [];

// These could be meant as am, pm or noon, or make a number part of a date.
const TELLING = /^[apm年月日년월일]$/;

/** What people write before or after a date, and `Intl` does not: "den 9. März", "9 marca 2031 r.". */
const EVERYDAY: Readonly<Record<string, string>> = {
  da: "den",
  de: "den",
  en: "the",
  es: "el",
  fr: "le",
  it: "il",
  nb: "den",
  pl: "r",
  sv: "den",
};

/** The words that a locale writes around the numbers and that change nothing: "Uhr", "klo", "г.". */
const fillersOf = /* @__PURE__ */ memoize((locale) =>
  (
    [
      { hour: "numeric" },
      { timeStyle: "short" },
      { dateStyle: "long", timeStyle: "short" },
      { dateStyle: "full", timeStyle: "short" },
      { year: "numeric", month: "numeric", day: "numeric", hour: "numeric" },
    ] as const
  )
    .flatMap((options) => wallFormat(locale, options).formatToParts(0))
    .flatMap(({ type, value }) => (type === "literal" || type === "era" ? splitWords(normalize(value)) : []))
    .filter((word) => /\p{L}/u.test(word) && !TELLING.test(word))
    .concat(EVERYDAY[locale.split("-")[0]!] ?? []),
);

/** What normalized text says once punctuation and the locale's filler words are gone: `p. m.` gives `pm`. */
export const meaningOf = (text: string, locale: string): string =>
  splitWords(text)
    .filter((word) => !fillersOf(locale).includes(word))
    .join("");
