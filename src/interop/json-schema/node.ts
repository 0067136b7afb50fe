import type { ConstraintDefinition } from "../../engine/constraint.js";
import { deepEqual } from "../../engine/deep-equal.js";
import { isRecord, type PlainObject } from "../../engine/values.js";
import type { Format } from "./formats.js";

/** Thrown for a document that is malformed, or that says something which cannot be honoured. */
export class JsonSchemaError extends Error {
  override readonly name = "JsonSchemaError";
  /** Where in the document, as in `#/properties/age/minimum`. */
  readonly pointer: string;

  constructor(pointer: string, cause: string) {
    super(`JSON Schema at ${pointer}: ${cause}`);
    this.pointer = pointer;
  }
}

// A set of types is a sum of these bits.
export const NULL = 1;
export const BOOLEAN = 2;
export const INTEGER = 4;
export const FRACTION = 8;
export const NUMBER = 12;
export const STRING = 16;
export const ARRAY = 32;
export const OBJECT = 64;
/** What JSON does not have, such as a `Date`. */
export const OTHER = 128;
export const ANY = 255;

export function typeOf(value: unknown): number {
  if (value == null) return NULL;
  if (typeof value === "string") return STRING;
  if (typeof value === "boolean") return BOOLEAN;
  if (Number.isFinite(value)) return Number.isInteger(value) ? INTEGER : FRACTION;
  return Array.isArray(value) ? ARRAY : isRecord(value) ? OBJECT : OTHER;
}

/** How the property `tag` picks an object's branch. */
export interface Cases {
  readonly tag: string;
  readonly branches: ReadonlyMap<unknown, Node>;
  /** Set if a `discriminator` says so: the schemas that are one of the branches already. */
  readonly heirs?: Set<Node>;
  /** The branches extend the schema that has the union. */
  readonly isInherited?: boolean;
}

/** An `anyOf` or `oneOf`. With a `discriminator`, `branches` holds only those that are no objects. */
export interface Union {
  readonly keyword: "anyOf" | "oneOf";
  branches: Node[];
  cases?: Cases;
}

/** One schema of a document, checked and with its references followed. */
export class Node {
  types = ANY;
  /** OpenAPI 3.0's way to allow `null`, whatever else the schema says. */
  isNullable = false;
  /** From `enum` and `const`. */
  values: unknown[] | undefined;
  format: Format | undefined;
  /** One of our kinds that JSON Schema has no type for. */
  kind: string | undefined;
  /** Keywords that are constraints, each with the types that it judges. */
  readonly checks: [types: number, constraint: ConstraintDefinition][] = [];
  /** From `x-constraints`. */
  readonly extensions: ConstraintDefinition[] = [];

  readonly properties: Map<string, Node> = new Map();
  required: string[] = [];
  readonly patternProperties: [RegExp, Node][] = [];
  additionalProperties: Node | undefined;
  unevaluatedProperties: Node | undefined;
  /** In a request: the properties that are `readOnly`. */
  readonly leftOut: Set<string> = new Set();
  propertyNames: Node | undefined;
  /** What applies while a key is present. */
  readonly dependents: [key: string, Node][] = [];

  prefixItems: Node[] = [];
  items: Node | undefined;
  unevaluatedItems: Node | undefined;
  contains: { node: Node; min: number; max: number } | undefined;

  /** The target of `$ref`, which is among `allOf` too. */
  target: Node | undefined;
  readonly allOf: Node[] = [];
  readonly unions: Union[] = [];
  discriminator: { tag: string; mapping: Map<string, Node>; children: Node[] } | undefined;
  not: Node | undefined;
  condition: { test: Node; met: Node | undefined; unmet: Node | undefined } | undefined;

  readonly place: string;
  readonly source: PlainObject;
  /** Remembered by `typesOf`. */
  possibleTypes: number | undefined;

  constructor(place: string, source: PlainObject = {}) {
    this.place = place;
    this.source = source;
  }
}

/** These schemas and all that they include through `allOf` and `$ref`, each once. */
export function flatten(nodes: Iterable<Node>, skips?: (node: Node) => boolean): Set<Node> {
  const parts = new Set<Node>();
  const stack = [...nodes].reverse();
  for (let node; (node = stack.pop());) {
    if (parts.has(node) || skips?.(node)) continue;
    parts.add(node);
    for (let index = node.allOf.length; index--;) stack.push(node.allOf[index]!);
  }
  return parts;
}

/** Whether these parts already are one branch of the union, as a subclass is of its parent's. */
export const isDecided = ({ cases }: Union, parts: ReadonlySet<Node>): boolean =>
  !!cases?.heirs && [...parts].some((part) => cases.heirs!.has(part));

/** The types that a valid value may have. */
export function typesOf(node: Node): number {
  if (node.possibleTypes !== undefined) return node.possibleTypes;
  let { types } = node;
  if (node.values) types &= node.values.reduce<number>((all, value) => all | typeOf(value), 0);
  for (const part of node.allOf) types &= typesOf(part);
  for (const { branches, cases } of node.unions) {
    types &= branches.reduce((all, branch) => all | typesOf(branch), cases?.heirs ? OBJECT : 0);
  }
  return (node.possibleTypes = node.isNullable ? types | NULL : types);
}

export const typesOfAll = (nodes: readonly Node[]): number => nodes.reduce((all, node) => all & typesOf(node), ANY);

export const isLeftOut = (parts: Iterable<Node>, key: string): boolean =>
  [...parts].some(({ leftOut }) => leftOut.has(key));

/** The values that are in both lists, where `undefined` stands for all values. */
export function common(first: unknown[] | undefined, second: unknown[] | undefined): unknown[] | undefined {
  if (!first || !second) return first ?? second;
  const known = new Set(second);
  return first.filter(
    (own) => known.has(own) || (typeof own === "object" && second.some((other) => deepEqual(own, other))),
  );
}

/** All values that could be valid, if the schemas list them. `seen` ends loops. */
export function valuesOf(
  nodes: Iterable<Node>,
  seen: Map<Union, unknown[] | undefined> = new Map(),
): unknown[] | undefined {
  let values: unknown[] | undefined;
  for (const part of flatten(nodes)) {
    values = common(values, part.types === NULL ? [null] : part.values);
    for (const union of part.unions) {
      if (!seen.has(union) && !union.cases && seen.size < 200) {
        seen.set(union, undefined);
        const lists = union.branches.map((branch) => valuesOf([branch], seen));
        if (lists.every(Boolean)) seen.set(union, [...new Set(lists.flat())]);
      }
      values = common(values, seen.get(union));
    }
  }
  return values;
}

/** Whether it speaks of keys that it does not name. */
export const isOpen = (part: Node): boolean => !!part.additionalProperties || !!part.patternProperties.length;

/** The schemas that one object schema applies to the value under a key. */
export function nodesAt({ properties, patternProperties, additionalProperties }: Node, key: string): Node[] {
  const nodes = patternProperties.filter(([regexp]) => regexp.test(key)).map(([, node]) => node);
  const own = properties.get(key);
  if (own) nodes.unshift(own);
  return nodes.length || !additionalProperties ? nodes : [additionalProperties];
}

/** The schemas that apply to the same value as this one. */
export function inPlace(node: Node): Node[] {
  const { allOf, unions, not, condition, dependents } = node;
  const branches = unions.flatMap(({ branches, cases }) => [...branches, ...(cases?.branches.values() ?? [])]);
  const conditional = [not, condition?.test, condition?.met, condition?.unmet, ...dependents.map(([, own]) => own)];
  return [...allOf, ...branches, ...conditional.filter((own) => !!own)];
}

export const anyOf = (place: string, branches: Node[]): Node =>
  branches.length === 1 ? branches[0]! : Object.assign(new Node(place), { unions: [{ keyword: "anyOf", branches }] });
