import { UNREADABLE, type Codec } from "../../engine/codec.js";
import type { Definition, Parts } from "../../engine/definition.js";
import { isBlank } from "../../engine/values.js";
import { dateCodec } from "../../input/dates.js";
import { isPlainDate } from "../../input/guards.js";
import { numberCodec } from "../../input/numbers.js";
import { textKind } from "../rfc3339.js";
import type { Sketch } from "./sketch.js";

// How a leaf of a foreign schema reads typed text, where that is not how our own kind does.

/**
 * What the library gets for a blank text field: no key; `""`; or `""` only where that was typed or given, as from a
 * controlled input that starts out `undefined`.
 */
export type Blank = "absent" | "empty" | "typed";

const LOCAL = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?$/;
const WITH_OFFSET = /^\d{4}-\d\d-\d\dT[\d:.]{5,}(Z|[+-]\d\d:?\d\d)$/;

/** Wall time, which is read and written as if in UTC so that no zone moves it. */
export function localDateTimeText(): Definition {
  const accepts = (value: unknown): boolean =>
    typeof value === "string" &&
    LOCAL.test(value) &&
    isPlainDate(value.slice(0, 10)) &&
    Date.parse(`${value}Z`) > -Infinity;
  return textKind("date", "date-time-local", accepts, {
    read(text, format) {
      if (accepts(text.trim()) || WITH_OFFSET.test(text.trim())) return text.trim();
      const read = dateCodec.read(text, { ...format, timeZone: "UTC" });
      return read instanceof Date ? read.toISOString().replace(/(\.000)?Z$/, "") : read;
    },
    write: (value, format) => dateCodec.write(new Date(`${value as string}Z`), { ...format, timeZone: "UTC" }),
  });
}

/** Hands a fraction over, so that the library can refuse it in the app's words. */
const orFraction = (codec: Codec): Codec => ({
  ...codec,
  read(text, format) {
    const whole = codec.read(text, format);
    const number = whole === UNREADABLE ? numberCodec.read(text, format) : undefined;
    return typeof number === "number" && !Number.isInteger(number) ? number : whole;
  },
});

/** Reads and writes these texts as they are. */
const orWords = (codec: Codec, words: readonly unknown[]): Codec => ({
  ...codec,
  read: (text, format) => (words.includes(text.trim()) ? text.trim() : codec.read(text, format)),
  write: (value, format) => (words.includes(value) ? (value as string) : codec.write(value, format)),
});

/** Leaves the text to the app's own code where that reads it, and writes values in the fixed format that it expects. */
const forAppCode = (codec: Codec, wantsText: NonNullable<Sketch["wantsText"]>): Codec => ({
  read(text, format) {
    const value = codec.read(text, format);
    return value === null || (value !== UNREADABLE && !wantsText(text, value)) ? value : text;
  },
  write(value, format) {
    const text = codec.write(value, format);
    return wantsText(text, value) ? codec.write(value, { ...format, locale: undefined }) : text;
  },
});

/** Whether the library takes text for this leaf, so that `""` is something that it can judge. */
export const takesText = ({ kind = "", coerces, wantsText, allowsBlank }: Sketch): boolean =>
  /^(string|dateTime|localDateTime|plainDate|plainTime)$/.test(kind) ||
  (/^(number|integer|bigint|date)$/.test(kind) && !!(coerces || wantsText || allowsBlank));

/** Hands over as it stands all text that we cannot read, or that needs no reading. */
function verbatim(codec: Codec, { accepts }: Definition, sketch: Sketch): Codec {
  const readsBlank = takesText(sketch) || !sketch.kind || sketch.kind === "oneOf";
  return {
    ...codec,
    readsBlank,
    read(text, format) {
      if (isBlank(text)) return readsBlank ? text : null;
      // Each library has its own idea of the instant at which a day begins.
      const isOwnDay = sketch.kind === "date" && sketch.coerces && isPlainDate(text);
      const value = codec.read(text, format);
      const isAsWritten = /^(dateTime|plain)/.test(sketch.kind ?? "") && accepts!(text);
      return value === UNREADABLE || isOwnDay || isAsWritten ? text : value;
    },
  };
}

/** What changes in one of our leaves, for it to stand for a foreign one. */
export function readingOf(own: Definition, sketch: Sketch, blank: Blank): Partial<Parts> {
  const { words = [], wantsText, allowsBlank } = sketch;
  let { codec } = own;
  // A box has no text.
  if (!codec || own.empty === false) return {};
  if (own.kind === "integer") codec = orFraction(codec);
  if (words.length) codec = orWords(codec, words);
  const isAppText = wantsText && own.kind !== "string" && own.kind !== "unknown";
  if (isAppText) codec = forAppCode(codec, wantsText);
  return {
    codec: blank === "absent" ? codec : verbatim(codec, own, sketch),
    // The input needs a keyboard with letters.
    ...(words.length && {
      accepts: (value) => words.includes(value) || own.accepts!(value),
      control: { type: "text" },
    }),
    ...(blank === "absent"
      ? allowsBlank && { empty: "" }
      : { trims: false, blankIsMissing: false, empty: blank === "empty" && takesText(sketch) ? "" : undefined }),
  };
}
