import { UNREADABLE, type TextFormat } from "../engine/codec.js";
import type { Definition } from "../engine/definition.js";
import { isBlank } from "../engine/values.js";

/** The input of a control that holds nothing: `null` if it was cleared, `undefined` if it never held anything. */
export function emptyInput(schema: Definition, missing: null | undefined): unknown {
  // A checkbox is never missing, but blank text is a value only where nothing else could stand for it.
  if (schema.empty === false || (schema.empty === "" && !schema.fallback)) return schema.empty;
  return schema.isNullable ? missing : undefined;
}

/** Reads typed text as a leaf's input: a value, missing, or `UNREADABLE`. */
export function readText(schema: Definition, text: string, format: TextFormat): unknown {
  const { codec, trims, empty, options } = schema;
  if (isBlank(text) && empty !== "" && !options && !codec?.readsBlank) return emptyInput(schema, null);
  return codec ? (codec.read(trims ? text.trim() : text, format) ?? emptyInput(schema, null)) : UNREADABLE;
}

/** The text that shows a leaf's input. A value of the wrong type is shown as it is, so that it can be corrected. */
export function writeText({ codec, accepts }: Definition, input: unknown, format: TextFormat): string {
  if (input == null || input === UNREADABLE || !codec) return "";
  if (accepts?.(input)) return codec.write(input, format);
  return typeof input === "object" ? "" : String(input as string);
}
