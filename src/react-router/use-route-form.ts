import { startTransition, useRef, useState, useSyncExternalStore } from "react";
import { useActionData, useLocation, useNavigation, type Fetcher } from "react-router";
import type { AnySchema, ContextOf, OptionsArgument, WrapForeignSchema } from "../engine/types.js";
import type { Reply } from "../input/form-data.js";
import { useValidatedForm, type Form, type FormOptions } from "../react/index.js";
import { viewOf } from "../react/dom/form-view.js";
import { useEarlyEffect } from "../react/early-effect.js";
import { fieldOf } from "../react/refs.js";
import { replyIn, RouteSubmit, type Progress } from "./route-submit.js";

/** The options of `useValidatedForm`, and those for the router. `Data` is what the action returns. */
export type RouteFormOptions<S extends AnySchema, P extends string = string, Data = unknown> = FormOptions<S, P> & {
  /** The fetcher whose `fetcher.Form` is rendered. */
  fetcher?: Pick<Fetcher<Data>, "state" | "formData" | "data"> | undefined;
  /** Finds this form's reply in what the action returned. By default it is that object, or its `reply`. */
  replyOf?: ((data: NonNullable<Data>) => Pick<Reply, "violations"> | false | null | undefined) | undefined;
  action?: string | undefined;
};

const subscribeToNothing = (): (() => void) => () => {};

/**
 * A form for React Router's `<Form>` or `fetcher.Form`. It is submitting until the action and the loaders have ended.
 * @example
 * const form = useRouteForm(profile, { defaultValues: loaderData });
 * <Form {...form.formProps}>…</Form>;
 */
export function useRouteForm<S extends AnySchema, P extends string = string, Data = unknown>(
  schema: S | WrapForeignSchema,
  ...options: OptionsArgument<ContextOf<S>, RouteFormOptions<S, P, Data>>
): Form<S>;
export function useRouteForm(schema: unknown, given?: unknown): unknown {
  const { fetcher, replyOf, ...options } = (given ?? {}) as RouteFormOptions<AnySchema>;
  const read = (data: unknown): Reply | undefined => replyIn(data && replyOf ? replyOf(data) : data);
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

  const isServed = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  const [reply] = useState(() => {
    const own = read(actionData);
    // A served page is the answer to a submit without JavaScript, a fetcher's too. Later, a form starts from an
    // answer only to bring back refused text, after a spinner or another route has stood in its place.
    return isServed || (!fetcher && own?.violations.length) ? own : undefined;
  });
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
    if (submit && !submit.follow(progress, caughtUp === submit, "reply" in options ? undefined : read))
      current.current = undefined;
  });
  return form;
}
