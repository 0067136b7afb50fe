import type { Mark } from "../../form/checks/state.js";
import type { Platform, Store } from "../../form/store.js";
import { pathOf } from "../../form/tree/walk.js";
import { isElement } from "./focus.js";
import { hooksFor, type MountedHook } from "./mounted-hook.js";

// Long enough for React to have rendered the errors, and for `onReveal` to have opened their step.
const RENDER_MS = 100;

function displaysErrors(hook: MountedHook, form: HTMLFormElement | null): boolean {
  const page = [...hook.focusables(), form].find(isElement)?.getRootNode() as Partial<Document> | undefined;
  const element = page?.getElementById?.(`${hook.id}-error`);
  if (!element) return !!hook.wasErrorRead;
  return !!element.textContent && !element.closest("[hidden]") && element.checkVisibility?.() !== false;
}

function warn(errors: readonly Mark[], advice: string): void {
  if (!errors.length) return;
  const paths = new Set(errors.map(({ field, unmatchedPath }) => `"${unmatchedPath ?? pathOf(field)}"`));
  const unmatched = errors.some(({ unmatchedPath }) => unmatchedPath) ? " The schema has no field at such a path." : "";
  console.warn(
    `Fieldproof: the submit was blocked by errors that nothing displays, at ${[...paths].slice(0, 10).join(", ")}.` +
      `${unmatched} ${advice}`,
  );
}

/** Names the errors of a failed submit that the user cannot see. */
export function warnOfInvisible(
  view: Platform & { store: Store; element: HTMLFormElement | null; summaryHooks: number },
  errors: readonly Mark[],
): void {
  const { store } = view;
  if (view.summaryHooks) return;
  const isStray = ({ field }: Mark): boolean => !hooksFor(field).length;
  const willBeRevealed = ({ field, unmatchedPath }: Mark): unknown =>
    store.options.onReveal && field.parent && !unmatchedPath;
  if (!view.showsFormErrors) {
    const stray = errors.filter((mark) => isStray(mark) && !willBeRevealed(mark));
    warn(stray, "Render those fields, or formErrors from useValidatedFormState, or useErrorSummary.");
  }
  if (errors.every(isStray)) return;
  const { epoch } = store.submission;
  setTimeout(() => {
    if (store.submission.epoch !== epoch || view.summaryHooks) return;
    const isInvisible = (mark: Mark): boolean =>
      !!mark.field.check?.marks?.has(mark) &&
      !isStray(mark) &&
      !hooksFor(mark.field).some((hook) => displaysErrors(hook, view.element));
    warn(errors.filter(isInvisible), "Render field.error where the user can see it, or use useErrorSummary.");
  }, RENDER_MS);
}
