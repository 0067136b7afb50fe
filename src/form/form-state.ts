import { markedFields } from "./checks/marks.js";
import type { Mark } from "./checks/state.js";
import { hostOf, shownErrorsOf } from "./display/hosts.js";
import { shownOf, wordAll, type Shown } from "./display/snapshots.js";
import { hostsOf } from "./display/state.js";
import type { Store } from "./store.js";
import { isDirty } from "./tree/dirty.js";
import type { Field } from "./tree/field.js";
import { stepScope } from "./tree/locate.js";
import { inSchemaOrder, isWithin } from "./tree/walk.js";
import type { FormState } from "./types.js";

/** A wizard's step speaks only of its own fields, but a server's violations show wherever they are. */
export function errorsInStep({ root, options }: Store, fields: readonly Field[]): Mark[] {
  const scope = stepScope(root, options.step?.fields);
  return fields.flatMap(shownErrorsOf).filter(({ field, task }) => !task || isWithin(field, scope));
}

/** Shown errors that no mounted field displays. Before mount nothing is mounted, so only those with no field count. */
export function formErrorsOf(store: Store): string[] {
  const { stray } = store.tree.display;
  if (!stray.size) return [];
  const shown = errorsInStep(store, inSchemaOrder(stray))
    .filter(({ field, unmatchedPath }) => store.isMounted || !field.parent || unmatchedPath)
    .map(shownOf);
  return wordAll(store.locale.localizer, shown);
}

/** The first shown error of each field, and all of the form's own, once an attempt has failed. */
export function summaryErrors(store: Store): (Shown & { readonly field: Field })[] {
  if (!store.submission.hasFailed) return [];
  return errorsInStep(store, markedFields(store.tree))
    .filter(({ field, unmatchedPath }, index, all) => !field.parent || unmatchedPath || field !== all[index - 1]?.field)
    .map((mark) => ({ ...shownOf(mark), field: mark.field, label: hostsOf(hostOf(mark.field))[0]?.label }));
}

export function flagsOf({ root, tree, submission }: Store): Omit<FormState, "formErrors"> {
  const { errors, pending } = root.check!;
  return {
    // Each failed check has put exactly one CheckFailed among the errors.
    isValid: !pending && errors === tree.checks.failed.size,
    isPending: pending > 0,
    isDirty: isDirty(root),
    isSubmitting: !!submission.promise,
    isSubmitSuccessful: submission.isSuccessful,
    submitCount: submission.count,
  };
}
