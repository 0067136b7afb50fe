import type { AnySchema, Context, ContextOption, OptionsArgument } from "../engine/types.js";
import type { ContextOf, WrapForeignSchema } from "../react/type-errors.js";
import type { FormSettings, SlimForm } from "../react/types.js";
import { useFormWithAction } from "../react/use-form-with-action.js";
import { slimForm } from "./slim-form.js";

/** The options of a slim `useValidatedForm`, and `action` and `reply`. */
export type ActionFormOptions<S extends AnySchema, P extends string = string> = FormSettings<S, P, SlimForm<S>> &
  ContextOption<Context<S>>;

/**
 * A slim form that sends to an action, a button's `formAction` or a router, and takes the reply.
 * @example
 * const [reply, action] = useActionState(register, null);
 * const form = useActionForm(signUp, { action, reply });
 */
export function useActionForm<S extends AnySchema, P extends string = string>(
  schema: S | WrapForeignSchema,
  ...options: OptionsArgument<ContextOf<S>, ActionFormOptions<S, P>>
): SlimForm<S>;
export function useActionForm(schema: unknown, options?: unknown): unknown {
  return useFormWithAction(schema, options, slimForm);
}
