import { define, typed, type Definition, type Parts } from "../engine/definition.js";
import { jsonDetails } from "../engine/json.js";
import { problemOf, type Problem } from "../engine/problem.js";
import type { AllOf, Constraints, Fitting, Schema } from "../engine/types.js";
import { AssertFalse, AssertTrue, EqualTo, Null } from "../messages/english.js";
import { misuse } from "../violation/misuse.js";
import { checkboxCodec, optionCodec } from "./choices.js";
import { marker } from "./marker.js";
import { nullable } from "./wrappers.js";

type Literal = string | number | boolean | bigint | null;

/** How a form holds a value that can only be `true` or `false`. */
export const checkboxParts: Partial<Parts> = { codec: checkboxCodec, empty: false, control: { type: "checkbox" } };

function problemFor(value: Literal): Problem {
  if (value === null) return problemOf("Null", Null);
  if (typeof value !== "boolean") return problemOf("EqualTo", EqualTo, jsonDetails({ value }));
  return value ? problemOf("AssertTrue", AssertTrue) : problemOf("AssertFalse", AssertFalse);
}

export function defineLiteral(value: Literal, constraints: readonly unknown[]): Definition {
  if (!(value === null || /^(string|boolean|bigint)$/.test(typeof value) || Number.isFinite(value))) {
    throw misuse(
      "argument:literal",
      process.env.NODE_ENV !== "production" && "literal() takes a string, a number, a boolean, a bigint or null.",
    );
  }
  const accepts = (input: unknown): boolean => input === value;
  let problem: Problem | undefined;
  const schema = define(
    {
      kind: "literal",
      options: [value],
      accepts,
      codec: optionCodec(new Set(value === null ? [] : [value])),
      ...(typeof value === "boolean" && checkboxParts),
      ...(value === "" && { empty: "" }),
      parse: (input, run) => (accepts(input) ? value : run.hole((problem ??= problemFor(value)))),
    },
    // A box that must be ticked is a required field.
    value === true ? [marker("Literal", { demanding: true, amend: () => ({}) }), ...constraints] : constraints,
  );
  return value === null ? (nullable(schema) as Definition) : schema;
}

/** Exactly this value. In a form, `literal(true)` is a box that must be ticked. */
export function literal<const Value extends Literal, Cs extends Fitting<Value>>(
  value: Value,
  ...constraints: Constraints<Value, Cs>
): Schema<Value, Value, AllOf<Cs>> {
  return typed(defineLiteral(value, constraints));
}
