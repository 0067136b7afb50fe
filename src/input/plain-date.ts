import type { Codec, TextFormat } from "../engine/codec.js";
import { conventionsOf, isNear, PRESENT_YEAR, toPlainDate } from "./date-calendar.js";
import { explainNative, firstDayOf, writeNativeDay } from "./date-controls.js";
import { findNames, foldedWords, gregorianVocabulary, ownVocabulary } from "./date-names.js";
import { MAX_LENGTH, meaningOf } from "./date-words.js";
import { isPlainDate } from "./guards.js";
import { lacksDates } from "./locale-data.js";
import { codecOf, Refusal, type Attempt } from "./refusal.js";
import { tidy } from "./typed-text.js";

/** A plain date, and the text around it. */
type DateInText = [date: string, rest: string];

// Text before the date; three numbers with the same separator twice; text after it.
const NUMERIC_DATE = /^(|.*?\D)(\d{4}|\d\d?) ?([./-]) ?(\d\d?) ?\3 ?(\d{4}|\d\d?)(\D.*|)$/;
const SPACED_DATE = /^()(\d{4}|\d\d?)( )(\d\d?) (\d{4}|\d\d?)([ ,].*|)$/;
const EAST_ASIAN_DATE = /(\d{2,4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일号號]/;
// A day and a month, with no year or one of the wrong length.
const BAD_YEAR = /^\d\d? ?(?:([./-]) ?\d\d?(?: ?\1 ?(?:\d{1,3}|\d{5,6})?)?|[月월] ?\d\d? ?[日일])$/;

// The four orders of a date whose month, a name, has been replaced by a line break.
const NAMED_DATES = [
  /^(|.*\D)(?<day>\d\d?)([^\d:]*\n[^\d:]*)(?<year>\d{4})(\D.*|)$/,
  /^(.*)\n([^\d:]*)(?<day>\d\d?)([^\d:]+)(?<year>\d{4})(\D.*|)$/,
  /^(|.*\D)(?<year>\d{4})([^\d:]*\n[^\d:]*)(?<day>\d\d?)(\D.*|)$/,
  /^(|.*\D)(?<year>\d{4})([^\d:\n]+)(?<day>\d\d?)([^\d:]*)\n(.*)$/,
];

// FormatJS's polyfill gives these languages the Gregorian calendar, where a server gives them their own.
const HAS_OWN_CALENDAR = /^(fa|ps|th)\b(?!.*-ca-)/;

const withRest = (date: string | Refusal, rest: string): DateInText | Refusal =>
  date instanceof Refusal ? date : [date, rest];

function findNumericDate(text: string, locale: string): Attempt<DateInText> {
  const match = NUMERIC_DATE.exec(text.replace(EAST_ASIAN_DATE, "$1/$2/$3 ")) ?? SPACED_DATE.exec(text);
  if (!match) return undefined;
  const [, before, head = "", separator, middle = "", tail = "", after] = match;
  const isYearFirst = head.length > 2;
  if (isYearFirst === tail.length > 2) return isYearFirst ? undefined : new Refusal("year");

  const { order, ownYear } = conventionsOf(locale);
  const year = +(isYearFirst ? head : tail);
  let [month, day] = isYearFirst ? [+middle, +tail] : [+head, +middle];
  const isMonthBeforeDay = isYearFirst ? order !== "year,day,month" : order === "month,day,year";
  if (!isMonthBeforeDay) {
    // Where the locale has no such order, or one that clashes with ISO, only the numbers themselves can tell the day from the month.
    if ((!isYearFirst && order.includes("day,month")) || month > 12) [month, day] = [day, month];
    else if (day <= 12 && day !== month) return new Refusal("order");
  }

  // Such a year may be one of the locale's own calendar, as 1410 is in Pashto.
  const mayBeOwn = lacksDates(locale) || (!ownYear && HAS_OWN_CALENDAR.test(locale));
  if (mayBeOwn && !isNear(year, PRESENT_YEAR)) return new Refusal("calendar");

  const isIso = isYearFirst && separator === "-" && (middle + tail).length === 4;
  const isOwn = isNear(year, ownYear) && !(isIso && isNear(year, PRESENT_YEAR));
  const date = toPlainDate(year, month, day, isOwn ? locale : undefined);
  const isSwapped = date instanceof Refusal && month > 12 && month <= 31 && day <= 12;
  return isSwapped ? new Refusal("order") : withRest(date, `${before} ${after}`);
}

function findNamedDate(text: string, locale: string): Attempt<DateInText> {
  if (!/\p{L}/u.test(text) || !/\d/.test(text) || text.includes("\n")) return undefined;
  const { ownYear } = conventionsOf(locale);
  const vocabularies = [gregorianVocabulary(locale)];
  if (ownYear) vocabularies.unshift(ownVocabulary(locale));
  const isLink = (word: string): boolean => vocabularies.some(({ links }) => links.has(word));
  let hasMonth = false;
  for (const vocabulary of vocabularies) {
    const isOwn = vocabulary !== vocabularies.at(-1);
    for (const [before, month, after] of findNames(text, vocabulary.months)) {
      hasMonth = true;
      for (const pattern of NAMED_DATES) {
        const match = pattern.exec(`${before}\n${after}`);
        if (!match) continue;
        const { year, day } = match.groups as { year: string; day: string };
        const between = foldedWords(match.slice(2, -1).join(" ")).filter((word) => word !== year && word !== day);
        if (!between.every(isLink) || (isOwn && !isNear(+year, ownYear))) continue;
        return withRest(toPlainDate(+year, month, +day, isOwn ? locale : undefined), `${match[1]} ${match.at(-1)}`);
      }
    }
  }
  return hasMonth && !/(^|\D)\d{4}(?!\d)/.test(text) ? new Refusal("year") : undefined;
}

/** Takes the date's weekday out of the text around it. Another weekday means that one of the two is a slip. */
function withoutWeekday([date, rest]: DateInText, locale: string): Attempt<DateInText> {
  if (!/\p{L}/u.test(meaningOf(rest, locale))) return [date, rest];
  const [found] = findNames(rest, gregorianVocabulary(locale).weekdays);
  if (!found) return [date, rest];
  const [before, weekday, after] = found;
  return weekday === new Date(date).getUTCDay() + 1 ? [date, `${before} ${after}`] : new Refusal("weekday");
}

/** Finds the date in normalized text. */
export function findDate(text: string, locale: string): Attempt<DateInText> {
  if (text.length > MAX_LENGTH) return undefined;
  const numeric = findNumericDate(text, locale);
  // A time with dots and seconds looks like a date with a short year.
  const found = Array.isArray(numeric) ? numeric : (findNamedDate(text, locale) ?? numeric);
  if (Array.isArray(found)) return withoutWeekday(found, locale);
  return found ?? (BAD_YEAR.test(text) ? new Refusal("year") : undefined);
}

function readIso(text: string, { control }: TextFormat): string | undefined {
  const date = control === "datetime-local" ? text.slice(0, 10) : firstDayOf(text, control);
  return isPlainDate(date) ? date : undefined;
}

function readLocal(text: string, locale: string): Attempt<string> {
  // ISO's expanded year is Gregorian in every locale.
  if (text.startsWith("+00")) return readIso(text.slice(3), {});
  const found = findDate(text, locale);
  if (!Array.isArray(found)) return found;
  return meaningOf(found[1], locale) ? undefined : found[0];
}

function write(value: unknown, format: TextFormat): string {
  const date = value as string;
  if (!format.locale) return writeNativeDay(date, format.control);
  const conventions = conventionsOf(format.locale);
  const local = !conventions.order ? date : tidy(conventions.format.format(new Date(date)));
  const dayFirst = date.split("-").reverse().join(".");
  return [local, date, dayFirst].find((text) => plainDateCodec.read(text, format) === date) ?? `+00${date}`;
}

/** A day with no time zone, `2031-03-09`. Where the locale's form would not read back, it is written in one that does. */
export const plainDateCodec: Codec = /* @__PURE__ */ codecOf(readIso, readLocal, write, explainNative);
