import * as v from "fieldproof";
import { useValidatedField, type FieldGroup, type Form } from "fieldproof/react";

function Address({ of }: { of: FieldGroup<{ street: string; city: string }> }) {
  const street = useValidatedField(of, "street");
  const city = useValidatedField(of, "city");
  return (
    <>
      <input aria-label="Street" {...street.inputProps} />
      <input aria-label="City" {...city.inputProps} />
    </>
  );
}

const place = { street: v.string(), city: v.string() };
export const shop = v.object({ name: v.string(), ...place, depot: v.object(place) });

export const Places = ({ form }: { form: Form<typeof shop> }) => (
  <>
    <Address of={form} />
    <Address of={form.field("depot")} />
  </>
);
