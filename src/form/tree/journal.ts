import type { ChangeKind, Field } from "./field.js";

export function record(kind: ChangeKind, field: Field): void {
  const { tree, parent, entry } = field;
  parent?.list?.indexes?.forEach(({ changed }) => changed.add(entry ?? field));
  if (!tree.isBuilding) tree.journal.push({ kind, field, source: tree.source });
}

/** Forgets what was worked out from one field's value. `isNew` is false for equal content in another object. */
export function markChanged(field: Field, isNew = true): void {
  field.value = field.isFilled = undefined;
  if (field.comparison) field.comparison.isDirty = undefined;
  if (isNew) field.changedAt = ++field.tree.clock;
  record(isNew ? "value" : "identity", field);
}

/** Notes that the snapshots of a field and its ancestors may have changed. */
export function invalidate(from: Field): void {
  if (from.tree.isBuilding) return;
  for (let field: Field | undefined = from; field; field = field.parent) {
    field.version++;
    field.tree.invalidated.add(field);
  }
}

/** Makes fields on first need. Their values were the form's all along, so that is no change, and a render may do it. */
export function build<T>({ tree }: Field, make: () => T): T {
  const { isBuilding } = tree;
  tree.isBuilding = true;
  try {
    return make();
  } finally {
    tree.isBuilding = isBuilding;
  }
}
