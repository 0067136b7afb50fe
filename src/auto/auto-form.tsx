import type { ReactNode } from "react";
import type { AnySchema, WrapForeignSchema } from "../engine/types.js";
import { formWord } from "../messages/form-words.js";
import { useLocale } from "../react/provider.js";
import type { Form, FormOptions } from "../react/types.js";
import { useValidatedFormState } from "../react/use-validated-form-state.js";
import { useValidatedForm } from "../react/use-validated-form.js";
import { AutoFields } from "./auto-fields.js";
import { plainParts } from "./plain-parts.js";
import { Status } from "./status.js";
import { Errors } from "./summary.js";
import type { AutoOptions } from "./types.js";

interface OwnProps<S extends AnySchema> extends AutoOptions {
  readonly schema: S | WrapForeignSchema;
  /** The submit button's text. */
  readonly submitLabel?: string | undefined;
  readonly id?: string | undefined;
  readonly className?: string | undefined;
  readonly "aria-label"?: string | undefined;
  readonly "aria-labelledby"?: string | undefined;
  /** Goes between the fields and the submit button. */
  readonly children?: ReactNode | ((form: Form<S>) => ReactNode);
}

/** The options of `useValidatedForm` and of `AutoFields`, and a few of the `form` element's attributes. */
export type AutoFormProps<S extends AnySchema> = OwnProps<S> & Omit<FormOptions<S>, "step">;

interface SubmitProps {
  readonly label: string | undefined;
  readonly form: Form<AnySchema>;
  readonly parts: AutoOptions["parts"];
}

function Submit({ form, parts, label }: SubmitProps): ReactNode {
  const { Button = plainParts.Button } = parts ?? {};
  const { localizer } = useLocale();
  const status = useValidatedFormState(form, ({ isSubmitting, isSubmitSuccessful }) =>
    isSubmitting ? "Form.submitting" : isSubmitSuccessful && "Form.submitted",
  );
  const isBusy = status === "Form.submitting";
  return (
    <>
      {/* A disabled button would lose focus. The form ignores a second press by itself. */}
      <Button action="submit" buttonProps={{ type: "submit", "aria-disabled": isBusy || undefined }}>
        {isBusy ? formWord(localizer, status) : (label ?? formWord(localizer, "Form.submit"))}
      </Button>
      <Status>{status && formWord(localizer, status)}</Status>
    </>
  );
}

/**
 * A whole form from a schema: an error summary, the fields and a submit button.
 * @example
 * <AutoForm schema={signUp} onSubmit={(user) => api.register(user)} />
 */
export function AutoForm<S extends AnySchema>(props: AutoFormProps<S>): ReactNode {
  const { schema, controls, parts, order, hide, submitLabel, children, id, className, ...rest } = props;
  const { "aria-label": name, "aria-labelledby": nameId, ...options } = rest;
  // The props have been checked against `S`, which the hook's options cannot be while it is generic.
  const form = useValidatedForm<AnySchema>(schema, options as never);
  return (
    <form {...form.formProps} id={id} className={className} aria-label={name} aria-labelledby={nameId}>
      <Errors form={form} parts={parts} />
      <AutoFields of={form} controls={controls} parts={parts} order={order} hide={hide} />
      {typeof children === "function" ? children(form as never) : children}
      <Submit form={form} parts={parts} label={submitLabel} />
    </form>
  );
}
