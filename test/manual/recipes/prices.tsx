import * as v from "fieldproof";
import { Field, useFieldArray, type Form } from "fieldproof/react";

export const product = v.object({ prices: v.record(v.string(v.upperCase()), v.decimal()) });

export function Prices({ form }: { form: Form<typeof product> }) {
  const prices = useFieldArray(form, "prices");
  return (
    <>
      {prices.rows.map((row) => (
        <div key={row.key}>
          <Field of={row.keyField}>{(key) => <input aria-label="Currency" {...key.inputProps} />}</Field>
          <Field of={row}>{(price) => <input aria-label="Price" {...price.inputProps} />}</Field>
        </div>
      ))}
      <button {...prices.appendProps(["EUR"])}>Add a price</button>
    </>
  );
}
