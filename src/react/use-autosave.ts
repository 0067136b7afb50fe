import { useEffect, useMemo, useSyncExternalStore } from "react";
import type { AnySchema, Input, Output } from "../engine/types.js";
import { Autosave, type AutosaveSettings, type AutosaveStatus } from "../form/features/autosave.js";
import { listen } from "../form/store.js";
import { misuse } from "../violation/misuse.js";
import { onPageHide } from "./dom/page-events.js";
import { fieldOf } from "./refs.js";
import type { EitherForm, Present, WithGaps } from "./types.js";
import { useLatest } from "./use-latest.js";

/** What an autosave's `save` gets besides the checked value. */
export interface SaveDetails<S extends AnySchema> {
  /** For a PATCH: what `form.getChanges()` gives, and all that a failed request since the last success had changed. */
  readonly changes: WithGaps<Present<Input<S>>, null | undefined>;
  /** Aborts when the form is reset to other values. An edit or an unmount lets the request end. */
  readonly signal: AbortSignal;
}

/** The options of `useAutosave`. */
export interface AutosaveOptions {
  /** The pause after the last change; 1000 by default. */
  debounceMs?: number | undefined;
}

/** What `useAutosave` gives. The functions are stable. */
export interface AutosaveState {
  readonly status: AutosaveStatus;
  /** Saves without the pause, and resolves to whether all is saved. */
  readonly flush: () => Promise<boolean>;
  /** Sends again after a failure, and resolves as `flush` does. */
  readonly retry: () => Promise<boolean>;
}

/**
 * Calls `save` whenever the form is valid and changed: one request at a time, the latest last. To refuse the value,
 * `save` returns or throws `{ violations }`, or calls `form.setViolations`.
 * @example
 * const { status, retry } = useAutosave(form, (_, { changes, signal }) => api.patch(changes, signal));
 */
export function useAutosave<S extends AnySchema>(
  form: EitherForm<S>,
  save: (value: Output<S>, details: SaveDetails<S>) => unknown,
  { debounceMs = 1000 }: AutosaveOptions = {},
): AutosaveState {
  const { store } = fieldOf(form, undefined, "useAutosave").tree;
  if (typeof save !== "function")
    throw misuse(
      "argument:useAutosave",
      process.env.NODE_ENV !== "production" && "useAutosave() takes a function that saves as its second argument.",
    );
  const settings = useLatest({ save, debounceMs } as AutosaveSettings);
  const { autosave, subscribe, read } = useMemo(() => {
    const autosave = new Autosave(store, () => settings.current);
    return { autosave, subscribe: (tell: () => void) => listen(autosave.listeners, tell), read: () => autosave.status };
  }, [store, settings]);
  const status = useSyncExternalStore(subscribe, read, read);
  const { flush, retry } = autosave;
  useEffect(() => autosave.connect(), [autosave]);
  useEffect(() => onPageHide(() => void flush()), [flush]);
  useEffect(() => {
    if (status !== "failed") return undefined;
    const resend = (): void => void flush();
    globalThis.addEventListener?.("online", resend);
    return () => globalThis.removeEventListener?.("online", resend);
  }, [status, flush]);
  return useMemo(() => ({ status, flush, retry }), [status, flush, retry]);
}
