import { resolved, type Entry } from "../../engine/definition.js";
import { stepInto } from "../../engine/step.js";
import { isPlain } from "../../engine/values.js";
import { holdsAnything } from "../../input/packing.js";
import { misuse } from "../../violation/misuse.js";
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

/** What the commands need of the layer that renders the list. */
export interface ListHost {
  fieldOf(ref: unknown): Field;
  isLocked(): boolean;
  /** Called before rows from this index on are taken out. */
  onRemove(index: number): void;
  /** Called for a new row that is to take focus. */
  onFocus(row: Field): void;
}

/** An item as an entry. That of a record or map is a pair already. */
export function entryOf(list: Field, item: unknown): Entry {
  if (!list.schema.key || item == null) return [undefined, item];
  if (Array.isArray(item) && item.length <= 2) return [item[0], item[1]];
  throw misuse(
    "argument:row",
    process.env.NODE_ENV !== "production" &&
      `"${pathOf(list)}" is a ${list.schema.kind}, so give each of its rows as [key, value].`,
  );
}

/** Whether the last argument is `{ focus }`. Where that could be an item, it is one, unless it follows a blank row. */
function endsInOptions({ schema }: Field, given: readonly unknown[]): boolean {
  const last = given.at(-1);
  if (!isPlain(last) || Object.keys(last).join() !== "focus") return false;
  const item = resolved(schema.item!);
  const couldBeItem = !schema.key && (holdsAnything(item) || stepInto([item], "focus"));
  return !couldBeItem || (given.length === 2 && given[0] === undefined);
}

/** The ways to change a list's rows. A row is named by its index, or by a ref. */
export function listCommands(list: Field, host: ListHost): ListCommands {
  const rows = (): Field[] => list.rows ?? [];
  const indexOf = (row: unknown, last = rows().length - 1): number => {
    const field = typeof row === "object" && host.fieldOf(row);
    const index = field ? rows()[field.index] === field && field.index : row;
    if (typeof index === "number" && Number.isInteger(index) && index >= 0 && index <= last) return index;
    const which = typeof row === "object" ? "that row" : `a row ${String(row as number)}`;
    throw misuse(
      "no-row",
      process.env.NODE_ENV !== "production" && `"${pathOf(list)}" has ${rows().length} rows, and not ${which}.`,
      RangeError,
    );
  };
  const splice = (start: number, count: number, added: () => Field[]): void =>
    writeByUser(list, () => editRows(list, start, count, added()), false, true);
  const put = (start: number, count: number, items: readonly unknown[], takesFocus?: unknown): void => {
    const entries = items.map((item) => entryOf(list, item));
    if (host.isLocked()) return;
    if (count) host.onRemove(start);
    splice(start, count, () => {
      const added = newRows(list, start, entries);
      if (takesFocus) host.onFocus(added[0]!);
      return added;
    });
  };
  /** Rearranges the rows between two indexes. */
  const reorder = (from: number, to: number, arrange: (span: Field[]) => unknown): void => {
    if (from === to || host.isLocked()) return;
    const start = Math.min(from, to);
    const span = rows().slice(start, Math.max(from, to) + 1);
    arrange(span);
    splice(start, span.length, () => span);
  };
  const insert: ListCommands["insert"] = (index, ...items) => {
    const takesFocus = endsInOptions(list, items) && (items.pop() as { focus: unknown }).focus;
    put(indexOf(index, rows().length), 0, items.length ? items : [undefined], takesFocus);
  };
  return {
    insert,
    append: (...items) => insert(rows().length, ...items),
    remove(given) {
      const indexes = [given]
        .flat()
        .map((row) => indexOf(row))
        .sort((a, b) => a - b);
      const [start] = indexes;
      if (start === undefined || host.isLocked()) return;
      const gone = new Set(indexes);
      const span = rows().slice(start, indexes.at(-1)! + 1);
      const kept = span.filter(({ index }) => !gone.has(index));
      host.onRemove(start);
      splice(start, span.length, () => kept);
    },
    move(row, to) {
      const from = indexOf(row);
      reorder(from, indexOf(to), (span) => (from < to ? span.push(span.shift()!) : span.unshift(span.pop()!)));
    },
    swap: (first, second) =>
      reorder(indexOf(first), indexOf(second), (span) => span.push(span.splice(0, 1, span.pop()!)[0]!)),
    replace: (items) => put(0, rows().length, items),
  };
}
