import { problemOf } from "../engine/problem.js";
import { SubmitFailed } from "../messages/english.js";
import { addMark, fieldsOf, markedFields } from "./checks/marks.js";
import type { Mark } from "./checks/state.js";
import { hostOf } from "./display/hosts.js";
import { errorsInStep } from "./form-state.js";
import type { Store } from "./store.js";
import { closest, isInForm } from "./tree/walk.js";

/** Leads the user to the errors of a failed attempt. */
export function presentErrors({ platform, tree }: Store, errors: readonly Mark[]): void {
  tree.store.attempt(() => platform?.focus(fieldsOf(errors), true));
}

export function warnOfInvisible({ platform }: Store, errors: readonly Mark[]): void {
  if (process.env.NODE_ENV !== "production") platform?.warnOfInvisible?.(errors);
}

/** Says of the whole form that it was not sent. */
export function markFailed({ root, submission }: Store): Mark {
  const mark = { field: root, below: [], problem: problemOf("SubmitFailed", SubmitFailed) };
  addMark(mark);
  submission.block();
  return mark;
}

/**
 * A refusal must leave an error, also when all that the server named has been edited or removed since. Where nothing
 * displays the form's own errors, one of those `outdated` ones goes to the nearest field that is still displayed.
 */
export function ensureVisibleError(store: Store, outdated: Mark | undefined): Mark[] {
  if (errorsInStep(store, markedFields(store.tree)).some(({ task }) => !task)) return [];
  const marks = [markFailed(store)];
  const field = !store.platform?.showsFormErrors && closest(outdated?.field, (own) => isInForm(own) && hostOf(own));
  if (field) addMark((marks[1] = { ...outdated!, field }));
  return marks;
}
