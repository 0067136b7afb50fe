import type { ReactNode } from "react";
import { deepEqual } from "../engine/deep-equal.js";
import { isContainer, type Field } from "../form/tree/field.js";
import { isFilled } from "../form/tree/presence.js";
import { formWord } from "../messages/form-words.js";
import { toJson } from "./any-value.js";
import { Labelled, missingValue, useBound } from "./bound.js";
import type { ViewProps } from "./settings.js";
import type { Choice } from "./types.js";

/** Declared properties have controls of their own, where their errors show. */
export const isListed = ({ schema }: Field): boolean => !!schema.listed && !schema.shape?.size;

/** A select for a value that is one of a few, among which are objects or lists. */
export function Listed(props: ViewProps): ReactNode {
  const { field, localizer, settings } = props;
  const { listed = [], fallback } = field.schema;
  const bound = useBound(props);
  const labelOf = (value: unknown): string => (typeof value === "string" ? value : toJson(value));
  const index = listed.findIndex((own) => deepEqual(own, bound.value));
  const options: Choice[] = [
    { value: "", label: formWord(localizer, fallback ? "Form.none" : "Form.choose") },
    ...listed.map((own, at) => ({ value: `${at}`, label: labelOf(own) })),
  ];
  // A saved value that is not listed is shown with its error.
  const isOther = index < 0 && bound.value != null && (!isContainer(field) || isFilled(field));
  if (isOther) options.push({ value: "-1", label: labelOf(bound.value) });
  const { id, onBlur, "aria-invalid": invalid, "aria-describedby": describedBy } = bound.inputProps;
  const selectProps = {
    id,
    onBlur,
    "aria-invalid": invalid,
    "aria-describedby": describedBy,
    "aria-required": !fallback,
    ref: bound.focusRef,
    disabled: bound.isReadOnly || bound.isDisabled,
    value: index < 0 && !isOther ? "" : `${index}`,
    onChange: ({ target }: { target: HTMLSelectElement }) =>
      bound.setValue(
        target.value ? (JSON.parse(JSON.stringify(listed[+target.value])) as unknown) : missingValue(field),
      ),
  };
  return (
    <Labelled {...props} bound={bound}>
      <settings.parts.Select selectProps={selectProps as never} options={options} />
    </Labelled>
  );
}
