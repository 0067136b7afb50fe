import * as v from "fieldproof";
import { FormInspector } from "fieldproof/devtools";
import { useValidatedForm } from "fieldproof/react";

const booking = v.object({ roomId: v.string() });

export function Booking() {
  const form = useValidatedForm(booking);
  return (
    <form {...form.formProps}>
      <button>Book</button>
      {process.env.NODE_ENV !== "production" && <FormInspector form={form} />}
    </form>
  );
}
