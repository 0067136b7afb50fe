import { constraint, type Test } from "../engine/constraint.js";
import { resolved, type Definition } from "../engine/definition.js";
import { jsonDetails } from "../engine/json.js";
import { deepEqual } from "../engine/deep-equal.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import type { Wording } from "../messages/catalog.js";
import { Contains, EqualTo, NotContains, NotEqualTo } from "../messages/english.js";
import { badArgument } from "./arguments.js";

/** The type of the values that can be compared with a `T`: any text with `"a"`, any number with `1`. */
export type Comparable<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : T extends readonly (infer Item)[]
          ? readonly Comparable<Item>[]
          : T;

type Item<T> = Comparable<T> | null | undefined;

/** What can hold a `T`: a list or a set, and text if `T` is text. */
export type Holding<T> = readonly Item<T>[] | ReadonlySet<Item<T>> | (T extends string ? string : never);

/** Equal by content, or two spellings of one value of the schema, such as the decimals `1.5` and `1.50`. */
function isEqual(a: unknown, b: unknown, schema: Definition | undefined): boolean {
  return schema?.identify && schema.accepts?.(a) && schema.accepts(b)
    ? schema.identify(a as never) === schema.identify(b as never)
    : deepEqual(a, b);
}

function equality<T>(
  name: string,
  wording: Wording,
  wanted: boolean,
  value: unknown,
  options: ConstraintOptions | undefined,
): Constraint<T> {
  const test: Test = (given, run) => isEqual(given, value, run.schema) === wanted;
  return constraint(name, wording, jsonDetails({ value }), options, test, {
    demanding: value === wanted,
    redacted: () => constraint(name, wording, {}, options, test, { isOpaque: true }),
  });
}

/** The value equals `value` by content. On a secret, the violation leaves `value` out. */
export const equalTo = <T>(value: T, options?: ConstraintOptions): Constraint<Comparable<T>> =>
  equality("EqualTo", EqualTo, true, value, options);

/** The value differs from `value` by content. On a secret, the violation leaves `value` out. */
export const notEqualTo = <T>(value: T, options?: ConstraintOptions): Constraint<Comparable<T>> =>
  equality("NotEqualTo", NotEqualTo, false, value, options);

function containment(call: string, wanted: boolean, part: unknown): Test {
  if (part === undefined)
    throw badArgument(call, process.env.NODE_ENV !== "production" && "give the text or item to look for");
  return (value, run) => {
    if (typeof value === "string" && typeof part === "string") return value.includes(part) === wanted;
    const items: unknown = value instanceof Set ? [...value] : value;
    if (!Array.isArray(items)) return typeof part === "string" ? "string" : "array";
    if (!run.admits(items.length)) return true;
    const schema = run.schema?.item && resolved(run.schema.item);
    return items.some((item) => isEqual(item, part, schema)) === wanted;
  };
}

/** Text has `value` in it, or a list or set has an item that equals it. */
export const contains = <T>(value: T, options?: ConstraintOptions): Constraint<Holding<T>> =>
  constraint("Contains", Contains, jsonDetails({ value }), options, containment("contains", true, value));

/** Text does not have `value` in it, or a list or set has no item that equals it. On a secret, the violation leaves `value` out. */
export function notContains<T>(value: T, options?: ConstraintOptions): Constraint<Holding<T>> {
  const test = containment("notContains", false, value);
  return constraint("NotContains", NotContains, jsonDetails({ value }), options, test, {
    redacted: () => constraint("NotContains", NotContains, {}, options, test, { isOpaque: true }),
  });
}
