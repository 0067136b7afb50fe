// The store knows which errors it has released. Whether anyone can see them is for the page to say.
import type { Mark } from "../form/checks/state.js";
import { isShown } from "../form/display/hosts.js";
import type { Field } from "../form/tree/field.js";
import { isElement } from "../react/dom/focus.js";
import { viewOf } from "../react/dom/form-view.js";
import { hooksFor, type MountedHook } from "../react/dom/mounted-hook.js";

/**
 * Why the user cannot see a blocker.
 * - `unknown path`: a server named no field of the schema. `unmounted`: no mounted hook has its field.
 * - `hidden`: its field is in the page, but invisible. `not rendered`: the page leaves out the error's text.
 * - `not revealed`: it waits for the user to leave the field or to submit. `pending`: there is no answer to show.
 */
export type WhyNotShown = "unknown path" | "unmounted" | "hidden" | "not rendered" | "not revealed" | "pending";

function isHidden(element: HTMLElement): boolean {
  if (element.closest("[hidden]") || element.matches('input[type="hidden"]')) return true;
  if (element.checkVisibility) return !element.checkVisibility({ visibilityProperty: true });
  const styleOf = (own: Element) => element.ownerDocument.defaultView?.getComputedStyle(own);
  for (let own: Element | null = element; own; own = own.parentElement)
    if (styleOf(own)?.display === "none") return true;
  return styleOf(element)?.visibility === "hidden";
}

/** A styled box or file input hides the native one behind its label. */
const isControlHidden = (control: HTMLElement): boolean =>
  isHidden(control) && [...((control as HTMLInputElement).labels ?? [])].every(isHidden);

/** Whether all of a field's controls are invisible. Of what is no element, as on React Native, nothing is known. */
export function hasHiddenControl(field: Field): boolean {
  const controls = hooksFor(field).flatMap((hook) => hook.focusables());
  return controls.length > 0 && controls.every((own) => isElement(own) && isControlHidden(own));
}

function errorElementOf(hook: MountedHook): HTMLElement | null | undefined {
  const page = [...hook.focusables(), viewOf(hook.field).element].find(isElement)?.getRootNode();
  return (page as Partial<Document> | undefined)?.getElementById?.(`${hook.id}-error`);
}

function whyNotOn(hook: MountedHook, mark: Mark): WhyNotShown | undefined {
  const element = errorElementOf(hook);
  // An empty one may be hidden for being empty, and with none at all the error is taken to be beside the control.
  const place = element?.textContent ? element : element?.parentElement;
  if (place && (place === element || hasHiddenControl(mark.field)) ? isHidden(place) : hasHiddenControl(mark.field)) {
    return "hidden";
  }
  if (!isShown(mark)) return "not revealed";
  // Only development notes whether the app has read the error.
  return (element ? element.textContent : hook.wasErrorRead !== false) ? undefined : "not rendered";
}

/** `undefined` if the user can see the error: at its field, in a summary, or among the form's errors. */
export function whyNotShown(mark: Mark): WhyNotShown | undefined {
  const { field, unmatchedPath } = mark;
  const { summaryHooks, showsFormErrors, store } = viewOf(field);
  const hooks = hooksFor(field);
  const isListed = (summaryHooks && store.submission.hasFailed) || (showsFormErrors && !hooks.length);
  if (isListed && isShown(mark)) return undefined;
  if (hooks.length) {
    const reasons = hooks.map((hook) => whyNotOn(hook, mark));
    return reasons.includes(undefined) ? undefined : reasons[0];
  }
  if (unmatchedPath) return "unknown path";
  if (field.parent) return "unmounted";
  return showsFormErrors ? "not revealed" : "not rendered";
}
