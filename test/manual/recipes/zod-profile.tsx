import { fromStandardSchema } from "fieldproof/interop";
import { useValidatedForm } from "fieldproof/react";
import * as z from "zod";
import { TextField } from "./text-field.js";

const shape = z.object({ name: z.string().min(1, "Name it."), bio: z.string().max(160), age: z.number().min(18) });
const profile = fromStandardSchema(shape, { blank: "empty" });

export function ZodProfile({ save }: { save: (value: z.infer<typeof shape>) => Promise<void> }) {
  const form = useValidatedForm(profile, { onSubmit: save });
  return (
    <form {...form.formProps}>
      <TextField of={form.field("name")} />
      <TextField of={form.field("bio")} />
      <TextField of={form.field("age")} />
      <button>Save</button>
    </form>
  );
}
