import { useEffect, useMemo, useState, useSyncExternalStore } from "react";
import type { AnySchema } from "../engine/types.js";
import { History } from "../form/features/history.js";
import { listen, type Store } from "../form/store.js";
import type { Field } from "../form/tree/field.js";
import { viewOf } from "./dom/form-view.js";
import { useEarlyEffect } from "./early-effect.js";
import { fieldOf } from "./refs.js";
import type { Form } from "./types.js";

/** The options of `useUndo`. */
export interface UndoOptions {
  /** How many steps are kept; 100 by default. */
  limit?: number | undefined;
}

/** What `useUndo` gives. The functions are stable, and do nothing when there is no step. */
export interface Undo {
  readonly undo: () => void;
  readonly redo: () => void;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

const histories = /* @__PURE__ */ new WeakMap<Store, History>();

/** All that one click or key writes is one step. */
const currentEvent = (): unknown => (globalThis as { event?: unknown }).event;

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
export function useUndo<S extends AnySchema>(form: Form<S>, { limit = 100 }: UndoOptions = {}): Undo {
  const root = fieldOf(form, undefined, "useUndo");
  if (!(limit >= 1)) throw new RangeError(`useUndo(): the limit must be 1 or more, and is ${limit}.`);
  const history = historyOf(root.tree.store);
  const [changed, setChanged] = useState<Field[]>();
  const { subscribe, read, undo, redo } = useMemo(() => {
    const { past, future, listeners } = history;
    return {
      subscribe: (listener: () => void) => listen(listeners, listener),
      read: () => `${+!!past.length}${+!!future.length}`,
      undo: () => setChanged(history.travel(past, future)),
      redo: () => setChanged(history.travel(future, past)),
    };
  }, [history]);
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
