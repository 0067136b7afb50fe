import type { Definition } from "../../engine/definition.js";
import type { Localizer } from "../../messages/localizer.js";
import { hasMarks } from "../../form/checks/marks.js";
import type { Mark } from "../../form/checks/state.js";
import { hostOf } from "../../form/display/hosts.js";
import type { Platform, Store } from "../../form/store.js";
import { Throttle } from "../../form/throttle.js";
import type { Field } from "../../form/tree/field.js";
import { invalidate } from "../../form/tree/journal.js";
import { isComputed, isInForm, isWithin, pathOf, walk, type Scope } from "../../form/tree/walk.js";
import { lockOf, type Lock } from "./lock.js";
import type { Focusable } from "../types.js";
import { inDocumentOrder, isElement, tryFocus } from "./focus.js";
import { hooksFor, hooksOn, type MountedHook } from "./mounted-hook.js";
import { warnOfInvisible } from "./warn-of-invisible.js";

interface FocusRequest {
  readonly fields: Field[];
  readonly isFailure: boolean;
  isRevealed?: boolean;
}

const EAGER_ATTEMPTS = 10;

/** What can take focus for a field. An object or a list that has nothing of its own offers what is in it. */
export function focusablesOf(field: Field): Focusable[] {
  const found = hooksFor(field).flatMap((hook) => hook.focusables());
  if (!found.length && field.parent) {
    walk(field, (own) => hooksOn(own).forEach((hook) => found.push(...hook.focusables())));
  }
  return found;
}

/** What is mounted of a form, and the focus that it owes. */
export class FormView implements Platform {
  readonly store: Store;
  form: unknown;
  element: HTMLFormElement | null = null;
  readonly hooks = new Set<MountedHook>();
  /** What the owner's latest render passed. React may yet throw that render away. */
  upcomingSchema: Definition | undefined;
  upcomingLocalizer: Localizer | undefined;
  summary: Focusable | null = null;
  summaryHooks = 0;
  showsFormErrors = false;
  request: FocusRequest | undefined;
  /** What the form's options forbid at present. */
  declare lock: Lock;
  /** What had focus before a render disabled controls. A browser takes focus from a disabled one. */
  #focused: HTMLInputElement | undefined;
  /** Part of the summary's snapshot, so that a request renders it. */
  requests = 0;
  /** Counts the refs given out, which gives each row its key. */
  handles = 0;
  prepare: Platform["prepare"] = () => undefined;
  /** Called as a submit begins, with the button that was pressed. */
  declare beforeSubmit?: (submitter: HTMLButtonElement | undefined) => void;
  /** Set once the entries of a record are listed, since two of them may then have one path. */
  declare controlNameOf?: (field: Field) => string;
  declare warnOfInvisible?: (errors: readonly Mark[]) => void;
  // One render may run thousands of hooks. After the first few, one attempt at the end does for them all.
  readonly #attempts = new Throttle(EAGER_ATTEMPTS, () => this.#attempt());

  constructor(store: Store) {
    this.store = store;
    store.platform = this;
    const followLock = (): void => {
      const { disabled, readOnly } = store.options;
      const lock = lockOf({ disabled, readOnly: readOnly === "submitting" ? !!store.submission.promise : readOnly });
      if (lock !== this.lock) walk(store.root, invalidate);
      this.lock = lock;
    };
    followLock();
    store.waiters.add(followLock);
    if (process.env.NODE_ENV !== "production") this.warnOfInvisible = (errors) => warnOfInvisible(this, errors);
  }

  adopt(sent?: Scope): void {
    for (const hook of this.hooks) {
      hook.adopt?.();
      const { field } = hook;
      if (!sent || hook.showsValue?.() !== false || !isWithin(field, sent) || !isInForm(field)) continue;
      // Each radio may have a hook of its own, and a select may have a text box for "other".
      if (!hooksOn(field).some((other) => other.showsValue?.())) hook.takeDisplayed!();
    }
  }

  focus(fields: Field[], isFailure: boolean): void {
    const { store } = this;
    this.request = { fields, isFailure };
    const [hook] = hooksFor(fields.find(hostOf) ?? store.root);
    if (!isFailure || !(hook ?? this.summaryHooks)) return this.#attempt();
    // The render that shows the errors may also enable the inputs or mount the summary, so focus comes after it.
    this.requests++;
    if (hook && !this.summaryHooks) hook.rerender();
    else store.transact(() => invalidate(store.root));
  }

  /** For a render that disables controls. */
  noteFocus(): void {
    const page = this.element?.ownerDocument;
    if (page && page.activeElement !== page.body) this.#focused = page.activeElement as HTMLInputElement;
  }

  /**
   * Every hook calls this after its render, with the store's `notificationCount` in it. A request for focus stays
   * open until something takes it or the user goes on.
   */
  afterRender(seen?: number): void {
    const { guard, notificationCount } = this.store;
    if (seen === notificationCount) guard.cancelEcho();
    const focused = this.#focused;
    if (focused && !focused.disabled) {
      const page = focused.ownerDocument;
      this.#focused = undefined;
      if (page.activeElement === page.body) focused.focus();
    }
    if (this.request && this.#attempts.admits()) this.#attempt();
  }

  #attempt(): void {
    const { request, summary, store } = this;
    if (!request) return;
    this.request = undefined;
    if (request.isFailure && summary && tryFocus(summary)) return;
    // An error that has gone meanwhile is owed no focus.
    const fields = request.fields.filter((field) => !request.isFailure || hasMarks(field));
    const candidates = fields.flatMap(focusablesOf);
    if (inDocumentOrder(candidates).some(tryFocus)) return;
    const missing = fields.find(({ parent }) => parent);
    if (!missing) return;
    this.request = request;
    if (request.isRevealed || candidates.some((own) => isElement(own) && own.matches(":disabled"))) return;
    request.isRevealed = true;
    store.attempt(() => store.options.onReveal?.(pathOf(missing)));
  }
}

export const viewOf = ({ tree }: Field): FormView => tree.store.platform as FormView;

/** What keeps the user from editing a field, whatever its hook says. */
export const lockAt = (field: Field): Lock => viewOf(field).lock ?? (isComputed(field) ? "readOnly" : undefined);
