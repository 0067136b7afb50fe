import type { ReactNode } from "react";
import { valueWrite, writeByUser } from "../form/commands.js";
import type { Field } from "../form/tree/field.js";
import type { ValidatedField } from "../react/field-types.js";
import { handleOf } from "../react/refs.js";
import type { FieldRef } from "../react/types.js";
import { useValidatedField } from "../react/use-validated-field.js";
import { isReadOnly } from "./lock.js";
import type { ViewProps } from "./settings.js";
import type { Texts } from "./types.js";

export type Bound = ValidatedField<unknown>;

/** A field as the hooks take it. */
export const refTo = <T = unknown,>(field: Field): FieldRef<T> => handleOf(field) as unknown as FieldRef<T>;

/** An optional list that the user has emptied again looks as it did at first, and so must send the same: nothing. */
export function forgetIfEmptied(field: Field): void {
  if (!field.control?.showsAbsence || !field.schema.item || field.rows?.length || field.defaultValue != null) return;
  writeByUser(field, valueWrite(field, undefined), true);
}

export const useBound = ({ field, label }: ViewProps): Bound =>
  useValidatedField(refTo(field), {
    label,
    readOnly: isReadOnly(field),
    onChange: field.schema.item && (() => forgetIfEmptied(field)),
  });

/** What empties a field. It is `null` only where that clears a saved value or keeps the schema's default away. */
export const missingValue = ({ schema, defaultValue }: Field): null | undefined =>
  schema.isNullable && (defaultValue !== undefined || schema.defaultValue !== undefined) ? null : undefined;

export function textsOf({ label, note, description }: ViewProps, bound: Bound): Omit<Texts, "children"> {
  const { errors, warnings, hintProps, errorProps, isRequired } = bound;
  return { label, note: isRequired ? undefined : note, description, errors, warnings, hintProps, errorProps };
}

/** A control with its label and texts. */
export function Labelled(props: ViewProps & { bound: Bound; isCheckbox?: boolean; children: ReactNode }): ReactNode {
  const { bound, isCheckbox, children, settings } = props;
  return (
    <settings.parts.Field {...textsOf(props, bound)} labelProps={bound.labelProps} isCheckbox={isCheckbox}>
      {children}
    </settings.parts.Field>
  );
}
