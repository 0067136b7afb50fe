import { NotNull } from "../messages/english.js";
import { violated } from "./constraint.js";
import { outlined } from "./outline.js";
import type { ConstraintDefinition, Definition, Judge, Verdict } from "./parts.js";
import { problemOf, type Problem } from "./problem.js";
import { HOLE, type Run } from "./run.js";
import { isBlank } from "./values.js";
import { Incomplete, untilEnded, viewOf } from "./view.js";

export function conclude(constraint: ConstraintDefinition, verdict: Verdict, value: unknown, run: Run): void {
  if (verdict === false) run.add(violated(constraint, typeof value === "object", undefined, run.schema?.kind));
  else if (verdict !== true) {
    // The value stays readable for rules: it has the type that its schema asks for.
    run.mistyped(verdict);
    run.holes--;
  }
}

export function applyConstraint(constraint: ConstraintDefinition, value: unknown, run: Run): void {
  const verdict = value == null ? !constraint.traits.presence : (constraint.test(value, run, run.context) as Verdict);
  if (verdict !== true) conclude(constraint, verdict, value, run);
}

/** Runs sync constraints in order, and returns the value as `trim` and its like leave it. */
export function applyConstraints(constraints: readonly ConstraintDefinition[], value: unknown, run: Run): unknown {
  for (let index = 0; index < constraints.length && !run.isHalted; index++) {
    const constraint = constraints[index]!;
    if (constraint.normalize === undefined) {
      if (run.includes(constraint)) applyConstraint(constraint, value, run);
    } else if (typeof value === "string") value = constraint.normalize(value);
  }
  return value;
}

export function applyToIncomplete(constraints: readonly ConstraintDefinition[], value: Incomplete, run: Run): void {
  for (const constraint of constraints) {
    untilEnded(run, () => applyConstraints([constraint], viewOf(value, run), run));
  }
}

export const isMissing = (schema: Definition, input: unknown): boolean =>
  input == null ? !schema.takesMissing : !!schema.blankIsMissing && isBlank(input);

/** The problem of a required value that is missing. */
export function missingProblem(schema: Definition): Problem {
  const own = schema.constraints.find(({ traits, options }) => traits.presence && options.severity !== "warning");
  return own ? violated(own, !!schema.item) : problemOf("NotNull", NotNull);
}

/** Whether its output is a container of the validation's own making. */
export const makesContainer = ({ children, isWhole }: Definition): boolean => !!children && !isWhole;

/** Judges a value that is not missing. */
function presentJudge(schema: Definition): Judge {
  const { parse, constraints, asyncConstraints } = schema;
  const isContainer = makesContainer(schema);
  return (input, run) => {
    const { holes, deferred } = run;
    let value = parse(input, run);
    const isComplete = run.holes === holes;
    if (!isComplete && value === HOLE) return value;
    if (isContainer) run.options.made?.push(value as object);
    const { errors } = run;
    run.schema = schema;
    if (isComplete) value = applyConstraints(constraints, value, run);
    else if (value instanceof Incomplete) applyToIncomplete(constraints, value, run);
    if (asyncConstraints && value != null && run.errors === errors && run.deferred === deferred) {
      run.schema = schema;
      for (const constraint of asyncConstraints) if (run.includes(constraint)) constraint.defer!(value, run);
    }
    return value;
  };
}

/** Builds the function that judges a value: presence, type and children, then its own constraints. */
export function judgeFor(schema: Definition): Judge {
  const { parse, constraints, takesMissing, blankIsMissing } = schema;
  // Most values are leaves with no async check, and need no account of holes and jobs.
  const keeps = schema.asyncConstraints ? undefined : parse.keeps;
  const judgeOther = keeps ? parse : presentJudge(schema);
  let missing: Problem | undefined;
  // One function for all kinds, which V8 can inline into a walk.
  const judge: Judge = (input, run) => {
    if (input == null ? !takesMissing : blankIsMissing && isBlank(input)) {
      return run.hole((missing ??= missingProblem(schema)));
    }
    if (keeps === undefined || !keeps(input)) return judgeOther(input, run);
    run.schema = schema;
    return applyConstraints(constraints, input, run);
  };
  return outlined(judge, { schema });
}
