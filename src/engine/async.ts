import { misuse } from "../violation/misuse.js";
import type { ConstraintDefinition } from "./constraint.js";
import type { Definition } from "./definition.js";
import { conclude } from "./judge.js";
import type { Finding } from "./problem.js";
import { Run } from "./run.js";
import { isThenable } from "./values.js";
import { viewOf } from "./view.js";

// A validation is one sync pass that queues jobs, whose findings are then spliced in where they were queued.
// Only if an output had to wait for a job (a transform over an async check) is the pass repeated, with the answers.

interface Job {
  readonly owner: object;
  /** The run that the job reports to, standing at the job's path. */
  readonly fork: Run;
  /** How many findings came before it. */
  readonly position: number;
  readonly work: (fork: Run) => Promise<unknown>;
}

interface Waiting {
  readonly jobs: Job[];
  /** By owner and path. A path has several where keys of a map have the same text. */
  readonly answers: Map<object, Map<string, Run[]>>;
  /** How many answers of each list this pass has used. */
  readonly used: Map<Run[], number>;
  readonly controller: AbortController;
}

type WaitingRun = Run & { waiting?: Waiting };

export const syncMisuse = (): Error =>
  misuse(
    "async-check",
    process.env.NODE_ENV !== "production" &&
      "This schema holds an async check, which cannot run here. Use validateAsync().",
    Error,
  );

/** Runs an async test to its end, in a form as in a validation. */
export async function applyAsync(constraint: ConstraintDefinition, read: () => unknown, run: Run): Promise<void> {
  try {
    const value = read();
    conclude(constraint, await constraint.test(value, run, run.context), value, run);
  } catch (error) {
    if (!run.isEnded) throw error;
  }
}

function answerFor(run: WaitingRun, owner: object): Run | undefined {
  const list = run.waiting?.answers.get(owner)?.get(run.path);
  if (!list) return undefined;
  const { used } = run.waiting!;
  const index = used.get(list) ?? 0;
  used.set(list, index + 1);
  return list[index];
}

function remember({ answers }: Waiting, { owner, fork }: Job): void {
  const byPath = answers.get(owner) ?? new Map<string, Run[]>();
  const list = byPath.get(fork.path) ?? [];
  list.push(fork);
  answers.set(owner, byPath.set(fork.path, list));
}

function queue(run: WaitingRun, owner: object, work: Job["work"]): void {
  if (!run.mayWait) throw syncMisuse();
  const { jobs, controller } = (run.waiting ??= {
    jobs: [] as Job[],
    answers: new Map(),
    used: new Map(),
    controller: new AbortController(),
  });
  const fork = new Run({ ...run.options, now: () => run.now, signal: controller.signal });
  fork.keys = run.keys.slice(0, (fork.depth = run.depth));
  fork.schema = run.schema;
  jobs.push({ owner, fork, position: run.found.length, work });
  run.pending++;
  run.settle = settle;
}

/** Makes a constraint an async one. */
export function deferring<C extends ConstraintDefinition>(constraint: C): C {
  constraint.defer = (value, run) => {
    const answer = answerFor(run, constraint);
    if (answer) for (const { at, problem } of answer.found) run.record({ at, problem });
    else queue(run, constraint, (fork) => applyAsync(constraint, () => viewOf(value, fork), fork));
  };
  return constraint;
}

/**
 * For a kind that learns only by calling `start` whether it must wait. Gives what that returns or resolves to, or a
 * hole for now, in which case `parse` is called again once the answer is there.
 */
export function suspend(run: Run, owner: object, start: () => unknown): unknown {
  if (run.suspend) return run.suspend(start);
  const answer = answerFor(run, owner);
  if (answer) return answer.output;
  const result = start();
  if (!isThenable(result)) return result;
  // Nobody waits for it if the validation throws or halts first.
  result.then(undefined, () => {});
  queue(run, owner, async (fork) => (fork.output = await result));
  run.deferred++;
  return run.hole();
}

/** Starts all jobs. Under fail-fast it gives only those up to the first, in order, that fails. */
async function finishJobs(jobs: Job[], failFast: boolean): Promise<Job[]> {
  const promises = jobs.map(({ work, fork }) => work(fork));
  if (!failFast) return Promise.all(promises).then(() => jobs);
  for (const promise of promises) promise.catch(() => {});
  for (const [index, { fork }] of jobs.entries()) {
    await promises[index];
    if (fork.errors) return jobs.slice(0, index + 1);
  }
  return jobs;
}

function spliceAnswers(run: Run, jobs: readonly Job[]): Run {
  const found: Finding[] = run.found;
  run.found = [];
  run.errors = 0;
  let next = 0;
  for (const { position, fork } of jobs) {
    while (next < position) run.record(found[next++]!);
    for (const finding of fork.found) run.record(finding);
  }
  while (next < found.length) run.record(found[next++]!);
  return run;
}

async function passes(first: WaitingRun, schema: Definition, input: unknown): Promise<Run> {
  const waiting = first.waiting!;
  // An option of a union starts below the root.
  const { keys, depth } = first;
  let run = first;
  while (waiting.jobs.length && !run.isHalted) {
    const jobs = await finishJobs(waiting.jobs.splice(0), run.failFast);
    if (!run.deferred) return spliceAnswers(run, jobs);
    for (const job of jobs) remember(waiting, job);
    waiting.used.clear();
    run = Object.assign(new Run({ ...first.options, now: () => first.now }, true), { waiting, keys, depth }).judge(
      schema,
      input,
    );
  }
  return run;
}

async function settle(run: WaitingRun, schema: Definition, input: unknown): Promise<Run> {
  const { controller } = run.waiting!;
  const { signal } = run.options;
  signal?.throwIfAborted();
  let abort!: () => void;
  const aborted = new Promise<never>((_, reject) => (abort = () => reject(signal!.reason as Error)));
  signal?.addEventListener("abort", abort);
  try {
    const settled = await Promise.race([aborted, passes(run, schema, input)]);
    if (settled.isHalted) controller.abort();
    return settled;
  } catch (error) {
    controller.abort(error);
    throw error;
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}
