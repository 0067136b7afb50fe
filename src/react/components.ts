import type { ReactNode } from "react";
import type { AnySchema } from "../engine/types.js";
import type { FormState as State } from "../form/types.js";
import type { FieldOptions, HookPath, ValidatedField } from "./field-types.js";
import type { FieldArray as List, ListOf } from "./list-types.js";
import type { LockOptions } from "./dom/lock.js";
import type { CheckedPath } from "./type-errors.js";
import type { FieldAt, FieldRef, EitherForm, Parent } from "./types.js";
import { useField } from "./use-field.js";
import { useFieldArray } from "./use-field-array.js";
import { useValidatedFormState } from "./use-validated-form-state.js";

/** A snapshot of a list's rows, and the ways to change them. Each row's text, errors and checks move with it. */
export type FieldArray<Item, Key = never> = List<Item, Key>;

/** The state of a form as a whole. */
export type FormState = State;

interface Renders<Snapshot> {
  children: (snapshot: Snapshot) => ReactNode;
}

/** React keeps a `ref` prop for itself. */
type Options = Omit<FieldOptions, "ref">;

interface Untyped extends Renders<never> {
  of: unknown;
  path?: string | undefined;
}

/**
 * `useValidatedField` in place: a change of the field renders only what is inside.
 * @example
 * <Field of={form} path="email">{(email) => <input {...email.inputProps} />}</Field>
 */
export function Field<T>(
  props: { of: FieldRef<T>; path?: undefined } & Options & Renders<ValidatedField<T>>,
): ReactNode;
export function Field<T, P extends string>(
  props: { of: Parent<T>; path: HookPath<T, P> } & Options & Renders<ValidatedField<FieldAt<T, P>>>,
): ReactNode;
export function Field<T, P extends string>(
  props: { of: Parent<T>; path: CheckedPath<T, P> } & Options & Renders<ValidatedField<FieldAt<T, P>>>,
): ReactNode;
export function Field({ of, path = "", children, ...options }: Untyped & Options): ReactNode {
  return children(useField(of, path, options) as never);
}

/**
 * `useFieldArray` in place: it renders when rows come, go or move, and not when one is edited.
 * @example
 * <FieldArray of={form} path="lines">{({ rows }) => rows.map((row) => <Line key={row.key} of={row} />)}</FieldArray>
 */
export function FieldArray<T>(
  props: { of: FieldRef<T>; path?: undefined } & LockOptions & Renders<ListOf<T>>,
): ReactNode;
export function FieldArray<T, P extends string>(
  props: { of: Parent<T>; path: HookPath<T, P> } & LockOptions & Renders<ListOf<FieldAt<T, P>>>,
): ReactNode;
export function FieldArray<T, P extends string>(
  props: { of: Parent<T>; path: CheckedPath<T, P> } & LockOptions & Renders<ListOf<FieldAt<T, P>>>,
): ReactNode;
export function FieldArray({ of, path = "", children, ...options }: Untyped & LockOptions): ReactNode {
  return children(useFieldArray(of as FieldRef<unknown>, path, options) as never);
}

/**
 * `useValidatedFormState` in place. With `select`, it renders only when the selected part changes.
 * @example
 * <FormState of={form}>{({ isSubmitting }) => <button aria-disabled={isSubmitting}>Save</button>}</FormState>
 */
export function FormState<S extends AnySchema>(
  props: { of: EitherForm<S>; select?: undefined } & Renders<State>,
): ReactNode;
export function FormState<S extends AnySchema, T>(
  props: { of: EitherForm<S>; select: (state: State) => T } & Renders<T>,
): ReactNode;
export function FormState(props: Untyped & { select?: ((state: State) => unknown) | undefined }): ReactNode {
  return props.children(useValidatedFormState(props.of as EitherForm<AnySchema>, props.select!) as never);
}
