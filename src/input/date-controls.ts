import type { TextFormat } from "../engine/codec.js";
import type { Details } from "../violation/violation.js";
import { DAY } from "./date-words.js";
import { isPlainDate } from "./guards.js";
import { lacksDates } from "./locale-data.js";

// The fixed formats of `<input type="month">` and `type="week"`, and what is said of any native date or time input.

const WEEK = 7 * DAY;

const isoDay = (time: number): string => new Date(time).toISOString().slice(0, 10);

/** The Thursday of a day's ISO week, whose year is the week's. 1 January 1970 was a Thursday. */
const thursdayOf = (time: number): number => Math.round(time / WEEK) * WEEK;

/** The text of a plain date in a native input. */
export function writeNativeDay(date: string, control: string | undefined): string {
  if (control === "month") return date.slice(0, 7);
  if (control === "datetime-local") return `${date}T00:00`;
  if (control !== "week") return date;
  const thursday = thursdayOf(Date.parse(date));
  const year = isoDay(thursday).slice(0, 4);
  const week = Math.floor((thursday - Date.parse(`${year}-01-01`)) / WEEK) + 1;
  return `${year}-W${`${week}`.padStart(2, "0")}`;
}

/** The first day of a native input's month or week. Other text stays as it is. */
export function firstDayOf(text: string, control: string | undefined): string {
  if (control === "month" && /^\d{4}-\d\d$/.test(text)) return `${text}-01`;
  const [, year, week] = (control === "week" && /^(\d{4})-W(\d\d)$/.exec(text)) || [];
  if (!week) return text;
  // 4 January is always in week 1.
  const monday = isoDay(thursdayOf(Date.parse(`${year}-01-04`)) + (+week - 1) * WEEK - 3 * DAY);
  return isPlainDate(monday) && writeNativeDay(monday, control) === text ? monday : text;
}

/** The English example that a runtime gives for a locale it lacks has an order that is refused there. */
function isoExample(locale: string | undefined, { expected }: Details = {}): Details | undefined {
  if (!locale || expected === "plainTime" || !lacksDates(locale)) return undefined;
  return { example: expected === "date" ? "2031-03-25 14:30" : "2031-03-25" };
}

/** Says that a control is half filled. A native input follows the browser's language, so its example does too. */
export function explainNative(
  text: string,
  { control = "", locale }: TextFormat,
  details?: Details,
): Details | undefined {
  if (!/^(date|time|month|week)/.test(control)) return text ? isoExample(locale, details) : { cause: "incomplete" };
  const options: Intl.DateTimeFormatOptions = { calendar: "gregory", timeZone: "UTC" };
  if (control.includes("time")) Object.assign(options, { hour: "2-digit", minute: "2-digit" });
  if (control.includes("date")) Object.assign(options, { year: "numeric", month: "2-digit", day: "2-digit" });
  if (control === "month") Object.assign(options, { year: "numeric", month: "long" });
  // The day is above 12, so that the example shows which part is the month.
  const example = control === "week" ? "13, 2031" : new Date("2031-03-25T14:30Z").toLocaleString(undefined, options);
  // Chrome lets a year run to six digits.
  const cause = !text ? "incomplete" : /^\d{5}/.test(text) && "year";
  return { ...(cause && { cause }), control, example };
}
