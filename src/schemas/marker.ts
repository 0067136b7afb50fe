import { constraint, type ConstraintDefinition, type Traits } from "../engine/constraint.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";

/** Stands among a schema's constraints, judges nothing, and adds to the schema's parts. */
export const marker = <T>(
  name: string,
  traits: Traits & Required<Pick<Traits, "amend">>,
  options?: ConstraintOptions,
): Constraint<T> & ConstraintDefinition => constraint<T>(name, undefined, {}, options, () => true, traits);
