import { nameIn, violationFor } from "./errors.js";
import { toPath, type FieldValues } from "./paths.js";
import type { Reads } from "./reads.js";
import { register } from "./register.js";
import type { Shared } from "./shared.js";
import {
  addQuietly,
  fieldAt,
  hideErrors,
  leaveField,
  removeSupplied,
  setDefault,
  showErrors,
  validateQuietly,
} from "./store-access.js";
import { createHandleSubmit } from "./submit.js";
import type { Change, Control, ResetOptions, UseFormReturn } from "./types.js";

type Names = string | readonly string[] | undefined;

/** One value for a name, and a list of them for a list of names. */
export const eachValue = (names: Names, valueAt: (name?: string) => unknown): unknown =>
  typeof names === "object" ? names.map((name) => valueAt(name)) : valueAt(names);

export function reset(shared: Shared, given: unknown, options: ResetOptions = {}): void {
  const { form } = shared;
  const before = shared.valueAt();
  // `onClick={form.reset}` passes an event.
  const isEvent = typeof (given as Partial<Event> | null)?.preventDefault === "function";
  const values: unknown = typeof given === "function" ? given(before) : isEvent ? undefined : given;
  shared.write({}, () => {
    form.reset(options.keepDefaultValues ? undefined : values, { keepEdits: !!options.keepDirtyValues });
    if (options.keepValues) form.setValue("", before);
    else if (options.keepDefaultValues && values) form.setValue("", values);
  });
}

function watchAll(shared: Shared, listener: (values: unknown, change: Change) => void): { unsubscribe: () => void } {
  let last = shared.valueAt();
  const unsubscribe = shared.form.subscribe(() => {
    const values = shared.valueAt();
    if (values !== last) listener((last = values), shared.change);
  });
  return { unsubscribe };
}

/** The methods of a form, for the component whose reads these are. */
export function createMethods(reads: Reads): UseFormReturn {
  const { shared } = reads;
  const { form, root } = shared;
  const fieldsAt = (names: Names) => [names ?? ""].flat().map((name) => fieldAt(root, name));
  const errorField = (name: string) => (/^root(\.|$)/.test(name) ? undefined : shared.find(name));
  const setFocus = (name: string): void => form.focus(toPath(name));
  const setValue: UseFormReturn["setValue"] = (name: string, value, options) => {
    shared.write({ name }, () => form.setValue<string>(toPath(name), value));
    if (options?.shouldTouch) leaveField(fieldAt(root, name));
    if (options?.shouldValidate) showErrors(fieldAt(root, name));
  };
  const watch = (first?: Names | Parameters<typeof watchAll>[1], fallback?: unknown): unknown => {
    if (typeof first === "function") return watchAll(shared, first);
    const value = eachValue(first, (name) => reads.value(name));
    return value === undefined ? fallback : value;
  };
  // Apps render from it, and React Hook Form renders them often enough to hide that it is not watched.
  const getValues = (names?: Names): unknown =>
    eachValue(names, (name) => (reads.isRendering ? reads.value(name) : shared.valueAt(name)));
  return {
    control: form as unknown as Control,
    get formState() {
      return reads.formState;
    },
    handleSubmit: createHandleSubmit(shared),
    watch: watch as UseFormReturn["watch"],
    getValues: getValues as UseFormReturn["getValues"],
    getFieldState: (name) => reads.fieldState(name),
    setValue,
    setError(name, { type, message }, options) {
      const field = errorField(name);
      removeSupplied(field ?? root, (violation) => !!field || nameIn(violation) === name);
      addQuietly(field ?? root, violationFor(name, type, message));
      if (field && options?.shouldFocus) setFocus(name);
    },
    clearErrors(names) {
      if (names === undefined) return hideErrors(root);
      for (const name of [names].flat()) {
        const field = errorField(name);
        if (field) hideErrors(field);
        else removeSupplied(root, (violation) => `${nameIn(violation)}.`.startsWith(`${name}.`));
      }
    },
    trigger(names, options) {
      shared.prepareCheck();
      if (options?.shouldFocus) return form.validate(...[names ?? []].flat().map(toPath));
      return validateQuietly(root, fieldsAt(names));
    },
    reset: (values, options) => reset(shared, values, options),
    resetField(name, options) {
      if (options?.defaultValue !== undefined) setDefault(fieldAt(root, name), options.defaultValue);
      shared.write({ name }, () => form.resetField<string>(toPath(name)));
    },
    setFocus,
    register: (name, options) => ({ ...register(shared, name, options), ...reads.disabled(options?.disabled) }),
    unregister: (names) =>
      [names].flat().forEach((name) => {
        shared.rules?.set(fieldAt(root, name), name);
        setValue(name, undefined as FieldValues[string]);
      }),
  };
}
