import type { Field } from "../form/tree/field.js";
import { formatFor } from "../form/tree/leaf.js";
import { pathOf } from "../form/tree/walk.js";
import { writeText } from "../input/read-text.js";
import { fixedType, optionText } from "../react/dom/content.js";
import { hooksOn } from "../react/dom/mounted-hook.js";
import { isElement } from "../react/find-form.js";
import { misuse } from "../violation/misuse.js";
import { click, pickFiles, pickOptions, pickValue, typeText, visit } from "./gestures.js";

const CONTROL = "input, select, textarea, [role=checkbox], [role=switch], [role=radio]";
// UI kits keep such inputs beside their own controls, for native submits.
const STAND_IN = "[type=hidden], [aria-hidden=true]";

export const cannotFill = (field: Field, reason: string): Error =>
  misuse("cannot-fill", process.env.NODE_ENV !== "production" && `fillForm(): "${pathOf(field)}" ${reason}.`, Error);

/** A hook offers only its chosen radio for focus. */
const withItsGroup = (control: HTMLInputElement): HTMLInputElement[] =>
  control.type === "radio" && control.name
    ? [...(control.ownerDocument.getElementsByName(control.name) as NodeListOf<HTMLInputElement>)].filter(
        ({ form }) => form === control.form,
      )
    : [control];

/** The controls of a field's own hooks. A UI kit may give its ref the element around them. */
export function controlsOf(field: Field): HTMLInputElement[] {
  const elements = hooksOn(field)
    .filter(({ coversChildren }) => coversChildren)
    .flatMap((hook): unknown[] => hook.focusables())
    .filter(isElement)
    .flatMap((element) => (element.matches(CONTROL) ? [element] : [...element.querySelectorAll(CONTROL)]));
  const controls = (elements as HTMLInputElement[]).flatMap(withItsGroup);
  return [...new Set(controls)].filter((control) => !control.matches(STAND_IN));
}

/** The button that stands for an object whose fields are not there yet, as in a generated form. */
export const openerOf = (field: Field): HTMLInputElement | undefined =>
  hooksOn(field)
    .filter(({ coversChildren }) => coversChildren)
    .flatMap((hook): unknown[] => hook.focusables())
    .find((node): node is HTMLInputElement => isElement(node) && node.matches("button[type=button]"));

export const roleOf = (control: HTMLInputElement): string =>
  control.tagName === "INPUT" ? control.type : (control.getAttribute("role") ?? control.type);

const isTicked = (control: HTMLInputElement): boolean =>
  control.tagName === "INPUT" ? control.checked : control.getAttribute("aria-checked") === "true";

function usable(field: Field, control: HTMLInputElement): HTMLInputElement {
  if (control.matches(":disabled")) throw cannotFill(field, "is disabled");
  if (control.matches("[readonly], [aria-readonly=true], [aria-disabled=true]"))
    throw cannotFill(field, "is read-only");
  if (control.closest("[hidden], [inert]")) throw cannotFill(field, "is hidden");
  return control;
}

const itemsOf = (field: Field, value: unknown): unknown[] =>
  value == null ? [] : (field.schema.collection?.entries(value)?.map(([, item]) => item) ?? [value]);

/** The `value` of each option to choose. */
function optionsFor(field: Field, value: unknown, offered: readonly { value: string; disabled: boolean }[]): string[] {
  const texts = itemsOf(field, value).map((item) => optionText(field, item));
  const enabled = offered.filter(({ disabled }) => !disabled).map((option) => option.value);
  const missing = texts.find((text) => !enabled.includes(text));
  if (missing === undefined) return texts;
  throw cannotFill(field, `has no option "${missing}". It offers ${JSON.stringify(enabled)}`);
}

async function fillChoices(field: Field, value: unknown, controls: HTMLInputElement[]): Promise<void> {
  const areRadios = roleOf(controls[0]!) === "radio";
  if (controls.every(({ disabled }) => disabled)) throw cannotFill(field, "is disabled");
  const texts = optionsFor(field, value, controls);
  if (areRadios && !texts.length && controls.some(isTicked))
    throw cannotFill(field, "has radios, which cannot be cleared");
  for (const control of controls) {
    const isWanted = texts.includes(control.value);
    if (isWanted !== isTicked(control) && (isWanted || !areRadios)) await click(usable(field, control));
  }
}

/** Does to a field's controls what makes them show a value. */
export async function fillControl(field: Field, value: unknown, controls: HTMLInputElement[]): Promise<void> {
  const { schema } = field;
  const role = roleOf(controls[0]!);
  const isBox = role === "checkbox" || role === "switch";
  if (role === "radio" || (isBox && schema.item)) return fillChoices(field, value, controls);
  const control = usable(field, controls[0]!);
  if (isBox) {
    if (value !== null && typeof value !== "boolean") throw cannotFill(field, "is a box, which takes true or false");
    return isTicked(control) === !!value ? undefined : click(control);
  }
  if (role === "file") return visit(control, () => pickFiles(control, itemsOf(field, value) as File[]));
  if (control.tagName === "SELECT") {
    const select = control as unknown as HTMLSelectElement;
    const texts = optionsFor(field, value ?? (select.multiple ? null : ""), [...select.options]);
    return visit(control, () => pickOptions(select, texts));
  }
  const type = fixedType(control.type);
  // Text that is no value of the field is typed as it is, so that a test can make mistakes.
  const isAsGiven = typeof value === "string" && (schema.kind === "string" || !schema.accepts?.(value));
  const text = isAsGiven ? value : writeText(schema, value, formatFor(field, type));
  if (!text && value && !Array.isArray(value)) throw cannotFill(field, `has no text for this ${typeof value}`);
  return visit(control, () => (type || role === "color" ? pickValue : typeText)(control, text));
}
