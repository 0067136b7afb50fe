import { suspend } from "./async.js";
import type { Definition } from "./definition.js";
import type { Finding } from "./problem.js";
import { HOLE, Run } from "./run.js";
import { holdsAsync } from "./validate.js";
import { isThenable } from "./values.js";

/** What a schema made of a value, before anything of it is recorded. */
export interface Attempt {
  readonly schema: Definition;
  /** The hole if any part is one, since a form has no view of a value that is judged whole. */
  readonly output: unknown;
  readonly found: readonly Finding[];
  readonly errors: number;
  /** The value is too large or too deep to try another schema on. */
  readonly isOverLimit: boolean;
}

function attemptOf(schema: Definition, output: unknown, { found, errors, holes, isHalted }: Run): Attempt {
  // Too many violations say only that this schema does not fit.
  const isOverLimit = isHalted && found.at(-1)!.problem.constraint.details["limit"] !== "violations";
  return { schema, output: holes ? HOLE : output, found, errors, isOverLimit };
}

/** On the run itself, through which a form sees what a test reads. */
function attemptNow(schema: Definition, input: unknown, run: Run): Attempt {
  const { found, errors, holes, failFast, isHalted } = run;
  run.found = [];
  run.errors = run.holes = 0;
  run.failFast = run.isHalted = false;
  try {
    return attemptOf(schema, schema.judge(input, run), run);
  } finally {
    run.found = found;
    run.errors = errors;
    run.holes = holes;
    run.failFast = failFast;
    run.isHalted = isHalted;
  }
}

const isLast = ({ errors, isOverLimit }: Attempt): boolean => !errors || isOverLimit;

/** Each on a run of its own, since the first has moved on by the time that an answer comes. */
function attemptInTurn(schemas: readonly Definition[], input: unknown, run: Run): Attempt[] | Promise<Attempt[]> {
  const { context, depth, signal } = run;
  const keys = run.keys.slice(0, depth);
  const options = { ...run.options, context, signal, failFast: false, now: () => run.now };
  const attempts: Attempt[] = [];
  const next = (): Attempt[] | Promise<Attempt[]> => {
    const schema = schemas[attempts.length]!;
    const conclude = (fork: Run): Attempt[] | Promise<Attempt[]> => {
      run.visits = Math.max(run.visits, fork.visits);
      const attempt = attemptOf(schema, fork.output, fork);
      return attempts.push(attempt) === schemas.length || isLast(attempt) ? attempts : next();
    };
    const fork = Object.assign(new Run(options, true), { keys: [...keys], depth, visits: run.visits });
    const settled = fork.judge(schema, input).settle?.(fork, schema, input);
    return isThenable(settled) ? settled.then(conclude) : conclude(fork);
  };
  return next();
}

/**
 * Tries schemas on a value in order, until one passes, and records nothing. Gives the hole while it waits for an
 * async check; `owner` is then what the answer is kept under.
 */
export function attemptEach(
  schemas: readonly Definition[],
  input: unknown,
  run: Run,
  owner: object,
): readonly Attempt[] | typeof HOLE {
  if (schemas.some(holdsAsync)) {
    return suspend(run, owner, () => attemptInTurn(schemas, input, run)) as Attempt[] | typeof HOLE;
  }
  const attempts: Attempt[] = [];
  for (const schema of schemas) {
    const attempt = attemptNow(schema, input, run);
    attempts.push(attempt);
    if (isLast(attempt)) break;
  }
  return attempts;
}

/** Records an attempt as the verdict on the value at the run's path, and gives its output. */
export function adopt({ output, found, isOverLimit }: Attempt, run: Run): unknown {
  for (const { at, problem } of isOverLimit ? found.slice(-1) : found) run.record({ at, problem, owner: run.depth });
  run.isHalted ||= isOverLimit;
  return output === HOLE ? run.hole() : output;
}
