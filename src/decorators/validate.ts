import { isConstraint } from "../engine/constraint.js";
import { Definition } from "../engine/definition.js";
import type { AnySchema, Constraint, Input, Schema } from "../engine/types.js";
import { misuse } from "../violation/misuse.js";
import { assertCalled, declare, siteOf, type Demand } from "./declarations.js";
import type { Decorator } from "./types.js";

/** A constraint or a schema, whatever it checks. */
export type AnyDemand = Constraint<never, never> | AnySchema;

/** The type that all of these constraints and schemas can judge. */
export type Judged<Ds extends readonly unknown[]> = Ds extends readonly [infer First, ...infer Rest]
  ? (First extends AnySchema ? Input<First> : First extends Constraint<infer T, never> ? T : unknown) & Judged<Rest>
  : unknown;

export function demandsOf(args: readonly unknown[], caller: string): Demand[] {
  assertCalled(args);
  return args.map((demand, index) => {
    if (isConstraint(demand) || demand instanceof Definition) return demand;
    throw misuse(
      "not-a-constraint",
      process.env.NODE_ENV !== "production" &&
        `${caller}: argument ${index + 1} is neither a constraint nor a schema. Call it, as in email(); ` +
          "for a class, write schemaOf(Class).",
    );
  });
}

export function decoratorOf<T>(demands: readonly Demand[]): Decorator<T> {
  return (...args: unknown[]): void => {
    const site = siteOf(args);
    if (site.kind === "class" && demands.some((demand) => demand instanceof Definition)) {
      throw misuse(
        "decorator-place",
        process.env.NODE_ENV !== "production" &&
          `Cannot decorate "${String(site.name)}": a class takes rules and checks, not a schema.`,
      );
    }
    declare(site, demands);
  };
}

/**
 * Applies constraints or a schema to a member, or rules to a class. With no argument it only marks a member.
 * For example, `@Validate(v.integer(v.min(1))) guests = 1`.
 */
export function Validate<Ds extends AnyDemand[]>(...demands: Ds): Decorator<Judged<Ds>>;
export function Validate<T>(...demands: (Constraint<T, never> | Schema<unknown, T, never>)[]): Decorator<T>;
export function Validate(...demands: unknown[]): Decorator<unknown> {
  return decoratorOf(demandsOf(demands, "@Validate()"));
}

/**
 * Makes a decorator of a function that makes a constraint.
 * @example
 * const DividableBy = toDecorator(dividableBy);
 * const Phone = toDecorator(phone);
 */
export function toDecorator<Args extends unknown[], T>(
  create: (...args: Args) => Constraint<T, never>,
): (...args: Args) => Decorator<T> {
  if (typeof create !== "function") {
    throw misuse(
      "argument:toDecorator",
      process.env.NODE_ENV !== "production" &&
        "toDecorator() takes a function that makes a constraint. For a finished one, use @Validate().",
    );
  }
  return (...args) => {
    assertCalled(args);
    return decoratorOf(demandsOf([create(...args)], "toDecorator(): what its function returned"));
  };
}
