import { alwaysRequires } from "../../engine/always.js";
import { Definition, definitionOf, resolved, type Shape } from "../../engine/definition.js";
import { jsonDetails } from "../../engine/json.js";
import { deepEqual } from "../../engine/deep-equal.js";
import type { AnySchema } from "../../engine/types.js";
import { setProperty } from "../../engine/values.js";
import { BLANK, kindKeywords, type Described, type Keywords } from "./vocabulary.js";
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

class Writer {
  readonly definitions: Keywords = {};
  readonly #isOutput: boolean;
  readonly #prefix: string;
  /** A wrapper copies its schema but for `parse`, which therefore tells a recursive schema when it comes again. */
  readonly #names = new Map<unknown, string>();
  readonly #open = new Set<unknown>();

  constructor(isOutput: boolean, prefix: string) {
    this.#isOutput = isOutput;
    this.#prefix = prefix;
  }

  /** The schema with its wrappers. */
  write(given: Definition): Keywords {
    const schema = resolved(given);
    if (this.#isOutput && schema.transforms) {
      throw new TypeError("JSON Schema cannot describe the output of a transform(). Ask for its input.");
    }
    let json = this.#shared(schema, !!given.resolve);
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
        ? { ...json, type: [json["type"], "null"] }
        : { anyOf: [json, { type: "null" }, ...(refusesBlank ? [{ type: "string", pattern: BLANK }] : [])] }),
      ...(hasDefault && { default: defaultValue, ...(!isNullable && { "x-null": "default" }) }),
    };
  }

  #shared(schema: Definition, isLazy: boolean): Keywords {
    const { parse } = schema;
    if (!schema.children) return this.#body(schema);
    if (this.#open.size > MAX_DEPTH || this.#names.size > MAX_DEFINITIONS) {
      throw new RangeError("toJsonSchema(): lazy() makes a new schema each time. Let it return one that exists.");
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
    return { $ref: `#/${this.#prefix}/${this.#names.get(parse)}` };
  }

  #body(schema: Definition): Keywords {
    const { kind, shape, branches, tag, item, key, options } = schema;
    const { keywords } = schema as Described;
    if (schema.isWhole && !keywords) {
      throw new TypeError("toJsonSchema() cannot look into a fromStandardSchema(). Use its own library's converter.");
    }
    if (schema.isWhole) return {};
    if (branches) {
      const oneOf = [...branches].map(([name, branch]) => {
        const json = this.#body(branch);
        setProperty(json["properties"] as Keywords, tag!, { type: typeof name, const: name });
        return json;
      });
      return { type: "object", oneOf, discriminator: { propertyName: tag } };
    }
    const json: Keywords = { ...keywords };
    if (keywords === null) append(json, "x-constraints", { id: "JsonSchema", details: {} });
    if (options) Object.assign(json, optionKeywords(options));
    else if (JSON_TYPES.test(kind) || kind === "record") json["type"] = kind === "record" ? "object" : kind;
    else if (kind === "plainDate") Object.assign(json, { type: "string", format: "date" });
    else if (kind !== "unknown" && !keywords) {
      Object.assign(json, kindKeywords(kind));
      append(json, "x-constraints", { id: "Type", details: { expected: kind } });
    }
    if (shape) this.#properties(shape, json);
    if (key) Object.assign(json, { propertyNames: this.write(key), additionalProperties: this.write(item!) });
    else if (item) json["items"] = this.write(item);
    writeConstraints(schema, json, this.#isOutput);
    return json;
  }

  #properties(shape: Shape, json: Keywords): void {
    const fieldsOf = (keys: string[]): Keywords => {
      const required = keys.filter((key) => this.#isRequired(resolved(shape.get(key)!)));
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

  #isRequired({ fallback, isOptional, defaultValue, takesMissing, constraints }: Definition): boolean {
    if (fallback) return this.#isOutput && (!isOptional || defaultValue !== undefined);
    return !takesMissing || constraints.some(alwaysRequires);
  }
}

function convert(schema: Definition, isOutput: boolean, target: string): JsonSchema {
  if (target !== "draft-2020-12" && target !== "draft-07") {
    throw new RangeError(`The JSON Schema target "${target}" is not supported. Use "draft-2020-12" or "draft-07".`);
  }
  const isOld = target === "draft-07";
  const prefix = isOld ? "definitions" : "$defs";
  const writer = new Writer(isOutput, prefix);
  const root = writer.write(schema);
  // The round trip makes defaults and details plain JSON, and shares nothing with the schema.
  return jsonDetails({
    $schema: isOld ? "http://json-schema.org/draft-07/schema#" : "https://json-schema.org/draft/2020-12/schema",
    ...(isOld && root["$ref"] ? { allOf: [root] } : root),
    ...(Object.keys(writer.definitions).length > 0 && { [prefix]: writer.definitions }),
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
