// The few components that an app writes once. Each takes a ref to its field, so a wrong path or type does not compile.
import type { AnySchema } from "fieldproof";
import {
  useErrorSummary,
  useFieldChange,
  useValidatedField,
  useValidatedFormState,
  type FieldRef,
  type Form,
  type ValidatedField,
} from "fieldproof/react";
import { useState, type ComponentProps, type ReactNode } from "react";

interface FieldProps<T> {
  of: FieldRef<T>;
  /** By default the catalog's label, else the key as words. */
  label?: string;
  /** Shown in the label's place where a legend says the rest. Messages and the summary keep the full label. */
  caption?: string;
}

/** Always rendered: a screen reader announces a live region only if it was in the page before its text. */
export function Message({ of }: { of: Pick<ValidatedField<unknown>, "error" | "warnings" | "errorProps"> }) {
  return (
    <p className="error" {...of.errorProps}>
      {of.error ?? <span className="warning">{of.warnings[0]}</span>}
    </p>
  );
}

export function Field<T extends string | number>({
  of,
  label,
  caption,
  hint,
  ...input
}: FieldProps<T> & { hint?: string } & ComponentProps<"input">) {
  const field = useValidatedField(of, { label });
  return (
    <div className="field">
      <label {...field.labelProps}>{caption ?? field.label}</label>
      {hint && (
        <p className="hint" {...field.hintProps}>
          {hint}
        </p>
      )}
      <input {...field.inputProps} {...input} />
      <Message of={field} />
    </div>
  );
}

export function Select<T extends string | string[]>({
  of,
  label,
  caption,
  ...select
}: FieldProps<T> & ComponentProps<"select">) {
  const field = useValidatedField(of, { label });
  return (
    <div className="field">
      <label {...field.labelProps}>{caption ?? field.label}</label>
      <select {...field.inputProps} {...select} />
      <Message of={field} />
    </div>
  );
}

export function Checkbox({ of, label, caption }: FieldProps<boolean>) {
  const field = useValidatedField(of, { label });
  return (
    <div className="field">
      <label {...field.labelProps}>
        <input {...field.inputProps} /> {caption ?? field.label}
      </label>
      <Message of={field} />
    </div>
  );
}

/** Takes focus when an attempt fails. Each link leads to its field, mounted or not. */
export function ErrorSummary<S extends AnySchema>({ form }: { form: Form<S> }) {
  const { title, items, summaryProps } = useErrorSummary(form);
  if (!items.length) return null;
  return (
    <div className="summary" {...summaryProps}>
      <h3>{title}</h3>
      <ul>
        {items.map(({ key, label, message, linkProps }) => (
          <li key={key}>{label ? <a {...linkProps}>{`${label}: ${message}`}</a> : message}</li>
        ))}
      </ul>
    </div>
  );
}

/** Never `disabled`, which would drop the keyboard's focus. A second submit joins the first. */
export function Submit<S extends AnySchema>({ form, children }: { form: Form<S>; children: ReactNode }) {
  const isSubmitting = useValidatedFormState(form, (state) => state.isSubmitting);
  return <button aria-disabled={isSubmitting}>{children}</button>;
}

/** Says how a submit went: its children after a success, or the errors that no field displays. */
export function Outcome<S extends AnySchema>({ form, children }: { form: Form<S>; children: ReactNode }) {
  const { formErrors, isSubmitSuccessful, submitCount } = useValidatedFormState(form);
  return (
    <div className="outcome">
      <p role="status">
        {isSubmitSuccessful && (
          <UntilEdited key={submitCount} form={form}>
            {children}
          </UntilEdited>
        )}
      </p>
      <p className="error" role="alert">
        {formErrors.join(" ")}
      </p>
    </div>
  );
}

function UntilEdited<S extends AnySchema>({ form, children }: { form: Form<S>; children: ReactNode }) {
  const [isEdited, setIsEdited] = useState(false);
  useFieldChange(form, () => setIsEdited(true));
  // Unreadable text in a blank field changes no value.
  const isValid = useValidatedFormState(form, (state) => state.isValid);
  return isValid && !isEdited && children;
}
