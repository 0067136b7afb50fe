import { useMemo, useSyncExternalStore } from "react";
import { valueOf } from "../form/tree/values.js";
import type { HookPath } from "./field-types.js";
import { fieldOf } from "./refs.js";
import type { CheckedPath } from "./type-errors.js";
import type { FieldAt, FieldRef, Parent, PartialValue } from "./types.js";
import { listenTo, watch } from "./watch.js";

/** Just a field's value, for conditional blocks and totals. What is missing or unreadable is `undefined`. */
export function useFieldValue<T, P extends string>(ref: Parent<T>, path: HookPath<T, P>): PartialValue<FieldAt<T, P>>;
export function useFieldValue<T>(ref: FieldRef<T>): PartialValue<T>;
export function useFieldValue<T, P extends string>(
  ref: Parent<T>,
  path: CheckedPath<T, P>,
): PartialValue<FieldAt<T, P>>;
export function useFieldValue(ref: unknown, path?: string): unknown {
  const field = fieldOf(ref, path, "useFieldValue");
  const [subscribe, read] = useMemo(() => {
    const read = watch<[value: unknown, isStillThere: boolean]>(field, (previous) => {
      const value = valueOf(field);
      // A path with an index names another field once rows move.
      const isStillThere = !path || fieldOf(ref, path, "useFieldValue") === field;
      return previous && Object.is(value, previous[0]) && isStillThere === previous[1]
        ? previous
        : [value, isStillThere];
    });
    return [(listener: () => void) => listenTo(field, () => field.tree.store.putsOff(field) || listener()), read];
  }, [field, ref, path]);
  return useSyncExternalStore(subscribe, read, read)[0];
}
