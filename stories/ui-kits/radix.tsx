import { useValidatedField, type FieldRef, type ValidatedField } from "fieldproof/react";
import { Checkbox, Label, Select } from "radix-ui";
import type { ReactNode } from "react";

type Props<T> = { of: FieldRef<T>; label: string };

/** A value that is no longer an option is still listed, since it would be sent. */
const offered = <T,>(options: readonly T[], value: T | undefined) =>
  value === undefined || options.includes(value) ? options : [value, ...options];

/** A label, a control and its error, as shadcn's `Field` lays them out. */
function Frame<T>({ of: field, children }: { of: ValidatedField<T>; children: ReactNode }) {
  return (
    <div className="field" data-invalid={!!field.error}>
      <Label.Root {...field.labelProps}>{field.label}</Label.Root>
      {children}
      <p className="error" {...field.errorProps}>
        {field.error}
      </p>
    </div>
  );
}

/** For a button that stands in for an input. */
const trigger = <T,>(field: ValidatedField<T>) => ({
  id: field.labelProps.htmlFor,
  ref: field.focusRef,
  onBlur: field.touch,
  disabled: field.isDisabled,
  "aria-readonly": field.isReadOnly,
  "aria-invalid": !!field.error,
  "aria-required": field.isRequired,
  "aria-describedby": field.errorProps.id,
});

/** Text and dates: shadcn's `Input` is a styled `input`. */
export function TextInput<T extends string | number>({ of, label, ...input }: Props<T> & { type?: "date" }) {
  const field = useValidatedField(of, { label });
  return (
    <Frame of={field}>
      <input {...field.inputProps} {...input} />
    </Frame>
  );
}

export function SelectInput<T extends string>({ of, label, options }: Props<T> & { options: readonly T[] }) {
  const field = useValidatedField(of, { label });
  return (
    <Frame of={field}>
      <Select.Root name={field.name} value={field.text} onValueChange={field.setText}>
        <Select.Trigger className="select-trigger" {...trigger(field)}>
          <Select.Value placeholder="Choose…" />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content className="select-content" position="popper" sideOffset={4}>
            {offered(options, field.value).map((option) => (
              <Select.Item key={option} value={option}>
                <Select.ItemText>{option}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Content>
        </Select.Portal>
      </Select.Root>
    </Frame>
  );
}

export function CheckboxInput({ of, label }: Props<boolean>) {
  const field = useValidatedField(of, { label });
  return (
    <Frame of={field}>
      <Checkbox.Root
        className="checkbox"
        {...trigger(field)}
        name={field.name}
        checked={!!field.value}
        onCheckedChange={(checked) => field.setValue(checked === true)}
      >
        <Checkbox.Indicator>✓</Checkbox.Indicator>
      </Checkbox.Root>
    </Frame>
  );
}
