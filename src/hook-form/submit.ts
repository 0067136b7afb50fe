import type { BaseSyntheticEvent } from "react";
import { isThenable } from "../engine/values.js";
import { misuse } from "../violation/misuse.js";
import type { Shared, Submit } from "./shared.js";
import { addQuietly, fieldAt } from "./store-access.js";
import { toPath } from "./paths.js";
import type { UseFormReturn } from "./types.js";

/** The form's `onSubmit`: it calls the handler that asked for this submit. */
export function deliver(shared: Shared, output: unknown): unknown {
  const { submit, form } = shared;
  if (!submit)
    throw misuse(
      "no-hook-form",
      process.env.NODE_ENV !== "production" && "A form of useForm() is submitted through form.handleSubmit(onValid).",
      Error,
    );
  const undisplayed = [...shared.undisplayed].flatMap((nameOf) => nameOf() ?? []);
  for (const name of undisplayed) addQuietly(fieldAt(shared.root, name), { path: "", id: "NotNull" });
  if (undisplayed.length) return form.focus(toPath(undisplayed[0]!));
  const fail = (error: unknown): never => {
    submit.failure = { error };
    throw error;
  };
  submit.isDelivered = true;
  try {
    const result = submit.onValid(output as never, submit.event);
    return isThenable(result) ? result.then(undefined, fail) : result;
  } catch (error) {
    fail(error);
  }
}

/** The form's `onError`. What `onValid` threw goes to the caller of the handler. */
export function report({ submit }: Shared, error: unknown): void {
  if (!submit?.failure || submit.failure.error !== error) console.error(error);
}

/** React bubbles the submit of a form in a portal to the form around that portal. */
const isOfInnerForm = (event: BaseSyntheticEvent | undefined): boolean =>
  event?.type === "submit" && event.target !== event.currentTarget && event.currentTarget?.tagName === "FORM";

export function createHandleSubmit(shared: Shared): UseFormReturn["handleSubmit"] {
  const { form } = shared;
  return (onValid, onInvalid) => async (given) => {
    // Apps also pass the handler to props that call it with a value.
    const event = typeof given?.preventDefault === "function" ? given : undefined;
    if (isOfInnerForm(event)) return;
    event?.preventDefault();
    if (!shared.handlesSubmit) {
      throw misuse(
        "no-hook-form",
        process.env.NODE_ENV !== "production" &&
          "handleSubmit() needs a form of useForm(). Spread formProps for one of useValidatedForm().",
      );
    }
    const asked = shared.valueAt();
    while (shared.submit && form.getState().isSubmitting) {
      const isSecondClick = event && shared.submit.event;
      await form.submit();
      if (isSecondClick) return;
      // A click during an autosave meant the values of then. An autosave must not lose what was typed meanwhile.
      const latest = shared.valueAt();
      if (event ? latest !== asked : latest === shared.submit.values && !shared.submit.event) return;
    }
    shared.prepareCheck();
    const submit: Submit = (shared.submit = { onValid, event, values: shared.valueAt() });
    await form.submit();
    if (submit.failure) throw submit.failure.error;
    const errors = shared.errors();
    if (!submit.isDelivered && Object.keys(errors).length) await onInvalid?.(errors, event);
  };
}
