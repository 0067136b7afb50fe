import type { Schema } from "../../engine/types.js";
import { getProperty, isRecord } from "../../engine/values.js";
import { misuse } from "../../violation/misuse.js";
import { convert, type FromJsonSchemaOptions } from "./from-json-schema.js";
import { JsonSchemaError } from "./node.js";
import { References, type Located } from "./references.js";

/** The options of `fromOpenApi`. */
export interface FromOpenApiOptions extends FromJsonSchemaOptions {
  /** Which of the body's media types to read. By default JSON, else a form's, else the first. */
  mediaType?: string | undefined;
}

const METHOD = /^(get|put|post|delete|options|head|patch|trace)$/;
const JSON_BODY = /[/+]json\b/i;
const FORM_BODY = /^multipart\/|urlencoded/i;

const keysOf = ({ source }: Located): string[] => Object.keys(isRecord(source) ? source : {});

const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(", ");

/** A member of a part of the document that is no schema. Such a reference stands for its target. */
function member(references: References, owner: Located, key: string): Located {
  let found = references.below(owner, getProperty(owner.source, key), key);
  const seen = new Set<string>();
  for (let ref; typeof (ref = getProperty(found.source, "$ref")) === "string";) {
    if (seen.has(ref)) throw new JsonSchemaError(found.place, `a "$ref" loop leads back here without ever ending.`);
    seen.add(ref);
    // A path that is kept in another file must not hide the paths that are here.
    if (!ref.startsWith("#") && key !== "requestBody") break;
    found = references.follow(ref, found, "$ref");
  }
  return found;
}

function findOperation(references: References, wanted: string): { operation: Located; method: string } {
  const names: string[] = [];
  for (const section of ["paths", "webhooks"]) {
    const items = member(references, references.root, section);
    for (const path of keysOf(items)) {
      const item = member(references, items, path);
      for (const method of keysOf(item).filter((key) => METHOD.test(key))) {
        const source = getProperty(item.source, method);
        const [id, route] = [getProperty(source, "operationId"), `${method.toUpperCase()} ${path}`];
        if (id === wanted || route === wanted) return { operation: references.below(item, source, method), method };
        if (getProperty(source, "requestBody")) names.push(typeof id === "string" ? id : route);
      }
    }
  }
  const words = wanted.match(/[A-Z]?[a-z\d]+|[A-Z]+/g) ?? [];
  const likeness = (name: string): number =>
    words.filter((word) => name.toLowerCase().includes(word.toLowerCase())).length - name.length / 1000;
  const nearest = names.sort((a, b) => likeness(b) - likeness(a)).slice(0, 3);
  const advice = nearest.length ? `The nearest with a body: ${quoted(nearest)}.` : "None has a request body.";
  throw new JsonSchemaError("#/paths", `there is no operation "${wanted}". ${advice}`);
}

/**
 * Builds the schema of an operation's request body from an OpenAPI 3.0 or 3.1 document, with no `readOnly` property.
 * An operation is named by its id, or as in `"POST /orders"`. `T` is your word for the type of the body.
 * @example
 * const order = fromOpenApi<NewOrder>(document, "createOrder");
 */
export function fromOpenApi<T = unknown>(
  document: unknown,
  operationId: string,
  options: FromOpenApiOptions = {},
): Schema<T> {
  if (!/^3\b/.test(String(getProperty(document, "openapi")))) {
    const cause = getProperty(document, "swagger")
      ? "this is Swagger 2. Convert it to OpenAPI 3, or give one of its definitions to fromJsonSchema()."
      : `fromOpenApi() takes a parsed OpenAPI 3 document, which has a key such as "openapi": "3.1.0".`;
    throw new JsonSchemaError("#", cause);
  }
  if (typeof operationId !== "string") {
    throw misuse(
      "argument:fromOpenApi",
      process.env.NODE_ENV !== "production" &&
        `fromOpenApi() needs an operation, as in fromOpenApi(document, "createOrder").`,
    );
  }
  const references = new References(document);
  const { operation, method } = findOperation(references, operationId);
  const content = member(references, member(references, operation, "requestBody"), "content");
  const types = keysOf(content);
  if (!types.length) throw new JsonSchemaError(operation.place, `"${operationId}" has no request body.`);
  const first = (regexp: RegExp): string | undefined => types.find((type) => regexp.test(type));
  const { mediaType = first(JSON_BODY) ?? first(FORM_BODY) ?? types[0]!, defaults = method !== "patch" } = options;
  if (!types.includes(mediaType)) {
    throw new JsonSchemaError(content.place, `the body is no "${mediaType}". It can be ${quoted(types)}.`);
  }
  const media = member(references, content, mediaType);
  const start = references.below(media, getProperty(media.source, "schema") ?? true, "schema");
  return convert(references, start, { ...options, defaults }, { hasFiles: !JSON_BODY.test(mediaType) });
}
