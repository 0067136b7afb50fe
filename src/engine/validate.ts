import type { Violation } from "../violation/violation.js";
import { syncMisuse } from "./async.js";
import { standalone, type Definition } from "./definition.js";
import { toViolations } from "./problem.js";
import { Run, type RunOptions } from "./run.js";
import type {
  AnySchema,
  Context,
  ContextOf,
  OptionsArgument,
  Output,
  Result,
  ValidateOptions,
  WrapForeignSchema,
} from "./types.js";

// A recursive schema made by a function is endless. An async check beyond this is still refused when it is reached.
const MAX_LAZY_SCHEMAS = 200;

function reachesAsync(root: Definition): boolean {
  const schemas = new Set([root]);
  let lazySchemas = 0;
  for (const { asyncConstraints, resolve, children = [] } of schemas) {
    if (asyncConstraints) return true;
    if (resolve && lazySchemas++ < MAX_LAZY_SCHEMAS) schemas.add(resolve());
    for (const child of children) schemas.add(child);
  }
  return false;
}

export const holdsAsync = (schema: Definition): boolean => (schema.holdsAsync ??= reachesAsync(schema));

function runSync(given: unknown, input: unknown, options: RunOptions | undefined): Run {
  const schema = standalone(given, "The first argument");
  if (holdsAsync(schema)) throw syncMisuse();
  return new Run(options).judge(schema, input);
}

export function resultOf<T>({ found, errors, output, options }: Run): Result<T> {
  let violations: Violation[] = found.length ? toViolations(found, options.localizer) : [];
  let warnings: Violation[] = [];
  if (errors < found.length) {
    warnings = violations.filter(({ severity }) => severity);
    violations = violations.filter(({ severity }) => !severity);
  }
  return errors
    ? { isValid: false, violations, warnings }
    : { isValid: true, value: output as T, violations, warnings };
}

/** Checks a value and reports all that is wrong with it. Throws if the schema holds an async check. */
export function validate<S extends AnySchema>(
  schema: S | WrapForeignSchema,
  input: unknown,
  ...options: OptionsArgument<ContextOf<S>, ValidateOptions<Context<S>>>
): Result<Output<S>>;
export function validate(schema: AnySchema, input: unknown, options?: RunOptions): Result<unknown> {
  return resultOf(runSync(schema, input, options));
}

/** Like `validate`, and waits for async checks, which run side by side. Rejects when `signal` aborts. */
export function validateAsync<S extends AnySchema>(
  schema: S | WrapForeignSchema,
  input: unknown,
  ...options: OptionsArgument<ContextOf<S>, ValidateOptions<Context<S>>>
): Promise<Result<Output<S>>>;
export async function validateAsync(given: AnySchema, input: unknown, options?: RunOptions): Promise<Result<unknown>> {
  const schema = standalone(given, "The first argument");
  options?.signal?.throwIfAborted();
  const run = new Run(options, true).judge(schema, input);
  return resultOf(run.settle ? await run.settle(run, schema, input) : run);
}

/** Whether a value is valid. Stops at the first violation. */
export function isValid<S extends AnySchema>(
  schema: S | WrapForeignSchema,
  input: unknown,
  ...options: OptionsArgument<ContextOf<S>, ValidateOptions<Context<S>>>
): boolean;
export function isValid(schema: AnySchema, input: unknown, options?: RunOptions): boolean {
  return !runSync(schema, input, { ...options, failFast: true }).errors;
}
