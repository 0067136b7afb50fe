import { startTransition, useRef, useState } from "react";
import { useActionData, useLocation, useNavigation, type Fetcher } from "react-router";
import type { AnySchema, ContextOf, OptionsArgument, WrapForeignSchema } from "../engine/types.js";
import { useValidatedForm, type Form, type FormOptions } from "../react/index.js";
import { viewOf } from "../react/dom/form-view.js";
import { useEarlyEffect } from "../react/early-effect.js";
import { fieldOf } from "../react/refs.js";
import { replyIn, RouteSubmit, type Progress } from "./route-submit.js";

/** The options of `useValidatedForm`. `reply` is by default what the action returned, or that object's `reply`. */
export type RouteFormOptions<S extends AnySchema, P extends string = string> = FormOptions<S, P> & {
  /** The fetcher whose `fetcher.Form` is rendered. */
  fetcher?: Pick<Fetcher, "state" | "formData" | "data"> | undefined;
  action?: string | undefined;
};

/**
 * A form for React Router's `<Form>` or `fetcher.Form`. It is submitting until the action and the loaders have ended.
 * @example
 * const form = useRouteForm(profile, { defaultValues: loaderData });
 * <Form {...form.formProps}>…</Form>;
 */
export function useRouteForm<S extends AnySchema, P extends string = string>(
  schema: S | WrapForeignSchema,
  ...options: OptionsArgument<ContextOf<S>, RouteFormOptions<S, P>>
): Form<S>;
export function useRouteForm(schema: unknown, given?: unknown): unknown {
  const { fetcher, ...options } = (given ?? {}) as RouteFormOptions<AnySchema>;
  const actionData: unknown = useActionData();
  const navigation = useNavigation();
  const { key } = useLocation();
  const { state, formData } = fetcher ?? navigation;
  const progress: Progress = {
    state,
    formData,
    data: fetcher ? fetcher.data : actionData,
    page: fetcher ? undefined : key,
  };

  // Without JavaScript, a fetcher's form is answered by the page too. Later answers may be to another form.
  const [reply] = useState(() => replyIn(actionData));
  const form = useValidatedForm(schema as AnySchema, { reply, ...options });
  const view = viewOf(fieldOf(form, undefined, "useRouteForm"));

  const current = useRef<RouteSubmit | undefined>(undefined);
  const [caughtUp, setCaughtUp] = useState<RouteSubmit>();
  useEarlyEffect(() => {
    view.awaitRouter = (saves) => {
      const submit = (current.current = new RouteSubmit(view.store, progress, () => saves && form.markSaved()));
      // The router's updates are transitions, and a quick action's are all shown at once. This one follows the first.
      setTimeout(() => startTransition(() => setCaughtUp(submit)));
      return submit.done;
    };
    const submit = current.current;
    if (submit && !submit.follow(progress, caughtUp === submit, !("reply" in options))) current.current = undefined;
  });
  return form;
}
