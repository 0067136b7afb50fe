import type { Codec, TextFormat } from "../engine/codec.js";
import { explainNative } from "./date-controls.js";
import { HOUR, MAX_LENGTH, meaningOf, wallFormat } from "./date-words.js";
import { isPlainTime } from "./guards.js";
import { memoize } from "./memoize.js";
import { codecOf, Refusal, type Attempt } from "./refusal.js";
import { normalize, tidy } from "./typed-text.js";

// Text before the time; hour; minute; second; fraction; text after it. Units may stand for the separators: `14 h 30`.
const CLOCK =
  /^(\D*)(\d\d?)(?: ?[:.h時时点點시] ?(\d\d|\d(?=[分분]))(?:(?:[:.]| ?(?:min|分|분) ?)(\d\d|\d(?=[秒초]))(?:[.,٫](\d{1,9}))?(?: ?(?:s$|s |秒|초))?| ?(?:min\b|h\b|分|분|น\.))?| ?[h時时点點시])?(\D*)$/i;

/** The hours that each of a locale's words for a part of the day covers: "pm", "午後", "abends". */
const dayPeriodsOf = /* @__PURE__ */ memoize((locale) => {
  const hoursByWord = new Map<string, Set<number>>();
  const formats = [
    wallFormat("en", { hour: "numeric" }),
    wallFormat(locale, { hour: "numeric", hour12: true }),
    wallFormat(locale, { dayPeriod: "short" }),
  ];
  for (const format of formats) {
    // Half hours too, since noon has a word of its own.
    for (let hour = 0; hour < 24; hour += 0.5) {
      const period = format.formatToParts(hour * HOUR).find(({ type }) => type === "dayPeriod");
      const word = meaningOf(normalize(period?.value ?? ""), locale);
      hoursByWord.set(word, (hoursByWord.get(word) ?? new Set<number>()).add(Math.floor(hour)));
    }
  }
  return hoursByWord;
});

function hourIn(period: string, hour: number, locale: string): number | undefined {
  const covered = dayPeriodsOf(locale).get(period);
  const fitting = (hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12]).filter((candidate) => covered?.has(candidate));
  return fitting.length === 1 ? fitting[0] : undefined;
}

const twoDigits = (value: number | string): string => `${value}`.padStart(2, "0");

/** Reads normalized text as a plain time. */
export function readTime(text: string, locale: string): Attempt<string> {
  const match = text.length <= MAX_LENGTH && CLOCK.exec(text);
  if (!match) return undefined;
  const [, before, typedHour = "", minute, second, fraction, after] = match;
  // A lone number is a time only with a word beside it: `2 pm`, `14h`.
  if (!minute && !/\p{L}/u.test(text)) return undefined;
  // ICU 78 writes AM and PM for Korean, and knows the everyday words for only some of their hours.
  const period = meaningOf(`${before} ${after}`, locale).replace("오전", "am").replace("오후", "pm");
  const hour = period ? hourIn(period, +typedHour, locale) : +typedHour;
  if (hour === undefined) return undefined;
  const clock = [hour, minute ?? 0, ...(second ? [second] : [])].map(twoDigits).join(":");
  return readIso(fraction ? `${clock}.${fraction}` : clock) ?? new Refusal("time");
}

const readIso = (text: string): string | undefined => (isPlainTime(text) ? text : undefined);

const shortFormat = /* @__PURE__ */ memoize((locale) => wallFormat(locale, { timeStyle: "short" }));
const formatWithSeconds = /* @__PURE__ */ memoize((locale) => wallFormat(locale, { timeStyle: "medium" }));

function write(value: unknown, format: TextFormat): string {
  const time = value as string;
  // A native input takes no more than milliseconds.
  if (!format.locale) return format.control === "time" ? time.slice(0, 12) : time;
  const formatter = (time.length > 5 ? formatWithSeconds : shortFormat)(format.locale);
  const local = tidy(formatter.format(new Date(`1970-01-01T${time.slice(0, 8)}Z`)));
  return plainTimeCodec.read(local, format) === time ? local : time;
}

/** A time of day, `14:30`, with seconds only if they were given. It is written as it is where the locale's form would not read back. */
export const plainTimeCodec: Codec = /* @__PURE__ */ codecOf(readIso, readTime, write, explainNative);
