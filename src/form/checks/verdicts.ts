import { applyAsync } from "../../engine/async.js";
import { deepEqual } from "../../engine/deep-equal.js";
import { applyConstraints, isMissing, missingProblem } from "../../engine/judge.js";
import { HOLE } from "../../engine/run.js";
import { isPlain } from "../../engine/values.js";
import { isContainer, type Field } from "../tree/field.js";
import { invalidate } from "../tree/journal.js";
import { isClosed } from "../tree/presence.js";
import { schemaDefault } from "../tree/schema-default.js";
import { compose, inputOf, membersOf } from "../tree/structure.js";
import { childrenOf, hasChildren } from "../tree/walk.js";
import { compute, setComputed } from "./computed.js";
import { dropServerMarks } from "./marks.js";
import type { TrackedRun } from "./reading.js";
import { checkOf, expire, NO_TASKS, PASSED, Task } from "./state.js";
import { askedBy, drop, rerun, reword } from "./task.js";

// This is the engine's order of work (presence, type and children, constraints, async checks, transforms), cut into
// tasks whose results are kept. What each part does is the engine's own code.

type Work = (run: TrackedRun) => unknown;

const isInstance = (value: unknown): boolean =>
  !!value && typeof value === "object" && !isPlain(value) && !Array.isArray(value);

function setOutput(field: Field, output: unknown): void {
  const check = field.check!;
  if (check.outputReaders && !deepEqual(output, check.output)) {
    // An inline transform makes a new instance of its class on every render, which must not restart an async rule.
    expire(check.outputReaders, field.tree.checks.isRepeat && isInstance(output) && isInstance(check.output));
  }
  check.output = output;
}

/** What a field that has passed gives to `onSubmit`. */
export const outputOf = (field: Field): unknown =>
  field.check!.output === field ? compose(field, outputOf) : field.check!.output;

/** Stops judging a field and all below it. What was typed stays. */
export function retire(field: Field, keepsServerMarks?: boolean): void {
  const { check } = field;
  if (!keepsServerMarks) dropServerMarks(field);
  if (hasChildren(field)) for (const child of childrenOf(field)) retire(child, keepsServerMarks);
  if (!check?.isActive) return;
  check.tasks.forEach(drop);
  check.tasks = NO_TASKS;
  check.isActive = false;
  check.opened &&= undefined;
  check.due?.clear();
  setOutput(field, undefined);
  setComputed(field, undefined);
  invalidate(field);
}

/** The input of a field, with the default that its control shows where the schema would make another. */
export function sentInput(field: Field): unknown {
  if (isContainer(field) && !isClosed(field)) return compose(field, sentInput);
  const input = inputOf(field);
  const { defaultValue, convert } = field.schema;
  return input == null && typeof defaultValue === "function" && !convert
    ? (schemaDefault(field, input) ?? input)
    : input;
}

const prepared = ({ schema: { preprocess } }: Field, input: unknown): unknown =>
  preprocess ? preprocess(input) : input;

/** Presence, type and sync constraints of a field that is judged in one piece. */
function judgeWhole(run: TrackedRun): unknown {
  const { field } = run.task;
  const { schema } = field;
  const input = isContainer(field) && !isClosed(field) ? sentInput(field) : prepared(field, inputOf(field));
  if (isMissing(schema, input)) {
    return schema.fallback ? (schemaDefault(field, input) ?? schema.fallback(input)) : run.hole(missingProblem(schema));
  }
  const value = schema.parse(input, run);
  run.schema = schema;
  return run.holes ? HOLE : applyConstraints(schema.constraints, value, run);
}

function judgeKeys(run: TrackedRun): Field {
  const { field } = run.task;
  run.trackShape(field);
  field.schema.collection!.judgeKeys!(
    membersOf(field).map((row) => [row.name, run.copy(row.keyField!) ?? row.name]),
    run,
  );
  return field;
}

function refreshMembers(field: Field, isJudged: boolean): void {
  const check = field.check!;
  const due = (check.due ??= new Set());
  if (check.opened !== field.activeSchema) {
    check.opened = field.activeSchema;
    membersOf(field);
    due.clear();
    for (const child of childrenOf(field)) due.add(child);
  }
  for (const child of due) {
    // A computed field reads its siblings, so those come first.
    if (child.schema.computation) for (const other of due) if (!other.schema.computation) refreshIfDue(other, isJudged);
    refreshIfDue(child, isJudged);
  }
}

function refreshIfDue(child: Field, isJudged = true): void {
  if (!child.parent!.check!.due!.delete(child)) return;
  if (child.applies) refresh(child, isJudged);
  else retire(child);
}

/** Runs a computed field's function if it is stale, and gives the field its value. */
function recompute(field: Field, [first]: readonly Task[]): Task {
  const task = first?.sources ? first : new Task(field, "compute", (run: TrackedRun) => compute(run, refreshIfDue));
  if (task.isStale && !mayPostpone(task)) rerun(task);
  setComputed(field, task.result === HOLE ? undefined : task.result);
  return task;
}

/** Judges again what has changed in and below a field. Below a schema that judges itself whole, nothing is judged. */
export function refresh(field: Field, isJudged = true): void {
  const { schema } = field;
  const check = checkOf(field);
  const { tasks: previous } = check;
  if (previous === PASSED && isJudged) return;
  if (!check.isActive) invalidate(field);
  check.isActive = true;
  const tasks = isJudged && schema.computation ? [recompute(field, previous)] : [];
  const isAbsent = tasks[0]?.result === HOLE;
  const isOpen = isContainer(field) && !isClosed(field) && !isAbsent;
  if (isOpen) refreshMembers(field, isJudged && !schema.isWhole);
  else if (check.opened) {
    check.opened = undefined;
    for (const child of childrenOf(field)) retire(child, true);
  }
  const output = isAbsent ? HOLE : isJudged || schema.key ? judgeOwn(field, isJudged, previous, tasks) : undefined;
  if (previous.length) outdated(previous, tasks).forEach(drop);
  check.tasks = !field.writtenAt && hasSimplyPassed(field, tasks) ? PASSED : tasks;
  setOutput(field, output);
}

/** Whether a leaf's only task found nothing, and depends on nothing but the leaf's input and schema. */
function hasSimplyPassed({ schema, children, rows }: Field, { length, 0: task }: Task[]): boolean {
  if (
    length !== 1 ||
    (schema.computation ?? children ?? rows ?? schema.shape ?? schema.item ?? schema.asyncConstraints)
  )
    return false;
  const { marks, isAsync, reads, outside, readsPath, demanded } = task!;
  return !marks.length && !(isAsync ?? reads ?? outside ?? readsPath ?? demanded);
}

const outdated = (previous: readonly Task[], tasks: Task[]): Task[] =>
  previous.filter((task, index) => task !== tasks[index] && !tasks.includes(task));

const HEAVY_READS = 100;

/**
 * A loop that pastes a thousand rows would run a rule over all rows a thousand times. After the first few, such a
 * rule waits for the end of the tick, or for the first question about the form's state.
 */
function mayPostpone({ field, reads, isAsync }: Task): boolean {
  const { checks, source } = field.tree;
  // Each control that mounts may change what another library is given, and that judges the whole form.
  const isHeavy =
    (reads?.length ?? 0) >= HEAVY_READS || (source === "control" && !field.parent && field.schema.isWhole);
  if (!checks.mayDefer || isAsync || !isHeavy || checks.heavyRuns.admits()) return false;
  checks.postponed.add(field);
  return true;
}

/** A function that is written inline is a new one on every render, but has the same source text. */
function asksOtherCode(task: Task): boolean {
  const { asked } = task;
  return !!asked && asked !== askedBy(task) && `${asked as string}` !== `${askedBy(task) as string}`;
}

/** Runs the field's stale tasks, lists all that apply in `tasks`, and returns its output. */
function judgeOwn(field: Field, isJudged: boolean, previous: readonly Task[], tasks: Task[]): unknown {
  const { schema } = field;
  const { probe } = field.tree.checks;
  const active = field.activeSchema!;
  const { opened } = field.check!;
  const hasMembers = opened && !schema.isWhole;
  const step = (slot: string, work: Work, input?: unknown, constraint?: Task["constraint"]): Task => {
    const likely = previous[tasks.length];
    const task =
      (likely?.slot === slot ? likely : previous.find((own) => own.slot === slot)) ?? new Task(field, slot, work);
    if (constraint) Object.assign(task, { constraint, isAsync: true });
    if (!deepEqual(input, task.input) || asksOtherCode(task)) task.isStale = true;
    task.work = work;
    task.input = input;
    tasks.push(task);
    if (task.isStale && !mayPostpone(task)) rerun(task);
    return task;
  };

  let value: unknown = field;
  if (isJudged && !hasMembers) value = step("value", judgeWhole).result;
  // A schema that judges itself whole is given only one of two equal keys, so the form looks for them there too.
  if (opened && schema.key && step("keys", judgeKeys).result === HOLE) value = HOLE;
  if (!isJudged) return undefined;
  if (value === HOLE || (hasMembers && active.branches)) return HOLE;

  // A container is passed as its field, for the run to look into.
  const subject = value;
  const read = (run: TrackedRun): unknown => (subject === field ? run.view(field) : subject);
  const isFallback =
    !hasMembers && (!isContainer(field) || isClosed(field)) && isMissing(schema, prepared(field, inputOf(field)));
  let ownErrors = hasMembers ? 0 : tasks.find(({ slot }) => slot === "value")!.errors;
  if (hasMembers) {
    for (const [index, constraint] of active.constraints.entries()) {
      if (!probe.includes(constraint)) continue;
      ownErrors += step(`sync ${index}`, (run) => applyConstraints([constraint], read(run), run)).errors;
    }
  }
  if (active.asyncConstraints && !ownErrors && !isFallback && value != null) {
    for (const [index, constraint] of active.asyncConstraints.entries()) {
      if (!probe.includes(constraint)) continue;
      const work: Work = (run) => applyAsync(constraint, () => read(run), run);
      reword(step(`async ${index}`, work, [subject, constraint.info, constraint.options.severity], constraint));
    }
  }

  const convert = isFallback ? schema.convertFallback : schema.convert;
  if (!convert) return value;
  const gone = outdated(previous, tasks);
  const errors = gone.reduce((sum, task) => sum - task.errors, field.check!.errors);
  const pending = gone.reduce((sum, task) => sum - +task.isPending, field.check!.pending);
  if (errors || pending) return HOLE;
  const work: Work = (run) => convert(subject === field ? run.copyMembers(field) : subject, run);
  return step("convert", work, subject).result;
}
