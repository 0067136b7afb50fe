import type { Codec } from "../engine/codec.js";
import type { Parts } from "../engine/definition.js";
import type { AllOf, Constraints, Fitting, Schema } from "../engine/types.js";
import { withoutLastZeros } from "../input/decimal-text.js";
import { isDecimal } from "../input/guards.js";
import { bigintCodec, decimalCodec, integerCodec, numberCodec } from "../input/numbers.js";
import { leaf, traitsOf } from "./leaf.js";

function numeric<T, C>(
  kind: string,
  accepts: (value: unknown) => boolean,
  plain: Codec,
  given: readonly unknown[],
  parts?: Partial<Parts>,
): Schema<T, T, C> {
  const { adapt, nonNegative } = traitsOf(given);
  const [codec, constraints] = adapt?.(plain, given) ?? [plain, given];
  const inputMode = kind === "number" || kind === "decimal" ? "decimal" : "numeric";
  // Some keypads have no minus key.
  return leaf(kind, accepts, { ...parts, codec, control: nonNegative ? { inputMode } : {} }, constraints);
}

/** The same text for equal decimals. */
const identify = (text: string): string =>
  withoutLastZeros(text)
    .replace(/^\+?(-?)0*/, "$1")
    .replace(/^-$/, "");

/** A finite number. */
export function number<Cs extends Fitting<number>>(
  ...constraints: Constraints<number, Cs>
): Schema<number, number, AllOf<Cs>> {
  return numeric("number", Number.isFinite, numberCodec, constraints);
}

/** A whole number that a `number` holds exactly. */
export function integer<Cs extends Fitting<number>>(
  ...constraints: Constraints<number, Cs>
): Schema<number, number, AllOf<Cs>> {
  return numeric("integer", Number.isSafeInteger, integerCodec, constraints);
}

/** A `bigint`. */
export function bigint<Cs extends Fitting<bigint>>(
  ...constraints: Constraints<bigint, Cs>
): Schema<bigint, bigint, AllOf<Cs>> {
  return numeric("bigint", (value) => typeof value === "bigint", bigintCodec, constraints);
}

/** An exact decimal as text, such as `"1234.50"`: for money. */
export function decimal<Cs extends Fitting<string>>(
  ...constraints: Constraints<string, Cs>
): Schema<string, string, AllOf<Cs>> {
  return numeric("decimal", isDecimal, decimalCodec, constraints, { identify });
}
