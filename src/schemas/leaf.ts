import { isConstraint, type Traits } from "../engine/constraint.js";
import { define, typed, type Judge, type Parts } from "../engine/definition.js";
import type { Schema } from "../engine/types.js";

/** The traits of all these constraints together. */
export function traitsOf(constraints: readonly unknown[]): Traits {
  const all: Traits = {};
  for (const { traits, options } of constraints.filter(isConstraint)) {
    Object.assign(all, traits, {
      control: { ...all.control, ...traits.control },
      // A warning, or a group that may not run, rules nothing out.
      nonNegative: all.nonNegative || (traits.nonNegative && options.severity !== "warning" && !options.groups),
    });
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
  const judge: Judge = (input, run) => (accepts(input) ? input : run.mistyped(kind));
  const parse = Object.assign(judge, { keeps: accepts });
  return typed(define({ kind, accepts, parse, ...parts }, constraints));
}
