import { ViolationError } from "../engine/assert.js";
import { Definition, type Judge } from "../engine/definition.js";
import { Run } from "../engine/run.js";
import type { Constraint, Schema } from "../engine/types.js";
import { holdsAsync, resultOf } from "../engine/validate.js";
import { misuse } from "../violation/misuse.js";
import { declare, siteOf, type Demand } from "./declarations.js";
import { judgeOf } from "./member.js";
import { memberOf, modelOfInstance, type Member } from "./model.js";
import type { GuardDecorator } from "./types.js";
import { demandsOf, type Judged } from "./validate.js";

type Setter = (this: object, value: unknown) => void;

const isAsync = (demand: Demand): boolean =>
  demand instanceof Definition ? holdsAsync(demand) : "defer" in demand && !!demand.defer;

function guard(set: Setter, own: Member, isDeclared: boolean, demands: readonly Demand[]): Setter {
  const judges = new WeakMap<Member, Judge>();
  return function (value) {
    // The instance's class knows the member's other decorators, and those that a subclass adds.
    const member = (isDeclared && modelOfInstance(this)?.members.find(({ key }) => key === own.key)) || own;
    if (!judges.has(member)) {
      // Not at decoration, when a lazy schema may not exist yet.
      if (demands.some(isAsync)) {
        throw misuse(
          "async-check",
          process.env.NODE_ENV !== "production" &&
            `@Guarded() on "${own.key}": a write cannot wait for an async check. Use @Validate().`,
        );
      }
      judges.set(member, judgeOf(member).judge);
    }
    // The async checks of other decorators are queued, and never started.
    const run = new Run(undefined, true);
    run.keys[run.depth++] = own.key;
    judges.get(member)!(value, run);
    if (run.errors) throw new ViolationError(resultOf(run).violations);
    set.call(this, value);
  };
}

/**
 * Makes an accessor or setter throw a `ViolationError` on an invalid write, and keep its old value. The member's other
 * decorators count too. For example, `@Guarded(v.min(0)) accessor balance = 0`.
 */
export function Guarded<Ds extends (Constraint<never> | Schema<unknown, unknown>)[]>(
  ...demands: Ds
): GuardDecorator<Judged<Ds>>;
export function Guarded<T>(...demands: (Constraint<T> | Schema<unknown, T>)[]): GuardDecorator<T>;
export function Guarded(...given: unknown[]): GuardDecorator<unknown> {
  const demands = demandsOf(given, "@Guarded()");
  return (...args: unknown[]): unknown => {
    const site = siteOf(args);
    const key = String(site.name);
    if (site.kind !== "accessor" && site.kind !== "setter") {
      throw misuse(
        "decorator-place",
        process.env.NODE_ENV !== "production" &&
          `@Guarded() cannot see writes to "${key}". Write "accessor ${key}", or decorate a setter.`,
      );
    }
    const hasSchema = demands.some((demand) => demand instanceof Definition);
    const isDeclared = !site.isStatic && !site.isPrivate && typeof site.name === "string";
    if (isDeclared) declare({ ...site, kind: "accessor" }, demands)!.isGuarded ||= hasSchema;
    const [target, , descriptor = target] = args;
    const set = typeof descriptor === "function" ? descriptor : (descriptor as PropertyDescriptor).set;
    const guarded = guard(set as Setter, memberOf(key, demands, hasSchema), isDeclared, demands);
    return typeof descriptor === "function" ? guarded : { ...(descriptor as object), set: guarded };
  };
}
