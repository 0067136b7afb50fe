import { isRecord, type PlainObject } from "../../engine/values.js";
import { pointerTo } from "../../violation/json-pointer.js";
import { compileForeign } from "../registry/regexp.js";
import { causeOf, type Registry } from "../registry/registry.js";
import type { Offsets } from "../rfc3339.js";
import { JsonSchemaError } from "./node.js";

// Keywords that never change a verdict, and what else stands at the top of an OpenAPI document.
const ANNOTATION =
  /^(x-.*|\$(schema|id|anchor|(dynamic|recursive)Anchor|vocabulary|comment|defs)|id|definitions|title|description|default|examples?|deprecated|(read|write)Only|content(Encoding|MediaType|Schema)|externalDocs|xml|(markdownD|enumD)escriptions?|enumNames|components)$/s;
const DOCUMENT_KEY = /^(openapi|swagger|info|jsonSchemaDialect|servers|paths|webhooks|security|tags)$/;

export const isAnnotation = (keyword: string): boolean => ANNOTATION.test(keyword);

/** How one document is read. */
export interface Reading {
  readonly registry: Pick<Registry, "create">;
  readonly ignored: readonly string[];
  readonly offsets: Offsets;
  /** Set for the body of an OpenAPI operation. One that is no JSON can hold files. */
  readonly request: { readonly hasFiles: boolean } | undefined;
  /** What was passed over as unknown, each with its first place. */
  readonly unchecked: Map<string, string>;
}

/** Reads one schema's keywords by their types, and knows which were never read. */
export class Keys {
  readonly source: PlainObject;
  readonly place: string;
  readonly reading: Reading;
  readonly #unread: Set<string>;

  constructor(source: PlainObject, place: string, reading: Reading) {
    this.source = source;
    this.place = place;
    this.reading = reading;
    this.#unread = new Set(Object.keys(source));
  }

  fail(keyword: string, cause: string): never {
    throw new JsonSchemaError(pointerTo(this.place, keyword), cause);
  }

  ignores(name: string): boolean {
    return this.reading.ignored.includes(name);
  }

  passOver(what: "format" | "keyword", name: string): void {
    const { unchecked } = this.reading;
    if (!unchecked.has(`${what} "${name}"`)) unchecked.set(`${what} "${name}"`, this.place);
  }

  take(keyword: string): unknown {
    this.#unread.delete(keyword);
    return Object.hasOwn(this.source, keyword) && !this.ignores(keyword) ? this.source[keyword] : undefined;
  }

  read<T>(keyword: string, expected: string, fits: (value: unknown) => boolean): T | undefined {
    const value = this.take(keyword);
    return value === undefined || fits(value) ? (value as T) : this.fail(keyword, `"${keyword}" must be ${expected}.`);
  }

  text(keyword: string): string | undefined {
    return this.read(keyword, "text", (value) => typeof value === "string");
  }

  flag(keyword: string): boolean | undefined {
    return this.read(keyword, "true or false", (value) => typeof value === "boolean");
  }

  number(keyword: string): number | undefined {
    return this.read(keyword, "a number", Number.isFinite);
  }

  count(keyword: string): number | undefined {
    return this.read(keyword, "a whole number from 0", (value) => Number.isInteger(value) && Number(value) >= 0);
  }

  list(keyword: string): unknown[] | undefined {
    return this.read(keyword, "a list", Array.isArray);
  }

  entries(keyword: string): [string, unknown][] {
    return Object.entries(this.read<PlainObject>(keyword, "an object", isRecord) ?? {});
  }

  regexp(source: string, keyword: string): RegExp {
    try {
      return compileForeign(source);
    } catch (error) {
      return this.fail(keyword, `JavaScript cannot run the "${keyword}" ${source}: ${causeOf(error)}.`);
    }
  }

  /** Throws if a keyword that might change a verdict was not read. */
  finish(): void {
    for (const key of this.#unread) {
      if (isAnnotation(key) || this.ignores(key) || this.source[key] === undefined) continue;
      if (this.place === "#" && DOCUMENT_KEY.test(key)) continue;
      // An API's document is not the app's to correct, and its server passes over such a keyword too.
      if (this.reading.request) this.passOver("keyword", key);
      else
        this.fail(
          key,
          `the keyword "${key}" is not supported. To leave it unchecked, list it under the option "ignore".`,
        );
    }
  }
}
