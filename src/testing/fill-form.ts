import { keyText } from "../engine/step.js";
import { isContainer, type Field } from "../form/tree/field.js";
import { locate } from "../form/tree/locate.js";
import { hooksOn } from "../react/dom/mounted-hook.js";
import { isActive } from "../react/field-description.js";
import { findField } from "../react/find-form.js";
import { ListController } from "../react/list-controller.js";
import type { FieldRef } from "../react/types.js";
import { misuse } from "../violation/misuse.js";
import { canonicalPath } from "../violation/path.js";
import { cannotFill, controlsOf, fillControl, openerOf, roleOf } from "./fill-control.js";
import { click, step } from "./gestures.js";

/** Any part of a form's values. Text may stand for a value of any type, and `null` clears a field. */
export type FillValues<T> = unknown extends T
  ? unknown
  : | null
    | undefined
    | (T extends string | number | bigint | boolean | Date | Blob
        ? T | string
        : T extends ReadonlyMap<infer Key, infer Item>
          ? ReadonlyMap<Key, FillValues<Item>>
          : T extends ReadonlySet<infer Item>
            ? ReadonlySet<FillValues<Item>>
            : { readonly [K in keyof T]?: FillValues<T[K]> });

/** A tag or the sibling of a `when` goes before the fields that it turns on, in whatever order they were given. */
async function fillProperties(field: Field, values: object): Promise<void> {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  const childAt = (key: string): Field => locate(field, canonicalPath([key]));
  const decides = (key: string): number => (key === field.schema.tag ? 2 : +!!field.dependents?.has(key));
  entries.sort(([a], [b]) => decides(b) - decides(a));
  while (entries.length) {
    const next = entries.find(([key]) => isActive(childAt(key)));
    if (!next) throw cannotFill(childAt(entries[0]![0]), "does not apply: a when() or a variant has turned it off");
    entries.splice(entries.indexOf(next), 1);
    await fill(childAt(next[0]), next[1]);
  }
}

/** A list's buttons are the app's own, so rows are added and removed by the commands that those call. */
async function fillRows(list: Field, value: unknown): Promise<void> {
  const { collection, key, kind } = list.schema;
  const entries = value === null ? [] : collection!.entries(value);
  if (!entries) throw cannotFill(list, `is of the kind ${kind}, and cannot take this ${typeof value}`);
  const commands = hooksOn(list).find((hook) => hook instanceof ListController)?.commands;
  const names = entries.map(([own], index) => (key ? keyText(own) : `${index}`));
  const nameOf = (row: Field): string => (key ? row.name : `${row.index}`);
  const surplus = (): Field[] => list.rows?.filter((row) => !names.includes(nameOf(row))) ?? [];
  for (const { index } of surplus().reverse()) await step(() => commands?.remove(index));
  if (surplus().length) throw cannotFill(list, "has other rows too, and no useFieldArray() that may remove them");
  for (const [index, [own, item]] of entries.entries()) {
    const find = (): Field | undefined => list.rows?.find((row) => nameOf(row) === names[index]);
    if (commands && !find()) {
      await step(() => commands.append(key && [own, undefined]));
      if (!find()) throw cannotFill(list, "is read-only");
    }
    await fill(find() ?? locate(list, canonicalPath([key ? { key: names[index]! } : index])), item);
  }
}

async function fill(field: Field, value: unknown): Promise<void> {
  if (value === undefined) return;
  const controls = field.schema.shape ? [] : controlsOf(field);
  const holdsAll =
    !isContainer(field) || /^(checkbox|select-multiple|file)$/.test(controls[0] ? roleOf(controls[0]) : "");
  if (controls[0] && holdsAll) return fillControl(field, value, controls);
  if (field.schema.item) return fillRows(field, value);
  if (field.schema.shape) {
    if (!value || typeof value !== "object") throw cannotFill(field, "has fields. Give each of them a value, or null");
    const opener = openerOf(field);
    if (opener) await click(opener);
    return fillProperties(field, value);
  }
  if (!hooksOn(field).length) throw cannotFill(field, "has no control on the page");
  throw cannotFill(field, "has a custom control. Use it as a person would, with user-event");
}

/**
 * Fills in a form through its controls, as a person would: it types, ticks and chooses, and leaves each field.
 * It takes the form, a row, or an element that the form is rendered in.
 * @example
 * await fillForm(container, { email: "ada@example.com", lines: [{ qty: 2 }] });
 */
export function fillForm<T>(form: FieldRef<T>, values: FillValues<NoInfer<T>>): Promise<void>;
export function fillForm(target: Element | { readonly control: object }, values: object): Promise<void>;
export async function fillForm(form: unknown, values: unknown): Promise<void> {
  const field = findField(form, "fillForm");
  if (field) return fill(field, values);
  throw misuse(
    "argument:fillForm",
    process.env.NODE_ENV !== "production" && "fillForm() takes a form, or an element in which one is rendered.",
  );
}
