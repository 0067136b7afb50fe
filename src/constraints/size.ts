import { constraint } from "../engine/constraint.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import { Size } from "../messages/english.js";
import { badArgument, countBounds, demandEither, finite } from "./arguments.js";
import { countCodePoints, countGraphemes } from "./count-text.js";

/** What has a length or a count of items. */
export type Sized =
  | string
  | readonly unknown[]
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | Readonly<Record<string, unknown>>;

/** The bounds of `size`, both inclusive. */
export interface SizeOptions extends ConstraintOptions {
  min?: number | undefined;
  max?: number | undefined;
  /** What is counted in text. By default UTF-16 units, as in HTML and on the JVM. */
  unit?: "codePoints" | "graphemes" | undefined;
}

/** Reads no item, so that a list with a faulty item is still counted, and an edit of one does not count it again. */
export function sizeOf(value: unknown): number | undefined {
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  if (value instanceof Set || value instanceof Map) return value.size;
  // Not `isRecord`, which reads `constructor`: that may be one of a record's keys.
  return Object.prototype.toString.call(value) === "[object Object]" ? Object.keys(value as object).length : undefined;
}

/** Bounds the length of text, or the number of items in a list, set, map or record. */
export function size(options: SizeOptions): Constraint<Sized> {
  demandEither("size", options, "min", "max");
  const [min, max] = countBounds("size", options, "min", "max");
  const { unit } = options;
  const countText = unit === "graphemes" ? countGraphemes : unit === "codePoints" && countCodePoints;
  if (!countText && unit !== undefined)
    throw badArgument(
      "size",
      process.env.NODE_ENV !== "production" && `unit must be "codePoints" or "graphemes", not "${unit}"`,
    );
  return constraint(
    "Size",
    Size,
    { min: options.min, max: finite(options.max) },
    options,
    (value) => {
      // No unit is smaller than UTF-16's, so text that is within `max` by those need only be counted up to `min`.
      const count =
        countText && typeof value === "string" ? countText(value, value.length > max ? max + 1 : min) : sizeOf(value);
      return count === undefined ? "string" : count >= min && count <= max;
    },
    { demanding: min > 0, extra: unit && { unit } },
  );
}
