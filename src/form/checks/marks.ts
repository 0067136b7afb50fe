import { UNREADABLE } from "../../engine/codec.js";
import { place } from "../../engine/problem.js";
import { explained } from "../../input/explain.js";
import { canonicalPath } from "../../violation/path.js";
import type { Violation } from "../../violation/violation.js";
import type { Field, Tree } from "../tree/field.js";
import { invalidate } from "../tree/journal.js";
import { formatOf } from "../tree/leaf.js";
import { childrenOf, inSchemaOrder, pathOf, segmentsOf } from "../tree/walk.js";
import { checkOf, type Mark } from "./state.js";

export const hasMarks = ({ check }: Field): boolean => !!check?.marks?.size;

export function addMark(mark: Mark): void {
  const { field } = mark;
  (checkOf(field).marks ??= new Set()).add(mark);
  field.tree.checks.marks.add(mark);
  invalidate(field);
}

export function removeMark(mark: Mark): void {
  const { field } = mark;
  field.check!.marks!.delete(mark);
  field.tree.checks.marks.delete(mark);
  invalidate(field);
}

export function dropServerMarks({ check }: Field): void {
  if (check?.marks) for (const mark of check.marks) if (!mark.task) removeMark(mark);
}

/** The fields of these marks, in schema order. */
export const fieldsOf = (marks: Iterable<Mark>): Field[] =>
  inSchemaOrder(new Set([...marks].map(({ field }) => field)));

export const markedFields = ({ checks }: Tree): Field[] => fieldsOf(checks.marks);

export const isError = ({ problem }: Mark): boolean => !problem.severity;

const rank = ({ task }: Mark): number => (task ? -task.field.depth : 1);
const position = ({ task }: Mark): number => task?.field.check!.tasks.indexOf(task) ?? 0;

/** A field's marks as `validate` would order them, its own checks first, and then the server's. */
export const marksOf = ({ check }: Field): Mark[] =>
  check?.marks?.size ? [...check.marks].sort((a, b) => rank(a) - rank(b) || position(a) - position(b)) : [];

/** The form's own marks on and below a field, in the order that `validate` gives. */
export function checkedMarks(field: Field, marks: Mark[] = []): Mark[] {
  if (field.check?.opened) for (const child of childrenOf(field)) checkedMarks(child, marks);
  for (const task of field.check?.tasks ?? []) for (const mark of task.marks) marks.push(mark);
  return marks;
}

export function violationOf({ field, below, problem, task }: Mark): Violation {
  if (below.length) return place(problem, canonicalPath([...segmentsOf(field), ...below]));
  // The cause comes from the text, which changes with no new verdict so long as it stays unreadable.
  const isUnreadable = task && field.input === UNREADABLE;
  const own = isUnreadable ? explained(problem, field.schema, field.text ?? "", formatOf(field)) : problem;
  return place(own, pathOf(field));
}
