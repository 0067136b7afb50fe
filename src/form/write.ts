import { UNREADABLE } from "../engine/codec.js";
import { deepEqual } from "../engine/deep-equal.js";
import { keyText } from "../engine/step.js";
import { readText } from "../input/read-text.js";
import { expire, isContainer, schedule, touch, type Field } from "./field.js";
import { dropServerMarks } from "./marks.js";
import { assignRows, attach, renameEntry } from "./rows.js";
import { createGiven, propertyOf, reshape } from "./tree.js";
import { formatOf, toInput } from "./values.js";

/** Says which fields keep what they hold when a value is assigned above them. */
export type Keeps = (field: Field) => boolean;

/** Forgets what was worked out from one field's value. An equal value in another object is no news to a server. */
export function markChanged(field: Field, isNews = true): void {
  field.value = field.isFilled = field.isDirty = undefined;
  if (isNews) {
    field.changedAt = ++field.store.clock;
    if (field.parent) dropServerMarks(field);
  }
  if (!field.opened || field.schema.isWhole) field.tasks[0]?.expire();
  if (field.isActive) schedule(field);
  touch(field);
}

/** Tells the ancestors of a field that changed. */
export function bubble(field: Field, isNews = true): void {
  for (let child = field; child.parent && child.applies; child = child.parent) {
    const { parent, entry } = child;
    if (entry && !isContainer(child))
      renameEntry(entry, keyText(child.input === UNREADABLE ? child.text : (child.input ?? "")));
    parent.lastChanged = entry ?? child;
    markChanged(parent, isNews);
    reshape(parent, child.name);
  }
}

function setInput(field: Field, input: unknown, text: string | undefined): boolean {
  const isChanged = !Object.is(input, field.input);
  if (isChanged) markChanged(field, !deepEqual(input, field.input));
  else if (text !== field.text) touch(field);
  field.input = input;
  field.text = text;
  return isChanged;
}

/** Puts a value into a field and all below it, and says whether anything changed. Its ancestors are not told. */
export function assign(field: Field, value: unknown, writtenAt?: number, keeps?: Keeps): boolean {
  const { schema, children } = field;
  const isKept = keeps?.(field);
  if (isKept && !schema.shape) return false;
  // A blank object that is both optional and nullable is absent or `null`, by what it was given.
  const wasAbsent = field.given === undefined;
  if (!isKept) {
    field.given = value;
    field.writtenAt = writtenAt ?? field.writtenAt;
  }
  const before = field.store.clock;
  const text = schema.kind === "string" && typeof value === "string" ? value : undefined;
  let isChanged = setInput(field, isContainer(field) ? undefined : toInput(schema, value), text);
  if (!children && !field.rows && !isContainer(field)) {
    field.body = schema;
    return isChanged;
  }
  const count = children?.size;
  // The tag goes first, since its branch says of which kind the other properties are.
  const tag = schema.branches && children?.get(schema.tag!);
  for (const child of tag ? [tag, ...children!.values()] : (children?.values() ?? [])) {
    if (!assign(child, propertyOf(value, child.name), writtenAt, keeps)) continue;
    isChanged = true;
    if (child === tag) reshape(field, tag.name);
  }
  if ((schema.item ?? field.rows) && assignRows(field, schema.collection?.entries(value) ?? [], writtenAt)) {
    isChanged = true;
  }
  reshape(field);
  createGiven(field);
  isChanged ||= field.children?.size !== count || (!!schema.isNullable && wasAbsent !== (field.given === undefined));
  if (isChanged) markChanged(field, field.store.clock > before);
  return isChanged;
}

/** Notes that the user or the app wrote to a field, and returns the time. */
export function markWritten(field: Field): number {
  attach(field);
  const time = (field.writtenAt = ++field.store.clock);
  for (let own = field.parent; own; own = own.parent) if (own.schema.item) own.writtenAt = time;
  return time;
}

export function writeValue(field: Field, value: unknown): void {
  const time = markWritten(field);
  if (assign(field, value, time)) bubble(field, field.store.clock > time);
}

/** Writes text as typed. `input` is given only where the text does not tell it. */
export function writeTyped(field: Field, text: string, input = readText(field.schema, text, formatOf(field))): void {
  const time = markWritten(field);
  if (setInput(field, input, text)) bubble(field, field.store.clock > time);
}

/** Takes the option that a `select` displays for lack of a value. Defaults that load later still win. */
export function imply(field: Field, text: string): void {
  field.implied = readText(field.schema, text, {});
  if (setInput(field, field.implied, text)) bubble(field);
}

/** Tells the tasks that read which rows a list has. */
export function markRestructured(list: Field): void {
  expire(list.shapeReaders);
  markChanged(list);
}
