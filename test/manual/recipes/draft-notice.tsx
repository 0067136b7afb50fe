import type * as v from "fieldproof";
import { useDraft, type Form } from "fieldproof/react";

export function DraftNotice<S extends v.AnySchema>({ form }: { form: Form<S> }) {
  const { status, omitted } = useDraft(form, { key: "checkout" });
  return (
    <p role="status">
      {status === "interrupted" && "Your order may have gone out. Check your email before you send it again. "}
      {omitted.includes("attachment") && "Choose the attachment again."}
    </p>
  );
}
