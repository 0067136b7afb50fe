// Fields are made on first need, and which of them apply depends on what their siblings hold. So making, assigning,
// binding and reading fields call one another, and stand in one file.
import { deepEqual } from "../../engine/deep-equal.js";
import { resolved, type Definition, type Entry } from "../../engine/definition.js";
import { MAX_DEPTH } from "../../engine/run.js";
import { keyText, stepInto } from "../../engine/step.js";
import { getProperty, isBlank, isRecord, setProperty, type PlainObject } from "../../engine/values.js";
import { readText } from "../../input/read-text.js";
import { misuse } from "../../violation/misuse.js";
import { Field, isContainer, markSecret } from "./field.js";
import { build, markChanged, record } from "./journal.js";
import { assignLeaf, followNotation, formatOf, leafInput, setInput, textOf, toInput } from "./leaf.js";
import { closedInput, isClosed } from "./presence.js";
import { spliceRows } from "./rows.js";
import { fits, followDefault, orDefault, schemaDefault } from "./schema-default.js";
import { holdsAny, pathOf } from "./walk.js";

export const propertyOf = (owner: unknown, key: string): unknown =>
  isRecord(owner) || (Array.isArray(owner) && +key >= 0) ? getProperty(owner, key) : undefined;

// Making

function createField(parent: Field, schema: Definition, name = ""): Field {
  if (parent.depth >= MAX_DEPTH) {
    throw misuse(
      "too-deep",
      process.env.NODE_ENV !== "production" &&
        `The form is over ${MAX_DEPTH} levels deep at "${pathOf(parent).slice(0, 40)}…". Is a value cyclic?`,
      Error,
    );
  }
  const field = new Field(parent.tree, resolved(schema), parent, name);
  field.writtenAt = parent.writtenAt;
  return field;
}

/** The value from which a container's members start. */
export const startOf = (field: Field): unknown =>
  field.standIn ? orDefault(field, field.standIn[0]) : field.assignedValue;

/** The keys that an object holds beside its fields, if its schema keeps them. Those of another branch are not. */
export function keptOf(field: Field, value = startOf(field)): PlainObject | undefined {
  const kept = field.activeSchema?.keptKeys?.(value);
  if (kept && field.schema.branches)
    for (const key of Object.keys(kept)) if (stepInto([field.schema], key)) delete kept[key];
  return kept;
}

function createChild(parent: Field, key: string, schema: Definition): Field {
  const child = createField(parent, schema, key);
  (parent.children ??= new Map()).set(key, child);
  child.defaultValue = propertyOf(orDefault(parent, parent.defaultValue), key);
  assign(child, propertyOf(startOf(parent), key));
  // A server's violation about it is not out of date.
  child.changedAt = Math.min(child.changedAt, parent.writtenAt);
  child.applies = appliesIn(parent, key);
  return child;
}

/** An object's property. It is made on first use, so that a recursive schema makes no endless form. */
export const childOf = (parent: Field, key: string, schema: Definition): Field =>
  parent.children?.get(key) ?? build(parent, () => createChild(parent, key, schema));

/** Makes the properties that hold something. The others are empty, so they can wait. */
function createAssigned(field: Field): void {
  const value = startOf(field);
  if (value == null) return;
  for (const [key, property] of field.activeSchema!.shape ?? []) {
    if (propertyOf(value, key) != null) childOf(field, key, property);
  }
}

/** A blank row that is not in its list yet. */
export const createRow = (list: Field, name: string, key: unknown, schema = list.schema): Field =>
  build(list, () => {
    const row = createField(list, schema.item!, name);
    if (schema.key) {
      row.origin = name;
      row.keyField = createField(list, schema.key);
      row.keyField.entry = row;
      assign(row.keyField, key);
    } else row.index = +name;
    assign(row, undefined);
    return row;
  });

/** A new row, which is the one that a hook has been waiting for at this index or key, if any. */
export function takeRow(list: Field, name: string, key?: unknown): Field {
  const awaited = list.list?.awaited;
  const row = awaited?.get(name) ?? createRow(list, name, key);
  awaited?.delete(name);
  return row;
}

// Reading

/** The properties of an object, or the rows of a collection, that apply. */
export function membersOf(field: Field): Field[] {
  const shape = field.activeSchema?.shape;
  if (!shape) return field.rows ?? [];
  const members: Field[] = [];
  shape.forEach((schema, key) => {
    const child = childOf(field, key, schema);
    if (child.applies) members.push(child);
  });
  return members;
}

/** Builds a container's value from those of its members. */
export function compose(field: Field, read: (member: Field) => unknown): object {
  const members = membersOf(field);
  const { collection, kind, assemble } = field.schema;
  if (collection) {
    // A record would turn a blank key into the text "undefined".
    const keyOf = ({ keyField, name }: Field): unknown =>
      keyField && (read(keyField) ?? (kind === "record" ? name : undefined));
    return collection.build(members.map((row) => [keyOf(row), read(row)]));
  }
  const object: PlainObject = {};
  for (const member of members) {
    const value = read(member);
    if (value !== undefined) setProperty(object, member.name, value);
  }
  return assemble?.(object) ?? (field.activeSchema?.keptKeys ? { ...object, ...keptOf(field) } : object);
}

/** What the field's schema is given to judge, with `UNREADABLE` for text that could not be read. */
export function inputOf(field: Field): unknown {
  if (!isContainer(field)) return leafInput(field);
  return isClosed(field) ? closedInput(field) : compose(field, inputOf);
}

// Branches and conditions

function appliesIn(parent: Field, key: string): boolean {
  const { shape, applies } = parent.activeSchema ?? parent.schema;
  if (!shape?.has(key)) return false;
  try {
    return !applies || applies(key, (name) => inputOf(childOf(parent, name, shape.get(name)!)));
  } catch (error) {
    // A predicate that throws must not end the write that asked it. The property applies, and so is checked.
    parent.tree.thrown.push(error);
    return true;
  }
}

function updateApplies(parent: Field, child: Field | undefined): boolean {
  if (!child || child.applies === appliesIn(parent, child.name)) return false;
  child.applies = !child.applies;
  child.changedAt = ++parent.tree.clock;
  record("applies", child);
  return true;
}

function updateDependents(field: Field, sibling: string): void {
  for (const key of field.dependents?.get(sibling) ?? []) {
    updateApplies(field, field.children?.get(key));
    updateDependents(field, key);
  }
}

function branchOf(field: Field): Definition {
  const { schema } = field;
  const read = (key: string): unknown =>
    field.children?.has(key) ? inputOf(field.children.get(key)!) : propertyOf(startOf(field), key);
  return (
    schema.branches?.get(childOf(field, schema.tag!, schema.shape!.get(schema.tag!)!).input) ??
    schema.narrow?.(schema, read, field.chosenShape) ??
    schema
  );
}

/** Brings an object's properties in line with its branch and its conditions, after one or all were written. */
export function reshape(field: Field, written?: string): void {
  if (branchOf(field) !== field.activeSchema) activate(field);
  else if (written !== undefined) updateDependents(field, written);
  else if (field.dependents) for (const key of field.dependents.keys()) updateDependents(field, key);
}

const keysOf = (schema: Definition | undefined): string[] => [...(schema?.shape?.keys() ?? [])];

/** Takes another branch or schema, and says whether that changed the value. */
function activate(field: Field, isSwap?: boolean): boolean {
  const { activeSchema: previous, schema } = field;
  // A new schema may read the tag's text in another way.
  const tag = schema.branches && field.children?.get(schema.tag!);
  if (tag) bind(tag, schema.shape!.get(tag.name)!, isSwap);
  const active = branchOf(field);
  if (previous && !isSwap) record("branch", field);
  field.activeSchema = active;
  const { children } = field;
  if (!active.shape && !children) return false;
  let isChanged = !previous || !deepEqual(keysOf(previous), keysOf(active));
  if (isChanged) record("shape", field);
  field.dependents &&= undefined;
  for (const [key, property] of active.shape ?? []) {
    const child = children?.get(key);
    if (child && bind(child, property, isSwap)) isChanged = true;
    for (const { sibling } of property.conditions ?? []) {
      const dependents = (field.dependents ??= new Map<string, string[]>());
      if (!dependents.get(sibling)?.push(key)) dependents.set(sibling, [key]);
    }
  }
  for (const child of children?.values() ?? []) if (updateApplies(field, child)) isChanged = true;
  createAssigned(field);
  return isChanged;
}

/**
 * Gives a field another schema, and says whether that changed its value. What was typed stays, and is read again.
 * `isSwap` says that a render passed it. Otherwise it is another branch's, and takes over no async check's answer.
 */
export function bind(field: Field, given: Definition, isSwap?: boolean): boolean {
  let schema = resolved(given);
  if (field.holder) schema = schema.holders?.().get(field.holder)?.schema ?? schema;
  if (field.grown && schema.grow) schema = schema.grow(schema, field.grown, field.assignedValue);
  const { schema: previous, input } = field;
  if (schema === previous) return false;
  field.tree.beforeWrite?.(field);
  const isOtherKind = schema.kind !== previous.kind;
  const isEmpty = input == null || input === previous.empty;
  if (isOtherKind && !isEmpty && previous.codec) field.text = textOf(field);
  if (previous.isSecret && !schema.isSecret && !isEmpty) markSecret(field);
  const wasClosed = isClosed(field);
  field.schema = schema;
  const hasOtherDefault = followDefault(field, previous);
  let rows = [...(field.rows ?? []), ...(field.list?.awaited?.values() ?? [])];
  if (!isContainer(field)) {
    if (field.text !== undefined && (isOtherKind || schema.options || schema.kind === "string")) {
      field.input = readText(schema, field.text, formatOf(field));
    } else if (isEmpty && (input == null || isOtherKind || (!field.writtenAt && field.assignedValue == null))) {
      field.input = toInput(schema, input === null ? input : undefined);
    } else {
      const { context } = field.tree.format;
      if (schema.codec?.notation?.(context) !== previous.codec?.notation?.(context)) followNotation(field);
    }
  } else if (rows[0] && !(schema.item && !schema.key === !rows[0].keyField)) {
    // The rows of a list are not the entries of a record, nor the properties of an object.
    field.list?.awaited?.clear();
    assignRows(field, (rows = []), {});
  }
  if (isOtherKind || hasOtherDefault) field.comparison = undefined;
  if (isOtherKind) field.standIn &&= undefined;
  const showsOtherDefault = hasOtherDefault && isEmpty && !isContainer(field);
  const isNew = isOtherKind || showsOtherDefault || !Object.is(input, field.input);
  let isChanged = isNew || hasOtherDefault || !schema.fallback !== !previous.fallback;
  for (const row of rows) {
    if (schema.item && bind(row, schema.item, isSwap)) isChanged = true;
    if (schema.key && bind(row.keyField!, schema.key, isSwap)) isChanged = true;
  }
  if (activate(field, isSwap)) isChanged = true;
  if (hasOtherDefault && isContainer(field) && field.assignedValue == null && !holdsAny(field, wasWritten)) {
    assign(field, field.assignedValue);
  }
  if (!schema.computation !== !previous.computation) {
    // What was typed is no function's result, and the reverse.
    field.computed = undefined;
    if (assign(field, field.defaultValue)) isChanged = true;
  }
  isChanged ||= wasClosed !== isClosed(field);
  // Only then does a container get a new value, or a schema written inline would render its readers for ever.
  if (isChanged) markChanged(field, isNew);
  record("schema", field);
  return isChanged;
}

// Assigning

export const wasWritten = ({ writtenAt }: Field): boolean => writtenAt > 0;

export interface Assignment {
  readonly writtenAt?: number;
  /** Says which fields keep what they hold. */
  readonly keeps?: (field: Field) => boolean;
  /** Text is written anew even where its value stays. */
  readonly rewritesText?: boolean;
}

const QUIET: Assignment = {};

/** Gives a collection its items. Rows are kept by index or key, so that focus survives. */
function assignRows(list: Field, entries: readonly Entry[], { keeps: _, ...how }: Assignment): boolean {
  const rows = (list.rows ??= []);
  const byName = list.schema.key && new Map(rows.map((row) => [row.name, row]));
  let isChanged = false;
  const next = entries.map(([key, item], index) => {
    const name = byName ? keyText(key) : String(index);
    const row = (byName ? byName.get(name) : rows[index]) ?? takeRow(list, name, key);
    byName?.delete(name);
    if (row.keyField) {
      if (list.list && row.origin !== name) list.list.indexes = undefined;
      row.origin = name;
      if (assign(row.keyField, key, how)) isChanged = true;
    }
    if (assign(row, item, how)) isChanged = true;
    return row;
  });
  if (next.length === rows.length && next.every((row, index) => row === rows[index])) return isChanged;
  spliceRows(list, 0, rows.length, next);
  return true;
}

function standInFor(field: Field, value: unknown, { keeps }: Assignment): Field["standIn"] {
  // `isLoaded && record` is a common way to write a form's defaults.
  const isMissing = value == null || isBlank(value) || (!field.parent && !value);
  const missing = value === undefined ? value : null;
  const standsIn = isMissing ? fits(field, schemaDefault(field, missing)) : !fits(field, value);
  return standsIn && !(keeps && holdsAny(field, keeps)) ? [isMissing ? missing : value] : undefined;
}

/** Puts a value into a field and all below it, and says whether anything changed. Its ancestors are not told. */
export function assign(field: Field, given: unknown, how = QUIET): boolean {
  const { schema, children, tree } = field;
  // Only its function gives a computed field a value, by `setComputed`.
  if (schema.computation) [given, how] = [field.computed, QUIET];
  const isKept = how.keeps?.(field);
  if (isKept && !schema.shape) return false;
  tree.beforeWrite?.(field);
  const isLeaf = !isContainer(field);
  const before = tree.clock;
  const wasClosed = !isLeaf && isClosed(field) && [closedInput(field)];
  if (!isKept) {
    const kept = keptOf(field);
    field.assignedValue = given;
    field.writtenAt = how.writtenAt ?? field.writtenAt;
    const standIn = isLeaf ? undefined : standInFor(field, given, how);
    if (standIn ?? field.standIn) {
      if (!deepEqual(standIn, field.standIn)) markChanged(field);
      field.standIn = standIn;
    }
    if (kept && !deepEqual(kept, keptOf(field))) {
      record("shape", field);
      markChanged(field);
    }
  }
  let isChanged = isLeaf ? assignLeaf(field, given, how.rewritesText) : setInput(field, undefined, undefined);
  if (isLeaf && !children && !field.rows) {
    field.activeSchema = schema;
    return isChanged;
  }
  const value = isKept ? given : startOf(field);
  const count = children?.size;
  // The tag goes first, since its branch says of which kind the other properties are.
  const tag = schema.branches && children?.get(schema.tag!);
  for (const child of tag ? [tag, ...children!.values()] : (children?.values() ?? [])) {
    if (!assign(child, propertyOf(value, child.name), how)) continue;
    isChanged = true;
    if (child === tag) reshape(field, tag.name);
  }
  if ((schema.item ?? field.rows) && assignRows(field, schema.collection?.entries(value) ?? [], how)) isChanged = true;
  reshape(field);
  createAssigned(field);
  isChanged ||= field.children?.size !== count || tree.clock > before;
  if (isChanged) field.isFilled = undefined;
  isChanged ||= !deepEqual(wasClosed, !isLeaf && isClosed(field) && [closedInput(field)]);
  if (isChanged) markChanged(field, tree.clock > before);
  return isChanged;
}
