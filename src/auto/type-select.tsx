import { useId, type ReactNode } from "react";
import { valueWrite, writeByUser } from "../form/commands.js";
import { formWord } from "../messages/form-words.js";
import { useIsLocked } from "./lock.js";
import type { ViewProps } from "./settings.js";

interface Props extends ViewProps {
  readonly labels: readonly string[];
  readonly chosen: number;
  /** It runs as one edit of the field, which `write` gives another value. */
  readonly onChoose: (index: number, write: (value: unknown) => void) => void;
}

/** Chooses in what way a field is filled in. The choice is no part of the value, so the select has no name. */
export function TypeSelect({ field, label, localizer, settings, labels, chosen, onChoose }: Props): ReactNode {
  const { Field, Select } = settings.parts;
  const id = useId();
  const disabled = useIsLocked(field);
  const action = formWord(localizer, "Form.type");
  const write = (value: unknown): void => valueWrite(field, value)();
  const onChange = ({ target }: { target: HTMLSelectElement }): void =>
    writeByUser(field, () => onChoose(+target.value, write));
  return (
    <Field
      label={label ? formWord(localizer, "Form.action", { action, target: label }) : action}
      labelProps={{ htmlFor: id }}
    >
      <Select
        selectProps={{ id, value: `${chosen}`, onChange, ...(disabled && { disabled }) }}
        options={labels.map((text, index) => ({ value: `${index}`, label: text }))}
      />
    </Field>
  );
}
