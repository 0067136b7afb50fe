import { UNREADABLE } from "../engine/codec.js";
import { dropServerMarks, isError, markedFields, marksOf, removeMark, violationOf } from "../form/checks/marks.js";
import { expireOwn, type Mark } from "../form/checks/state.js";
import { leaveField, valueWrite, writeByUser } from "../form/commands.js";
import { coveredMarks, isShown, shownErrorsOf } from "../form/display/hosts.js";
import { shownOf, wordShown } from "../form/display/snapshots.js";
import { hide, revealAll } from "../form/display/visibility.js";
import { placeViolations } from "../form/features/server.js";
import { catchUp, listen } from "../form/store.js";
import { validateFields } from "../form/submit.js";
import { rebase } from "../form/tree/defaults.js";
import { isDirty } from "../form/tree/dirty.js";
import { isContainer, markSecret, type Field } from "../form/tree/field.js";
import { closedInput } from "../form/tree/presence.js";
import { compose } from "../form/tree/structure.js";
import { valueOf } from "../form/tree/values.js";
import { pathOf, walk } from "../form/tree/walk.js";
import { Controller } from "../react/controller.js";
import { contentOfField, fixedType, writeContent } from "../react/dom/content.js";
import { viewOf } from "../react/dom/form-view.js";
import { fieldAt as fieldAtPath, fieldOf } from "../react/refs.js";
import type { Focusable } from "../react/types.js";
import type { Violation, ViolationInput } from "../violation/violation.js";
import { toPath } from "./paths.js";

// All that this folder needs of the store beyond the public hooks and methods.

export type { Field };
export { leaveField };

export const rootOf = (form: unknown): Field => fieldOf(form, undefined, "useForm");

export const fieldAt = (root: Field, name: string): Field => fieldAtPath(root, toPath(name), false);

/** Calls the listener after any change, one of what is shown included. */
export const subscribe = ({ tree }: Field, listener: () => void): (() => void) =>
  listen(tree.store.listeners, listener);

const containers = /* @__PURE__ */ new WeakMap<object, object>();

/** A field's value with `null` and unreadable text kept. A container keeps its identity until something in it changes. */
export function rawValueOf(field: Field): unknown {
  const value = valueOf(field);
  if (!isContainer(field)) return value ?? (field.input === UNREADABLE ? field.text : field.input);
  if (value === undefined) return closedInput(field);
  if (field.standIn?.[0] != null) return value;
  if (!containers.has(value as object)) containers.set(value as object, compose(field, rawValueOf));
  return containers.get(value as object);
}

/** What a control must be given: text as it was typed, so that `1.` can become `1.5`. */
export const controlValueOf = (field: Field): unknown => field.text ?? rawValueOf(field);

/** The text that an input of this type must hold to show a field. */
export function textFor(field: Field, type: string): string {
  const content = contentOfField(field, fixedType(type));
  return typeof content === "string" ? content : "";
}

export const holdsText = ({ schema }: Field): boolean => schema.kind === "string";

export const isList = ({ schema }: Field): boolean => !!schema.item;

export const defaultsOf = (root: Field): unknown => root.defaultValue;

export const setDefault = (field: Field, value: unknown): void => field.tree.store.transact(() => rebase(field, value));

export interface ShownError {
  readonly violation: Violation;
  readonly message: string;
  /** It is about a list or an object as a whole. */
  readonly isContainer: boolean;
}

function word(mark: Mark): ShownError {
  const shown = shownOf(mark);
  const message = wordShown(mark.field.tree.store.locale.localizer, shown);
  return { violation: shown.violation, message, isContainer: isContainer(mark.field) && !mark.below.length };
}

export function shownErrors({ tree }: Field): ShownError[] {
  catchUp(tree.store);
  return markedFields(tree).flatMap(shownErrorsOf).map(word);
}

/** Notes that the app renders `errors`, so that one which no field displays is no cause for a warning. */
export function noteErrorsRead(root: Field): void {
  viewOf(root).showsFormErrors = true;
}

export function stateOf(field: Field) {
  const mark = coveredMarks(field).find((own) => isError(own) && isShown(own, field));
  const { display, check } = field;
  return {
    error: mark && word(mark),
    isDirty: isDirty(field),
    isTouched: !!display?.isTouched,
    isValidating: !!check?.pending,
  };
}

/** The paths of the fields that are dirty, or touched. */
export function flaggedPaths(root: Field, flag: "isDirty" | "isTouched"): string[] {
  const paths: string[] = [];
  walk(root, (field) => {
    const isFlagged = field.applies && (flag === "isDirty" ? isDirty(field) : !!field.display?.isTouched);
    if (isFlagged && field.parent) paths.push(pathOf(field));
    return isFlagged || flag === "isTouched";
  });
  return paths;
}

/** Checks fields and shows their errors, and leaves the focus where it is. */
export const validateQuietly = ({ tree }: Field, fields: Field[]): Promise<boolean> =>
  validateFields(tree.store, fields, false);

export const checkAgain = (field: Field): void => field.tree.store.transact(() => expireOwn(field));

export const showErrors = (field: Field): void => field.tree.store.transact(() => revealAll(field));

/** Drops the supplied errors on and below a field, and hides the schema's until they are next due. */
export function hideErrors(from: Field): void {
  from.tree.store.transact(() =>
    walk(from, (field) => {
      const isTouched = field.display?.isTouched;
      dropServerMarks(field);
      hide(field);
      if (isTouched) field.display!.isTouched = true;
    }),
  );
}

/** Puts a violation on a field, and leaves the focus where it is. */
export function addQuietly(field: Field, violation: ViolationInput): void {
  placeViolations(field.tree.store, [{ ...violation, path: pathOf(field) }], { isAdded: true, takesFocus: false });
}

export function removeSupplied(field: Field, isMeant: (violation: Violation) => boolean): void {
  field.tree.store.transact(() => {
    for (const mark of marksOf(field)) if (!mark.task && isMeant(violationOf(mark))) removeMark(mark);
  });
}

/** Writes the text of an input of this type, or else a value, as the user's edit. */
export function editValue(field: Field, value: unknown, isText: boolean, type: string): void {
  writeByUser(field, isText ? () => writeContent(field, value as string, fixedType(type)) : valueWrite(field, value));
}

class ElementHost extends Controller<undefined> {
  readonly coversChildren = true;
  override wasErrorRead = true;

  protected take(): undefined {}
}

/** Makes an element the one that takes focus for a field, until the returned function is called. */
export function display(field: Field, element: Focusable & { type: string }, onChange: () => void): () => void {
  if (element.type === "password") field.tree.store.transact(() => markSecret(field));
  const host = new ElementHost(field, "");
  const stop = host.subscribe(onChange);
  host.focusRef(element);
  return stop;
}
