import { violated } from "../../engine/constraint.js";
import { problemOf } from "../../engine/problem.js";
import { HOLE } from "../../engine/run.js";
import { isThenable } from "../../engine/values.js";
import { CheckFailed } from "../../messages/english.js";
import { invalidate } from "../tree/journal.js";
import { holdsAny, isWithin, type Scope } from "../tree/walk.js";
import { TrackedRun } from "./reading.js";
import { report, setPending } from "./report.js";
import { expire, schedule, type Task } from "./state.js";

declare const process: { env: { NODE_ENV?: string } };

/** The app's function that an async task would ask now. */
export const askedBy = ({ constraint, field }: Task): unknown =>
  constraint ? (constraint.traits.source ?? constraint.test) : field.schema.parse;

/** Whether a task is in a scope or above it. */
export const mayConcern = ({ field }: Task, scope: Scope): boolean =>
  isWithin(field, scope) || holdsAny(field, (own) => scope.has(own));

function forgetReads(task: Task): void {
  if (task.reads) for (const readers of task.reads.splice(0)) readers.delete(task);
  if (!task.outside) return;
  task.field.tree.checks.outsideReaders.delete(task);
  task.outside = undefined;
}

function finish(task: Task, run: TrackedRun): void {
  report(task, run);
  setPending(task, run.pending > 0);
  // A run is large beside a field, and a settled one is no longer needed.
  if (!task.isPending) task.run = undefined;
  if (process.env.NODE_ENV !== "production") task.field.tree.observer?.onEnd(task);
}

function fail(task: Task, run: TrackedRun, error: unknown): void {
  const { tree } = task.field;
  run.found.push({ at: [], problem: problemOf("CheckFailed", CheckFailed) });
  run.pending = 0;
  finish(task, run);
  tree.checks.failed.add(task);
  tree.thrown.push(error);
}

function wait(task: Task, run: TrackedRun, promise: PromiseLike<unknown>, then: (answer: unknown) => void): void {
  const { checks } = task.field.tree;
  task.isAsync = true;
  task.asked = askedBy(task);
  checks.asyncTasks.add(task);
  checks.startCount++;
  const ifCurrent = (settle: (outcome: unknown) => void) => (outcome: unknown) => {
    if (task.run !== run) return;
    checks.host.onSettled(() => {
      settle(outcome);
      schedule(task.field);
    });
  };
  promise.then(
    ifCurrent(then),
    ifCurrent((error) => fail(task, run, error)),
  );
}

/** The run of a task whose kind may learn only while it runs that it must wait. */
class TaskRun extends TrackedRun {
  override suspend(start: () => unknown): unknown {
    const { task } = this;
    if (task.answer) return task.answer[0];
    const result = start();
    if (!isThenable(result)) return result;
    this.pending++;
    wait(task, this, result, (answer) => {
      task.answer = [answer];
      perform(task);
    });
    return this.hole();
  }
}

function perform(task: Task): void {
  if (process.env.NODE_ENV !== "production") task.field.tree.observer?.onStart(task);
  forgetReads(task);
  const run = (task.run = new TaskRun(task));
  task.result = HOLE;
  try {
    const result = task.work(run as never);
    if (task.constraint) return wait(task, run, result as Promise<void>, () => finish(task, run));
    if (!run.isEnded) task.result = result;
  } catch (error) {
    if (!run.isEnded) return fail(task, run, error);
  }
  finish(task, run);
}

/** Stops what is under way. A pending check stays pending, and can be armed again. */
export function pause(task: Task): void {
  const { run } = task;
  task.run = undefined;
  if (!task.isAsync) return;
  clearTimeout(task.timer);
  task.timer = task.answer = task.asked = undefined;
  run?.controller?.abort();
}

/** Starts a waiting check after its debounce, or at once if a submit waits for it. */
export function arm(task: Task): void {
  const { host, awaitedScopes } = task.field.tree.checks;
  const isUrgent = [...awaitedScopes].some((scope) => mayConcern(task, scope));
  if (task.run || host.isComposing || (!isUrgent && (task.timer || !host.isMounted))) return;
  clearTimeout(task.timer);
  const delay = !isUrgent && task.constraint?.traits.debounce;
  if (delay) task.timer = setTimeout(() => host.onSettled(() => perform(task)), delay);
  else if (task.constraint) perform(task);
  else expire([task]);
}

/** Runs a sync task, or starts an async one's wait. */
export function rerun(task: Task): void {
  const { check, tree } = task.field;
  if (process.env.NODE_ENV !== "production") tree.observer?.onDue(task);
  task.isStale = false;
  if (check!.opened ?? task.field.schema.computation) task.cause = tree.checks.edited;
  pause(task);
  if (!task.constraint) return perform(task);
  tree.checks.startCount++;
  report(task, undefined);
  setPending(task, true);
  arm(task);
}

/** Gives an async check's violation the message of the latest schema, without asking again. */
export function reword({ constraint, marks: [mark], field }: Task): void {
  // A rule words its own reports, and a check that threw has another id.
  if (constraint!.name === "Rule" || mark?.problem.constraint.id !== constraint!.info.id) return;
  if (mark.problem.template === (constraint!.options.message || undefined)) return;
  mark.problem = violated(constraint!, !!field.schema.item);
  invalidate(mark.field);
}

export function drop(task: Task): void {
  pause(task);
  forgetReads(task);
  report(task, undefined);
  setPending(task, false);
  if (task.isAsync) task.field.tree.checks.asyncTasks.delete(task);
}
