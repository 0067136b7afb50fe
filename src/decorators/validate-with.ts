import { deferring } from "../engine/async.js";
import { constraint, type ConstraintDefinition, type Test } from "../engine/constraint.js";
import { Reporter, type RuleScope } from "../engine/rule-scope.js";
import type { ConstraintOptions } from "../engine/types.js";
import { refusePromise } from "../engine/values.js";
import { Check } from "../messages/english.js";
import { misuse } from "../violation/misuse.js";
import type { Report } from "../violation/violation.js";
import { assertCalled } from "./declarations.js";
import type { Decorator, Resolve } from "./types.js";
import { decoratorOf } from "./validate.js";

/** `true` or nothing passes. `false` fails, and so does a description of the violation. */
export type ValidatorVerdict = boolean | void | Partial<Report>;

/** What `@ValidateWith` takes. It never sees `null` or `undefined`. */
export interface ConstraintValidator<T, Context = unknown> {
  validate(value: T, scope: RuleScope<T, Context>, context: Context): ValidatorVerdict | PromiseLike<ValidatorVerdict>;
}

export interface ValidateWithOptions extends ConstraintOptions {
  /** Whether `validate` returns a promise. By default, whether it is an `async` function. */
  async?: boolean | undefined;
  /** Milliseconds that a form waits after an edit before it starts an async validator. */
  debounce?: number | undefined;
}

type Untyped = { validate(value: unknown, scope: Reporter, context: unknown): unknown };
type ValidatorClass = new (...args: unknown[]) => object;

const isValidator = (value: unknown): value is Untyped =>
  typeof (value as Untyped | undefined)?.validate === "function";

/** Gives the way to the validator. The container is asked each time, since it decides how long an instance lives. */
function provider(given: unknown, name: string): (resolve: Resolve | undefined) => Untyped {
  if (isValidator(given)) return () => given;
  if (typeof given !== "function" || !given.prototype) {
    throw misuse(
      "argument:ValidateWith",
      process.env.NODE_ENV !== "production" && "@ValidateWith() takes an object or a class with a validate() method.",
    );
  }
  let own: object | undefined;
  const create = (): object => {
    if (!given.length) return new (given as ValidatorClass)();
    throw misuse(
      "validator-class",
      process.env.NODE_ENV !== "production" &&
        `${name}: its constructor takes arguments. Pass the option resolve, or give an instance.`,
    );
  };
  return (resolve) => {
    const instance = resolve?.(given as ValidatorClass) ?? (own ??= create());
    if (isValidator(instance)) return instance;
    throw misuse(
      "validator-class",
      process.env.NODE_ENV !== "production" && `${name}: its instance has no validate() method.`,
    );
  };
}

function reportVerdict(verdict: unknown, scope: Reporter, name: string, id: string): true {
  if (verdict === true || verdict == null) return true;
  refusePromise(
    verdict,
    process.env.NODE_ENV !== "production" &&
      `${name}: validate() returned a promise. Make it async, or pass { async: true }.`,
  );
  if (verdict !== false && typeof verdict !== "object") {
    throw misuse(
      "validator-class",
      process.env.NODE_ENV !== "production" &&
        `${name}: validate() must return a boolean, nothing, or { id, message, details }.`,
    );
  }
  const report: Partial<Report> = verdict || {};
  scope.report("", { ...report, id: report.id ?? id });
  return true;
}

/** Checks a member or a class with a validator: an object with `validate`, or a class that `resolve` may create. */
export function ValidateWith<T, C = unknown>(
  validator: ConstraintValidator<T, C> | (new (...args: never) => ConstraintValidator<T, C>),
  options?: ValidateWithOptions,
): Decorator<T>;
export function ValidateWith(...args: unknown[]): Decorator<unknown> {
  assertCalled(args);
  const [given, options = {}] = args as [unknown, ValidateWithOptions?];
  const name = `@ValidateWith(${typeof given === "function" ? given.name : ""})`;
  const provide = provider(given, name);
  const { validate } = (isValidator(given) ? given : (given as ValidatorClass).prototype) as Partial<Untyped>;
  const isAsync = options.async ?? Object.prototype.toString.call(validate) === "[object AsyncFunction]";
  const { id = "Check", debounce } = options;
  const bind = (bound?: Resolve): ConstraintDefinition => {
    const test: Test = (value, run, context) => {
      const scope = new Reporter(run, value, options);
      const { resolve = bound } = run.options as { resolve?: Resolve };
      const verdict = provide(resolve).validate(value, scope, context);
      const report = (settled: unknown): true => reportVerdict(settled, scope, name, id);
      return isAsync ? Promise.resolve(verdict).then(report) : report(verdict);
    };
    const made = constraint("Check", Check, {}, options, test, { isOpaque: true, debounce });
    return isAsync ? deferring(made) : made;
  };
  return decoratorOf([bind]);
}
