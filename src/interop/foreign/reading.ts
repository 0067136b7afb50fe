import { UNREADABLE, type Codec } from "../../engine/codec.js";
import type { Definition, Parts } from "../../engine/definition.js";
import { isBlank } from "../../engine/values.js";
import { isPlainDate } from "../../input/guards.js";
import { numberCodec } from "../../input/numbers.js";
import type { Sketch } from "./sketch.js";

// How a leaf of a foreign schema reads typed text, where that is not how our own kind does.

/**
 * What the library gets for a blank text field: no key; `""`; or `""` only where that was typed or given, as from a
 * controlled input that starts out `undefined`.
 */
export type Blank = "absent" | "empty" | "typed";

const DATE_AND_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/;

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

/** Shows a list or an object that was given in place of its text. */
const orStructure = (codec: Codec): Codec => ({
  ...codec,
  write(value, format) {
    if (typeof value !== "object") return codec.write(value, format);
    return Array.isArray(value) && value.every((item) => typeof item !== "object")
      ? value.join()
      : JSON.stringify(value);
  },
});

/** Whether the library takes text for this leaf, so that `""` is something that it can judge. */
export const takesText = ({ kind = "", coerces, wantsText, allowsBlank }: Sketch): boolean =>
  /^(string|dateTime|localDateTime|plainDate|plainTime)$/.test(kind) ||
  (/^(number|integer|bigint|date)$/.test(kind) && !!(coerces || wantsText || allowsBlank));

/** Hands over as it stands all text that we cannot read, or that needs no reading. */
function orAsWritten(codec: Codec, { accepts }: Definition, sketch: Sketch): Codec {
  const readsBlank = takesText(sketch) || !sketch.kind || sketch.kind === "oneOf";
  return {
    ...codec,
    readsBlank,
    read(text, format) {
      if (isBlank(text)) return readsBlank ? text : null;
      // Each library has its own idea of the instant at which a day begins.
      const isOwnDay = sketch.kind === "date" && sketch.coerces && isPlainDate(text);
      const value = codec.read(text, format);
      const isAsWritten =
        sketch.kind === "localDateTime"
          ? DATE_AND_TIME.test(text)
          : /^(dateTime|plain)/.test(sketch.kind ?? "") && accepts!(text);
      return value === UNREADABLE || isOwnDay || isAsWritten ? text : value;
    },
  };
}

/** What changes in one of our leaves, for it to stand for a foreign one. */
export function readingOf(own: Definition, sketch: Sketch, blank: Blank): Partial<Parts> {
  const { words = [], wantsText, allowsBlank, parsesText } = sketch;
  let { codec } = own;
  // A box has no text.
  if (!codec || own.empty === false) return {};
  if (own.kind === "integer") codec = orFraction(codec);
  if (words.length) codec = orWords(codec, words);
  if (parsesText) codec = orStructure(codec);
  const isAppText = wantsText && own.kind !== "string" && own.kind !== "unknown";
  if (isAppText) codec = forAppCode(codec, wantsText);
  // A control that is left alone gives the library's default, where it has one.
  const isEmptyText = blank === "empty" && takesText(sketch) && !sketch.getDefault;
  return {
    codec: blank === "absent" ? codec : orAsWritten(codec, own, sketch),
    ...(parsesText && { accepts: (value) => value !== UNREADABLE }),
    // The input needs a keyboard with letters.
    ...(words.length && {
      accepts: (value) => words.includes(value) || own.accepts!(value),
      control: { type: "text" },
    }),
    ...(blank === "absent"
      ? allowsBlank && { empty: "" }
      : { blankIsMissing: false, empty: isEmptyText ? "" : undefined }),
  };
}
