import type * as v from "fieldproof";
import { useUnsavedChanges, type Form } from "fieldproof/react";
import { useBlocker } from "react-router";

export function LeaveGuard<S extends v.AnySchema>({ form }: { form: Form<S> }) {
  const blocker = useBlocker(useUnsavedChanges(form));
  if (blocker.state !== "blocked") return null;
  return (
    <p role="alert">
      You have unsaved changes.
      <button type="button" onClick={() => blocker.reset()}>
        Stay
      </button>
      <button type="button" onClick={() => blocker.proceed()}>
        Leave
      </button>
    </p>
  );
}
