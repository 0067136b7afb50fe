import * as v from "fieldproof";
import { useValidatedForm } from "fieldproof/react";
import { TextField } from "./text-field.js";

const profile = v.object({ name: v.string(), bio: v.nullable(v.string()) });
type Profile = v.Output<typeof profile>;

export function EditProfile(props: { loaded?: Profile; patch: (changes: unknown) => Promise<Profile> }) {
  const form = useValidatedForm(profile, {
    defaultValues: props.loaded,
    async onSubmit(_, { form }) {
      const saved = await props.patch(form.getChanges());
      form.reset(saved, { keepEdits: true });
    },
  });
  return (
    <form {...form.formProps}>
      <TextField of={form.field("name")} />
      <TextField of={form.field("bio")} />
      <button type="reset">Discard</button>
      <button>Save</button>
    </form>
  );
}
