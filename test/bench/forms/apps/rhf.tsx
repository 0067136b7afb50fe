import { memo, useId } from "react";
import { get, useFieldArray, useForm, useFormState } from "react-hook-form";
import type { Control, FieldError, FieldValues, RegisterOptions, Resolver, UseFormRegister } from "react-hook-form";
import { COLUMNS, MAX, MESSAGES, MIN, type Line, type Values } from "../model.js";
import { bareMarkup, fieldMarkup, hasNoMarkup, listButtons, onSubmit, type App } from "./shared.js";

const textRules = {
  required: MESSAGES.required,
  minLength: { value: MIN, message: MESSAGES.size },
  maxLength: { value: MAX, message: MESSAGES.size },
  validate: (text: string) => hasNoMarkup(text) || MESSAGES.markup,
};

const skuRules = (index: number): RegisterOptions => ({
  ...textRules,
  validate: {
    markup: textRules.validate,
    unique: (sku: string, { lines }) =>
      (lines as Line[]).findIndex((line) => line.sku === sku) >= index || MESSAGES.duplicate,
  },
});

interface Handles {
  control: Control;
  register: UseFormRegister<FieldValues>;
}

/** `useFormState` with a name is how the docs keep an error from rendering the whole form. */
function Field({
  control,
  register,
  name,
  label,
  rules,
}: Handles & { name: string; label: string; rules: RegisterOptions | undefined }) {
  const { errors } = useFormState({ control, name, exact: true });
  return fieldMarkup(useId(), label, register(name, rules), (get(errors, name) as FieldError | undefined)?.message);
}

export function Fields({ values, resolver }: { values: Values; resolver?: Resolver }) {
  const { control, register, handleSubmit } = useForm<FieldValues>({
    defaultValues: values,
    mode: "onChange",
    ...(resolver && { resolver }),
  });
  const rules = resolver ? undefined : textRules;
  return (
    <form noValidate onSubmit={(event) => void handleSubmit(onSubmit)(event)}>
      <div>
        {Object.keys(values).map((name) => (
          <Field key={name} control={control} register={register} name={name} label={name} rules={rules} />
        ))}
      </div>
    </form>
  );
}

/** The form that the docs open with: one component registers every input and reads every error. */
export function FlatFields({ values, resolver }: { values: Values; resolver: Resolver<Values> }) {
  const { register, handleSubmit, formState } = useForm({ defaultValues: values, mode: "onChange", resolver });
  const { errors } = formState;
  return (
    <form onSubmit={(event) => void handleSubmit(onSubmit)(event)}>
      <div>{Object.keys(values).map((name) => bareMarkup(name, name, register(name), errors[name]?.message))}</div>
    </form>
  );
}

const Row = memo(({ index, hasRules, ...handles }: Handles & { index: number; hasRules: boolean }) => (
  <div>
    {COLUMNS.map((key) => {
      const rules = hasRules ? (key === "sku" ? skuRules(index) : textRules) : undefined;
      return <Field key={key} {...handles} name={`lines.${index}.${key}`} label={key} rules={rules} />;
    })}
  </div>
));

export function Rows({ lines, resolver }: { lines: Line[]; resolver?: Resolver }) {
  const { control, register, handleSubmit } = useForm<FieldValues>({
    defaultValues: { lines },
    mode: "onChange",
    ...(resolver && { resolver }),
  });
  const { fields, append, swap, remove } = useFieldArray({ control, name: "lines" });
  return (
    <form noValidate onSubmit={(event) => void handleSubmit(onSubmit)(event)}>
      {/* No other library moves focus to a new row, and doing so forces a layout. */}
      {listButtons({ append: (line) => append(line, { shouldFocus: false }), swap, remove })}
      <div>
        {/* Version 8 calls a row's `id` its `key`. */}
        {fields.map(({ id, key = id }: { id: string; key?: string }, index) => (
          <Row key={key} control={control} register={register} index={index} hasRules={!resolver} />
        ))}
      </div>
    </form>
  );
}

export const app: App = {
  fields: (values) => <Fields values={values} />,
  rows: (lines) => <Rows lines={lines} />,
};
