import { UNREADABLE } from "../engine/codec.js";
import { deepEqual } from "../engine/deep-equal.js";
import { touch, type Field } from "../form/field.js";
import { commit } from "../form/store.js";
import { imply } from "../form/write.js";
import {
  chosenOf,
  contentOfChoices,
  contentOfControl,
  contentOfField,
  hasFixedFormat,
  optionId,
  type Choice,
  type Content,
  type Control,
} from "./dom-content.js";

const hasOption = ({ options }: Control, content: Content): boolean =>
  [...options!].some(({ value }) => value === content);

/** Whether a control differs from the store by the doing of the app or the browser, and not of the user. */
function isAsRendered(control: Control, expected: string): boolean {
  const { options, value } = control;
  // A select that lacks the option for its value displays its first.
  if (options)
    return !hasOption(control, expected) && value === ([...options].find((own) => !own.disabled)?.value ?? "");
  // React mirrors the value that it renders to `defaultValue`. A browser may tidy it: a slider is never empty.
  const copy = control.cloneNode!() as HTMLInputElement;
  copy.value = control.defaultValue!;
  return copy.value === value;
}

/**
 * Keeps one hook's native controls and the store in step where React's events and props do not. Autofill, typing before
 * hydration and text that the browser cannot read come with no event; files and late options take no prop.
 */
export class Controls {
  readonly #field: Field;
  /** The one input, textarea or select, or else the radios or checkboxes. */
  #single: Control | undefined;
  #group: Set<HTMLInputElement> | undefined;
  /** What the controls held when they last agreed with the store, unless they have since been seen to differ. */
  #agreed: Content | undefined;
  #observer: MutationObserver | undefined;
  /** Their text is in HTML's format, whatever the locale. */
  isFixed = false;
  /** They came as HTML, so the user may have been there first. */
  #isFromServer = false;

  constructor(field: Field) {
    this.#field = field;
  }

  /** A UI kit may give its ref a wrapper, a button or a handle, none of which holds the value. */
  set(control: Control | null): void {
    this.#single = control && /^(INPUT|TEXTAREA|SELECT)$/.test(control.tagName!) ? control : undefined;
    this.#agreed = undefined;
    this.release();
  }

  addOption(input: HTMLInputElement): void {
    (this.#group ??= new Set()).add(input);
  }

  /** React 18 does not say which element a ref let go of, so those that have left the page are dropped here. */
  options(): HTMLInputElement[] {
    for (const input of this.#group ?? []) if (!input.isConnected) this.#group!.delete(input);
    return [...(this.#group ?? [])];
  }

  has(target: unknown): boolean {
    return !!target && (target === this.#single || !!this.#group?.has(target as HTMLInputElement));
  }

  /** What the user has put in a control that told of a change. */
  read(control: Control): Content {
    const choices = this.has(control) && this.#choices();
    if (control.type) this.isFixed = hasFixedFormat(control.type);
    if (control.type === "radio") return [control.value!];
    return choices ? contentOfChoices(this.#field, choices) : contentOfControl(control);
  }

  /** What the user has put in the controls since they and the store last agreed, unless the store has moved on. */
  unannounced(): Content | undefined {
    const agreed = this.#agreed;
    if (agreed === undefined) return undefined;
    const content = this.#content();
    if (deepEqual(content, agreed) || !deepEqual(agreed, this.#expected())) return undefined;
    const isText = typeof content === "string" && typeof agreed === "string";
    return isText && isAsRendered(this.#single!, agreed) ? undefined : content;
  }

  /** What the user has entered in the server's HTML that hydration will overwrite: a textarea, and in React 18 a radio. */
  beforeHydration(id: string): Content | undefined {
    this.#isFromServer = true;
    if (typeof document === "undefined") return undefined;
    const [chosen = ""] = chosenOf(this.#field);
    const [area, radio] = [id, optionId(id, chosen)].map((own) => document.getElementById(own) as Control | null);
    if (area?.type === "textarea" && area.value !== area.defaultValue) return area.value;
    if (radio?.type !== "radio" || radio.checked) return undefined;
    const others = document.getElementsByName(radio.name!) as NodeListOf<HTMLInputElement>;
    return [...others].filter((own) => own.checked && own.form === radio.form).map(({ value }) => value);
  }

  /** Learns the format of a control that has been rendered, and gives what was entered before hydration. */
  inspect(): Content | undefined {
    const field = this.#field;
    const single = this.#single;
    if (single && hasFixedFormat(single.type!) !== this.isFixed) {
      const before = this.#expected();
      this.isFixed = !this.isFixed;
      if (!deepEqual(before, this.#expected())) {
        touch(field);
        commit(field.store);
      }
    }
    if (!this.#isFromServer || !(single ?? this.#group)) return undefined;
    this.#isFromServer = false;
    this.#agreed = this.#expected();
    return this.unannounced();
  }

  /** Makes the controls show the store's value where React has not, and notes whether they now agree. */
  readonly settle = (): void => {
    const single = this.#single;
    if (!single && !this.#group) return;
    if (single?.options) this.#followOptions(single);
    const expected = this.#expected();
    let content = this.#content();
    if (!deepEqual(content, expected)) {
      this.#show(expected, content);
      content = this.#content();
    }
    this.#agreed = deepEqual(content, expected) ? expected : undefined;
  };

  release(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #choices(): Iterable<Choice> | undefined {
    const single = this.#single;
    if (single) return single.type === "select-multiple" ? single.options : undefined;
    return this.#group && this.options();
  }

  #expected(): Content {
    return this.#single ? contentOfField(this.#field, this.isFixed) : chosenOf(this.#field);
  }

  #content(): Content {
    const choices = this.#choices();
    return choices ? contentOfChoices(this.#field, choices) : contentOfControl(this.#single!);
  }

  #show(expected: Content, content: Content): void {
    const single = this.#single;
    const choices = this.#choices();
    if (choices) {
      // Options may load late, and React 18 unticks a radio when two rows swap their names.
      const chosen = new Set(chosenOf(this.#field));
      for (const choice of choices) choice[single ? "selected" : "checked"] = chosen.has(choice.value);
    } else if (single!.type === "file") single!.value = "";
    // To React, an input with unreadable text is empty already.
    else if (single!.options ? hasOption(single!, expected) : content === UNREADABLE)
      single!.value = expected as string;
  }

  /** A select with no value takes the option that it displays, which changes as its options come and go. */
  #followOptions(select: Control): void {
    const field = this.#field;
    if (!this.#observer) {
      this.#observer = new MutationObserver(this.settle);
      this.#observer.observe(select as Node, { childList: true, subtree: true, attributeFilter: ["value"] });
    }
    const hasNoValue = field.input == null || (field.input === field.implied && !field.writtenAt);
    if (field.schema.item || !hasNoValue || !select.value || hasOption(select, this.#expected())) return;
    field.isFixed = true;
    imply(field, select.value);
    commit(field.store);
  }
}
