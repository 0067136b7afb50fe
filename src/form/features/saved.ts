import type { Store } from "../store.js";
import { rebase } from "../tree/defaults.js";
import { differs, isDirty } from "../tree/dirty.js";
import type { Field } from "../tree/field.js";
import { valueOf } from "../tree/values.js";
import { holdsAny, walk } from "../tree/walk.js";

declare module "../tree/field.js" {
  interface Tree {
    /** An autosave is out or has failed, so the server may hold other values than the defaults. */
    isUnconfirmed?: boolean | undefined;
  }
}

const isBeingTyped = ({ display, text }: Field): unknown => display?.isEditing && text;

/** Makes values the defaults, and leaves all that is on screen as it is. */
export function markSaved(store: Store, saved = store.submission.saved ?? valueOf(store.root)): void {
  const { root, tree, submission } = store;
  store.transact(() => {
    rebase(root, saved);
    submission.saved = undefined;
    walk(root, (field) => {
      if (!field.applies) return false;
      field.isSaved ||= !!field.writtenAt;
      // A saved field follows later defaults again, but not under the user's hands.
      if (!field.schema.shape && isDirty(field)) field.writtenAt ||= ++tree.clock;
      else if (!holdsAny(field, isBeingTyped)) field.writtenAt = 0;
      return true;
    });
  });
}

/** Whether leaving now would lose an edit. What a submit is sending, or has sent with success, is not lost. */
export function hasUnsavedChanges({ root, tree, submission: { saved, savedAt } }: Store): boolean {
  if (tree.isUnconfirmed) return true;
  if (saved === undefined) return isDirty(root);
  return holdsAny(root, ({ writtenAt }) => writtenAt > savedAt) && differs(root, saved);
}
