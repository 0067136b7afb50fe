import { getProperty, isRecord, type PlainObject } from "../../engine/values.js";
import { pointerTo, readPointer } from "../../violation/json-pointer.js";
import type { Registry } from "../registry/registry.js";
import { readChecks } from "./checks.js";
import { readExtensions } from "./extensions.js";
import { Keys } from "./keys.js";
import { ARRAY, BOOLEAN, common, INTEGER, JsonSchemaError, Node, NULL, NUMBER, OBJECT, STRING } from "./node.js";
import { declareCases, inferCases, refuseLoops } from "./unions.js";

const TYPES: Readonly<Record<string, number>> = {
  null: NULL,
  boolean: BOOLEAN,
  integer: INTEGER,
  number: NUMBER,
  string: STRING,
  array: ARRAY,
  object: OBJECT,
};

/** A schema that `#` refers to: the document, or a part of it with an `$id`. */
interface Resource {
  readonly source: unknown;
  readonly place: string;
}

const isResource = (source: unknown): boolean => {
  const id = getProperty(source, "$id");
  return typeof id === "string" && /^[^#]/.test(id);
};

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === "string");

/** Reads the schemas that the root reaches, one after the other, so that no depth can use up the stack. */
class Reader {
  readonly #root: Resource;
  readonly #registry: Pick<Registry, "create">;
  readonly #ignored: readonly string[];
  readonly #bySource = new Map<unknown, Node>();
  readonly #found = new Map<Node, Resource>();

  constructor(document: unknown, registry: Pick<Registry, "create">, ignored: readonly string[]) {
    this.#root = { source: document, place: "#" };
    this.#registry = registry;
    this.#ignored = ignored;
  }

  readAll(): Node[] {
    this.#nodeAt(this.#root.source, "#", this.#root);
    for (const [node, resource] of this.#found) this.#read(node, resource);
    return [...this.#found.keys()];
  }

  #nodeAt(source: unknown, place: string, resource: Resource): Node {
    if (typeof source !== "boolean" && !isRecord(source)) {
      throw new JsonSchemaError(place, "a schema must be an object, true or false.");
    }
    const known = this.#bySource.get(source);
    if (known) return known;
    const node = new Node(place, isRecord(source) ? source : {});
    if (!source) node.types = 0;
    this.#bySource.set(source, node);
    this.#found.set(node, isResource(source) ? { source, place } : resource);
    return node;
  }

  #follow(ref: string, from: string, own: Resource): Node {
    const [address, fragment = ""] = ref.split(/#(.*)/s);
    let resource = address ? [own, this.#root].find(({ source }) => getProperty(source, "$id") === address) : own;
    if (!resource || /^[^/]/.test(fragment)) {
      const advice = `Only pointers into this document, such as "#/$defs/Name", are followed; nothing is fetched.`;
      throw new JsonSchemaError(from, `the "$ref" "${ref}" cannot be followed. ${advice}`);
    }
    let { source, place } = resource;
    for (const key of readPointer(`#${fragment}`)) {
      if (typeof source !== "object" || !source || !Object.hasOwn(source, key)) {
        throw new JsonSchemaError(from, `the "$ref" "${ref}" leads nowhere: ${place} has no "${key}".`);
      }
      source = (source as PlainObject)[key];
      place = pointerTo(place, key);
      if (isResource(source)) resource = { source, place };
    }
    return this.#nodeAt(source, place, resource);
  }

  #read(node: Node, resource: Resource): void {
    const keys = new Keys(readExtensions(node, this.#registry, this.#ignored), node.place, this.#ignored);
    const at = (source: unknown, ...path: (string | number)[]): Node =>
      this.#nodeAt(source, pointerTo(node.place, ...path), resource);
    const one = (keyword: string): Node | undefined => {
      const source = keys.take(keyword);
      return source === undefined ? undefined : at(source, keyword);
    };
    const many = (keyword: string): Node[] => {
      const list = keys.list(keyword);
      if (list && !list.length && keyword.endsWith("Of")) keys.fail(keyword, `"${keyword}" must not be empty.`);
      return Array.from(list ?? [], (source, index) => at(source, keyword, index));
    };

    readType(node, keys);
    readChecks(node, keys);

    for (const [key, source] of keys.entries("properties")) node.properties.set(key, at(source, "properties", key));
    for (const [pattern, source] of keys.entries("patternProperties")) {
      node.patternProperties.push([
        keys.regexp(pattern, "patternProperties"),
        at(source, "patternProperties", pattern),
      ]);
    }
    // NestJS writes `required: true` on the properties of an inline object, as draft 3 did.
    const names =
      typeof keys.take("required") === "boolean" ? [] : keys.read<string[]>("required", "a list of names", isNames);
    const marked = [...node.properties].filter(([, { source }]) => source["required"] === true).map(([key]) => key);
    node.required = [...(names ?? []), ...marked];
    node.additionalProperties = one("additionalProperties");
    node.propertyNames = one("propertyNames");
    for (const keyword of ["dependentRequired", "dependentSchemas", "dependencies"]) {
      for (const [key, source] of keys.entries(keyword)) {
        const listsNames = keyword !== "dependentSchemas" && isNames(source);
        if (keyword === "dependentRequired" && !listsNames) keys.fail(keyword, `"${key}" must have a list of names.`);
        node.dependents.push([key, at(listsNames ? { required: source } : source, keyword, key)]);
      }
    }

    // Before 2020-12 a tuple was a list under `items`.
    const isOldTuple = Array.isArray(keys.take("items"));
    node.prefixItems = many(isOldTuple ? "items" : "prefixItems");
    node.items = one(isOldTuple ? "additionalItems" : "items");
    const [contained, min = 1, max = Infinity] = [
      one("contains"),
      keys.count("minContains"),
      keys.count("maxContains"),
    ];
    node.contains = contained && { node: contained, min, max };

    const ref = keys.text("$ref");
    if (ref !== undefined) node.allOf.push((node.target = this.#follow(ref, pointerTo(node.place, "$ref"), resource)));
    for (const part of many("allOf")) {
      node.allOf.push(part);
      // NestJS has written `allOf: [{ $ref }, { nullable: true }]`.
      const { nullable, type, $ref, allOf } = part.source;
      if (nullable === true && !type && !$ref && !allOf) node.isNullable = true;
    }
    for (const keyword of ["anyOf", "oneOf"] as const) {
      const branches = many(keyword);
      if (branches.length) node.unions.push({ keyword, branches });
    }
    node.not = one("not");
    const [test, met, unmet] = [one("if"), one("then"), one("else")];
    if (test && (met || unmet)) node.condition = { test, met, unmet };
    this.#readDiscriminator(node, keys, resource);
    keys.finish();
  }

  #readDiscriminator(node: Node, keys: Keys, resource: Resource): void {
    const source = keys.read<PlainObject>("discriminator", "an object", isRecord);
    if (!source) return;
    const own = new Keys(source, pointerTo(node.place, "discriminator"), []);
    const tag = own.text("propertyName") ?? own.fail("propertyName", `a "discriminator" needs a "propertyName".`);
    const mapping = new Map<string, Node>();
    for (const [name, ref] of own.entries("mapping")) {
      // Pydantic maps a tag to a nested union by writing that out. The branches then name their own tags.
      if (typeof ref !== "string") continue;
      const pointer = /[#/]/.test(ref) ? ref : `#/components/schemas/${ref}`;
      mapping.set(name, this.#follow(pointer, pointerTo(own.place, "mapping", name), resource));
    }
    const children = node.unions.length ? [] : this.#descendantsOf(node.place);
    node.discriminator = { tag, mapping, children };
  }

  /** The components that extend the one at this place, directly or not. */
  #descendantsOf(parent: string): Node[] {
    const components = getProperty(getProperty(this.#root.source, "components"), "schemas");
    const found = new Map<string, unknown>([[parent, undefined]]);
    for (const [place] of found) {
      for (const [name, source] of Object.entries(isRecord(components) ? components : {})) {
        const isChild = [getProperty(source, "allOf")].flat().some((part) => getProperty(part, "$ref") === place);
        if (isChild) found.set(pointerTo("#/components/schemas", name), source);
      }
    }
    return [...found].slice(1).map(([place, source]) => this.#nodeAt(source, place, this.#root));
  }
}

function readType(node: Node, keys: Keys): void {
  const type = keys.take("type");
  if (type !== undefined) {
    const bits = [type].flat().map((name) => (typeof name === "string" ? getProperty(TYPES, name) : undefined));
    if (!bits.length || !bits.every(Boolean))
      keys.fail("type", `"type" must be among ${Object.keys(TYPES).join(", ")}.`);
    node.types &= bits.reduce<number>((all, bit) => all | (bit as number), 0);
  }
  node.isNullable = !!(keys.flag("nullable") ?? keys.flag("x-nullable"));
  const constant = keys.take("const");
  node.values = common(keys.list("enum"), constant === undefined ? undefined : [constant]);
}

/** Checks a whole document, so that nothing made from its root can fail later. */
export function readDocument(document: unknown, registry: Pick<Registry, "create">, ignored: readonly string[]): Node {
  const nodes = new Reader(document, registry, ignored).readAll();
  declareCases(nodes);
  refuseLoops(nodes);
  for (const node of nodes) inferCases(node);
  return nodes[0]!;
}
