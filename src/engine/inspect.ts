import { parsePath } from "../violation/path.js";
import type { ConstraintInfo } from "../violation/violation.js";
import { allConstraints, definitionOf, resolved, type Definition } from "./definition.js";
import { bodiesOf, nameOf, stepInto, unknownPath } from "./step.js";
import type { AnySchema, Meta } from "./types.js";
import { setProperty } from "./values.js";

/** What a schema is, as plain data. A key that does not apply is left out. */
export interface Inspection {
  /** The name of the kind, such as `"string"` or `"object"`. Wrappers have none of their own. */
  kind: string;
  /** A missing value is a violation. */
  isRequired: boolean;
  constraints: ConstraintInfo[];
  meta: Meta;
  default?: unknown;
  /** All values that it takes, where they can be listed. */
  options?: unknown[];
  /** An object's fields, or a variant's tag. */
  fields?: Record<string, Inspection>;
  /** The items of a list or set, or the values of a record or map. */
  item?: Inspection;
  /** The keys of a record or map. */
  key?: Inspection;
  /** A tuple's positions. */
  positions?: Inspection[];
  /** A union's options. */
  anyOf?: Inspection[];
  /** The key that tells a variant's branches apart. */
  tag?: string;
  branches?: Record<string, Inspection>;
  /** The siblings on which it depends, each with the value that it must have unless a predicate decides. */
  when?: { field: string; value?: unknown }[];
  unknownKeys?: "reject" | "keep";
  isNullable?: true;
  isSecret?: true;
  isComputed?: true;
  /** What is below it is left out, since the schema recurs here or is very large. Inspect its path for more. */
  hasMore?: true;
}

// Shared and recursive parts can make the tree of a small schema endless.
const MAX_CONTAINERS = 2000;
const MAX_LEVELS = 32;

function describing(given: Definition): Definition {
  const schema = resolved(given);
  const inner = schema.preprocessed ?? schema.described;
  return inner ? describing(inner) : schema;
}

/** All but what is below it. Wrappers around a whole schema have changed it, and not what describes it. */
function ownFacts(given: Definition): Inspection {
  const outer = resolved(given);
  const schema = describing(outer);
  const { fallback, isNullable, defaultValue } = outer.fallback ? outer : schema;
  const { conditions, computation } = given;
  const { kind, options, tag, unknownKeys } = schema;
  const listed = allConstraints(schema.branches?.values().next().value ?? schema).filter(
    (own) =>
      own.wording && [...(schema.branches?.values() ?? [])].every((branch) => allConstraints(branch).includes(own)),
  );
  const facts = {
    kind,
    isRequired: !fallback && !schema.takesMissing && !computation,
    constraints: listed.map(({ info }) => ({ id: info.id, details: { ...info.details } })),
    meta: { ...schema.meta, ...outer.meta },
    default: typeof defaultValue === "function" ? (defaultValue as () => unknown)() : defaultValue,
    options: options && [...options],
    tag,
    when: conditions?.map(({ sibling: field, expected: value }) =>
      typeof value === "function" ? { field } : { field, value },
    ),
    unknownKeys,
    isNullable: isNullable || undefined,
    isSecret: schema.isSecret || undefined,
    isComputed: computation && true,
  };
  return Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact !== undefined)) as unknown as Inspection;
}

function addChildren(facts: Inspection, schema: Definition, below: (child: Definition) => Inspection): void {
  const { anyOf, positions, shape, branches, item, key } = schema;
  const byName = (schemas: ReadonlyMap<unknown, Definition>): Record<string, Inspection> => {
    const all: Record<string, Inspection> = {};
    for (const [name, child] of schemas) setProperty(all, String(name), below(child));
    return all;
  };
  if (anyOf) facts.anyOf = anyOf.map(below);
  else if (positions) facts.positions = positions.map(below);
  else {
    if (shape) facts.fields = byName(shape);
    if (branches) facts.branches = byName(branches);
    if (key) facts.key = below(key);
    if (item) facts.item = below(item);
  }
}

/** Level by level, so that what is left out of a large schema is its deepest part. */
function treeOf(root: Definition): Inspection {
  const queue: [facts: Inspection, schema: Definition, ancestors: unknown[]][] = [];
  const add = (given: Definition, ancestors: unknown[]): Inspection => {
    const facts = ownFacts(given);
    const schema = describing(given);
    // Wrappers copy a schema, but share what is below it.
    const content = schema.anyOf ?? schema.shape ?? schema.item;
    if (!content) return facts;
    const identity = schema.branches ?? content;
    if (ancestors.includes(identity) || ancestors.length > MAX_LEVELS || queue.length > MAX_CONTAINERS)
      facts.hasMore = true;
    else queue.push([facts, schema, [...ancestors, identity]]);
    return facts;
  };
  const tree = add(root, []);
  for (const [facts, schema, ancestors] of queue) addChildren(facts, schema, (child) => add(child, ancestors));
  return tree;
}

function schemaAt(root: Definition, path: string): Definition {
  let found = root;
  let schemas = [describing(root)];
  for (const segment of parsePath(path.replaceAll("[]", "[0]"))) {
    const parents = schemas.flatMap((own) => (own.anyOf && !(own.shape ?? own.item) ? own.anyOf.map(describing) : own));
    const step = stepInto(parents, segment);
    if (!step) throw unknownPath(path, parents, segment);
    // The property as it was declared, with the conditions that resolving it would lose.
    const declared = [...parents, ...bodiesOf(parents)].map(({ shape }) => shape?.get(nameOf(segment)));
    found = declared.find((own) => own) ?? step[1][0]!;
    schemas = step[1].map(describing);
  }
  return found;
}

/**
 * Says what a schema, or the part of it at a path, is. Any index, or `[]`, stands for the items of a list.
 * @example
 * inspect(order, "lines[].unit").options;
 */
export function inspect(schema: AnySchema, path = ""): Inspection {
  return treeOf(schemaAt(definitionOf(schema, "inspect(): the first argument"), path));
}
