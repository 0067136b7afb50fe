import { useEffect, useMemo, useRef, useState } from "react";
import type { AnySchema, OptionsArgument } from "../engine/types.js";
import { followReply, startFromReply } from "../form/features/reply.js";
import { mount } from "../form/lifecycle.js";
import { configure } from "../form/options.js";
import { rootSchema, Store } from "../form/store.js";
import type { StoreOptions } from "../form/types.js";
import type { Reply } from "../input/form-data.js";
import { FormView } from "./dom/form-view.js";
import { useEarlyEffect } from "./early-effect.js";
import { createFormProps, createMethods } from "./form-handle.js";
import { useLocale } from "./provider.js";
import type { ContextOf, WrapForeignSchema } from "./type-errors.js";
import type { Form, FormAction, FormOptions } from "./types.js";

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
export function useValidatedForm(schema: unknown, given?: unknown): unknown {
  const options = (given ?? {}) as StoreOptions & { action?: FormAction; reply?: Reply };
  const { action, reply } = options;
  const locale = useLocale();
  const [onShown, setOnShown] = useState<() => void>();
  const applied = useRef(reply);
  const created = useRef<[FormView, ReturnType<typeof createMethods>] | undefined>(undefined);
  if (!created.current) {
    const view = new FormView(new Store(schema, options, locale));
    if (reply) startFromReply(view.store, reply);
    created.current = [view, createMethods(view, setOnShown)];
  }
  const [view, methods] = created.current;
  const { store } = view;
  view.upcomingSchema = rootSchema(schema);
  view.upcomingLocalizer = locale.localizer;

  const form = useMemo(
    () => ({ ...methods, formProps: createFormProps(view, setOnShown, methods.reset, action) }),
    [view, setOnShown, methods, action],
  );
  useEarlyEffect(() => {
    view.form = form;
    configure(store, schema, options, locale);
    if (applied.current !== reply) followReply(store, (applied.current = reply));
  });
  useEffect(() => mount(store), [store]);
  useEffect(() => view.afterRender());
  useEffect(() => onShown?.(), [onShown]);
  return form;
}
