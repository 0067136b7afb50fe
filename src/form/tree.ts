import { resolved, type Applies, type Definition, type Shape } from "../engine/definition.js";
import { MAX_DEPTH } from "../engine/run.js";
import { deepEqual } from "../engine/deep-equal.js";
import { getProperty, isRecord } from "../engine/values.js";
import { readText } from "../input/read-text.js";
import { expire, Field, isContainer, pathOf, schedule, touch } from "./field.js";
import { assignRows } from "./rows.js";
import { formatOf, inputOf, textOf, toInput } from "./values.js";
import { retire } from "./verdicts.js";
import { assign, markChanged } from "./write.js";

export const propertyOf = (owner: unknown, key: string): unknown =>
  isRecord(owner) ? getProperty(owner, key) : undefined;

/** Makes a field below another. The caller gives it a value. */
export function createField(parent: Field, schema: Definition, name = ""): Field {
  if (parent.depth >= MAX_DEPTH) {
    throw new Error(
      `The form is over ${MAX_DEPTH} levels deep at "${pathOf(parent).slice(0, 40)}…". Is a value cyclic?`,
    );
  }
  const field = new Field(parent.store, resolved(schema), parent, name);
  field.writtenAt = parent.writtenAt;
  return field;
}

/** An object's property. It is made on first use, so that a recursive schema makes no endless form. */
export function childOf(parent: Field, key: string, schema: Definition): Field {
  let child = parent.children?.get(key);
  if (!child) {
    (parent.children ??= new Map()).set(key, (child = createField(parent, schema, key)));
    child.base = propertyOf(parent.base, key);
    assign(child, propertyOf(parent.given, key));
    // Its value was the form's all along, so a server's violation about it is not out of date.
    child.changedAt = Math.min(child.changedAt, parent.writtenAt);
    child.applies = appliesIn(parent, key);
  }
  return child;
}

function appliesIn(parent: Field, key: string): boolean {
  const { shape, applies } = parent.body ?? parent.schema;
  if (!shape?.has(key)) return false;
  return !applies || holds(parent, key, applies, shape);
}

/** A predicate that throws must not end the write that asked it. The property then applies, and so is checked. */
function holds(parent: Field, key: string, applies: Applies, shape: Shape): boolean {
  const inputs = (name: string): unknown => inputOf(childOf(parent, name, shape.get(name)!));
  try {
    return applies(key, inputs);
  } catch (error) {
    parent.store.thrown.push(error);
    return true;
  }
}

function updateApplies(parent: Field, child: Field | undefined): boolean {
  if (!child || child.applies === appliesIn(parent, child.name)) return false;
  child.applies = !child.applies;
  child.changedAt = ++parent.store.clock;
  schedule(child);
  touch(child);
  return true;
}

function updateDependents(field: Field, sibling: string): void {
  for (const key of field.dependents?.get(sibling) ?? []) {
    updateApplies(field, field.children?.get(key));
    updateDependents(field, key);
  }
}

function bodyOf(field: Field): Definition {
  const { schema } = field;
  return schema.branches?.get(childOf(field, schema.tag!, schema.shape!.get(schema.tag!)!).input) ?? schema;
}

/** Brings an object's properties in line with its branch and its conditions, after one or all were written. */
export function reshape(field: Field, written?: string): void {
  if (bodyOf(field) !== field.body) setBody(field);
  else if (written !== undefined) updateDependents(field, written);
  else if (field.dependents) for (const key of field.dependents.keys()) updateDependents(field, key);
}

const keysOf = (body: Definition | undefined): string[] => [...(body?.shape?.keys() ?? [])];

/** Takes another branch or schema, and says whether that changed the value. */
function setBody(field: Field, isSwap?: boolean): boolean {
  const { body: previous, schema } = field;
  // A new schema may read the tag's text in another way.
  const tag = schema.branches && field.children?.get(schema.tag!);
  if (tag) bind(tag, schema.shape!.get(tag.name)!, isSwap);
  const body = bodyOf(field);
  // Another branch has other async checks, whose answers must not be taken over.
  if (previous && !isSwap) {
    retire(field, true);
    schedule(field);
  }
  field.body = body;
  const { children } = field;
  if (!body.shape && !children) return false;
  let isChanged = !previous || !deepEqual(keysOf(previous), keysOf(body));
  if (isChanged) {
    field.cells = field.store.marked = undefined;
    expire(field.shapeReaders);
  }
  field.dependents &&= undefined;
  for (const [key, property] of body.shape ?? []) {
    const child = children?.get(key);
    if (child && bind(child, property, isSwap)) isChanged = true;
    for (const { sibling } of property.conditions ?? []) {
      const dependents = (field.dependents ??= new Map<string, string[]>());
      dependents.set(sibling, [...(dependents.get(sibling) ?? []), key]);
    }
  }
  for (const child of children?.values() ?? []) if (updateApplies(field, child)) isChanged = true;
  createGiven(field);
  return isChanged;
}

/** Makes the properties that hold something. The others are empty, so they can wait. */
export function createGiven(field: Field): void {
  if (field.given == null) return;
  for (const [key, property] of field.body!.shape ?? []) {
    if (propertyOf(field.given, key) != null) childOf(field, key, property);
  }
}

/**
 * Gives a field another schema, and says whether that changed its value. What was typed stays, and is read again.
 * `isSwap` says that the schema stands for the same async checks, as one written inline does on every render.
 */
export function bind(field: Field, given: Definition, isSwap?: boolean): boolean {
  let schema = resolved(given);
  if (field.grown && schema.grow) schema = schema.grow(schema, field.grown, field.given);
  const { schema: previous, input } = field;
  if (schema === previous) return false;
  const isOtherKind = schema.kind !== previous.kind;
  const isEmpty = input == null || input === previous.empty;
  if (isOtherKind && !isEmpty && previous.codec) field.text = textOf(field);
  if (previous.isSecret && !schema.isSecret && !isEmpty) field.wasSecret = true;
  field.schema = schema;
  let rows = [...(field.rows ?? []), ...(field.awaited?.values() ?? [])];
  if (!isContainer(field)) {
    if (field.text !== undefined && (isOtherKind || schema.options || schema.kind === "string")) {
      field.input = readText(schema, field.text, formatOf(field));
    } else if (isEmpty) field.input = toInput(schema, input === null ? input : undefined);
  } else if (rows[0] && !(schema.item && !schema.key === !rows[0].keyField)) {
    // The rows of a list are not the entries of a record, nor the properties of an object.
    field.awaited?.clear();
    assignRows(field, (rows = []), undefined);
  }
  if (isOtherKind) field.comparedEntries &&= undefined;
  const isNews = isOtherKind || !Object.is(input, field.input);
  let isChanged = isNews || !schema.fallback !== !previous.fallback;
  for (const row of rows) {
    if (schema.item && bind(row, schema.item, isSwap)) isChanged = true;
    if (schema.key && bind(row.keyField!, schema.key, isSwap)) isChanged = true;
  }
  if (setBody(field, isSwap)) isChanged = true;
  // Only then does a container get a new value, or a schema written inline would render its readers for ever.
  if (isChanged) markChanged(field, isNews);
  expire(field.tasks, true);
  schedule(field);
  touch(field);
  return isChanged;
}
