import {
  define,
  definitionOf,
  type Applies,
  type Definition,
  type Judge,
  type Parts,
  type Shape,
} from "../engine/definition.js";
import { generatedIn, outlined, type Walk } from "../engine/outline.js";
import type {
  AllOf,
  AnySchema,
  Constraints,
  Context,
  Fitting,
  Input,
  Output,
  Schema,
  WrapForeignSchema,
} from "../engine/types.js";
import { getProperty, isPlain, isRecord, setProperty, type PlainObject } from "../engine/values.js";
import { Incomplete, propertyView } from "../engine/view.js";
import { misuse } from "../violation/misuse.js";

/** The properties of an `object`. */
export type Fields = Readonly<Record<string, AnySchema>>;

export type Flat<T> = { [K in keyof T]: T[K] } & {};

type WithOptionalKeys<T> = Flat<
  { -readonly [K in keyof T as undefined extends T[K] ? never : K]: T[K] } & {
    -readonly [K in keyof T as undefined extends T[K] ? K : never]?: T[K];
  }
>;

// Sorting the keys takes most of an object's instantiations, so it is left out where none is optional.
export type ObjectOutput<F extends Fields> =
  undefined extends Output<F[keyof F]>
    ? WithOptionalKeys<{ [K in keyof F]: Output<F[K]> }>
    : { -readonly [K in keyof F]: Output<F[K]> } & {};

export type ObjectInput<F extends Fields> =
  undefined extends Input<F[keyof F]>
    ? WithOptionalKeys<{ [K in keyof F]: Input<F[K]> }>
    : { -readonly [K in keyof F]: Input<F[K]> } & {};

/** What `object` gives: a schema with its `fields`. `Others` is the type of the unknown keys that it keeps. */
export interface ObjectSchema<F extends Fields, Context = unknown, Others = unknown> extends Schema<
  ObjectOutput<F> & Others,
  ObjectInput<F> & Others,
  Context
> {
  readonly fields: F;
  /** Carries a type only. */
  readonly "~others"?: Others;
}

/** The type of the unknown keys that an object with these constraints keeps. */
export type OtherKeys<C> = [Extract<C, { readonly "~keeps": true }>] extends [never]
  ? unknown
  : Record<string, unknown>;

// Not written inline, where the closure would make every call of `parse` allocate.
export const readerOf = (input: PlainObject) => (key: string) => getProperty(input, key);

/** Judges the properties of an object. The computed ones are left to their `link`. */
function parserOf(shape: Shape, applies: Applies | undefined): Judge {
  const members = [...shape]
    .filter(([, { computation }]) => !computation)
    .map(([key, { judge, conditions }]) => ({
      key,
      judge,
      isConditional: !!conditions,
      isInherited: key in Object.prototype,
    }));
  const walk: Walk = { members, size: shape.size, applies };
  const parse: Judge = (input, run) => {
    const generated = generatedIn(run, walk);
    if (generated) return generated(input, run);
    if (!isRecord(input)) return run.mistyped("object");
    if (!run.admits(shape.size)) return run.hole();
    const { holes, keys } = run;
    const depth = run.depth++;
    const output: PlainObject = {};
    for (let index = 0; index < members.length && !run.isHalted; index++) {
      const { key, judge, isConditional, isInherited } = members[index]!;
      if (isConditional && !applies!(key, readerOf(input), run)) continue;
      keys[depth] = key;
      const value = judge(isInherited ? getProperty(input, key) : input[key], run);
      if (value === undefined) continue;
      if (isInherited) setProperty(output, key, value);
      else output[key] = value;
    }
    run.depth = depth;
    return run.holes === holes ? output : new Incomplete(output, propertyView);
  };
  return outlined(parse, { walk });
}

export function defineObject(
  shape: Shape,
  constraints: readonly unknown[],
  alternatives?: Parts["alternatives"],
): Definition {
  const children = [...shape.values()];
  const applies = children.find(({ conditions }) => conditions)?.conditions![0]!.link(shape);
  const plain = parserOf(shape, applies);
  const parse = children.find(({ computation }) => computation)?.computation!.link(plain, shape, applies) ?? plain;
  return define({ kind: "object", shape, children, applies, alternatives, parse }, constraints);
}

/** An object with known keys. Others are left out of the output, unless `unknownKeys()` says otherwise. */
export function object<F extends Fields, Cs extends Fitting<ObjectOutput<F>>>(
  fields: F | Readonly<Record<string, WrapForeignSchema>>,
  ...constraints: Constraints<ObjectOutput<F>, Cs>
): ObjectSchema<F, Context<F[keyof F]> & AllOf<Cs>, OtherKeys<Cs[number]>>;
export function object(fields: Readonly<Record<string, unknown>>, ...constraints: unknown[]): AnySchema {
  if (!isPlain(fields))
    throw misuse(
      "argument:object",
      process.env.NODE_ENV !== "production" && "object() takes its fields, as in object({ name: string() }).",
    );
  const shape = new Map(Object.keys(fields).map((key) => [key, definitionOf(fields[key], `object(): "${key}"`)]));
  return Object.assign(defineObject(shape, constraints), { fields });
}
