import { DAY, wallFormat } from "./date-words.js";
import { isPlainDate } from "./guards.js";
import { lacksDates } from "./locale-data.js";
import { memoize } from "./memoize.js";
import { Refusal } from "./refusal.js";

// A year this near to the present one of the locale's own calendar is in that calendar.
// It is half the distance between the Buddhist and Gregorian years. The present is fixed, so that readings never change.
const CALENDAR_REACH = 271;
export const PRESENT_YEAR = 2030;

export const isNear = (year: number, present: number): boolean => Math.abs(year - present) <= CALENDAR_REACH;

/** How a locale writes dates. */
interface Conventions {
  readonly format: Intl.DateTimeFormat;
  readonly fieldsAt: (time: number) => [year: number, month: number, day: number];
  /** Such as "day,month,year". Empty where no order is agreed, or the runtime does not know it. */
  readonly order: string;
  /** The present year of its own calendar, or `NaN` if that is the Gregorian one. */
  readonly ownYear: number;
}

const dayNumber = (year: number, month: number, day: number): number => year * 10_000 + month * 100 + day;

const orderOf = (format: Intl.DateTimeFormat): string =>
  format
    .formatToParts(0)
    .map(({ type }) => type)
    .filter((type) => /^(day|month|year)$/.test(type))
    .join();

export const conventionsOf: (locale: string) => Conventions = /* @__PURE__ */ memoize((locale) => {
  const plain = wallFormat(locale);
  const padded = wallFormat(locale, { year: "numeric", month: "2-digit", day: "2-digit" });
  // Maltese and Somali put the day first, in every pattern of `Intl` but the default one.
  const format = orderOf(plain) === "month,day,year" && orderOf(padded) === "day,month,year" ? padded : plain;
  const numeric = wallFormat(locale, { numberingSystem: "latn" });
  const fieldsAt = (time: number): [year: number, month: number, day: number] => {
    const parts = numeric.formatToParts(time);
    const field = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
    return [field("year"), field("month"), field("day")];
  };
  const resolved = format.resolvedOptions();
  // English with no region is written both ways round.
  const isBareEnglish = /^en(-u-|$)/.test(resolved.locale);
  return {
    format,
    fieldsAt,
    order: lacksDates(locale) || isBareEnglish ? "" : orderOf(format),
    ownYear: /gregory|iso/.test(resolved.calendar) ? NaN : fieldsAt(Date.UTC(PRESENT_YEAR, 6))[0],
  };
});

/** `Intl` converts only from Gregorian days, so the way back is a binary search over them. */
function fromOwnCalendar(wanted: number, locale: string): string | undefined {
  let low = Date.UTC(PRESENT_YEAR - 2 * CALENDAR_REACH, 0) / DAY;
  let high = Date.UTC(PRESENT_YEAR + 2 * CALENDAR_REACH, 0) / DAY;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const found = dayNumber(...conventionsOf(locale).fieldsAt(middle * DAY));
    if (found === wanted) return new Date(middle * DAY).toISOString().slice(0, 10);
    if (found < wanted) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
}

const pad = (number: number, length: number): string => `${number}`.padStart(length, "0");

/** The plain date of a day in the Gregorian calendar, or in that of `ownLocale`. */
export function toPlainDate(year: number, month: number, day: number, ownLocale?: string): string | Refusal {
  const dateOf = (ownDay: number): string | undefined => {
    if (ownLocale) return fromOwnCalendar(dayNumber(year, month, ownDay), ownLocale);
    const date = `${pad(year, 4)}-${pad(month, 2)}-${pad(ownDay, 2)}`;
    return isPlainDate(date) ? date : undefined;
  };
  const date = dateOf(day);
  if (date) return date;
  const max = [31, 30, 29, 28].find(dateOf);
  return max ? new Refusal("day", { max }) : new Refusal("month");
}
