import { useValidatedField, type FieldRef } from "fieldproof/react";

export function Email({ of }: { of: FieldRef<string> }) {
  const email = useValidatedField(of);
  return (
    <div>
      <label {...email.labelProps}>Email</label>
      <p {...email.hintProps}>We send the receipt here.</p>
      <input {...email.inputProps} autoComplete="email" />
      <p {...email.errorProps}>{email.error}</p>
    </div>
  );
}
