import { UNREADABLE } from "../../engine/codec.js";
import type { Entry } from "../../engine/definition.js";
import { keyText } from "../../engine/step.js";
import { readText } from "../../input/read-text.js";
import { misuse } from "../../violation/misuse.js";
import { controlOf, isContainer, type Field } from "./field.js";
import { markChanged } from "./journal.js";
import { formatOf, handsOverBlank, isValue, leafInput, setInput, shownInput, textOf } from "./leaf.js";
import { isClosed } from "./presence.js";
import { renameEntry, spliceRows } from "./rows.js";
import { schemaDefault } from "./schema-default.js";
import { assign, reshape, takeRow } from "./structure.js";
import { closest, isComputed, pathOf } from "./walk.js";

const MAX_GAP = 100_000;

/** Tells the ancestors of a field that changed. */
export function bubble(field: Field, isNew = true): void {
  for (let child = field; child.parent && child.applies; child = child.parent) {
    const { parent, entry } = child;
    if (entry && !isContainer(child)) {
      renameEntry(entry, keyText(child.input === UNREADABLE ? child.text : (child.input ?? "")));
    }
    parent.lastChanged = entry ?? child;
    markChanged(parent, isNew);
    reshape(parent, child.name);
  }
}

/** Adds to their lists the awaited rows that a field is in, with blank rows before them where needed. */
function attach(field: Field): void {
  for (let own = field; own.parent; own = own.parent) {
    const { parent: list, entry: row = own } = own;
    if (row.applies || !list.schema.item || list.list?.awaited?.get(row.name) !== row) continue;
    const start = list.rows?.length ?? 0;
    if (row.index - start > MAX_GAP)
      throw misuse(
        "no-row",
        process.env.NODE_ENV !== "production" && `"${pathOf(row)}" is too far past the list's ${start} rows.`,
        RangeError,
      );
    const added: Field[] = [];
    for (let index = start; index < row.index; index++) added.push(takeRow(list, String(index)));
    spliceRows(list, start, 0, [...added, takeRow(list, row.name)]);
    bubble(list);
  }
}

/** From now on a container is judged by its members. */
function dropStandIn(field: Field): void {
  if (!field.standIn) return;
  field.tree.beforeWrite?.(field);
  field.standIn = undefined;
  markChanged(field);
  bubble(field);
}

/** Notes that the user or the app wrote to a field, and returns the time. */
export function markWritten(field: Field): number {
  attach(field);
  for (let own = field.parent; own; own = own.parent) dropStandIn(own);
  const time = (field.writtenAt = ++field.tree.clock);
  for (let own = field.parent; own; own = own.parent) if (own.schema.item) own.writtenAt = time;
  return time;
}

export function writeValue(field: Field, value: unknown): void {
  if (isComputed(field)) return;
  const writtenAt = markWritten(field);
  if (assign(field, value, { writtenAt })) bubble(field, field.tree.clock > writtenAt);
}

/** Writes text as typed. `input` is given only where the text does not tell it. */
export function writeTyped(field: Field, text: string, input = readText(field.schema, text, formatOf(field))): void {
  if (isComputed(field)) return;
  const time = markWritten(field);
  if (setInput(field, input, text)) bubble(field, field.tree.clock > time);
}

/** Says in the format of which native control the text that is written next is; with none, it is in the locale's. */
export function setControlType(field: Field, type: string | undefined): void {
  if (type === field.control?.type) return;
  field.tree.beforeWrite?.(field);
  const control = controlOf(field);
  control.type = type;
  control.lastValue ??= shownInput(field);
}

/** Takes what a control displays in the place of a value that it cannot show. Defaults that load later still win. */
export function imply(field: Field, text: string): void {
  if (isComputed(field)) return;
  const control = controlOf(field);
  const isOwn = field.input !== control.implied || field.writtenAt;
  const displaced = control.displaced ?? (isOwn ? field.input : undefined);
  control.implied = readText(field.schema, text, {});
  if (setInput(field, control.implied, text)) bubble(field);
  control.displaced = displaced;
}

/** Brings back the value that `imply` replaced. */
export function restoreDisplaced(field: Field): void {
  if (setInput(field, field.control!.displaced, undefined)) bubble(field);
}

/** Shows the schema's default again in a control that was left blank, since that is what would be sent. */
export function showDefault(field: Field): void {
  const { input, text } = field;
  if (input != null || text === undefined || schemaDefault(field, input) === undefined) return;
  if (setInput(field, input, undefined)) bubble(field, false);
}

/** Shows an amount or a code in its format. Only the typed text is dropped, so the value cannot change by it. */
export function tidyText(field: Field): void {
  if (field.schema.codec?.tidies && isValue(field.input)) setInput(field, field.input, undefined);
}

/** Remembers the tidied text that the user begins to edit. */
export function noteTidied(field: Field): void {
  if (field.schema.codec?.tidies && field.text === undefined) controlOf(field).tidied = textOf(field);
}

/** Whether binding a control makes a difference to the field: an optional box, list or text may be missing until then. */
export function awaitsControl(field: Field): boolean {
  const { schema, control } = field;
  if (control?.isBound || control?.showsAbsence) return false;
  return schema.empty === false || !!schema.item || handsOverBlank(field);
}

export function bindControl(field: Field): void {
  const state = (): unknown => (isContainer(field) ? isClosed(field) : leafInput(field));
  const before = state();
  controlOf(field).isBound = true;
  const mayOpenParent = handsOverBlank(field) && closest(field.parent, ({ schema }) => schema.fallback);
  if (Object.is(before, state()) && !mayOpenParent) return;
  markChanged(field, false);
  bubble(field, false);
}

/** Replaces `count` rows from `start` by these rows, as an edit of the list. */
export function editRows(list: Field, start: number, count: number, rows: readonly Field[]): void {
  if (isComputed(list)) return;
  list.tree.beforeWrite?.(list);
  markWritten(list);
  dropStandIn(list);
  list.assignedValue ??= [];
  spliceRows(list, start, count, rows);
  bubble(list);
}

/** Makes the rows for items that are about to go into a list at `start`. */
export const newRows = (list: Field, start: number, entries: readonly Entry[]): Field[] =>
  entries.map(([key, item], offset) => {
    const row = takeRow(list, list.schema.key ? keyText(key ?? "") : String(start + offset), key);
    assign(row, item, { writtenAt: ++list.tree.clock });
    return row;
  });
