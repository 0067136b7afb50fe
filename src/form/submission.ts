import type { Mark } from "./checks/state.js";
import type { Tree } from "./tree/field.js";
import { invalidate } from "./tree/journal.js";
import { valueOf } from "./tree/values.js";

/** The state of a form's submits. Only a submit and an autosave change it. */
export class Submission {
  /** The submit under way. */
  promise: Promise<boolean> | undefined;
  count = 0;
  isSuccessful = false;
  /** The server refused the submit under way, or its action threw. */
  isRefused = false;
  /** The first error that the server gave for it. */
  refusal: Mark | undefined;
  /** The last attempt left errors, so a summary lists them. */
  hasFailed = false;
  /** `keepEdits` keeps what was written after this. */
  savedAt = 0;
  /** The values that went out then, until the defaults say what is saved. */
  saved: unknown;
  /** The values of the last request, whose answer may quote a secret that has been cleared since. */
  declare sent?: unknown;
  /** What is under way moves no focus and reveals no error. */
  isQuiet: boolean | undefined;
  /** Grows on reset and unmount, which end every wait for checks. */
  epoch = 0;
  /** An autosave's: it stands in for a missing `onSubmit`, and notes the last submit for which it did. */
  declare saveNow?: (() => Promise<void>) | undefined;
  declare autosaved?: Promise<boolean> | undefined;
  readonly #tree: Tree;
  #end: ((isSuccessful: boolean) => void) | undefined;

  constructor(tree: Tree) {
    this.#tree = tree;
  }

  #change(changes: Partial<Submission>): void {
    Object.assign(this, changes);
    invalidate(this.#tree.root);
  }

  begin(isCounted: boolean): Promise<boolean> {
    const { epoch, savedAt, saved } = this;
    const promise = new Promise<boolean>((resolve) => {
      this.#end = (isSuccessful) => {
        if (this.epoch !== epoch) this.#tree.sentAt = undefined;
        // What a failed submit sent is still unsaved.
        else if (!isSuccessful) this.#change({ savedAt, saved });
        resolve(isSuccessful);
      };
    });
    this.#change({ promise, count: this.count + +isCounted, isSuccessful: false });
    return promise;
  }

  /** The values as they are now have gone out, by the app's own request if no submit is under way. */
  markSent(): void {
    this.#tree.sentAt = ++this.#tree.clock;
  }

  /** The submit under way sends the values. A step, or one that skips the checks, `saves` nothing. */
  send(saves: boolean): void {
    this.markSent();
    this.#change({ hasFailed: false, isRefused: false, refusal: undefined, sent: valueOf(this.#tree.root) });
    if (saves) this.#change({ savedAt: this.#tree.clock, saved: this.sent });
  }

  /** There are errors for the user to correct. */
  block(): void {
    this.#change({ hasFailed: true });
  }

  refuse(refusal?: Mark): void {
    this.#change({ isRefused: true, isSuccessful: false, refusal });
  }

  /** `isWhole` is false for a step or an unchecked submit, which are never a success of the form. */
  end(isSuccessful: boolean, isWhole: boolean): void {
    this.#end?.(isSuccessful);
    this.#end = undefined;
    this.#change({ promise: undefined, isQuiet: false, isSuccessful: isSuccessful && isWhole });
  }

  /** A reply has come to a submit that a router sent, or that was made without JavaScript. */
  resume(isSuccessful: boolean): void {
    this.#change({ isSuccessful });
  }

  /** Ends every wait for checks. A request that is out still ends its submit. */
  abandon(): void {
    this.#change({ epoch: this.epoch + 1 });
  }

  reset(): void {
    // An answer that is still to come is about the values that were sent.
    if (!this.promise) this.#tree.sentAt = this.sent = undefined;
    this.#change({ hasFailed: false, isSuccessful: false, count: 0, saved: undefined });
    this.abandon();
  }
}
