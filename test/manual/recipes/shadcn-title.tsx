import { Controller, type Control } from "fieldproof/hook-form";
import { Field, FieldError, FieldLabel } from "@/components/ui/field";

export function Title({ control }: { control: Control<{ title: string }> }) {
  return (
    <Controller
      control={control}
      name="title"
      render={({ field, fieldState }) => (
        <Field data-invalid={fieldState.invalid}>
          <FieldLabel htmlFor="title">Title</FieldLabel>
          <input {...field} id="title" aria-invalid={fieldState.invalid} />
          {fieldState.invalid && <FieldError errors={[fieldState.error]} />}
        </Field>
      )}
    />
  );
}
