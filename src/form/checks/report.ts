import { withoutSecrets } from "../../engine/secrets.js";
import type { Segment } from "../../violation/path.js";
import type { Field } from "../tree/field.js";
import { invalidate } from "../tree/journal.js";
import { descend } from "../tree/locate.js";
import { controlSecrets } from "../tree/secrets.js";
import { addMark, isError, removeMark } from "./marks.js";
import type { TrackedRun } from "./reading.js";
import { checkOf, expire, type Task } from "./state.js";

function count({ field }: Task, what: "errors" | "pending", change: number): void {
  if (!change) return;
  for (let own: Field | undefined = field; own; own = own.parent) checkOf(own)[what] += change;
  invalidate(field);
}

export function setPending(task: Task, isPending: boolean): void {
  if (isPending === task.isPending) return;
  task.isPending = isPending;
  task.field.tree.checks.pending[isPending ? "add" : "delete"](task);
  count(task, "pending", isPending ? 1 : -1);
}

function changeDemands(fields: Field[] | undefined, change: number): void {
  for (const field of fields ?? []) {
    checkOf(field).demands = (field.check!.demands ?? 0) + change;
    invalidate(field);
  }
}

/** Puts a run's findings in the place of a task's last ones. All of a form's own violations arise here. */
export function report(task: Task, run: TrackedRun | undefined): void {
  const { field, marks: previous } = task;
  const { checks } = field.tree;
  const find = (at: Segment[]): [Field, Segment[]] => descend(field, at, (list) => run!.trackShape(list));
  if (task.demanded ?? run?.demanded) {
    changeDemands(task.demanded, -1);
    changeDemands((task.demanded = run?.demanded?.map((at) => find(at)[0])), 1);
  }
  if (!previous.length && !run?.found.length) return;
  checks.failed.delete(task);
  // The engine keeps out the secrets that the schema knows of.
  const secrets = controlSecrets(field.tree);
  task.marks = (run?.found ?? []).map(({ at, problem }) => {
    const [target, below] = find(at);
    return { field: target, below, problem: withoutSecrets(problem, secrets), task };
  });
  previous.forEach(removeMark);
  task.marks.forEach(addMark);
  checks.reports.push([task, previous]);
  const errors = task.marks.filter(isError).length;
  // To a computed field an invalid value is none. One whose function failed has none anyway.
  if (!errors !== !task.errors && !task.sources)
    expire([...(field.check!.outputReaders ?? [])].filter(({ sources }) => sources));
  count(task, "errors", errors - task.errors);
  task.errors = errors;
}
