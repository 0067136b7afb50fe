import { readViolations } from "fieldproof/backends";
import { useValidatedForm, useValidatedFormState } from "fieldproof/react";
import { signUp } from "./sign-up-schema.js";
import { TextField } from "./text-field.js";

export function SignUp() {
  const form = useValidatedForm(signUp, {
    async onSubmit(user, { form }) {
      const headers = { "content-type": "application/json" };
      const response = await fetch("/users", { method: "POST", headers, body: JSON.stringify(user) });
      if (!response.ok) form.setViolations(readViolations(await response.text(), { schema: signUp }));
    },
  });
  const { formErrors, isSubmitting, isSubmitSuccessful } = useValidatedFormState(form);
  if (isSubmitSuccessful) return <p role="status">Welcome!</p>;
  return (
    <form {...form.formProps}>
      <TextField of={form.field("email")} />
      <TextField of={form.field("age")} />
      <TextField of={form.field("password")} />
      <p role="alert">{formErrors.join(" ")}</p>
      <button aria-disabled={isSubmitting}>Sign up</button>
    </form>
  );
}
