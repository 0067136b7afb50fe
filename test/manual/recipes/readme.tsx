import * as v from "fieldproof";
import { useValidatedField, useValidatedForm } from "fieldproof/react";

const signUp = v.object({ email: v.string(v.email()), age: v.integer(v.min(18)) });

export function SignUp({ register }: { register: (user: { email: string; age: number }) => Promise<void> }) {
  const form = useValidatedForm(signUp, { onSubmit: register });
  const fields = [useValidatedField(form, "email"), useValidatedField(form, "age")];
  return (
    <form {...form.formProps}>
      {fields.map((field) => (
        <div key={field.name}>
          <label {...field.labelProps}>{field.label}</label>
          <input {...field.inputProps} />
          <p {...field.errorProps}>{field.error}</p>
        </div>
      ))}
      <button>Sign up</button>
    </form>
  );
}
