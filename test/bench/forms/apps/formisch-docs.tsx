import { Field, Form, useForm } from "@formisch/react";
import type { Values } from "../model.js";
import { bareMarkup, onSubmit, type App } from "./shared.js";
import { fieldsSchema } from "./valibot-schemas.js";

function Fields({ schema, values }: { schema: ReturnType<typeof fieldsSchema>; values: Values }) {
  const form = useForm({ schema, initialInput: values, validate: "input" });
  return (
    <Form of={form} onSubmit={onSubmit}>
      <div>
        {Object.keys(values).map((name) => (
          <Field key={name} of={form} path={[name]}>
            {(field) => bareMarkup(name, name, { ...field.props, value: field.input }, field.errors?.[0])}
          </Field>
        ))}
      </div>
    </Form>
  );
}

export const app: App = {
  fields: (values) => <Fields schema={fieldsSchema(values)} values={values} />,
};
