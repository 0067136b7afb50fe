import { UNREADABLE, type Codec, type TextFormat } from "../engine/codec.js";
import { deepEqual } from "../engine/deep-equal.js";
import { Definition, type Parts } from "../engine/definition.js";
import { applyConstraints } from "../engine/judge.js";
import { Run } from "../engine/run.js";
import { secretsIn } from "../engine/secrets.js";
import { bodiesOf } from "../engine/step.js";
import { isBlank, isRecord, type PlainObject } from "../engine/values.js";
import { Check } from "../messages/english.js";
import { optionCodec } from "./choices.js";
import { checkboxParts } from "./literal.js";
import { narrowing } from "./union-defaults.js";
import { optional } from "./wrappers.js";

// A union is judged whole. The parts made here only say how a form or a request holds its value.

type Unite = (options: readonly Definition[]) => Definition;

const isContainer = ({ shape, item }: Definition): boolean => !!(shape ?? item);

/** The app's own checks are left out, since they may need a context. */
function meetsBuiltIns({ constraints }: Definition, value: unknown, { timeZone }: TextFormat): boolean {
  const run = new Run({ failFast: true, timeZone });
  const builtIn = constraints.filter(({ wording, traits }) => wording !== Check && !traits.isOpaque);
  try {
    applyConstraints(builtIn, value, run);
  } catch {
    // One of the app's with a built-in id. The validation will run it properly.
  }
  return !run.errors;
}

function mayTake(schema: Definition, value: unknown): boolean {
  try {
    return value !== UNREADABLE && schema.accepts?.(value) !== false && meetsBuiltIns(schema, value, {});
  } catch {
    // The app's guard was not written for another option's value.
    return false;
  }
}

function readAs({ codec, empty, trims }: Definition, text: string, format: TextFormat): unknown {
  // A checkbox takes any text for a tick.
  if (empty === false && !/^(true|false)$/.test(text.trim())) return UNREADABLE;
  return codec!.read(trims ? text.trim() : text, format);
}

/** Text is the value of the first option that can read it and finds no fault with it. */
function leafCodec(options: readonly Definition[]): Codec {
  const readPlain = (text: string, format: TextFormat): unknown => {
    let nearest: unknown = UNREADABLE;
    for (const option of options) {
      const value = readAs(option, text, format);
      if (value === UNREADABLE || value == null || (option.options && !option.accepts!(value))) continue;
      if (meetsBuiltIns(option, value, format)) return value;
      // Any text can be read as text, so another reading says more about what was meant.
      if (nearest === UNREADABLE || typeof nearest === "string") nearest = value;
    }
    return nearest;
  };
  // In the fixed format, quotes tell the text "1" from the number.
  const write: Codec["write"] = (value, format) => {
    if (typeof value !== "string")
      return options.find(({ accepts }) => accepts?.(value))?.codec!.write(value, format) ?? "";
    const text = options.find(({ accepts }) => accepts?.(value))?.codec!.write(value, format) ?? value;
    const read = format.locale ? value : readPlain(text, format);
    return typeof read === "string" || read === UNREADABLE ? text : `"${text}"`;
  };
  const read: Codec["read"] = (text, format) => {
    const quoted = format.locale ? undefined : /^"(.+)"$/.exec(text)?.[1];
    if (quoted && write(quoted, format) === text) return quoted;
    const value = readPlain(text, format);
    return value === UNREADABLE && isBlank(text) ? null : value;
  };
  // Where only one option is typed in, what is known of its text holds for the union.
  const [typedIn, ...others] = options.filter((option) => !option.options && option.empty !== false);
  return { ...(!others.length && typedIn?.codec), read, write, readsBlank: false };
}

function leafParts(options: readonly Definition[]): Partial<Parts> {
  const accepts = (value: unknown): boolean => options.some((option) => option.accepts?.(value));
  const takesBlank = options.some((option) => option.empty === "" || option.options?.includes(""));
  const parts: Partial<Parts> = {
    accepts,
    isSecret: options.some(({ isSecret }) => isSecret),
    ...(takesBlank ? { empty: "" } : { blankIsMissing: options.some(({ blankIsMissing }) => blankIsMissing) }),
  };
  const choices = options.map((option) => option.options ?? (option.kind === "boolean" ? [true, false] : undefined));
  if (options.length && choices.every((own) => own)) {
    const all = new Set(choices.flat());
    if ([...all].every((own) => typeof own === "boolean")) return { ...parts, ...checkboxParts };
    return { ...parts, options: [...all], codec: optionCodec(all) };
  }
  const typedIn = options.filter((option) => !option.options);
  const { control } =
    typedIn.find((option) => /^(file|password)$/.test(option.control?.type ?? "")) ??
    // A keypad for one option would lack the keys of another.
    (typedIn.length === 1 && options.every((option) => option === typedIn[0] || option.empty === "")
      ? typedIn[0]!
      : {});
  return {
    ...parts,
    codec: leafCodec(options.filter(({ codec }) => codec)),
    holdsAnything: options.some(({ kind, holdsAnything }) => holdsAnything || /^(file|custom|unknown)$/.test(kind)),
    ...(control && { control }),
  };
}

/** Every key of every option, so that a form can hold any of them. */
function mergedShape(options: readonly Definition[], unite: Unite): Map<string, Definition> {
  const bodies = bodiesOf(options);
  const byKey = new Map<string, Definition[]>();
  for (const { shape } of bodies) {
    for (const [key, field] of shape!) {
      if (!byKey.has(key)) byKey.set(key, []);
      byKey.get(key)!.push(field);
    }
  }
  const shape = new Map<string, Definition>();
  for (const [key, fields] of byKey) {
    const plain = [...new Set(fields)].map(
      (own) => new Definition(own, { conditions: undefined, computation: undefined }),
    );
    const field = unite(plain);
    const isAlwaysThere = fields.length === bodies.length && !fields.some((own) => own.conditions ?? own.computation);
    // Otherwise the default depends on the option, and `narrow` gives it.
    const hasOneDefault = fields.every(({ defaultValue }) => deepEqual(defaultValue, fields[0]!.defaultValue));
    shape.set(key, isAlwaysThere && hasOneDefault ? field : (optional(field) as Definition));
  }
  return shape;
}

const family = ({ assemble, collection }: Definition): unknown => collection?.build ?? !assemble;

function containerParts(options: readonly Definition[], unite: Unite): Partial<Parts> {
  const { collection, key } = options[0]!;
  if (collection) {
    const item = unite(options.map((option) => option.item!));
    return { collection, item, ...(key && { key: unite(options.map((option) => option.key!)) }) };
  }
  const { assemble } = options.reduce((longest, option) =>
    option.shape!.size > longest.shape!.size ? option : longest,
  );
  const shape = mergedShape(options, unite);
  const keeper = bodiesOf(options).find(({ keptKeys }) => keptKeys);
  const keptKeys = (value: unknown): PlainObject =>
    Object.fromEntries(Object.entries(keeper!.keptKeys!(value)).filter(([name]) => !shape.has(name)));
  return {
    shape,
    narrow: narrowing(options, shape, mayTake),
    ...(assemble && { assemble }),
    ...(keeper && { keptKeys }),
  };
}

/** A copy of a leaf that can `grow`, as the container with these parts. */
export const asContainer = (schema: Definition, parts: Partial<Parts>): Definition =>
  new Definition(
    schema,
    { codec: undefined, accepts: undefined, options: undefined, empty: undefined, control: undefined },
    { isSecret: false, holdsAnything: false, grow: undefined },
    parts,
  );

/** How the value of a union with these options is held. */
export function readingOf(given: readonly Definition[], unite: Unite): Partial<Parts> {
  const options = given.filter((option) => option.options?.[0] !== null);
  const containers = options.filter(isContainer);
  const leaves = options.filter((option) => !isContainer(option));
  if (!containers.length) return leafParts(leaves);
  const like = (first: Definition): Definition[] => containers.filter((option) => family(option) === family(first));
  if (like(containers[0]!).length === options.length) return containerParts(options, unite);

  // One control holds the value, until a path or a request's name leads into it.
  const { accepts: _, options: __, empty, ...parts } = leafParts(leaves);
  return {
    ...parts,
    ...(empty === "" ? { empty } : empty === false && { control: {}, codec: leafCodec(leaves) }),
    isSecret: options.some(({ holdsSecret }) => holdsSecret),
    findSecrets: (value) => containers.flatMap((option) => secretsIn(option, value)),
    holdsAnything: true,
    grow(schema, [segment], value) {
      const isList = Array.isArray(value) || (!isRecord(value) && typeof segment === "number");
      const fitting = containers.find(({ item, key, assemble }) => !!(assemble ?? (item && !key)) === isList);
      return asContainer(schema, containerParts(like(fitting ?? containers[0]!), unite));
    },
  };
}
