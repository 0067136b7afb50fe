import { memo, useId, type ChangeEvent } from "react";
import { useForm, type AnyFieldApi } from "tanstack-form-2";
import { COLUMNS, type Line, type Values } from "../model.js";
import { fieldMarkup, listButtons, onSubmit, submitting, type App } from "./shared.js";
import { fieldsSchema, rowsSchema } from "./zod-schemas.js";

function markupOf(field: AnyFieldApi, id: string, label: string, markup = fieldMarkup) {
  const input = {
    name: field.name as string,
    value: field.value as string,
    onChange: (event: ChangeEvent<HTMLInputElement>) => field.handleChange(event.target.value),
    onBlur: field.handleBlur,
  };
  return markup(id, label, input, (field.errors[0] as { message: string } | undefined)?.message);
}

export function Fields({
  schema,
  values,
  markup,
}: {
  schema: ReturnType<typeof fieldsSchema>;
  values: Values;
  markup?: typeof fieldMarkup;
}) {
  const id = useId();
  const form = useForm({
    defaultValues: values,
    validators: [{ run: schema, triggers: ["change"] }],
    onSubmit: ({ value }) => onSubmit(value),
  });
  return (
    <form noValidate onSubmit={submitting(form)}>
      <div>
        {Object.keys(values).map((name) => (
          <form.Field key={name} name={name}>
            {(field) => markupOf(field, id + name, name, markup)}
          </form.Field>
        ))}
      </div>
    </form>
  );
}

const useRowsForm = (schema: ReturnType<typeof rowsSchema>, lines: Line[]) =>
  useForm({
    defaultValues: { lines },
    validators: [{ run: schema, triggers: ["change"] }],
    onSubmit: ({ value }) => onSubmit(value),
  });

const Row = memo(({ form, index }: { form: ReturnType<typeof useRowsForm>; index: number }) => {
  const id = useId();
  return (
    <div>
      {COLUMNS.map((key) => (
        <form.Field key={key} name={`lines[${index}].${key}`}>
          {(field) => markupOf(field, id + key, key)}
        </form.Field>
      ))}
    </div>
  );
});

function Rows({ schema, lines }: { schema: ReturnType<typeof rowsSchema>; lines: Line[] }) {
  const form = useRowsForm(schema, lines);
  return (
    <form noValidate onSubmit={submitting(form)}>
      <form.ArrayField name="lines">
        {(list) => (
          <>
            {listButtons({
              append: (line) => list.pushValue(line),
              swap: (first, second) => list.swapValues(first, second),
              remove: (index) => list.removeValue(index),
            })}
            <div>
              {/* In this version a field moves with its row, so the key must too. */}
              {list.value.map(({ sku }, index) => (
                <Row key={sku} form={form} index={index} />
              ))}
            </div>
          </>
        )}
      </form.ArrayField>
    </form>
  );
}

export const app: App = {
  fields: (values) => <Fields schema={fieldsSchema(values)} values={values} />,
  rows: (lines) => <Rows schema={rowsSchema()} lines={lines} />,
};
