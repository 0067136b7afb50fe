import { alwaysRequires } from "../engine/always.js";
import { Definition, typed, type Judge } from "../engine/definition.js";
import type { AnySchema, Schema } from "../engine/types.js";
import { getProperty } from "../engine/values.js";
import { defineObject } from "../schemas/object.js";
import { lazy, optional, wrap } from "../schemas/wrappers.js";
import { misuse } from "../violation/misuse.js";
import { extend } from "./extend.js";
import { inferKind, remake } from "./infer.js";
import { buildModel, modelOf, modelOfInstance, type Member, type Model } from "./model.js";
import { classRule, getterRule, presenceRule } from "./object-rules.js";
import type { Class, Resolve } from "./types.js";
import type { WalkOptions } from "./walk.js";

type Whole = string | number | bigint | boolean | Date | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;
type Method = (...args: never) => unknown;

/** The data of an instance: its properties without its methods, at every level. */
export type DataOf<T> = T extends Whole | { arrayBuffer(): unknown }
  ? T
  : T extends readonly (infer Item)[]
    ? DataOf<Item>[]
    : T extends object
      ? { -readonly [K in keyof T as 0 extends 1 & T[K] ? K : T[K] extends Method ? never : K]: DataOf<T[K]> }
      : T;

/** As in Jakarta, a field may be missing unless a constraint forbids that. */
function defineField(kind: Definition, { constraints, isGuarded }: Member): Definition {
  return wrap(kind, (inner) => {
    const field = extend(inner, constraints, remake);
    const isDecided = isGuarded || field.fallback || field.constraints.some(alwaysRequires);
    return isDecided ? field : (optional(typed(field)) as AnySchema as Definition);
  });
}

/** Reads initial values from an instance that is made when the first is needed. */
function sampler(type: Class): { initial(key: string): unknown; failure?: unknown } {
  let sample: object | undefined;
  return {
    initial(key) {
      try {
        return getProperty((sample ??= new (type as new () => object)()), key);
      } catch (error) {
        sample ??= {};
        this.failure = error;
        return undefined;
      }
    },
  };
}

function build(type: Class, model: Model, resolve: Resolve | undefined, outer: readonly Class[]): Definition {
  const prototype = type.prototype as object;
  const within = [...outer, type];
  const schemaOfInstance = (value: object): Definition | undefined => {
    if (!modelOfInstance(value)) return undefined;
    const nested = value.constructor as Class;
    if (!within.includes(nested)) return classSchema(nested, resolve, within);
    return lazy(() => typed(classSchema(nested, resolve, []))) as Definition;
  };
  const sample = sampler(type);
  const kindOf = ({ key, schema, constraints }: Member): Definition => {
    const kind = schema ?? inferKind(constraints, () => sample.initial(key), schemaOfInstance);
    if (kind) return kind;
    const { failure } = sample;
    throw misuse(
      "unknown-kind",
      process.env.NODE_ENV !== "production" &&
        `schemaOf(): cannot tell what ${model.name}.${key} holds. Give it a schema, as in @Validate(v.string())` +
          (failure ? `. Its initial value is unknown, since new ${model.name}() threw.` : ", or an initial value."),
      TypeError,
      failure ? { cause: failure } : {},
    );
  };

  const fields = model.members.filter(({ isComputed }) => !isComputed);
  const shape = new Map(fields.map((member) => [member.key, defineField(kindOf(member), member)]));
  const object = defineObject(shape, [
    ...fields.flatMap(({ key, schema, constraints }) => {
      const all = schema && !schema.fallback ? [...schema.constraints, ...constraints] : constraints;
      const presences = all.some(alwaysRequires) ? [] : all.filter(({ traits }) => traits.presence);
      return presences.map((presence) => presenceRule(key, presence, shape));
    }),
    ...model.members
      .filter(({ isComputed }) => isComputed)
      .map((member) => getterRule(member, prototype, shape, `schemaOf(): ${model.name}.${member.key}`)),
    ...model.rules.map((rule) => classRule(rule, prototype, shape)),
  ]);
  // Under `validateObject` an instance is judged by its own class, which may be a subclass, and cycles end.
  const judge: Judge = (input, run) => {
    const { walk } = run.options as WalkOptions;
    return walk && input instanceof type ? walk.enterInstance(input, run) : object.judge(input, run);
  };
  return new Definition(object, { judge, instancesOf: type });
}

function classSchema(type: Class, resolve: Resolve | undefined, outer: readonly Class[]): Definition {
  const prototype = type.prototype as object;
  const model = resolve ? buildModel(prototype, resolve) : modelOf(prototype);
  if (!model)
    throw misuse(
      "no-decorators",
      process.env.NODE_ENV !== "production" &&
        `schemaOf(): ${type.name || "the class"} has no decorator of this library.`,
    );
  return (model.schema ??= build(type, model, resolve, outer));
}

/**
 * The schema of a class's decorated fields, for a form or for plain data. Its output is a plain object.
 * @example
 * const form = useValidatedForm(schemaOf(Person), { onSubmit });
 */
export function schemaOf<T extends object>(
  type: Class<T>,
  options?: { resolve?: Resolve | undefined },
): Schema<DataOf<T>> {
  if (typeof type !== "function" || !type.prototype) {
    throw misuse(
      "argument:schemaOf",
      process.env.NODE_ENV !== "production" &&
        "schemaOf() takes a class. If it is declared later, write lazy(() => schemaOf(Class)).",
    );
  }
  return typed(classSchema(type, options?.resolve, []));
}
