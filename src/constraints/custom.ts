import { deferring } from "../engine/async.js";
import { constraint, type Test } from "../engine/constraint.js";
import { jsonDetails } from "../engine/json.js";
import { Reporter, type RuleScope } from "../engine/rule-scope.js";
import type { Constraint, ConstraintOptions, Scope } from "../engine/types.js";
import { refusePromise } from "../engine/values.js";
import { wordingOf } from "../messages/english-catalog.js";
import { Check } from "../messages/english.js";
import { misuse } from "../violation/misuse.js";
import type { Details } from "../violation/violation.js";

/** The options of a one-off check. */
export interface CheckOptions extends ConstraintOptions {
  /** Values for the message's placeholders. */
  details?: Details | undefined;
}

/** What an async check adds to the options. */
export interface AsyncOptions {
  /** Milliseconds that a form waits after an edit before it starts the check. A submit does not wait. */
  debounce?: number | undefined;
}

/** A rule's `message` and `severity` are the defaults for what it reports. */
export type RuleOptions = ConstraintOptions;

/** Makes a constraint from its details. A registry finds it by `id`. */
export interface ConstraintFactory<T, D, C = unknown> {
  (
    ...args: {} extends D
      ? [details?: D, options?: ConstraintOptions & AsyncOptions]
      : [details: D, options?: ConstraintOptions & AsyncOptions]
  ): Constraint<T, C>;
  readonly id: string;
}

/** A reusable constraint, as `defineConstraint` takes it. */
export interface ConstraintSpec<T, D, C, Verdict> {
  id: string;
  /** Used where no catalog words the id. */
  message?: string | undefined;
  test: (value: T, details: D, scope: Scope, context: C) => Verdict;
}

// The app's tests are typed by their callers; the schema has checked the type before one runs.
type AppTest = (value: never, scope: never, context: never) => unknown;
type Untyped = (value: unknown, scope: Scope, context: unknown) => unknown;

function untyped(test: unknown, name: string): Untyped {
  if (typeof test !== "function")
    throw misuse(`argument:${name}`, process.env.NODE_ENV !== "production" && `${name}: the test must be a function.`);
  return test as Untyped;
}

const promiseAdvice = (name: string): string =>
  `${name}: a sync test returned a promise. Use checkAsync(), ruleAsync() or defineConstraintAsync().`;

const made = <T, C>(name: string, options: CheckOptions & AsyncOptions, test: Test, source?: unknown) =>
  constraint<T, C>(name, wordingOf(options.id ?? name) ?? Check, jsonDetails(options.details), options, test, {
    debounce: options.debounce,
    source,
    isOpaque: name === "Check" || name === "Rule",
  });

function syncCheck<T, C>(name: string, given: AppTest, options: CheckOptions): Constraint<T, C> {
  const test = untyped(given, name);
  const advice = process.env.NODE_ENV !== "production" && promiseAdvice(options.id ?? name);
  return made(name, options, (value, run, context) => !!refusePromise(test(value, run, context), advice));
}

function asyncCheck<T, C>(
  name: string,
  given: AppTest,
  options: CheckOptions,
  source: unknown = given,
): Constraint<T, C> {
  const test = untyped(given, name);
  return deferring(
    made<T, C>(name, options, async (value, run, context) => !!(await test(value, run, context)), source),
  );
}

/** A one-off constraint. The test returns whether the value passes. */
export function check<T, C = unknown>(
  test: (value: T, scope: Scope, context: C) => boolean,
  options: CheckOptions = {},
): Constraint<T, C> {
  return syncCheck("Check", test, options);
}

/** A check against an outside source. It starts only when the value's sync constraints hold. */
export function checkAsync<T, C = unknown>(
  test: (value: T, scope: Scope, context: C) => PromiseLike<boolean> | boolean,
  options: CheckOptions & AsyncOptions = {},
): Constraint<T, C> {
  return asyncCheck("Check", test, options);
}

/**
 * A check across fields, in ordinary code. It runs as soon as the fields that it reads hold a value of their type.
 * @example
 * rule((user, scope) => {
 *   if (user.confirm !== user.password) scope.report("confirm", { id: "PasswordsMatch" });
 * });
 */
export function rule<T, C = unknown>(
  test: (value: T, scope: RuleScope<T, C>, context: C) => undefined,
  options: RuleOptions = {},
): Constraint<T, C> {
  const body = untyped(test, "rule()");
  const advice = process.env.NODE_ENV !== "production" && promiseAdvice("rule()");
  return made("Rule", options, (value, run, context) => {
    refusePromise(body(value, new Reporter(run, value, options), context), advice);
    return true;
  });
}

/** A rule that awaits. */
export function ruleAsync<T, C = unknown>(
  test: (value: T, scope: RuleScope<T, C>, context: C) => PromiseLike<undefined | void>,
  options: RuleOptions & AsyncOptions = {},
): Constraint<T, C> {
  const body = untyped(test, "ruleAsync()");
  return deferring(
    made<T, C>(
      "Rule",
      options,
      async (value, run, context) => {
        await body(value, new Reporter(run, value, options), context);
        return true;
      },
      test,
    ),
  );
}

function factory<T, D, C>(
  { id, message, test, debounce }: ConstraintSpec<T, D, C, unknown> & AsyncOptions,
  make: typeof asyncCheck,
): ConstraintFactory<T, D, C> {
  if (!id || typeof id !== "string")
    throw misuse(
      "argument:defineConstraint",
      process.env.NODE_ENV !== "production" && "defineConstraint() needs an id.",
    );
  untyped(test, id);
  const create = (details = {} as D, options?: ConstraintOptions & AsyncOptions): Constraint<T, C> => {
    const merged = { debounce, ...options, message: options?.message ?? message, details: details as Details };
    return make(id, (value: T, scope: Scope, context: C) => test(value, details, scope, context), merged, test);
  };
  return Object.assign(create, { id }) as ConstraintFactory<T, D, C>;
}

/**
 * Defines a reusable constraint with parameters, which catalogs word by its id.
 * @example
 * const dividableBy = defineConstraint({
 *   id: "DividableBy",
 *   message: "Enter a multiple of {value}.",
 *   test: (n: number, details: { value: number }) => n % details.value === 0,
 * });
 * integer(dividableBy({ value: 2 }));
 */
export function defineConstraint<T, D extends object = {}, C = unknown>(
  spec: ConstraintSpec<T, D, C, boolean>,
): ConstraintFactory<T, D, C> {
  return factory(spec, syncCheck);
}

/** Defines a reusable constraint whose test awaits. */
export function defineConstraintAsync<T, D extends object = {}, C = unknown>(
  spec: ConstraintSpec<T, D, C, PromiseLike<boolean> | boolean> & AsyncOptions,
): ConstraintFactory<T, D, C> {
  return factory(spec, asyncCheck);
}
