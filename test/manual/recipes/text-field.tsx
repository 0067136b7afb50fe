// text-field.tsx
import { useValidatedField, type FieldRef } from "fieldproof/react";

export function TextField<T>({ of }: { of: FieldRef<T> }) {
  const field = useValidatedField(of);
  return (
    <div>
      <label {...field.labelProps}>{field.label}</label>
      <input {...field.inputProps} />
      <p {...field.errorProps}>{field.error}</p>
    </div>
  );
}
