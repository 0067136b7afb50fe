import { useMemo, useSyncExternalStore } from "react";
import { deepEqual } from "../engine/deep-equal.js";
import { fieldErrorOf, flagTree } from "./errors.js";
import type { Shared } from "./shared.js";
import { defaultsOf, flaggedPaths, noteErrorsRead, stateOf } from "./store-access.js";
import type { ControllerFieldState, FormState } from "./types.js";

const STATE: { readonly [K in keyof FormState]: (shared: Shared) => unknown } = {
  errors(shared) {
    noteErrorsRead(shared.root);
    return shared.errors();
  },
  isDirty: ({ form }) => form.getState().isDirty,
  dirtyFields: ({ root }) => flagTree(flaggedPaths(root, "isDirty")),
  touchedFields: ({ root }) => flagTree(flaggedPaths(root, "isTouched")),
  isValid: ({ form }) => form.getState().isValid,
  isValidating: ({ form }) => form.getState().isPending,
  isSubmitting: ({ form }) => form.getState().isSubmitting,
  isSubmitted({ form }) {
    const { submitCount, isSubmitting } = form.getState();
    return submitCount > (isSubmitting ? 1 : 0);
  },
  isSubmitSuccessful: ({ form }) => form.getState().isSubmitSuccessful,
  submitCount: ({ form }) => form.getState().submitCount,
  isLoading: ({ isLoading }) => isLoading,
  disabled: ({ isDisabled }) => !!isDisabled,
  defaultValues: ({ root }) => defaultsOf(root),
};

interface Read {
  readonly get: () => unknown;
  readonly isSame: (a: unknown, b: unknown) => boolean;
  value: unknown;
}

/** What one component has read of a form. It renders again when any of that changes, and listens only once it has read. */
export class Reads {
  readonly shared: Shared;
  /** The component, or what it renders, is being rendered. Kept only for the hooks that give `getValues`. */
  isRendering = false;
  readonly #reads = new Map<string, Read>();
  #version = 0;
  #listener: (() => void) | undefined;
  #stop: (() => void) | undefined;
  #state: FormState | undefined;

  constructor(shared: Shared) {
    this.shared = shared;
  }

  /** Gives the present value, which keeps its identity while `isSame` holds. */
  read<T>(key: string, get: () => T, isSame: Read["isSame"] = deepEqual): T {
    let read = this.#reads.get(key);
    if (!read) this.#reads.set(key, (read = { get, isSame, value: get() }));
    else if (this.#refresh(read)) this.#version++;
    this.#listen();
    return read.value as T;
  }

  value(name = ""): unknown {
    return this.read(`value ${name}`, () => this.shared.valueAt(name), Object.is);
  }

  /** A field's `disabled` prop, which is left out unless something sets it. */
  disabled(own: boolean | undefined): { disabled?: boolean } {
    const disabled = (this.shared.isDisabled !== undefined && this.formState.disabled) || own;
    return disabled === undefined ? {} : { disabled };
  }

  fieldState(name: string): ControllerFieldState {
    return this.read(`field ${name}`, () => {
      const field = this.shared.find(name);
      const { error, ...flags } = field ? stateOf(field) : { error: undefined };
      const pristine = { isDirty: false, isTouched: false, isValidating: false };
      return { ...pristine, ...flags, invalid: !!error, error: error && fieldErrorOf(error) };
    });
  }

  /** A new object after each change, so that an effect may depend on it. */
  get formState(): FormState {
    if (this.#state) return this.#state;
    const state = {};
    for (const [key, get] of Object.entries(STATE)) {
      Object.defineProperty(state, key, { enumerable: true, get: () => this.read(key, () => get(this.shared)) });
    }
    return (this.#state = state as FormState);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    this.#listen();
    return () => {
      this.#stop?.();
      this.#listener = this.#stop = undefined;
    };
  };

  readonly version = (): number => {
    for (const read of this.#reads.values()) if (this.#refresh(read)) this.#version++;
    return this.#version;
  };

  #refresh(read: Read): boolean {
    const value = read.get();
    if (read.isSame(value, read.value)) return false;
    read.value = value;
    if (read.isSame === deepEqual) this.#state = undefined;
    return true;
  }

  #listen(): void {
    if (this.#listener && this.#reads.size) this.#stop ??= this.shared.subscribe(this.#listener);
  }
}

export function useReads(shared: Shared): Reads {
  const reads = useMemo(() => new Reads(shared), [shared]);
  useSyncExternalStore(reads.subscribe, reads.version, reads.version);
  return reads;
}
