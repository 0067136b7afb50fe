import type { Definition } from "../engine/definition.js";
import { writeText } from "./read-text.js";

// What a form that packs its values and the server that reads them must agree on.

/** The reserved entry. It says that the others are in canonical form, and holds a `Packing` as JSON. */
export const PACKING_ENTRY = "$fieldproof";

/** What an entry's text cannot say: whether a blank one is missing or an empty row, that it is JSON, or that it was not read. */
export type Note = "undefined" | "null" | "empty" | "json" | "unreadable";

export interface Packing {
  readonly timeZone: string;
  readonly notes: [name: string, note: Note][];
  /** The names of password inputs whose schema does not say so. A reply must not echo them. */
  secrets?: string[];
}

/** Whether a leaf holds values of any type, which travel as JSON. */
export const holdsAnything = (schema: Definition): boolean =>
  schema.holdsAnything ?? /^(custom|unknown)$/.test(schema.kind);

/** Whether a list is invalid with no rows. If it is optional, it is then missing instead. */
export const needsRows = ({ constraints }: Definition): boolean =>
  constraints.some(({ traits, options }) => traits.demanding && options.severity !== "warning");

/** A value's text that means the same in every locale and time zone. */
export const canonicalText = (schema: Definition, value: unknown): string =>
  value instanceof Date ? value.toISOString() : writeText(schema, value, {});
