import { deepEqual } from "../../engine/deep-equal.js";
import { getProperty, isPlain, isRecord, setProperty, type PlainObject } from "../../engine/values.js";
import type { ViolationInput } from "../../violation/violation.js";
import { markedFields, marksOf, removeMark } from "../checks/marks.js";
import { outputOf } from "../checks/verdicts.js";
import { flagsOf } from "../form-state.js";
import { catchUp, listen, type Store } from "../store.js";
import { withProperties } from "../tree/defaults.js";
import { isDirty } from "../tree/dirty.js";
import type { Change, Field } from "../tree/field.js";
import { isClosed } from "../tree/presence.js";
import { propertyOf, wasWritten } from "../tree/structure.js";
import { valueOf } from "../tree/values.js";
import { holdsAny } from "../tree/walk.js";
import { whenChecked } from "../when-checked.js";
import { changesOf } from "./changes.js";
import { markSaved } from "./saved.js";
import { placeViolations } from "./server.js";

/** `"invalid"`: the form or the server has found errors. `"failed"`: a check or `save` threw, or its answer is not `ok`. */
export type AutosaveStatus = "saved" | "unsaved" | "saving" | "invalid" | "failed";

export interface AutosaveSettings {
  readonly save: (value: unknown, details: { changes: unknown; signal: AbortSignal }) => unknown;
  readonly debounceMs: number;
}

const hasPath = (item: unknown): item is object => isRecord(item) && typeof getProperty(item, "path") === "string";

/** The violations in what `save` gave or threw: a list of them, or an object that has one, as a reply does. */
function violationsIn(outcome: unknown): ViolationInput[] | undefined {
  const { violations } = Object(outcome) as { violations?: unknown };
  // A list may also be saved records, such as files with a path and an id.
  const isList =
    Array.isArray(outcome) && outcome.every((item) => hasPath(item) && ("message" in item || "constraint" in item));
  const list: unknown = isList ? outcome : violations;
  return Array.isArray(list) && list.length && list.every(hasPath) ? (list as ViolationInput[]) : undefined;
}

/** All but an object: a single value, a list or a tuple. */
const goesWhole = ({ schema }: Field): boolean => !schema.shape || !!schema.assemble;

/** The changes to an object, by property. One that was cleared has had each of them cleared. */
const partsOf = ({ children }: Field, changes: unknown): [string, unknown][] =>
  isPlain(changes)
    ? Object.entries(changes)
    : [...(children ?? [])].filter(([, { schema }]) => !schema.computation).map(([key]) => [key, null]);

/** A reset has not taken back what the server may hold. So these fields stay edits, in a draft and against a refetch. */
function keepWritten(field: Field | undefined, changes: unknown): void {
  if (!field || changes === undefined) return;
  if (!field.schema.shape) field.writtenAt ||= ++field.tree.clock;
  else for (const [key, own] of partsOf(field, changes)) keepWritten(field.children?.get(key), own);
}

/** A request that failed may yet have been carried out, so all that it changed is sent again, also where it is undone. */
function withResent(field: Field, changes: unknown, earlier: unknown): unknown {
  if (earlier === undefined) return changes;
  if (!field.applies) return null;
  if (goesWhole(field) || isClosed(field)) return valueOf(field) ?? null;
  const all: PlainObject = { ...(changes as object) };
  for (const [key, own] of partsOf(field, earlier)) {
    const child = field.children?.get(key);
    // A key that the object only keeps has no field.
    setProperty(
      all,
      key,
      child ? withResent(child, getProperty(all, key), own) : (propertyOf(valueOf(field), key) ?? null),
    );
  }
  return all;
}

/** What has loaded since the request went out is no edit. Sent back, a new version number would be saved for ever. */
function withLoaded(field: Field, sent: unknown, earlierDefault: unknown): unknown {
  if (deepEqual(field.defaultValue, earlierDefault)) return sent;
  if (goesWhole(field)) return holdsAny(field, wasWritten) ? sent : field.defaultValue;
  return withProperties(field, sent, (child, own) => withLoaded(child, own, propertyOf(earlierDefault, child.name)));
}

/** Saves a form whenever it is valid and changed: one request at a time, and the latest values last. */
export class Autosave {
  status: AutosaveStatus = "saved";
  readonly listeners = new Set<() => void>();
  readonly #store: Store;
  readonly #settings: () => AutosaveSettings;
  #isConnected = false;
  #stopFollowing: (() => void) | undefined;
  /** The last change to the values that it knows of, and the debounce that runs since. */
  #changedAt = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isChecking = false;
  /** The request that is out. */
  #request: AbortController | undefined;
  /** Why the values as they are now were not saved. */
  #setback: "invalid" | "failed" | undefined;
  /** The changes of the requests since the last that succeeded. */
  #unconfirmed: unknown;
  /** Those who wait for a flush. */
  readonly #flushes: ((isSaved: boolean) => void)[] = [];

  constructor(store: Store, settings: () => AutosaveSettings) {
    this.#store = store;
    this.#settings = settings;
  }

  /** Follows the form until the function that it returns is called, and then until the last edit is saved. */
  connect(): () => void {
    const { submission, journalReaders, waiters } = this.#store;
    this.#isConnected = true;
    submission.saveNow = this.#saveNow;
    if (!this.#stopFollowing) {
      const stops = [listen(journalReaders, this.#read), listen(waiters, this.#proceed)];
      this.#stopFollowing = () => stops.forEach((stop) => stop());
    }
    this.#proceed();
    return () => {
      this.#isConnected = false;
      submission.saveNow = undefined;
      void this.flush();
    };
  }

  readonly flush = (): Promise<boolean> =>
    new Promise((resolve) => {
      this.#store.platform?.adopt();
      catchUp(this.#store);
      // The server would only refuse the same values again.
      if (this.#setback === "failed") this.#setback = undefined;
      this.#flushes.push(resolve);
      this.#proceed();
    });

  readonly retry = (): Promise<boolean> => {
    this.#setback = undefined;
    return this.flush();
  };

  /** Enter submits a form that has no `onSubmit` too. That must not pass for a success, and end a draft, unsaved. */
  readonly #saveNow = async (): Promise<void> => {
    const { submission } = this.#store;
    submission.autosaved = submission.promise;
    if (!(await this.retry()) && !submission.isRefused) submission.refuse();
  };

  /** By a reset to other values the app says itself what is saved, so earlier requests are about values that are gone. */
  readonly #read = (journal: readonly Change[]): void => {
    const { root, tree } = this.#store;
    if (!journal.some(({ kind, field, source }) => kind === "default" && field === root && source === "reset")) return;
    this.#unconfirmed = tree.isUnconfirmed = undefined;
    this.#request?.abort();
  };

  /** Takes the next step that is due. It runs after every transaction. */
  readonly #proceed = (): void => {
    const store = this.#store;
    const { root, tree, submission } = store;
    keepWritten(root, this.#unconfirmed);
    const isChanged = tree.isUnconfirmed || isDirty(root);
    if (isChanged && this.#changedAt !== root.changedAt) this.#restartDebounce();
    // A submit that has ended meanwhile leaves the request that is out as quiet as it was.
    if (this.#request && !submission.promise) submission.isQuiet = true;
    const { isValid, isPending } = flagsOf(store);
    const unsaved = isValid || (isPending && !root.check!.errors) ? (this.#setback ?? "unsaved") : "invalid";
    const status = this.#request ? "saving" : isChanged ? unsaved : "saved";
    if (status !== this.status) {
      this.status = status;
      for (const listener of this.listeners) listener();
    }
    if (this.#request || this.#isChecking) return;
    if (status !== "unsaved") return this.#rest();
    const mustWait = this.#timer !== undefined || isPending || store.isComposing || submission.promise;
    if (this.#flushes.length || !mustWait) this.#check();
  };

  #restartDebounce(): void {
    const { root } = this.#store;
    this.#changedAt = root.changedAt;
    this.#setback = undefined;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#proceed();
    }, this.#settings().debounceMs);
  }

  #rest(): void {
    for (const resolve of this.#flushes.splice(0)) resolve(this.status === "saved");
    if (this.#isConnected) return;
    clearTimeout(this.#timer);
    this.#stopFollowing?.();
    this.#timer = this.#stopFollowing = undefined;
  }

  /** Asks the checks as a submit does, since the clock or the context may have moved on. */
  #check(): void {
    const store = this.#store;
    const changedAt = this.#changedAt;
    this.#isChecking = true;
    const conclude = (errors: unknown[] | undefined): void => {
      this.#isChecking = false;
      // A check that threw leaves the form valid.
      if (errors?.length && flagsOf(store).isValid) this.#setback = "failed";
      if (errors?.length === 0) void this.#send();
      else this.#proceed();
    };
    whenChecked(store, [store.root], conclude, { isQuiet: true, isUnwanted: () => store.root.changedAt !== changedAt });
  }

  async #send(): Promise<void> {
    const store = this.#store;
    const { root, tree, submission } = store;
    const { changedAt, defaultValue } = root;
    const { saved, savedAt } = submission;
    const [output, sent] = [outputOf(root), valueOf(root)];
    const changes = (this.#unconfirmed = withResent(root, changesOf(root), this.#unconfirmed));
    const earlierMarks = markedFields(tree)
      .flatMap(marksOf)
      .filter(({ task }) => !task);
    const controller = (this.#request = new AbortController());
    tree.isUnconfirmed = true;
    submission.isQuiet ||= !submission.promise;
    submission.send(true);
    const { sentAt } = tree;
    this.#proceed();
    let outcome: unknown;
    let hasThrown = false;
    try {
      outcome = await this.#settings().save(output, { changes, signal: controller.signal });
    } catch (error) {
      [outcome, hasThrown] = [error, true];
    }
    const { aborted } = controller.signal;
    const violations = violationsIn(outcome);
    // Where a submit has sent newer values meanwhile, these would be taken for the answer to those.
    const isOvertaken = tree.sentAt! > sentAt! && root.changedAt !== changedAt;
    // After a reset, the fields are no longer those that it names.
    if (violations && tree.sentAt !== undefined && !isOvertaken)
      store.attempt(() => placeViolations(store, violations));
    // `fetch` does not throw for an error's status.
    const isFailure = hasThrown || (outcome as Partial<Response> | undefined)?.ok === false;
    const isRefused = submission.isRefused || violations?.some(({ severity }) => isFailure || severity !== "warning");
    store.transact(() => {
      if (aborted) return;
      if (!isFailure && !isRefused) {
        this.#unconfirmed = tree.isUnconfirmed = undefined;
        earlierMarks.forEach(removeMark);
        return markSaved(store, withLoaded(root, sent, defaultValue));
      }
      if (!isRefused) tree.thrown.push(hasThrown ? outcome : new Error("The save failed.", { cause: outcome }));
      if (submission.savedAt === sentAt) Object.assign(submission, { saved, savedAt });
      if (root.changedAt === changedAt) this.#setback = isRefused ? "invalid" : "failed";
    });
    this.#request = undefined;
    submission.isQuiet &&= !!submission.promise;
    this.#proceed();
  }
}
