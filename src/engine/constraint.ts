import type { Wording } from "../messages/catalog.js";
import { wordedWith, wordEnglish } from "../messages/word.js";
import { misuse } from "../violation/misuse.js";
import type { Details } from "../violation/violation.js";
import type { ConstraintDefinition, Test, Traits, Verdict } from "./parts.js";
import type { Problem } from "./problem.js";
import { DEFAULT_GROUPS } from "./run.js";
import type { Constraint, ConstraintOptions } from "./types.js";

export type { ConstraintDefinition, ControlHints, Test, Traits, Verdict } from "./parts.js";

/** A test that needs nothing but the value. Compiled code calls such a one fastest. */
export type ValueTest = (value: unknown) => Verdict;

/**
 * Makes a constraint. `details` must be plain JSON; keys that are `undefined` are left out.
 * One with no `wording` only marks or changes a value, and is not listed on its field.
 */
export function constraint<T, C = unknown>(
  name: string,
  wording: Wording | undefined,
  details: Details,
  options: ConstraintOptions | undefined = {},
  test: Test,
  traits: Traits = {},
): Constraint<T, C> & ConstraintDefinition {
  const given: Record<string, unknown> = {};
  for (const key in details) if (details[key] !== undefined) given[key] = details[key];
  if (typeof options !== "object" || !options || typeof options.groups === "string") {
    throw misuse(
      "constraint-options",
      process.env.NODE_ENV !== "production" && `${name}: the options must look like { message: "…", groups: ["…"] }.`,
    );
  }
  return {
    name,
    info: { id: options.id ?? name, details: given },
    test,
    groups: options.groups?.length ? options.groups : DEFAULT_GROUPS,
    options,
    wording,
    traits,
    normalize: undefined,
    defer: undefined,
    problems: {},
  };
}

/**
 * The constraint's problem, with other details if given. `items` says that the value is a collection, and
 * `kind` is its schema's.
 */
export function violated(definition: ConstraintDefinition, items: boolean, details?: Details, kind?: string): Problem {
  const { info, options, wording, problems } = definition;
  const slot = kind && wording?.kinds?.includes(kind) ? kind : +items;
  const known = !details && problems[slot];
  if (known) return known;
  const { message, severity } = options;
  if (message && wording) wordedWith.set(details ?? info.details, wording);
  const problem: Problem = {
    message: wordEnglish(message || wording!, details ?? info.details, { items, kind }),
    constraint: details ? { id: info.id, details } : info,
    ...(severity === "warning" && { severity }),
    ...(message && { template: message }),
  };
  return details ? problem : (problems[slot] = problem);
}

export const isConstraint = (value: unknown): value is ConstraintDefinition =>
  !!(value as ConstraintDefinition | undefined)?.problems;

/** A constraint as it applies to a secret. */
export const redacted = <T>(given: T): T | ConstraintDefinition =>
  (isConstraint(given) && given.traits.redacted?.()) || given;
