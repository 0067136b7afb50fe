import type { Localizer } from "../messages/localizer.js";
import type { ConstraintInfo, Severity, Violation } from "../violation/violation.js";

/** The Standard Schema (version 1) interface, as far as we provide it. */
export interface StandardProps<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path?: readonly PropertyKey[] | undefined }[] };

/** Describes a value: what is accepted, what comes out, and the context that its checks need. */
export interface Schema<Output = unknown, Input = Output, Context = unknown> {
  /** The name of the function that made it, such as `"string"` or `"object"`. */
  readonly kind: string;
  readonly "~standard": StandardProps<Input, Output>;
  /** Carries a type only. */
  readonly "~context"?: (context: Context) => void;
}

/** Any schema at all, for the constraint of a type parameter. */
export type AnySchema = Schema<unknown, unknown, never>;

/** The type of a schema's valid value. */
export type Output<S extends AnySchema> = NonNullable<S["~standard"]["types"]>["output"];

/** The type of what a schema is given. */
export type Input<S extends AnySchema> = NonNullable<S["~standard"]["types"]>["input"];

/** The context that a schema's checks need. */
export type Context<S extends AnySchema> = [S] extends [{ readonly "~context"?: (context: infer C) => void }]
  ? C
  : never;

/** What a schema says of itself to people and tools. None of it changes a verdict. */
export interface Meta {
  /** A field's label, where no catalog or option gives one. */
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  readonly examples?: readonly unknown[] | undefined;
  /** The input's `autocomplete` attribute, such as `"postal-code"`. */
  readonly autoComplete?: string | undefined;
  readonly placeholder?: string | undefined;
  /** The labels of options by their text, where no catalog gives one. */
  readonly optionLabels?: Readonly<Record<string, string>> | undefined;
  readonly deprecated?: boolean | undefined;
  readonly readOnly?: boolean | undefined;
  readonly [other: string]: unknown;
}

/** A demand on a value of type `T`. */
export interface Constraint<T = unknown, Context = unknown> {
  readonly info: ConstraintInfo;
  /** Carries types only. */
  readonly "~fits"?: (value: T, context: Context) => void;
}

/** Constraints that fit `T`, whatever their contexts. */
export type Fitting<T> = Constraint<T, never>[];

/** A schema's further arguments. The second member only gives an inline `check` or `rule` the type of its value. */
export type Constraints<T, Cs extends Fitting<T>> = Cs | Constraint<T>[];

/** The intersection of these constraints' contexts. */
export type AllOf<Cs extends unknown[]> = [Cs[number]] extends [
  { readonly "~fits"?: (value: never, context: infer C) => void },
]
  ? C
  : never;

/** What every constraint takes. */
export interface ConstraintOptions {
  /** Your own text, with the `details` keys, `{label}` and `{row}` as placeholders. */
  message?: string | undefined;
  /** The id to report in place of the constraint's own. */
  id?: string | undefined;
  /** The constraint runs only when one of these groups is validated. Without any it is in `"default"`. */
  groups?: readonly string[] | undefined;
  severity?: Severity | undefined;
}

/** What a test knows of the validation that runs it. */
export interface Scope {
  /** One instant for the whole validation. */
  readonly now: Date;
  readonly timeZone: string;
  /** The path of the value under test. */
  readonly path: string;
  readonly failFast: boolean;
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** Past one of these, validation stops with a `Limit` violation. */
export interface Limits {
  /** Levels of nesting; 256 by default. */
  depth?: number | undefined;
  /** 100,000 by default. */
  violations?: number | undefined;
  /** Values looked at, a shared one once for each path to it; 10,000,000 by default. */
  visits?: number | undefined;
  /** FormData entries; 100,000 by default. */
  entries?: number | undefined;
}

/** The options of a validation, less the context. */
export interface Settings {
  /** The groups to run; `["default"]` by default. */
  groups?: readonly string[] | undefined;
  /** Stop at the first violation. */
  failFast?: boolean | undefined;
  now?: Date | (() => Date) | undefined;
  /** An IANA name; the runtime's by default. */
  timeZone?: string | undefined;
  /** Words each violation's `message`. */
  localizer?: Localizer | undefined;
  signal?: AbortSignal | undefined;
  limits?: Limits | undefined;
}

export type ContextOption<C> = undefined extends C ? { context?: C } : { context: C };

/** The options of a validation. `context` is required if a check declares one. */
export type ValidateOptions<C = unknown> = Settings & ContextOption<C>;

/** An options argument that may be left out unless a context is needed. */
export type OptionsArgument<C, Options = ValidateOptions<C>> = undefined extends C
  ? [options?: Options]
  : [options: Options];

/** Stands beside a schema's type, so that the error for another library's schema says what to do. */
export type WrapForeignSchema = "Wrap a Zod, Yup or Valibot schema in fromStandardSchema(), from fieldproof/interop";

/** The compiler takes a wrong argument for `AnySchema`, and would ask for its context before it names the mistake. */
export type ContextOf<S extends AnySchema> = AnySchema extends S ? unknown : Context<S>;

/** What a validation found. Warnings never make it invalid. */
export type Result<T> =
  | { isValid: true; value: T; violations: Violation[]; warnings: Violation[] }
  | { isValid: false; value?: undefined; violations: Violation[]; warnings: Violation[] };
