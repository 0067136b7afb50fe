import { checkedMarks, isError } from "./checks/marks.js";
import {
  askedOtherFunction,
  expireContextReaders,
  expireSyncReaders,
  readOtherContext,
  readOtherTime,
} from "./checks/outside.js";
import { expire, type Mark, type Task } from "./checks/state.js";
import { arm, mayConcern } from "./checks/task.js";
import { endComposition, revealAll } from "./display/visibility.js";
import { followCommitted } from "./options.js";
import { listen, type Store } from "./store.js";
import type { Change, Field } from "./tree/field.js";
import { invalidate } from "./tree/journal.js";
import { closest, holdsAny, isInForm, isWithin, walk, type Scope } from "./tree/walk.js";
import { showDefault } from "./tree/write.js";

/** A check concerns a scope if it is in it, or is a rule above it that has read something in it or nothing yet. */
export function concerns(task: Task, scope: Scope): boolean {
  if (isWithin(task.field, scope)) return true;
  const mayReadAnything = task.field.schema.isWhole || (task.reads?.length ?? 0) < 2;
  const hasRead = (from: Field): boolean => holdsAny(from, ({ check }) => check?.outputReaders?.has(task));
  return [...scope].some((from) => closest(from, (own) => own === task.field) && (mayReadAnything || hasRead(from)));
}

/** The function that each form's context was when all its tests last ran. */
const askedContexts = /* @__PURE__ */ new WeakMap<Store, unknown>();

/** Renders compare functions as equal and ignore real time, so that they do not loop. A verdict to act on cannot. */
function expireOutdated(store: Store, scope: Scope): void {
  const { tree } = store;
  const { failed, asyncTasks } = tree.checks;
  const { context } = store.options;
  if (typeof context === "function" && context !== askedContexts.get(store)) expireContextReaders(tree);
  askedContexts.set(store, context);
  const outdated = [...asyncTasks].filter(
    (task) => askedOtherFunction(task) || readOtherContext(task) || readOtherTime(task),
  );
  expire([...failed, ...outdated].filter((task) => mayConcern(task, scope)));
}

const isUserEdit = ({ kind, source }: Change): boolean =>
  (source === "user" || source === "undo") && (kind === "value" || kind === "text");

/** A computed field may get its value only when a check has answered. One that a render gives it is another value. */
const isRecomputed = ({ source, field }: Change): boolean => source === "options" && field.computed !== undefined;

const alters = ({ kind, field }: Change, scope: Scope): boolean =>
  kind === "value" && isWithin(field, scope) && isInForm(field);

export interface Wait {
  /** The values are those that the user meant, so a change ends the wait: with its errors, unless the user made it. */
  readonly isSubmit?: boolean;
  /** Nothing on screen changes: no error is revealed, no default filled in, no composition ended. */
  readonly isQuiet?: boolean | undefined;
  readonly isUnwanted?: () => boolean;
  /** A write that goes with the start of the wait. */
  readonly onStart?: () => void;
}

/**
 * Shows the errors within a scope, and calls `then` with them once no check there is pending; at once if none is.
 * It gets `undefined` if the form was reset or unmounted meanwhile, or the answer is no longer wanted.
 */
export function whenChecked(
  store: Store,
  given: Iterable<Field>,
  then: (errors: Mark[] | undefined) => void,
  { isSubmit, isQuiet, isUnwanted, onStart }: Wait = {},
): void {
  const { tree, root, submission, waiters } = store;
  const { checks } = tree;
  const { epoch } = submission;
  // Its identity stands for this wait.
  const scope = new Set(given);
  const shown = isQuiet ? undefined : scope;
  // Only what is about to be submitted must take the values that its controls display in place of its own.
  const adopt = (): void => store.platform?.adopt(isSubmit ? scope : shown);
  let state: "starting" | "waiting" | "ending" | "altered" | "cancelled" = "starting";
  /** Asked first, so that each answer from outside the scope does not start a search. */
  let awaited: Task | undefined;
  let stopReading: (() => void) | undefined;

  const catchUpWithRender = (): void => {
    if (store.followed !== store.committed) followCommitted(store);
    expireSyncReaders(tree);
    store.revalidate();
  };
  const isPending = (): boolean => {
    if (awaited?.isPending && concerns(awaited, scope)) return true;
    for (awaited of checks.pending) if (concerns(awaited, scope)) return true;
    return checks.postponed.size > 0;
  };
  const waiter = (): void => {
    const isAbandoned = state === "cancelled" || submission.epoch !== epoch || isUnwanted?.();
    if (!isAbandoned && state !== "altered" && isPending()) {
      if (state === "starting") state = "waiting";
      return;
    }
    if (!isAbandoned && state === "waiting") {
      // Time has passed, and there may have been renders. The transaction calls this again.
      state = "ending";
      return store.transact(() => {
        adopt();
        catchUpWithRender();
      });
    }
    waiters.delete(waiter);
    stopReading?.();
    checks.awaitedScopes.delete(scope);
    if (isAbandoned) return then(undefined);
    const marks = root.check!.errors ? checkedMarks(root) : [];
    const errors = marks.filter((mark) => isError(mark) && isWithin(mark.field, scope));
    if (errors.length && state !== "starting") store.transact(() => shown?.forEach(revealAll));
    then(errors.length || state !== "altered" ? errors : undefined);
  };
  const cancelOnChange = (changes: readonly Change[], isDerived?: boolean): void => {
    if (isDerived && !changes.some(isRecomputed)) return;
    if (changes.some(isUserEdit)) state = "cancelled";
    else if (state !== "cancelled" && changes.some((change) => alters(change, scope))) state = "altered";
    else return;
    checks.awaitedScopes.delete(scope);
  };

  adopt();
  const { notificationCount } = store;
  store.transact(() => {
    onStart?.();
    checks.awaitedScopes.add(scope);
    shown?.forEach((field) => walk(field, showDefault));
    expireOutdated(store, scope);
    catchUpWithRender();
    if (!isQuiet) endComposition(tree);
    checks.pending.forEach(arm);
    store.revalidate();
    shown?.forEach(revealAll);
    invalidate(root);
    waiters.add(waiter);
    if (isSubmit) stopReading = listen(store.journalReaders, cancelOnChange);
  });
  if (waiters.has(waiter) && store.notificationCount !== notificationCount) store.guard.expectEcho();
}
