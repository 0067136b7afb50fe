import { isPlain } from "../../engine/values.js";
import { allows } from "./evaluate.js";
import { flatten, NULL, typeOf, typesOf, typesOfAll, type Node } from "./node.js";
import { BLANK } from "./vocabulary.js";

// The keywords that describe a value and do not judge it.

/** The schemas that describe a value, nearest first. Beside `null`, a union's only other branch is one of them. */
export function describersOf(nodes: readonly Node[]): Node[] {
  const parts = flatten(nodes);
  for (const { unions } of parts) {
    for (const { branches, cases } of unions) {
      const others = branches.filter((branch) => typesOf(branch) !== NULL && branch.source["pattern"] !== BLANK);
      if (others.length === 1 && !cases) for (const part of flatten(others)) parts.add(part);
    }
  }
  return [...parts];
}

/** Whether the server alone writes this value. */
export const isReadOnly = (nodes: readonly Node[]): boolean =>
  describersOf(nodes).some(({ source }) => source["readOnly"] === true);

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  return isPlain(value) ? Object.fromEntries(Object.entries(value).map(([key, own]) => [key, copyOf(own)])) : value;
}

/** A `default` that is valid. Generators also write ones that are not, such as `""` for a number. */
export function defaultOf(nodes: readonly Node[]): { value: unknown; coversNull: boolean } | undefined {
  const source = describersOf(nodes).find((part) => part.source["default"] !== undefined)?.source;
  const value = source?.["default"];
  if (!source || !(typeOf(value) & typesOfAll(nodes))) return undefined;
  const coversNull = source["x-null"] === "default";
  try {
    if (!coversNull && !nodes.every((node) => allows(node, value))) return undefined;
    const json = copyOf(value);
    return { value: json === value ? json : Object.assign(() => copyOf(json), { json }), coversNull };
  } catch {
    // It holds itself, or one of the app's constraints needs a context to judge it.
    return undefined;
  }
}
