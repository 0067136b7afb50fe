import type { BaseSyntheticEvent } from "react";
import { toPath } from "./paths.js";
import type { Shared } from "./shared.js";
import {
  controlValueOf,
  display,
  editValue,
  fieldAt,
  isList,
  leaveField,
  textFor,
  type Field,
} from "./store-access.js";
import type { RegisterOptions, UseFormRegisterReturn } from "./types.js";

type Input = HTMLInputElement & Partial<Pick<HTMLSelectElement, "options" | "selectedOptions">>;

/** Keeps the uncontrolled elements of one field and the store in step. Radios and checkboxes are several. */
class Registration {
  name = "";
  options: RegisterOptions = {};
  readonly #shared: Shared;
  readonly #field: Field;
  readonly #inputs = new Set<Input>();
  /** The value that the elements show, and what they held then. */
  #agreed: [value: unknown, content: string] | undefined;
  #isTaking = false;

  constructor(shared: Shared, field: Field) {
    this.#shared = shared;
    this.#field = field;
  }

  attach(input: Input): () => void {
    const stop = display(this.#field, input, this.#show);
    this.#inputs.add(input);
    this.#shared.beforeCheck.add(this.#adopt);
    this.#shared.rules?.set(this.#field, this.name, this.options);
    const { value } = this.options;
    if (value !== undefined && !known.has(input) && controlValueOf(this.#field) === undefined)
      this.#shared.form.setValue<string>(toPath(this.name), value);
    if (!known.has(input)) this.#agreed = undefined;
    known.add(input);
    this.#show();
    return () => {
      stop();
      this.#inputs.delete(input);
      if (this.#inputs.size) return;
      this.#shared.beforeCheck.delete(this.#adopt);
      this.#shared.rules?.set(this.#field, this.name);
    };
  }

  take(input: Input): void {
    const { valueAsNumber, valueAsDate, setValueAs } = this.options;
    const { type, value: text } = input;
    const chosen = [...this.#inputs].filter(({ checked }) => checked).map(({ value }) => value);
    let value: unknown = text;
    if (type === "file") value = input.files;
    else if (type === "select-multiple") value = Array.from(input.selectedOptions!, (option) => option.value);
    else if (type === "checkbox") value = isList(this.#field) || this.#inputs.size > 1 ? chosen : input.checked;
    else if (type === "radio") value = chosen[0];
    else if (valueAsNumber) value = text === "" ? NaN : Number(text);
    else if (valueAsDate) value = new Date(text);
    else if (setValueAs) value = setValueAs(text);
    const isText = typeof value === "string" && !setValueAs;
    // The elements show this value already, and writing it back would tidy the text under the caret.
    this.#isTaking = true;
    this.#shared.write({ name: this.name, type: "change" }, () => editValue(this.#field, value, isText, type));
    this.#isTaking = false;
    this.#agree();
  }

  #content(): string {
    return JSON.stringify(
      [...this.#inputs].map(({ value, checked, selectedOptions }) => [value, checked, selectedOptions?.length]),
    );
  }

  #agree(): void {
    this.#agreed = [controlValueOf(this.#field), this.#content()];
  }

  /** Takes what no event told of: autofill, late options, and an element that was never edited. */
  readonly #adopt = (): void => {
    const [input] = this.#inputs;
    if (input && this.#content() !== this.#agreed?.[1]) this.take(input);
  };

  readonly #show = (): void => {
    const value = controlValueOf(this.#field);
    // With no value yet, the element's own stands: its `defaultValue`, or the option that a select displays.
    if (this.#isTaking || (this.#agreed ? Object.is(value, this.#agreed[0]) : value === undefined)) return;
    const texts = [value ?? []].flat().map(String);
    for (const input of this.#inputs) {
      const { type } = input;
      if (type === "file") showFiles(input, value);
      else if (type === "checkbox" || type === "radio") input.checked = value === true || texts.includes(input.value);
      else if (type === "select-multiple") for (const own of input.options!) own.selected = texts.includes(own.value);
      else input.value = textFor(this.#field, type);
    }
    this.#agree();
  };
}

/** Elements that have shown their field before, and whose ref React has only handed over again. */
const known = /* @__PURE__ */ new WeakSet<Input>();

/** Makes a file input list these files, as one that was mounted again does not by itself. */
export function showFiles(input: HTMLInputElement, value: unknown): void {
  const items = value instanceof FileList ? [...value] : [value || []].flat();
  // The field may hold what the app made of a file, such as its text.
  const files = items.filter((own) => own instanceof File);
  if (!items.length) input.value = "";
  else if (typeof DataTransfer !== "undefined" && files.some((file, index) => file !== input.files?.[index])) {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    input.files = transfer.files;
  }
}

const registrations = /* @__PURE__ */ new WeakMap<Field, Registration>();

export function register(shared: Shared, name: string, options: RegisterOptions = {}): UseFormRegisterReturn {
  const field = fieldAt(shared.root, name);
  if (!registrations.has(field)) registrations.set(field, new Registration(shared, field));
  const registration = Object.assign(registrations.get(field)!, { name, options });
  // A field that is registered with no element has its rules too.
  shared.rules?.set(field, name, options);
  let detach: (() => void) | undefined;
  return {
    name,
    ref(element) {
      detach?.();
      const own = element as Partial<Element> | null;
      // Some UI kits give the ref to a wrapper.
      const input = own && !("value" in own) ? own.querySelector?.("input,select,textarea") : own;
      detach = input ? registration.attach(input as Input) : undefined;
    },
    onChange(event) {
      registration.take(event.target as Input);
      options.onChange?.(event as BaseSyntheticEvent);
    },
    onBlur(event) {
      leaveField(field);
      options.onBlur?.(event as BaseSyntheticEvent);
    },
  };
}
