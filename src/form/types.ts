import type { Violation } from "../violation/violation.js";

/** When an error first shows. A submit shows all, and a shown error goes the moment it is fixed. */
export type ShowErrors = "blur" | "change" | "submit";

/** The options of a form, without their types. */
export interface StoreOptions {
  defaultValues?: unknown;
  context?: unknown;
  groups?: readonly string[] | undefined;
  now?: Date | (() => Date) | undefined;
  showErrors?: ShowErrors | undefined;
  readOnly?: boolean | "submitting" | undefined;
  disabled?: boolean | undefined;
  onSubmit?(value: unknown, details: { form: unknown; submitter: unknown }): unknown;
  onInvalid?: ((violations: Violation[]) => void) | undefined;
  onError?: ((error: unknown) => void) | undefined;
  onReveal?: ((path: string) => void) | undefined;
  step?: { readonly fields: readonly string[]; readonly onValid: () => unknown } | undefined;
}

/** The state of a form as a whole. */
export interface FormState {
  /** All checks have passed. It ignores a server's violations and checks that threw, so a retry is never disabled. */
  readonly isValid: boolean;
  readonly isPending: boolean;
  readonly isDirty: boolean;
  readonly isSubmitting: boolean;
  readonly isSubmitSuccessful: boolean;
  readonly submitCount: number;
  /** The text of shown errors that no mounted field displays. */
  readonly formErrors: readonly string[];
}

/**
 * Whether a draft was restored. If not, the form is as it was: the draft was `missing` (null), `corrupt`, from a
 * `newer` release, or `foreign`, which is not a draft or is one of which nothing fits this form.
 */
export type RestoreResult =
  | { readonly isRestored: true }
  | { readonly isRestored: false; readonly reason: "missing" | "corrupt" | "foreign" | "newer" };
