import { loadedConstraints } from "../../constraints/loaded.js";
import { typed } from "../../engine/definition.js";
import type { Schema } from "../../engine/types.js";
import { getProperty } from "../../engine/values.js";
import { misuse } from "../../violation/misuse.js";
import type { Offsets } from "../rfc3339.js";
import { commonConstraints } from "../registry/common.js";
import { createRegistry, type Registry } from "../registry/registry.js";
import { SchemaBuilder } from "./build.js";
import { readDocument } from "./document.js";
import type { Reading } from "./keys.js";
import { JsonSchemaError } from "./node.js";
import { References, type Located } from "./references.js";

/** The options of `fromJsonSchema`. */
export interface FromJsonSchemaOptions {
  /** Builds the entries of `x-constraints`. The built-in ids are known without it. */
  registry?: Registry | undefined;
  /** Take empty and all-space text as a value, as JSON Schema does, and not as missing. */
  allowBlank?: boolean | undefined;
  /** Judge JSON to the letter, for data that no form made: blank text is a value, and `null` is no absent key. */
  exact?: boolean | undefined;
  /** Whether an absent property takes its `default`. It does, except in the body of a PATCH. */
  defaults?: boolean | undefined;
  /**
   * Whether a `time` or `date-time` has an offset. It is `"required"` where the document has a `$schema`, and else
   * `"optional"`. With `"omitted"`, what people type is sent with none too.
   */
  timeOffsets?: "required" | "optional" | "omitted" | undefined;
  /** Keywords, formats and constraint ids to leave unchecked, where they would throw or warn. */
  ignore?: readonly string[] | undefined;
}

const isOpenApi = (json: unknown): boolean =>
  ["openapi", "swagger", "components"].some((key) => getProperty(json, key) !== undefined);

function offsetsOf(document: unknown, { exact, timeOffsets }: FromJsonSchemaOptions): Offsets {
  // Pydantic and Django name no dialect, and write times with no offset under the formats that demand one.
  const offsets = timeOffsets ?? (exact || getProperty(document, "$schema") ? "required" : "optional");
  if (/^(required|optional|omitted)$/.test(offsets)) return offsets;
  throw misuse(
    "argument:fromJsonSchema",
    process.env.NODE_ENV !== "production" &&
      `The option "timeOffsets" must be "required", "optional" or "omitted", not "${offsets}".`,
  );
}

function warnOfUnchecked(unchecked: Reading["unchecked"]): void {
  if (!unchecked.size) return;
  const list = [...unchecked].map(([what, place]) => `the ${what} at ${place}`).join(", ");
  console.warn(`Fieldproof does not know, and so does not check, ${list}. The option "ignore" silences this.`);
}

/** Builds the schema at `start`. `request` is given for the body of an OpenAPI operation. */
export function convert<T>(
  references: References,
  start: Located,
  options: FromJsonSchemaOptions,
  request?: Reading["request"],
): Schema<T> {
  const { registry, exact = false, allowBlank = exact, defaults = true, ignore = [] } = options;
  const document = references.root.source;
  const builtIn = createRegistry(commonConstraints, [...loadedConstraints]);
  const reading: Reading = {
    registry: { create: (info, own) => (registry?.has(info.id) ? registry : builtIn).create(info, own) },
    ignored: ignore,
    offsets: offsetsOf(document, options),
    request,
    unchecked: new Map(),
  };
  const root = readDocument(references, start, reading);
  const settings = { allowsBlank: allowBlank, isExact: exact, hasDefaults: defaults, isOpenApi: isOpenApi(document) };
  const schema = new SchemaBuilder(settings).value([root], false);
  if (process.env.NODE_ENV !== "production") warnOfUnchecked(reading.unchecked);
  return typed(schema);
}

/**
 * Builds a schema from JSON Schema or an OpenAPI component. It throws a `JsonSchemaError` for what it cannot honour,
 * and fetches nothing. `T` is your word for the type of the data.
 * @example
 * const order = fromJsonSchema<Order>({ ...openApi, $ref: "#/components/schemas/Order" });
 */
export function fromJsonSchema<T = unknown>(json: unknown, options: FromJsonSchemaOptions = {}): Schema<T> {
  const has = (key: string): boolean => getProperty(json, key) !== undefined;
  if (isOpenApi(json) && !["$ref", "type", "properties", "allOf", "anyOf", "oneOf"].some(has)) {
    const advice = `Use fromOpenApi(), or name one schema, as in { ...document, $ref: "#/components/schemas/Name" }`;
    throw new JsonSchemaError("#", `this is a whole OpenAPI document. ${advice}.`);
  }
  const references = new References(json);
  return convert(references, references.root, options);
}
