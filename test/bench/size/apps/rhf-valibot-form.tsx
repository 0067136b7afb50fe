import { valibotResolver } from "@hookform/resolvers/valibot";
import { useForm } from "react-hook-form";
import { Input } from "./input.js";
import { login } from "./valibot-schema.js";

export function Login({ onSubmit }: { onSubmit: (value: unknown) => void }) {
  const { register, handleSubmit, formState } = useForm({ resolver: valibotResolver(login) });
  return (
    <form noValidate onSubmit={(event) => void handleSubmit(onSubmit)(event)}>
      <Input label="Email" {...register("email")} error={formState.errors.email?.message} />
      <Input label="Password" type="password" {...register("password")} error={formState.errors.password?.message} />
      <button>Log in</button>
    </form>
  );
}
