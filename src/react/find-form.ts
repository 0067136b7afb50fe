// For the test helpers and the devtools. No hook imports it.
import { mountedForms } from "../form/checks/observer.js";
import type { Field } from "../form/tree/field.js";
import { misuse } from "../violation/misuse.js";
import { viewOf } from "./dom/form-view.js";
import type { Handle } from "./refs.js";

/** By shape, since a test's DOM may belong to another window. */
export const isElement = (value: unknown): value is Element => (value as Element | null | undefined)?.nodeType === 1;

function isRenderedIn(root: Field, container: Element): boolean {
  const { element, hooks } = viewOf(root);
  if (element) return container.contains(element);
  // A control stands for itself, and not for its form.
  const controls: unknown[] = [...hooks].flatMap((hook) => hook.focusables());
  return controls.some((node) => isElement(node) && node !== container && container.contains(node));
}

/**
 * The field that a form, a row, a ref or the result of `useForm` stands for, or the root of the one form that is
 * rendered in an element.
 */
export function findField(target: unknown, caller: string): Field | undefined {
  if (!isElement(target)) {
    const given = target as (Partial<Handle> & { control?: Partial<Handle> }) | null | undefined;
    return given?.["~field"] ?? given?.control?.["~field"];
  }
  const roots = [...mountedForms].map(({ root }) => root).filter((root) => isRenderedIn(root, target));
  // A field with no form has a store of its own, and may stand inside another form.
  const forms = roots.length > 1 ? roots.filter(({ schema }) => schema.shape ?? schema.item) : roots;
  if (roots.length < 2 || forms.length === 1) return forms[0];
  throw misuse(
    `argument:${caller}`,
    process.env.NODE_ENV !== "production" && `${caller}(): the element holds ${roots.length} forms. Pass one of them.`,
  );
}
