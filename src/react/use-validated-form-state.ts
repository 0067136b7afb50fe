import { useEffect, useMemo, useRef, useSyncExternalStore } from "react";
import { deepEqual } from "../engine/deep-equal.js";
import type { AnySchema } from "../engine/types.js";
import { flagsOf, formErrorsOf } from "../form/form-state.js";
import { listen, type Store } from "../form/store.js";
import type { FormState } from "../form/types.js";
import { viewOf } from "./dom/form-view.js";
import { fieldOf } from "./refs.js";
import type { EitherForm } from "./types.js";
import { keepIfSame, watch } from "./watch.js";

function watchState(store: Store): () => FormState {
  let strayVersion = -1;
  let formErrors: string[] | undefined;
  let flags: ReturnType<typeof flagsOf> | undefined;
  const { display } = store.tree;
  return watch<FormState>(store.root, (previous) => {
    const before = [flags, formErrors];
    flags = keepIfSame(flagsOf(store), flags);
    if (strayVersion !== display.strayVersion) formErrors = keepIfSame(formErrorsOf(store), formErrors);
    strayVersion = display.strayVersion;
    if (previous && flags === before[0] && formErrors === before[1]) return previous;
    const errors = formErrors!;
    return {
      ...flags,
      get formErrors() {
        viewOf(store.root).showsFormErrors = true;
        return errors;
      },
    };
  });
}

/** The state of the form as a whole. With a selector, it renders only when the selected part changes by content. */
export function useValidatedFormState<S extends AnySchema>(form: EitherForm<S>): FormState;
export function useValidatedFormState<S extends AnySchema, T>(
  form: EitherForm<S>,
  selector: (state: FormState) => T,
): T;
export function useValidatedFormState(form: unknown, selector?: (state: FormState) => unknown): unknown {
  const root = fieldOf(form, undefined, "useValidatedFormState");
  const { store } = root.tree;
  const readState = useMemo(() => watchState(store), [store]);
  const subscribe = useMemo(() => (listener: () => void) => listen(store.listeners, listener), [store]);
  const last = useRef<[FormState, typeof selector, unknown] | undefined>(undefined);
  const read = (): unknown => {
    const state = readState();
    if (!selector) return state;
    const [lastState, lastSelector, lastSelected] = last.current ?? [];
    if (state === lastState && selector === lastSelector) return lastSelected;
    const selected = selector(state);
    last.current = [state, selector, lastState && deepEqual(selected, lastSelected) ? lastSelected : selected];
    return last.current[2];
  };
  const selected = useSyncExternalStore(subscribe, read, read);
  // This render may have enabled an input that is owed focus.
  const seen = store.notificationCount;
  useEffect(() => viewOf(root).afterRender(seen));
  return selected;
}
