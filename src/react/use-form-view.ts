import { useEffect, useRef } from "react";
import { mount } from "../form/lifecycle.js";
import { configure } from "../form/options.js";
import { rootSchema, Store } from "../form/store.js";
import type { StoreOptions } from "../form/types.js";
import { FormView } from "./dom/form-view.js";
import { useEarlyEffect } from "./early-effect.js";
import { useLocale } from "./provider.js";

/** Makes a form's store, and keeps it in step with its owner's renders. `start` is called on the new one. */
export function useFormView(schema: unknown, options: StoreOptions, start: (view: FormView) => void): FormView {
  const locale = useLocale();
  const created = useRef<FormView | undefined>(undefined);
  if (!created.current) {
    const view = new FormView(new Store(schema, options, locale));
    start(view);
    created.current = view;
  }
  const view = created.current;
  const { store } = view;
  view.upcomingSchema = rootSchema(schema);
  view.upcomingLocalizer = locale.localizer;
  useEarlyEffect(() => configure(store, schema, options, locale));
  useEffect(() => mount(store), [store]);
  useEffect(() => view.afterRender());
  return view;
}
