import { definitionOf, typed, type Definition, type Judge, type Transform } from "../engine/definition.js";
import { Reporter, type RuleScope } from "../engine/rule-scope.js";
import { HOLE } from "../engine/run.js";
import type { AnySchema, Context, Input, Output, Schema } from "../engine/types.js";
import { refusePromise } from "../engine/values.js";
import { misuse } from "../violation/misuse.js";
import { wrap } from "./wrappers.js";

declare const brands: unique symbol;

/** Marks a type that only validation can produce. */
export interface Brand<Name extends string> {
  readonly [brands]: { readonly [K in Name]: true };
}

type Branded<T, Name extends string> = T extends null | undefined ? T : T & Brand<Name>;

/** `step` after `first`, if that gave a valid value. */
export function chain(first: Judge | undefined, step: Judge): Judge {
  return (input, run) => {
    const { errors, pending } = run;
    const value = first ? first(input, run) : input;
    if (value === HOLE || run.errors > errors) return run.hole();
    if (run.pending > pending) {
      run.deferred++;
      return run.hole();
    }
    const output = step(value, run);
    return run.errors > errors ? run.hole() : output;
  };
}

const converted = (schema: Definition, stepFor: (inner: Definition) => Judge, own?: Transform): Definition =>
  wrap(schema, (inner) => {
    const step = stepFor(inner);
    return {
      judge: chain(inner.judge, step),
      convert: chain(inner.convert, step),
      convertFallback: inner.fallback && chain(inner.convertFallback, step),
      transforms: own ? [...(inner.transforms ?? []), own] : inner.transforms,
    };
  });

/** Computes another output from a valid value. It fails if it calls `scope.report`. */
export function transform<S extends AnySchema, T, C = unknown>(
  schema: S,
  convert: (value: Output<S>, scope: RuleScope<Output<S>, C>, context: C) => T,
): Schema<T, Input<S>, Context<S> & NoInfer<C>> {
  if (typeof convert !== "function")
    throw misuse(
      "argument:transform",
      process.env.NODE_ENV !== "production" && "transform() takes a schema and a function.",
    );
  const advice =
    process.env.NODE_ENV !== "production" && "transform() returned a promise. Await in checkAsync() instead.";
  return typed(
    converted(
      definitionOf(schema, "transform(): the first argument"),
      (inner) => (value, run) => {
        const output = convert(value, new Reporter(run, value, {}, inner) as RuleScope<Output<S>, C>, run.context as C);
        return refusePromise(output, advice);
      },
      convert,
    ),
  );
}

const keep: Judge = (value) => value;

/** Gives the output a type that only validation can produce. */
export function brand<S extends AnySchema, Name extends string>(
  schema: S,
  name: Name,
): Schema<Branded<Output<S>, Name>, Input<S>, Context<S>> {
  return typed(converted(definitionOf(schema, `brand("${name}"): the first argument`), () => keep));
}
