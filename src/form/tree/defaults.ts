import { deepEqual } from "../../engine/deep-equal.js";
import { resolved, type Definition, type Entry } from "../../engine/definition.js";
import { keyText } from "../../engine/step.js";
import { isRecord, setProperty, type PlainObject } from "../../engine/values.js";
import { isContainer, type Field } from "./field.js";
import { record } from "./journal.js";
import { contentOf, toInput } from "./leaf.js";
import { orDefault } from "./schema-default.js";
import { assign, propertyOf } from "./structure.js";
import { holdsAny, walk } from "./walk.js";

/** The entries of a collection's default, by key or by index. */
export function entriesOf({ schema }: Field, base: unknown): Map<string | number, Entry> {
  const entries = schema.collection?.entries(base) ?? [];
  return new Map(entries.map((entry, index) => [schema.key ? keyText(entry[0]) : index, entry]));
}

export const placeOf = ({ keyField, name, index }: Field): string | number => (keyField ? name : index);

/** Makes a value the default of a field and all below it. Rows that moved after `movedAfter` keep their own. */
export function rebase(field: Field, given: unknown, movedAfter = Infinity): void {
  if (field.defaultValue !== given) record("default", field);
  field.defaultValue = given;
  const base = orDefault(field, given);
  for (const child of field.children?.values() ?? []) rebase(child, propertyOf(base, child.name), movedAfter);
  if (!field.rows || Math.min(field.writtenAt, field.list?.changedAt ?? 0) > movedAfter) return;
  const entries = entriesOf(field, base);
  for (const row of field.rows) {
    const [key, item] = entries.get(placeOf(row)) ?? [];
    if (row.keyField) rebase(row.keyField, key);
    rebase(row, item, movedAfter);
  }
}

/** A copy of an object's value in which `replace` has had its say on each property that has a field. */
export function withProperties(
  field: Field,
  value: unknown,
  replace: (child: Field, own: unknown) => unknown,
): unknown {
  let copy: PlainObject | undefined;
  for (const [key, child] of field.children ?? []) {
    const own = propertyOf(value, key);
    const next = replace(child, own);
    if (!Object.is(next, own)) setProperty((copy ??= { ...(value as object) }), key, next);
  }
  return copy ? (field.schema.assemble?.(copy) ?? copy) : value;
}

const outlineOf = ({ kind, options, constraints, shape, item }: Definition): unknown[] => [
  [kind, item?.kind, options],
  [...(shape?.keys() ?? [])],
  constraints.map(({ info }) => info),
];

/** A key that two branches declare alike, such as an id, is one field. Otherwise it only has the same name. */
const isAlike = (first: Definition, second: Definition | undefined): boolean =>
  !!second && deepEqual(outlineOf(resolved(first)), outlineOf(resolved(second)));

/**
 * The value to assign, so that what the user is working on stays. A variant with an edit stays in its branch, and
 * takes nothing of another branch's value. Text stays if the value only spells the same number in another way.
 */
function sparing(field: Field, value: unknown, isEdited: (field: Field) => boolean): unknown {
  const { schema, children, input, text } = field;
  if (!isContainer(field)) {
    const isRespelt = text !== undefined && schema.identify && input != null;
    return isRespelt && deepEqual(contentOf(schema, input), contentOf(schema, toInput(schema, value))) ? input : value;
  }
  if (schema.item) {
    const entries = schema.collection!.entries(value);
    if (!entries || !holdsAny(field, (own) => own.text !== undefined && own.schema.identify)) return value;
    const rows = new Map(field.rows!.map((row) => [placeOf(row), row]));
    return schema.collection!.build(
      entries.map(([key, item], index) => {
        const row = rows.get(schema.key ? keyText(key) : index);
        return [key, row ? sparing(row, item, isEdited) : item];
      }),
    );
  }
  const tag = schema.branches && children!.get(schema.tag!)!;
  const isOtherBranch = tag?.input != null && tag.input !== propertyOf(value, tag.name);
  if (isOtherBranch && holdsAny(field, isEdited, (own) => own === field || own.applies)) {
    const other = schema.branches!.get(propertyOf(value, tag.name))?.shape;
    const kept: PlainObject = {};
    for (const [key, own] of field.activeSchema!.shape!) {
      const isShared = !other || isAlike(own, other.get(key));
      setProperty(kept, key, isShared ? propertyOf(value, key) : children!.get(key)?.assignedValue);
    }
    setProperty(kept, tag.name, tag.input);
    // The fields that only the other branch has are filled, for when the user switches.
    return { ...(isRecord(value) && value), ...kept };
  }
  return withProperties(field, value, (child, own) => sparing(child, own, isEdited));
}

/** Makes values the defaults. Fields that were written after `time` keep what they hold. */
export function setDefaults(field: Field, defaults: unknown, time: number, rewritesText = false): void {
  const keeps = ({ writtenAt }: Field): boolean => writtenAt > time;
  assign(field, rewritesText ? defaults : sparing(field, defaults, keeps), { writtenAt: 0, keeps, rewritesText });
  rebase(field, defaults, time);
}

/** Makes saved values the defaults, and notes which of them were the user's: those that were sent, or that stay. */
export function setSaved(root: Field, saved: unknown, time: number): void {
  const { clock, sentAt = 0 } = root.tree;
  const written: [Field, number][] = [];
  walk(root, (field) => {
    if (field.writtenAt) written.push([field, field.writtenAt]);
    return !field.schema.item;
  });
  setDefaults(root, saved, time);
  for (const [field, writtenAt] of written) field.isSaved = writtenAt <= sentAt || field.changedAt <= clock;
}

/**
 * New `defaultValues`, with what was saved in the place of each part that says nothing new: one that is as it was, or
 * any part of the first defaults to load, which were asked for before the save.
 */
export function withSaved(field: Field, next: unknown, previous: unknown, isFirst = previous == null): unknown {
  if (field.schema.shape) {
    const merged = withProperties(field, next, (child, own) =>
      withSaved(child, own, propertyOf(previous, child.name), isFirst),
    );
    // What was saved in one branch means nothing in another.
    const { tag } = field.schema;
    return tag && propertyOf(merged, tag) !== propertyOf(field.defaultValue, tag) ? next : merged;
  }
  field.isSaved &&= isFirst || deepEqual(next, previous);
  return field.isSaved ? field.defaultValue : next;
}
