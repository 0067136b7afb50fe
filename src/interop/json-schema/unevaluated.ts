import { getProperty, isRecord, type PlainObject } from "../../engine/values.js";
import { flatten, Node, nodesAt } from "./node.js";

// `unevaluatedProperties` and `unevaluatedItems` judge what no other schema that applies to the value has spoken of.

type Matches = (node: Node, value: unknown) => boolean;

export const hasUnevaluated = (node: Node): boolean => !!(node.unevaluatedProperties ?? node.unevaluatedItems);

/** The owner, and the schemas that apply to this value through it. */
function applied(owner: Node, value: unknown, matches: Matches): Node[] {
  const parts = new Set([owner]);
  for (const { allOf, unions, condition, dependents } of parts) {
    const next: (Node | undefined)[] = [...allOf];
    for (const { branches, cases } of unions) {
      const tagged = cases?.branches.get(getProperty(value, cases.tag));
      const met = tagged ? [tagged] : branches.filter((branch) => matches(branch, value));
      // A union that fails says so itself, and its keys are not to blame.
      next.push(...(met.length ? met : [...branches, ...(cases?.branches.values() ?? [])]));
    }
    if (condition) next.push(...(matches(condition.test, value) ? [condition.test, condition.met] : [condition.unmet]));
    for (const [key, node] of isRecord(value) ? dependents : []) {
      if (getProperty(value, key) !== undefined) next.push(node);
    }
    for (const node of next) if (node) parts.add(node);
  }
  return [...parts];
}

export function unevaluatedKeys(owner: Node, value: PlainObject, matches: Matches): string[] {
  const parts = applied(owner, value, matches);
  if (parts.some((part) => part !== owner && part.unevaluatedProperties)) return [];
  return Object.keys(value).filter((key) => parts.every((part) => !nodesAt(part, key).length));
}

export function unevaluatedIndexes(owner: Node, value: readonly unknown[], matches: Matches): number[] {
  const parts = applied(owner, value, matches);
  if (parts.some((part) => part.items ?? (part !== owner && part.unevaluatedItems))) return [];
  const isEvaluated = (index: number): boolean =>
    parts.some(
      ({ prefixItems, contains }) => index < prefixItems.length || (contains && matches(contains.node, value[index])),
    );
  return Array.from(value, (_, index) => index).filter((index) => !isEvaluated(index));
}

/**
 * Where the same schemas apply to every value, `unevaluatedProperties` is `additionalProperties` of them all.
 * Such an object needs no rule, so it keeps its defaults and a form checks it field by field.
 */
export function simplifyUnevaluated(nodes: readonly Node[]): void {
  const owners = nodes.filter(hasUnevaluated);
  for (const node of owners.length ? [] : nodes) {
    // An `if` with no `then` or `else` does nothing but evaluate.
    if (!node.condition?.met && !node.condition?.unmet) node.condition = undefined;
  }
  for (const owner of owners.filter((node) => node.unevaluatedProperties)) {
    const parts = [...flatten([owner])];
    if (parts.some((part) => part.additionalProperties ?? (part !== owner && part.unevaluatedProperties))) {
      owner.unevaluatedProperties = undefined;
    } else if (parts.every(({ unions, condition, dependents }) => !unions.length && !condition && !dependents.length)) {
      const [closed, anything] = [new Node(owner.place), new Node(owner.place)];
      for (const { properties, patternProperties } of parts) {
        for (const key of properties.keys()) closed.properties.set(key, anything);
        for (const [regexp] of patternProperties) closed.patternProperties.push([regexp, anything]);
      }
      closed.additionalProperties = owner.unevaluatedProperties;
      owner.unevaluatedProperties = undefined;
      owner.allOf.push(closed);
    }
  }
}
