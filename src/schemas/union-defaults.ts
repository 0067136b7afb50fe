import { Definition, resolved, type Parts, type Shape } from "../engine/definition.js";
import { isMissing } from "../engine/judge.js";
import { getProperty, isBlank } from "../engine/values.js";
import { optional } from "./wrappers.js";

// The options of a union may each give a key another default. A form shows those of the option that is meant.

type Read = (key: string) => unknown;
type Meets = (schema: Definition, value: unknown) => boolean;

/** An object among the options. A branch of a variant has its tag and its name. */
type Body = readonly [shape: Shape, tag?: string | undefined, name?: unknown];

const bodiesIn = ({ anyOf, branches, tag, shape }: Definition): Body[] =>
  anyOf?.flatMap(bodiesIn) ??
  (branches ? [...branches].map(([name, own]): Body => [own.shape!, tag, name]) : shape ? [[shape]] : []);

const hasDefault = ({ defaultValue, shape }: Definition): boolean =>
  defaultValue !== undefined || [...(shape?.values() ?? [])].some(hasDefault);

function mayPass(given: Definition, value: unknown, meets: Meets): boolean {
  const schema = resolved(given);
  if (schema.conditions ?? schema.computation ?? schema.preprocessed) return true;
  if (isMissing(schema, value)) return !!(schema.fallback ?? schema.takesMissing);
  if (!schema.shape) return meets(schema, value);
  return bodiesIn(schema).some((body) => passes(body, (key) => getProperty(value, key), meets));
}

const passes = ([shape, tag, name]: Body, read: Read, meets: Meets): boolean =>
  (!tag || read(tag) === name) && [...shape].every(([key, own]) => mayPass(own, read(key), meets));

/** How many of the keys that hold something an option has no use for. A wrong constant outweighs them all. */
function distance([shape, tag, name]: Body, keys: readonly string[], read: Read): number {
  const filled = keys.filter((key) => read(key) != null && read(key) !== false && !isBlank(read(key)));
  const isWrong = (key: string): boolean =>
    key === tag ? read(key) !== name : shape.get(key)?.options?.includes(read(key)) === false;
  return filled.some(isWrong) ? keys.length + 1 : filled.filter((key) => !shape.has(key)).length;
}

/** The field of all options, with the default of one. */
function withDefault(merged: Definition, own: Definition, meets: Meets): Definition {
  const { defaultValue, shape, convert, convertFallback } = own;
  const { narrow } = merged;
  // An object inside follows the option of the one around it.
  const field =
    narrow && shape
      ? new Definition(merged, { narrow: (schema: Definition, read: Read) => narrow(schema, read, shape, true) })
      : merged;
  if (defaultValue === undefined) return field;
  // A form hands over what a function gave, so the default that it shows is sent whichever option passes.
  const isInput =
    typeof defaultValue !== "function" && !(convert ?? convertFallback) && mayPass(own, defaultValue, meets);
  return optional(field, isInput ? () => defaultValue : defaultValue) as Definition;
}

export function narrowing(options: readonly Definition[], merged: Shape, meets: Meets): NonNullable<Parts["narrow"]> {
  const bodies = options.flatMap(bodiesIn);
  const made = new WeakMap<Definition, Map<Shape, Definition>>();
  let disputed: string[] | undefined;
  return (schema, read, shown, isDecided) => {
    const keys = [...merged.keys()];
    disputed ??= keys.filter(
      (key) =>
        resolved(merged.get(key)!).defaultValue === undefined &&
        bodies.some(([shape]) => shape.has(key) && hasDefault(resolved(shape.get(key)!))),
    );
    if (!disputed.length) return schema;
    const values = new Map(keys.map((key) => [key, read(key)]));
    const get: Read = (key) => values.get(key);
    const isShown = ([shape]: Body): boolean =>
      shape.size === shown?.size && [...shape.keys()].every((key) => shown.has(key));
    const [shape] =
      (isDecided ? bodies.find(([own]) => own === shown) : undefined) ??
      bodies.find((body) => passes(body, get, meets)) ??
      [...bodies].sort((a, b) => distance(a, keys, get) - distance(b, keys, get) || +isShown(b) - +isShown(a))[0]!;
    if (!made.has(schema)) made.set(schema, new Map());
    const known = made.get(schema)!;
    if (!known.has(shape)) {
      const fields = new Map(merged);
      for (const key of disputed) {
        if (shape.has(key)) fields.set(key, withDefault(resolved(merged.get(key)!), resolved(shape.get(key)!), meets));
      }
      known.set(shape, new Definition(schema, { shape: fields }));
    }
    return known.get(shape)!;
  };
}
