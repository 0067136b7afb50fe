import { useEffect, useId, useMemo, useRef, useSyncExternalStore } from "react";
import { Definition } from "../engine/definition.js";
import { deepEqual } from "../engine/deep-equal.js";
import type { AnySchema, Context, Input, OptionsArgument } from "../engine/types.js";
import type { Field } from "../form/field.js";
import { configure } from "../form/configure.js";
import { mount } from "../form/lifecycle.js";
import { statusOf } from "../form/snapshots.js";
import { Store, type Locale } from "../form/store.js";
import type { StoreOptions } from "../form/types.js";
import { valueOf } from "../form/values.js";
import { Binding } from "./binding.js";
import { contentOfField, optionSchema } from "./dom-content.js";
import { present, type FieldSnapshot } from "./field-props.js";
import type { FieldOptions, HookPath, LoneFieldOptions, ValidatedField } from "./field-types.js";
import { FormView } from "./form-view.js";
import { useLocale } from "./provider.js";
import { fieldOf } from "./refs.js";
import { Watch } from "./target.js";
import type { FieldAt, FieldRef, Present } from "./types.js";

declare const process: { env: { NODE_ENV?: string } };

type AnyOptions = FieldOptions & StoreOptions & { defaultValue?: unknown; name?: string };

const storeOptions = (options: AnyOptions | undefined): StoreOptions => ({
  ...options,
  defaultValues: options?.defaultValue,
});

const warned = /* @__PURE__ */ new WeakSet<Store>();

function warnOfLowProvider(store: Store, { localizer }: Locale): void {
  if (localizer === store.localizer || localizer === store.renderedLocalizer || warned.has(store)) return;
  warned.add(store);
  console.warn("Fieldproof: put ValidationProvider above useValidatedForm. One below it does not reach the form.");
}

function connect(field: Field, options: AnyOptions | undefined, id: string, isLone: boolean) {
  const binding = new Binding(field, id, options);
  const { read } = new Watch<FieldSnapshot>(field, (previous) => {
    const value = valueOf(field);
    const details: FieldSnapshot["details"] = {
      status: statusOf(field),
      content: contentOfField(field, binding.controls.isFixed),
      control: optionSchema(field).control,
      hasHint: binding.hasHint,
      renders: binding.renders,
      moves: field.moves,
      localizer: field.store.localizer,
    };
    const isSame = previous && Object.is(value, previous.value) && deepEqual(details, previous.details);
    return isSame ? previous : { value, details };
  });
  const readOnServer = (): FieldSnapshot => {
    binding.beforeHydration();
    return read();
  };
  const subscribeLone = (listener: () => void): (() => void) => {
    const stops = [binding.subscribe(listener), mount(field.store)];
    return () => stops.forEach((stop) => stop());
  };
  return { binding, read, readOnServer, subscribe: isLone ? subscribeLone : binding.subscribe };
}

/**
 * One field of a form: its value, its errors in the user's language, and the props for its control.
 * @example
 * const email = useValidatedField(form, "email");
 * <input {...email.inputProps} />;
 */
export function useValidatedField<T, P extends string>(
  ref: FieldRef<T>,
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
  const label = options?.label;

  const loneStore = useRef<Store | undefined>(undefined);
  if (isLone) loneStore.current ??= new FormView(new Store(source, storeOptions(options), locale!)).store;
  const field = isLone ? loneStore.current!.root : fieldOf(source, path, "useValidatedField");
  const name = isLone ? options?.name : undefined;

  // oxlint-disable-next-line react/exhaustive-deps -- the effect below hands over later options
  const { binding, subscribe, read, readOnServer } = useMemo(() => connect(field, options, id, isLone), [field]);
  binding.beforeRender();
  const snapshot = useSyncExternalStore(subscribe, read, readOnServer);
  useEffect(() => {
    if (isLone) configure(field.store, source, storeOptions(options), locale!);
    else if (process.env.NODE_ENV !== "production") warnOfLowProvider(field.store, locale!);
    binding.afterRender(id, options);
  });
  return useMemo(() => present(binding, snapshot, id, label, name), [binding, snapshot, id, label, name]);
}
