import { definitionOf, resolved, type Definition } from "../engine/definition.js";
import type { Localizer } from "../messages/localizer.js";
import { misuse } from "../violation/misuse.js";
import { followChange, runChecks } from "./checks/follow.js";
import { Checks, type CheckHost, type Mark } from "./checks/state.js";
import { updateStray } from "./display/hosts.js";
import { Display, hostsOf } from "./display/state.js";
import { noteNewMarks } from "./display/visibility.js";
import { LoopGuard } from "./loop-guard.js";
import { Submission } from "./submission.js";
import { Throttle } from "./throttle.js";
import { rebase } from "./tree/defaults.js";
import { Tree, type Change, type Field, type Source } from "./tree/field.js";
import { invalidate } from "./tree/journal.js";
import { assign } from "./tree/structure.js";
import { hasChildren, type Scope } from "./tree/walk.js";
import type { StoreOptions } from "./types.js";

type Listener = () => void;

declare module "./tree/field.js" {
  interface Tree {
    store: Store;
  }
  interface Field {
    listeners?: Set<() => void>;
  }
}

/** The language and time zone in which a form reads text and words errors. */
export interface Locale {
  readonly localizer: Localizer;
  readonly timeZone?: string | undefined;
}

/** What the store asks of the layer that renders it. */
export interface Platform {
  /** The form that `onSubmit` is given. */
  readonly form: unknown;
  /** Something displays `formErrors` or a summary. */
  readonly showsFormErrors: boolean;
  /** Writes what controls hold that no event told of. Within `sent`, also what they display in place of a value. */
  adopt(sent?: Scope): void;
  /** Focuses the first of these fields; after a failure, the summary if there is one. */
  focus(fields: Field[], isFailure: boolean): void;
  /** If there is an action, packs the values and gives the function that calls it, which resolves when it has ended. */
  prepare(): (() => Promise<unknown> | undefined) | undefined;
  /** In development: warns of those of a failed submit's errors that the page does not display. */
  warnOfInvisible?(errors: readonly Mark[]): void;
}

/** What a render passed. */
export interface Rendered {
  readonly schema: Definition;
  readonly context: unknown;
  readonly defaults: unknown;
}

export interface Transaction {
  readonly source?: Source;
  /** It may be one of thousands in a loop, so work that grows with the form may wait for the end of the tick. */
  readonly mayDefer?: boolean;
  /** Whether the app's subscribers are told of it; by default they are. */
  readonly isNews?: () => boolean;
}

const MAX_ROUNDS = 100;
const MANY_ERRORS = 100;
const MANY_FIELDS = 500;
const NOTIFICATIONS_PER_TICK = 20;

export const rootSchema = (given: unknown): Definition => resolved(definitionOf(given, "The form's schema"));

/** A form. Each layer owns its part of the state, all of it changes inside `transact`, and only `transact` notifies. */
export class Store implements CheckHost {
  readonly tree: Tree;
  readonly root: Field;
  readonly submission: Submission;
  readonly guard = new LoopGuard();
  options: StoreOptions;
  locale: Locale;
  /** The last committed render, and the last that the form followed. They differ only while the guard stops a loop. */
  committed: Rendered;
  followed: Rendered;
  /** Words the form's own violations where no provider does. A slim form has none, and shows them as they come. */
  declare inEnglish?: Localizer["message"] | undefined;
  platform: Platform | undefined;
  isMounted = false;
  /** Counts new snapshots, calls of subscribers and reported errors, each of which may render the form's owner. */
  notificationCount = 0;

  /** Get the journal before the checks run. What they write is part of the same transaction. */
  readonly journalReaders = new Set<(changes: readonly Change[], isDerived?: boolean) => void>();
  /** Waits for checks. They are called after each transaction, before anyone is notified. */
  readonly waiters = new Set<Listener>();
  /** Hooks on the whole form, and the app's subscribers. */
  readonly listeners = new Set<Listener>();
  readonly subscribers = new Set<Listener>();

  /** Listeners are being called, so what is written now is their doing. */
  isNotifying = false;

  #isWriting = false;
  #areSubscribersDue = false;
  /** The writes that the app's code asked for in the middle of another. */
  readonly #queue: [write: () => void, source: Source][] = [];
  readonly #notifications = new Throttle(NOTIFICATIONS_PER_TICK, () => {
    const untold = [...this.#untold];
    this.#untold.clear();
    this.transact(() => untold.forEach(invalidate), { isNews: () => false });
  });
  /** The containers whose hooks wait for the end of the tick, and whether those of the present round do. */
  readonly #untold = new Set<Field>();
  #isPuttingOff = false;

  constructor(given: unknown, options: StoreOptions, locale: Locale) {
    const { defaultValues, groups, context } = options;
    const { localizer, timeZone } = locale;
    const schema = rootSchema(given);
    const defaults: unknown = typeof defaultValues === "function" ? (defaultValues as () => unknown)() : defaultValues;
    this.options = options;
    this.locale = locale;
    this.committed = this.followed = { schema, context, defaults };
    const tree = (this.tree = new Tree(schema, { locale: localizer.locale, timeZone, context }));
    this.root = tree.root;
    this.submission = new Submission(tree);
    tree.store = this;
    tree.checks = new Checks(this);
    tree.display = new Display(this);
    tree.checks.configure({ groups, timeZone });
    assign(tree.root, defaults);
    rebase(tree.root, defaults);
    this.revalidate();
    tree.isBuilding = false;
  }

  get isComposing(): boolean {
    return !!this.tree.display.composing;
  }

  onSettled(apply: () => void): void {
    const { notificationCount, guard } = this;
    this.transact(apply);
    guard.hasAnswered = true;
    if (this.notificationCount !== notificationCount) guard.expectEcho();
  }

  /**
   * Runs a write, judges what it changed, and tells the hooks and subscribers. A write that a check or a predicate
   * asks for waits until the one under way has been judged. One from a listener takes effect at once.
   */
  transact(write?: () => void, { source = "code", mayDefer = false, isNews }: Transaction = {}): void {
    if (this.#isWriting) {
      if (write) this.#queue.push([write, source]);
      return;
    }
    const { tree } = this;
    let isEqualWrite = false;
    this.#isWriting = true;
    tree.source = source;
    try {
      write?.();
      // A subscriber that writes an equal object would otherwise hear of it, and write it again.
      isEqualWrite = this.isNotifying && !!tree.journal[0] && tree.journal.every(({ kind }) => kind === "identity");
    } finally {
      this.#settle(mayDefer);
      if (tree.invalidated.size && !isEqualWrite && (isNews?.() ?? true)) this.#areSubscribersDue = true;
      for (const waiter of this.waiters) waiter();
      if (!this.isNotifying) this.#notify(mayDefer || source !== "user");
    }
  }

  readJournal(isDerived?: boolean): void {
    const { tree } = this;
    const { journal } = tree;
    if (!journal.length) return;
    tree.journal = [];
    for (const change of journal) {
      const { display } = change.field;
      if (change.kind === "moved" && display) display.moves = (display.moves ?? 0) + 1;
      invalidate(change.field);
      followChange(change);
    }
    for (const read of this.journalReaders) this.attempt(() => read(journal, isDerived));
  }

  /** Brings the verdicts up to date with what has been written. Only a write that goes on from them calls it. */
  revalidate(mayDefer = false): void {
    const { tree } = this;
    const { checks } = tree;
    this.readJournal();
    runChecks(tree, mayDefer);
    if (checks.reports.length) for (const [task, previous] of checks.reports.splice(0)) noteNewMarks(task, previous);
  }

  /** For a hook that reads all below a field: whether it is told at the end of the tick, and not now. */
  putsOff(field: Field): boolean {
    return this.#isPuttingOff && hasChildren(field) && !!this.#untold.add(field);
  }

  /** Runs the app's code. What it throws goes to `onError`, and ends nothing else. */
  attempt(call: () => unknown): void {
    try {
      call();
    } catch (error) {
      this.tree.thrown.push(error);
      if (!this.#isWriting && !this.isNotifying) this.#reportErrors();
    }
  }

  #settle(mayDefer: boolean): void {
    try {
      this.revalidate(mayDefer);
      for (let round = 0; this.#queue.length; round++) {
        const writes = this.#queue.splice(0);
        if (round === MAX_ROUNDS) return this.#reportEndless();
        for (const [write, source] of writes) {
          this.tree.source = source;
          this.attempt(write);
        }
        this.revalidate(mayDefer);
      }
    } finally {
      this.#isWriting = false;
    }
  }

  #notify(mayDefer: boolean): void {
    const { tree } = this;
    this.isNotifying = true;
    for (let round = 1; tree.invalidated.size || tree.thrown.length; round++) {
      const { invalidated } = tree;
      if (round === MAX_ROUNDS) this.#reportEndless();
      const areSubscribersDue = this.#areSubscribersDue && round < MAX_ROUNDS;
      this.#areSubscribersDue = false;
      if (invalidated.size) {
        tree.invalidated = new Set();
        invalidated.forEach(updateStray);
        // Reading a large form or many errors anew after each of many writes would take quadratic time.
        const isCostly = tree.size > MANY_FIELDS || tree.checks.marks.size + tree.checks.pending.size > MANY_ERRORS;
        this.#isPuttingOff = isCostly && mayDefer && !this.#notifications.admits();
        for (const field of invalidated) {
          for (const { listener, coversChildren } of hostsOf(field)) {
            if (!coversChildren || !this.putsOff(field)) this.attempt(listener);
          }
          this.#call(field.listeners);
        }
        if (!this.putsOff(this.root)) this.#call(this.listeners);
      }
      if (areSubscribersDue && this.subscribers.size) {
        this.notificationCount++;
        this.#call(this.subscribers);
      }
      if (round > MAX_ROUNDS) tree.thrown.length = 0;
      this.#reportErrors();
    }
    this.isNotifying = false;
  }

  #call(listeners: Set<Listener> | undefined): void {
    if (listeners) for (const listener of listeners) this.attempt(listener);
  }

  #reportEndless(): void {
    this.tree.thrown.push(
      misuse(
        "endless-writes",
        process.env.NODE_ENV !== "production" &&
          `${this.#isWriting ? "A check or a listener" : "A subscriber or onError"} writes to the form without end. Write only what has changed.`,
        Error,
      ),
    );
  }

  #reportErrors(): void {
    for (const error of this.tree.thrown.splice(0)) {
      this.notificationCount++;
      try {
        (this.options.onError ?? console.error)(error);
      } catch (own) {
        console.error(own);
      }
    }
  }
}

/** Judges what was put off, before a question about the form's state is answered. */
export function catchUp({ tree }: Store): void {
  if (tree.checks.postponed.size || tree.journal.length) tree.store.transact();
}

export function listen<Args extends unknown[]>(
  listeners: Set<(...args: Args) => void>,
  listener: (...args: Args) => void,
): () => void {
  // A wrapper, so that the same function may subscribe twice.
  const own = (...args: Args): void => listener(...args);
  listeners.add(own);
  return () => void listeners.delete(own);
}
