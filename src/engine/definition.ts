import { misuse } from "../violation/misuse.js";
import { isConstraint, redacted } from "./constraint.js";
import { judgeFor } from "./judge.js";
import { warnOfMisplaced } from "./warnings.js";
import type { ConstraintDefinition, Definition as Described, Parts } from "./parts.js";
import { standardProps } from "./standard-schema.js";
import type { Schema, StandardProps } from "./types.js";

export type {
  Applies,
  Changes,
  Collection,
  Computation,
  Condition,
  Entry,
  Judge,
  Parts,
  Shape,
  Transform,
  Wrapping,
} from "./parts.js";

// oxlint-disable-next-line typescript/no-unsafe-declaration-merging -- the constructor assigns all of the interface
export interface Definition extends Described {}

/** A schema as the engine sees it. */
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging
export class Definition {
  constructor(...parts: object[]) {
    Object.assign(this, ...parts);
  }

  get "~standard"(): StandardProps<unknown, unknown> {
    return standardProps(this);
  }
}

/** Makes a schema of a kind. */
export function define(parts: Parts, given: readonly unknown[]): Definition {
  let all = given.map((value, index) => {
    if (isConstraint(value)) return value;
    throw misuse(
      "not-a-constraint",
      process.env.NODE_ENV !== "production" &&
        `${parts.kind}(): constraint ${index + 1} is not a constraint. Did you call it, as in email()?`,
    );
  });
  for (const { traits } of all) {
    traits.verify?.(parts);
    if (traits.amend) parts = { ...parts, ...traits.amend(parts) };
    if (traits.secret || traits.confidential) parts = { ...parts, isSecret: true };
  }
  if (process.env.NODE_ENV !== "production") warnOfMisplaced(parts, all);
  const holdsSecret = parts.isSecret || parts.children?.some((child) => child.holdsSecret);
  if (holdsSecret) all = all.map(redacted);
  // `filter` would reserve room for 17 constraints in every schema.
  const waits = all.some(({ defer }) => defer);
  const schema = new Definition(parts, {
    holdsSecret,
    constraints: waits ? all.filter(({ defer }) => !defer) : all,
    asyncConstraints: waits ? all.filter(({ defer }) => defer) : undefined,
  });
  return Object.assign(schema, { judge: judgeFor(schema) });
}

export const allConstraints = ({ constraints, asyncConstraints }: Definition): readonly ConstraintDefinition[] =>
  asyncConstraints ? [...constraints, ...asyncConstraints] : constraints;

export const resolved = (schema: Definition): Definition => (schema.resolve ? schema.resolve() : schema);

/** The way in from the typed API. `where` names the argument for the error. */
export function definitionOf(schema: unknown, where: string): Definition {
  if (schema instanceof Definition) return schema;
  throw misuse(
    "not-a-schema",
    process.env.NODE_ENV !== "production" &&
      `${where} is not a schema. Call a kind, as in string(), or use fromStandardSchema().`,
  );
}

/** Like `definitionOf`, for a place that has no siblings. */
export function standalone(schema: unknown, where: string): Definition {
  const definition = definitionOf(schema, where);
  if (definition.conditions ?? definition.computation) {
    throw misuse(
      "property-only",
      process.env.NODE_ENV !== "production" &&
        `${where} is a ${definition.conditions ? "when" : "computed"}(), which only a property of an object can be.`,
    );
  }
  return definition;
}

/** The way out to the typed API: types exist only there, and the caller's signature states them. */
export const typed = <O, I, C>(schema: Definition): Schema<O, I, C> => schema as Schema as Schema<O, I, C>;
