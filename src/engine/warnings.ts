import type { ConstraintDefinition, Definition, Parts, Shape } from "./parts.js";
import { isBlank } from "./values.js";

// Schemas that compile and run, but not as their author meant. Only development builds call these.

const said: Set<string> = /* @__PURE__ */ new Set();

/** A schema that is written inline is made again on every render. */
function warnOnce(text: string): void {
  if (said.size < said.add(text).size) console.warn(`Fieldproof: ${text}`);
}

function adviceFor(kind: string, { name, info }: ConstraintDefinition): string | undefined {
  const { value, min, max } = info.details as Record<string, number | string | undefined>;
  const bounds = name === "Range" ? `min: ${min}, max: ${max}` : `${name.toLowerCase()}: ${value}`;
  const isBound = /^(Min|Max|Range)$/.test(name);
  if (isBound && kind === "string")
    return `For a length, use size({ ${bounds} }); for a number, use number() or decimal().`;
  if (isBound && /^(array|set|record|map)$/.test(kind)) return `For a count of items, use size({ ${bounds} }).`;
  const isNumeric = isBound || /^(Decimal(Min|Max)|(Positive|Negative)(OrZero)?|Digits|MultipleOf)$/.test(name);
  return isNumeric && /^(date|plainDate|plainTime)$/.test(kind) ? "Use after() or before()." : undefined;
}

/** Decimals are text, so the types let a constraint for numbers stand on any kind of text. */
export function warnOfMisplaced({ kind }: Parts, constraints: readonly ConstraintDefinition[]): void {
  for (const constraint of constraints) {
    const advice = adviceFor(kind, constraint);
    const call = constraint.name.replace(/^./, (initial) => initial.toLowerCase());
    if (advice) warnOnce(`${call}() on ${kind}() compares the value as a number. ${advice}`);
    if (constraint.name === "Percent" && /^(integer|bigint)$/.test(kind))
      warnOnce(`percent() holds a fraction, so ${kind}() refuses 12%. Use number(percent(), multipleOf(0.01)).`);
  }
}

function canHold(schema: Definition, value: unknown): boolean {
  const { resolve, accepts, fallback, takesMissing, isNullable, isOptional, defaultValue, constraints } = schema;
  if (resolve) return true;
  if (value === null) return !!(takesMissing || isNullable || (fallback && defaultValue === null));
  if (value === undefined) return !!takesMissing || (!!isOptional && defaultValue === undefined);
  if (value === defaultValue) return true;
  if (!accepts) return typeof value === "object" || !(schema.shape ?? schema.item);
  if (schema.kind === "custom") return true;
  const isKept =
    typeof value !== "string" || constraints.every(({ normalize }) => (normalize?.(value) ?? value) === value);
  return accepts(value) && isKept && !(schema.blankIsMissing && isBlank(value));
}

const show = (value: unknown): string => (typeof value === "string" ? JSON.stringify(value) : String(value));

/** The types of `when` cannot see its sibling. */
export function warnOfImpossible(shape: Shape): void {
  for (const [key, { conditions = [] }] of shape) {
    for (const { sibling, expected } of conditions) {
      const schema = shape.get(sibling)!;
      if (typeof expected === "function" || canHold(schema, expected)) continue;
      const value = schema.holdsSecret ? "that value" : show(expected);
      const holds = schema.options
        ? `Its options are ${schema.options.map(show).join(", ")}.`
        : `Its kind is ${schema.kind}().`;
      warnOnce(`"${key}" never applies, since "${sibling}" cannot hold ${value}, as its when() asks. ${holds}`);
    }
  }
}
