import * as v from "fieldproof";
import { Field, FormState } from "fieldproof/react";

export const person = v.object({
  email: v.string(v.email()),
  budget: v.number(v.min(10)),
  photo: v.optional(v.file()),
});

export function Controls({ of }) {
  return (
    <>
      {["email", "budget", "photo"].map((path) => (
        <Field key={path} of={of} path={path}>
          {(field) => (
            <div>
              <label {...field.labelProps}>{path}</label>
              <input {...field.inputProps} />
              <p {...field.errorProps}>{field.error}</p>
            </div>
          )}
        </Field>
      ))}
      <button>Save</button>
      <button name="intent" value="leave">
        Save and leave
      </button>
      <button name="intent" value="reload">
        Save and reload
      </button>
      <FormState of={of}>
        {(state) => (
          <output>{["isDirty", "isSubmitting", "isSubmitSuccessful"].filter((flag) => state[flag]).join(" ")}</output>
        )}
      </FormState>
    </>
  );
}
