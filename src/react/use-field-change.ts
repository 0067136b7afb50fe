import { onFieldChange, type ChangeSource } from "../form/features/field-change.js";
import { misuse } from "../violation/misuse.js";
import { useEarlyEffect } from "./early-effect.js";
import type { HookPath } from "./field-types.js";
import { fieldOf } from "./refs.js";
import type { CheckedPath } from "./type-errors.js";
import type { FieldAt, FieldRef, Parent, PartialValue } from "./types.js";
import { useLatest } from "./use-latest.js";

/** What a listener of `useFieldChange` learns besides the value. */
export interface FieldChange<T> {
  readonly previous: PartialValue<T>;
  readonly source: ChangeSource;
}

type Listener<T> = (value: PartialValue<T>, change: FieldChange<T>) => void;

/**
 * Calls the listener when a field's value changes by content, before React renders that. It renders nothing itself.
 * @example
 * useFieldChange(form, "country", (_, { source }) => source === "user" && form.setValue("city", null));
 */
export function useFieldChange<T, P extends string>(
  of: Parent<T>,
  path: HookPath<T, P>,
  listener: Listener<FieldAt<T, P>>,
): void;
export function useFieldChange<T>(of: FieldRef<T>, listener: Listener<T>): void;
export function useFieldChange<T, P extends string>(
  of: Parent<T>,
  path: CheckedPath<T, P>,
  listener: Listener<FieldAt<T, P>>,
): void;
export function useFieldChange(of: unknown, second: unknown, third?: unknown): void {
  const [path, given] = typeof second === "function" ? [undefined, second] : [second as string, third];
  if (typeof given !== "function")
    throw misuse(
      "argument:useFieldChange",
      process.env.NODE_ENV !== "production" && "useFieldChange() takes a function as its last argument.",
    );
  // A wrong path throws in the render, as in the other hooks.
  fieldOf(of, path, "useFieldChange");
  const listener = useLatest(given as Listener<unknown>);
  useEarlyEffect(
    () =>
      onFieldChange(
        () => fieldOf(of, path, "useFieldChange"),
        (value, change) => listener.current(value, change),
      ),
    [of, path, listener],
  );
}
