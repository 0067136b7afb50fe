import { useEffect, useMemo, type ReactNode } from "react";
import { isRecord } from "../engine/values.js";
import { useValidatedField, type FieldRef, type ValidatedField } from "../react/index.js";
import type { Focusable } from "../react/types.js";
import { fieldErrorOf } from "./errors.js";
import { reviseElements, Uncontrolled } from "./markup.js";
import { toPath, type FieldPath, type FieldPathValue, type FieldValues } from "./paths.js";
import { useReads } from "./reads.js";
import { showFiles } from "./register.js";
import type { Shared } from "./shared.js";
import { controlValueOf, fieldAt, holdsText, stateOf, textFor, type Field } from "./store-access.js";
import type { ControllerFieldState, FormState, Rules } from "./types.js";
import { useShared, type ControlOption } from "./use-form.js";

/** In a component that is generic over its form, the compiler takes the value for text, so that it fits an input. */
type TextIfGeneric<T> = T extends unknown
  ? string extends keyof T
    ? unknown extends T[keyof T]
      ? string
      : unknown
    : unknown
  : never;

/** Where the form's type was not given, the value fits every control's props, and cannot be looked into. */
type ControlValue<T, Value> = unknown extends Value ? never : Value & TextIfGeneric<T>;

/** To spread on a control, or to hand to its own props one by one. */
export interface ControllerRenderProps<T extends object = FieldValues, Name extends FieldPath<T> = FieldPath<T>> {
  readonly name: Name;
  /** After an event, the text as it was typed. */
  readonly value: ControlValue<T, FieldPathValue<T, Name>>;
  /** Takes a change event or a value. */
  readonly onChange: (...eventOrValue: unknown[]) => void;
  readonly onBlur: () => void;
  readonly ref: (element: unknown) => void;
  readonly disabled?: boolean;
}

/** What `render` gets. */
export interface UseControllerReturn<T extends object = FieldValues, Name extends FieldPath<T> = FieldPath<T>> {
  readonly field: ControllerRenderProps<T, Name>;
  readonly fieldState: ControllerFieldState;
  readonly formState: FormState<T>;
  /** Takes the element that stands for the field, and gets its focus, where no control has `field.ref`. */
  readonly fallbackRef: (element: Focusable | null) => void;
}

export interface UseControllerProps<
  T extends object = FieldValues,
  Name extends FieldPath<T> = FieldPath<T>,
> extends ControlOption<T> {
  name: Name;
  /** Disables the control. Its value is still checked and sent. */
  disabled?: boolean | undefined;
  /** Written on mount if the field has no value. */
  defaultValue?: FieldPathValue<T, Name> | undefined;
  rules?: Rules<FieldPathValue<T, Name>, T> | undefined;
}

export interface ControllerProps<
  T extends object = FieldValues,
  Name extends FieldPath<T> = FieldPath<T>,
> extends UseControllerProps<T, Name> {
  render: (state: UseControllerReturn<T, Name>) => ReactNode;
}

type Element = Partial<HTMLInputElement> & Focusable;

const TEXT_TYPES =
  /^(text|textarea|email|password|search|tel|url|number|range|color|date|datetime-local|month|week|time)$/;

/** Radix's select is blank for a value that it has no item for. It lists its items in a hidden native select. */
function isBlankSelect(element: Element | null, value: unknown): boolean {
  if (element?.getAttribute?.("role") !== "combobox" || element.textContent?.trim() || !value) return false;
  const native = element.parentElement?.querySelector<HTMLSelectElement>("select[aria-hidden]");
  return !!native && ![...native.options].some((option) => option.value === String(value as string));
}

/** The handlers of one field, which stay the same for its life. */
function connect(
  shared: Shared,
  field: Field,
  name: string,
  { inputProps, setValue, touch, focusRef }: ValidatedField<unknown>,
) {
  const read = (): unknown => controlValueOf(field);
  const uncontrolled = new Uncontrolled(read);
  let own: Element | null = null;
  let fallback: Element | null = null;
  /** Its control has reported text in an event, and so takes text. */
  let wasTyped = false;
  const onChange = (given: unknown): void => {
    // An object that is a value may have a `target` too, but no element or kit's stand-in for one.
    const target =
      isRecord(given) || given instanceof Event || (given as Event | null)?.preventDefault
        ? (given as { target?: unknown }).target
        : undefined;
    const isEvent = typeof target === "object" && !!target && ("value" in target || "checked" in target);
    const { tagName, type, value, checked, files } = (isEvent ? target : {}) as Element;
    wasTyped ||= typeof value === "string" && TEXT_TYPES.test(type ?? "");
    shared.write({ name, type: "change" }, () => {
      if (!isEvent) setValue(given);
      else if (type === "checkbox") setValue(checked);
      else if (type === "file") setValue((target as Element).multiple ? [...files!] : files![0]);
      else if (tagName || typeof value === "string") inputProps.onChange(given as { target: unknown });
      else setValue(value);
    });
    uncontrolled.acknowledge();
  };
  /** Whether the field may read its value back from an element. A select's options may stand for other values. */
  const isNative = ({ tagName, type = "" }: Element): boolean =>
    tagName === "SELECT" ? connection.isSpread : TEXT_TYPES.test(type);
  const connection = {
    /** The markup hands a control the field's own `value` and `onChange`. */
    isSpread: false,
    uncontrolled,
    onChange,
    onBlur: (): void => (own && isNative(own) ? inputProps.onBlur({ target: own }) : touch()),
    ref(element: unknown): void {
      own = typeof (element as Element | null)?.focus === "function" ? (element as Element) : null;
      inputProps.ref(own && isNative(own) ? own : null);
      focusRef(own ?? fallback);
    },
    fallbackRef(element: Focusable | null): void {
      fallback = element;
      focusRef(own ?? fallback);
    },
    /** A file input takes no `value`, so React cannot empty or refill it. */
    show(): void {
      const input = (own ?? fallback) as HTMLInputElement | null;
      if (input?.type === "file") showFiles(input, read());
    },
    takesText: (): boolean => wasTyped || holdsText(field),
    undisplayed: (): string | undefined => (isBlankSelect(own ?? fallback, read()) ? name : undefined),
  };
  return connection;
}

function useField({ control, name, disabled, defaultValue, rules }: UseControllerProps) {
  const shared = useShared(control, `The field "${name}"`);
  const validated = useValidatedField(shared.form as FieldRef<unknown>, toPath(name));
  const field = fieldAt(shared.root, name);
  // oxlint-disable-next-line react/exhaustive-deps -- what it takes of `validated` stays the same for a field
  const connection = useMemo(() => connect(shared, field, name, validated), [shared, field, name]);
  const { onChange, onBlur, ref, fallbackRef, undisplayed } = connection;
  const reads = useReads(shared);
  const value = controlValueOf(field);

  useEffect(() => {
    if (defaultValue !== undefined && controlValueOf(field) === undefined)
      shared.form.setValue(toPath(name), defaultValue);
    shared.undisplayed.add(undisplayed);
    return () => void shared.undisplayed.delete(undisplayed);
    // oxlint-disable-next-line react/exhaustive-deps -- a default is taken once
  }, [shared, undisplayed]);
  useEffect(() => {
    shared.rules?.set(field, name, { ...rules, disabled });
    return () => shared.rules?.set(field, name);
  }, [shared, field, name, rules, disabled]);
  useEffect(() => connection.show(), [connection, value]);

  const { isDirty, isTouched, isPending: isValidating, error: message } = validated;
  const shown = message === undefined ? undefined : stateOf(field).error;
  const state: UseControllerReturn = {
    field: { name, value: value as never, onChange, onBlur, ref, ...reads.disabled(disabled) },
    fieldState: { invalid: !!shown, isDirty, isTouched, isValidating, error: shown && fieldErrorOf(shown) },
    get formState() {
      return reads.formState;
    },
    fallbackRef,
  };
  return { state, field, connection };
}

/** One field, with the interface of React Hook Form's `useController`. */
export function useController<T extends object = FieldValues, Name extends FieldPath<T> = FieldPath<T>>(
  props: UseControllerProps<T, Name>,
): UseControllerReturn<T, Name>;
export function useController(props: UseControllerProps): UseControllerReturn {
  return useField(props).state;
}

/** One field, with the interface of React Hook Form's `Controller`. An edit renders only what `render` returns. */
export function Controller<T extends object = FieldValues, Name extends FieldPath<T> = FieldPath<T>>(
  props: ControllerProps<T, Name>,
): ReactNode;
export function Controller({ render, ...props }: ControllerProps): ReactNode {
  const { state, field, connection } = useField(props);
  const { value, onChange } = state.field as { value: unknown; onChange: unknown };
  const node = connection.uncontrolled.follow(render(state), onChange);
  connection.isSpread = false;
  return reviseElements(node, ({ type: tag, props: { type, ...own } }) => {
    if (own["onChange"] !== onChange || !("value" in own) || own["value"] !== value) return undefined;
    connection.isSpread = true;
    // An input with `{...field}` keeps its old text for a missing value, and is blank for a Date.
    if (value != null && !(value instanceof Date)) return undefined;
    const isInput = typeof type === "string" ? TEXT_TYPES.test(type) : tag === "input" || tag === "textarea";
    return isInput || connection.takesText()
      ? { value: textFor(field, typeof type === "string" ? type : "text") }
      : undefined;
  }) as ReactNode;
}
