// What a person does to a control, as the events that a browser sends.
import * as React from "react";

type Act = (work: () => unknown) => unknown;

/** `act` where the test runner asks for it. Elsewhere React renders what an event changed by itself. */
function act(work: () => unknown): unknown {
  const { IS_REACT_ACT_ENVIRONMENT: isAsked } = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
  // It is `unstable_act` before React 18.3. A bundler would refuse a plain read of a name that is not exported.
  const own = ["act", "unstable_act"].map((name) => Reflect.get(React, name) as Act | undefined).find(Boolean);
  return isAsked && own ? own(work) : work();
}

/** Does one thing, and waits until the page shows what came of it. */
export async function step(work: () => unknown): Promise<void> {
  await act(async () => void work());
}

const windowOf = (control: Element): typeof globalThis => control.ownerDocument.defaultView!;

function announce(control: Element, type: "input" | "change"): void {
  control.dispatchEvent(new (windowOf(control).Event)(type, { bubbles: true }));
}

/** React ignores an event after a write through the element's own `value`, which it watches. */
const setValue = (control: Element, text: string): unknown =>
  Reflect.set(Object.getPrototypeOf(control) as object, "value", text, control);

function edit(control: Element, text: string, init: InputEventInit): Promise<void> {
  return step(() => {
    setValue(control, text);
    control.dispatchEvent(new (windowOf(control).InputEvent)("input", { bubbles: true, ...init }));
  });
}

/** Replaces a control's text, one character at a time, so that a mask sees each. */
export async function typeText(control: HTMLInputElement, text: string): Promise<void> {
  if (control.value) await edit(control, "", { inputType: "deleteContentBackward" });
  for (const data of text) {
    if (control.maxLength >= 0 && control.value.length >= control.maxLength) return;
    await edit(control, control.value + data, { inputType: "insertText", data });
  }
}

/** Makes a change that a control reports in one piece. */
const pick = (control: Element, change: () => unknown): Promise<void> =>
  step(() => {
    change();
    announce(control, "input");
    announce(control, "change");
  });

/** For a date, a number or a slider, whose half-typed text a script cannot set. */
export const pickValue = (control: Element, text: string): Promise<void> =>
  pick(control, () => setValue(control, text));

export const pickOptions = (select: HTMLSelectElement, texts: readonly string[]): Promise<void> =>
  select.multiple
    ? pick(select, () => [...select.options].forEach((option) => (option.selected = texts.includes(option.value))))
    : pickValue(select, texts[0] ?? "");

export const pickFiles = (input: HTMLInputElement, files: readonly File[]): Promise<void> =>
  pick(input, () => {
    // jsdom has no way to make a `FileList`.
    if (typeof DataTransfer === "undefined")
      return Object.defineProperty(input, "files", { configurable: true, value: files });
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    return (input.files = transfer.files);
  });

/** Focuses a control, uses it, and leaves it. */
export async function visit(control: HTMLElement, work: () => Promise<void>): Promise<void> {
  await step(() => control.focus());
  await work();
  await step(() => control.blur());
}

export const click = (control: HTMLElement): Promise<void> => visit(control, () => step(() => control.click()));
