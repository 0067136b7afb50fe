import type { ButtonHTMLAttributes, JSXElementConstructor, ReactNode } from "react";
import type { ErrorProps, InputProps, ValidatedField } from "../react/field-types.js";
import type { FieldRef, Focusable } from "../react/types.js";
import type { ErrorSummary } from "../react/use-error-summary.js";

/** What a control of the app's own is given. It binds itself, with `useValidatedField(of)` or `useFieldArray(of)`. */
export interface AutoControlProps<T> {
  readonly of: FieldRef<T>;
  readonly label: string;
  readonly description: string | undefined;
  /** What would have been rendered, for a control that only adds to it. */
  readonly children: ReactNode;
}

/** A component that takes some of `AutoControlProps`, for a field of whatever type it says. */
export type AutoControl = JSXElementConstructor<Omit<AutoControlProps<never>, "of"> & { readonly of: never }>;

type ControlsBy = Readonly<Record<string, AutoControl | undefined>>;

/** Controls in the place of the generated ones. A path wins over a constraint, and that over a kind. */
export interface AutoControls {
  /** By the name of a kind, such as `plainDate`. */
  readonly kinds?: ControlsBy | undefined;
  /** By a constraint's id, such as `Email`. */
  readonly constraints?: ControlsBy | undefined;
  /** By a path from the form's root, in which `[]` is any row: `lines[].qty`. */
  readonly paths?: ControlsBy | undefined;
}

/** The texts around a control or a group of them. */
export interface Texts {
  readonly label: string;
  /** "(optional)" in the user's language, where that is so. */
  readonly note?: string | undefined;
  readonly description?: string | undefined;
  readonly errors?: readonly string[];
  readonly warnings?: readonly string[];
  /** To spread on the element that holds the description. */
  readonly hintProps?: { readonly id: string };
  /** To spread on the element that holds errors and warnings, which is rendered also while there are none. */
  readonly errorProps?: ErrorProps;
  readonly children: ReactNode;
}

export interface Choice {
  readonly value: string;
  readonly label: string;
}

/** To spread on a `select`. */
export type SelectProps = Omit<Partial<InputProps>, "onChange"> & {
  readonly onChange: (event: { readonly target: HTMLSelectElement }) => void;
};

export type ButtonProps = ButtonHTMLAttributes<HTMLButtonElement> & {
  readonly ref?: (element: Focusable | null) => void;
};

type Part<Props> = JSXElementConstructor<Props>;

/** The markup that a generated form is made of. A design system gives its own for some or all. */
export interface AutoParts {
  /** One control with its label and texts. */
  readonly Field: Part<
    Texts & { readonly labelProps: { readonly htmlFor: string }; readonly isCheckbox?: boolean | undefined }
  >;
  /** An object, a list, or a set of radios or checkboxes. The form's root may have an empty label. */
  readonly Group: Part<Texts & { readonly groupProps: ValidatedField<unknown>["groupProps"] }>;
  /** A row of a list or record, with its buttons. */
  readonly Row: Part<{ readonly children: ReactNode; readonly buttons: ReactNode }>;
  readonly Input: Part<{ readonly inputProps: Omit<InputProps, "type"> & { readonly type?: string | undefined } }>;
  readonly Textarea: Part<{ readonly inputProps: InputProps }>;
  /** It must be a native `select`, since one that has no blank option gives its field a value. */
  readonly Select: Part<{ readonly selectProps: SelectProps; readonly options: readonly Choice[] }>;
  readonly Checkbox: Part<{ readonly field: ValidatedField<boolean> }>;
  /** The radios, or for a list the checkboxes, of a field. They are put in a `Group`. */
  readonly Choices: Part<{
    readonly field: ValidatedField<unknown>;
    readonly options: readonly { readonly value: unknown; readonly label: string }[];
    readonly isMultiple: boolean;
    /** For a kit whose controls are no `input`, and so cannot take `field.optionProps`. */
    readonly onChoose: (value: unknown, isChosen: boolean) => void;
  }>;
  readonly Button: Part<{
    readonly action: "add" | "remove" | "moveUp" | "moveDown" | "submit";
    readonly buttonProps: ButtonProps;
    readonly children: string;
  }>;
  /** Rendered while a failed attempt has errors. */
  readonly Summary: Part<{ readonly summary: ErrorSummary }>;
}

/** How fields are rendered. These may be written inline, but for the components in them. */
export interface AutoOptions {
  readonly controls?: AutoControls | undefined;
  readonly parts?: Partial<AutoParts> | undefined;
  /** Paths in the order in which they stand among their siblings. The others follow, or stand in the place of `"*"`. */
  readonly order?: readonly string[] | undefined;
  /** Paths to leave out. Their values are still checked and sent. */
  readonly hide?: readonly string[] | undefined;
}
