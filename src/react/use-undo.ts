import { useEffect, useMemo, useState, useSyncExternalStore } from "react";
import type { AnySchema } from "../engine/types.js";
import { History } from "../form/features/history.js";
import { listen, type Store } from "../form/store.js";
import type { Field } from "../form/tree/field.js";
import { misuse } from "../violation/misuse.js";
import { viewOf } from "./dom/form-view.js";
import { useEarlyEffect } from "./early-effect.js";
import { fieldOf } from "./refs.js";
import type { EitherForm } from "./types.js";

/** The options of `useUndo`. */
export interface UndoOptions {
  /** How many steps are kept; 100 by default. */
  limit?: number | undefined;
}

/** What `useUndo` gives. The functions are stable, and do nothing when there is no step or the form is locked. */
export interface Undo {
  readonly undo: () => void;
  readonly redo: () => void;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

const histories = /* @__PURE__ */ new WeakMap<Store, History>();

/** All that one click or key writes is one step. */
function currentEvent(): unknown {
  const { event } = globalThis as { event?: Event };
  // In a test's simulated window, React 18 leaves an old event there.
  return event?.eventPhase && event;
}

function historyOf(store: Store): History {
  if (!histories.has(store)) histories.set(store, new History(store, currentEvent));
  return histories.get(store)!;
}

/**
 * Undo and redo for a whole form, from the hook's mount on. All hooks on one form share its steps.
 * @example
 * const { undo, canUndo } = useUndo(form);
 * <button type="button" onClick={undo} aria-disabled={!canUndo}>Undo</button>;
 */
export function useUndo<S extends AnySchema>(form: EitherForm<S>, { limit = 100 }: UndoOptions = {}): Undo {
  const root = fieldOf(form, undefined, "useUndo");
  if (!(limit >= 1))
    throw misuse(
      "argument:useUndo",
      process.env.NODE_ENV !== "production" && `useUndo(): the limit must be 1 or more, and is ${limit}.`,
      RangeError,
    );
  const history = historyOf(root.tree.store);
  const [changed, setChanged] = useState<Field[]>();
  const { subscribe, read, undo, redo } = useMemo(() => {
    const { past, future, listeners } = history;
    const view = viewOf(root);
    const can = (steps: unknown[]): number => +(steps.length > 0 && !view.lock);
    const travel = (from: typeof past, to: typeof past): void => {
      if (!view.lock) setChanged(history.travel(from, to));
    };
    return {
      subscribe(listener: () => void) {
        // The form's own listeners hear of a lock.
        const stops = [listen(listeners, listener), listen(view.store.listeners, listener)];
        return () => stops.forEach((stop) => stop());
      },
      read: () => `${can(past)}${can(future)}`,
      undo: () => travel(past, future),
      redo: () => travel(future, past),
    };
  }, [root, history]);
  const can = useSyncExternalStore(subscribe, read, read);
  useEarlyEffect(() => {
    history.limit = limit;
    history.start();
  }, [history, limit]);
  // After the render, since that brings back a removed row's inputs.
  useEffect(() => {
    const [first] = changed?.splice(0) ?? [];
    if (first) viewOf(first).focus([first], false);
  }, [changed]);
  return useMemo(() => ({ undo, redo, canUndo: can[0] === "1", canRedo: can[1] === "1" }), [undo, redo, can]);
}
