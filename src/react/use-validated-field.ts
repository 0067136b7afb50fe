import type { AnySchema, Context, Input, OptionsArgument } from "../engine/types.js";
import { wordById } from "../messages/word-by-id.js";
import type { FieldOptions, HookPath, LoneFieldOptions, ValidatedField } from "./field-types.js";
import type { FieldAt, FieldRef, Parent, Present } from "./types.js";
import type { CheckedPath, ContextOf, WrapForeignSchema } from "./type-errors.js";
import { useField } from "./use-field.js";

/**
 * One field of a form: its value, its errors in the user's language, and the props for its control.
 * @example
 * const email = useValidatedField(form, "email");
 * <input {...email.inputProps} />;
 */
export function useValidatedField<T, P extends string>(
  ref: Parent<T>,
  path: HookPath<T, P>,
  options?: FieldOptions,
): ValidatedField<FieldAt<T, P>>;
/** The field that a ref points at, as a reusable input takes it. */
export function useValidatedField<T>(ref: FieldRef<T>, options?: FieldOptions): ValidatedField<T>;
export function useValidatedField<T>(ref: FieldRef<T>, path: undefined, options?: FieldOptions): ValidatedField<T>;
/** A lone input, with no form. */
export function useValidatedField<S extends AnySchema>(
  schema: S,
  ...options: OptionsArgument<Context<S>, LoneFieldOptions<S>>
): ValidatedField<Present<Input<S>>>;
/** The compiler reports a call that fits no overload by the last one, so this one words each mistake. */
export function useValidatedField<S extends AnySchema, T = never, P extends string = never>(
  source: [T] extends [never] ? S | WrapForeignSchema : Parent<T>,
  ...rest: [T] extends [never]
    ? OptionsArgument<ContextOf<S>, LoneFieldOptions<S>>
    : [path: CheckedPath<T, P>, options?: FieldOptions]
): ValidatedField<Present<Input<S>>>;
export function useValidatedField(source: unknown, second?: unknown, third?: unknown): unknown {
  return useField(source, second, third, wordById);
}
