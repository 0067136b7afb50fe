import { UNREADABLE } from "../../engine/codec.js";
import { place } from "../../engine/problem.js";
import { explained } from "../../input/explain.js";
import { canonicalPath } from "../../violation/path.js";
import type { Violation } from "../../violation/violation.js";
import type { Field, Tree } from "../tree/field.js";
import { invalidate } from "../tree/journal.js";
import { formatOf } from "../tree/leaf.js";
import { childrenOf, pathOf, segmentsOf, walk } from "../tree/walk.js";
import { checkOf, type Mark } from "./state.js";

export const hasMarks = ({ check }: Field): boolean => !!check?.marks?.size;

export function addMark(mark: Mark): void {
  const { field } = mark;
  const { checks } = field.tree;
  (checkOf(field).marks ??= new Set()).add(mark);
  if (!checks.marked?.has(field)) checks.marked = undefined;
  invalidate(field);
}

export function removeMark(mark: Mark): void {
  mark.field.check!.marks!.delete(mark);
  invalidate(mark.field);
}

export function dropServerMarks({ check }: Field): void {
  if (check?.marks) for (const mark of check.marks) if (!mark.task) removeMark(mark);
}

/** The fields that have marks, and some that had, in schema order. */
export function markedFields({ checks, root }: Tree): Field[] {
  if (!checks.marked) {
    const marked = (checks.marked = new Set<Field>());
    walk(root, (field) => {
      if (hasMarks(field)) marked.add(field);
    });
  }
  return [...checks.marked];
}

/** Orders fields that have marks. */
export const inSchemaOrder = (tree: Tree, fields: ReadonlySet<Field>): Field[] =>
  fields.size < 2 ? [...fields] : markedFields(tree).filter((field) => fields.has(field));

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
