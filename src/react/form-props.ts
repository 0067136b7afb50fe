import { reset } from "../form/lifecycle.js";
import { submit } from "../form/submit.js";
import type { FormView } from "./dom/form-view.js";
import { replays } from "./dom/replays.js";
import type { FormEventLike, FormProps } from "./types.js";

export function resetView(view: FormView, values?: unknown, keepsEdits?: boolean): void {
  // What a control holds unannounced must reach the store, or no render would clear it.
  view.adopt();
  view.request = undefined;
  reset(view.store, values, keepsEdits);
}

/** Submits the form, or joins the submit that is under way. */
export function submitView(view: FormView, submitter?: HTMLButtonElement, isQuiet?: boolean): Promise<boolean> {
  const { submission, root, tree } = view.store;
  const { changedAt } = root;
  // A save in the background is out with older values, so this one follows it, unless an edit withdraws it.
  if (submission.promise && submission.isQuiet && !tree.checks.awaitedScopes.size && changedAt > tree.sentAt!) {
    return submission.promise.then(
      () => (!!isQuiet || root.changedAt === changedAt) && submitView(view, submitter, isQuiet),
    );
  }
  if (!submission.promise) view.beforeSubmit?.(submitter);
  // One that is under way stays quiet only until someone asks for it aloud.
  if (!isQuiet || !submission.promise) submission.isQuiet = isQuiet;
  return submit(view.store, submitter, submitter?.formNoValidate);
}

// React bubbles the events of a form in a portal to the form around that portal.
const isOwn = ({ target, currentTarget }: FormEventLike): boolean => target === currentTarget;

/** The props of a `<form>`, less those of an action. */
export const createFormProps = (view: FormView): FormProps => ({
  ref: (element) => void (view.element = element),
  noValidate: true,
  onSubmit(event) {
    if (!isOwn(event)) return;
    const native = event.nativeEvent as SubmitEvent | undefined;
    const handleReplay = native && replays.get(native);
    if (handleReplay) return handleReplay(native);
    event.preventDefault();
    void submitView(view, (native?.submitter ?? undefined) as HTMLButtonElement | undefined);
  },
  onReset(event) {
    if (!isOwn(event) || (event.nativeEvent as Event | undefined)?.defaultPrevented) return;
    event.preventDefault();
    if (!view.lock) resetView(view);
  },
  // Without it, Enter before hydration would put a password in the address.
  method: "post",
});
