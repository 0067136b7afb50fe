import type { ConstraintDefinition } from "../engine/constraint.js";
import {
  allConstraints,
  define,
  Definition,
  definitionOf,
  resolved,
  type Computation,
  type Judge,
  type Shape,
  type Wrapping,
} from "../engine/definition.js";
import { isMissing, missingProblem } from "../engine/judge.js";
import type { AllOf, AnySchema, Constraints, Context, Fitting, Input, Output, Schema } from "../engine/types.js";
import { isPlain, type PlainObject } from "../engine/values.js";
import { misuse } from "../violation/misuse.js";
import {
  defineObject,
  type Fields,
  type Flat,
  type ObjectOutput,
  type ObjectSchema,
  type OtherKeys,
} from "./object.js";
import { unknownKeys } from "./unknown-keys.js";
import { wrap } from "./wrappers.js";

/** What becomes of an object's rules, which may read a field that is gone or missing. */
export interface DeriveOptions {
  readonly rules: "keep" | "drop";
}

type FieldsOf<S extends AnySchema> = S extends { readonly fields: infer F extends Fields }
  ? F
  : unknown extends Output<S>
    ? Record<string, Schema>
    : { [K in keyof Output<S> & string]: Schema<Output<S>[K], K extends keyof Input<S> ? Input<S>[K] : unknown> };

type KeyOf<S extends AnySchema> = keyof FieldsOf<S> & string;

type OthersOf<S> = S extends { readonly "~others"?: infer Others } ? Others : unknown;

type Derived<S extends AnySchema, F> = F extends Fields ? ObjectSchema<F, Context<S>, OthersOf<S>> : never;

type Loosened<S> = S extends AnySchema
  ? Schema<
      Output<S> | undefined | (undefined extends Output<S> ? null : never),
      Input<S> | null | undefined,
      Context<S>
    >
  : never;

type Tightened<S> = S extends AnySchema
  ? "~conditional" extends keyof S
    ? Schema<NonNullable<Output<S>> | undefined, NonNullable<Input<S>> | undefined, Context<S>>
    : Schema<NonNullable<Output<S>>, NonNullable<Input<S>>, Context<S>>
  : never;

type PartialFields<F, K> = { [P in keyof F]: P extends K ? Loosened<F[P]> : F[P] };
type RequiredFields<F, K> = { [P in keyof F]: P extends K ? Tightened<F[P]> : F[P] };
type Extended<S extends AnySchema, More extends Fields> = Flat<Omit<FieldsOf<S>, keyof More> & More>;

function sourceOf(schema: unknown, call: string): Definition {
  const source = resolved(definitionOf(schema, `${call}(): the first argument`));
  if (source.kind !== "object")
    throw misuse(
      `argument:${call}`,
      process.env.NODE_ENV !== "production" && `${call}() takes an object(), not ${source.kind}().`,
    );
  if (source.convert || source.fallback || source.conditions || source.computation || source.preprocessed) {
    throw misuse(
      `argument:${call}`,
      process.env.NODE_ENV !== "production" &&
        `${call}() takes a plain object(). Derive first, and put wrappers such as optional() around that.`,
    );
  }
  if (source.isWhole) {
    throw misuse(
      `argument:${call}`,
      process.env.NODE_ENV !== "production" &&
        `${call}() cannot take apart a schema that is judged whole. Derive it in its own library.`,
    );
  }
  return source;
}

function keysOf({ shape }: Definition, keys: unknown, call: string): Set<string> {
  if (!Array.isArray(keys))
    throw misuse(
      `argument:${call}`,
      process.env.NODE_ENV !== "production" && `${call}() takes a list of keys, as in ${call}(schema, ["name"]).`,
    );
  for (const key of keys as string[]) {
    if (shape!.has(key)) continue;
    throw misuse(
      `argument:${call}`,
      process.env.NODE_ENV !== "production" &&
        `${call}(): the object has no field "${key}". Its fields are: ${[...shape!.keys()].slice(0, 20).join(", ")}.`,
      Error,
    );
  }
  return new Set(keys as string[]);
}

/** Markers, and a constraint that only words a missing object's violation, read no field. */
const isRule = ({ traits, name }: ConstraintDefinition): boolean => !traits.amend && name !== "NotNull";

function constraintsOf(source: Definition, options: DeriveOptions | undefined, call: string): readonly unknown[] {
  const all = allConstraints(source);
  if (options?.rules === "drop") return all.filter((own) => !isRule(own));
  if (options?.rules === "keep" || (!options?.rules && !all.some(isRule))) return all;
  throw misuse(
    "derived-rules",
    process.env.NODE_ENV !== "production" &&
      `${call}(): the object has rules, which may not fit its new fields. Pass { rules: "keep" } or { rules: "drop" } as the last argument.`,
  );
}

function derive(source: Definition, shape: Shape, constraints: readonly unknown[]): AnySchema {
  // JSON Schema says what becomes of unknown keys with no marker.
  const { lendOthers, unknownKeys: mode } = source;
  const isMarked = (constraints as ConstraintDefinition[]).some((own) => own?.name === "UnknownKeys");
  const schema =
    lendOthers && !mode && !isMarked
      ? define(lendOthers(defineObject(shape, [])), constraints)
      : defineObject(shape, mode && !isMarked ? [unknownKeys(mode), ...constraints] : constraints);
  return Object.assign(schema, { fields: Object.fromEntries(shape), meta: schema.meta ?? source.meta });
}

/** A computed field whose function is told of each key that it reads. */
function watched(field: Definition, around: (compute: (onRead: OnRead) => unknown) => unknown): Definition {
  const { compute, link } = field.computation!;
  const computation: Computation = {
    link,
    compute: (parent) =>
      around((onRead) =>
        compute(new Proxy(parent as PlainObject, { get: (own, key: string) => onRead(key, own[key]) })),
      ),
  };
  return new Definition(field, { computation });
}

type OnRead = (key: string, value: unknown) => unknown;

function select(schema: unknown, given: unknown, options: DeriveOptions | undefined, call: "pick" | "omit"): AnySchema {
  const source = sourceOf(schema, call);
  const named = keysOf(source, given, call);
  const isGone = (key: string): boolean => source.shape!.has(key) && named.has(key) !== (call === "pick");
  const shape = new Map<string, Definition>();
  for (const [key, field] of source.shape!) {
    if (isGone(key)) continue;
    const refuse = (sibling: string, what: string): never => {
      throw misuse(
        "sibling",
        process.env.NODE_ENV !== "production" &&
          `${call}(): "${key}" is a ${what}() that needs "${sibling}". Keep both, or leave both out.`,
        Error,
      );
    };
    for (const { sibling } of field.conditions ?? []) if (isGone(sibling)) refuse(sibling, "when");
    const onRead: OnRead = (sibling, value) => (isGone(sibling) ? refuse(sibling, "computed") : value);
    shape.set(key, field.computation ? watched(field, (compute) => compute(onRead)) : field);
  }
  return derive(source, shape, constraintsOf(source, options, call));
}

/**
 * An object with only these of another's fields.
 * @example
 * const login = pick(user, ["email", "password"]);
 */
export function pick<S extends AnySchema, K extends KeyOf<S>>(
  schema: S,
  keys: readonly K[],
  options?: DeriveOptions,
): Derived<S, Flat<Pick<FieldsOf<S>, K>>>;
export function pick(schema: AnySchema, keys: unknown, options?: DeriveOptions): AnySchema {
  return select(schema, keys, options, "pick");
}

/** An object with all of another's fields but these. */
export function omit<S extends AnySchema, K extends KeyOf<S>>(
  schema: S,
  keys: readonly K[],
  options?: DeriveOptions,
): Derived<S, Flat<Omit<FieldsOf<S>, K>>>;
export function omit(schema: AnySchema, keys: unknown, options?: DeriveOptions): AnySchema {
  return select(schema, keys, options, "omit");
}

function changeFields(
  call: string,
  [schema, second, third]: readonly unknown[],
  change: (field: Definition, keys: ReadonlySet<string>, isNamed: boolean) => Definition,
): AnySchema {
  const source = sourceOf(schema, call);
  const hasKeys = second !== undefined && !isPlain(second);
  const keys = hasKeys ? keysOf(source, second, call) : new Set(source.shape!.keys());
  const shape = new Map([...source.shape!].map(([key, field]) => [key, change(field, keys, keys.has(key))]));
  return derive(source, shape, constraintsOf(source, (hasKeys ? third : (second ?? third)) as DeriveOptions, call));
}

/** `undefined` means "not changed", so it takes no default. A field that could be missing before can be cleared. */
function loosen(inner: Definition, isConditional: boolean): Wrapping {
  const { judge, fallback, convertFallback, isNullable } = inner;
  const cleared = fallback || isConditional || inner.takesMissing ? null : undefined;
  const converted: Judge = (value, run) =>
    value === undefined ? value : (convertFallback!(value === null && !isNullable ? undefined : value, run) ?? null);
  const own = new Definition(inner, { takesMissing: false });
  return {
    isOptional: true,
    isNullable: cleared === null,
    takesMissing: false,
    defaultValue: undefined,
    fallback: (input) => (input === undefined ? input : (fallback?.(input) ?? cleared)),
    convertFallback: convertFallback && converted,
    judge(input, run) {
      if (!isMissing(own, input)) return judge(input, run);
      return input === undefined ? input : ((fallback && judge(input, run)) ?? cleared);
    },
  };
}

const NOT_SENT = {};

function loosened(field: Definition, keys: ReadonlySet<string>, isNamed: boolean): Definition {
  let own = isNamed ? wrap(field, (inner) => loosen(inner, !!field.conditions)) : field;
  if (field.conditions) {
    // A change may come without the sibling that it depends on, and must not be dropped for that.
    const conditions = field.conditions.map((condition) => {
      if (!keys.has(condition.sibling)) return condition;
      const holds = (value: unknown): boolean => value === undefined || condition.holds(value);
      return { ...condition, holds, expected: holds };
    });
    own = new Definition(own, { conditions });
  }
  if (!field.computation) return own;
  return watched(own, (compute) => {
    try {
      return compute((key, value) => {
        if (value === undefined && keys.has(key)) throw NOT_SENT;
        return value;
      });
    } catch (error) {
      if (error !== NOT_SENT) throw error;
      return undefined;
    }
  });
}

/**
 * An object whose fields, or those named, may be left out, as in a PATCH body. No default fills them in, and a field
 * that was optional comes out as `null` when it is cleared.
 */
export function partial<S extends AnySchema>(
  schema: S,
  options?: DeriveOptions,
): Derived<S, PartialFields<FieldsOf<S>, string>>;
export function partial<S extends AnySchema, K extends KeyOf<S>>(
  schema: S,
  keys: readonly K[] | undefined,
  options?: DeriveOptions,
): Derived<S, PartialFields<FieldsOf<S>, K>>;
export function partial(...args: unknown[]): AnySchema {
  return changeFields("partial", args, loosened);
}

function tighten(inner: Definition): Wrapping {
  const presence = { isOptional: false, isNullable: false, takesMissing: false, defaultValue: undefined };
  const strict = new Definition(inner, presence, { fallback: undefined, convertFallback: undefined });
  const judge: Judge = (input, run) =>
    isMissing(strict, input) ? run.hole(missingProblem(inner)) : inner.judge(input, run);
  return new Definition(strict, { judge });
}

/** An object whose fields, or those named, may not be missing. One under `when` is required while it applies. */
export function required<S extends AnySchema>(
  schema: S,
  options?: DeriveOptions,
): Derived<S, RequiredFields<FieldsOf<S>, string>>;
export function required<S extends AnySchema, K extends KeyOf<S>>(
  schema: S,
  keys: readonly K[] | undefined,
  options?: DeriveOptions,
): Derived<S, RequiredFields<FieldsOf<S>, K>>;
export function required(...args: unknown[]): AnySchema {
  return changeFields("required", args, (field, _, isNamed) => (isNamed ? wrap(field, tighten) : field));
}

/**
 * An object with another's fields and rules, and more of each. A field with the same key takes the other's place.
 * @example
 * const signUp = extend(user, { confirm: string() }, passwordsMatch);
 */
export function extend<S extends AnySchema, More extends Fields, Cs extends Fitting<ObjectOutput<Extended<S, More>>>>(
  schema: S,
  fields: More,
  ...constraints: Constraints<ObjectOutput<Extended<S, More>>, Cs>
): ObjectSchema<
  Extended<S, More>,
  Context<S> & Context<More[keyof More]> & AllOf<Cs>,
  OthersOf<S> & OtherKeys<Cs[number]>
>;
export function extend(schema: AnySchema, fields: Fields, ...constraints: unknown[]): AnySchema {
  const source = sourceOf(schema, "extend");
  if (!isPlain(fields))
    throw misuse(
      "argument:extend",
      process.env.NODE_ENV !== "production" && "extend() takes the new fields, as in extend(user, { name: string() }).",
    );
  const shape = new Map(source.shape);
  for (const key of Object.keys(fields)) shape.set(key, definitionOf(fields[key], `extend(): "${key}"`));
  return derive(source, shape, [...allConstraints(source), ...constraints]);
}
