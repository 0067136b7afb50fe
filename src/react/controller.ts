import { setHosted } from "../form/display/hosts.js";
import type { Field } from "../form/tree/field.js";
import { invalidate } from "../form/tree/journal.js";
import { awaitsControl, bindControl } from "../form/tree/write.js";
import type { ShowErrors } from "../form/types.js";
import { viewOf } from "./dom/form-view.js";
import type { MountedHook } from "./dom/mounted-hook.js";
import type { Focusable } from "./types.js";
import { Watch } from "./watch.js";

const HOSTING = { mayDefer: true };
const BINDING = { source: "control", mayDefer: true, isNews: () => false } as const;

/** The one object behind a hook that displays a field: its snapshot, its subscription and what takes focus for it. */
export abstract class Controller<S> extends Watch<S> implements MountedHook {
  abstract readonly coversChildren: boolean;
  /** For the summary: the id to link to, and the app's own label. */
  id: string;
  label: string | undefined;
  showErrors: ShowErrors | undefined;
  /** Part of the snapshot, so that it can be rendered though nothing in the store changed. */
  renders = 0;
  focusable: Focusable | null = null;
  isMounted = false;
  listener!: () => void;
  /** In development: the app has asked for the errors of the latest snapshot. */
  declare wasErrorRead?: boolean;
  #isSyncDue = false;

  constructor(field: Field, id: string) {
    super(field);
    this.id = id;
  }

  readonly focusRef = (target: Focusable | null): void => {
    this.focusable = target;
    if (target) this.syncLate();
  };

  subscribe = (listener: () => void): (() => void) => {
    const { field } = this;
    const { store } = field.tree;
    const { hooks } = viewOf(field);
    this.listener = listener;
    hooks.add(this);
    this.isMounted = true;
    this.bind();
    store.transact(() => setHosted(field, this, true), HOSTING);
    return () => {
      hooks.delete(this);
      this.isMounted = false;
      this.unmount();
      store.transact(() => setHosted(field, this, false), HOSTING);
    };
  };

  /** Tells the field that someone sees it. A new schema may make that matter later than at mount. */
  protected bind(): void {
    const { field } = this;
    if (awaitsControl(field)) field.tree.store.transact(() => bindControl(field), BINDING);
  }

  focusables(): Focusable[] {
    return this.focusable ? [this.focusable] : [];
  }

  rerender(): void {
    this.renders++;
    this.refresh();
  }

  protected refresh(): void {
    this.field.tree.store.transact(() => invalidate(this.field));
  }

  /** Catches up with what a render has put on the page. `seen` is the store's `notificationCount` in that render. */
  sync(seen?: number): void {
    this.#isSyncDue = false;
    this.bind();
    viewOf(this.field).afterRender(seen);
  }

  /** An element may come or go in a render of another component, which runs no effect of this hook. */
  protected syncLate(): void {
    if (!this.isMounted || this.#isSyncDue) return;
    this.#isSyncDue = true;
    queueMicrotask(() => this.#isSyncDue && this.isMounted && this.sync());
  }

  protected unmount(): void {}
}
