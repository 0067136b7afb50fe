import { attempt, type Foreign, type Issue, type Meaning, type Validate } from "./vendor.js";

/** Found when it is first needed, since a schema may hold itself. */
export type Later = () => Sketch;

/** What a foreign schema reveals of its input. With no `kind`, nothing. */
export interface Sketch {
  /** One of our kinds, or "missing" for a schema of only `null` or `undefined`. */
  readonly kind?: string | undefined;
  /** The foreign schema that the fields or branches are of. */
  readonly source?: object | undefined;
  readonly options?: readonly unknown[];
  readonly fields?: ReadonlyMap<string, Later>;
  /** The objects of a union with no tag, whose `fields` are those of all. */
  readonly layouts?: readonly Sketch[];
  readonly tag?: string;
  readonly branches?: ReadonlyMap<unknown, Sketch>;
  readonly item?: Later;
  /** Of a list of fixed length, whose `item` is any of them. */
  readonly positions?: readonly Later[];
  readonly key?: Later;
  readonly isOptional?: boolean | undefined;
  readonly isNullable?: boolean | undefined;
  /** It lists `""` among its values. */
  readonly allowsBlank?: boolean;
  /** Whether its checks pass `""`, where its hints do not tell. */
  readonly takesBlank?: boolean | undefined;
  /** Texts that it takes beside the values of its kind, as in `number | "auto"`. */
  readonly words?: readonly unknown[];
  /** Its constraints, for the attributes of an input and for counters. */
  readonly hints?: readonly Meaning[];
  /** The app's text for a missing value. */
  readonly missingText?: string | undefined;
  /** Gives the input that an absent value stands for. */
  readonly getDefault?: (() => unknown) | undefined;
  /** The library makes a value of its kind from text, blank text too. */
  readonly coerces?: boolean;
  /** Whether the app's own code reads this text, given the value that we would read it as. */
  readonly wantsText?: (text: string, value: unknown) => boolean;
  /** The app's own code makes a list or an object of its text. */
  readonly parsesText?: boolean;
  /** Whether it would turn a missing value into the word "undefined", or throw at it. */
  readonly spellsMissing?: (() => boolean) | undefined;
  /** Its output is of another form than its input. */
  readonly transforms?: boolean;
  /** What an object does with keys that it does not declare, if it does not drop them. */
  readonly otherKeys?: "keep" | "reject" | undefined;
  /** Its title, description and whatever else the app noted on it. */
  readonly meta?: Readonly<Record<string, unknown>> | undefined;
}

/** A schema inside a wrapper that takes a missing value, which so never reaches it. */
export const mayBeMissing = (inner: Sketch, presence: Sketch): Sketch => ({
  ...inner,
  spellsMissing: undefined,
  ...presence,
});

/** A schema whose input goes through the app's function, as in `z.unknown().transform(String)`. */
export function converted(inner: Sketch, convert: (input: unknown) => unknown): Sketch {
  let spells: boolean | undefined;
  const spellsMissing = (): boolean => {
    const { result } = attempt(() => convert(undefined)) ?? { result: "undefined" };
    return result === undefined ? !!inner.spellsMissing?.() : typeof result === "string" && /undefined/i.test(result);
  };
  return { ...inner, spellsMissing: () => (spells ??= spellsMissing()) };
}

/** A list or an object is one text field if the app's function splits text into it, or parses JSON. */
export function orParsed(inner: Sketch, convert: (input: unknown) => unknown): Sketch {
  if (!inner.item && !inner.fields) return inner;
  const resultOf = (text: string): Foreign => Object(attempt(() => convert(text))?.result) as Foreign;
  const splits = ["1,2", "1, 2", "1;2", "1 2", "1\n2", "[1,2]"].map(resultOf);
  const parsesText = splits.some((list) => Array.isArray(list) && list.length === 2) || resultOf('{"a":1}')["a"] === 1;
  const { isOptional, isNullable, meta } = inner;
  return parsesText ? { kind: "string", parsesText, isOptional, isNullable, meta } : inner;
}

/** A schema behind `preprocess`. Text that the function only passes on is ours to read. */
export const preprocessed = (inner: Sketch, convert: (input: unknown) => unknown): Sketch => ({
  ...converted(orParsed(inner, convert), convert),
  getDefault: undefined,
  transforms: true,
  wantsText: (text, value) => attempt(() => convert(text))?.result !== text || !attempt(() => convert(value)),
});

/** Adds what the app noted on a schema to what it noted on the one inside. */
export const noted = (sketch: Sketch, meta: object | undefined): Sketch =>
  meta && Object.keys(meta).length ? { ...sketch, meta: { ...sketch.meta, ...meta } } : sketch;

export function listed(values: readonly unknown[]): Sketch {
  const options = values.filter((value) => value != null);
  const presence = { isOptional: values.includes(undefined), isNullable: values.includes(null) };
  if (!options.length) return { kind: "missing", ...presence };
  const isOption = (value: unknown): boolean => /^(string|boolean)$/.test(typeof value) || Number.isFinite(value);
  return options.every(isOption) ? { kind: "oneOf", options, ...presence } : presence;
}

/** The fields of several objects together. */
function mergeObjects(objects: readonly Sketch[], merge: (sketches: Sketch[]) => Sketch): Sketch {
  const names = new Set(objects.flatMap(({ fields }) => [...fields!.keys()]));
  const absent = listed([undefined]);
  const field = (name: string): Sketch => merge(objects.map(({ fields }) => fields!.get(name)?.() ?? absent));
  return {
    kind: "object",
    fields: new Map([...names].map((name) => [name, () => field(name)])),
    otherKeys: objects.some(({ otherKeys }) => otherKeys === "keep") ? "keep" : undefined,
  };
}

function tagged(objects: readonly Sketch[]): Sketch | undefined {
  for (const tag of objects[0]!.fields!.keys()) {
    const tags = objects.map(({ fields }) => fields!.get(tag)?.().options);
    const entries = tags.flatMap((own, index) => own?.map((name) => [name, objects[index]!] as const) ?? []);
    const branches = new Map(entries);
    if (tags.every(Boolean) && branches.size === entries.length) return { kind: "variant", tag, branches };
  }
  return undefined;
}

const READ_AS_TEXT = /^(number|integer|bigint|date|dateTime|localDateTime|plainDate|plainTime)$/;

function unite(all: readonly Sketch[]): Sketch {
  if (all.length < 2) return all[0] ?? { kind: "missing" };
  if (all.every(({ options }) => options)) return listed([...new Set(all.flatMap(({ options }) => options))]);
  const objects = [...new Set(all.flatMap((own) => (own.branches ? [...own.branches.values()] : own)))];
  if (objects.every(({ fields }) => fields)) {
    return tagged(objects) ?? mergeObjects(objects, either);
  }
  const allowsBlank = all.some((own) => own.allowsBlank ?? own.options?.includes(""));
  const open = all.filter(({ options }) => !options);
  const kinds = new Set(all.flatMap(({ kind, options }) => options?.map((option) => typeof option) ?? kind));
  // `z.number().or(z.literal(""))` is how these libraries let a field stay blank.
  const words = all.flatMap((own) => own.options ?? own.words ?? []);
  if (open.length === 1 && READ_AS_TEXT.test(open[0]!.kind ?? "") && words.every((word) => typeof word === "string"))
    return { ...open[0], allowsBlank, words: words.filter(Boolean) };
  if (kinds.has("string"))
    return { ...(open.length === 1 && open[0]!.kind === "string" && open[0]), kind: "string", allowsBlank };
  if ([...kinds].every((kind) => kind === "number" || kind === "integer"))
    return { kind: kinds.has("number") ? "number" : "integer" };
  if (kinds.size > 1) return {};
  const { kind, item, key } = open[0]!;
  return { kind, ...(item && { item: () => either(all.map((own) => own.item!())) }), ...(key && { key }) };
}

/** A union. */
export const either = (sketches: readonly Sketch[]): Sketch => ({
  ...unite(sketches.filter(({ kind }) => kind !== "missing")),
  isOptional: sketches.some(({ isOptional }) => isOptional),
  isNullable: sketches.some(({ isNullable }) => isNullable),
});

/** A tuple, which may go on with any number of `rest`. */
export const positioned = (positions: readonly Later[], rest?: Later): Sketch => ({
  kind: "array",
  item: () => either([...positions, ...(rest ? [rest] : [])].map((get) => get())),
  ...(!rest && { positions }),
});

/** An intersection. */
export function both(sketches: readonly Sketch[]): Sketch {
  const known = sketches.filter(({ kind }) => kind && kind !== "missing");
  const variant = known.find(({ branches }) => branches);
  if (variant) {
    // A form follows one tag, so a second tagged union is an object with the fields of all its branches.
    const others = known
      .filter((own) => own !== variant && (own.fields ?? own.branches))
      .map((own) => (own.branches ? mergeObjects([...own.branches.values()], either) : own));
    return {
      ...variant,
      source: undefined,
      branches: new Map([...variant.branches!].map(([name, own]) => [name, both([own, ...others])])),
    };
  }
  if (known.length > 1 && known.every(({ fields }) => fields)) return mergeObjects(known, both);
  return {
    ...(known[0] ?? sketches.find(({ isNullable }) => isNullable)),
    hints: known.flatMap(({ hints }) => hints ?? []),
  };
}

/** The hint for text that holds a date and a time with no offset. */
export const LOCAL_DATE_TIME: Meaning = ["Type", { expected: "date", isLocal: true }];

/** Takes a `Type` among the hints as the kind, since a date is text to the libraries and an integer a number. */
export function hinted(sketch: Sketch, meanings: readonly (Meaning | undefined)[]): Sketch {
  const all = meanings.filter((meaning) => !!meaning);
  const expected = all.find(([id]) => id === "Type")?.[1]?.["expected"] as string | undefined;
  const hints = all.filter(([id]) => id !== "Type" && id !== "Check");
  const dateText = all.some(([, details]) => details?.["isLocal"]) ? "localDateTime" : "dateTime";
  const kind = expected === "date" && sketch.kind === "string" ? dateText : (expected ?? sketch.kind);
  return { ...sketch, kind, hints: [...(sketch.hints ?? []), ...hints] };
}

/** What we know of one library. */
export interface Vendor {
  sketch(schema: Foreign): Sketch;
  /** In place of the standard `validate`, whose form its result has. */
  validator?(schema: Foreign): Validate;
  read(issue: Foreign): Issue[];
}
