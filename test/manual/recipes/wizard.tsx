import * as v from "fieldproof";
import { useDraft, useValidatedForm } from "fieldproof/react";
import { useState } from "react";
import { TextField } from "./text-field.js";

const signUp = v.object({ email: v.string(v.email()), city: v.string(), terms: v.boolean(v.assertTrue()) });
const steps = [["email"], ["city", "terms"]] as const;

export function Wizard({ register }: { register: (user: v.Output<typeof signUp>) => Promise<void> }) {
  const [index, setIndex] = useState(0);
  const fields = steps[index] ?? steps[0];
  const isLast = index === steps.length - 1;
  const form = useValidatedForm(signUp, {
    step: isLast ? undefined : { fields, onValid: () => setIndex(index + 1) },
    onReveal(path) {
      const found = steps.findIndex((step) => step.some((name) => name === v.parsePath(path)[0]));
      if (found >= 0) setIndex(found);
    },
    onSubmit: register,
  });
  useDraft(form, { key: "sign-up", state: [index, setIndex] });
  return (
    <form {...form.formProps}>
      {fields.map((name) => (
        <TextField key={name} of={form.field(name)} />
      ))}
      {index > 0 && (
        <button type="button" onClick={() => setIndex(index - 1)}>
          Back
        </button>
      )}
      <button>{isLast ? "Sign up" : "Next"}</button>
    </form>
  );
}
