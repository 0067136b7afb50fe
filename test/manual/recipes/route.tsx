import * as v from "fieldproof";
import { useValidatedField } from "fieldproof/react";
import { useRouteForm } from "fieldproof/react-router";
import { Form, redirect, type ActionFunctionArgs } from "react-router";

const account = v.object({ email: v.string(v.email()) });
declare function createAccount(email: string): Promise<boolean>;

export async function action({ request }: ActionFunctionArgs) {
  const result = await v.validateFormData(account, await request.formData());
  if (!result.isValid) return v.reply(result);
  if (await createAccount(result.value.email)) return redirect("/welcome");
  return v.reply(result, [{ path: "email", id: "EmailTaken", message: "This email is taken." }]);
}

export default function SignUp() {
  const form = useRouteForm(account);
  const email = useValidatedField(form, "email");
  return (
    <Form {...form.formProps}>
      <label {...email.labelProps}>Email</label>
      <input {...email.inputProps} />
      <p {...email.errorProps}>{email.error}</p>
      <button>Sign up</button>
    </Form>
  );
}
