import type { AnySchema } from "../engine/types.js";
import { checkedMarks, marksOf, violationOf } from "../form/checks/marks.js";
import { textWrite, valueWrite, writeByCode } from "../form/commands.js";
import { changesOf } from "../form/features/changes.js";
import { getDraft as draftOf, restoreDraft as restoreInto } from "../form/features/draft.js";
import { markSaved as markStoreSaved } from "../form/features/saved.js";
import { clearViolations as clearBelow, placeViolations } from "../form/features/server.js";
import { flagsOf, formErrorsOf } from "../form/form-state.js";
import { resetField as resetAt } from "../form/lifecycle.js";
import { catchUp, listen, type Store } from "../form/store.js";
import { validateFields } from "../form/submit.js";
import type { Field } from "../form/tree/field.js";
import { valueOf } from "../form/tree/values.js";
import { walk } from "../form/tree/walk.js";
import type { FormState, RestoreResult } from "../form/types.js";
import type { Draft } from "../input/draft-format.js";
import type { Path } from "../violation/typed-path.js";
import type { Violation, ViolationInput } from "../violation/violation.js";
import { viewOf } from "./dom/form-view.js";
import { hooksFor, hooksOn } from "./dom/mounted-hook.js";
import { resetView, submitView } from "./form-props.js";
import { fieldAt, rootOf } from "./refs.js";
import type { FieldAt, PartialInput, PartialValue, QuietOption, EitherForm, Values, WithGaps } from "./types.js";

const storeOf = (form: unknown): Store => rootOf(form).tree.store;

const at = (form: unknown, path: string | undefined): Field => fieldAt(rootOf(form), path, false);

/** What a field holds now, or the whole form. For handlers and effects; to render, use the hooks. */
export function getValue<S extends AnySchema, P extends string = "">(
  form: EitherForm<S>,
  path?: Path<Values<S>, P>,
): PartialValue<FieldAt<Values<S>, P>> {
  const store = storeOf(form);
  // A loop that reads and writes must not run the rules that were put off, but a total has to be right.
  if ([...store.tree.checks.postponed].some(({ schema }) => schema.computation)) catchUp(store);
  return valueOf(at(form, path)) as never;
}

/** The state of the form as a whole. */
export function getState<S extends AnySchema>(form: EitherForm<S>): FormState {
  const store = storeOf(form);
  catchUp(store);
  return { ...flagsOf(store), formErrors: formErrorsOf(store) };
}

/** All that is known to be wrong, shown or not: the form's own violations and warnings, then the server's. */
export function getViolations<S extends AnySchema>(form: EitherForm<S>): Violation[] {
  const store = storeOf(form);
  catchUp(store);
  const marks = checkedMarks(store.root);
  walk(store.root, (field) => marksOf(field).forEach((mark) => mark.task ?? marks.push(mark)));
  return marks.map(violationOf);
}

/** Calls the listener after each change, until the function that it returns is called. */
export function subscribe<S extends AnySchema>(form: EitherForm<S>, listener: () => void): () => void {
  return listen(storeOf(form).subscribers, listener);
}

/** Writes to a field, mounted or not. `undefined` or `null` clears it. */
export function setValue<S extends AnySchema, P extends string>(
  form: EitherForm<S>,
  path: Path<Values<S>, P>,
  value: PartialInput<FieldAt<Values<S>, P>>,
): void {
  writeByCode(storeOf(form), valueWrite(at(form, path), value));
}

/** Writes text, which is read as if it had been typed. */
export function setText<S extends AnySchema, P extends string>(
  form: EitherForm<S>,
  path: Path<Values<S>, P>,
  text: string,
): void {
  writeByCode(storeOf(form), textWrite(at(form, path), text));
}

/** Only the dirty fields, for a PATCH: cleared ones as `null`, lists whole. */
export function getChanges<S extends AnySchema>(form: EitherForm<S>): WithGaps<Values<S>, null | undefined> {
  const root = rootOf(form);
  return (changesOf(root) ?? (root.schema.shape && {})) as never;
}

/** What was typed, as plain JSON, without secrets and files. */
export function getDraft<S extends AnySchema>(form: EitherForm<S>): Draft {
  return draftOf(storeOf(form));
}

/** Restores what still fits of a draft, or of its JSON text. */
export function restoreDraft<S extends AnySchema>(form: EitherForm<S>, draft: unknown): RestoreResult {
  return restoreInto(storeOf(form), draft);
}

/** Goes back to the defaults, or makes these the defaults. `keepEdits` keeps what was written since the last submit. */
export function reset<S extends AnySchema>(
  form: EitherForm<S>,
  values?: PartialInput<Values<S>>,
  options?: { keepEdits?: boolean },
): void {
  resetView(viewOf(rootOf(form)), values, options?.keepEdits);
}

/** Puts one field back to its default, and hides its errors. */
export function resetField<S extends AnySchema, P extends string>(form: EitherForm<S>, path: Path<Values<S>, P>): void {
  const field = at(form, path);
  // What a control holds unannounced must reach the store, or no render would clear it.
  const hooks = new Set(hooksFor(field));
  walk(field, (own) => hooksOn(own).forEach((hook) => hooks.add(hook)));
  for (const hook of hooks) hook.adopt?.();
  resetAt(field);
}

/** Makes these values the defaults, or what the last submit sent, and changes nothing on screen. */
export function markSaved<S extends AnySchema>(form: EitherForm<S>, values?: PartialInput<Values<S>>): void {
  markStoreSaved(storeOf(form), values);
}

/** Checks these fields, or all, shows their errors and resolves to whether they passed. */
export function validate<S extends AnySchema, P extends string = never>(
  form: EitherForm<S>,
  ...pathsAndOptions: Path<Values<S>, P>[] | [...Path<Values<S>, P>[], QuietOption]
): Promise<boolean> {
  const paths: unknown[] = pathsAndOptions;
  const options = typeof paths[paths.length - 1] === "object" ? (paths.pop() as QuietOption) : undefined;
  const scope = paths.length ? paths.map((path) => at(form, path as string)) : [rootOf(form)];
  return validateFields(storeOf(form), scope, true, options?.quiet);
}

/** Submits as the button does, and resolves after `onSubmit` to whether all went well. */
export function submit<S extends AnySchema>(form: EitherForm<S>, options?: QuietOption): Promise<boolean> {
  return submitView(viewOf(rootOf(form)), undefined, options?.quiet);
}

/** Puts a server's violations on their fields, in the place of any earlier ones. */
export function setViolations<S extends AnySchema>(form: EitherForm<S>, violations: readonly ViolationInput[]): void {
  placeViolations(storeOf(form), violations);
}

/** Like `setViolations`, and keeps the earlier ones. */
export function addViolations<S extends AnySchema>(form: EitherForm<S>, violations: readonly ViolationInput[]): void {
  placeViolations(storeOf(form), violations, { isAdded: true });
}

/** Drops the violations that were set or added at and below a path, or all of them. */
export function clearViolations<S extends AnySchema, P extends string = "">(
  form: EitherForm<S>,
  path?: Path<Values<S>, P>,
): void {
  clearBelow(at(form, path));
}

/** Moves the focus to a field, through `onReveal` if it is not mounted. */
export function focus<S extends AnySchema, P extends string>(form: EitherForm<S>, path: Path<Values<S>, P>): void {
  viewOf(rootOf(form)).focus([at(form, path)], false);
}
