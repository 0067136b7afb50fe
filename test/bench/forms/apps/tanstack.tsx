import { useForm, type AnyFieldApi } from "@tanstack/react-form";
import { memo, useId, type ChangeEvent } from "react";
import { COLUMNS, type Line, type Values } from "../model.js";
import { fieldMarkup, listButtons, onSubmit, submitting, type App } from "./shared.js";
import { fieldsSchema, rowsSchema } from "./zod-schemas.js";

function markupOf(field: AnyFieldApi, id: string, label: string, markup = fieldMarkup) {
  const input = {
    name: field.name as string,
    value: field.state.value as string,
    onChange: (event: ChangeEvent<HTMLInputElement>) => field.handleChange(event.target.value),
    onBlur: field.handleBlur,
  };
  return markup(id, label, input, (field.state.meta.errors[0] as { message: string } | undefined)?.message);
}

/** The docs show both a schema for the form and one for each field. */
export function Fields({
  schema,
  values,
  isByField = false,
  markup,
}: {
  schema: ReturnType<typeof fieldsSchema>;
  values: Values;
  isByField?: boolean;
  markup?: typeof fieldMarkup;
}) {
  const id = useId();
  const form = useForm({
    defaultValues: values,
    validators: isByField ? {} : { onChange: schema },
    onSubmit: ({ value }) => onSubmit(value),
  });
  return (
    <form noValidate onSubmit={submitting(form)}>
      <div>
        {Object.keys(values).map((name) => (
          <form.Field key={name} name={name} {...(isByField && { validators: { onChange: schema.shape[name]! } })}>
            {(field) => markupOf(field, id + name, name, markup)}
          </form.Field>
        ))}
      </div>
    </form>
  );
}

const useRowsForm = (schema: ReturnType<typeof rowsSchema>, lines: Line[]) =>
  useForm({ defaultValues: { lines }, validators: { onChange: schema }, onSubmit: ({ value }) => onSubmit(value) });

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
      <form.Field name="lines" mode="array">
        {(list) => (
          <>
            {listButtons({ append: list.pushValue, swap: list.swapValues, remove: list.removeValue })}
            <div>
              {list.state.value.map((_, index) => (
                <Row key={index} form={form} index={index} />
              ))}
            </div>
          </>
        )}
      </form.Field>
    </form>
  );
}

export const app: App = {
  fields: (values) => <Fields schema={fieldsSchema(values)} values={values} />,
  rows: (lines) => <Rows schema={rowsSchema()} lines={lines} />,
};
