// What `fieldproof/devtools` cannot learn from the journal. Every use of it stands behind a test of `NODE_ENV`, so a
// production build holds none of it.
import type { Tree } from "../tree/field.js";
import type { Mark, Task } from "./state.js";

declare module "../tree/field.js" {
  interface Tree {
    observer?: Observer | undefined;
  }
}

/** It is called in the middle of a transaction, and must write nothing to the form. */
export interface Observer {
  /** A check is outdated and is about to run, or to wait for its debounce. */
  onDue(task: Task): void;
  onStart(task: Task): void;
  /** A run has reported. The task is still pending if its kind found that it must wait. */
  onEnd(task: Task): void;
  /** A server's violation at `path` has found its field. It is dropped if that has changed since it was sent. */
  onPlace(path: string, mark: Mark): void;
}

export const mountedForms: Set<Tree> = /* @__PURE__ */ new Set();
export const mountListeners: Set<() => void> = /* @__PURE__ */ new Set();

export function noteMounted(tree: Tree, isMounted: boolean): void {
  mountedForms[isMounted ? "add" : "delete"](tree);
  for (const listener of mountListeners) listener();
}
