import { deepEqual } from "../../engine/deep-equal.js";
import { resolved } from "../../engine/definition.js";
import { keyText } from "../../engine/step.js";
import { isBlank } from "../../engine/values.js";
import { entriesOf, placeOf } from "./defaults.js";
import { isContainer, type Field } from "./field.js";
import { contentOf, toInput } from "./leaf.js";
import { isFilled } from "./presence.js";
import { fits, orDefault } from "./schema-default.js";
import { childOf, keptOf, propertyOf } from "./structure.js";
import { isComputed } from "./walk.js";

function leafDiffers(field: Field, base: unknown): boolean {
  const { schema, input, control } = field;
  const saved = orDefault(field, toInput(schema, base)) ?? control?.implied;
  return !deepEqual(contentOf(schema, orDefault(field, input)), contentOf(schema, saved));
}

function rowsDiffer(list: Field, base: unknown): boolean {
  const { schema, rows = [], lastChanged } = list;
  const entries = (list.comparison!.entries ??= entriesOf(list, base));
  if (entries.size !== rows.length) return true;
  if (rows[0] && !isContainer(rows[0]) && !schema.key && (resolved(schema.item!).options ?? schema.kind === "set")) {
    // A checkbox group or a set is the same in any order.
    const sorted = (values: unknown[]): unknown[] => values.sort((a, b) => (keyText(a) < keyText(b) ? -1 : 1));
    return !deepEqual(
      sorted(rows.map(({ input }) => input)),
      sorted([...entries.values()].map(([, item]) => toInput(rows[0]!.schema, item))),
    );
  }
  const rowDiffers = (row: Field | undefined): unknown =>
    row && (!entries.has(placeOf(row)) || differs(row, entries.get(placeOf(row))![1]));
  // Outward from the last change, since a loop that resets one row after another leaves the dirty ones next to it.
  const last = lastChanged?.applies ? lastChanged.index : 0;
  for (let away = 0; away < rows.length; away++) {
    if (rowDiffers(rows[last + away]) || rowDiffers(rows[last - away])) return true;
  }
  // One key may have been edited to equal another.
  return !!schema.key && new Set(rows.map(placeOf)).size < rows.length;
}

function propertiesDiffer(field: Field, base: unknown): boolean {
  const childDiffers = (child: Field | undefined): boolean =>
    !!child?.applies && differs(child, propertyOf(base, child.name));
  if (childDiffers(field.lastChanged)) return true;
  for (const [key, schema] of field.activeSchema!.shape!) {
    const child = propertyOf(base, key) == null ? field.children?.get(key) : childOf(field, key, schema);
    if (childDiffers(child)) return true;
  }
  return !deepEqual(keptOf(field), keptOf(field, base ?? null));
}

/** Whether a field's value differs by content from a default. */
export function differs(field: Field, base: unknown): boolean {
  if (!field.comparison || !Object.is(field.comparison.base, base)) field.comparison = { base, isDirty: undefined };
  const { item, shape } = field.schema;
  if (isComputed(field)) return false;
  if (field.control?.showsAbsence && !item && isFilled(field) !== (base != null)) return true;
  // The default had another structure.
  if ((item ?? shape) && base && !field.standIn && !(field.comparison.fits ??= fits(field, base)))
    return !isBlank(base);
  const compare = item ? rowsDiffer : shape ? propertiesDiffer : leafDiffers;
  return (field.comparison.isDirty ??= compare(field, compare === leafDiffers ? base : orDefault(field, base)));
}

export const isDirty = (field: Field): boolean => differs(field, field.defaultValue);
