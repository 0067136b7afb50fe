import type { AnySchema, Context, ContextOption, OptionsArgument } from "../engine/types.js";
import type { StoreOptions } from "../form/types.js";
import { createFormProps } from "../react/form-props.js";
import type { ContextOf, WrapForeignSchema } from "../react/type-errors.js";
import type { FormSettings, SlimForm } from "../react/types.js";
import { useFormView } from "../react/use-form-view.js";
import { misuse } from "../violation/misuse.js";
import { slimForm } from "./slim-form.js";

/** The options of a slim `useValidatedForm`. They may be written inline. */
export type FormOptions<S extends AnySchema, P extends string = string> = Omit<
  FormSettings<S, P, SlimForm<S>>,
  "action" | "reply"
> &
  ContextOption<Context<S>>;

const needsActionForm = (): Error =>
  misuse(
    "slim-action",
    process.env.NODE_ENV !== "production" &&
      'This form has an action or a reply. Make it with useActionForm() from "fieldproof/slim".',
  );

/**
 * A form that a schema checks, with no methods and no actions, so that a bundle holds only what it imports.
 * @example
 * const form = useValidatedForm(signUp, { onSubmit: (user) => api.register(user) });
 * <form {...form.formProps}>…</form>;
 */
export function useValidatedForm<S extends AnySchema, P extends string = string>(
  schema: S | WrapForeignSchema,
  ...options: OptionsArgument<ContextOf<S>, FormOptions<S, P>>
): SlimForm<S>;
export function useValidatedForm(schema: unknown, given?: unknown): unknown {
  const options = (given ?? {}) as StoreOptions & { action?: unknown; reply?: unknown };
  if (options.action ?? options.reply) throw needsActionForm();
  return useFormView(schema, options, (view) => {
    view.form = slimForm(view, createFormProps(view));
    // Nothing would be sent to an address in the markup, and the submit would still count as a success.
    view.beforeSubmit = (submitter) => {
      const isAddressed = !view.store.options.onSubmit && view.element?.hasAttribute("action");
      if (isAddressed || submitter?.hasAttribute("formaction")) throw needsActionForm();
    };
  }).form;
}
