import type { Codec, TextFormat } from "../engine/codec.js";
import { define, type Definition } from "../engine/definition.js";
import { dateCodec, plainTimeCodec } from "../input/dates.js";
import { isPlainDate } from "../input/guards.js";
import { wallTimeAt } from "../input/time-zone.js";

// JSON carries an instant or a time as text with an offset. People type neither, so these kinds read wall time.

/** Whether text must have an offset, may have none, or also gets none when it is typed. */
export type Offsets = "required" | "optional" | "omitted";

const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const WALL_TIME = /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?$/;
const OFFSET = /:[\d.]+ ?(z|[+-][\d:]+)\s*$/i;
const DAY = 24 * 60;

function isTime(value: unknown): boolean {
  const [matched, hour, minute, second, sign, offsetHour = 0, offsetMinute = 0] =
    (typeof value === "string" && TIME.exec(value)) || [];
  if (second !== "60") return !!matched;
  // A leap second ends a day in UTC.
  const offset = (sign === "-" ? -1 : 1) * (+offsetHour * 60 + +offsetMinute);
  return (+hour! * 60 + +minute! - offset + DAY) % DAY === DAY - 1;
}

const isWallTime = (value: unknown): boolean => typeof value === "string" && WALL_TIME.test(value);

const afterDate =
  (holds: (time: string) => boolean) =>
  (value: unknown): boolean =>
    typeof value === "string" &&
    isPlainDate(value.slice(0, 10)) &&
    /t/i.test(value[10] ?? "") &&
    holds(value.slice(11));

const isDateTime = /* @__PURE__ */ afterDate(isTime);
const isWallDateTime = /* @__PURE__ */ afterDate(isWallTime);

/** A server that saved a wall time would shift or refuse an instant, so an edit of one stays one. */
const staysWall = (offsets: Offsets, { saved }: TextFormat): boolean =>
  offsets === "omitted" || (offsets === "optional" && (isWallTime(saved) || isWallDateTime(saved)));

// UTC skips no hour, so every wall time exists in it.
const asWall = (format: TextFormat): TextFormat => ({ ...format, timeZone: "UTC" });

/** A wall time is taken as UTC. */
const toDate = (text: string): Date => new Date(isWallDateTime(text) ? `${text}Z` : text);

const dateTimeCodec = (offsets: Offsets): Codec => ({
  ...dateCodec,
  read(text, given) {
    const format = typeof given.previous === "string" ? { ...given, previous: toDate(given.previous) } : given;
    const isWall = staysWall(offsets, given) && !OFFSET.test(text);
    const read = dateCodec.read(text, isWall ? asWall(format) : format);
    if (!(read instanceof Date)) return read;
    if (!format.locale && (isWall ? isWallDateTime : isDateTime)(text)) return text;
    return isWall ? read.toISOString().replace(/(\.000)?Z$/, "") : read.toISOString();
  },
  write(value, format) {
    const text = value as string;
    const isWall = isWallDateTime(text);
    const instant = toDate(text);
    if (!(format.locale ?? format.control) || Number.isNaN(+instant)) return text;
    return dateCodec.write(instant, isWall ? asWall(format) : format);
  },
});

/** A time has no day, so it gets the offset that the zone has now. */
function currentOffset(timeZone: string | undefined): string {
  const now = Date.now();
  const minutes = Math.round((wallTimeAt(now, timeZone) - now) / 60_000);
  return minutes ? (minutes < 0 ? "-" : "+") + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16) : "Z";
}

/** A native time input shows nothing of text with an offset, so it gets what the zone's clocks show. */
function inZone(time: string, timeZone: string | undefined): string {
  const offset = isWallTime(time) ? 0 : -Date.parse(`1970-01-01T00:00${currentOffset(timeZone)}`);
  // `Date` knows no leap second.
  const wall = +toDate(`1970-01-01T${time.replace(":60", ":59").toUpperCase()}`) + offset;
  return new Date(wall)
    .toISOString()
    .slice(11, -1)
    .replace(/(:00)?\.000$/, "");
}

const timeCodec = (offsets: Offsets): Codec => ({
  ...plainTimeCodec,
  read(text, format) {
    if (isTime(text.trim())) return text.trim();
    const read = plainTimeCodec.read(text, format);
    if (typeof read !== "string") return read;
    return read.padEnd(8, ":00") + (staysWall(offsets, format) ? "" : currentOffset(format.timeZone));
  },
  write(value, format) {
    const text = value as string;
    if (format.control === "time") return plainTimeCodec.write(inZone(text, format.timeZone), format);
    const wall = text.replace(currentOffset(format.timeZone), "").replace(/^(.{5}):00$/, "$1");
    return /^[\d:]+$/.test(wall) && !wall.endsWith("60") ? plainTimeCodec.write(wall, format) : text;
  },
});

/** Text in a fixed format, which people type as they would a value of `kind`. */
export function textKind(
  kind: string,
  format: string,
  accepts: (value: unknown) => boolean,
  codec: Codec,
  offsets: Offsets = "required",
): Definition {
  const parse: Definition["parse"] = (input, run) => (accepts(input) ? input : run.mistyped(kind));
  const parts = {
    kind,
    accepts,
    parse,
    codec,
    keywords: { type: "string", format, ...(offsets !== "required" && { "x-offset": offsets }) },
  };
  return define(parts, []);
}

export function dateTimeText(offsets: Offsets = "required"): Definition {
  const accepts = (value: unknown): boolean => isDateTime(value) || (offsets !== "required" && isWallDateTime(value));
  return textKind("date", "date-time", accepts, dateTimeCodec(offsets), offsets);
}

export function timeText(offsets: Offsets): Definition {
  const accepts = (value: unknown): boolean => isTime(value) || (offsets !== "required" && isWallTime(value));
  return textKind("plainTime", "time", accepts, timeCodec(offsets), offsets);
}
