import { UNREADABLE } from "../../engine/codec.js";
import { deepEqual } from "../../engine/deep-equal.js";
import { markSecret, type Field } from "../../form/tree/field.js";
import { imply, restoreDisplaced, setControlType } from "../../form/tree/write.js";
import {
  chosenOf,
  contentOfChoices,
  contentOfControl,
  contentOfField,
  fixedType,
  optionId,
  optionText,
  writeContent,
  type Choice,
  type Content,
  type Control,
} from "./content.js";

const offers = (choices: Iterable<Choice>, content: Content): boolean =>
  [...choices].some(({ value }) => value === content);

/** Whether a control differs from the store by the doing of the app or the browser, and not of the user. */
function isAsRendered(control: Control, expected: string): boolean {
  const { options, value } = control;
  // A select that lacks the option for its value displays its first.
  if (options) return !offers(options, expected) && value === ([...options].find((own) => !own.disabled)?.value ?? "");
  // React mirrors the value that it renders to `defaultValue`. A browser may tidy it: a slider is never empty.
  const copy = control.cloneNode!() as HTMLInputElement;
  copy.value = control.defaultValue!;
  return copy.value === value;
}

/** React mirrors an empty value to the attribute, at which Firefox empties every part of a half-typed date or time. */
function keepHalfTyped(input: HTMLInputElement): void {
  Object.defineProperty(input, "defaultValue", {
    configurable: true,
    get: () => input.getAttribute("value") ?? "",
    set(text: string) {
      if (text || !input.validity.badInput) input.setAttribute("value", text);
    },
  });
}

/** A file input takes no prop for its value. It cannot hold a bare `Blob`, which only code can have given. */
function showFiles(input: Control, files: readonly File[]): void {
  input.value = "";
  // jsdom has no way to make a `FileList`, and an app's tests should see what a browser does.
  if (typeof DataTransfer === "undefined") Object.defineProperty(input, "files", { configurable: true, value: files });
  else {
    const transfer = new DataTransfer();
    for (const file of files) if (file.name !== undefined) transfer.items.add(file);
    input.files = transfer.files;
  }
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
  /** How many options have let go of their ref. React 18 does not say which. */
  #leaving = 0;
  /** What the controls held when they last agreed with the store, unless they have since been seen to differ. */
  #agreed: Content | undefined;
  #observer: MutationObserver | undefined;
  /** Set if their text is in HTML's format for this type, whatever the locale. */
  type: string | undefined;
  /** They came as HTML, so the user may have been there first. */
  #isFromServer = false;

  constructor(field: Field) {
    this.#field = field;
  }

  /** A UI kit may give its ref a wrapper, a button or a handle, none of which holds the value. */
  set(control: Control | null): void {
    const single = control && /^(INPUT|TEXTAREA|SELECT)$/.test(control.tagName!) ? control : undefined;
    this.#single = single;
    this.#agreed = undefined;
    this.#noteSecret(single);
    this.release();
  }

  setOption(input: HTMLInputElement | null): void {
    const group = (this.#group ??= new Set());
    if (!input) this.#leaving++;
    else if (group.has(input)) this.#leaving--;
    else group.add(input);
  }

  /** An option that is not in the page may be in a portal that is still to be attached. */
  options(): HTMLInputElement[] {
    if (this.#leaving > 0) for (const input of this.#group!) if (!input.isConnected) this.#group!.delete(input);
    this.#leaving = 0;
    return [...(this.#group ?? [])];
  }

  has(target: unknown): boolean {
    return !!target && (target === this.#single || !!this.#group?.has(target as HTMLInputElement));
  }

  /** The event that the controls' window is dispatching. */
  get event(): Event | undefined {
    return (this.#single ?? this.options()[0])?.ownerDocument?.defaultView?.event;
  }

  /** What the user has put in a control that told of a change. */
  read(control: Control): Content {
    const choices = this.has(control) && this.#choices();
    if (control.type) this.type = fixedType(control.type);
    this.#noteSecret(control);
    if (control.type === "radio") return [control.value!];
    const content = choices ? contentOfChoices(this.#field, choices) : contentOfControl(control);
    if (content === UNREADABLE && "defaultValue" in control) keepHalfTyped(control as HTMLInputElement);
    return content;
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

  /** Learns the format of a control that has been rendered, and says whether it must be given other text. */
  followType(): boolean {
    const single = this.#single;
    this.#noteSecret(single);
    const type = single && fixedType(single.type!);
    if (!single || type === this.type) return false;
    const before = this.#expected();
    this.type = type;
    return !deepEqual(before, this.#expected());
  }

  /** What was entered before hydration. */
  early(): Content | undefined {
    if (!this.#isFromServer || !(this.#single ?? this.#group)) return undefined;
    this.#isFromServer = false;
    this.#agreed = this.#expected();
    const content = this.unannounced();
    this.#agreed = undefined;
    return content;
  }

  /** Makes the controls show the store's value where React has not, and notes whether they now agree. */
  settle(): void {
    const single = this.#single;
    if (!single && !this.#group) return;
    const { control } = this.#field;
    if (
      control?.displaced != null &&
      offers(single?.options ?? this.options(), optionText(this.#field, control.displaced))
    ) {
      this.#write(() => restoreDisplaced(this.#field));
    }
    if (single?.options) this.#followOptions(single);
    const expected = this.#expected();
    let content = this.#content();
    if (!deepEqual(content, expected)) {
      this.#show(expected, content);
      content = this.#content();
    }
    this.#agreed = deepEqual(content, expected) ? expected : undefined;
  }

  /** Whether the controls, as rendered for the field's value, display it; `undefined` if there are none. */
  showsValue(): boolean | undefined {
    const field = this.#field;
    const single = this.#single;
    const options = this.options();
    if (!single && !options.length) return undefined;
    const chosen = chosenOf(field);
    if (!chosen.length) return true;
    // Each box of a group shows its own part, so a list may be filtered.
    if (options.length && (field.schema.item || offers(options, chosen[0]!))) return true;
    if (!single) return false;
    const expected = this.#expected();
    if (single.options) return [expected].flat().every((text) => offers(single.options!, text as string));
    if (single.type === "file") return true;
    // A browser changes a value that does not suit the control: it clamps a slider, and drops an input's line breaks.
    return single.defaultValue !== expected || single.value === expected || !!field.check?.errors;
  }

  /** Makes the field hold what the controls display in place of its value. */
  takeDisplayed(): void {
    const single = this.#single;
    const isChoice = !this.#field.schema.item && (!single || single.options);
    if (isChoice) this.#imply(single?.value ?? "");
    else this.#write(() => writeContent(this.#field, contentOfControl(single!), this.type));
  }

  release(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  /** It stays one when a button shows the password. */
  #noteSecret(control: Control | undefined): void {
    const field = this.#field;
    const isNew = control?.type === "password" && !field.schema.isSecret && !field.tree.secrets?.has(field);
    if (isNew) this.#write(() => markSecret(field));
  }

  #write(write: () => void): void {
    this.#field.tree.store.transact(write, { source: "control" });
  }

  #imply(text: string): void {
    this.#write(() => {
      setControlType(this.#field, "select-one");
      imply(this.#field, text);
    });
  }

  #choices(): Iterable<Choice> | undefined {
    const single = this.#single;
    if (single) return single.type === "select-multiple" ? single.options : undefined;
    return this.#group && this.options();
  }

  #expected(): Content {
    return this.#single ? contentOfField(this.#field, this.type) : chosenOf(this.#field);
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
    } else if (single!.type === "file") showFiles(single!, Array.isArray(expected) ? (expected as File[]) : []);
    // To React, an input with unreadable text is empty already.
    else if (single!.options ? offers(single!.options, expected) : content === UNREADABLE) {
      // So it is to WebKit, which keeps the parts of a date unless the value changes.
      if (this.type && !single!.options) single!.valueAsNumber = 0;
      single!.value = expected as string;
    }
  }

  /**
   * A select takes the option that it displays if it has no value, or if the one for its value has gone. A value that
   * it has never offered waits for options that load late, until a submit.
   */
  #followOptions(select: Control): void {
    const field = this.#field;
    if (!this.#observer) {
      this.#observer = new MutationObserver(() => this.settle());
      const changes = { childList: true, subtree: true, characterData: true, attributeFilter: ["value"] };
      this.#observer.observe(select as Node, changes);
    }
    const expected = this.#expected();
    if (field.schema.item || !select.value || offers(select.options!, expected)) return;
    const isImplied = field.input === field.control?.implied && field.input != null && !field.writtenAt;
    if (!chosenOf(field).length || isImplied || expected === this.#agreed) this.#imply(select.value);
  }
}
