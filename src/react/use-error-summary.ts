import { useEffect, useId, useMemo, useSyncExternalStore } from "react";
import { problemOf } from "../engine/problem.js";
import type { AnySchema } from "../engine/types.js";
import { wordShown } from "../form/display/snapshots.js";
import { summaryErrors } from "../form/form-state.js";
import { listen } from "../form/store.js";
import type { Field } from "../form/tree/field.js";
import { ErrorSummary as Title } from "../messages/english.js";
import { viewOf } from "./dom/form-view.js";
import { hooksFor } from "./dom/mounted-hook.js";
import { fieldOf } from "./refs.js";
import type { Focusable, EitherForm } from "./types.js";
import { keepIfSame, watch } from "./watch.js";

/** One line of an error summary. */
export interface SummaryItem {
  /** For React; a path may stand twice. */
  readonly key: string;
  readonly path: string;
  /** Empty for an error about the whole form. */
  readonly label: string;
  readonly message: string;
  /** To spread on a link, which then focuses the field, through `onReveal` if it is not mounted. */
  readonly linkProps: { readonly href: string; readonly onClick: (event: { preventDefault(): void }) => void };
}

/** The errors of a failed attempt, in schema order. It is empty until one fails. */
export interface ErrorSummary {
  readonly title: string;
  readonly items: readonly SummaryItem[];
  /** To spread on the element around the summary, which takes focus when an attempt fails. */
  readonly summaryProps: {
    readonly id: string;
    readonly ref: (element: Focusable | null) => void;
    readonly tabIndex: -1;
    readonly role: "group";
    readonly "aria-label": string;
  };
}

function connect(root: Field) {
  const { store } = root.tree;
  const view = viewOf(root);
  const take = () => ({
    errors: summaryErrors(store).map((error) => ({ ...error, id: hooksFor(error.field)[0]?.id ?? "" })),
    requests: view.requests,
    localizer: store.locale.localizer,
  });
  const read = watch<ReturnType<typeof take>>(root, (previous) => keepIfSame(take(), previous));
  const subscribe = (listener: () => void): (() => void) => {
    const stop = listen(store.listeners, listener);
    view.showsFormErrors = true;
    view.summaryHooks++;
    return () => {
      view.summaryHooks--;
      stop();
    };
  };
  const ref = (element: Focusable | null): void => void (view.summary = element);
  return { view, read, subscribe, ref };
}

/** A summary of a failed attempt's errors, each with a link to its field. */
export function useErrorSummary<S extends AnySchema>(form: EitherForm<S>): ErrorSummary {
  const root = fieldOf(form, undefined, "useErrorSummary");
  const id = useId();
  const { view, read, subscribe, ref } = useMemo(() => connect(root), [root]);
  const { errors, localizer } = useSyncExternalStore(subscribe, read, read);
  const seen = view.store.notificationCount;
  useEffect(() => view.afterRender(seen));
  return useMemo(() => {
    const items = new Map<string, SummaryItem>();
    for (const error of errors) {
      const { path } = error.violation;
      const message = wordShown(localizer, error);
      const key = `${path} ${message}`;
      const onClick = (event: { preventDefault(): void }): void => {
        event.preventDefault();
        view.focus([error.field], false);
      };
      const label = error.label ?? localizer.label(path, error.title);
      items.set(key, { key, path, label, message, linkProps: { href: `#${error.id || id}`, onClick } });
    }
    const title = localizer.message({ path: "", ...problemOf("ErrorSummary", Title, { count: items.size }) });
    return {
      title,
      items: [...items.values()],
      summaryProps: { id, ref, tabIndex: -1, role: "group", "aria-label": title },
    };
  }, [errors, localizer, id, ref, view]);
}
