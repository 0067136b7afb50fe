import { UNREADABLE } from "../engine/codec.js";
import { resolved, type Entry } from "../engine/definition.js";
import { deepEqual } from "../engine/deep-equal.js";
import { keyText } from "../engine/step.js";
import { isBlank, setProperty, type PlainObject } from "../engine/values.js";
import { holdsAny, isContainer, touch, type Field } from "./field.js";
import { childOf, propertyOf } from "./tree.js";
import { isAbsent, membersOf, toInput, valueOf } from "./values.js";

/** The entries of a collection's default, by key or by index. */
function entriesOf({ schema }: Field, base: unknown): Map<string | number, Entry> {
  const entries = schema.collection?.entries(base) ?? [];
  return new Map(entries.map((entry, index) => [schema.key ? keyText(entry[0]) : index, entry]));
}

const placeOf = ({ keyField, name, index }: Field): string | number => (keyField ? name : index);

/** Makes a value the default of a field and all below it. Rows that moved after `movedAfter` keep their own. */
export function rebase(field: Field, base: unknown, movedAfter = Infinity): void {
  if (field.base !== base) touch(field);
  field.base = base;
  for (const child of field.children?.values() ?? []) rebase(child, propertyOf(base, child.name), movedAfter);
  if (!field.rows || Math.min(field.writtenAt, field.rowsAt ?? 0) > movedAfter) return;
  const entries = entriesOf(field, base);
  for (const row of field.rows) {
    const [key, item] = entries.get(placeOf(row)) ?? [];
    if (row.keyField) rebase(row.keyField, key);
    rebase(row, item, movedAfter);
  }
}

function leafDiffers({ schema, input, implied }: Field, base: unknown): boolean {
  const content = (value: unknown): unknown => {
    if (value == null || value === schema.empty) return undefined;
    return schema.identify && schema.accepts!(value) ? schema.identify(value as never) : value;
  };
  return !deepEqual(content(input), content(toInput(schema, base) ?? implied));
}

function rowsDiffer(list: Field, base: unknown): boolean {
  const { schema, rows = [], lastChanged } = list;
  const entries = (list.comparedEntries ??= entriesOf(list, base));
  if (entries.size !== rows.length) return true;
  if (rows[0] && !isContainer(rows[0]) && !schema.key && (resolved(schema.item!).options ?? schema.kind === "set")) {
    // A checkbox group or a set is the same in any order.
    const sorted = (values: unknown[]): unknown[] => values.sort((a, b) => (keyText(a) < keyText(b) ? -1 : 1));
    return !deepEqual(
      sorted(rows.map(({ input }) => input)),
      sorted([...entries.values()].map(([, item]) => toInput(rows[0]!.schema, item))),
    );
  }
  const rowDiffers = (row: Field): boolean => !entries.has(placeOf(row)) || differs(row, entries.get(placeOf(row))![1]);
  if ((lastChanged?.applies && rowDiffers(lastChanged)) || rows.some(rowDiffers)) return true;
  // One key may have been edited to equal another.
  return !!schema.key && new Set(rows.map(placeOf)).size < rows.length;
}

function propertiesDiffer(field: Field, base: unknown): boolean {
  const childDiffers = (child: Field | undefined): boolean =>
    !!child?.applies && differs(child, propertyOf(base, child.name));
  if (childDiffers(field.lastChanged)) return true;
  for (const [key, schema] of field.body!.shape!) {
    if (childDiffers(propertyOf(base, key) == null ? field.children?.get(key) : childOf(field, key, schema)))
      return true;
  }
  return false;
}

/** Whether a field's value differs by content from a default, which is its own unless another is given. */
function differs(field: Field, base: unknown): boolean {
  if (!Object.is(field.comparedWith, base)) {
    field.comparedWith = base;
    field.isDirty = undefined;
    field.comparedEntries &&= undefined;
  }
  const { item, shape } = field.schema;
  return (field.isDirty ??= (item ? rowsDiffer : shape ? propertiesDiffer : leafDiffers)(field, base));
}

export const isDirty = (field: Field): boolean => differs(field, field.base);

/** The properties that hold a value in the default, and apply there. */
function savedKeys({ schema, base }: Field): string[] {
  const { shape, applies } = schema.branches?.get(propertyOf(base, schema.tag!)) ?? schema;
  const inputOf = (key: string): unknown => toInput(resolved(shape!.get(key)!), propertyOf(base, key));
  return [...shape!.keys()].filter((key) => {
    const value = propertyOf(base, key);
    return value != null && !isBlank(value) && (applies?.(key, inputOf) ?? true);
  });
}

const holdsUnreadable = (from: Field): boolean =>
  holdsAny(
    from,
    ({ input }) => input === UNREADABLE,
    ({ applies }) => applies,
  );

/** The dirty part of a field's value, or `undefined`. Text that cannot be read is no value to send, not even `null`. */
export function changesOf(field: Field): unknown {
  if (!isDirty(field) || (!field.schema.shape && holdsUnreadable(field))) return undefined;
  if (!field.schema.shape || isAbsent(field)) return valueOf(field) ?? null;
  const changes: PlainObject = {};
  for (const member of membersOf(field)) {
    const change = changesOf(member);
    if (change !== undefined) setProperty(changes, member.name, change);
  }
  for (const key of savedKeys(field)) if (!field.children!.get(key)?.applies) setProperty(changes, key, null);
  return Object.keys(changes).length ? changes : undefined;
}
