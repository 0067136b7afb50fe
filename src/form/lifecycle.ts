import { dropServerMarks } from "./checks/marks.js";
import { noteMounted } from "./checks/observer.js";
import { expire } from "./checks/state.js";
import { arm, pause } from "./checks/task.js";
import { endComposition, hide } from "./display/visibility.js";
import type { Store } from "./store.js";
import { setDefaults, setSaved } from "./tree/defaults.js";
import type { Field } from "./tree/field.js";
import { invalidate, markChanged } from "./tree/journal.js";
import { walk } from "./tree/walk.js";
import { bubble } from "./tree/write.js";

declare const process: { env: { NODE_ENV?: string } };

/** Async checks run only between this and the function that it returns. */
export function mount(store: Store): () => void {
  const { checks, display, root } = store.tree;
  store.transact(() => {
    store.isMounted = true;
    if (process.env.NODE_ENV !== "production") noteMounted(store.tree, true);
    checks.pending.forEach(arm);
    if (display.stray.size) invalidate(root);
    display.strayVersion++;
  });
  return () =>
    store.transact(() => {
      store.isMounted = false;
      if (process.env.NODE_ENV !== "production") noteMounted(store.tree, false);
      store.submission.abandon();
      checks.awaitedScopes.clear();
      checks.pending.forEach(pause);
    });
}

/** Takes errors and touched state from the fields that were not written after `time`. */
function clear(from: Field, time: number): void {
  walk(from, (field) => {
    dropServerMarks(field);
    if (field.writtenAt <= time) hide(field);
  });
}

/** A form that starts over makes its defaults anew, so that a second record does not get the first one's id. */
function remakeDefault(field: Field): void {
  if (!field.madeDefault) return;
  field.madeDefault = field.comparison = undefined;
  markChanged(field);
  bubble(field);
}

export function reset(store: Store, values: unknown, keepsEdits: boolean | undefined): void {
  const { root, tree, submission } = store;
  const { checks } = tree;
  const write = (): void => {
    const time = keepsEdits ? submission.savedAt : Infinity;
    const startsOver = values === undefined && !keepsEdits;
    if (!keepsEdits) tree.startedAt = ++tree.clock;
    clear(root, time);
    if (startsOver) walk(root, remakeDefault);
    if (values === undefined) setDefaults(root, root.defaultValue, time, startsOver);
    else setSaved(root, values, time);
    submission.reset();
    checks.awaitedScopes.clear();
    expire([...checks.pending, ...checks.failed]);
    store.revalidate();
    endComposition(tree);
  };
  store.transact(write, { source: "reset" });
}

/** Puts one field back to its default, as if nobody had been there. */
export function resetField(field: Field): void {
  const { tree } = field;
  const write = (): void => {
    const { clock } = tree;
    clear(field, Infinity);
    setDefaults(field, field.defaultValue, Infinity, true);
    bubble(field, tree.clock > clock);
  };
  tree.store.transact(write, { source: "reset", mayDefer: true });
}
