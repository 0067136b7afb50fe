import { constraint, type ValueTest } from "../engine/constraint.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import type { Wording } from "../messages/catalog.js";
import {
  DecimalMax,
  DecimalMin,
  Digits,
  Max,
  Min,
  MultipleOf,
  Negative,
  NegativeOrZero,
  Positive,
  PositiveOrZero,
  Range,
} from "../messages/english.js";
import type { Details } from "../violation/violation.js";
import { badArgument, demandEither, isCount } from "./arguments.js";
import { compareDecimals, isMultiple, toDecimal, type Decimal } from "./decimal.js";

/** A number, a bigint or decimal text. */
export type Numeric = number | bigint | string;

/** The options of `decimalMin` and `decimalMax`. */
export interface DecimalBoundOptions extends ConstraintOptions {
  /** Whether the bound itself passes; `true` by default. */
  inclusive?: boolean | undefined;
}

/** The bounds of `range`, both inclusive. */
export interface RangeOptions extends ConstraintOptions {
  min?: Numeric | undefined;
  max?: Numeric | undefined;
}

/** The most digits on each side of the decimal point. */
export interface DigitsOptions extends ConstraintOptions {
  integer?: number | undefined;
  fraction?: number | undefined;
}

const isNumeric = (value: unknown): value is Numeric =>
  typeof value === "number" || typeof value === "string" || typeof value === "bigint";

const asJson = (value: Numeric | undefined): unknown => (typeof value === "bigint" ? String(value) : value);

function argument(name: string, value: unknown): Decimal {
  const decimal = isNumeric(value) && toDecimal(value);
  const call = name.charAt(0).toLowerCase() + name.slice(1);
  if (!decimal || !Number.isSafeInteger(decimal.point))
    throw badArgument(
      call,
      process.env.NODE_ENV !== "production" && `"${String(value)}" is not a finite decimal number`,
    );
  return decimal;
}

const exactly =
  (holds: (decimal: Decimal) => boolean): ValueTest =>
  (value) => {
    if (!isNumeric(value)) return "number";
    const decimal = toDecimal(value);
    return !!decimal && holds(decimal);
  };

/** Tests that a value is above (`side` 1) or below (-1) a bound. */
function beside(bound: Numeric, exact: Decimal, side: number, inclusive: boolean): ValueTest {
  const slowly = exactly((decimal) => {
    const order = compareDecimals(decimal, exact) * side;
    return order > 0 || (inclusive && order === 0);
  });
  // Rounding keeps order, so only the one double that is nearest to the bound needs its digits compared.
  const nearest = Number(bound);
  const atNearest = typeof bound === "number" ? inclusive : undefined;
  return (value) => {
    if (typeof value !== "number") return slowly(value);
    return value === nearest ? (atNearest ?? slowly(value)) : (value - nearest) * side > 0;
  };
}

function bounded(
  name: string,
  wording: Wording,
  details: Details,
  options: ConstraintOptions | undefined,
  side: number,
  bound: Numeric,
  inclusive: boolean,
): Constraint<Numeric> {
  const exact = argument(name, bound);
  return constraint(name, wording, details, options, beside(bound, exact, side, inclusive), {
    nonNegative: side > 0 && exact.sign >= 0,
  });
}

/** The number is at least `value`. For the length of text, use `size`. */
export const min = (value: Numeric, options?: ConstraintOptions): Constraint<Numeric> =>
  bounded("Min", Min, { value: asJson(value) }, options, 1, value, true);

/** The number is at most `value`. For the length of text, use `size`. */
export const max = (value: Numeric, options?: ConstraintOptions): Constraint<Numeric> =>
  bounded("Max", Max, { value: asJson(value) }, options, -1, value, true);

/** The number is at least `value`, or above it with `inclusive: false`. The comparison is exact. */
export function decimalMin(value: Numeric, options?: DecimalBoundOptions): Constraint<Numeric> {
  const inclusive = options?.inclusive ?? true;
  return bounded("DecimalMin", DecimalMin, { value: String(value), inclusive }, options, 1, value, inclusive);
}

/** The number is at most `value`, or below it with `inclusive: false`. The comparison is exact. */
export function decimalMax(value: Numeric, options?: DecimalBoundOptions): Constraint<Numeric> {
  const inclusive = options?.inclusive ?? true;
  return bounded("DecimalMax", DecimalMax, { value: String(value), inclusive }, options, -1, value, inclusive);
}

/** The number is above zero. */
export const positive = (options?: ConstraintOptions): Constraint<Numeric> =>
  bounded("Positive", Positive, {}, options, 1, 0, false);

/** The number is zero or above. */
export const positiveOrZero = (options?: ConstraintOptions): Constraint<Numeric> =>
  bounded("PositiveOrZero", PositiveOrZero, {}, options, 1, 0, true);

/** The number is below zero. */
export const negative = (options?: ConstraintOptions): Constraint<Numeric> =>
  bounded("Negative", Negative, {}, options, -1, 0, false);

/** The number is zero or below. */
export const negativeOrZero = (options?: ConstraintOptions): Constraint<Numeric> =>
  bounded("NegativeOrZero", NegativeOrZero, {}, options, -1, 0, true);

/** The number is from `min` to `max`. */
export function range(options: RangeOptions): Constraint<Numeric> {
  demandEither("range", options, "min", "max");
  const { min: least, max: most } = options;
  const low = least === undefined ? undefined : argument("Range", least);
  const high = most === undefined ? undefined : argument("Range", most);
  if (low && high && compareDecimals(low, high) > 0)
    throw badArgument("range", process.env.NODE_ENV !== "production" && `min (${least}) is greater than max (${most})`);
  const above = low ? beside(least!, low, 1, true) : exactly(() => true);
  const below = high && beside(most!, high, -1, true);
  const test: ValueTest = (value) => {
    const verdict = above(value);
    return below && verdict === true ? below(value) : verdict;
  };
  return constraint("Range", Range, { min: asJson(least), max: asJson(most) }, options, test, {
    nonNegative: !!low && low.sign >= 0,
  });
}

/** The number is a whole multiple of `value`. It is exact in decimal, so 19.99 is a multiple of 0.01. */
export function multipleOf(value: Numeric, options?: ConstraintOptions): Constraint<Numeric> {
  const step = argument("MultipleOf", value);
  if (step.sign <= 0)
    throw badArgument(
      "multipleOf",
      process.env.NODE_ENV !== "production" && `the step must be greater than 0, not ${value}`,
    );
  const slowly = exactly((decimal) => isMultiple(decimal, step));
  const isWhole = Number.isSafeInteger(value);
  return constraint("MultipleOf", MultipleOf, { value: asJson(value) }, options, (given) =>
    isWhole && Number.isSafeInteger(given) ? (given as number) % (value as number) === 0 : slowly(given),
  );
}

/** At most so many digits before and after the decimal point. Leading zeros and a fraction's last zeros are free. */
export function digits(options: DigitsOptions): Constraint<Numeric> {
  demandEither("digits", options, "integer", "fraction");
  const details = { integer: options.integer, fraction: options.fraction };
  for (const [key, count] of Object.entries(details)) {
    if (count !== undefined && !isCount(count))
      throw badArgument(
        "digits",
        process.env.NODE_ENV !== "production" && `${key} must be a whole number from 0, not ${count}`,
      );
  }
  const { integer = Infinity, fraction = Infinity } = details;
  const test = exactly(({ point, digits: own }) => point <= integer && own.length - point <= fraction);
  return constraint("Digits", Digits, details, options, test);
}
