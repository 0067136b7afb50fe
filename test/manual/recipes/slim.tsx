import * as v from "fieldproof";
import { setViolations, useValidatedField, useValidatedForm } from "fieldproof/slim";

const signUp = v.object({ email: v.string(v.email()) });

export function SignUp({ register }: { register: (user: { email: string }) => Promise<v.Violation[]> }) {
  const form = useValidatedForm(signUp, {
    onSubmit: async (user, { form }) => setViolations(form, await register(user)),
  });
  const email = useValidatedField(form, "email");
  return (
    <form {...form.formProps}>
      <label {...email.labelProps}>Email</label>
      <input {...email.inputProps} />
      <p {...email.errorProps}>{email.error}</p>
      <button>Sign up</button>
    </form>
  );
}
