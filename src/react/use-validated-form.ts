import type { AnySchema, OptionsArgument } from "../engine/types.js";
import type { FormView } from "./dom/form-view.js";
import * as functions from "./form-functions.js";
import { handleOf } from "./refs.js";
import type { ContextOf, WrapForeignSchema } from "./type-errors.js";
import type { Form, FormOptions, FormProps } from "./types.js";
import { useFormWithAction } from "./use-form-with-action.js";

declare module "./dom/form-view.js" {
  interface FormView {
    /** They stay the same for the form's life. */
    methods?: object;
  }
}

/** Each function of a form is its method. */
function withMethods(view: FormView, formProps: FormProps): unknown {
  const handle = handleOf(view.store.root);
  view.methods ??= Object.fromEntries(
    Object.entries<(form: never, ...rest: never[]) => unknown>(functions).map(([name, call]) => [
      name,
      call.bind(undefined, handle as never),
    ]),
  );
  return { ...handle, ...view.methods, formProps };
}

/**
 * A form that a schema checks. It renders its component again only when an action ends: fields and state have their own hooks.
 * @example
 * const form = useValidatedForm(signUp, { onSubmit: (user) => api.register(user) });
 * <form {...form.formProps}>…</form>;
 */
export function useValidatedForm<S extends AnySchema, P extends string = string>(
  schema: S | WrapForeignSchema,
  ...options: OptionsArgument<ContextOf<S>, FormOptions<S, P>>
): Form<S>;
export function useValidatedForm(schema: unknown, options?: unknown): unknown {
  return useFormWithAction(schema, options, withMethods);
}
