import * as v from "fieldproof";
import { useValidatedField, type FieldRef, type Form } from "fieldproof/react";
import { TextField } from "./text-field.js";

export const account = v.object({
  wantsPost: v.boolean(),
  street: v.when("wantsPost", true, v.string()),
  payer: v.variant("kind", {
    person: v.object({ name: v.string() }),
    company: v.object({ name: v.string(), vat: v.string() }),
  }),
});

function IfActive<T>({ of }: { of: FieldRef<T> }) {
  return useValidatedField(of).isActive && <TextField of={of} />;
}

export function Account({ form }: { form: Form<typeof account> }) {
  const kind = useValidatedField(form, "payer.kind");
  return (
    <>
      <TextField of={form.field("wantsPost")} />
      <IfActive of={form.field("street")} />
      <select aria-label="Payer" {...kind.inputProps}>
        <option value="person">Person</option>
        <option value="company">Company</option>
      </select>
      <TextField of={form.field("payer.name")} />
      <IfActive of={form.field("payer.vat")} />
    </>
  );
}
