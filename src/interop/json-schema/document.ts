import { getProperty, isRecord, type PlainObject } from "../../engine/values.js";
import { pointerTo } from "../../violation/json-pointer.js";
import { isReadOnly } from "./annotations.js";
import { readChecks } from "./checks.js";
import { readExtensions } from "./extensions.js";
import { Keys, type Reading } from "./keys.js";
import { ARRAY, BOOLEAN, common, INTEGER, JsonSchemaError, Node, NULL, NUMBER, OBJECT, STRING } from "./node.js";
import type { Located, References, Scope } from "./references.js";
import { simplifyUnevaluated } from "./unevaluated.js";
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

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === "string");

/** Reads the schemas that the root reaches, one after the other, so that no depth can use up the stack. */
class Reader {
  readonly #references: References;
  readonly #reading: Reading;
  readonly #bySource = new Map<Scope, Map<unknown, Node>>();
  readonly #found = new Map<Node, [Located, Scope]>();

  constructor(references: References, reading: Reading) {
    this.#references = references;
    this.#reading = reading;
  }

  readAll(start: Located): Node[] {
    this.#nodeAt(start, { anchors: new Map(), next: new Map() });
    for (const [node, [located, scope]] of this.#found) this.#read(node, located, scope);
    return [...this.#found.keys()];
  }

  #nodeAt(located: Located, outer: Scope): Node {
    const { source, place, resource } = located;
    if (typeof source !== "boolean" && !isRecord(source)) {
      throw new JsonSchemaError(place, "a schema must be an object, true or false.");
    }
    const scope = this.#references.enter(outer, resource);
    const nodes = this.#bySource.get(scope) ?? new Map<unknown, Node>();
    const known = nodes.get(source);
    if (known) return known;
    const node = new Node(place, isRecord(source) ? source : {});
    if (!source) node.types = 0;
    this.#bySource.set(scope, nodes.set(source, node));
    this.#found.set(node, [located, scope]);
    return node;
  }

  #read(node: Node, located: Located, scope: Scope): void {
    const [references, reading] = [this.#references, this.#reading];
    const keys = new Keys(readExtensions(node, reading), node.place, reading);
    const at = (source: unknown, ...path: (string | number)[]): Node =>
      this.#nodeAt(references.below(located, source, ...path), scope);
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
    node.unevaluatedProperties = one("unevaluatedProperties");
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
    // Beside no such list, it has no effect.
    keys.take("additionalItems");
    node.prefixItems = many(isOldTuple ? "items" : "prefixItems");
    node.items = one(isOldTuple ? "additionalItems" : "items");
    node.unevaluatedItems = one("unevaluatedItems");
    const [contained, min = 1, max = Infinity] = [
      one("contains"),
      keys.count("minContains"),
      keys.count("maxContains"),
    ];
    node.contains = contained && { node: contained, min, max };

    for (const keyword of ["$recursiveRef", "$dynamicRef", "$ref"]) {
      const ref = keys.text(keyword);
      if (ref === undefined) continue;
      const target =
        keyword === "$ref"
          ? references.follow(ref, located, keyword)
          : references.followDynamic(keyword, ref, located, scope);
      node.allOf.push((node.target = this.#nodeAt(target, scope)));
    }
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
    if (test) node.condition = { test, met, unmet };
    this.#readDiscriminator(node, keys, located, scope);
    keys.finish();
  }

  #readDiscriminator(node: Node, keys: Keys, located: Located, scope: Scope): void {
    const source = keys.read<PlainObject>("discriminator", "an object", isRecord);
    if (!source) return;
    const own = new Keys(source, pointerTo(node.place, "discriminator"), { ...this.#reading, ignored: [] });
    const tag = own.text("propertyName") ?? own.fail("propertyName", `a "discriminator" needs a "propertyName".`);
    const mapping = new Map<string, Node>();
    for (const [name, ref] of own.entries("mapping")) {
      // Pydantic maps a tag to a nested union by writing that out. The branches then name their own tags.
      if (typeof ref !== "string") continue;
      const pointer = /[#/]/.test(ref) ? ref : `#/components/schemas/${ref}`;
      const target = this.#references.follow(pointer, located, "discriminator", "mapping", name);
      mapping.set(name, this.#nodeAt(target, scope));
    }
    const children = node.unions.length ? [] : this.#descendantsOf(node.place, scope);
    node.discriminator = { tag, mapping, children };
  }

  /** The components that extend the one at this place, directly or not. */
  #descendantsOf(parent: string, scope: Scope): Node[] {
    const { root } = this.#references;
    const components = getProperty(getProperty(root.source, "components"), "schemas");
    const found = new Map<string, unknown>([[parent, undefined]]);
    for (const [place] of found) {
      for (const [name, source] of Object.entries(isRecord(components) ? components : {})) {
        const isChild = [getProperty(source, "allOf")].flat().some((part) => getProperty(part, "$ref") === place);
        if (isChild) found.set(pointerTo("#/components/schemas", name), source);
      }
    }
    return [...found]
      .slice(1)
      .map(([place, source]) => this.#nodeAt({ ...this.#references.below(root, source), place }, scope));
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
export function readDocument(references: References, start: Located, reading: Reading): Node {
  const nodes = new Reader(references, reading).readAll(start);
  declareCases(nodes, !!reading.request);
  refuseLoops(nodes);
  for (const node of nodes) inferCases(node);
  simplifyUnevaluated(nodes);
  for (const node of reading.request ? nodes : []) {
    for (const [key, own] of node.properties) if (isReadOnly([own])) node.leftOut.add(key);
  }
  return nodes[0]!;
}
