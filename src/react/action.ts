import type { Definition } from "../engine/definition.js";
import { stepInto } from "../engine/step.js";
import { pack, type PackedEntry } from "../form/features/pack.js";
import { handOver } from "../form/features/reply.js";
import { parsePath } from "../violation/path.js";
import { misuse } from "../violation/misuse.js";
import type { FormView } from "./dom/form-view.js";
import { fill, replaySubmit, submitNatively, withAttributes } from "./dom/send.js";
import { runAction, type SetOnShown } from "./run-action.js";
import type { FormAction } from "./types.js";

declare module "./dom/form-view.js" {
  interface FormView {
    /** Set by a router's hook. It is called when the router has taken a submit, and resolves when that is over. */
    awaitRouter?: (saves: boolean) => Promise<void>;
  }
}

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
  if (!form || button.form !== form)
    throw misuse(
      "left-page",
      process.env.NODE_ENV !== "production" && "The button whose formAction was to be called has left the form.",
      Error,
    );
  if (!replaySubmit(form, button, entries, () => {})) return submitNatively(form, button, entries);
  // React resets a form after its action. The update that ends the wait is shown together with that action's end.
  form.addEventListener("reset", preventDefault, true);
  return runAction(view.store, setOnShown, () => {}).then(() =>
    form.removeEventListener("reset", preventDefault, true),
  );
}

/** React renders a function action as a script, or in a server's HTML as an empty address. */
const isUrl = (address: string | null | undefined): boolean => !!address && !address.startsWith("javascript:");

/** Whether the form is for a router's `<Form>` to send, which gives the element its address. */
function isRouted({ element, store: { options }, awaitRouter }: FormView): boolean {
  if (!element || !isUrl(element.getAttribute("action"))) return false;
  if (awaitRouter) return true;
  // React Router marks its forms so. Any other form with an address of its own is for the browser to send.
  if ((options as { action?: FormAction }).action !== undefined) return element.hasAttribute("data-discover");
  // An `onSubmit` that expects no reply sends by itself.
  return !options.onSubmit || "reply" in options;
}

/** Has the router's `<Form>` send the entries, or else the browser. */
function callRouter(view: FormView, entries: PackedEntry[], submitter: HTMLButtonElement | undefined): Sent {
  const form = view.element;
  if (!form)
    throw misuse(
      "left-page",
      process.env.NODE_ENV !== "production" && "The form whose route's action was to be called has left the page.",
      Error,
    );
  // The page may have removed the button while the checks ran.
  const button = submitter?.form === form ? submitter : undefined;
  const isTaken = withAttributes(form, submitter, entries, () => replaySubmit(form, button, entries, () => {}));
  if (!isTaken) return submitNatively(form, submitter, entries);
  const saves = !submitter?.formNoValidate;
  if (view.awaitRouter) return view.awaitRouter(saves);
  handOver(view.store, saves);
  return undefined;
}

/** Arranges for the submit that begins to end in the form's action, or the submitter's. */
export function prepareAction(view: FormView, setOnShown: SetOnShown, submitter: HTMLButtonElement | undefined): void {
  const { store, element } = view;
  // React gives a button this attribute for a function too.
  const button = submitter?.hasAttribute("formaction") ? submitter : undefined;
  const usesRouter = isRouted(view) && (!button || isUrl(button.getAttribute("formaction")));
  const latestAction = (): FormAction | undefined =>
    button || usesRouter ? "" : (store.options as { action?: FormAction }).action;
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
      if (usesRouter) return callRouter(view, entries, submitter);
      if (button) return callButtonAction(view, setOnShown, entries, button);
      return typeof action === "function"
        ? callAction(view, setOnShown, entries, action)
        : submitNatively(element!, submitter, entries);
    };
  };
}
