import { listOf, type Field } from "./field.js";
import { markChanged, record } from "./journal.js";
import { walk } from "./walk.js";

/** For a row whose path is now another. Hooks that named it by its path then look again. */
function moved(row: Field): void {
  walk(row, (field) => {
    field.path = undefined;
    record("moved", field);
  });
}

function setApplies(row: Field, applies: boolean): void {
  for (const field of row.keyField ? [row.keyField, row] : [row]) {
    field.applies = applies;
    record("applies", field);
    if (!applies) moved(field);
  }
}

/** Changes a list's rows in place, from `start` on. */
export function spliceRows(field: Field, start: number, count: number, added: readonly Field[]): void {
  const { tree } = field;
  tree.beforeWrite?.(field, start, count);
  const list = listOf(field);
  const rows = (field.rows ??= []);
  if (list.changedAt <= (tree.sentAt ?? -1)) list.sentRows = [...rows];
  list.changedAt = ++tree.clock;
  const kept = new Set(added);
  for (const row of rows.slice(start, start + count)) {
    if (kept.has(row)) continue;
    // They would hold on to it.
    list.indexes = undefined;
    setApplies(row, false);
  }
  let index = start;
  for (const row of count === added.length ? added : added.concat(rows.splice(start).slice(count))) {
    rows[index] = row;
    const hasMoved = row.index !== index && !row.keyField;
    row.index = index++;
    if (hasMoved) moved(row);
    if (!row.applies) setApplies(row, true);
  }
  for (const [name, row] of list.awaited ?? []) {
    if (row.keyField || row.index >= rows.length) continue;
    list.awaited!.delete(name);
    moved(row);
  }
  record("rows", field);
  markChanged(field);
}

export function renameEntry(row: Field, name: string): void {
  if (row.name === name) return;
  row.name = name;
  moved(row);
  moved(row.keyField!);
  record("shape", row.parent!);
}
