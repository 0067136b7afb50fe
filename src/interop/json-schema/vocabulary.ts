import { alwaysBlocks } from "../../engine/always.js";
import type { ConstraintDefinition } from "../../engine/constraint.js";
import type { Details } from "../../violation/violation.js";

// What our kinds and constraints are in JSON Schema. The writer emits it, and the reader recognises it.

export type Keywords = Record<string, unknown>;

/** On a kind or constraint that was read from a document: the keywords that say it, or `null` if none do alone. */
export interface Described {
  readonly keywords?: Keywords | null;
}

export const BLANK = "^\\s*$";

/** Marks the `anyOf` of a `union`, whose first matching option gives the output. */
export const FIRST_MATCH = "x-first-match";

const ASTRAL = "[^\\u0000-\\uFFFF]";

/** Kinds that need a `Type` entry in `x-constraints`, and how near the keywords come to each. */
export const kindKeywords = (kind: unknown): Keywords | undefined =>
  new Map<unknown, Keywords>([
    ["decimal", { type: "string", pattern: "^-?\\d+(?:\\.\\d+)?$" }],
    ["plainTime", { type: "string", pattern: "^(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,9})?)?$" }],
    ["date", { format: "date-time" }],
    ["file", { format: "binary" }],
    ["bigint", {}],
    ["set", {}],
    ["map", {}],
  ]).get(kind);

/** Keywords that every value which passes a constraint meets, and whether they say all of it. */
export type Translation = readonly [keywords: Keywords, isExact: boolean];

type Translate = (details: Details, type: unknown) => Translation | false | undefined;

const defined = (keywords: Keywords): Keywords =>
  Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));

/** A bound as a JSON number, if it is exactly one. */
const asNumber = (value: unknown): number | undefined =>
  String(Number(value)) === String(value) ? Number(value) : undefined;

const bounds =
  (keywordsOf: (details: Details) => Keywords): Translate =>
  (details, type) => {
    if (type !== "number" && type !== "integer") return undefined;
    const entries = Object.entries(defined(keywordsOf(details))).map(([key, bound]) => [key, asNumber(bound)] as const);
    return entries.every(([, bound]) => bound !== undefined) && [Object.fromEntries(entries), true];
  };

const text =
  (translate: (details: Details) => Translation | false | undefined): Translate =>
  (details, type) =>
    type === "string" && translate(details);

const format = (name: string): Translate => text(() => [{ format: name }, true]);

const literal = (patternOf: (escaped: string) => string): Translate =>
  text(({ value }) => {
    // Half of a surrogate pair is not found in Unicode mode.
    if (typeof value !== "string" || /\p{Cs}/u.test(value)) return undefined;
    return [{ pattern: patternOf(value.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")) }, false];
  });

const size: Translate = ({ min, max, unit }, type) => {
  if (type === "array") return [defined({ minItems: min, maxItems: max }), true];
  if (type === "record") return [defined({ minProperties: min, maxProperties: max }), true];
  if (type !== "string") return undefined;
  if (unit === "codePoints") return [defined({ minLength: min, maxLength: max }), true];
  if (unit) return [defined({ minLength: min }), false];
  if (Number(min ?? 0) < 2) return [defined({ minLength: min, maxLength: max }), false];
  // JSON Schema counts code points, of which one beyond U+FFFF is two of our units.
  const anyOf = [{ minLength: min }, { pattern: ASTRAL }];
  return [defined({ minLength: Math.ceil(Number(min) / 2), maxLength: max, anyOf }), false];
};

const pattern = text(({ regexp, flags }) => {
  const source = String(regexp);
  const isUnicode = String(flags).includes("u");
  if (/[imsv]/.test(String(flags)) || (!isUnicode && /\\[pP]|\\u\{/.test(source))) return undefined;
  const whole = `^(?:${source})$`;
  try {
    new RegExp(whole, "u");
  } catch {
    return undefined;
  }
  // A validator matches by code points, and an expression without the `u` flag by halves of them.
  const seesHalves = !isUnicode && /\.|\[\^|\\[SWDBu]|[^\0-\ud7ff]/.test(source.replace(/\\[\\.[]/g, ""));
  return seesHalves ? [{ anyOf: [{ pattern: whole }, { pattern: ASTRAL }] }, false] : [{ pattern: whole }, true];
});

const translations = (): Record<string, Translate> => ({
  Size: size,
  NotEmpty: (_, type) => {
    const translation = size({ min: 1 }, type);
    return translation && [translation[0], false];
  },
  NotBlank: text(() => [{ pattern: "\\S" }, false]),
  AssertTrue: (_, type) => type === "boolean" && [{ const: true }, true],
  AssertFalse: (_, type) => type === "boolean" && [{ const: false }, true],
  Min: bounds(({ value }) => ({ minimum: value })),
  Max: bounds(({ value }) => ({ maximum: value })),
  DecimalMin: bounds(({ value, inclusive }) => ({ [inclusive ? "minimum" : "exclusiveMinimum"]: value })),
  DecimalMax: bounds(({ value, inclusive }) => ({ [inclusive ? "maximum" : "exclusiveMaximum"]: value })),
  Positive: bounds(() => ({ exclusiveMinimum: 0 })),
  PositiveOrZero: bounds(() => ({ minimum: 0 })),
  Negative: bounds(() => ({ exclusiveMaximum: 0 })),
  NegativeOrZero: bounds(() => ({ maximum: 0 })),
  Range: bounds(({ min, max }) => ({ minimum: min, maximum: max })),
  // Validators divide in binary, and so refuse 19.99 as a multiple of 0.01.
  MultipleOf: ({ value }, type) => type === "integer" && Number.isSafeInteger(value) && [{ multipleOf: value }, true],
  Pattern: pattern,
  StartsWith: literal((escaped) => `^${escaped}`),
  EndsWith: literal((escaped) => `${escaped}$`),
  Contains: literal((escaped) => escaped),
  Password: text(({ minLength, maxLength }) => [defined({ format: "password", minLength, maxLength }), false]),
  // Validators take `email` for ASCII only, and some refuse quoted local parts under it.
  Email: text((details) => !details["dotless"] && [{ format: "idn-email" }, !Object.keys(details).length]),
  URL: text(() => [{ format: "iri" }, false]),
  URI: format("uri"),
  Hostname: format("hostname"),
  UUID: format("uuid"),
  IpAddress: text(({ version }) => !!version && [{ format: `ipv${Number(version)}` }, true]),
  // `uniqueItems` also counts missing items, and `unique` passes over them.
  UniqueElements: ({ key }, type) => type === "array" && !key && [{ uniqueItems: true }, false],
});

const TRANSLATIONS = /* @__PURE__ */ translations();

export const detailsOf = ({ info, traits }: ConstraintDefinition): Details => ({ ...info.details, ...traits.extra });

/** Whether the constraint changes the text that later ones see. Keywords can only speak of the text as it comes. */
export const changesText = ({ name }: ConstraintDefinition): boolean => /^(Trim|LowerCase|UpperCase)$/.test(name);

/** `type` is the value's JSON type, or "record". */
export function translate(constraint: ConstraintDefinition, type: unknown): Translation | undefined {
  const { name, traits } = constraint;
  // Only the app's own constraints have a `debounce` key, and one of them may bear a built-in's name.
  const isOwnCode = traits.isOpaque || "debounce" in traits;
  if (isOwnCode || !alwaysBlocks(constraint) || !Object.hasOwn(TRANSLATIONS, name)) return undefined;
  return TRANSLATIONS[name]!(detailsOf(constraint), type) || undefined;
}
