import * as v from "fieldproof";
import { useValidatedField, type FieldRef, type Form } from "fieldproof/react";

export const drink = v.object({
  size: v.oneOf(["s", "m"], v.meta({ title: "Cup size", optionLabels: { s: "Small", m: "Medium" } })),
  extras: v.array(v.oneOf(["milk", "sugar"])),
  shots: v.oneOf([1, 2]),
  iced: v.boolean(),
});

/** Radios for a `oneOf`, and checkboxes for a list of them. */
function Choices<T>({ of }: { of: FieldRef<T> }) {
  const field = useValidatedField(of);
  return (
    <fieldset {...field.groupProps}>
      <legend>{field.label}</legend>
      {field.options?.map(({ value, label }) => (
        <label key={String(value)}>
          <input {...field.optionProps(value)} /> {label}
        </label>
      ))}
      <p {...field.errorProps}>{field.error}</p>
    </fieldset>
  );
}

export function Drink({ form }: { form: Form<typeof drink> }) {
  const shots = useValidatedField(form, "shots");
  const iced = useValidatedField(form, "iced");
  return (
    <>
      <Choices of={form.field("size")} />
      <Choices of={form.field("extras")} />
      <select aria-label={shots.label} {...shots.inputProps}>
        <option value={1}>Single</option>
        <option value={2}>Double</option>
      </select>
      <label>
        <input {...iced.inputProps} /> {iced.label}
      </label>
    </>
  );
}
