import { useValidatedField, useValidatedForm } from "fieldproof/slim";
import { login } from "./fieldproof-schema.js";

export function Login({ onSubmit }: { onSubmit: (value: unknown) => void }) {
  const form = useValidatedForm(login, { onSubmit });
  const email = useValidatedField(form, "email");
  const password = useValidatedField(form, "password");
  return (
    <form {...form.formProps}>
      <label {...email.labelProps}>Email</label>
      <input {...email.inputProps} />
      <p {...email.errorProps}>{email.error}</p>
      <label {...password.labelProps}>Password</label>
      <input {...password.inputProps} />
      <p {...password.errorProps}>{password.error}</p>
      <button>Log in</button>
    </form>
  );
}
