import { constraint, type Test } from "../engine/constraint.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import type { Wording } from "../messages/catalog.js";
import { After, Before } from "../messages/english.js";
import { Future, FutureOrPresent, Past, PastOrPresent } from "../messages/refined.js";
import { badArgument } from "./arguments.js";
import { compareMoments, toMoment, type Moment } from "./moment.js";

/** A `Date`, ISO text such as a plain date or time, or a Temporal value. */
export type DateLike =
  Date | string | { readonly [Symbol.toStringTag]: `Temporal.${"Instant" | "ZonedDateTime" | `Plain${string}`}` };

/** The options of `before` and `after`. */
export interface DateBoundOptions extends ConstraintOptions {
  /** Whether the bound itself passes; `false` by default. */
  inclusive?: boolean | undefined;
}

/** Tests that a value is later (`side` 1) or earlier (-1) than a bound, by default the scope's `now`. */
function beside(side: number, inclusive: boolean, bound?: Moment): Test {
  const expected = typeof bound === "object" && Number.isNaN(bound[1]) ? "plainTime" : "date";
  return (value, run) => {
    const moment = toMoment(value, bound === undefined);
    const order = moment === undefined ? NaN : compareMoments(moment, bound ?? +run.now, run) * side;
    return Number.isNaN(order) ? expected : order > 0 || (inclusive && order === 0);
  };
}

/** Earlier than now, at the value's own granularity: today's `plainDate` is not past. */
export const past = (options?: ConstraintOptions): Constraint<DateLike> =>
  constraint("Past", Past, {}, options, beside(-1, false));

/** Not later than now, at the value's own granularity: today's `plainDate` passes. */
export const pastOrPresent = (options?: ConstraintOptions): Constraint<DateLike> =>
  constraint("PastOrPresent", PastOrPresent, {}, options, beside(-1, true));

/** Later than now, at the value's own granularity: today's `plainDate` is not in the future. */
export const future = (options?: ConstraintOptions): Constraint<DateLike> =>
  constraint("Future", Future, {}, options, beside(1, false));

/** Not earlier than now, at the value's own granularity: today's `plainDate` passes. */
export const futureOrPresent = (options?: ConstraintOptions): Constraint<DateLike> =>
  constraint("FutureOrPresent", FutureOrPresent, {}, options, beside(1, true));

function bounded(
  name: string,
  wording: Wording,
  side: number,
  date: DateLike,
  options: DateBoundOptions | undefined,
): Constraint<DateLike> {
  const bound = toMoment(date, false);
  const given = String(date as string);
  if (bound === undefined)
    throw badArgument(
      name.toLowerCase(),
      process.env.NODE_ENV !== "production" && `"${given}" is not a valid Date, ISO date or time, or Temporal value`,
    );
  const inclusive = options?.inclusive ?? false;
  const details = { date: typeof bound === "number" ? new Date(bound).toISOString() : given, inclusive };
  return constraint(name, wording, details, options, beside(side, inclusive, bound));
}

/** Earlier than `date`. An instant and a plain date compare by the day, in the validation's time zone. */
export const before = (date: DateLike, options?: DateBoundOptions): Constraint<DateLike> =>
  bounded("Before", Before, -1, date, options);

/** Later than `date`. An instant and a plain date compare by the day, in the validation's time zone. */
export const after = (date: DateLike, options?: DateBoundOptions): Constraint<DateLike> =>
  bounded("After", After, 1, date, options);
