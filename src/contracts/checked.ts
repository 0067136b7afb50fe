import { ViolationError } from "../engine/assert.js";
import { definitionOf } from "../engine/definition.js";
import type { Result, Schema } from "../engine/types.js";
import { validate, validateAsync } from "../engine/validate.js";
import { isThenable } from "../engine/values.js";
import { misuse } from "../violation/misuse.js";

// All that a type requirement does in development. Nothing here is reachable in a production build.

type Fn = (...args: never) => unknown;

/** The function, with each of its results checked. It returns them unchanged, as it does in production. */
export function checked<F extends Fn>(schema: Schema, fn: F, name?: string): F {
  definitionOf(schema, "typeRequirement(): the first argument");
  if (typeof fn !== "function")
    throw misuse(
      "argument:typeRequirement",
      process.env.NODE_ENV !== "production" && "typeRequirement() takes a schema and a function.",
    );
  const pass = (value: unknown, { isValid, violations }: Result<unknown>): unknown => {
    if (isValid) return value;
    const error = new ViolationError(violations);
    error.message = `${name ?? (fn.name || "A function")} returned an invalid value:\n${error.message}`;
    throw error;
  };
  // A proxy keeps the function's name, length and properties.
  return new Proxy(fn, {
    apply(_, self, args): unknown {
      const result: unknown = Reflect.apply(fn, self, args);
      if (!isThenable(result)) return pass(result, validate(schema, result));
      return result.then(async (value) => pass(value, await validateAsync(schema, value)));
    },
  });
}

/** A standard or legacy decorator of a method or getter. */
export function checking(schema: Schema): (...args: unknown[]) => unknown {
  definitionOf(schema, "@TypeRequirement(): the argument");
  return (target, second, third) => {
    const context = typeof second === "object" ? (second as DecoratorContext) : undefined;
    const name = String(context ? context.name : ((second as PropertyKey | undefined) ?? (target as Fn).name));
    const descriptor = third as { value?: unknown; get?: unknown } | undefined;
    const slot = descriptor?.get ? "get" : "value";
    const fn = context ? /^(method|getter)$/.test(context.kind) && target : descriptor?.[slot];
    if (typeof fn !== "function") {
      throw misuse(
        "decorator-place",
        process.env.NODE_ENV !== "production" &&
          `@TypeRequirement() cannot decorate "${name}": it takes a method or a getter.`,
      );
    }
    const replacement = checked(schema, fn as Fn, name);
    return context ? replacement : { ...descriptor, [slot]: replacement };
  };
}
