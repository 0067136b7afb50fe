import {
  Definition,
  definitionOf,
  resolved,
  typed,
  type Applies,
  type Condition,
  type Shape,
} from "../engine/definition.js";
import { isMissing } from "../engine/judge.js";
import { warnOfImpossible } from "../engine/warnings.js";
import { HOLE, Run } from "../engine/run.js";
import { deepEqual } from "../engine/deep-equal.js";
import type { AnySchema, Context, Input, Output, Schema } from "../engine/types.js";
import { misuse } from "../violation/misuse.js";

/** A container's output with no constraint applied. It is remembered, or a recursive schema would double each level. */
function probe(schema: Definition, input: unknown, outer: Run): unknown {
  const probed = (outer.probed ??= new Map<Definition, Map<unknown, unknown>>());
  const outputs = probed.get(schema) ?? new Map<unknown, unknown>();
  probed.set(schema, outputs);
  if (outputs.has(input)) return outputs.get(input);
  const { options, context, depth, visits } = outer;
  const run = new Run({ ...options, context, groups: [], failFast: false, now: () => outer.now }, true);
  const value = schema.parse(input, Object.assign(run, { keys: [...outer.keys], depth, visits, probed }));
  outer.visits = run.visits;
  if (run.isHalted) {
    outer.record(run.found.at(-1)!);
    outer.isHalted = true;
  }
  return outputs.set(input, run.holes || run.isHalted ? HOLE : value).get(input);
}

/** A sibling's value by its type alone, before its constraints and its transform, so the order of properties is free. */
function typedValue(given: Definition, raw: unknown, run: Run | undefined): unknown {
  const schema = resolved(given);
  const input = schema.preprocess ? schema.preprocess(raw) : raw;
  if (isMissing(schema, input)) return schema.fallback ? schema.fallback(input) : HOLE;
  if (!schema.accepts) return probe(schema, input, run ?? new Run());
  if (!schema.accepts(input)) return HOLE;
  return typeof input === "string"
    ? schema.constraints.reduce((text, { normalize }) => normalize?.(text) ?? text, input)
    : input;
}

function link(shape: Shape): Applies {
  const verify = (key: string, waiting: string[]): void => {
    for (const { sibling } of shape.get(key)!.conditions ?? []) {
      if (!shape.has(sibling))
        throw misuse(
          "sibling",
          process.env.NODE_ENV !== "production" &&
            `when("${sibling}") of "${key}": the object has no property "${sibling}".`,
          Error,
        );
      if (shape.get(sibling)!.computation) {
        throw misuse(
          "sibling",
          process.env.NODE_ENV !== "production" &&
            `when("${sibling}") of "${key}" cannot depend on a computed() field. Use a rule().`,
          Error,
        );
      }
      if (waiting.includes(sibling))
        throw misuse(
          "cycle",
          process.env.NODE_ENV !== "production" && `when("${sibling}") of "${key}" depends on itself.`,
          Error,
        );
      verify(sibling, [...waiting, sibling]);
    }
  };
  for (const key of shape.keys()) verify(key, [key]);
  if (process.env.NODE_ENV !== "production") warnOfImpossible(shape);
  const applies: Applies = (key, inputOf, run) =>
    (shape.get(key)!.conditions ?? []).every(({ sibling, holds }) => {
      if (!applies(sibling, inputOf, run)) return false;
      const value = typedValue(shape.get(sibling)!, inputOf(sibling), run);
      return value !== HOLE && holds(value);
    });
  return applies;
}

/** The schema of a property that may not apply. */
export interface Conditional<Output, Input, Context> extends Schema<Output, Input, Context> {
  /** Carries a type only. */
  readonly "~conditional"?: true;
}

/**
 * A property that applies only while its sibling has this value or passes this predicate. Otherwise it is neither
 * checked nor output.
 * @example
 * object({ isCompany: boolean(), vat: when("isCompany", true, string()) });
 */
export function when<S extends AnySchema, V = unknown>(
  sibling: string,
  expected: ((value: V) => boolean) | string | number | boolean | bigint | null | undefined,
  schema: S,
): Conditional<Output<S> | undefined, Input<S> | undefined, Context<S>> {
  const inner = definitionOf(schema, `when("${sibling}"): the third argument`);
  if (typeof sibling !== "string")
    throw misuse(
      "argument:when",
      process.env.NODE_ENV !== "production" && `when() takes a sibling's key, as in when("isCompany", true, …).`,
    );
  const holds = (value: unknown): boolean =>
    typeof expected === "function" ? expected(value as V) : deepEqual(value, expected);
  const condition: Condition = { sibling, holds, expected, link };
  return typed(new Definition(inner, { conditions: [condition, ...(inner.conditions ?? [])] }));
}
