import { useEffect, useId, useMemo, useSyncExternalStore } from "react";
import type { Field } from "../form/tree/field.js";
import { noteReads, textsOf } from "./field-props.js";
import type { HookPath } from "./field-types.js";
import { ListController } from "./list-controller.js";
import type { FieldArray, ListOf } from "./list-types.js";
import { fieldOf, handleOf } from "./refs.js";
import { rowButtons } from "./row-buttons.js";
import type { FieldAt, FieldRef, Present } from "./types.js";

declare const process: { env: { NODE_ENV?: string } };

const rowHandleOf = (row: Field): unknown =>
  row.keyField ? Object.assign(handleOf(row), { keyField: handleOf(row.keyField) }) : handleOf(row);

/**
 * The rows of an array or a set, or the entries of a record or a map.
 * @example
 * const lines = useFieldArray(form, "lines");
 * lines.rows.map((row) => <Line key={row.key} of={row} />);
 */
export function useFieldArray<T, P extends string>(ref: FieldRef<T>, path: HookPath<T, P>): ListOf<FieldAt<T, P>>;
export function useFieldArray<Item>(ref: FieldRef<Item[]>): FieldArray<Present<Item>>;
export function useFieldArray<T>(ref: FieldRef<T>): ListOf<T>;
export function useFieldArray(ref: unknown, path?: string): unknown {
  const list = fieldOf(ref, path, "useFieldArray");
  const id = `${useId()}-error`;
  const controller = useMemo(() => new ListController(list, id), [list, id]);
  const { name, rowsAt, shown, localizer, isInert } = useSyncExternalStore(
    controller.subscribe,
    controller.read,
    controller.readOnServer,
  );
  const seen = list.tree.store.notificationCount;
  useEffect(() => controller.afterRender(rowsAt, seen));
  // Listed while rendering and not in the snapshot, so that many appends in a row list the rows once.
  // oxlint-disable-next-line react/exhaustive-deps -- `rowsAt` stands for the rows
  const rows = useMemo(() => (list.rows ?? []).map(rowHandleOf), [list, rowsAt]);
  return useMemo(() => {
    const errors = textsOf(localizer, shown, false);
    const warnings = textsOf(localizer, shown, true);
    const errorProps = { id, "aria-live": "polite" };
    const { field, commands, focus, focusRef } = controller;
    const buttons = rowButtons(field, commands, focus, isInert);
    const presented = { name, rows, ...commands, ...buttons, error: errors[0], errors, warnings, errorProps, focusRef };
    if (process.env.NODE_ENV !== "production" && errors.length) noteReads(presented, controller);
    return presented;
  }, [name, rows, shown, localizer, isInert, id, controller]);
}
