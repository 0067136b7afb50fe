import * as z from "zod";
import { Field, FieldDescription, FieldError, FieldLabel } from "@/components/ui/field";
import { Controller, useFieldArray, useForm, zodResolver } from "@/components/ui/form";

const party = z.object({
  guests: z.array(z.object({ name: z.string().min(1, "Name this guest.") })).min(1, "Invite at least one guest."),
});

/** shadcn's `Field` parts hold no state, so they need only `Controller`. */
export function Guests({ invite }: { invite: (values: z.infer<typeof party>) => unknown }) {
  const form = useForm({ resolver: zodResolver(party), defaultValues: { guests: [{ name: "" }] } });
  const { fields, append, remove } = useFieldArray({ control: form.control, name: "guests" });
  return (
    <form className="form shadcn" onSubmit={form.handleSubmit((values) => invite(values))}>
      <h2>Invite guests</h2>
      <FieldDescription>Each gets a badge with this name.</FieldDescription>
      {fields.map(({ id }, index) => (
        <Controller
          key={id}
          control={form.control}
          name={`guests.${index}.name`}
          render={({ field, fieldState }) => (
            <Field data-invalid={fieldState.invalid}>
              <FieldLabel htmlFor={field.name}>Guest {index + 1}</FieldLabel>
              <div className="actions with-button">
                <input {...field} id={field.name} aria-invalid={fieldState.invalid} />
                <button type="button" aria-label={`Remove guest ${index + 1}`} onClick={() => remove(index)}>
                  Remove
                </button>
              </div>
              {fieldState.invalid && <FieldError errors={[fieldState.error]} />}
            </Field>
          )}
        />
      ))}
      {form.formState.errors.guests?.root && <FieldError errors={[form.formState.errors.guests.root]} />}
      <div className="actions">
        <button>Invite</button>
        <button type="button" onClick={() => append({ name: "" })}>
          Add a guest
        </button>
      </div>
    </form>
  );
}
