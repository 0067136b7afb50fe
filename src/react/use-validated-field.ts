import { useEffect, useId, useRef, useSyncExternalStore } from "react";
import { Definition } from "../engine/definition.js";
import type { AnySchema, Context, Input, OptionsArgument } from "../engine/types.js";
import { mount } from "../form/lifecycle.js";
import { configure } from "../form/options.js";
import { Store, type Locale } from "../form/store.js";
import type { StoreOptions } from "../form/types.js";
import { FormView, viewOf } from "./dom/form-view.js";
import { FieldController } from "./field-controller.js";
import { present } from "./field-props.js";
import type { FieldOptions, HookPath, LoneFieldOptions, ValidatedField } from "./field-types.js";
import { lockOf } from "./dom/lock.js";
import { useLocale } from "./provider.js";
import { fieldOf } from "./refs.js";
import type { FieldAt, FieldRef, Parent, Present } from "./types.js";
import type { CheckedPath, ContextOf, WrapForeignSchema } from "./type-errors.js";

declare const process: { env: { NODE_ENV?: string } };

type AnyOptions = FieldOptions & StoreOptions & { defaultValue?: unknown; name?: string };

const storeOptions = (options: AnyOptions | undefined): StoreOptions => ({
  ...options,
  defaultValues: options?.defaultValue,
});

const warned = /* @__PURE__ */ new WeakSet<Store>();

function warnOfLowProvider(store: Store, { localizer }: Locale): void {
  if (localizer === store.locale.localizer || localizer === viewOf(store.root).upcomingLocalizer || warned.has(store))
    return;
  warned.add(store);
  console.warn("Fieldproof: put ValidationProvider above useValidatedForm. One below it does not reach the form.");
}

/** A field with no form has a store of its own, and mounts that too. */
function createLone(schema: unknown, options: AnyOptions | undefined, locale: Locale, id: string): FieldController {
  const { store } = new FormView(new Store(schema, storeOptions(options), locale));
  const controller = new FieldController(store.root, id, options);
  const { subscribe } = controller;
  controller.isLone = true;
  controller.subscribe = (listener) => {
    const stops = [subscribe(listener), mount(store)];
    return () => stops.forEach((stop) => stop());
  };
  return controller;
}

/**
 * One field of a form: its value, its errors in the user's language, and the props for its control.
 * @example
 * const email = useValidatedField(form, "email");
 * <input {...email.inputProps} />;
 */
export function useValidatedField<T, P extends string>(
  ref: Parent<T>,
  path: HookPath<T, P>,
  options?: FieldOptions,
): ValidatedField<FieldAt<T, P>>;
/** The field that a ref points at, as a reusable input takes it. */
export function useValidatedField<T>(ref: FieldRef<T>, options?: FieldOptions): ValidatedField<T>;
export function useValidatedField<T>(ref: FieldRef<T>, path: undefined, options?: FieldOptions): ValidatedField<T>;
/** A lone input, with no form. */
export function useValidatedField<S extends AnySchema>(
  schema: S,
  ...options: OptionsArgument<Context<S>, LoneFieldOptions<S>>
): ValidatedField<Present<Input<S>>>;
/** The compiler reports a call that fits no overload by the last one, so this one words each mistake. */
export function useValidatedField<S extends AnySchema, T = never, P extends string = never>(
  source: [T] extends [never] ? S | WrapForeignSchema : Parent<T>,
  ...rest: [T] extends [never]
    ? OptionsArgument<ContextOf<S>, LoneFieldOptions<S>>
    : [path: CheckedPath<T, P>, options?: FieldOptions]
): ValidatedField<Present<Input<S>>>;
export function useValidatedField(source: unknown, second?: unknown, third?: unknown): unknown {
  const path = typeof second === "string" ? second : undefined;
  const options = (typeof second === "object" ? second : third) as AnyOptions | undefined;
  const isLone = source instanceof Definition;
  // A form's field has its form's locale. React copies the context subscriptions of all siblings of a component that
  // renders, which made a keystroke among 1,000 fields a sixth slower. `useContext` has no place in the order of hooks,
  // and only development, where it is always called, checks for one.
  // oxlint-disable-next-line react/rules-of-hooks
  const locale = isLone || process.env.NODE_ENV !== "production" ? useLocale() : undefined;
  const ownId = useId();
  const id = options?.id ?? ownId;

  // A ref in place of memos, whose lists of dependencies were a tenth of a field's memory. Until a render that names
  // another field is committed, it holds the controller that is on screen.
  const committed = useRef<FieldController | undefined>(undefined);
  const field = isLone ? undefined : fieldOf(source, path, "useValidatedField");
  const { current } = committed;
  const controller =
    current && (field ? current.field === field : current.isLone)
      ? current
      : field
        ? new FieldController(field, id, options)
        : createLone(source, options, locale!, id);
  committed.current ??= controller;

  controller.beforeRender();
  const snapshot = useSyncExternalStore(controller.subscribe, controller.read, controller.readOnServer);
  const seen = controller.field.tree.store.notificationCount;
  const lock = lockOf(options, snapshot.details.lock);
  if (lock === "disabled") viewOf(controller.field).noteFocus();
  useEffect(() => {
    const { store } = (committed.current = controller).field.tree;
    if (isLone) configure(store, source, storeOptions(options), locale!);
    else if (process.env.NODE_ENV !== "production") warnOfLowProvider(store, locale!);
    controller.afterRender(snapshot, id, options, seen);
  });
  const label = options?.label;
  const name = isLone ? options?.name : undefined;
  const last = controller.presented;
  if (
    last?.snapshot !== snapshot ||
    last.id !== id ||
    last.label !== label ||
    last.name !== name ||
    last.lock !== lock
  ) {
    controller.presented = {
      snapshot,
      id,
      label,
      name,
      lock,
      field: present(controller, snapshot, id, label, name, lock),
    };
  }
  return controller.presented!.field;
}
