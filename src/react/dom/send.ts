import type { PackedEntry } from "../../form/features/pack.js";
import { replays } from "./replays.js";

export function fill(data: FormData, entries: PackedEntry[]): FormData {
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

/** jsdom has no `formdata` event, so there hidden inputs stand in for the controls. */
function swapControls(form: HTMLFormElement, entries: PackedEntry[]): () => void {
  const named = [...form.querySelectorAll("[name]")].map((own) => [own, own.getAttribute("name")!] as const);
  for (const [own] of named) own.removeAttribute("name");
  const hidden = entries.map(([name, value]) =>
    Object.assign(form.ownerDocument.createElement("input"), { type: "hidden", name, value }),
  );
  form.append(...hidden);
  return () => {
    for (const own of hidden) own.remove();
    for (const [own, name] of named) own.setAttribute("name", name);
  };
}

/** While `send` runs, whoever reads the form gets these entries in place of its controls'. */
function withEntries(form: HTMLFormElement, entries: PackedEntry[], send: () => void): void {
  const replace = ({ formData }: FormDataEvent): void => {
    for (const name of new Set(formData.keys())) formData.delete(name);
    fill(formData, entries);
  };
  const restore = typeof FormDataEvent === "undefined" ? swapControls(form, entries) : undefined;
  // In the capture phase, so that the app's own listeners may still add to it.
  form.addEventListener("formdata", replace, true);
  try {
    send();
  } finally {
    form.removeEventListener("formdata", replace, true);
    restore?.();
  }
}

/** While `send` runs, the form has the submitter's attributes, and an encoding that can carry these entries. */
export function withAttributes<T>(
  form: HTMLFormElement,
  submitter: HTMLElement | undefined,
  entries: PackedEntry[],
  send: () => T,
): T {
  const setAttribute = (name: string, value: string | null): void =>
    value === null ? form.removeAttribute(name) : form.setAttribute(name, value);
  const saved = ["action", "method", "target", "enctype"].map((name) => {
    const own = form.getAttribute(name);
    const hasFiles = name === "enctype" && entries.some(([, value]) => typeof value !== "string");
    setAttribute(name, submitter?.getAttribute(`form${name}`) ?? own ?? (hasFiles ? "multipart/form-data" : null));
    return [name, own] as const;
  });
  const result = send();
  for (const [name, value] of saved) setAttribute(name, value);
  return result;
}

/** Lets the browser send the form with these entries. */
export function submitNatively(
  form: HTMLFormElement,
  submitter: HTMLElement | undefined,
  entries: PackedEntry[],
): undefined {
  // `submit()` knows no submitter, so the form stands in for the button. A field named "submit" hides the method.
  withAttributes(form, submitter, entries, () =>
    withEntries(form, entries, () => HTMLFormElement.prototype.submit.call(form)),
  );
}

/**
 * Dispatches a submit event for React to act on, and says whether anything took it. Only React knows a button's
 * function `formAction`, and `useFormStatus` sees only an action that starts within such an event. An event that a
 * script dispatches sends nothing by itself.
 */
export function replaySubmit(
  form: HTMLFormElement,
  submitter: HTMLButtonElement | undefined,
  entries: PackedEntry[],
  handle: (event: Event) => void,
): boolean {
  const event = new SubmitEvent("submit", { bubbles: true, cancelable: true, submitter: submitter ?? null });
  replays.set(event, handle);
  withEntries(form, entries, () => form.dispatchEvent(event));
  return event.defaultPrevented;
}
