import { useEffect, useId, useRef, useSyncExternalStore } from "react";
import { Definition } from "../engine/definition.js";
import { mount } from "../form/lifecycle.js";
import { configure } from "../form/options.js";
import { Store, type Locale } from "../form/store.js";
import type { StoreOptions } from "../form/types.js";
import { FormView, viewOf } from "./dom/form-view.js";
import { FieldController } from "./field-controller.js";
import { present } from "./field-props.js";
import type { FieldOptions } from "./field-types.js";
import { lockOf } from "./dom/lock.js";
import { useLocale } from "./provider.js";
import { fieldOf } from "./refs.js";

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
function createLone(
  schema: unknown,
  options: AnyOptions | undefined,
  locale: Locale,
  id: string,
  inEnglish: Store["inEnglish"],
): FieldController {
  const { store } = new FormView(new Store(schema, storeOptions(options), locale));
  const controller = new FieldController(store.root, id, options);
  const { subscribe } = controller;
  store.inEnglish = inEnglish;
  controller.isLone = true;
  controller.subscribe = (listener) => {
    const stops = [subscribe(listener), mount(store)];
    return () => stops.forEach((stop) => stop());
  };
  return controller;
}

/** `useValidatedField` without its types. `inEnglish` is for the store of a lone field. */
export function useField(source: unknown, second?: unknown, third?: unknown, inEnglish?: Store["inEnglish"]): unknown {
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
        : createLone(source, options, locale!, id, inEnglish);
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
