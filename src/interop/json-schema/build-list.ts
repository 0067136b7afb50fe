import type { ConstraintDefinition } from "../../engine/constraint.js";
import type { Definition } from "../../engine/definition.js";
import { defineTuple } from "../../schemas/tuple.js";
import { kindOf } from "../kinds.js";
import { acceptsNull } from "./evaluate.js";
import { anyOfHints } from "./holders.js";
import { ARRAY, flatten, typesOf, type Node } from "./node.js";
import { constraintsOf, equalityOf, logicOf, ruleOf, type Builder, type Plan } from "./plan.js";

const isSize = ({ name, info }: ConstraintDefinition): boolean => name === "Size" && !info.details["unit"];

/** A list that ends with its `prefixItems`, if this is one. */
function buildTuple(
  plan: Plan,
  builder: Builder,
  rules: ConstraintDefinition[],
  keepsAll: boolean,
): Definition | undefined {
  const [part, other] = plan.parts.filter(({ prefixItems, items }) => prefixItems.length || items);
  if (!part?.prefixItems.length || other) return undefined;
  const { length } = part.prefixItems;
  const sizes = part.checks.map(([, check]) => check).filter(isSize);
  const { min = 0, max = Infinity } = (sizes[0]?.info.details ?? {}) as { min?: number; max?: number };
  if (sizes.length > 1 || min > length || (max !== length && (max < length || part.items?.types !== 0)))
    return undefined;
  // A position that is skipped is sent as `null`.
  if (!part.prefixItems.slice(min, -1).every((node) => acceptsNull([node]))) return undefined;
  const positions = part.prefixItems.map((node, index) => builder.value([node], keepsAll, index < min));
  return defineTuple(positions, [...constraintsOf(plan).filter((check) => check !== sizes[0]), ...rules]);
}

export function buildList(plan: Plan, builder: Builder, kind: "array" | "set"): Definition {
  const { parts } = plan;
  const rules = [
    ...parts
      .filter(({ contains }) => contains)
      .map((part) => ruleOf<unknown[]>((evaluation, value, run) => evaluation.contains(part, value, run))),
    ...equalityOf(plan),
    ...logicOf(plan),
  ];
  const compares = parts.some(({ checks }) => checks.some(([, { name }]) => name === "UniqueElements"));
  const keepsAll = plan.keepsAll || compares || !!rules.length;
  const tuple = kind === "array" && buildTuple(plan, builder, rules, keepsAll);
  if (tuple) return tuple;
  const prefixed = parts.filter(({ prefixItems }) => prefixItems.length);
  const byPosition = prefixed.map((part) =>
    ruleOf<unknown[]>((evaluation, value, run) => evaluation.items(part, value, run)),
  );
  const items = parts.flatMap((part) => (prefixed.includes(part) ? [] : (part.items ?? [])));
  const hints = prefixed.flatMap((part) => [...part.prefixItems, ...(part.items ? [part.items] : [])]);
  // A list that is one of several kinds of list takes the items of any, and leaves the choice to its rule.
  const branches = plan.unions.flatMap(([union]) => union.branches).filter((branch) => typesOf(branch) & ARRAY);
  const offered = branches.map((branch) => [...flatten([branch])].find((part) => part.items)?.items);
  if (!hints.length && offered.every(Boolean)) hints.push(...(offered as Node[]));
  const item =
    items.length || !hints.length ? builder.value(items, keepsAll || !!prefixed.length) : anyOfHints(builder, hints);
  return kindOf(kind, item, ...constraintsOf(plan), ...byPosition, ...rules);
}
