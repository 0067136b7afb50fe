import type { Meta } from "../../engine/types.js";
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
export function defaultOf(nodes: readonly Node[]): { value: unknown; json: unknown; coversNull: boolean } | undefined {
  const source = describersOf(nodes).find((part) => part.source["default"] !== undefined)?.source;
  const value = source?.["default"];
  if (!source || !(typeOf(value) & typesOfAll(nodes))) return undefined;
  const coversNull = source["x-null"] === "default";
  try {
    if (!coversNull && !nodes.every((node) => allows(node, value))) return undefined;
    const json = copyOf(value);
    return { value: json === value ? json : Object.assign(() => copyOf(json), { json }), json, coversNull };
  } catch {
    // It holds itself, or one of the app's constraints needs a context to judge it.
    return undefined;
  }
}

const isText = (value: unknown): value is string => typeof value === "string" && !!value.trim();

const lettersOf = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, "");

/** Generators title a shared schema with its class's name, which is no label for each field of that class. */
function labelOf({ source: { title }, place }: Node): string | undefined {
  const name = /^#\/(?:components\/schemas|\$defs|definitions)\/([^/]+)$/.exec(place)?.[1] ?? "";
  return isText(title) && lettersOf(title) !== lettersOf(name) ? title : undefined;
}

/** The labels of options: the titles of branches that are constants, or a list beside `enum`. */
function optionLabelsOf(parts: readonly Node[]): Meta["optionLabels"] {
  const labels = parts.flatMap(({ unions, source }): [unknown, unknown][] => {
    const [values, names] = [source["enum"], source["enumNames"] ?? source["x-enumNames"]];
    if (Array.isArray(values) && Array.isArray(names)) return values.map((value, index) => [value, names[index]]);
    const constants = unions.flatMap(({ branches }) => branches).filter((branch) => branch.values?.length === 1);
    return constants.map((branch) => [branch.values![0], branch.source["title"]]);
  });
  const given = labels.filter(([value, label]) => typeof value !== "object" && isText(label)).reverse();
  return given.length ? Object.fromEntries(given.map(([value, label]) => [String(value), label as string])) : undefined;
}

/** What the nearest schemas say of a value. An annotation of the wrong type is passed over. */
export function metaOf(nodes: readonly Node[], isField: boolean): Meta {
  const parts = describersOf(nodes);
  const first = (keyword: string, fits: (value: unknown) => boolean): unknown =>
    parts.map(({ source }) => source[keyword]).find(fits);
  const example = first("example", (value) => value !== undefined);
  const meta = {
    title: isField ? parts.map(labelOf).find(isText) : first("title", isText),
    description: first("description", isText),
    examples: first("examples", Array.isArray) ?? (example === undefined ? undefined : [example]),
    deprecated: first("deprecated", (value) => value === true),
    readOnly: first("readOnly", (value) => value === true),
    optionLabels: optionLabelsOf(parts),
  };
  const given = Object.entries(meta).filter(([, value]) => value !== undefined);
  return { ...(first("x-meta", isPlain) as Meta | undefined), ...Object.fromEntries(given) };
}

/** A variant's tag, whose options are labelled with the titles of their branches where those tell them apart. */
export function tagMetaOf(parts: readonly Node[], tag: string, branches: ReadonlyMap<unknown, Node>): Meta {
  const own = metaOf(
    parts.flatMap(({ properties }) => properties.get(tag) ?? []),
    true,
  );
  const labels = [...branches].map(
    ([name, branch]) => [String(name), labelOf(branch) ?? labelOf(branch.target ?? branch)] as const,
  );
  const isTelling = new Set(labels.map(([, label]) => label).filter(isText)).size === labels.length;
  return isTelling ? { optionLabels: Object.fromEntries(labels) as Record<string, string>, ...own } : own;
}
