import type { ChangeEvent, FocusEvent } from "react";
import type { ControlHints } from "../engine/constraint.js";
import type { AnySchema, Context, ContextOption, Input } from "../engine/types.js";
import type { ShowErrors } from "../form/types.js";
import type { Path } from "../violation/typed-path.js";
import type { ConstraintInfo, Violation } from "../violation/violation.js";
import type { LockOptions } from "./dom/lock.js";
import type { CheckingOptions, Focusable, PartialInput, Present } from "./types.js";

/** While `T` is still being inferred, only a literal beside `Path` keeps `rows[${index}]` from widening to `string`. */
export type HookPath<T, P extends string> = Path<T, P> | "";

/** One option of a field. The first member is for generic components, whose `T` leaves the second unresolved. */
type OptionOf<T> = (T & (string | number | boolean | bigint)) | ItemOrSelf<T>;

type ItemOrSelf<T> = T extends readonly (infer Item)[] | ReadonlySet<infer Item> ? Item : T;

/** The part of a change or blur event that a field needs. A UI kit's own events fit too. */
export interface ControlEvent {
  readonly target: unknown;
  readonly relatedTarget?: unknown;
}

/** Whichever element has the props, so that a handler written for any of the three fits. */
type AnyControl = HTMLInputElement & HTMLTextAreaElement & HTMLSelectElement;

/** What `useValidatedField` merges with its own. */
export interface FieldOptions extends LockOptions {
  /** For messages and the summary; by default the catalog's, else `meta.title`, else the key as words. */
  label?: string | undefined;
  id?: string | undefined;
  /** In the place of the form's own. */
  showErrors?: ShowErrors | undefined;
  /** Gets the element that has `inputProps`. */
  ref?: ((element: AnyControl | null) => unknown) | { readonly current: unknown } | null | undefined;
  /** Called after the field has taken the change. */
  onChange?: ((event: ChangeEvent<AnyControl> & { target: AnyControl }) => void) | undefined;
  onBlur?: ((event: FocusEvent<AnyControl>) => void) | undefined;
}

/** The options of a field that has no form. */
export type LoneFieldOptions<S extends AnySchema> = FieldOptions &
  CheckingOptions &
  ContextOption<Context<S>> & {
    defaultValue?: PartialInput<Present<Input<S>>> | (() => PartialInput<Present<Input<S>>>);
    /** The input's `name`, and the key by which catalogs find its label and messages. */
    name?: string | undefined;
  };

interface ControlProps {
  readonly id: string;
  readonly name: string;
  readonly ref: (element: Focusable | null) => void;
  readonly onChange: (event: ControlEvent) => void;
  readonly onBlur: (event?: ControlEvent) => void;
  readonly required?: true;
  readonly readOnly?: true;
  readonly disabled?: true;
  readonly "aria-readonly"?: true;
  readonly "aria-invalid"?: true;
  readonly "aria-describedby"?: string;
}

/** To spread on an `input`, `textarea` or `select`. */
export interface InputProps<T = string> extends ControlProps, Readonly<ControlHints> {
  readonly value?: T extends readonly unknown[] | ReadonlySet<unknown> ? string[] : string;
  readonly checked?: boolean;
  readonly multiple?: true;
  /** The schema's default, while the control is blank. */
  readonly placeholder?: string;
  /** A read-only file input opens no picker. */
  readonly onClick?: (event: { preventDefault(): void }) => void;
  readonly "aria-disabled"?: true;
  readonly onCompositionStart?: () => void;
  readonly onCompositionEnd?: () => void;
}

/** To spread on one radio, or one checkbox of a group. */
export interface OptionProps extends ControlProps {
  readonly type: "radio" | "checkbox";
  readonly value: string;
  readonly checked: boolean;
}

/** To spread on the element that holds the error. Keep it rendered: a live region must be there before its text. */
export interface ErrorProps {
  readonly id: string;
  readonly "aria-live": "polite";
}

/** A snapshot of one field, and what binds it to a control. */
export interface ValidatedField<T> {
  /** Its path. */
  readonly name: string;
  readonly label: string;
  /** From the schema's `meta`. */
  readonly description: string | undefined;
  /** The name of its schema's kind, such as `"string"` or `"array"`. */
  readonly kind: string;
  /** What it, or each item of a list, can be, where its schema lists that. */
  readonly options: readonly { readonly value: ItemOrSelf<T>; readonly label: string }[] | undefined;
  /** False under a `when` that does not hold, and in a variant's other branches. */
  readonly isActive: boolean;
  /** The value read; `undefined` if it is missing or unreadable. */
  readonly value: T | undefined;
  /** The text as typed. */
  readonly text: string;
  /** The text of the first error that is shown. */
  readonly error: string | undefined;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  /** All that is known, shown or not. */
  readonly violations: readonly Violation[];
  /** False while a check is pending, its debounce included. */
  readonly isValid: boolean;
  readonly isPending: boolean;
  /** The user has left it at least once. */
  readonly isTouched: boolean;
  readonly isDirty: boolean;
  readonly isRequired: boolean;
  /** It takes no edit, by `readOnly` or `disabled`, its own or its form's, or since it is computed. */
  readonly isReadOnly: boolean;
  readonly isDisabled: boolean;
  /** For hints and counters. */
  readonly constraints: readonly ConstraintInfo[];
  /** For a custom control: these count as the user's edit. */
  readonly setValue: (value: T | PartialInput<T>) => void;
  readonly setText: (text: string) => void;
  /** For a custom control that displays something that is no value yet, such as half a date. It blocks a submit. */
  readonly setIncomplete: (text?: string) => void;
  /** For a custom control: the user has left it. */
  readonly touch: () => void;
  /** For a custom control: takes whatever should get focus when the field is invalid. */
  readonly focusRef: (target: Focusable | null) => void;
  readonly inputProps: InputProps<T>;
  readonly labelProps: { readonly id: string; readonly htmlFor: string };
  readonly errorProps: ErrorProps;
  readonly hintProps: { readonly id: string; readonly ref: (element: unknown) => void };
  readonly optionProps: (value: OptionOf<T>) => OptionProps;
  /** To spread on the `fieldset` around the options. */
  readonly groupProps: {
    readonly id: string;
    readonly role?: "radiogroup";
    readonly "aria-invalid"?: true;
    readonly "aria-required"?: true;
    readonly "aria-readonly"?: true;
    readonly "aria-describedby"?: string;
  };
}
