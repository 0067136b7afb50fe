import { Form, insert, remove, swap, useField, useFieldArray, useForm, type FormStore } from "@formisch/react";
import { memo, useId } from "react";
import { COLUMNS, type Line, type Values } from "../model.js";
import { fieldMarkup, listButtons, onSubmit, type App } from "./shared.js";
import { fieldsSchema, rowsSchema } from "./valibot-schemas.js";

type FieldsSchema = ReturnType<typeof fieldsSchema>;
type RowsSchema = ReturnType<typeof rowsSchema>;

function Field({ form, name }: { form: FormStore<FieldsSchema>; name: string }) {
  const field = useField(form, { path: [name] });
  return fieldMarkup(useId(), name, { ...field.props, value: field.input }, field.errors?.[0]);
}

function Fields({ schema, values }: { schema: FieldsSchema; values: Values }) {
  const form = useForm({ schema, initialInput: values, validate: "input" });
  return (
    <Form of={form} onSubmit={onSubmit}>
      <div>
        {Object.keys(values).map((name) => (
          <Field key={name} form={form} name={name} />
        ))}
      </div>
    </Form>
  );
}

function Cell({ form, index, name }: { form: FormStore<RowsSchema>; index: number; name: keyof Line }) {
  const field = useField(form, { path: ["lines", index, name] });
  return fieldMarkup(useId(), name, { ...field.props, value: field.input }, field.errors?.[0]);
}

const Row = memo(({ form, index }: { form: FormStore<RowsSchema>; index: number }) => (
  <div>
    {COLUMNS.map((name) => (
      <Cell key={name} form={form} index={index} name={name} />
    ))}
  </div>
));

function Rows({ schema, lines }: { schema: RowsSchema; lines: Line[] }) {
  const form = useForm({ schema, initialInput: { lines }, validate: "input" });
  const list = useFieldArray(form, { path: ["lines"] });
  return (
    <Form of={form} onSubmit={onSubmit}>
      {listButtons({
        append: (initialInput) => {
          insert(form, { path: ["lines"], initialInput });
        },
        swap: (at, and) => {
          swap(form, { path: ["lines"], at, and });
        },
        remove: (at) => {
          remove(form, { path: ["lines"], at });
        },
      })}
      <div>
        {list.items.map((key, index) => (
          <Row key={key} form={form} index={index} />
        ))}
      </div>
    </Form>
  );
}

export const app: App = {
  fields: (values) => <Fields schema={fieldsSchema(values)} values={values} />,
  rows: (lines) => <Rows schema={rowsSchema()} lines={lines} />,
};
