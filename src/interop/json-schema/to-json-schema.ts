import { alwaysBlocks, alwaysRequires } from "../../engine/always.js";
import { Definition, definitionOf, resolved, type Shape } from "../../engine/definition.js";
import { jsonDetails } from "../../engine/json.js";
import { deepEqual } from "../../engine/deep-equal.js";
import type { AnySchema, Meta } from "../../engine/types.js";
import { setProperty } from "../../engine/values.js";
import { misuse } from "../../violation/misuse.js";
import { BLANK, FIRST_MATCH, kindKeywords, type Described, type Keywords } from "./vocabulary.js";
import { testOf } from "./write-conditions.js";
import { append, writeConstraints } from "./write-constraints.js";

/** A JSON Schema document, as plain JSON. */
export type JsonSchema = Record<string, unknown>;

const MAX_DEPTH = 256;
const MAX_DEFINITIONS = 2000;

const JSON_TYPES = /^(string|number|integer|boolean|array|object)$/;

function optionKeywords(options: readonly unknown[]): Keywords {
  const types = new Set(options.map((option) => typeof option));
  return options.length ? { ...(types.size === 1 && { type: [...types][0] }), enum: options } : { not: {} };
}

function literalKeywords(value: unknown): Keywords {
  if (value === null) return { type: "null" };
  if (typeof value !== "bigint") return { type: typeof value, const: value };
  const entries = [
    { id: "Type", details: { expected: "bigint" } },
    { id: "EqualTo", details: { value } },
  ];
  return { "x-constraints": entries };
}

/** What has no keyword goes under `x-meta`. A `default` there is one that validation does not apply. */
function metaKeywords(meta: Meta = {}, mayBeAbsent = false): Keywords {
  const { title, description, examples, deprecated, readOnly, default: unapplied, ...others } = meta;
  const known = { title, description, examples, deprecated, readOnly, default: mayBeAbsent ? undefined : unapplied };
  const keywords = { ...known, "x-meta": Object.keys(others).length ? others : undefined };
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}

/** `preprocess` is described by the schema that it hands its result to. */
function described(given: Definition): Definition {
  const schema = resolved(given);
  return schema.preprocessed ? described(schema.preprocessed) : schema;
}

/** Whether each option is of another plain type, so that no order among them matters. */
function areDistinctScalars(options: readonly Keywords[]): boolean {
  const types = options.map(({ type }) => (type === "integer" ? "number" : type));
  return (
    new Set(types).size === types.length && types.every((type) => /^(string|number|boolean|null)$/.test(String(type)))
  );
}

class Writer {
  readonly definitions: Keywords = {};
  readonly #isOutput: boolean;
  readonly #isOld: boolean;
  /** A wrapper copies its schema but for `parse`, which therefore tells a recursive schema when it comes again. */
  readonly #names = new Map<unknown, string>();
  readonly #open = new Set<unknown>();

  constructor(isOutput: boolean, isOld: boolean) {
    this.#isOutput = isOutput;
    this.#isOld = isOld;
  }

  get prefix(): string {
    return this.#isOld ? "definitions" : "$defs";
  }

  /** The schema with its wrappers. */
  write(given: Definition): Keywords {
    const schema = described(given);
    const json = this.#withPresence(schema, !!given.resolve);
    return { ...metaKeywords(schema.meta, !!schema.fallback), ...json, ...(given.computation && { readOnly: true }) };
  }

  #withPresence(schema: Definition, isLazy: boolean): Keywords {
    if (this.#isOutput && schema.transforms) {
      throw misuse(
        "no-json-schema",
        process.env.NODE_ENV !== "production" &&
          "JSON Schema cannot describe the output of a transform(). Ask for its input.",
      );
    }
    let json = this.#shared(schema, isLazy);
    // A function that takes the scope can refuse a value, by code that cannot travel.
    if (schema.transforms?.some(({ length }) => length > 1)) {
      json = { allOf: [json], "x-constraints": [{ id: "Transform", details: {} }] };
    }
    if (!schema.fallback || (this.#isOutput && !schema.isNullable)) return json;
    const refusesBlank = schema.blankIsMissing && !this.#isOutput && !deepEqual(json, { type: "string" });
    const isSimple =
      !refusesBlank &&
      typeof json["type"] === "string" &&
      !["enum", "const", "allOf", "anyOf", "oneOf", "x-constraints"].some((key) => key in json);
    const { isNullable } = schema;
    // A document's list or object is copied for each use, by a function that knows it.
    const own = schema.defaultValue;
    const defaultValue = typeof own === "function" && "json" in own ? own.json : own;
    const hasDefault = defaultValue !== undefined && typeof defaultValue !== "function" && !schema.transforms;
    return {
      ...(isSimple
        ? { ...json, type: json["type"] === "null" ? "null" : [json["type"], "null"] }
        : { anyOf: [json, { type: "null" }, ...(refusesBlank ? [{ type: "string", pattern: BLANK }] : [])] }),
      ...(hasDefault && { default: defaultValue, ...(!isNullable && { "x-null": "default" }) }),
    };
  }

  #shared(schema: Definition, isLazy: boolean): Keywords {
    const { parse } = schema;
    if (!schema.children) return this.#body(schema);
    if (this.#open.size > MAX_DEPTH || this.#names.size > MAX_DEFINITIONS) {
      throw misuse(
        "no-json-schema",
        process.env.NODE_ENV !== "production" &&
          "toJsonSchema(): lazy() makes a new schema each time. Let it return one that exists.",
        RangeError,
      );
    }
    const isKnown = this.#names.has(parse);
    if (!isKnown && (isLazy || this.#open.has(parse))) this.#names.set(parse, `Schema${this.#names.size + 1}`);
    if (!isKnown && !this.#open.has(parse)) {
      this.#open.add(parse);
      const json = this.#body(schema);
      this.#open.delete(parse);
      if (!this.#names.has(parse)) return json;
      this.definitions[this.#names.get(parse)!] = json;
    }
    return { $ref: `#/${this.prefix}/${this.#names.get(parse)}` };
  }

  #body(schema: Definition): Keywords {
    const { kind, shape, branches, tag, item, key, options, anyOf, positions } = schema;
    const { keywords } = schema as Described;
    if (anyOf && kind === "union" && !keywords) return this.#union(schema, anyOf);
    if (schema.isWhole && !keywords) {
      throw misuse(
        "no-json-schema",
        process.env.NODE_ENV !== "production" &&
          "toJsonSchema() cannot look into a fromStandardSchema(). Use its own library's converter.",
      );
    }
    if (schema.isWhole) return {};
    if (branches) {
      const oneOf = [...branches].map(([name, branch]) => {
        const json = this.#body(branch);
        setProperty(json["properties"] as Keywords, tag!, { type: typeof name, const: name });
        return { ...metaKeywords(branch.meta), ...json };
      });
      return { type: "object", oneOf, discriminator: { propertyName: tag } };
    }
    const json: Keywords = { ...keywords };
    if (keywords === null) append(json, "x-constraints", { id: "JsonSchema", details: {} });
    if (kind === "literal") Object.assign(json, literalKeywords(options![0]));
    else if (positions) Object.assign(json, this.#tuple(positions));
    else if (options) Object.assign(json, optionKeywords(options));
    else if (JSON_TYPES.test(kind) || kind === "record") json["type"] = kind === "record" ? "object" : kind;
    else if (kind === "plainDate") Object.assign(json, { type: "string", format: "date" });
    else if (kind !== "unknown" && !keywords) {
      Object.assign(json, kindKeywords(kind));
      append(json, "x-constraints", { id: "Type", details: { expected: kind } });
    }
    if (shape && !positions) this.#properties(shape, json);
    if (schema.unknownKeys) this.#unknownKeys(schema, json);
    if (key) Object.assign(json, { propertyNames: this.write(key), additionalProperties: this.write(item!) });
    else if (item) json["items"] = this.write(item);
    writeConstraints(schema, json, this.#isOutput);
    return json;
  }

  #union(schema: Definition, options: readonly Definition[]): Keywords {
    const anyOf = options.map((option) => this.write(option));
    const json: Keywords = { anyOf, ...(!areDistinctScalars(anyOf) && { [FIRST_MATCH]: true }) };
    writeConstraints(schema, json, this.#isOutput);
    return json;
  }

  #tuple(positions: readonly Definition[]): Keywords {
    const items = positions.map((position) => this.write(position));
    const minItems = positions.map((position) => this.#isRequired(position)).lastIndexOf(true) + 1;
    // An empty list of schemas is no valid keyword.
    if (!items.length) return { type: "array", maxItems: 0 };
    const closed = this.#isOld ? { items, additionalItems: false } : { prefixItems: items, items: false };
    return { type: "array", ...closed, ...(minItems > 0 && { minItems }) };
  }

  #unknownKeys({ unknownKeys, shape, constraints }: Definition, json: Keywords): void {
    const marker = constraints.findLast(({ name }) => name === "UnknownKeys");
    if (unknownKeys === "reject" && marker && !alwaysBlocks(marker)) return;
    json["additionalProperties"] = unknownKeys === "keep";
    // `additionalProperties` does not see what a `then` declares.
    for (const [key, { conditions }] of shape!) if (conditions) setProperty(json["properties"] as Keywords, key, true);
  }

  #properties(shape: Shape, json: Keywords): void {
    const fieldsOf = (keys: string[]): Keywords => {
      const required = keys.filter((key) => this.#isRequired(shape.get(key)!));
      const properties = Object.fromEntries(keys.map((key) => [key, this.write(shape.get(key)!)]));
      return { properties, ...(required.length > 0 && { required }) };
    };
    const keys = [...shape.keys()];
    Object.assign(json, fieldsOf(keys.filter((key) => !shape.get(key)!.conditions)));
    for (const key of keys.filter((own) => shape.get(own)!.conditions)) {
      const test = testOf(key, shape);
      // oxlint-disable-next-line unicorn/no-thenable -- JSON Schema's keyword
      if (test) append(json, "allOf", { if: test, then: fieldsOf([key]) });
      else append(json, "x-constraints", { id: "When", details: { property: key } });
    }
  }

  #isRequired(given: Definition): boolean {
    const { fallback, isOptional, defaultValue, takesMissing, constraints, anyOf } = described(given);
    if (given.computation && !this.#isOutput) return false;
    if (fallback) return this.#isOutput && (!isOptional || defaultValue !== undefined);
    return !takesMissing || constraints.some(alwaysRequires) || !!anyOf?.every((option) => this.#isRequired(option));
  }
}

function convert(schema: Definition, isOutput: boolean, target: string): JsonSchema {
  if (target !== "draft-2020-12" && target !== "draft-07") {
    throw misuse(
      "no-json-schema",
      process.env.NODE_ENV !== "production" &&
        `The JSON Schema target "${target}" is not supported. Use "draft-2020-12" or "draft-07".`,
      RangeError,
    );
  }
  const isOld = target === "draft-07";
  const writer = new Writer(isOutput, isOld);
  const root = writer.write(schema);
  // The round trip makes defaults and details plain JSON, and shares nothing with the schema.
  return jsonDetails({
    $schema: isOld ? "http://json-schema.org/draft-07/schema#" : "https://json-schema.org/draft/2020-12/schema",
    ...(isOld && root["$ref"] ? { allOf: [root] } : root),
    ...(Object.keys(writer.definitions).length > 0 && { [writer.prefix]: writer.definitions }),
  });
}

/**
 * Describes a schema's input as JSON Schema, draft 2020-12. It never refuses a value that the schema takes; what
 * its keywords cannot say is listed under `x-constraints`, which `fromJsonSchema` reads.
 */
export function toJsonSchema(schema: AnySchema): JsonSchema {
  return convert(definitionOf(schema, "toJsonSchema(): the argument"), false, "draft-2020-12");
}

type Converter = (options: { readonly target: string }) => JsonSchema;

/** The same schema, which is also a Standard JSON Schema, for tools that make OpenAPI documents or prompts of one. */
export function withJsonSchema<S extends AnySchema>(
  schema: S,
): S & { readonly "~standard": { readonly jsonSchema: { readonly input: Converter; readonly output: Converter } } } {
  const definition = definitionOf(schema, "withJsonSchema(): the argument");
  const jsonSchema: Record<string, Converter> = {
    input: ({ target }) => convert(definition, false, target),
    output: ({ target }) => convert(definition, true, target),
  };
  // Not enumerable, so that a wrapper, which copies the schema, does not describe itself as this one.
  const value = { ...definition["~standard"], jsonSchema };
  return Object.defineProperty(new Definition(definition), "~standard", { value }) as never;
}
