import { deepEqual } from "../engine/deep-equal.js";
import { touch, type Display, type Field } from "../form/field.js";
import { commit, listen } from "../form/store.js";
import { setDisplayed } from "../form/visibility.js";
import { viewOf } from "./form-view.js";
import type { Focusable } from "./types.js";

/** Keeps one hook's view of a field, and makes a new one only when that has changed. */
export class Watch<S> {
  readonly field: Field;
  #version = -1;
  #snapshot: S | undefined;
  readonly #take: (previous: S | undefined) => S;

  constructor(field: Field, take: (previous: S | undefined) => S) {
    this.field = field;
    this.#take = take;
  }

  readonly read = (): S => {
    if (this.#version !== this.field.version) {
      this.#version = this.field.version;
      const previous = this.#snapshot;
      this.#snapshot = this.#take(previous);
      if (previous && previous !== this.#snapshot) this.field.store.news++;
    }
    return this.#snapshot!;
  };
}

export const keepIfSame = <T>(next: T, previous: T | undefined): T =>
  previous && deepEqual(next, previous) ? previous : next;

export const listenTo = (field: Field, listener: () => void): (() => void) =>
  listen((field.listeners ??= new Set()), listener);

/** A mounted hook that displays a field's errors and may take focus for it. */
export class Target implements Display {
  readonly field: Field;
  readonly coversChildren: boolean;
  /** For the summary: the id to link to, and the app's own label. */
  id: string;
  label: string | undefined;
  /** Part of the snapshot, so that it can be rendered though nothing in the store changed. */
  renders = 0;
  focusable: Focusable | null = null;
  isMounted = false;
  #isSyncDue = false;

  constructor(field: Field, coversChildren: boolean, id: string, label?: string) {
    this.field = field;
    this.coversChildren = coversChildren;
    this.id = id;
    this.label = label;
  }

  readonly focusRef = (target: Focusable | null): void => {
    this.focusable = target;
    if (target) this.syncLate();
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    const { field } = this;
    const { targets } = viewOf(field);
    const stop = listenTo(field, listener);
    setDisplayed(field, this, true);
    targets.add(this);
    this.isMounted = true;
    return () => {
      stop();
      targets.delete(this);
      this.isMounted = false;
      this.unmount();
      setDisplayed(field, this, false);
    };
  };

  focusables(): Focusable[] {
    return this.focusable ? [this.focusable] : [];
  }

  rerender(): void {
    this.renders++;
    touch(this.field);
    commit(this.field.store);
  }

  rename(id: string, label: string | undefined): void {
    if (id === this.id && label === this.label) return;
    this.id = id;
    this.label = label;
    touch(this.field);
    commit(this.field.store);
  }

  /** Catches up with what a render has put on the page. */
  sync(): void {
    this.#isSyncDue = false;
    viewOf(this.field).afterRender();
  }

  /** An element may come or go in a render of another component, which runs no effect of this hook. */
  syncLate(): void {
    if (!this.isMounted || this.#isSyncDue) return;
    this.#isSyncDue = true;
    queueMicrotask(() => this.#isSyncDue && this.isMounted && this.sync());
  }

  adopt(): void {}

  unmount(): void {}
}
