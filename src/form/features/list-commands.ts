import { writeByUser } from "../commands.js";
import type { Field } from "../tree/field.js";
import { pathOf } from "../tree/walk.js";
import { editRows, newRows } from "../tree/write.js";

export interface ListCommands {
  readonly append: (...items: unknown[]) => void;
  readonly insert: (index: number, ...items: unknown[]) => void;
  readonly remove: (row: unknown) => void;
  readonly move: (from: unknown, to: number) => void;
  readonly swap: (first: unknown, second: unknown) => void;
  readonly replace: (items: readonly unknown[]) => void;
}

/** The ways to change a list's rows. A row is named by its index, or by a ref that `fieldOf` knows. */
export function listCommands(list: Field, fieldOf: (ref: unknown) => Field): ListCommands {
  const rows = (): Field[] => list.rows ?? [];
  const indexOf = (row: unknown, last = rows().length - 1): number => {
    const index = typeof row === "object" ? rows().indexOf(fieldOf(row)) : row;
    if (typeof index === "number" && Number.isInteger(index) && index >= 0 && index <= last) return index;
    const which = typeof row === "object" ? "that row" : `a row ${String(row as number)}`;
    throw new RangeError(`"${pathOf(list)}" has ${rows().length} rows, and not ${which}.`);
  };
  const splice = (start: number, count: number, added: () => Field[]): void =>
    writeByUser(list, () => editRows(list, start, count, added()), false, true);
  const add = (start: number, count: number, items: readonly unknown[]): void => {
    const entries = items.map((item) => [undefined, item] as const);
    splice(start, count, () => newRows(list, start, entries));
  };
  /** Rearranges the rows between two indexes. */
  const reorder = (from: number, to: number, arrange: (span: Field[]) => unknown): void => {
    if (from === to) return;
    const start = Math.min(from, to);
    const span = rows().slice(start, Math.max(from, to) + 1);
    arrange(span);
    splice(start, span.length, () => span);
  };
  const insert: ListCommands["insert"] = (index, ...items) =>
    add(indexOf(index, rows().length), 0, items.length ? items : [undefined]);
  return {
    insert,
    append: (...items) => insert(rows().length, ...items),
    remove: (row) => splice(indexOf(row), 1, () => []),
    move(row, to) {
      const from = indexOf(row);
      reorder(from, indexOf(to), (span) => (from < to ? span.push(span.shift()!) : span.unshift(span.pop()!)));
    },
    swap: (first, second) =>
      reorder(indexOf(first), indexOf(second), (span) => span.push(span.splice(0, 1, span.pop()!)[0]!)),
    replace: (items) => add(0, rows().length, items),
  };
}
