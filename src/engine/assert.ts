import type { Violation } from "../violation/violation.js";
import type { RunOptions } from "./run.js";
import type {
  AnySchema,
  Context,
  ContextOf,
  OptionsArgument,
  Output,
  Schema,
  ValidateOptions,
  WrapForeignSchema,
} from "./types.js";
import { validate } from "./validate.js";

const LISTED = 5;

/** Thrown where an invalid value cannot be returned as a result. */
export class ViolationError extends Error {
  override readonly name = "ViolationError";
  readonly violations: Violation[];

  constructor(violations: Violation[]) {
    const lines = violations.slice(0, LISTED).map(({ path, message }) => (path ? `${path}: ${message}` : message));
    if (violations.length > LISTED) lines.push(`… and ${violations.length - LISTED} more`);
    super(lines.join("\n"));
    this.violations = violations;
  }
}

/** Returns the typed output, or throws a `ViolationError`. */
export function assertValid<S extends AnySchema>(
  schema: S | WrapForeignSchema,
  input: unknown,
  ...options: OptionsArgument<ContextOf<S>, ValidateOptions<Context<S>>>
): Output<S>;
export function assertValid(schema: AnySchema, input: unknown, options?: RunOptions): unknown {
  const result = validate(schema as Schema, input, options);
  if (!result.isValid) throw new ViolationError(result.violations);
  return result.value;
}
