import { UNREADABLE } from "../engine/codec.js";
import type { AllOf, Constraint, Constraints, Fitting, Schema } from "../engine/types.js";
import { misuse } from "../violation/misuse.js";
import { leaf, traitsOf } from "./leaf.js";
import { textCodec } from "./string.js";

// By its tag, since a server may hold files of another realm or of a polyfill.
const isFile = (value: unknown): boolean => Object.prototype.toString.call(value) === "[object File]";

/** A `File`. */
export function file<Cs extends Fitting<File>>(...constraints: Constraints<File, Cs>): Schema<File, File, AllOf<Cs>> {
  return leaf("file", isFile, { control: { ...traitsOf(constraints).control, type: "file" } }, constraints);
}

/**
 * A value that is kept whole, such as an autocomplete's option. The guard never sees a missing value.
 * @example
 * custom((value) => value instanceof URL);
 */
export function custom<T, Cs extends Fitting<T> = Constraint<T>[]>(
  guard: ((value: unknown) => value is T) | ((value: unknown) => boolean),
  ...constraints: Constraints<T, Cs>
): Schema<T, T, AllOf<Cs>> {
  if (typeof guard !== "function")
    throw misuse(
      "argument:custom",
      process.env.NODE_ENV !== "production" && "custom() takes a function that recognises its values.",
    );
  return leaf("custom", (value) => value !== UNREADABLE && guard(value), { codec: textCodec }, constraints);
}

/** Anything, missing too. Only its constraints judge, and any constraint may stand here. */
export function unknown<Cs extends Fitting<unknown>>(
  ...constraints: Constraints<unknown, Cs>
): Schema<unknown, unknown, AllOf<Cs>>;
export function unknown<Cs extends Fitting<never>>(
  ...constraints: Constraints<never, Cs>
): Schema<unknown, unknown, AllOf<Cs>>;
export function unknown(...constraints: unknown[]): Schema<unknown, unknown, never> {
  const parts = { codec: textCodec, takesMissing: true };
  return leaf("unknown", (value) => value !== UNREADABLE, parts, constraints);
}
