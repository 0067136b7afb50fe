import { resolved, type Definition } from "../engine/definition.js";

export const DRAFT_FORMAT = "fieldproof-draft";
export const DRAFT_VERSION = 1;

/** One field of a draft. A leaf has a `kind`, an object has `fields`, and a collection has `rows`. */
export interface DraftField {
  kind?: string;
  /** As typed. */
  text?: string;
  /** The value in its fixed format, with instants in UTC, so that it means the same in any locale. */
  value?: string;
  /** The value of a `custom` or `unknown` field, or the unknown keys that an object keeps. */
  json?: unknown;
  fields?: Record<string, DraftField>;
  rows?: DraftField[];
  /** The key of a row of a record or map. */
  key?: DraftField;
}

/** What was typed in a form, as plain JSON. Store it whole; every later release can restore it. */
export interface Draft {
  readonly format: string;
  readonly version: number;
  readonly root: DraftField;
}

/** Secrets and files, and lists of them, are never stored or echoed. */
export function isDraftable(schema: Definition): boolean {
  const { isSecret, kind } = schema.item && !schema.isSecret ? resolved(schema.item) : schema;
  return !isSecret && kind !== "file";
}
