import { UNREADABLE } from "../../engine/codec.js";
import { deepEqual } from "../../engine/deep-equal.js";
import { canonicalText, holdsAnything, PACKING_ENTRY, type Note, type Packing } from "../../input/packing.js";
import { readText } from "../../input/read-text.js";
import { canonicalPath, type Segment } from "../../violation/path.js";
import { sentInput } from "../checks/verdicts.js";
import type { Store } from "../store.js";
import { isContainer, type Field } from "../tree/field.js";
import { textOf } from "../tree/leaf.js";
import { isClosed } from "../tree/presence.js";
import { keptOf, membersOf } from "../tree/structure.js";
import { segmentOf } from "../tree/walk.js";

export type PackedEntry = [name: string, value: string | Blob];

/** A leaf's entry, and a note where reading that would not give its input. */
function packLeaf(field: Field): [string | Blob, Note | false] {
  const { schema } = field;
  const input = sentInput(field);
  if (input == null) return ["", (isContainer(field) || readText(schema, "", {}) !== input) && (`${input}` as Note)];
  // `preprocess` and other libraries are given text that the kind itself does not take.
  const isRawText = typeof input === "string" && schema.accepts?.(input) === false && !schema.options;
  if (isRawText && readText(schema, input, {}) === input) return [input, false];
  if (input === UNREADABLE || isContainer(field) || schema.accepts?.(input) === false)
    return [textOf(field), "unreadable"];
  if (input instanceof Blob) return [input, false];
  const text = canonicalText(schema, input);
  return holdsAnything(schema) && readText(schema, text, {}) !== input
    ? [JSON.stringify(input), "json"]
    : [text, false];
}

/** The form's values as the entries that `validateFormData` reads. */
export function pack({ root, tree }: Store): PackedEntry[] {
  const entries: PackedEntry[] = [];
  const packing: Packing = { timeZone: tree.checks.probe.timeZone, notes: [] };
  const put = (at: Segment[], value: string | Blob, note: Note | false): void => {
    const name = canonicalPath(at);
    entries.push([name, value]);
    if (note) packing.notes.push([name, note]);
  };
  const visit = (field: Field, at: Segment[]): void => {
    if (tree.secrets?.has(field)) (packing.secrets ??= []).push(canonicalPath(at));
    // A default that a function made goes as it is shown, since the server would make another.
    const showsMadeDefault = field.standIn && field.madeDefault && field.standIn[0] == null && !field.schema.convert;
    if (!isContainer(field) || (isClosed(field) && !showsMadeDefault)) return put(at, ...packLeaf(field));
    const members = membersOf(field);
    // Options and files repeat their list's name, as they do without JavaScript.
    const isGroup =
      !field.schema.holders &&
      members.every(({ schema, input }) => (schema.options ?? !schema.codec) && schema.accepts?.(input));
    // An object that the user added is there, though all that it holds may be blank or `false`.
    if (field.control?.showsAbsence && field.schema.shape) put(at, "", "empty");
    const names = new Set<string>();
    for (const member of members) {
      const { name, index, keyField } = member;
      const count = entries.length;
      let own = field.schema.shape ? [...at, segmentOf(member)] : isGroup ? at : [...at, index];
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
      if (count === entries.length && !field.schema.shape) put(own, "", member.schema.fallback ? "empty" : "undefined");
    }
    for (const [key, value] of Object.entries(keptOf(field) ?? {})) {
      if (value instanceof Blob) put([...at, key], value, false);
      else put([...at, key], JSON.stringify(value), "json");
    }
  };
  visit(root, []);
  return [...entries, [PACKING_ENTRY, JSON.stringify(packing)]];
}
