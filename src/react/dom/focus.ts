import type { Focusable } from "../types.js";

/** By its members, since an element of an iframe is no instance of this window's `Element`. */
export const isElement = (target: unknown): target is HTMLElement =>
  !!target && "getRootNode" in (target as object) && "querySelectorAll" in (target as object);

/** Whether focus moved. A hidden or disabled element refuses it; of anything else we cannot know. */
export function tryFocus(target: Focusable): boolean {
  if (!isElement(target)) {
    target.focus();
    return true;
  }
  const root = target.getRootNode() as Document;
  const before = root.activeElement;
  target.focus();
  if (root.activeElement !== before || target.contains(before)) return true;
  // Some UI kits give the ref to a wrapper.
  return [
    ...target.querySelectorAll<HTMLElement>(':is(input,textarea,select,button,[tabindex]):not([tabindex="-1"])'),
  ].some(tryFocus);
}

/** Elements in document order, by one pass over the page, since comparing them in pairs is quadratic. */
export function inDocumentOrder(targets: Focusable[]): Focusable[] {
  const [first] = targets;
  if (targets.length < 2 || !isElement(first)) return targets;
  const all = new Set<unknown>(targets);
  const found = [...(first.getRootNode() as Document).querySelectorAll<HTMLElement>("*")].filter((own) => all.has(own));
  return [...new Set([...found, ...targets])];
}
