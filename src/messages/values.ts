import { NO_BOUND, formatNumber, intl } from "./format.js";

/** A number, a bigint or decimal text as a number; anything else is NaN. */
export const toNumber = (value: unknown): number =>
  typeof value === "string"
    ? parseFloat(value)
    : typeof value === "number" || typeof value === "bigint"
      ? Number(value)
      : NaN;

/** A bound as a number, or `undefined` if it is absent or one of the values by which servers say "none". */
export function bound(value: unknown): number | undefined {
  const number = toNumber(value);
  const size = Math.abs(number);
  // The extremes of a double, a long and an int.
  return size < Number.MAX_VALUE && size !== 2 ** 63 && number !== NO_BOUND && number !== ~NO_BOUND
    ? number
    : undefined;
}

const BYTE_UNITS = ["byte", "kilobyte", "megabyte", "gigabyte"];

/** The largest unit that says the size without rounding. People call both 1000 and 1024 bytes a kilobyte. */
export function formatBytes(bytes: number | undefined, locale: string): string | undefined {
  if (bytes === undefined) return undefined;
  for (let power = 3; power >= 0; power--) {
    for (const base of [1000, 1024]) {
      const size = base ** power;
      // Not by `%`, since `1.2 * 1024 * 1024` is not exact in binary.
      const isRound = Math.abs(+(bytes / size).toFixed(2) * size - bytes) < 0.001;
      if (power && (bytes < size || !isRound)) continue;
      // These languages would inflect the word "byte" after "at most".
      const unitDisplay = power || /^(ru|uk|be|pl|sl|hr|sr|lt|lv)\b/.test(locale) ? "short" : "long";
      return intl(Intl.NumberFormat, locale, { style: "unit", unit: BYTE_UNITS[power], unitDisplay }).format(
        bytes / size,
      );
    }
  }
  return undefined;
}

// The day is above 12, so that the example shows which part is the month.
const EXAMPLE = 1932215400000; // 2031-03-25T14:30Z

const formatExample = (locale: string, options: Intl.DateTimeFormatOptions): string =>
  intl(Intl.DateTimeFormat, locale, { ...options, calendar: "gregory", timeZone: "UTC" }).format(EXAMPLE);

// English with no region has no agreed order of day and month.
const exampleDate = (locale: string): string =>
  /^en(-\w-|$)/.test(locale)
    ? "2031-03-25"
    : formatExample(locale, { year: "numeric", month: "2-digit", day: "2-digit" }).replace(/\.$/, "");

const exampleTime = (locale: string): string =>
  formatExample(locale, { hour: "numeric", minute: "2-digit", hourCycle: "h23" });

/** The case for input that is not of a schema's type. Its example is one that the reader takes in this locale. */
export function typeCase(expected: unknown, locale: string): [key: string, example?: string | undefined] {
  if (expected === "number" || expected === "decimal") return ["Type.number", formatNumber("1234.56", locale)];
  if (expected === "integer" || expected === "bigint") return ["Type.integer", formatNumber("42", locale)];
  if (expected === "plainDate") return ["Type.date", exampleDate(locale)];
  if (expected === "plainTime") return ["Type.time", exampleTime(locale)];
  if (expected === "date") return ["Type.date", `${exampleDate(locale)} ${exampleTime(locale)}`];
  return [expected === "file" ? "Type.file" : "Check"];
}
