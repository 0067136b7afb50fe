import { DAY, HOUR, wallFormat } from "./date-words.js";
import { memoize } from "./memoize.js";
import { normalize } from "./typed-text.js";

/** Folded names, each with its number. Zero is for a spelling that two names share. */
type Names = Map<string, number>;

/** A name in a text, with the text before and after it. */
export type Found = [before: string, number: number, after: string];

const WORD = /[\p{L}\p{M}]+|\d+/gu;
const MAX_WORDS = 4;
const lettersAtEnd = (text: string): string => /[\p{L}\p{M}]*$/u.exec(text)![0];
const lettersAtStart = (text: string): string => /^[\p{L}\p{M}]*/u.exec(text)![0];

/** A text's words with no letter case or accents, which people leave out and capitals often lack. */
export const foldedWords = (text: string): string[] =>
  text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/ı/g, "i")
    .replace(/ς/g, "σ")
    .match(WORD) ?? [];

const keyOf = (text: string): string => foldedWords(normalize(text)).join(" ");

// A month has one form by itself and another beside a day, in languages with grammatical cases.
const STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: "full" },
  { dateStyle: "long" },
  { dateStyle: "medium" },
  { weekday: "short", year: "numeric", month: "short", day: "numeric" },
  { year: "numeric", month: "long" },
  { weekday: "long", month: "long" },
  { month: "long" },
  { month: "short" },
];

function add(names: Names, key: string, number: number): void {
  if (/\p{L}/u.test(key)) names.set(key, (names.get(key) ?? number) === number ? number : 0);
}

interface Vocabulary {
  readonly months: Names;
  /** Sunday is 1. */
  readonly weekdays: Names;
  /** What stands between the day, the month and the year: "de", "del", "gada". */
  readonly links: Set<string>;
}

function learn(locale: string, calendar: Intl.DateTimeFormatOptions, english?: Names): Vocabulary {
  const vocabulary: Vocabulary = { months: new Map(), weekdays: new Map(), links: new Set() };
  const numeric = wallFormat(locale, { ...calendar, month: "numeric", numberingSystem: "latn" });
  const formats = STYLES.map((style) => wallFormat(locale, { ...calendar, ...style }));
  // Steps of 27 days meet every month and every weekday.
  for (let step = 0; step < 14; step++) {
    const time = Date.UTC(2030, 0, 1) + step * 27 * DAY;
    const month = Number(/\d+/.exec(numeric.format(time))?.[0] ?? 0);
    for (const parts of formats.map((format) => format.formatToParts(time))) {
      parts.forEach(({ type, value }, at) => {
        if (type === "literal" || type === "era")
          foldedWords(normalize(value)).forEach((word) => vocabulary.links.add(word));
        if (type !== "month" && type !== "weekday") return;
        // Hebrew, Kurdish and Thai join a word to the name.
        const [before = "", after = ""] = [parts[at - 1], parts[at + 1]].map((part) =>
          part?.type === "literal" ? part.value : "",
        );
        for (const name of [value, lettersAtEnd(before) + value + lettersAtStart(after)]) {
          if (type === "month") add(vocabulary.months, keyOf(name), month);
          else add(vocabulary.weekdays, keyOf(name), new Date(time).getUTCDay() + 1);
        }
      });
    }
  }
  // People shorten names in more ways than `Intl` lists: "Sept", "Febr". Finnish "mar" could be November or March.
  const shortened: Names = new Map(english);
  for (const [name, month] of vocabulary.months) {
    if (/^\p{L}+$/u.test(name)) for (let end = 3; end < name.length; end++) add(shortened, name.slice(0, end), month);
  }
  for (const [name, month] of shortened) {
    if (!vocabulary.months.has(name) && (english?.has(name) || !vocabulary.weekdays.has(name)))
      vocabulary.months.set(name, month);
  }
  // A word that may mean am or pm must never be dropped as a weekday.
  const clock = wallFormat(locale, { hour: "numeric", hour12: true });
  for (const hour of [6, 18])
    foldedWords(clock.format(hour * HOUR)).forEach((word) => vocabulary.weekdays.delete(word));
  return vocabulary;
}

/** The names in the calendar that the locale uses. */
export const ownVocabulary: (locale: string) => Vocabulary = /* @__PURE__ */ memoize((locale) => learn(locale, {}));

/** The locale's Gregorian names, and the English ones where they mean nothing else, since those are pasted everywhere. */
export const gregorianVocabulary: (locale: string) => Vocabulary = /* @__PURE__ */ memoize((locale) => {
  const own = learn(locale, { calendar: "gregory" }, locale === "en" ? undefined : gregorianVocabulary("en").months);
  // Excel's German, and that of a keyboard with no umlauts.
  if (own.months.has("marz")) own.months.set("mrz", 3).set("maerz", 3);
  // Ordinals and the like, which `Intl` does not write: "9th of March", "1er mars", "1º de marzo", "tháng 3 năm 2031".
  for (const word of "st nd rd th of de del er º o nam".split(" ")) own.links.add(word);
  return own;
});

/** Every name in a short text, the longest first. */
export function findNames(text: string, names: Names): Found[] {
  const words = [...text.matchAll(WORD)];
  const found: Found[] = [];
  for (let count = MAX_WORDS; count; count--) {
    for (let first = 0; first + count <= words.length; first++) {
      const start = words[first]!.index;
      const last = words[first + count - 1]!;
      const end = last.index + last[0].length;
      const number = names.get(foldedWords(text.slice(start, end)).join(" "));
      if (number) found.push([text.slice(0, start), number, text.slice(end)]);
    }
  }
  return found;
}
