import type { Codec, TextFormat } from "../engine/codec.js";
import { explainNative, firstDayOf, writeNativeDay } from "./date-controls.js";
import { meaningOf } from "./date-words.js";
import { isPlainDate, isPlainTime } from "./guards.js";
import { findDate, plainDateCodec } from "./plain-date.js";
import { plainTimeCodec, readTime } from "./plain-time.js";
import { codecOf, Refusal, type Attempt } from "./refusal.js";
import { instantOf, startOfDay, wallTimeAt } from "./time-zone.js";

// Year; month and day; time; `Z`, or the hours and minutes of an offset.
const ISO = /^(\d{4,6}|[+-]\d{6})(-\d\d-\d\d)(?:[T ]([\d:.]{5,18}) ?(?:(Z)|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

function readIso(text: string, { timeZone }: TextFormat): Attempt<Date> {
  const [, year = "", monthAndDay = "", time, utc, offsetHours, offsetMinutes = "00"] = ISO.exec(text) ?? [];
  // Leap years repeat every 400 years, so the last four digits decide which days exist.
  if (!isPlainDate(year.slice(-4) + monthAndDay) || (time && !isPlainTime(time))) return undefined;
  const expandedYear = /^\d/.test(year) ? `+${year.padStart(6, "0")}` : year;
  const offset = offsetHours ? `${offsetHours}:${offsetMinutes}` : "Z";
  const parsed = Date.parse(`${expandedYear}${monthAndDay}T${time ?? "00:00"}${offset}`);
  const instant = utc || offsetHours ? parsed : (time ? instantOf : startOfDay)(parsed, timeZone);
  if (Number.isFinite(instant)) return new Date(instant!);
  return year.length === 4 && !utc && !offsetHours ? new Refusal("skippedTime") : undefined;
}

/** The day and the time that clocks show at an instant, the time in its shortest form. None outside the years 1 to 9999. */
function wallText(instant: Date, timeZone: string | undefined): [day: string, time: string] | undefined {
  const wall = new Date(wallTimeAt(+instant, timeZone));
  if (!(wall.getUTCFullYear() > 0 && wall.getUTCFullYear() < 10_000)) return undefined;
  const iso = wall.toISOString();
  return [iso.slice(0, 10), iso.slice(11, -1).replace(/(:00)?\.000$/, "")];
}

function readFixed(text: string, format: TextFormat): Attempt<Date> {
  const { control, previous, timeZone } = format;
  if (control !== "time") return readIso(firstDayOf(text, control), format);
  const day = previous instanceof Date && wallText(previous, timeZone)?.[0];
  return day && text ? readIso(`${day}T${text}`, format) : undefined;
}

function readLocal(text: string, locale: string, format: TextFormat): Attempt<Date> {
  // A `T`, an offset or an expanded year marks machine text, which is ISO in every locale.
  if (/^[+-]|T\d\d:|:[\d.]{2,12} ?[z+-]/i.test(text) && ISO.test(text)) return readIso(text, format);
  const found = findDate(text.replace(/(\d)T(?=\d)/i, "$1 "), locale);
  if (!Array.isArray(found)) return found;
  const [date, rest] = found;
  if (!meaningOf(rest, locale)) return readIso(date, format);
  // Nepali puts a colon between the date and the time, and Azerbaijani a slash.
  const time = readTime(rest.replace(/^ *(: |\/)(?=\d+:)/, ""), locale);
  return typeof time === "string" ? readIso(`${date}T${time}`, format) : time;
}

function write(value: unknown, format: TextFormat): string {
  const instant = value as Date;
  const { locale, control = "", timeZone } = format;
  const [day, time] = wallText(instant, timeZone) ?? [];
  if (!day) return instant.toISOString();
  // A native input shows nothing at all of text that is not in its own format, so it gets that, even if it says less.
  if (control === "time") return time!;
  if (control === "datetime-local") return `${day}T${time}`;
  if (/^(date|month|week)$/.test(control)) return writeNativeDay(day, control);
  const text = plainDateCodec.write(day, format) + (locale ? " " : "T") + plainTimeCodec.write(time, format);
  const readBack = dateCodec.read(text, format);
  return readBack instanceof Date && +readBack === +instant ? text : instant.toISOString();
}

/**
 * An instant, typed as wall time in the format's time zone or as ISO with an offset. It is written as
 * wall time where that reads back exactly, and as an ISO instant otherwise.
 */
export const dateCodec: Codec = /* @__PURE__ */ codecOf(readFixed, readLocal, write, explainNative);
