import { UNREADABLE } from "../../engine/codec.js";
import { resolved, type Definition } from "../../engine/definition.js";
import type { Field } from "../../form/tree/field.js";
import { formatFor, shownInput } from "../../form/tree/leaf.js";
import { orDefault, shownDefault } from "../../form/tree/schema-default.js";
import { setControlType, writeTyped, writeValue } from "../../form/tree/write.js";
import { readText, writeText } from "../../input/read-text.js";

/** What a control holds: text, a tick, chosen options, files, or text that the browser keeps to itself. */
export type Content = string | boolean | readonly (string | File)[] | typeof UNREADABLE;

/** What we read of an input, a textarea or a select. A UI kit's stand-in for one may have only `value`. */
export type Control = Partial<HTMLInputElement & Pick<HTMLSelectElement, "options" | "selectedOptions">>;

/** A radio, a checkbox of a group, or an option of a multi-select. */
export type Choice = Pick<HTMLInputElement, "value"> & { checked?: boolean; selected?: boolean };

/** The type of a control whose value is in a fixed format, whatever the locale. */
export const fixedType = (type: string): string | undefined =>
  /^(number|range|date|time|month|week|select)/.test(type) ? type : undefined;

/** The schema of one option: the item of a list, else the field's own. */
export const optionSchema = ({ schema }: Field): Definition => (schema.item ? resolved(schema.item) : schema);

export const optionText = (field: Field, value: unknown): string => writeText(optionSchema(field), value, {});

export const optionId = (id: string, text: string): string =>
  `${id}-option-${text.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`)}`;

/** The field's value, or its items. */
const inputsOf = (field: Field): unknown[] =>
  (field.schema.item ? (field.rows ?? []) : [field]).map(shownInput).filter((input) => input != null);

/** The options that must be chosen to show the field. */
export const chosenOf = (field: Field): string[] => inputsOf(field).map((input) => optionText(field, input));

export function contentOfControl(control: Control): Content {
  const { type, value } = control as { type?: string; value: unknown };
  if (type === "checkbox") return !!control.checked;
  if (type === "file") return [...control.files!];
  if (type === "select-multiple") return Array.from(control.selectedOptions!, (option) => option.value);
  if (Array.isArray(value)) return value.map(String);
  // Text inputs are never bad, and asking makes the browser allocate.
  const isBad = value === "" && type !== "text" && control.validity?.badInput;
  return isBad ? UNREADABLE : String((value as string | null | undefined) ?? "");
}

/** What a control must hold to show the field. A slider and a text box may show one number, each in its own format. */
export function contentOfField(field: Field, type: string | undefined): Content {
  const { schema, input, text, control } = field;
  if (optionSchema(field).kind === "file") return inputsOf(field) as File[];
  if (schema.item) return chosenOf(field);
  if (schema.empty === false) return shownInput(field) === true;
  if (input === UNREADABLE) return text || input;
  if (text !== undefined && (type === control?.type || input == null || schema.kind === "string")) return text;
  return writeText(schema, shownInput(field), formatFor(field, type));
}

/** The schema's default as text, while the user has emptied the control: it is what would be sent. */
export function placeholderOf(field: Field, type: string | undefined): string | undefined {
  const { schema, input, text } = field;
  if (input != null || text === undefined) return undefined;
  return writeText(schema, shownDefault(field, input), formatFor(field, type)) || undefined;
}

/**
 * What a group's options hold. A chosen value whose option is not rendered stays chosen. Of two options for one
 * value, the one that differs from the field is the one that the user changed.
 */
export function contentOfChoices(field: Field, choices: Iterable<Choice>): string[] {
  const before = new Set(chosenOf(field));
  const chosen = new Set(before);
  const picked: string[] = [];
  for (const { value, checked, selected } of choices) {
    if (checked ?? selected) picked.push(value);
    else chosen.delete(value);
  }
  if (!field.schema.item && picked.length) return picked;
  return [...new Set([...chosen, ...picked.filter((value) => !before.has(value))])];
}

/** The order of a group's values does not depend on that of the clicks, where the schema or the default gives one. */
function orderOf(field: Field, values: readonly unknown[]): readonly unknown[] | undefined {
  const saved = field.schema.collection!.entries(orDefault(field, field.defaultValue))?.map(([, item]) => item);
  const chosen = new Set(values);
  const isSaved = saved?.length === values.length && saved.every((item) => chosen.has(item));
  return optionSchema(field).options ?? (isSaved ? saved : undefined);
}

export function writeContent(field: Field, content: Content, type: string | undefined): void {
  const { collection, empty } = field.schema;
  setControlType(field, type);
  if (content === UNREADABLE) return writeTyped(field, "", content);
  if (typeof content === "string" && !collection && empty !== false) return writeTyped(field, content);
  const item = optionSchema(field);
  const entries = [content].flat().map((own): unknown => (typeof own === "string" ? readText(item, own, {}) : own));
  if (!collection) return writeValue(field, entries[0]);
  const values = entries.filter((value) => value != null);
  const order = orderOf(field, values);
  if (order) values.sort((a, b) => order.indexOf(a) - order.indexOf(b));
  writeValue(field, collection.build(values.map((value) => [undefined, value])));
}
