import type { BaseSyntheticEvent } from "react";
import type { Schema } from "../engine/types.js";
import type { Form } from "../react/index.js";
import type { FieldPath, FieldPathValue, FieldValues, Leaf } from "./paths.js";
import type { Resolver } from "./resolver.js";

/** The Fieldproof form behind `useForm`. The hooks and components of `fieldproof/react` take it too. */
export type Control<T extends object = FieldValues, _Context = unknown, _Output = T> = Form<Schema<unknown, T>>;

/** Values of which any part may be left out. */
export type DefaultValues<T> = unknown extends T
  ? T
  : T extends Leaf
    ? T
    : T extends readonly (infer Item)[]
      ? DefaultValues<Item>[]
      : { [K in keyof T]?: DefaultValues<T[K]> | undefined };

/** The first shown error of a field. `type` is its constraint's id, its rule's name, or what `setError` was given. */
export interface FieldError {
  type: string;
  message?: string;
  /** On a list or an object: its own error again, apart from those of its members. */
  root?: FieldError;
}

type ErrorsOf<T> = unknown extends T
  ? FieldError
  : [T] extends [Leaf]
    ? FieldError
    : Partial<FieldError> &
        (NonNullable<T> extends readonly (infer Item)[]
          ? (ErrorsOf<Item> | undefined)[]
          : MemberErrors<NonNullable<T>>);

type MemberErrors<T> = { [K in keyof T]?: ErrorsOf<T[K]> };

/** The shown errors, in the shape of the values. */
export type FieldErrors<T extends object = FieldValues> = MemberErrors<T> & {
  root?: Partial<FieldError> & Record<string, FieldError>;
};

type Flags<T> = { readonly [K in keyof T]?: [T[K]] extends [Leaf] ? boolean : Flags<NonNullable<T[K]>> };

/** The state of a form. A component renders again when a member that it has read changes. */
export interface FormState<T extends object = FieldValues> {
  readonly errors: FieldErrors<T>;
  readonly isDirty: boolean;
  readonly dirtyFields: Flags<T>;
  readonly touchedFields: Flags<T>;
  readonly isValid: boolean;
  readonly isValidating: boolean;
  readonly isSubmitting: boolean;
  readonly isSubmitted: boolean;
  readonly isSubmitSuccessful: boolean;
  readonly submitCount: number;
  /** An async `defaultValues` function has not answered yet. */
  readonly isLoading: boolean;
  readonly disabled: boolean;
  readonly defaultValues: DefaultValues<T> | undefined;
}

/** The state of one field. */
export interface ControllerFieldState {
  readonly invalid: boolean;
  readonly isDirty: boolean;
  readonly isTouched: boolean;
  readonly isValidating: boolean;
  readonly error: FieldError | undefined;
}

/** Gets the schema's output. */
export type SubmitHandler<T> = (values: T, event?: BaseSyntheticEvent) => unknown;

/** Gets the errors that blocked a submit. */
export type SubmitErrorHandler<T extends object> = (errors: FieldErrors<T>, event?: BaseSyntheticEvent) => unknown;

export interface ResetOptions {
  /** Fields that differ from the old defaults keep what they hold. */
  keepDirtyValues?: boolean;
  /** All fields keep what they hold. */
  keepValues?: boolean;
  /** The fields take the values, and the defaults stay. */
  keepDefaultValues?: boolean;
}

/** The options of `useForm`. */
export interface UseFormProps<T extends object = FieldValues, _Context = unknown, Output = T> {
  resolver?: Resolver<T, _Context, Output> | undefined;
  /** Read once. */
  defaultValues?: NoInfer<DefaultValues<T> | (() => Promise<T>) | undefined>;
  /** The form is reset to these whenever they change by content. */
  values?: NoInfer<T> | undefined;
  resetOptions?: ResetOptions | undefined;
  /** When an error first shows; `"onSubmit"` by default. */
  mode?: "onSubmit" | "onBlur" | "onTouched" | "onChange" | "all" | undefined;
  /** Has no effect: a shown error always goes on the edit that fixes it. */
  reValidateMode?: "onSubmit" | "onBlur" | "onChange" | undefined;
  disabled?: boolean | undefined;
}

type Validate<Value, T> = (value: Value, values: T) => unknown;

/** React Hook Form's rules. They have no effect beside a resolver, as there. */
export interface Rules<Value = FieldValues[string], T = FieldValues> extends Partial<
  Record<"required" | "min" | "max" | "minLength" | "maxLength" | "pattern", unknown>
> {
  validate?: Validate<Value, T> | Record<string, Validate<Value, T>>;
  /** Has no effect, since every rule is asked after each edit. */
  deps?: string | readonly string[];
}

export interface RegisterOptions extends Rules {
  /** Written on mount if the field has no value. */
  value?: unknown;
  valueAsNumber?: boolean;
  valueAsDate?: boolean;
  setValueAs?: (text: string) => unknown;
  disabled?: boolean;
  onChange?(event: BaseSyntheticEvent): void;
  onBlur?(event: BaseSyntheticEvent): void;
}

/** To spread on an uncontrolled `input`, `textarea` or `select`. */
export interface UseFormRegisterReturn {
  readonly name: string;
  readonly ref: (element: unknown) => void;
  readonly onChange: (event: { target: unknown }) => void;
  readonly onBlur: (event: { target: unknown }) => void;
  readonly disabled?: boolean;
}

export type ValuesAt<T, Names extends readonly string[]> = {
  -readonly [K in keyof Names]: FieldPathValue<T, Names[K]>;
};

/** What a listener of `watch` is told: which field changed, and `"change"` if the user did it. */
export interface Change<Name = string> {
  readonly name?: Name;
  readonly type?: "change";
}

interface GetValues<T> {
  (): T;
  <Name extends FieldPath<T>>(name: Name): FieldPathValue<T, Name>;
  <const Names extends readonly FieldPath<T>[]>(names: Names): ValuesAt<T, Names>;
}

interface Watch<T> extends GetValues<T> {
  <Name extends FieldPath<T>>(name: Name, defaultValue: FieldPathValue<T, Name>): FieldPathValue<T, Name>;
  (listener: (values: T, change: Change<FieldPath<T>>) => void): { unsubscribe: () => void };
}

type OneOrMany<T> = T | readonly T[];
type ErrorName<T> = FieldPath<T> | "root" | `root.${string}`;

/** What `useForm` and `useFormContext` give. The object and its functions stay the same for the component's life. */
export interface UseFormReturn<T extends object = FieldValues, _Context = unknown, Output = T> {
  readonly control: Control<T>;
  readonly formState: FormState<T>;
  /** The handler resolves when the submit is over, and rejects with what `onValid` threw. */
  readonly handleSubmit: (
    onValid: SubmitHandler<Output>,
    onInvalid?: SubmitErrorHandler<T>,
  ) => (event?: BaseSyntheticEvent) => Promise<void>;
  /** Gives values, and renders the component again when they change. */
  readonly watch: Watch<T>;
  readonly getValues: GetValues<T>;
  readonly getFieldState: (name: FieldPath<T>, formState?: FormState<T>) => ControllerFieldState;
  /** A field is dirty whenever it differs from its default, whatever `shouldDirty` says. */
  readonly setValue: <Name extends FieldPath<T>>(
    name: Name,
    value: FieldPathValue<T, Name>,
    options?: { shouldValidate?: boolean; shouldDirty?: boolean; shouldTouch?: boolean },
  ) => void;
  readonly setError: (
    name: ErrorName<T>,
    error: { type?: string | undefined; message?: string | undefined },
    options?: { shouldFocus?: boolean },
  ) => void;
  readonly clearErrors: (names?: OneOrMany<ErrorName<T>>) => void;
  /** Shows the errors of these fields, or of all, and resolves to whether they passed. */
  readonly trigger: (names?: OneOrMany<FieldPath<T>>, options?: { shouldFocus?: boolean }) => Promise<boolean>;
  readonly reset: (values?: DefaultValues<T> | ((values: T) => DefaultValues<T>), options?: ResetOptions) => void;
  readonly resetField: <Name extends FieldPath<T>>(
    name: Name,
    options?: { defaultValue?: FieldPathValue<T, Name> },
  ) => void;
  readonly setFocus: (name: FieldPath<T>) => void;
  readonly register: (name: FieldPath<T>, options?: RegisterOptions) => UseFormRegisterReturn;
  /** Empties these fields. The schema still checks them. */
  readonly unregister: (names: OneOrMany<FieldPath<T>>) => void;
}
