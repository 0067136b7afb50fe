import { version } from "react";
import { checkedMarks, marksOf, violationOf } from "../form/checks/marks.js";
import { textWrite, valueWrite, writeByCode } from "../form/commands.js";
import { changesOf } from "../form/features/changes.js";
import { getDraft, restoreDraft } from "../form/features/draft.js";
import { markSaved } from "../form/features/saved.js";
import { clearViolations, placeViolations } from "../form/features/server.js";
import { flagsOf, formErrorsOf } from "../form/form-state.js";
import { reset, resetField } from "../form/lifecycle.js";
import { catchUp, listen } from "../form/store.js";
import { validateFields } from "../form/submit.js";
import type { Field } from "../form/tree/field.js";
import { valueOf } from "../form/tree/values.js";
import { walk } from "../form/tree/walk.js";
import type { ViolationInput } from "../violation/violation.js";
import { submitForm } from "./action.js";
import type { FormView } from "./dom/form-view.js";
import { replays } from "./dom/send.js";
import { fieldAt, handleOf } from "./refs.js";
import type { SetOnShown } from "./run-action.js";
import type { FormAction, FormEventLike, FormProps, QuietOption } from "./types.js";

/** All of a `Form` but `formProps`, without its types. These functions stay the same for the form's life. */
export function createMethods(view: FormView, setOnShown: SetOnShown) {
  const { store } = view;
  const { root } = store;
  const at = (path: string | undefined): Field => fieldAt(root, path, false);
  const writing =
    <V>(writeOf: (field: Field, value: V) => () => void) =>
    (path: string, value: V): void =>
      writeByCode(store, writeOf(at(path), value));
  return {
    ...handleOf(root),
    getValue: (path?: string) => valueOf(at(path)),
    getState() {
      catchUp(store);
      return { ...flagsOf(store), formErrors: formErrorsOf(store) };
    },
    getViolations() {
      catchUp(store);
      const marks = checkedMarks(root);
      walk(root, (field) => marksOf(field).forEach((mark) => mark.task ?? marks.push(mark)));
      return marks.map(violationOf);
    },
    subscribe: (listener: () => void) => listen(store.subscribers, listener),
    setValue: writing(valueWrite),
    setText: writing(textWrite),
    getChanges: () => changesOf(root) ?? (root.schema.shape && {}),
    getDraft: () => getDraft(store),
    restoreDraft: (draft: unknown) => restoreDraft(store, draft),
    reset(values?: unknown, options?: { keepEdits?: boolean }): void {
      // What a control holds unannounced must reach the store, or no render would clear it.
      view.adopt();
      view.request = undefined;
      reset(store, values, options?.keepEdits);
    },
    resetField(path: string): void {
      view.adopt();
      resetField(at(path));
    },
    markSaved: (values?: unknown) => markSaved(store, values),
    validate(...paths: unknown[]) {
      const options = typeof paths[paths.length - 1] === "object" ? (paths.pop() as QuietOption) : undefined;
      return validateFields(store, paths.length ? (paths as string[]).map(at) : [root], true, options?.quiet);
    },
    submit: (options?: QuietOption) => submitForm(view, setOnShown, undefined, options?.quiet),
    setViolations: (violations: readonly ViolationInput[]) => placeViolations(store, violations),
    addViolations: (violations: readonly ViolationInput[]) => placeViolations(store, violations, { isAdded: true }),
    clearViolations: (path?: string) => clearViolations(at(path)),
    focus: (path: string) => view.focus([at(path)], false),
  };
}

export function createFormProps(
  view: FormView,
  setOnShown: SetOnShown,
  resetForm: () => void,
  given: FormAction | undefined,
): FormProps {
  // React 18 warns of a function there.
  const action = typeof given === "function" && version.startsWith("18.") ? undefined : given;
  // React bubbles the events of a form in a portal to the form around that portal.
  const isOwn = ({ target, currentTarget }: FormEventLike): boolean => target === currentTarget;
  return {
    ref: (element) => void (view.element = element),
    noValidate: true,
    onSubmit(event) {
      if (!isOwn(event)) return;
      const native = event.nativeEvent as SubmitEvent | undefined;
      const handleReplay = native && replays.get(native);
      if (handleReplay) return handleReplay(native);
      event.preventDefault();
      void submitForm(view, setOnShown, (native?.submitter ?? undefined) as HTMLButtonElement | undefined);
    },
    onReset(event) {
      if (!isOwn(event) || (event.nativeEvent as Event | undefined)?.defaultPrevented) return;
      event.preventDefault();
      if (!view.lock) resetForm();
    },
    ...(action && { action: action as NonNullable<FormProps["action"]> }),
    // Without it, Enter before hydration would put a password in the address. For a function, React sets the method.
    ...(typeof action !== "function" && { method: "post" }),
  };
}
