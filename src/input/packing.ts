import type { Definition } from "../engine/definition.js";
import { writeText } from "./read-text.js";

// What a form that packs its values and the server that reads them must agree on.

/** The reserved entry. It says that the others are in canonical form, and holds a `Packing` as JSON. */
export const PACKING_ENTRY = "$fieldproof";

/** What an entry's text cannot say: which kind of missing a blank one is, that it is JSON, or that it was not read. */
export type Note = "undefined" | "null" | "json" | "unreadable";

export interface Packing {
  readonly timeZone: string;
  readonly notes: [name: string, note: Note][];
}

/** Whether a leaf holds values of any type, which travel as JSON. */
export const holdsAnything = (schema: Definition): boolean =>
  schema.holdsAnything ?? /^(custom|unknown)$/.test(schema.kind);

/** A value's text that means the same in every locale and time zone. */
export const canonicalText = (schema: Definition, value: unknown): string =>
  value instanceof Date ? value.toISOString() : writeText(schema, value, {});
