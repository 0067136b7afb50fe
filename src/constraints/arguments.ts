import { misuse } from "../violation/misuse.js";

/** The error for a constraint's argument. `cause` is for development only, as the text of `misuse` is. */
export const badArgument = (call: string, cause: string | false): Error =>
  misuse(`argument:${call}`, cause && `${call}(): ${cause}.`);

/** Checks a pair of options that bound a count. Either may be left out, and `Infinity` is no upper bound. */
export function countBounds<K extends string>(
  call: string,
  options: { readonly [P in K]?: number | undefined },
  low: K,
  high: K,
): [min: number, max: number] {
  const { [low]: min = 0, [high]: max = Infinity } = options;
  if (!isCount(min))
    throw badArgument(
      call,
      process.env.NODE_ENV !== "production" && `${low} must be a whole number from 0, not ${min}`,
    );
  if (!isCount(max) && max !== Infinity)
    throw badArgument(
      call,
      process.env.NODE_ENV !== "production" && `${high} must be a whole number from 0, not ${max}`,
    );
  if (min > max)
    throw badArgument(
      call,
      process.env.NODE_ENV !== "production" && `${low} (${min}) is greater than ${high} (${max})`,
    );
  return [min, max];
}

export const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;

/** JSON has no `Infinity`, so such a bound is left out of the details. */
export const finite = (bound: number | undefined): number | undefined => (bound === Infinity ? undefined : bound);

/** Checks that the options name one of two keys. Its value may be `undefined`, as when it comes from props. */
export function demandEither(call: string, options: unknown, first: string, second: string): void {
  const names = typeof options === "object" && options && (first in options || second in options);
  if (!names)
    throw badArgument(call, process.env.NODE_ENV !== "production" && `give an object with ${first}, ${second} or both`);
}
