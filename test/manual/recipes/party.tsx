import * as v from "fieldproof";
import { Field, FieldArray, FormState, useValidatedForm } from "fieldproof/react";

const party = v.object({ guests: v.array(v.object({ name: v.string() })) });

export function Party({ save }: { save: (value: v.Output<typeof party>) => Promise<void> }) {
  const form = useValidatedForm(party, { defaultValues: { guests: [{}] }, onSubmit: save });
  return (
    <form {...form.formProps}>
      <FieldArray of={form} path="guests">
        {(guests) =>
          guests.rows.map((row) => (
            <Field key={row.key} of={row} path="name">
              {(name) => (
                <div>
                  <label {...name.labelProps}>Guest</label>
                  <input {...name.inputProps} />
                  <p {...name.errorProps}>{name.error}</p>
                </div>
              )}
            </Field>
          ))
        }
      </FieldArray>
      <FormState of={form} select={(state) => state.isSubmitting}>
        {(isSubmitting) => <button>{isSubmitting ? "Saving…" : "Save"}</button>}
      </FormState>
    </form>
  );
}
