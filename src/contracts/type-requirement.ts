import type { Fits } from "../engine/fits.js";
import type { Input, Schema } from "../engine/types.js";
import { checked, checking } from "./checked.js";

// Bundlers replace exactly this expression, and then drop the branch that it rules out.
type Returned<Member> = Awaited<Member extends (...args: never) => infer R ? R : Member>;

/** Decorates a method or getter that returns a `T`, or a promise of one. */
export interface ReturnDecorator<T> {
  <V>(owner: object, key: string | symbol, descriptor: TypedPropertyDescriptor<V> & Fits<Returned<V>, T>): void;
  <V>(fn: (this: never, ...args: never) => V, context: { kind: "method" | "getter" } & Fits<Awaited<V>, T>): void;
}

/**
 * Checks each value that a function returns or resolves to, and throws a `ViolationError` for an invalid one. In
 * production it returns the function as it is.
 */
export function typeRequirement<S extends Schema<unknown, unknown>, F extends (...args: never) => unknown>(
  schema: S,
  fn: F & Fits<Returned<F>, Input<S>>,
): F {
  return process.env.NODE_ENV === "production" ? fn : checked(schema, fn);
}

/** `typeRequirement` for a method or a getter. In production it leaves the member as it is. */
export function TypeRequirement<S extends Schema<unknown, unknown>>(schema: S): ReturnDecorator<Input<S>> {
  return process.env.NODE_ENV === "production" ? () => {} : checking(schema);
}
