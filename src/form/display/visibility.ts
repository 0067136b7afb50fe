import { hasMarks } from "../checks/marks.js";
import type { Mark, Task } from "../checks/state.js";
import { arm } from "../checks/task.js";
import type { Field, Tree } from "../tree/field.js";
import { invalidate } from "../tree/journal.js";
import { isFilled } from "../tree/presence.js";
import { walk } from "../tree/walk.js";
import type { ShowErrors } from "../types.js";
import { coveredMarks, hostOf } from "./hosts.js";
import { displayOf, HIDDEN, hostsOf, LEFT, SUBMITTED, type FieldDisplay } from "./state.js";

const modeOf = (field: Field): ShowErrors | undefined =>
  hostsOf(hostOf(field)).find(({ showErrors }) => showErrors)?.showErrors ?? field.tree.display.form.options.showErrors;

function setReveal(field: Field, reveal: FieldDisplay["reveal"]): void {
  const display = displayOf(field);
  if (!display.reveal !== !reveal) {
    walk(field, (own) => {
      if (hasMarks(own)) invalidate(own);
    });
  }
  display.reveal = reveal;
}

/** Shows the errors of all fields there are now. One that is added later starts quiet. */
export function revealAll(from: Field): void {
  walk(from, (field) => {
    if (!field.applies && !hasMarks(field)) return false;
    const display = displayOf(field);
    if (!display.reveal && hasMarks(field)) invalidate(field);
    display.reveal = SUBMITTED;
    return true;
  });
}

export function hide(field: Field): void {
  const { display } = field;
  if (!display) return;
  display.reveal = HIDDEN;
  display.isTouched = display.isEditing = display.wasEdited = false;
  display.blamed &&= undefined;
  invalidate(field);
}

function revealCaused(field: Field): void {
  if (!field.display?.reveal && hasMarks(field) && isFilled(field) && modeOf(field) !== "submit")
    setReveal(field, LEFT);
}

/** Holds back errors that arise during composition, and remembers those that an edit causes on other fields. */
export function noteNewMarks({ field: owner, marks, cause }: Task, previous: readonly Mark[]): void {
  const { composing, held } = owner.tree.display;
  if (!composing && !cause) return;
  const before = new Map<Field, Mark[]>();
  for (const mark of previous) before.set(mark.field, [...(before.get(mark.field) ?? []), mark]);
  for (const mark of marks) {
    const earlier = before.get(mark.field)?.find(({ problem }) => problem.constraint.id === mark.problem.constraint.id);
    if (composing && (!earlier || held.has(earlier))) held.add(mark);
    if (earlier || !cause) continue;
    if (cause.display?.isEditing) (cause.display.blamed ??= new Set()).add(mark.field);
    else revealCaused(mark.field);
  }
}

function endEdit(field: Field): void {
  const { display } = field;
  if (!display?.isEditing) return;
  display.isEditing = false;
  if (!display.reveal && modeOf(field) !== "submit") setReveal(field, LEFT);
  display.blamed?.forEach(revealCaused);
  display.blamed &&= undefined;
}

/** Runs a write as the user's edit. `isComplete` says that nothing more is to come, as with a checkbox. */
export function edit(field: Field, write: () => void, isComplete?: boolean): void {
  const { tree } = field;
  const display = displayOf(field);
  const showsAtOnce = (isComplete || modeOf(field) === "change") && tree.display.composing !== field;
  // Someone who comes back to a correct field is again left in peace until they leave it.
  const isBack = !showsAtOnce && !display.isEditing && display.reveal === LEFT;
  if (isBack && !field.check?.pending && !coveredMarks(field).length) setReveal(field, HIDDEN);
  display.isEditing = display.wasEdited = true;
  tree.checks.edited = field;
  write();
  if (showsAtOnce) endEdit(field);
}

export function startComposition(field: Field): void {
  field.tree.display.composing = field;
}

/** Shows what was held back, and starts the checks that waited. */
export function endComposition({ display, checks }: Tree): void {
  const { composing, held } = display;
  if (!composing) return;
  display.composing = undefined;
  for (const { field } of held) invalidate(field);
  held.clear();
  if (modeOf(composing) === "change") endEdit(composing);
  checks.pending.forEach(arm);
}

/** The user has left a field. */
export function leave(field: Field): void {
  endComposition(field.tree);
  endEdit(field);
  const display = displayOf(field);
  if (!display.isTouched) invalidate(field);
  display.isTouched = true;
}
