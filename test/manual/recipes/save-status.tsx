import type * as v from "fieldproof";
import { readViolations } from "fieldproof/backends";
import { useAutosave, useUnsavedChanges, type Form } from "fieldproof/react";

export function SaveStatus<S extends v.AnySchema>({ form }: { form: Form<S> }) {
  const { status, retry } = useAutosave(form, async (_, { changes, signal }) => {
    const headers = { "content-type": "application/merge-patch+json" };
    const response = await fetch("/api/profile", { method: "PATCH", headers, body: JSON.stringify(changes), signal });
    return { ok: response.ok, violations: response.status === 422 ? readViolations(await response.text()) : [] };
  });
  useUnsavedChanges(form);
  return (
    <>
      <p role="status">{status}</p>
      <button type="button" onClick={() => void retry()}>
        Save now
      </button>
    </>
  );
}
