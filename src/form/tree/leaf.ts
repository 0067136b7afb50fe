import { UNREADABLE, type TextFormat } from "../../engine/codec.js";
import { deepEqual } from "../../engine/deep-equal.js";
import type { Definition } from "../../engine/definition.js";
import { isBlank } from "../../engine/values.js";
import { emptyInput, readText, writeText } from "../../input/read-text.js";
import type { Field } from "./field.js";
import { markChanged, record } from "./journal.js";
import { schemaDefault, shownDefault } from "./schema-default.js";

declare module "./field.js" {
  interface ControlState {
    /** The tidied text with which the user's last edit began. */
    tidied?: string;
  }
}

/** The format of a native control of this type, or without one, of typed text. */
export function formatFor({ tree: { format }, control, defaultValue }: Field, type: string | undefined): TextFormat {
  const locale = type ? undefined : format.locale;
  return {
    ...format,
    locale,
    control: type,
    saved: defaultValue,
    previous: control?.lastValue,
    tidied: control?.tidied,
  };
}

/** The format that a field's text is in. */
export const formatOf = (field: Field): TextFormat => formatFor(field, field.control?.type);

/** Whether a leaf's input is neither missing nor unreadable. */
export const isValue = (input: unknown): boolean => input != null && input !== UNREADABLE;

/** The input of a leaf that holds nothing. An optional box is not `false` until someone has seen it unticked. */
export const missingInput = (schema: Definition, missing: null | undefined): unknown =>
  schema.fallback ? (schema.isNullable ? missing : undefined) : emptyInput(schema, missing);

/** A leaf's input for a value that code gave. Text is read as if typed, and blank text and NaN are missing. */
export function toInput(schema: Definition, value: unknown): unknown {
  if (typeof value === "string" && (schema.kind === "string" || isBlank(value))) return readText(schema, value, {});
  return value == null || Number.isNaN(value) ? missingInput(schema, value === undefined ? value : null) : value;
}

/** Whether another library is given `""` for a blank control of this field, as it is by a resolver. */
export const handsOverBlank = ({ schema }: Field): boolean => schema.empty === "" && !!schema.codec?.readsBlank;

/** What a leaf's schema is given to judge. */
export function leafInput(field: Field): unknown {
  const { input, schema, control } = field;
  const isLeftAlone =
    input == null && control?.isBound && (schema.empty === false || (input !== null && handsOverBlank(field)));
  return isLeftAlone && schemaDefault(field, input) === undefined ? schema.empty : input;
}

/** What a leaf's controls show: its input, or the schema's default unless the user is emptying the control. */
export function shownInput(field: Field): unknown {
  const input = leafInput(field);
  return input ?? (field.text === undefined ? shownDefault(field, input) : undefined) ?? input;
}

export const textOf = (field: Field): string =>
  field.text ?? writeText(field.schema, shownInput(field), formatOf(field));

/** The same for all spellings of a value, and `undefined` for all ways of holding nothing. */
export function contentOf(schema: Definition, input: unknown): unknown {
  if (input == null || input === schema.empty) return undefined;
  return schema.identify && schema.accepts!(input) ? schema.identify(input as never) : input;
}

/** Writes a leaf, and says whether its input or the value that it shows is another. */
export function setInput(field: Field, given: unknown, text: string | undefined): boolean {
  field.tree.beforeWrite?.(field);
  const { input: previous, control } = field;
  const isEqual = deepEqual(given, previous);
  // An equal `Date` counts as the same, as an equal number does, or code that derives one would never settle.
  const input = isEqual && given instanceof Date ? previous : given;
  const swapsDefault = input == null && (text === undefined) !== (field.text === undefined);
  const isChanged = !Object.is(input, previous) || (swapsDefault && schemaDefault(field, input) !== undefined);
  if (isChanged) markChanged(field, !isEqual);
  if (text !== field.text) record("text", field);
  field.input = input;
  field.text = text;
  if (control) {
    control.displaced &&= undefined;
    if (isValue(input) || !field.writtenAt) control.lastValue = shownInput(field);
  }
  return isChanged;
}

/** Writes a value that code gave. Text that already means it stays, since the user may be in the middle of typing it. */
export function assignLeaf(field: Field, value: unknown, rewritesText?: boolean): boolean {
  const { schema, text } = field;
  const input = toInput(schema, value);
  const isSameValue = input != null && text !== undefined && deepEqual(input, field.input);
  if (isSameValue && !rewritesText) return setInput(field, input, text);
  const isText = schema.kind === "string" && typeof value === "string" && !schema.codec?.tidies;
  return setInput(field, input, isText && (input != null || schema.defaultValue === undefined) ? value : undefined);
}

/**
 * The field's currency or unit is another. Its number stays and is shown with the new sign, and text that was refused
 * is read again. Says whether its input changed.
 */
export function followNotation(field: Field): boolean {
  const { schema, input, text } = field;
  record("text", field);
  if (input !== UNREADABLE) return input != null && setInput(field, input, undefined);
  return !!text && setInput(field, readText(schema, text, formatOf(field)), text);
}
