import * as v from "fieldproof";
import { useFieldChange, useValidatedForm } from "fieldproof/react";

const address = v.object({ country: v.string(), city: v.string() });

export function useAddressForm() {
  const form = useValidatedForm(address);
  useFieldChange(form, "country", (_, { source }) => {
    if (source === "user") form.setValue("city", null);
  });
  return form;
}
