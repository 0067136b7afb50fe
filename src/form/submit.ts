import { problemOf } from "../engine/problem.js";
import { deepEqual } from "../engine/deep-equal.js";
import { isThenable } from "../engine/values.js";
import { SubmitFailed } from "../messages/english.js";
import { childrenOf, closest, expire, holdsAny, pathOf, touch, type Field, type Mark } from "./field.js";
import { locate } from "./locate.js";
import { addMark, dropServerMarks, inSchemaOrder, isError, markedFields, violationOf } from "./marks.js";
import { clockSetting } from "./reading.js";
import { commit, judge, listen, reportError, type Store } from "./store.js";
import type { Task } from "./task.js";
import { compose } from "./values.js";
import { endComposition, hostOf, revealAll } from "./visibility.js";

declare const process: { env: { NODE_ENV?: string } };

/** The form's own marks on and below a field, in the order that `validate` gives. */
export function checkedMarks(field: Field, marks: Mark[] = []): Mark[] {
  if (field.opened) for (const child of childrenOf(field)) checkedMarks(child, marks);
  for (const task of field.tasks) for (const mark of task.marks) marks.push(mark);
  return marks;
}

export const isWithin = (field: Field, scope: readonly Field[]): boolean =>
  !!closest(field, (own) => scope.includes(own));

export const stepScope = ({ options, root }: Store): Field[] =>
  options.step?.fields.map((path) => locate(root, path)) ?? [root];

/** A check concerns a scope if it is in it, or is a rule above it that has read something in it or nothing yet. */
function concerns(task: Task, scope: readonly Field[]): boolean {
  if (isWithin(task.field, scope)) return true;
  const mayReadAnything = task.field.schema.isWhole || (task.reads?.length ?? 0) < 2;
  const hasRead = (from: Field): boolean => holdsAny(from, ({ outputReaders }) => outputReaders?.has(task));
  return scope.some((from) => isWithin(from, [task.field]) && (mayReadAnything || hasRead(from)));
}

/**
 * Shows the errors within a scope, and calls `then` with them once no check there is pending; at once if none is.
 * It gets `undefined` if the form was reset or unmounted meanwhile, or the answer `isUnwanted` by then.
 */
function whenChecked(
  store: Store,
  scope: readonly Field[],
  then: (errors: Mark[] | undefined) => void,
  isUnwanted?: () => boolean,
): void {
  const { epoch } = store;
  const hurry = (task: Task): boolean =>
    isWithin(task.field, scope) || scope.some((own) => isWithin(own, [task.field]));
  store.platform?.adopt();
  store.hurries.add(hurry);
  expire([...store.failed].filter(hurry));
  if (!(store.options.now instanceof Date)) {
    // Time has passed since the tests that read the clock ran.
    expire(
      [...store.outsideReaders].filter(({ outside }) => outside!.has(clockSetting)),
      true,
    );
  }
  judge(store);
  endComposition(store);
  for (const task of store.pending) task.arm();
  judge(store);
  scope.forEach(revealAll);
  touch(store.root);

  const isAbandoned = (): boolean => store.epoch !== epoch || !!isUnwanted?.();
  const isOver = (): boolean => {
    if (isAbandoned()) return true;
    for (const task of store.pending) if (concerns(task, scope)) return false;
    return !store.postponed.size;
  };
  const finish = (hasWaited: boolean): void => {
    store.hurries.delete(hurry);
    if (isAbandoned()) return then(undefined);
    if (hasWaited) scope.forEach(revealAll);
    const marks = store.root.errors ? checkedMarks(store.root) : [];
    then(marks.filter((mark) => isError(mark) && isWithin(mark.field, scope)));
  };
  if (isOver()) return finish(false);
  const stop = listen(store.listeners, () => {
    if (!isOver()) return;
    stop();
    finish(true);
  });
  commit(store);
}

function focusErrors(store: Store, errors: readonly Mark[]): void {
  store.platform?.focus(inSchemaOrder(store, new Set(errors.map(({ field }) => field))), true);
}

/** Checks some fields, or all, and shows their errors. */
export function validateFields(store: Store, scope: readonly Field[]): Promise<boolean> {
  return new Promise((resolve) => {
    whenChecked(store, scope, (errors) => {
      if (errors?.length) store.hasFailed = true;
      // The app may now send these values itself. A submit that is out keeps its own.
      else if (errors && !store.submission) markSent(store);
      touch(store.root);
      commit(store);
      if (errors?.length) focusErrors(store, errors);
      resolve(errors?.length === 0);
    });
  });
}

function warnOfInvisible({ options, hasFallbackDisplay }: Store, errors: readonly Mark[]): void {
  const paths = errors.filter(({ field }) => !hostOf(field)).map(({ field }) => `"${pathOf(field)}"`);
  if (!paths.length || hasFallbackDisplay || options.onReveal || options.onInvalid) return;
  console.warn(
    `Fieldproof: the submit was blocked by errors that nothing displays, at ${[...new Set(paths)].slice(0, 10).join(", ")}. ` +
      "Render those fields, or formErrors from useValidatedFormState, or useErrorSummary.",
  );
}

const outputOf = (field: Field): unknown => (field.output === field ? compose(field, outputOf) : field.output);

/** Notes that the values as they are now have gone out. */
function markSent(store: Store): void {
  store.sentAt = ++store.clock;
}

/** Calls `onValid`, or `onSubmit` and then the action. It returns a promise only if there is something to wait for. */
function deliver(store: Store, submitter: unknown): unknown {
  const { platform, options } = store;
  markSent(store);
  if (options.step) return options.step.onValid();
  store.savedAt = store.clock;
  // Made now, so that what is typed while `onSubmit` awaits is not sent unchecked.
  const send = platform?.prepare(submitter);
  const result = options.onSubmit?.(outputOf(store.root), { form: platform?.form, submitter });
  const proceed = (): unknown => store.isRefused || send?.();
  return isThenable(result) ? result.then(proceed) : proceed();
}

/** Checks the form, or its step, and sends it. `isUnchecked` goes straight to the action. */
export function submit(store: Store, submitter?: unknown, isUnchecked?: boolean): Promise<boolean> {
  if (store.submission) return store.submission;
  const { root, epoch, savedAt } = store;
  const { step } = store.options;
  const scope = stepScope(store);
  let resolve!: (isSuccessful: boolean) => void;
  const submission = (store.submission = new Promise<boolean>((settle) => (resolve = settle)));
  const end = (isSuccessful: boolean): void => {
    store.submission = undefined;
    if (store.epoch !== epoch) store.sentAt = undefined;
    // What a failed submit sent is still unsaved.
    else if (!isSuccessful) store.savedAt = savedAt;
    store.isSubmitSuccessful = isSuccessful && !step && !isUnchecked;
    touch(root);
    resolve(isSuccessful);
    commit(store);
  };
  const fail = (error: unknown): void => {
    if (!store.options.onError) addMark({ field: root, below: [], problem: problemOf("SubmitFailed", SubmitFailed) });
    store.hasFailed ||= !store.options.onError;
    end(false);
    if (!store.options.onError) store.platform?.focus([], true);
    reportError(store, error);
  };
  const run = (work: () => unknown): void => {
    store.hasFailed = store.isRefused = false;
    touch(root);
    try {
      const result = work();
      if (!isThenable(result)) return end(!store.isRefused);
      result.then(() => end(!store.isRefused), fail);
      commit(store);
    } catch (error) {
      fail(error);
    }
  };

  // What a server said of a later step is still to be corrected there.
  for (const field of markedFields(store)) {
    if (isUnchecked || field === root || isWithin(field, scope)) dropServerMarks(field);
  }
  store.isSubmitSuccessful = false;
  if (isUnchecked) {
    store.platform?.adopt();
    markSent(store);
    run(() => store.platform?.prepare(submitter)?.());
    return submission;
  }
  store.submitCount++;
  const conclude = (errors: Mark[] | undefined): void => {
    if (!errors) return end(false);
    if (!errors.length) return run(() => deliver(store, submitter));
    store.hasFailed = true;
    end(false);
    focusErrors(store, errors);
    if (process.env.NODE_ENV !== "production") warnOfInvisible(store, errors);
    try {
      store.options.onInvalid?.(errors.map(violationOf));
    } catch (error) {
      reportError(store, error);
    }
  };
  // Someone who has gone to another step meanwhile must not be moved on from that one.
  whenChecked(store, scope, conclude, () => !deepEqual(store.options.step?.fields, step?.fields));
  return submission;
}
