import { useUnsavedChanges, useValidatedForm } from "fieldproof/react";
import { Form, useBlocker } from "react-router";
import { load, save } from "../people.server.js";
import { Controls, person } from "../person.jsx";

export const loader = (request) => load(request);
export const action = (request) => save(request);

export default function Plain({ loaderData, actionData }) {
  const form = useValidatedForm(person, { defaultValues: loaderData.ada, reply: actionData?.reply });
  useBlocker(useUnsavedChanges(form));
  return (
    <Form {...form.formProps} aria-label="ada" encType="multipart/form-data">
      <Controls of={form} />
    </Form>
  );
}
