import {
  define,
  Definition,
  definitionOf,
  resolved,
  standalone,
  typed,
  type Changes,
  type Wrapping,
} from "../engine/definition.js";
import { lookAhead } from "../engine/look-ahead.js";
import { outlined } from "../engine/outline.js";
import type { AnySchema, Context, Input, Output, Schema, WrapForeignSchema } from "../engine/types.js";
import { isBlank } from "../engine/values.js";
import { misuse } from "../violation/misuse.js";

// A schema that is made anew at each level never meets itself.
const MAX_REQUIRED_LEVELS = 32;

/** Whether objects that must be there lead on from this one without end. `ending` holds those known not to. */
function leadsOn(given: Definition, levels: number, ending: Set<unknown>): boolean {
  const { shape, fallback } = resolved(given);
  if (!shape || fallback || ending.has(shape)) return false;
  if (levels > MAX_REQUIRED_LEVELS) return true;
  for (const own of shape.values()) if (!own.conditions && leadsOn(own, levels + 1, ending)) return true;
  ending.add(shape);
  return false;
}

export function defineLazy(get: () => Definition, conditions?: Wrapping["conditions"]): Definition {
  let known: Definition | undefined;
  let isResolving = false;
  const resolve = (): Definition => {
    if (known) return known;
    if (isResolving)
      throw misuse(
        "cycle",
        process.env.NODE_ENV !== "production" && "lazy() leads only to itself. Put an object or a list in between.",
        Error,
      );
    isResolving = true;
    try {
      return (known = resolved(get()));
    } finally {
      isResolving = false;
    }
  };
  const rewrap: Wrapping["rewrap"] = (own, changes) => defineLazy(() => wrap(resolve(), changes), own.conditions);
  const judge: Definition["judge"] = (input, run) => {
    lookAhead(run);
    return resolve().judge(input, run);
  };
  let endless: boolean | undefined;
  const isEndless = (): boolean => (endless ??= leadsOn(resolve(), 0, new Set()));
  return new Definition(define({ kind: "lazy", parse: judge }, []), { resolve, judge, conditions, rewrap, isEndless });
}

/** A copy of a schema with a wrapper's changes. Around `lazy` they are made once it is resolved. */
export const wrap = (schema: Definition, changes: Changes): Definition =>
  schema.rewrap?.(schema, changes) ?? new Definition(schema, changes(schema));

function mayBeMissing(inner: Definition, presence: Wrapping): Wrapping {
  const { isOptional, isNullable, defaultValue } = {
    ...(inner.convertFallback ? {} : (inner as Wrapping)),
    ...presence,
  };
  const { judge, blankIsMissing } = inner;
  const fallback = (input: unknown): unknown => {
    if (isNullable && !(isOptional && input === undefined)) return null;
    return typeof defaultValue === "function" ? (defaultValue as () => unknown)() : defaultValue;
  };
  return {
    isOptional,
    isNullable,
    defaultValue,
    fallback,
    takesMissing: false,
    convertFallback: undefined,
    judge: outlined(
      (input, run) => (input == null || (blankIsMissing && isBlank(input)) ? fallback(input) : judge(input, run)),
      { whenPresent: judge },
    ),
  };
}

/** A value that may be missing, and is then `undefined` or the default. A function makes a new default each time. */
export function optional<S extends AnySchema>(
  schema: S | WrapForeignSchema,
): Schema<Output<S> | undefined, Input<S> | null | undefined, Context<S>>;
export function optional<S extends AnySchema>(
  schema: S | WrapForeignSchema,
  defaultValue: Exclude<Output<S>, undefined> | (() => Exclude<Output<S>, undefined>),
): Schema<Exclude<Output<S>, undefined>, Input<S> | null | undefined, Context<S>>;
export function optional(schema: unknown, defaultValue?: unknown): AnySchema {
  const given = definitionOf(schema, "optional(): the first argument");
  return typed(wrap(given, (inner) => mayBeMissing(inner, { isOptional: true, defaultValue })));
}

/** A value that may be missing, and is then `null`. */
export function nullable<S extends AnySchema>(
  schema: S | WrapForeignSchema,
): Schema<Output<S> | null, Input<S> | null | undefined, Context<S>> {
  return typed(
    wrap(definitionOf(schema, "nullable(): the argument"), (inner) => mayBeMissing(inner, { isNullable: true })),
  );
}

/** A value that may be missing, and then stays `undefined` or `null`. Blank text is `null`. */
export function nullish<S extends AnySchema>(
  schema: S | WrapForeignSchema,
): Schema<Output<S> | null | undefined, Input<S> | null | undefined, Context<S>> {
  const given = definitionOf(schema, "nullish(): the argument");
  return typed(wrap(given, (inner) => mayBeMissing(inner, { isOptional: true, isNullable: true })));
}

/**
 * A schema that is looked up on first use, for recursion. TypeScript needs the type written out.
 * @example
 * const tree: Schema<Tree> = object({ name: string(), children: array(lazy(() => tree)) });
 */
export function lazy<O, I, C>(get: () => Schema<O, I, C>): Schema<O, I, C> {
  if (typeof get !== "function")
    throw misuse(
      "argument:lazy",
      process.env.NODE_ENV !== "production" && "lazy() takes a function, as in lazy(() => schema).",
    );
  return typed(defineLazy(() => standalone(get(), "lazy(): what its function returned")));
}
