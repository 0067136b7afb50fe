import { useForm } from "tanstack-form-2";
import { Input } from "./input.js";
import { login } from "./zod-schema.js";

export function Login({ onSubmit }: { onSubmit: (value: unknown) => void }) {
  const form = useForm({
    defaultValues: { email: "", password: "" },
    validators: [{ run: login, triggers: ["change"] }],
    onSubmit,
  });
  const input = (name: "email" | "password", label: string) => (
    <form.Field name={name}>
      {(field) => (
        <Input
          label={label}
          type={name}
          name={name}
          value={field.value}
          onChange={(event) => field.handleChange(event.target.value)}
          onBlur={field.handleBlur}
          error={field.errors[0]?.message}
        />
      )}
    </form.Field>
  );
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void form.handleSubmit();
      }}
    >
      {input("email", "Email")}
      {input("password", "Password")}
      <button>Log in</button>
    </form>
  );
}
