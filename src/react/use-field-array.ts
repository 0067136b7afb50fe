import { useEffect, useId, useMemo, useSyncExternalStore } from "react";
import { marksOf } from "../form/checks/marks.js";
import { isShown } from "../form/display/hosts.js";
import { shownOf, type Shown } from "../form/display/snapshots.js";
import { listCommands, type ListCommands } from "../form/features/list-commands.js";
import type { Field } from "../form/tree/field.js";
import { pathOf } from "../form/tree/walk.js";
import type { Localizer } from "../messages/localizer.js";
import { Controller } from "./controller.js";
import { noteReads, textsOf } from "./field-props.js";
import type { ErrorProps, HookPath } from "./field-types.js";
import { fieldOf, handleOf } from "./refs.js";
import type { FieldAt, FieldRef, Focusable, PartialInput, Present, Row } from "./types.js";
import { keepIfSame } from "./watch.js";

declare const process: { env: { NODE_ENV?: string } };

/** A snapshot of a list's rows, and the ways to change them. Each row's text, errors and checks move with it. */
export interface FieldArray<Item> {
  /** The list's path. */
  readonly name: string;
  readonly rows: readonly Row<Item>[];
  /** Adds rows at the end; one blank row if given none. */
  readonly append: (...items: PartialInput<Item>[]) => void;
  /** Adds rows before an index; one blank row if given none. */
  readonly insert: (index: number, ...items: PartialInput<Item>[]) => void;
  readonly remove: (row: number | Row<Item>) => void;
  readonly move: (from: number | Row<Item>, to: number) => void;
  readonly swap: (first: number | Row<Item>, second: number | Row<Item>) => void;
  /** Puts new rows, with new keys, in the place of all. */
  readonly replace: (items: readonly PartialInput<Item>[]) => void;
  /** The list's own errors, such as too few rows. */
  readonly error: string | undefined;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  readonly errorProps: ErrorProps;
  /** Takes what should get focus when the list itself is invalid, such as its "Add" button. */
  readonly focusRef: (target: Focusable | null) => void;
}

type ItemOf<List> = unknown extends List
  ? unknown
  : List extends readonly (infer Item)[] | ReadonlySet<infer Item>
    ? Present<Item>
    : never;

interface ListSnapshot {
  readonly name: string;
  readonly rowsAt: number;
  readonly shown: Shown[];
  readonly localizer: Localizer;
  readonly counters: unknown[];
}

class ListController extends Controller<ListSnapshot> {
  readonly coversChildren = false;
  readonly commands: ListCommands;

  constructor(list: Field, id: string) {
    const { item, key, kind } = list.schema;
    if (!item || key) {
      throw new TypeError(`useFieldArray(): "${pathOf(list)}" is of the kind ${kind}, not an array or a set.`);
    }
    super(list, id);
    this.commands = listCommands(list, (row) => fieldOf(row, undefined, "A list command"));
  }

  protected take(previous: ListSnapshot | undefined): ListSnapshot {
    const { field } = this;
    const shown = marksOf(field)
      .filter((mark) => isShown(mark, field))
      .map(shownOf);
    const { localizer } = field.tree.store.locale;
    const counters = [this.renders, field.display?.moves];
    return keepIfSame(
      { name: pathOf(field), rowsAt: field.list?.changedAt || 0, shown, localizer, counters },
      previous,
    );
  }
}

/**
 * The rows of a list.
 * @example
 * const lines = useFieldArray(form, "lines");
 * lines.rows.map((row) => <Line key={row.key} line={row} />);
 */
export function useFieldArray<T, P extends string>(
  ref: FieldRef<T>,
  path: HookPath<T, P>,
): FieldArray<ItemOf<FieldAt<T, P>>>;
export function useFieldArray<Item>(ref: FieldRef<Item[]>): FieldArray<Present<Item>>;
export function useFieldArray<T>(ref: FieldRef<T>): FieldArray<ItemOf<T>>;
export function useFieldArray(ref: unknown, path?: string): unknown {
  const list = fieldOf(ref, path, "useFieldArray");
  const id = `${useId()}-error`;
  const controller = useMemo(() => new ListController(list, id), [list, id]);
  const { name, rowsAt, shown, localizer } = useSyncExternalStore(
    controller.subscribe,
    controller.read,
    controller.read,
  );
  const seen = list.tree.store.notificationCount;
  useEffect(() => controller.sync(seen));
  // Listed while rendering and not in the snapshot, so that many appends in a row list the rows once.
  // oxlint-disable-next-line react/exhaustive-deps -- `rowsAt` stands for the rows
  const rows = useMemo(() => (list.rows ?? []).map(handleOf), [list, rowsAt]);
  return useMemo(() => {
    const errors = textsOf(localizer, shown, false);
    const warnings = textsOf(localizer, shown, true);
    const errorProps = { id, "aria-live": "polite" };
    const { commands, focusRef } = controller;
    const presented = { name, rows, ...commands, error: errors[0], errors, warnings, errorProps, focusRef };
    if (process.env.NODE_ENV !== "production" && errors.length) noteReads(presented, controller);
    return presented;
  }, [name, rows, shown, localizer, id, controller]);
}
