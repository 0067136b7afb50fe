import * as v from "fieldproof";
import { expect } from "vitest";

export type AnyConstraint = v.Constraint<never>;

export const violationsOf = (constraint: AnyConstraint, value: unknown, options?: v.ValidateOptions): v.Violation[] =>
  v.validate(v.unknown(constraint), value, options).violations;

export const passes = (constraint: AnyConstraint, value: unknown, options?: v.ValidateOptions): boolean =>
  !violationsOf(constraint, value, options).length;

/** A failure lists the values that got the wrong verdict. */
export function expectVerdicts(
  constraint: AnyConstraint,
  valid: unknown[],
  invalid: unknown[],
  options?: v.ValidateOptions,
): void {
  expect({
    refused: valid.filter((value) => !passes(constraint, value, options)),
    taken: invalid.filter((value) => passes(constraint, value, options)),
  }).toEqual({ refused: [], taken: [] });
}
