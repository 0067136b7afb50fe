import { deepEqual } from "../engine/deep-equal.js";
import { isThenable } from "../engine/values.js";
import { dropServerMarks, violationOf } from "./checks/marks.js";
import type { Mark } from "./checks/state.js";
import { outputOf } from "./checks/verdicts.js";
import { revealAll } from "./display/visibility.js";
import { ensureVisibleError, markFailed, presentErrors, warnOfInvisible } from "./refusal.js";
import { listen, type Store } from "./store.js";
import type { Field } from "./tree/field.js";
import { stepScope } from "./tree/locate.js";
import { isWithin } from "./tree/walk.js";
import { whenChecked } from "./when-checked.js";

/** Checks some fields, or all, and shows their errors unless it `isQuiet`. */
export function validateFields(
  store: Store,
  scope: readonly Field[],
  takesFocus = true,
  isQuiet?: boolean,
): Promise<boolean> {
  const { submission } = store;
  return new Promise((resolve) => {
    const conclude = (errors: Mark[] | undefined): void => {
      const isBlocked = errors?.length && !isQuiet;
      store.transact(() => {
        if (isBlocked) submission.block();
        // The app may now send these values itself. A submit that is out keeps its own.
        else if (errors?.length === 0 && !submission.promise) submission.markSent();
      });
      if (isBlocked && takesFocus) presentErrors(store, errors);
      resolve(errors?.length === 0);
    };
    whenChecked(store, scope, conclude, { isQuiet });
  });
}

/** Calls `onValid`, or `onSubmit` and then the action. It returns a promise only if there is something to wait for. */
function deliver({ platform, options, root, submission }: Store, submitter: unknown): unknown {
  if (options.step) return options.step.onValid();
  // Made now, so that what is typed while `onSubmit` awaits is not sent unchecked.
  const send = platform?.prepare();
  if (!send && !options.onSubmit) return submission.saveNow?.();
  const result = options.onSubmit?.(outputOf(root), { form: platform?.form, submitter });
  const proceed = (): unknown => submission.isRefused || send?.();
  return isThenable(result) ? result.then(proceed) : proceed();
}

/** Checks the form, or its step, and sends it. `isUnchecked` goes straight to the action. */
export function submit(store: Store, submitter?: unknown, isUnchecked = false): Promise<boolean> {
  const { root, tree, submission } = store;
  if (submission.promise) return submission.promise;
  const { epoch, isQuiet } = submission;
  const { step } = store.options;
  const scope = stepScope(root, step?.fields);
  const isWhole = !step && !isUnchecked;

  /** Ends the submit, and leads to the errors that `explain` adds. */
  const end = (isSuccessful: boolean, explain?: () => Mark[]): void => {
    let errors: Mark[] = [];
    const takesFocus = !submission.isQuiet;
    store.transact(() => {
      errors = explain?.() ?? errors;
      submission.end(isSuccessful, isWhole);
    });
    if (errors.length && takesFocus) presentErrors(store, errors);
    if (errors.length) warnOfInvisible(store, errors);
  };
  /** The user has begun to correct the server's errors before the submit ended, and so has seen them. */
  let isRefusalSeen = false;
  const complete = (): void => {
    const { isRefused, refusal } = submission;
    const isOwed = refusal && !isRefusalSeen && submission.epoch === epoch;
    end(!isRefused, () => (isOwed ? ensureVisibleError(store, refusal) : []));
  };
  const fail = (error: unknown): void =>
    end(false, () => {
      tree.thrown.push(error);
      return store.options.onError ? [] : [markFailed(store)];
    });
  const send = (work: () => unknown): void => {
    // No listener runs between the verdict and the sending, where it could write what was not checked.
    submission.send(isWhole);
    let result: unknown;
    try {
      result = work();
    } catch (error) {
      return fail(error);
    }
    if (!isThenable(result)) return complete();
    const stop = listen(store.journalReaders, (changes) => {
      isRefusalSeen ||= submission.hasFailed && changes.some(({ source }) => source === "user");
    });
    void promise.then(stop);
    result.then(complete, fail);
    store.transact();
  };
  const conclude = (errors: Mark[] | undefined): void => {
    if (!errors) return end(false);
    if (!errors.length) return send(() => deliver(store, submitter));
    if (submission.isQuiet) return end(false);
    end(false, () => {
      // The user may have pressed the button while a quiet submit waited.
      if (isQuiet) scope.forEach(revealAll);
      submission.block();
      return [];
    });
    presentErrors(store, errors);
    const { onInvalid } = store.options;
    if (onInvalid) store.attempt(() => onInvalid(errors.map(violationOf)));
    else warnOfInvisible(store, errors);
  };

  const promise = submission.begin(!isUnchecked && !isQuiet);
  const dropAnswered = (): void => {
    // What a server said of a later step is still to be corrected there.
    for (const { field } of tree.checks.marks) {
      if (isUnchecked || field === root || isWithin(field, scope)) dropServerMarks(field);
    }
  };
  if (isUnchecked) {
    store.transact(dropAnswered);
    store.platform?.adopt(new Set([root]));
    send(() => store.platform?.prepare()?.());
  } else {
    // Someone who has gone to another step meanwhile must not be moved on from that one.
    const isUnwanted = (): boolean => !deepEqual(store.options.step?.fields, step?.fields);
    whenChecked(store, scope, conclude, { isSubmit: true, isQuiet, isUnwanted, onStart: dropAnswered });
  }
  return promise;
}
