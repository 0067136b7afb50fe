import { alwaysRequires } from "../engine/always.js";
import type { ConstraintDefinition } from "../engine/constraint.js";
import { allConstraints, define, Definition, type Judge, type Parts } from "../engine/definition.js";
import { isMissing } from "../engine/judge.js";
import { getProperty, isRecord } from "../engine/values.js";
import { chain } from "../schemas/transform.js";

/** Makes a kind anew, for one that derives more than its verdict from its constraints. */
export type Remake = (kind: string, constraints: ConstraintDefinition[]) => Definition | undefined;

/** A variant keeps its constraints on its branches. Its own are read only to word a missing value. */
function extendVariant(variant: Definition, added: readonly ConstraintDefinition[]): Definition {
  const branches = new Map(Array.from(variant.branches!, ([name, branch]) => [name, extend(branch, added)]));
  const parse: Judge = (input, run) =>
    ((isRecord(input) && branches.get(getProperty(input, variant.tag!))?.judge) || variant.parse)(input, run);
  const parts: Parts = new Definition(variant, { branches, children: [...branches.values()], parse });
  return define(parts, [...variant.constraints, ...added.filter(alwaysRequires)]);
}

/** A resolved schema with more constraints, inside its wrappers. One that requires a value undoes `optional`. */
export function extend(schema: Definition, added: readonly ConstraintDefinition[], remake?: Remake): Definition {
  if (!added.length) return schema;
  const all = [...allConstraints(schema), ...added];
  const core = schema.branches ? extendVariant(schema, added) : (remake?.(schema.kind, all) ?? define(schema, all));
  const { convert, convertFallback, fallback } = schema;
  const judge = convert ? chain(core.judge, convert) : core.judge;
  const extended = new Definition(schema, core, { judge, holdsAsync: undefined });
  if (!fallback) return extended;
  if (added.some(alwaysRequires)) {
    const required = { isOptional: false, isNullable: false, defaultValue: undefined };
    return new Definition(extended, required, { fallback: undefined, convertFallback: undefined });
  }
  const judgeMissing: Judge = (input, run) =>
    convertFallback ? convertFallback(fallback(input), run) : fallback(input);
  return new Definition(extended, {
    judge: (input, run) => (isMissing(core, input) ? judgeMissing : judge)(input, run),
  } satisfies { judge: Judge });
}
