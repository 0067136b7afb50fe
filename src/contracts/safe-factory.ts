import { definitionOf, resolved } from "../engine/definition.js";
import type { RunOptions } from "../engine/run.js";
import { stepInto } from "../engine/step.js";
import type { AnySchema, Context, Input, OptionsArgument, Output, Result, Schema } from "../engine/types.js";
import { validate, validateAsync } from "../engine/validate.js";
import { misuse } from "../violation/misuse.js";
import { parsePath } from "../violation/path.js";
import type { Violation } from "../violation/violation.js";

type Keyless = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | Date;

/** The keys of an object, or of all branches of a variant. */
type KeysOf<T> = T extends Keyless | { arrayBuffer(): unknown }
  ? never
  : T extends object
    ? string extends keyof T
      ? never
      : `${Exclude<keyof T, symbol>}`
    : never;

type Failure<Kind> = Kind extends string ? { kind: Kind; violations: Violation[] } : never;

/** A valid value, or the case of the first top-level key that failed, with all violations. */
export type FactoryResult<Output, Input = Output> =
  { kind: "Success"; value: Output } | Failure<"Invalid" | `${Capitalize<KeysOf<Input>>}IsInvalid`>;

/** Makes a valid value, or says why it cannot. */
export interface SafeFactory<Output, Input = Output, Context = unknown> {
  (input: unknown, ...options: OptionsArgument<Context>): FactoryResult<Output, Input>;
  async(input: unknown, ...options: OptionsArgument<Context>): Promise<FactoryResult<Output, Input>>;
}

function refuseChange(): never {
  throw misuse(
    "read-only",
    process.env.NODE_ENV !== "production" && "A value from safeFactory() cannot be changed. Copy it first.",
  );
}

function freeze(container: object): void {
  if (Object.isFrozen(container)) return;
  // `Object.freeze` does not reach the content of these.
  if (container instanceof Set || container instanceof Map) {
    for (const method of [container instanceof Set ? "add" : "set", "delete", "clear"]) {
      Object.defineProperty(container, method, { value: refuseChange });
    }
  }
  Object.freeze(container);
}

/**
 * Makes a factory whose result names each way to fail, so that a `switch` over its `kind` is checked for
 * exhaustiveness. The objects and collections that validation made for the value are frozen.
 * @example
 * const result = safeFactory(object({ email: string(email()) }))(input);
 * result.kind; // "Success" | "EmailIsInvalid" | "Invalid"
 */
export function safeFactory<S extends AnySchema>(schema: S): SafeFactory<Output<S>, Input<S>, Context<S>>;
export function safeFactory(schema: AnySchema): unknown {
  const definition = definitionOf(schema, "safeFactory(): the argument");
  const caseOf = ({ path }: Violation): string => {
    const [first] = parsePath(path);
    const root = resolved(definition);
    const isKey = typeof first === "string" && (root.isWhole || stepInto([root], first)?.[0] === first);
    return isKey ? `${first.charAt(0).toUpperCase()}${first.slice(1)}IsInvalid` : "Invalid";
  };
  const conclude = ({ isValid, value, violations }: Result<unknown>, made: object[]): object => {
    if (!isValid) return { kind: caseOf(violations[0]!), violations };
    made.forEach(freeze);
    return { kind: "Success", value };
  };
  const create = (input: unknown, options?: RunOptions): object => {
    const own = { ...options, made: [] };
    return conclude(validate(schema as Schema, input, own), own.made);
  };
  const createAsync = async (input: unknown, options?: RunOptions): Promise<object> => {
    const own = { ...options, made: [] };
    return conclude(await validateAsync(schema as Schema, input, own), own.made);
  };
  return Object.assign(create, { async: createAsync });
}
