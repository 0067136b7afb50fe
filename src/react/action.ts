import type { Definition } from "../engine/definition.js";
import { stepInto } from "../engine/step.js";
import { pack, type PackedEntry } from "../form/features/pack.js";
import { submit } from "../form/submit.js";
import { parsePath } from "../violation/path.js";
import type { FormView } from "./dom/form-view.js";
import { fill, replaySubmit, submitNatively } from "./dom/send.js";
import { runAction, type SetOnShown } from "./run-action.js";
import type { FormAction } from "./types.js";

function isInSchema(root: Definition, name: string): boolean {
  let schemas: Definition[] | undefined = [root];
  try {
    // A record at the root would take a token's name for a key.
    return (
      !(root.key && !name.includes("[")) &&
      parsePath(name.replace(/\[]$/, "")).every((segment) => (schemas = stepInto(schemas!, segment)?.[1]))
    );
  } catch {
    return false;
  }
}

const preventDefault = (event: Event): void => event.preventDefault();

type Sent = Promise<unknown> | undefined;

/** Calls the form's function action. */
function callAction(
  view: FormView,
  setOnShown: SetOnShown,
  entries: PackedEntry[],
  action: (data: FormData) => unknown,
): Sent {
  const { store, element } = view;
  let sent: Sent;
  const run = (): Sent => (sent ??= runAction(store, setOnShown, () => action(fill(new FormData(), entries))));
  const isInSubmitEvent = element?.ownerDocument.defaultView?.event?.type === "submit";
  if (element && !isInSubmitEvent) {
    replaySubmit(element, undefined, entries, (event) => {
      event.preventDefault();
      void run();
    });
  }
  return run();
}

/** Has React call a button's function `formAction`, or else the browser post to its URL. */
function callButtonAction(
  view: FormView,
  setOnShown: SetOnShown,
  entries: PackedEntry[],
  button: HTMLButtonElement,
): Sent {
  const form = view.element;
  if (!form || button.form !== form) throw new Error("The button whose formAction was to be called has left the form.");
  if (!replaySubmit(form, button, entries, () => {})) return submitNatively(form, button, entries);
  // React resets a form after its action. The update that ends the wait is shown together with that action's end.
  form.addEventListener("reset", preventDefault, true);
  return runAction(view.store, setOnShown, () => {}).then(() =>
    form.removeEventListener("reset", preventDefault, true),
  );
}

/** Submits the form, and then its action or the submitter's. */
export function submitForm(
  view: FormView,
  setOnShown: SetOnShown,
  submitter?: HTMLButtonElement,
  isQuiet?: boolean,
): Promise<boolean> {
  const { store, element } = view;
  const { submission } = store;
  // One that is under way stays quiet only until someone asks for it aloud.
  if (!isQuiet || !submission.promise) submission.isQuiet = isQuiet;
  if (submission.promise) return submission.promise;
  // React gives a button this attribute for a function too.
  const button = submitter?.hasAttribute("formaction") ? submitter : undefined;
  const latestAction = (): FormAction | undefined => (button ? "" : (store.options as { action?: FormAction }).action);
  const controls = (): PackedEntry[] =>
    element && latestAction() !== undefined
      ? [...new FormData(element)].filter(([name]) => !isInSchema(store.root.schema, name))
      : [];
  // Read now too, since the page may disable its controls and relabel its buttons while the form is submitting.
  const earlier = controls();
  const pressed: PackedEntry[] = submitter?.name ? [[submitter.name, submitter.value]] : [];

  view.prepare = () => {
    const action = latestAction();
    if (action === undefined) return undefined;
    const values = pack(store);
    return () => {
      const entries = [controls(), values, pressed].reduce((all, later) => {
        const names = new Set(later.map(([name]) => name));
        return [...all.filter(([name]) => !names.has(name)), ...later];
      }, earlier);
      if (button) return callButtonAction(view, setOnShown, entries, button);
      return typeof action === "function"
        ? callAction(view, setOnShown, entries, action)
        : submitNatively(element!, submitter, entries);
    };
  };
  return submit(store, submitter, submitter?.formNoValidate);
}
