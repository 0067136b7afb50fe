import * as v from "fieldproof";
import { useFieldArray, useValidatedField, type FieldRef, type Form } from "fieldproof/react";

export const party = v.object({ guests: v.array(v.string(v.email()), v.notEmpty(), v.unique()) });

function Guest({ of }: { of: FieldRef<string> }) {
  const guest = useValidatedField(of);
  return <input aria-label="Guest" {...guest.inputProps} />;
}

export function Guests({ form }: { form: Form<typeof party> }) {
  const guests = useFieldArray(form, "guests");
  return (
    <>
      {guests.rows.map((row, index) => (
        <div key={row.key}>
          <Guest of={row} />
          <button {...guests.moveProps(row, index - 1)}>Up</button>
          <button {...guests.removeProps(row)}>Remove</button>
        </div>
      ))}
      <button {...guests.appendProps()} ref={guests.focusRef}>
        Add a guest
      </button>
      <p {...guests.errorProps}>{guests.error}</p>
    </>
  );
}
