import { UNREADABLE, type TextFormat } from "../engine/codec.js";
import type { Definition } from "../engine/definition.js";
import { isBlank } from "../engine/values.js";
import type { DraftField } from "./draft-format.js";
import type { FormEntry } from "./entries.js";
import { canonicalText, holdsAnything } from "./packing.js";
import { readJson } from "./read-json.js";
import { emptyInput, readText } from "./read-text.js";

/** What entries mean to a schema, and what a form needs to show them again. */
export type Reading = [input: unknown, draft: DraftField | undefined];

/** What a file input with no file sends. Some multipart parsers make up a name for it. */
function isPlaceholder(value: unknown): boolean {
  const { name, size, type } = Object(value) as Partial<File>;
  return size === 0 && (!name || (type === "application/octet-stream" && /^(undefined|blob)$/.test(name)));
}

/** A form says so of an optional box or list that nobody saw or wrote to. It is then not `false`, or empty. */
export function notedMissing(schema: Definition, { value, note }: FormEntry): [null | undefined] | undefined {
  if (!schema.fallback || value !== "" || (note !== "null" && note !== "undefined")) return undefined;
  return [note === "null" && schema.isNullable ? null : undefined];
}

export const isEmpty = ({ value }: FormEntry): boolean => isBlank(value) || isPlaceholder(value);

/** Reads one entry. A note can make it fail, or say how it is blank, but never hides what it holds from the checks. */
export function readEntry(schema: Definition, entry: FormEntry, format: TextFormat): Reading {
  const { kind, options, empty } = schema;
  const { value: text, note } = entry;
  if (typeof text !== "string") {
    if (isPlaceholder(text)) return [emptyInput(schema, null), undefined];
    return [kind === "file" || holdsAnything(schema) ? text : UNREADABLE, undefined];
  }
  if (note === "unreadable") return [UNREADABLE, { kind, text }];
  if (note === "json" && holdsAnything(schema)) {
    const json = readJson(text);
    return [json, json === UNREADABLE ? undefined : { kind, json }];
  }
  const missing = notedMissing(schema, entry);
  if (note && !text) return [missing ? missing[0] : emptyInput(schema, note === "null" ? null : undefined), { kind }];
  const input = readText(schema, text, format);
  if (input == null || input === UNREADABLE || kind === "string" || holdsAnything(schema))
    return [input, { kind, text }];
  const wasTyped = format.locale && !options && empty !== false;
  return [input, { kind, ...(wasTyped && { text }), value: canonicalText(schema, input) }];
}

/** Reads the entries that have a leaf's name: usually one, and none for a box that is not ticked. */
export function readLeaf(schema: Definition, entries: readonly FormEntry[], format: TextFormat): Reading {
  const [first] = entries;
  if (!first) {
    // A control that sent nothing was not on the page, so it keeps its default; but so far as a form sent all, it is blank.
    const isCleared = schema.empty === false || !format.locale;
    return [emptyInput(schema, undefined), isCleared ? { kind: schema.kind } : undefined];
  }
  if (entries.length === 1) return readEntry(schema, first, format);
  if (schema.empty === false) {
    // Some frameworks put a hidden "false" before a checkbox, and some after it.
    const readings = entries.map((entry) => readEntry(schema, entry, format));
    return readings.find(([input]) => input === UNREADABLE) ?? readings.find(([input]) => input) ?? readings[0]!;
  }
  const [chosen = first, ...others] = entries.filter((entry) => !isEmpty(entry));
  const reading = readEntry(schema, chosen, format);
  // Other code may take the first or the last of two values, so neither passes for checked.
  return others.every(({ value }) => value === chosen.value) ? reading : [UNREADABLE, reading[1]];
}
