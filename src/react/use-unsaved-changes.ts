import { useCallback, useEffect } from "react";
import type { AnySchema } from "../engine/types.js";
import { hasUnsavedChanges } from "../form/features/saved.js";
import { onBeforeUnload } from "./dom/page-events.js";
import { fieldOf } from "./refs.js";
import type { EitherForm } from "./types.js";

function askToStay(event: Event): void {
  event.preventDefault();
  // Chrome before 119 asks only if this is set.
  event.returnValue = true;
}

/**
 * Has the browser ask before a page with unsaved edits is closed, and gives a stable function that tells a router
 * whether to block. That says `false` from the moment a submit sends the edits, so a redirect after a save passes.
 * @example
 * const blocker = useBlocker(useUnsavedChanges(form));
 */
export function useUnsavedChanges<S extends AnySchema>(form: EitherForm<S>): () => boolean {
  const { store } = fieldOf(form, undefined, "useUnsavedChanges").tree;
  const isUnsaved = useCallback(() => hasUnsavedChanges(store), [store]);
  // A redirect within `onSubmit` comes before the listener has been removed.
  useEffect(() => onBeforeUnload(store, isUnsaved, (event) => isUnsaved() && askToStay(event)), [store, isUnsaved]);
  return isUnsaved;
}
