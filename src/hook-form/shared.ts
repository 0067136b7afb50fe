import type { BaseSyntheticEvent } from "react";
import { deepEqual } from "../engine/deep-equal.js";
import type { Schema } from "../engine/types.js";
import type { Form } from "../react/index.js";
import { misuse } from "../violation/misuse.js";
import { errorTree } from "./errors.js";
import type { FieldRules } from "./rules.js";
import { rawValueOf, fieldAt, rootOf, shownErrors, subscribe, type Field, type ShownError } from "./store-access.js";
import type { Change, FieldErrors } from "./types.js";

export type AnyForm = Form<Schema>;

/** The call of a `handleSubmit` handler that is being answered. */
export interface Submit {
  readonly onValid: (values: never, event?: BaseSyntheticEvent) => unknown;
  readonly event: BaseSyntheticEvent | undefined;
  readonly values: unknown;
  isDelivered?: boolean;
  /** What `onValid` threw. */
  failure?: { readonly error: unknown };
}

/** What the hooks of one form share beside its store. */
export class Shared {
  readonly form: AnyForm;
  readonly root: Field;
  /** Made by `useForm`, and not by `useValidatedForm`, which has its own `onSubmit`. */
  handlesSubmit = false;
  /** Only in a form without a resolver. Beside one, React Hook Form skips the rules of fields too. */
  rules: FieldRules | undefined;
  isLoading = false;
  /** `undefined` in a form without the `disabled` option, whose fields then need not listen for it. */
  isDisabled: boolean | undefined;
  submit: Submit | undefined;
  /** Describes the write that is being made, for the listeners of `watch`. */
  change: Change = {};
  /** Counts the app's own writes, after which a list's `fields` are read again. */
  writes = 0;
  /** Each brings the store and a control that React does not control into step, before a check. */
  readonly beforeCheck = new Set<() => void>();
  /** Each gives the name of its field if its control does not display the value. */
  readonly undisplayed = new Set<() => string | undefined>();
  readonly #listeners = new Set<() => void>();
  #errors: [shown: ShownError[], tree: FieldErrors] | undefined;

  constructor(form: AnyForm) {
    this.form = form;
    this.root = rootOf(form);
  }

  /** Makes all ready for a submit or a `trigger`. */
  prepareCheck(): void {
    for (const prepare of this.beforeCheck) prepare();
    this.rules?.askAgain(this.root);
  }

  subscribe(listener: () => void): () => void {
    const stop = subscribe(this.root, listener);
    this.#listeners.add(listener);
    return () => {
      stop();
      this.#listeners.delete(listener);
    };
  }

  /** Changes what the store does not know of. */
  update(flags: Partial<Pick<Shared, "isLoading" | "isDisabled" | "writes">>): void {
    Object.assign(this, flags);
    for (const listener of this.#listeners) listener();
  }

  /** `undefined` for a name that the schema lacks. */
  find(name: string): Field | undefined {
    try {
      return fieldAt(this.root, name);
    } catch {
      return undefined;
    }
  }

  valueAt(name = ""): unknown {
    const field = this.find(name);
    return field && rawValueOf(field);
  }

  write(change: Change, write: () => void): void {
    const outer = this.change;
    this.change = change;
    try {
      write();
    } finally {
      this.change = outer;
    }
    if (!change.type) this.update({ writes: this.writes + 1 });
  }

  /** The same object until an error changes. */
  errors(): FieldErrors {
    const shown = shownErrors(this.root);
    if (!this.#errors || !deepEqual(shown, this.#errors[0])) this.#errors = [shown, errorTree(shown)];
    return this.#errors[1];
  }
}

const byRoot = /* @__PURE__ */ new WeakMap<Field, Shared>();

/** `where` names the caller for the error. */
export function sharedOf(form: unknown, where: string): Shared {
  if (typeof (form as Partial<AnyForm> | null | undefined)?.submit !== "function") {
    throw misuse(
      "no-hook-form",
      process.env.NODE_ENV !== "production" &&
        `${where} needs a form: pass control={form.control}, or put it inside <Form {...form}>.`,
    );
  }
  const root = rootOf(form);
  let shared = byRoot.get(root);
  if (!shared) byRoot.set(root, (shared = new Shared(form as AnyForm)));
  return shared;
}
