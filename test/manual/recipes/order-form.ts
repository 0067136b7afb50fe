import * as v from "fieldproof";
import { readViolations } from "fieldproof/backends";
import { useValidatedForm } from "fieldproof/react";

const schema = v.object({ email: v.string(v.email()), firstName: v.string() });

export function useOrderForm() {
  return useValidatedForm(schema, {
    async onSubmit(order, { form }) {
      const response = await fetch("/orders", {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(order),
      });
      if (!response.ok) form.setViolations(readViolations(await response.text(), { schema }));
    },
  });
}
