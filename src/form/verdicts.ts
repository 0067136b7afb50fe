import { applyAsync } from "../engine/async.js";
import { applyConstraints, isMissing, missingProblem } from "../engine/judge.js";
import { HOLE } from "../engine/run.js";
import { deepEqual } from "../engine/deep-equal.js";
import { isPlain } from "../engine/values.js";
import { childrenOf, closest, expire, isContainer, touch, type Field } from "./field.js";
import { dropServerMarks } from "./marks.js";
import type { TrackedRun } from "./reading.js";
import { mayPostpone } from "./store.js";
import { Task, type Work } from "./task.js";
import { inputOf, isAbsent, membersOf } from "./values.js";

// This is the engine's order of work (presence, type and children, constraints, async checks, transforms), cut into
// tasks whose results are kept. What each part does is the engine's own code.

const isInstance = (value: unknown): boolean =>
  !!value && typeof value === "object" && !isPlain(value) && !Array.isArray(value);

function setOutput(field: Field, output: unknown): void {
  if (field.outputReaders && !deepEqual(output, field.output)) {
    // A transform written inline makes a new instance of its class on every render, which is no news to an async rule.
    expire(field.outputReaders, field.store.isRepeat && isInstance(output) && isInstance(field.output));
  }
  field.output = output;
}

/** Stops judging a field and all below it. What was typed stays. */
export function retire(field: Field, keepsServerMarks?: boolean): void {
  if (!keepsServerMarks) dropServerMarks(field);
  if (!field.isActive && !isContainer(field)) return;
  for (const task of field.tasks.splice(0)) task.drop();
  for (const child of childrenOf(field)) retire(child, keepsServerMarks);
  field.isActive = false;
  field.opened &&= undefined;
  field.due?.clear();
  setOutput(field, undefined);
  touch(field);
}

/** Presence, type and sync constraints of a field that is judged in one piece. */
function judgeWhole(run: TrackedRun): unknown {
  const { field } = run.task;
  const { schema } = field;
  const input = inputOf(field);
  if (isMissing(schema, input)) return schema.fallback ? schema.fallback(input) : run.hole(missingProblem(schema));
  const value = schema.parse(input, run);
  run.schema = schema;
  return run.holes ? HOLE : applyConstraints(schema.constraints, value, run);
}

function judgeKeys(run: TrackedRun): Field {
  const { field } = run.task;
  run.trackShape(field);
  field.schema.collection!.judgeKeys!(
    membersOf(field).map((row) => [row.name, run.copy(row.keyField!)]),
    run,
  );
  return field;
}

function refreshMembers(field: Field, isJudged: boolean): void {
  const due = (field.due ??= new Set());
  if (field.opened !== field.body) {
    field.opened = field.body;
    membersOf(field);
    due.clear();
    for (const child of childrenOf(field)) due.add(child);
  }
  for (const child of due) {
    due.delete(child);
    if (child.applies) refresh(child, isJudged);
    else retire(child);
  }
}

/** Judges again what has changed in and below a field. Below a schema that judges itself whole, nothing is judged. */
export function refresh(field: Field, isJudged = true): void {
  const { schema, tasks: previous } = field;
  if (!field.isActive) touch(field);
  field.isActive = true;
  const isOpen = isContainer(field) && !isAbsent(field);
  if (isOpen) refreshMembers(field, isJudged && !schema.isWhole);
  else if (field.opened) {
    field.opened = undefined;
    for (const child of childrenOf(field)) retire(child, true);
  }
  const tasks: Task[] = [];
  const output = isJudged ? judgeOwn(field, isOpen && !schema.isWhole, previous, tasks) : undefined;
  for (const task of outdated(previous, tasks)) task.drop();
  field.tasks = tasks;
  setOutput(field, output);
}

const outdated = (previous: Task[], tasks: Task[]): Task[] =>
  previous.filter((task, index) => task !== tasks[index] && !tasks.includes(task));

/** Runs the field's stale tasks, lists all that apply in `tasks`, and returns its output. */
function judgeOwn(field: Field, hasMembers: boolean, previous: Task[], tasks: Task[]): unknown {
  const { schema, store } = field;
  const body = field.body!;
  const step = (slot: string, work: Work, input?: unknown, constraint?: Task["constraint"]): Task => {
    const likely = previous[tasks.length];
    const task =
      (likely?.slot === slot ? likely : previous.find((own) => own.slot === slot)) ?? new Task(field, slot, work);
    if (!deepEqual(input, task.input)) task.expire();
    if (constraint) Object.assign(task, { constraint, isAsync: true });
    task.work = work;
    task.input = input;
    tasks.push(task);
    if (task.isStale && !mayPostpone(task)) task.refresh();
    return task;
  };

  let value: unknown = field;
  if (!hasMembers) value = step("value", judgeWhole).result;
  else if (schema.key) value = step("keys", judgeKeys).result;
  else if (body.branches) value = HOLE;
  if (value === HOLE) return HOLE;

  // A container is passed as its field, for the run to look into.
  const subject = value;
  const read = (run: TrackedRun): unknown => (subject === field ? run.view(field) : subject);
  const isFallback = !hasMembers && (isContainer(field) ? isAbsent(field) : isMissing(schema, field.input));
  let ownErrors = hasMembers ? 0 : tasks[0]!.errors;
  if (hasMembers) {
    for (const [index, constraint] of body.constraints.entries()) {
      if (!store.probe.includes(constraint)) continue;
      ownErrors += step(`sync ${index}`, (run) => applyConstraints([constraint], read(run), run)).errors;
    }
  }
  if (body.asyncConstraints && !ownErrors && !isFallback && value != null) {
    for (const [index, constraint] of body.asyncConstraints.entries()) {
      if (!store.probe.includes(constraint)) continue;
      const work: Work = (run) => applyAsync(constraint, () => read(run), run);
      step(`async ${index}`, work, [subject, constraint.info, constraint.options.severity], constraint).reword();
    }
  }

  const convert = isFallback ? schema.convertFallback : schema.convert;
  if (!convert) return value;
  const gone = outdated(previous, tasks);
  const errors = gone.reduce((sum, task) => sum - task.errors, field.errors);
  const pending = gone.reduce((sum, task) => sum - +task.isPending, field.pending);
  if (errors || pending) return HOLE;
  const work: Work = (run) => convert(subject === field ? run.copyMembers(field) : subject, run);
  return step("convert", work, subject).result;
}

/** Whether the field is part of the form's value: no `when`, branch or list above it has left it out. */
export const isInForm = (field: Field): boolean => !closest(field, ({ applies }) => !applies);
