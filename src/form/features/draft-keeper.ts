import { deepEqual } from "../../engine/deep-equal.js";
import { isThenable } from "../../engine/values.js";
import { listen, type Store } from "../store.js";
import { isDirty } from "../tree/dirty.js";
import type { Change, Field } from "../tree/field.js";
import { isInForm, pathOf } from "../tree/walk.js";
import { getDraft, restoreDraft } from "./draft.js";
import { dropNewer, fieldsAt, omittedFields, parseStored, type StoredDraft } from "./stored-draft.js";

/** Where drafts are kept: `localStorage`, React Native's `AsyncStorage`, or your own. Each method may be async. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

/**
 * - `"loading"`: storage has not been read yet. `"empty"`: there is no draft. `"restored"`: one came back.
 * - `"saved"`: an edit has been stored. `"failed"`: storage is full or forbidden.
 * - `"interrupted"`: the page was left in the middle of a submit, which may have gone out.
 */
export type DraftStatus = "loading" | "empty" | "restored" | "saved" | "failed" | "interrupted";

export interface DraftSettings {
  readonly storage: DraftStorage | (() => DraftStorage) | undefined;
  readonly debounceMs: number;
  readonly state: readonly [value: unknown, setValue: (value: unknown) => void, ...unknown[]] | undefined;
}

/** Calls `then` with what a call to storage gives, at once unless that is a promise. */
function settle(call: () => unknown, then: (isDone: boolean, result?: unknown) => void): void {
  let result: unknown;
  try {
    result = call();
  } catch {
    return then(false);
  }
  if (!isThenable(result)) return then(true, result);
  result.then(
    (value) => then(true, value),
    () => then(false),
  );
}

const isWrite = ({ kind, source }: Change): boolean =>
  (kind === "value" || kind === "text") && source !== "options" && source !== "control";

/** Restores a form's draft once, and keeps the stored one up to date. */
export class DraftKeeper {
  snapshot: { readonly status: DraftStatus; readonly omitted: readonly string[] } = { status: "loading", omitted: [] };
  readonly listeners = new Set<() => void>();
  readonly #store: Store;
  readonly #key: string;
  readonly #settings: () => DraftSettings;
  #status: DraftStatus = "loading";
  #isConnected = false;
  #hasStarted = false;
  #isRestoring = false;
  #leftAt = 0;
  #stopFollowing: (() => void) | undefined;
  /** What there is to store. After `clear`, nothing until the next edit. */
  #hasEdits = false;
  #isCleared = false;
  /** The app's state to store, and as last rendered. They differ until a restored one has been rendered. */
  #state: unknown;
  #renderedState: unknown;
  /** What did not come back and has not been entered again, each with the time of its last write. */
  readonly #missing = new Map<Field, number>();
  /** The last submit that began, and when the user last edited. */
  #submit:
    { readonly promise: Promise<boolean>; readonly beganAt: number; isOut?: boolean; wasLeft?: boolean } | undefined;
  #editedAt = 0;
  #isInterrupted = false;
  /** When a submit went out that ended with no answer: its action threw or outlived the form, or a reply is to come. */
  #unansweredAt: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isDue = false;
  #openWrites = 0;
  #hasWriteFailed = false;

  constructor(store: Store, key: string, settings: () => DraftSettings) {
    this.#store = store;
    this.#key = key;
    this.#settings = settings;
  }

  /** Where cookies are blocked, the very name `sessionStorage` throws. */
  get #storage(): DraftStorage {
    const { storage } = this.#settings();
    return typeof storage === "function" ? storage() : (storage ?? sessionStorage);
  }

  /** Follows the form until the function that it returns is called, and then until a submit that is out has ended. */
  connect(): () => void {
    const { waiters, journalReaders, tree } = this.#store;
    this.#isConnected = true;
    if (!this.#stopFollowing) {
      const stops = [listen(journalReaders, this.#read), listen(waiters, this.#follow)];
      this.#stopFollowing = () => stops.forEach((stop) => stop());
    }
    if (!this.#hasStarted) {
      this.#hasStarted = true;
      const { startedAt, clock } = tree;
      const state = this.#state;
      settle(
        () => this.#storage.getItem(this.#key),
        (isRead, text) => {
          this.#status = isRead ? "empty" : "failed";
          if (!this.#isCleared && startedAt === tree.startedAt)
            this.#restore(text, clock, deepEqual(state, this.#state));
          if (this.#isDue || this.#isCleared) this.#write();
          this.#tell();
        },
      );
    } else if (this.#leftAt !== tree.root.changedAt && !this.#isCleared) {
      // The form was written to while it was hidden.
      this.#hasEdits = true;
      this.#schedule();
    }
    return () => {
      this.#isConnected = false;
      this.flush();
      this.#leftAt = tree.root.changedAt;
      this.#follow();
    };
  }

  /** Stores now what is waiting for the debounce, or what storage has refused. */
  readonly flush = (): void => {
    this.#store.platform?.adopt();
    if (this.#isDue || this.#hasWriteFailed) this.#write();
  };

  readonly clear = (): void => {
    this.#isCleared = true;
    this.#hasEdits = this.#isInterrupted = false;
    this.#unansweredAt = undefined;
    this.#missing.clear();
    this.#write();
    this.#tell();
  };

  /** The app has rendered this state. */
  followState(state: unknown): void {
    const isKnown = deepEqual(state, this.#renderedState) || deepEqual(state, this.#state);
    this.#renderedState = state;
    if (isKnown) return;
    this.#state = state;
    // A page that shows its thanks, or goes back to its first step, must not start a draft.
    if (this.#hasStarted && !this.#isCleared) this.#schedule();
  }

  /** Some browsers fail a page's requests as it unloads. Such a failure does not say that the submit never arrived. */
  readonly noteLeaving = (): void => {
    if (this.#submit) this.#submit.wasLeft = true;
  };

  #restore(text: unknown, askedAt: number, takesState: boolean): void {
    const store = this.#store;
    const { root, submission } = store;
    const stored = parseStored(text);
    store.platform?.adopt();
    // A custom control may write the user's choice through the form.
    const isNewer = ({ display, writtenAt }: Field): unknown => display?.wasEdited || writtenAt > askedAt;
    dropNewer(root, stored?.root, isNewer);
    this.#isRestoring = true;
    const result = restoreDraft(store, stored);
    this.#isRestoring = false;
    // Also of a draft that no longer fits, the user must hear this.
    this.#isInterrupted = stored?.isSubmitting === true && !submission.promise;
    if (!result.isRestored) return;
    const missing = fieldsAt(root, stored!.omitted).filter(({ display }) => !display?.wasEdited);
    for (const field of missing) this.#missing.set(field, field.changedAt);
    const { state } = stored!;
    if (Object.keys(stored!.root!).length || missing.length || state !== undefined) this.#status = "restored";
    const isOfItsType = state === null || this.#state == null || typeof state === typeof this.#state;
    if (!takesState || state === undefined || !isOfItsType) return;
    this.#state = state;
    store.attempt(() => this.#settings().state?.[1](state));
  }

  readonly #read = (changes: readonly Change[], isDerived?: boolean): void => {
    // A total that a check held back is no edit, and must not bring back a draft that a submit has cleared.
    if (isDerived) return;
    const { root, tree } = this.#store;
    const sources = new Set(changes.filter(isWrite).map(({ source }) => source));
    const isRebased = changes.some(
      ({ kind, field, source }) => kind === "default" && field === root && source !== "options",
    );
    if (sources.has("user") || sources.has("undo")) this.#editedAt = tree.clock;
    if (this.#isRestoring) this.#hasEdits = true;
    else if (sources.size || isRebased) {
      // Once the defaults hold all that is in the form, the server has it.
      const isSaved = (isRebased || sources.has("reset")) && !isDirty(root) && !tree.isUnconfirmed;
      if (!isSaved && sources.size) this.#isCleared = false;
      if (isSaved && sources.has("reset")) this.#missing.clear();
      this.#hasEdits = !isSaved && !this.#isCleared;
      this.#schedule();
    }
  };

  readonly #follow = (): void => {
    const { submission, tree } = this.#store;
    const { promise, savedAt, isSuccessful, isRefused, refusal } = submission;
    const submit = this.#submit;
    if (submit && submit.promise !== promise) {
      this.#submit = undefined;
      if (submit.isOut || isSuccessful) this.#isInterrupted = !!submit.wasLeft && !isSuccessful && !isRefused;
      if ((submit.isOut || this.#store.handedOver) && isRefused && !refusal) this.#unansweredAt = tree.sentAt ?? 0;
      if (isSuccessful && this.#editedAt <= savedAt) this.clear();
      else if (submit.isOut || this.#unansweredAt !== undefined) this.#write();
    } else if (submit && !submit.isOut && savedAt > submit.beganAt && promise !== submission.autosaved) {
      submit.isOut = true;
      this.#isInterrupted = false;
      this.#unansweredAt = undefined;
      this.#write();
    } else if (this.#unansweredAt !== undefined && (isSuccessful || refusal)) {
      const isAllSent = isSuccessful && this.#editedAt <= this.#unansweredAt;
      this.#unansweredAt = undefined;
      if (isAllSent) this.clear();
      else this.#write();
    }
    if (promise) this.#submit ??= { promise, beganAt: tree.clock };
    this.#tell();
    if (this.#isConnected || promise || this.#status === "loading") return;
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  };

  /** A later edit does not put the write off, or steady typing would never be stored. */
  #schedule(): void {
    this.#isDue = true;
    this.#timer ??= setTimeout(() => this.#write(true), this.#settings().debounceMs);
  }

  #contents(): StoredDraft | undefined {
    const store = this.#store;
    const draft = getDraft(store);
    const fields = this.#hasEdits ? omittedFields(store.root) : [];
    const omitted = [...new Set([...this.#stillMissing(), ...fields.map(pathOf)])];
    const stored: StoredDraft = {
      ...draft,
      root: this.#hasEdits ? draft.root : {},
      state: this.#isCleared ? undefined : this.#state,
      omitted: omitted.length ? omitted : undefined,
      isSubmitting: this.#isInterrupted || this.#submit?.isOut || this.#unansweredAt !== undefined || undefined,
    };
    const isNeeded = Object.keys(stored.root).length || stored.state !== undefined || omitted.length;
    return isNeeded || stored.isSubmitting ? stored : undefined;
  }

  /** Unless it `mayWait`, it overtakes a slow write. Since that may land later, all is then written once more. */
  #write(mayWait = false): void {
    const isLoading = this.#status === "loading";
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isDue = this.#openWrites > 0 || isLoading;
    if (isLoading || (mayWait && this.#isDue)) return;
    this.#openWrites++;
    let stored: StoredDraft | undefined;
    settle(
      () => {
        stored = this.#contents();
        return stored ? this.#storage.setItem(this.#key, JSON.stringify(stored)) : this.#storage.removeItem(this.#key);
      },
      (isDone) => {
        this.#openWrites--;
        this.#hasWriteFailed = !isDone;
        this.#status = !isDone ? "failed" : stored ? "saved" : "empty";
        if (this.#isDue && this.#timer === undefined) this.#write(true);
        this.#tell();
      },
    );
  }

  #stillMissing(): string[] {
    return [...this.#missing].flatMap(([field, time]) =>
      field.changedAt === time && isInForm(field) ? pathOf(field) : [],
    );
  }

  #tell(): void {
    const snapshot = { status: this.#isInterrupted ? "interrupted" : this.#status, omitted: this.#stillMissing() };
    if (deepEqual(snapshot, this.snapshot)) return;
    this.snapshot = snapshot;
    for (const listener of this.listeners) listener();
  }
}
