import { deepEqual } from "../../engine/deep-equal.js";
import type { Definition } from "../../engine/definition.js";
import { isRecord } from "../../engine/values.js";
import type { Field } from "./field.js";

function make({ defaultValue }: Definition): unknown {
  try {
    return typeof defaultValue === "function" ? (defaultValue as () => unknown)() : defaultValue;
  } catch {
    // The field's check calls it again, and reports this.
    return undefined;
  }
}

/** What the schema puts in the place of a missing value, unless that is missing too. */
export function schemaDefault(field: Field, missing: unknown): unknown {
  const { defaultValue, isNullable } = field.schema;
  if (isNullable && missing !== undefined) return undefined;
  return (
    (typeof defaultValue === "function" ? (field.madeDefault ??= [make(field.schema)])[0] : defaultValue) ?? undefined
  );
}

export const orDefault = (field: Field, value: unknown): unknown => value ?? schemaDefault(field, value) ?? value;

/** The default that a leaf's control shows for a missing input. It is an output, so a transform may have made it unfit. */
export function shownDefault(field: Field, missing: unknown): unknown {
  const value = schemaDefault(field, missing);
  try {
    return value !== undefined && (field.schema.accepts?.(value) || typeof value !== "object") ? value : undefined;
  } catch {
    // The app's guard was not written for that.
    return undefined;
  }
}

/** Whether a container can hold a value in its members. */
export function fits({ schema: { collection, assemble, shape } }: Field, value: unknown): boolean {
  if (assemble) return Array.isArray(value) && value.length <= shape!.size;
  return collection ? !!collection.entries(value) : isRecord(value);
}

/** Takes over the default of a field's new schema, and says whether it is another. */
export function followDefault(field: Field, previous: Definition): boolean {
  const { schema, madeDefault } = field;
  if (schema.defaultValue === previous.defaultValue) return false;
  const shown = madeDefault ? madeDefault[0] : previous.defaultValue;
  // An inline function that gives another value on each call, such as a new id, must not change it on each render.
  const isRandom = madeDefault && typeof schema.defaultValue === "function" && !deepEqual(make(previous), shown);
  if (isRandom || deepEqual(make(schema), shown)) return false;
  field.madeDefault &&= undefined;
  return true;
}
