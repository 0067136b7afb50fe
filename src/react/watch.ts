import { deepEqual } from "../engine/deep-equal.js";
import { listen } from "../form/store.js";
import type { Field } from "../form/tree/field.js";

/** Keeps one hook's snapshot of a field, and makes a new one only when that has changed. */
export abstract class Watch<S> {
  readonly field: Field;
  #version = -1;
  #snapshot: S | undefined;

  constructor(field: Field) {
    this.field = field;
  }

  /** Gives `previous` if nothing in it is out of date. */
  protected abstract take(previous: S | undefined): S;

  readonly read = (): S => {
    const { version, tree } = this.field;
    if (this.#version !== version) {
      this.#version = version;
      const previous = this.#snapshot;
      this.#snapshot = this.take(previous);
      if (previous && previous !== this.#snapshot) {
        tree.store.notificationCount++;
        tree.store.guard.awaitsRender = true;
      }
    }
    return this.#snapshot!;
  };
}

class FunctionWatch<S> extends Watch<S> {
  protected readonly take: (previous: S | undefined) => S;

  constructor(field: Field, take: (previous: S | undefined) => S) {
    super(field);
    this.take = take;
  }
}

/** The `getSnapshot` of a hook that only reads. */
export const watch = <S>(field: Field, take: (previous: S | undefined) => S): (() => S) =>
  new FunctionWatch(field, take).read;

export const keepIfSame = <T>(next: T, previous: T | undefined): T =>
  previous && deepEqual(next, previous) ? previous : next;

export const listenTo = (field: Field, listener: () => void): (() => void) =>
  listen((field.listeners ??= new Set()), listener);
