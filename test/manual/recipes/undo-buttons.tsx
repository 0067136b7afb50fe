import type * as v from "fieldproof";
import { useUndo, type Form } from "fieldproof/react";

export function UndoButtons<S extends v.AnySchema>({ form }: { form: Form<S> }) {
  const { undo, redo, canUndo, canRedo } = useUndo(form);
  return (
    <>
      <button type="button" onClick={undo} aria-disabled={!canUndo}>
        Undo
      </button>
      <button type="button" onClick={redo} aria-disabled={!canRedo}>
        Redo
      </button>
    </>
  );
}
