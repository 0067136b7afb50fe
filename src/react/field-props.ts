import { UNREADABLE } from "../engine/codec.js";
import { wordAll, type Shown } from "../form/display/snapshots.js";
import type { Localizer } from "../messages/localizer.js";
import { optionId, optionSchema, optionText } from "./dom/content.js";
import { viewOf } from "./dom/form-view.js";
import type { FieldController } from "./field-controller.js";
import { optionsOf } from "./field-description.js";
import type { FieldSnapshot } from "./field-snapshot.js";
import type { InputProps, OptionProps, ValidatedField } from "./field-types.js";
import type { Lock } from "./dom/lock.js";

const NONE: readonly string[] = /* @__PURE__ */ Object.freeze([]);

/** The texts of the errors among these, or of the warnings. */
export function textsOf(localizer: Localizer, shown: Shown[], isWarning: boolean, label?: string): readonly string[] {
  if (!shown.length) return NONE;
  return wordAll(
    localizer,
    shown.filter(({ violation }) => !!violation.severity === isWarning),
    label,
  );
}

/** An app may display errors with no `errorProps`, so development watches whether it asks for them at all. */
export function noteReads<T extends object>(presented: T, hook: { wasErrorRead?: boolean }): void {
  hook.wasErrorRead = false;
  for (const [key, value] of Object.entries(presented) as [string, unknown][]) {
    if (!/^(errors?|violations)$/.test(key)) continue;
    Object.defineProperty(presented, key, { get: () => ((hook.wasErrorRead = true), value) });
  }
}

const NO_PICKER = { "aria-disabled": true, onClick: (event: Event) => event.preventDefault() };

type Writable<T> = { -readonly [K in keyof T]: T[K] };

const LOCALIZER: unique symbol = /* @__PURE__ */ Symbol("localizer");

// Few fields are asked for their label, and finding it searches the catalogs. All share one getter, since an object
// with a getter of its own is many times slower to make.
const lazyLabel: PropertyDescriptor = {
  enumerable: true,
  get(this: { name: string; [LOCALIZER]: Localizer }): string {
    return this[LOCALIZER].label(this.name);
  },
};

function withLabel<T extends object>(field: T, label: string | undefined, localizer: Localizer): T & { label: string } {
  if (label !== undefined) return Object.assign(field, { label });
  Object.defineProperty(field, LOCALIZER, { value: localizer });
  return Object.defineProperty(field, "label", lazyLabel) as T & { label: string };
}

/** Words a snapshot, and makes the props that bind it. `ownName` is the name of a lone field. */
export function present(
  controller: FieldController,
  { value, details }: FieldSnapshot,
  id: string,
  ownLabel: string | undefined,
  ownName: string | undefined,
  lock: Lock,
): ValidatedField<unknown> {
  const { field } = controller;
  const { status, content, control, meta, hasHint, localizer } = details;
  const placeholder = details.placeholder ?? meta?.placeholder;
  const { isRequired } = status;
  const name = ownName ?? status.name;
  const controlName = viewOf(field).controlNameOf?.(field) ?? name;
  const shown = ownName
    ? status.shown.map((own) => ({ ...own, violation: { ...own.violation, path: name } }))
    : status.shown;
  const errors = textsOf(localizer, shown, false, ownLabel);
  const warnings = textsOf(localizer, shown, true, ownLabel);
  const isList = !!field.schema.item;

  const aria: Pick<Writable<InputProps>, "aria-invalid" | "aria-describedby"> = {};
  if (errors.length) aria["aria-invalid"] = true;
  if (hasHint || shown.length) {
    aria["aria-describedby"] = `${hasHint ? `${id}-hint` : ""} ${shown.length ? `${id}-error` : ""}`.trim();
  }
  const isFile = control?.type === "file";
  const locked = lock && { [lock]: true };
  // HTML's `readonly` holds only for text. ARIA's is for boxes and selects too, but not for one radio or a file input.
  const readOnly = lock === "readOnly" && { "aria-readonly": true as const };
  const { onChange, onBlur } = controller;
  const inputProps: Writable<InputProps<never>> = { id, name: controlName, ref: controller.ref, onChange, onBlur };
  Object.assign(inputProps, aria, control, locked, readOnly && (isFile ? NO_PICKER : readOnly));
  if (isRequired) inputProps.required = true;
  if (placeholder) inputProps.placeholder = placeholder;
  if (isList) inputProps.multiple = true;
  if (typeof content === "boolean") inputProps.checked = content;
  else if (!isFile) {
    inputProps.value = (content === UNREADABLE ? "" : content) as never;
    inputProps.onCompositionStart = controller.onCompositionStart;
    inputProps.onCompositionEnd = controller.onCompositionEnd;
  }

  let chosen: Set<string> | undefined;
  const optionProps = (option: unknown): OptionProps => {
    const text = optionText(field, option);
    chosen ??= new Set(isList ? (content as string[]) : value === undefined ? [] : [optionText(field, value)]);
    return {
      id: optionId(id, text),
      // Radios without a name are no group to the keyboard.
      name: controlName || id,
      type: isList ? "checkbox" : "radio",
      value: text,
      checked: chosen.has(text),
      ref: controller.optionRef,
      onChange,
      onBlur,
      ...aria,
      ...locked,
      ...(isList && readOnly),
      // On a checkbox `required` would mean this very one.
      ...(isRequired && !isList && { required: true }),
    };
  };

  const presented: Omit<ValidatedField<unknown>, "label"> = {
    name,
    value,
    kind: details.kind,
    description: meta?.description,
    options: undefined,
    isActive: details.isActive,
    text: status.text,
    error: errors[0],
    errors,
    warnings,
    violations: status.violations,
    isValid: status.isValid,
    isPending: status.isPending,
    isTouched: status.isTouched,
    isDirty: status.isDirty,
    isRequired,
    isReadOnly: !!lock,
    isDisabled: lock === "disabled",
    constraints: status.constraints,
    setValue: controller.setValue,
    setText: controller.setText,
    setIncomplete: controller.setIncomplete,
    touch: controller.touch,
    focusRef: controller.focusRef,
    inputProps,
    labelProps: { id: `${id}-label`, htmlFor: id },
    errorProps: { id: `${id}-error`, "aria-live": "polite" },
    hintProps: { id: `${id}-hint`, ref: controller.hintRef },
    optionProps,
    // A plain group takes neither aria-invalid nor aria-required.
    groupProps:
      isList || !optionSchema(field).options
        ? { id, ...(aria["aria-describedby"] && { "aria-describedby": aria["aria-describedby"] }) }
        : { id, role: "radiogroup", ...aria, ...readOnly, ...(isRequired && { "aria-required": true }) },
  };
  if (details.options) {
    // A list of countries is worded only for an app that asks for it.
    let options: unknown;
    Object.defineProperty(presented, "options", { get: () => (options ??= optionsOf(field, name, localizer)) });
  }
  if (process.env.NODE_ENV !== "production" && errors.length) noteReads(presented, controller);
  return withLabel(presented, ownLabel ?? (meta?.title && localizer.label(name, meta.title)), localizer);
}
