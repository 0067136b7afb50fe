import * as v from "fieldproof";
import { useValidatedForm } from "fieldproof/react";
import { TextField } from "./text-field.js";

interface Api {
  exists(name: string, signal: AbortSignal): Promise<boolean>;
  save(profile: { username: string }): Promise<void>;
}

const profile = v.object({
  username: v.string(
    v.size({ min: 3 }),
    v.checkAsync(
      async (name, { signal }, context: { api: Api; savedName: string }) =>
        name === context.savedName || !(await context.api.exists(name, signal)),
      { id: "UsernameTaken", message: "This username is taken.", debounce: 300 },
    ),
  ),
});

export function Username({ api, savedName }: { api: Api; savedName: string }) {
  const form = useValidatedForm(profile, {
    defaultValues: { username: savedName },
    context: { api, savedName },
    onSubmit: (value) => api.save(value),
  });
  return (
    <form {...form.formProps}>
      <TextField of={form.field("username")} />
      <button>Save</button>
    </form>
  );
}
