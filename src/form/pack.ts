import { UNREADABLE } from "../engine/codec.js";
import { deepEqual } from "../engine/deep-equal.js";
import { canonicalText, holdsAnything, PACKING_ENTRY, type Note, type Packing } from "../input/packing.js";
import { readText } from "../input/read-text.js";
import { canonicalPath, type Segment } from "../violation/path.js";
import { isContainer, type Field } from "./field.js";
import type { Store } from "./store.js";
import { inputOf, isAbsent, membersOf, textOf } from "./values.js";

export type PackedEntry = [name: string, value: string | Blob];

/** A leaf's entry, and a note where reading that would not give its input. */
function packLeaf(field: Field): [string | Blob, Note | false] {
  const { schema } = field;
  const input = inputOf(field);
  if (input == null) return ["", readText(schema, "", {}) !== input && (`${input}` as Note)];
  if (input === UNREADABLE || schema.accepts?.(input) === false) return [textOf(field), "unreadable"];
  if (input instanceof Blob) return [input, false];
  const text = canonicalText(schema, input);
  return holdsAnything(schema) && readText(schema, text, {}) !== input
    ? [JSON.stringify(input), "json"]
    : [text, false];
}

/** The form's values as the entries that `validateFormData` reads. */
export function pack({ root, probe }: Store): PackedEntry[] {
  const entries: PackedEntry[] = [];
  const packing: Packing = { timeZone: probe.timeZone, notes: [] };
  const put = (at: Segment[], value: string | Blob, note: Note | false): void => {
    const name = canonicalPath(at);
    entries.push([name, value]);
    if (note) packing.notes.push([name, note]);
  };
  const visit = (field: Field, at: Segment[]): void => {
    if (!isContainer(field) || isAbsent(field)) return put(at, ...packLeaf(field));
    const members = membersOf(field);
    // Options and files repeat their list's name, as they do without JavaScript.
    const isGroup = members.every(({ schema, input }) => (schema.options ?? !schema.codec) && schema.accepts?.(input));
    const names = new Set<string>();
    for (const member of members) {
      const { name, index, keyField } = member;
      const count = entries.length;
      let own = field.schema.shape ? [...at, name] : isGroup ? at : [...at, index];
      if (keyField) {
        // A key that a name cannot carry, or not twice, is an entry of its own.
        const isNamed = !names.has(name) && !/["#%\\\n\r]/.test(name);
        const key = isNamed ? name : `#${index}`;
        names.add(name);
        own = [...at, { key }];
        if (!isNamed || !deepEqual(readText(keyField.schema, name, {}), keyField.input)) {
          visit(keyField, [...at, { keyOf: key }]);
        }
      }
      visit(member, own);
      if (count === entries.length && !field.schema.shape) put(own, "", "undefined");
    }
  };
  visit(root, []);
  return [...entries, [PACKING_ENTRY, JSON.stringify(packing)]];
}
