import { isConstraint, type Traits } from "../engine/constraint.js";
import { define, typed, type Parts } from "../engine/definition.js";
import type { Run } from "../engine/run.js";
import type { Schema } from "../engine/types.js";

/** The traits of all these constraints together. */
export function traitsOf(constraints: readonly unknown[]): Traits {
  const all: Traits = {};
  for (const own of constraints) {
    if (!isConstraint(own)) continue;
    const { traits, options } = own;
    const { control, nonNegative } = all;
    Object.assign(all, traits);
    if (traits.control) all.control = { ...control, ...traits.control };
    // A warning, or a group that may not run, rules nothing out.
    if (traits.nonNegative !== undefined)
      all.nonNegative = nonNegative || (traits.nonNegative && options.severity !== "warning" && !options.groups);
  }
  return all;
}

/** A kind with no children, whose values `accepts` recognises. */
export function leaf<T, C>(
  kind: string,
  accepts: (value: unknown) => boolean,
  parts: Partial<Parts>,
  constraints: readonly unknown[],
): Schema<T, T, C> {
  const parse = (input: unknown, run: Run): unknown => (accepts(input) ? input : run.mistyped(kind));
  parse.keeps = accepts;
  return typed(define({ kind, accepts, parse, ...parts }, constraints));
}
