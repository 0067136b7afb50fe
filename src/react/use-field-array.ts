import { useEffect, useId, useMemo, useSyncExternalStore } from "react";
import type { Field } from "../form/tree/field.js";
import { viewOf } from "./dom/form-view.js";
import { noteReads, textsOf } from "./field-props.js";
import type { HookPath } from "./field-types.js";
import { ListController } from "./list-controller.js";
import type { FieldArray, ListOf } from "./list-types.js";
import { lockOf, type LockOptions } from "./dom/lock.js";
import { fieldOf, handleOf } from "./refs.js";
import { rowButtons } from "./row-buttons.js";
import type { CheckedPath } from "./type-errors.js";
import type { FieldAt, FieldRef, Parent, Present } from "./types.js";

const rowHandleOf = (row: Field): unknown =>
  row.keyField ? Object.assign(handleOf(row), { keyField: handleOf(row.keyField) }) : handleOf(row);

/**
 * The rows of an array or a set, or the entries of a record or a map.
 * @example
 * const lines = useFieldArray(form, "lines");
 * lines.rows.map((row) => <Line key={row.key} of={row} />);
 */
export function useFieldArray<T, P extends string>(
  ref: Parent<T>,
  path: HookPath<T, P>,
  options?: LockOptions,
): ListOf<FieldAt<T, P>>;
export function useFieldArray<Item>(ref: FieldRef<Item[]>, options?: LockOptions): FieldArray<Present<Item>>;
export function useFieldArray<T>(ref: FieldRef<T>, options?: LockOptions): ListOf<T>;
export function useFieldArray<T, P extends string>(
  ref: Parent<T>,
  path: CheckedPath<T, P>,
  options?: LockOptions,
): ListOf<FieldAt<T, P>>;
export function useFieldArray(ref: unknown, second?: unknown, third?: unknown): unknown {
  const path = typeof second === "string" ? second : undefined;
  const options = (typeof second === "object" ? second : third) as LockOptions | undefined;
  const list = fieldOf(ref, path, "useFieldArray");
  const id = `${useId()}-error`;
  // oxlint-disable-next-line react/exhaustive-deps -- the effect below hands over later options
  const controller = useMemo(() => new ListController(list, id, options), [list, id]);
  const snapshot = useSyncExternalStore(controller.subscribe, controller.read, controller.readOnServer);
  const { name, rowsAt, shown, localizer, isInert } = snapshot;
  const lock = lockOf(options, snapshot.lock);
  if (lock === "disabled") viewOf(list).noteFocus();
  const seen = list.tree.store.notificationCount;
  useEffect(() => controller.afterRender(rowsAt, options, seen));
  // Listed while rendering and not in the snapshot, so that many appends in a row list the rows once.
  // oxlint-disable-next-line react/exhaustive-deps -- `rowsAt` stands for the rows
  const rows = useMemo(() => (list.rows ?? []).map(rowHandleOf), [list, rowsAt]);
  return useMemo(() => {
    const errors = textsOf(localizer, shown, false);
    const warnings = textsOf(localizer, shown, true);
    const errorProps = { id, "aria-live": "polite" };
    const { field, commands, focus, focusRef } = controller;
    const buttons = rowButtons(field, commands, focus, isInert, lock);
    const flags = { isReadOnly: !!lock, isDisabled: lock === "disabled" };
    const presented = {
      name,
      rows,
      ...commands,
      ...buttons,
      ...flags,
      error: errors[0],
      errors,
      warnings,
      errorProps,
      focusRef,
    };
    if (process.env.NODE_ENV !== "production" && errors.length) noteReads(presented, controller);
    return presented;
  }, [name, rows, shown, localizer, isInert, lock, id, controller]);
}
