import type { AnySchema, Context, ContextOption, Input, Output } from "../engine/types.js";
import type { FormState, RestoreResult, ShowErrors } from "../form/types.js";
import type { Draft } from "../input/draft-format.js";
import type { Reply } from "../input/form-data.js";
import type { Path, ValueAt } from "../violation/typed-path.js";
import type { Violation, ViolationInput } from "../violation/violation.js";

/** A type less `null` and `undefined`. */
export type Present<T> = unknown extends T ? T : Exclude<T, null | undefined>;

/** The type of the field at a path. */
export type FieldAt<T, P extends string> = Present<ValueAt<T, P>>;

type Leaf = string | number | boolean | bigint | Date | Blob | ((...args: never) => unknown);

/** A value of which any part may be `Gap`. */
export type WithGaps<T, Gap> = unknown extends T
  ? T
  : T extends null | undefined
    ? never
    : T extends Leaf
      ? T
      : T extends readonly (infer Item)[]
        ? number extends T["length"]
          ? null extends Gap
            ? readonly (WithGaps<Item, Gap> | Gap)[]
            : (WithGaps<Item, Gap> | (Item extends Leaf ? Gap : Item & Gap))[]
          : { readonly [K in keyof T]?: WithGaps<T[K], Gap> | Gap }
        : T extends ReadonlySet<infer Item>
          ? ReadonlySet<WithGaps<Item, Gap> | Gap>
          : T extends ReadonlyMap<infer Key, infer Item>
            ? ReadonlyMap<Key, WithGaps<Item, Gap> | Gap>
            : { [K in keyof T]?: WithGaps<T[K], Gap> | Gap };

/** What may be written to a field: any part may be left out or `null`. */
export type PartialInput<T> = WithGaps<T, null | undefined> | null | undefined;

/** What a field holds while it is being filled in: any part may be `undefined`. */
export type PartialValue<T> = WithGaps<T, undefined> | undefined;

/** A value with every part present, so that one type is assignable to another only if it has all of its fields. */
type Shape<T> = unknown extends T
  ? T
  : T extends null | undefined
    ? never
    : T extends Leaf | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
      ? T
      : T extends readonly (infer Item)[]
        ? readonly Shape<Item>[]
        : { readonly [K in keyof T]-?: Shape<T[K]> };

/** Points at a field: a form, `form.field(path)`, or a row. It is stable, and follows its row when that moves. */
export interface FieldRef<in out T> {
  /** Carries a type only. */
  readonly "~type": (value: T) => T;
  /** Carries a type only. */
  readonly "~shape"?: Shape<T>;
  readonly field: <P extends string>(path: Path<T, P>) => FieldRef<FieldAt<T, P>>;
}

/** A group without its methods. A ref lacks `~group`, and so fits whatever that says. */
interface GroupType<T> {
  /** Carries a type only. */
  readonly "~group"?: T | object;
  readonly field: (path: never) => unknown;
}

/**
 * Any form, row or ref that has at least these fields, for a block that several forms share.
 * @example
 * function Address({ of }: { of: FieldGroup<{ street: string; city: string }> }) {}
 */
export interface FieldGroup<T> extends GroupType<T> {
  /** Carries a type only. Spelled out, so that the compiler compares two groups by their fields. */
  readonly "~shape"?: { readonly [K in keyof T]-?: Shape<T[K]> };
  // Twice, since the compiler compares overloads without their type parameters. A larger form's `field` then fits.
  field<P extends string>(path: Path<T, P>): FieldRef<FieldAt<T, P>>;
  field<P extends string>(path: Path<T, P>): FieldRef<FieldAt<T, P>>;
}

/** What a path starts from. */
export type Parent<T> = FieldRef<T> | GroupType<T>;

/** A row of a list, with a `key` for React that stays the same while the row exists. */
export interface Row<in out T> extends FieldRef<T> {
  readonly key: string;
}

/** Anything that can take focus. */
export interface Focusable {
  focus(): void;
}

/** The part of a React event that a form needs. */
export interface FormEventLike {
  readonly target: unknown;
  readonly currentTarget: unknown;
  readonly nativeEvent?: unknown;
  preventDefault(): void;
}

/** A URL, or a function such as a server action. */
export type FormAction = string | ((data: FormData) => unknown);

/** To spread on the `<form>`. */
export interface FormProps {
  readonly ref: (element: HTMLFormElement | null) => void;
  readonly noValidate: true;
  readonly onSubmit: (event: FormEventLike) => void;
  readonly onReset: (event: FormEventLike) => void;
  readonly action?: string | ((data: FormData) => void);
  readonly method?: "post";
}

interface OwnFormProps extends FormProps {
  /** An address or a function. It is typed as both, so that it fits a router's `<Form>`, which takes no function. */
  readonly action?: string & ((data: FormData) => void);
}

/** The option of `form.submit` and `form.validate`. */
export interface QuietOption {
  /** Reveals no error, moves no focus and rewrites no text. */
  quiet?: boolean | undefined;
}

export type Values<S extends AnySchema> = Present<Input<S>>;

/**
 * An empty type whose `-?` makes the compiler compare two forms by their members, and not by their schemas' types.
 * The form of an `object` then fits a `Form<Schema<T>>`.
 */
type ByValues<S> = { [K in keyof S as never]-?: unknown };

/** A stable handle on a form, with no methods: `fieldproof/slim` has them as functions of it. */
export interface SlimForm<S extends AnySchema> extends FieldRef<Values<S>> {
  /** Carries a type only. */
  readonly "~values"?: ByValues<S>;
  readonly formProps: OwnFormProps;
}

/** A stable handle on a form. Its `get…` methods are for handlers and effects; to render, use the hooks. */
export interface Form<S extends AnySchema> extends FieldRef<Values<S>> {
  /** Carries a type only. */
  readonly "~values"?: ByValues<S>;
  readonly formProps: OwnFormProps;
  readonly getValue: <P extends string = "">(path?: Path<Values<S>, P>) => PartialValue<FieldAt<Values<S>, P>>;
  readonly getState: () => FormState;
  /** All that is known to be wrong, shown or not: the form's own violations and warnings, then the server's. */
  readonly getViolations: () => Violation[];
  /** Calls the listener after each change, until the function that it returns is called. */
  readonly subscribe: (listener: () => void) => () => void;
  /** Writes to a field, mounted or not. `undefined` or `null` clears it. */
  readonly setValue: <P extends string>(path: Path<Values<S>, P>, value: PartialInput<FieldAt<Values<S>, P>>) => void;
  /** Writes text, which is read as if it had been typed. */
  readonly setText: <P extends string>(path: Path<Values<S>, P>, text: string) => void;
  /** Only the dirty fields, for a PATCH: cleared ones as `null`, lists whole. */
  readonly getChanges: () => WithGaps<Values<S>, null | undefined>;
  /** What was typed, as plain JSON, without secrets and files. */
  readonly getDraft: () => Draft;
  /** Restores what still fits of a draft, or of its JSON text. */
  readonly restoreDraft: (draft: unknown) => RestoreResult;
  /** Goes back to the defaults, or makes these the defaults. `keepEdits` keeps what was written since the last submit. */
  readonly reset: (values?: PartialInput<Values<S>>, options?: { keepEdits?: boolean }) => void;
  /**
   * Makes these values the defaults, and changes nothing on screen. Without any, it takes what the last submit sent
   * unless that failed or has been marked, and otherwise what the form holds.
   */
  readonly markSaved: (values?: PartialInput<Values<S>>) => void;
  /** Puts one field back to its default, and hides its errors. */
  readonly resetField: <P extends string>(path: Path<Values<S>, P>) => void;
  /** Checks these fields, or all, shows their errors and resolves to whether they passed. */
  readonly validate: {
    (options: QuietOption): Promise<boolean>;
    <P extends string>(...pathsAndOptions: [...Path<Values<S>, P>[], QuietOption]): Promise<boolean>;
    <P extends string>(...paths: Path<Values<S>, P>[]): Promise<boolean>;
  };
  /** Submits as the button does, and resolves after `onSubmit` to whether all went well. */
  readonly submit: { (options: QuietOption | undefined): Promise<boolean>; (): Promise<boolean> };
  /** Puts a server's violations on their fields, in the place of any earlier ones. */
  readonly setViolations: (violations: readonly ViolationInput[]) => void;
  /** Like `setViolations`, and keeps the earlier ones. */
  readonly addViolations: (violations: readonly ViolationInput[]) => void;
  /** Drops the violations that were set or added at and below a path, or all of them. */
  readonly clearViolations: <P extends string = "">(path?: Path<Values<S>, P>) => void;
  readonly focus: <P extends string>(path: Path<Values<S>, P>) => void;
}

/** A form of either entry point. */
export type EitherForm<S extends AnySchema> = Form<S> | SlimForm<S>;

/** What a form and a lone field both take. */
export interface CheckingOptions {
  groups?: readonly string[] | undefined;
  now?: Date | (() => Date) | undefined;
  /** `"blur"` by default: on leaving a field that the user edited. */
  showErrors?: ShowErrors | undefined;
  /** A test or `onSubmit` threw; `console.error` by default. */
  onError?: ((error: unknown) => void) | undefined;
}

export interface FormSettings<S extends AnySchema, P extends string, F = Form<S>> extends CheckingOptions {
  /** Fields that nobody has written to follow these when they change. A function is called once. */
  defaultValues?: PartialInput<Values<S>> | (() => PartialInput<Values<S>>);
  /** Gets the typed output once all has passed. Throwing, or `form.setViolations(…)`, fails the submit. */
  onSubmit?: ((value: Output<S>, details: { form: F; submitter: HTMLElement | undefined }) => unknown) | undefined;
  onInvalid?: ((violations: Violation[]) => void) | undefined;
  /** The controls take focus, and no edit; with `"submitting"`, only while the form is sent. Code still writes. */
  readOnly?: boolean | "submitting" | undefined;
  /** Disables every control. The values are still checked and sent. */
  disabled?: boolean | undefined;
  /** A wizard's step: submitting checks only these fields, and calls `onValid` in place of `onSubmit`. */
  step?: { readonly fields: readonly Path<Values<S>, P>[]; readonly onValid: () => unknown } | undefined;
  /** A field to focus is not mounted: open its step, or scroll to its row. Focus follows when it mounts. */
  onReveal?: ((path: string) => void) | undefined;
  /** Gets the form's values as FormData once all has passed, after `onSubmit`. */
  action?: FormAction | undefined;
  /** The action's answer. Each new object is applied once, so keep it in state. */
  reply?: Reply | null | undefined;
}

/** The options of `useValidatedForm`. They may be written inline. */
export type FormOptions<S extends AnySchema, P extends string = string> = FormSettings<S, P> &
  ContextOption<Context<S>>;
