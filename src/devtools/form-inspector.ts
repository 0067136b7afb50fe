import { createElement, useEffect, useRef, type ReactElement } from "react";
import type { Catalog } from "../messages/catalog.js";
import { Panel } from "./panel/panel.js";
import { storeOf, type InspectedForm } from "./store-of.js";

export interface FormInspectorProps {
  /** Without it, the inspector offers every mounted form. That needs a development build. */
  form?: InspectedForm | undefined;
  /** It starts as its first line alone, unless this is set. */
  defaultOpen?: boolean | undefined;
  /** The app's catalogs that `ValidationProvider` does not have now, for the language switch. */
  catalogs?: readonly Catalog[] | undefined;
}

/**
 * A panel in a corner of the window that says why a form cannot be submitted. It changes nothing in the form.
 * @example
 * {import.meta.env.DEV && <FormInspector form={form} />}
 */
export function FormInspector({ form, defaultOpen = false, catalogs }: FormInspectorProps): ReactElement {
  const store = form === undefined ? undefined : storeOf(form, "FormInspector");
  const host = useRef<HTMLElement>(null);
  const panel = useRef<Panel | undefined>(undefined);
  // React does not render the panel: its updates would count as the app's, in a profiler and for `act` in tests.
  useEffect(() => (panel.current ??= new Panel(host.current!, defaultOpen)).watch(store), [store, defaultOpen]);
  useEffect(() => panel.current!.setCatalogs(catalogs), [catalogs]);
  // oxlint-disable-next-line react/refs -- it is only handed to the element
  return createElement("fieldproof-inspector", { ref: host, style: { display: "contents" } });
}
