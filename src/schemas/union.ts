import { adopt, attemptEach, type Attempt } from "../engine/attempt.js";
import { define, Definition, resolved, standalone, typed, type Judge, type Shape } from "../engine/definition.js";
import { jsonDetails } from "../engine/json.js";
import { isMissing } from "../engine/judge.js";
import { problemOf, type Finding, type Problem } from "../engine/problem.js";
import { HOLE, type Run } from "../engine/run.js";
import type { AllOf, AnySchema, Constraints, Context, Fitting, Input, Output, Schema } from "../engine/types.js";
import { getProperty, isBlank, isRecord } from "../engine/values.js";
import { OneOf } from "../messages/english.js";
import { misuse } from "../violation/misuse.js";
import type { Segment } from "../violation/path.js";
import { readingOf } from "./union-reading.js";
import { defineLazy } from "./wrappers.js";

type Tags = readonly (readonly [key: string, schema: Definition])[];

/** The properties that have one possible value, by which an object can be ruled out without judging it. */
const tagsOf = ({ shape, tag, isWhole, assemble }: Definition): Tags =>
  isWhole || assemble
    ? []
    : [...(shape ?? [])].filter(
        ([key, own]) =>
          key === tag || (own.options?.length === 1 && !(own.conditions ?? own.computation ?? own.preprocessed)),
      );

function wrongTag(tags: Tags, input: object): string | undefined {
  return tags.find(([key, schema]) => {
    const value = getProperty(input, key);
    return isMissing(schema, value) ? !schema.fallback : !schema.accepts!(value);
  })?.[0];
}

/** False only if the option is sure to refuse the value for its type. */
function mayTake({ kind, accepts, preprocessed }: Definition, input: object): boolean {
  if (preprocessed) return true;
  if (kind === "array" || kind === "tuple") return Array.isArray(input);
  if (kind === "object" || kind === "record" || kind === "variant") return isRecord(input);
  return !accepts || accepts(input);
}

function isOfOtherType({ schema, found }: Attempt, input: unknown, depth: number): boolean {
  if (schema.options) return !schema.accepts!(input);
  return found.some(({ at, problem }) => at.length === depth && problem.constraint.id === "Type");
}

/** How many of the keys that hold something an option has no use for. */
function countUnused({ shape, branches, tag }: Definition, input: unknown): number {
  if (!shape || !isRecord(input)) return 0;
  const known = branches?.get(input[tag!])?.shape ?? shape;
  return Object.keys(input).filter((key) => !known.has(key) && input[key] != null && !isBlank(input[key])).length;
}

/** The option that takes the value's type, knows the most of its keys, and has the fewest errors; else the first. */
function nearest(attempts: readonly Attempt[], input: unknown, run: Run): Attempt | undefined {
  const { depth } = run;
  const fitting = attempts.filter((attempt) => !isOfOtherType(attempt, input, depth));
  if (!fitting.length) return attempts.find(({ schema }) => !schema.options);
  // An error on a field that the form does not show could not be corrected.
  const chosen = run.chosenKeys?.();
  const isHidden = ({ at: { [depth]: key } }: Finding): boolean => typeof key === "string" && !chosen!.has(key);
  return fitting
    .map((attempt) => ({
      attempt,
      hidden: +(!!chosen && attempt.found.some(isHidden)),
      unused: countUnused(attempt.schema, input),
    }))
    .sort((a, b) => a.hidden - b.hidden || a.unused - b.unused || a.attempt.errors - b.attempt.errors)[0]!.attempt;
}

type Remembered = Map<object, Map<unknown, [at: Segment[], attempts: readonly Attempt[]]>>;

// While a union tries its options, what those below it found. A recursive one would otherwise double each level.
const remembered = /* @__PURE__ */ new WeakMap<Run, Remembered>();

function attemptOnce(
  options: readonly Definition[],
  input: unknown,
  run: Run,
  owner: object,
): ReturnType<typeof attemptEach> {
  if (typeof input !== "object") return attemptEach(options, input, run, owner);
  const all = remembered.get(run);
  if (!all) {
    remembered.set(run, new Map());
    try {
      return attemptEach(options, input, run, owner);
    } finally {
      remembered.delete(run);
    }
  }
  if (!all.has(owner)) all.set(owner, new Map());
  const at = run.keys.slice(0, run.depth);
  const known = all.get(owner)!.get(input);
  if (known && JSON.stringify(known[0]) === JSON.stringify(at)) return known[1];
  const attempts = attemptEach(options, input, run, owner);
  if (attempts !== HOLE) all.get(owner)!.set(input, [at, attempts]);
  return attempts;
}

function parserOf(options: readonly Definition[], tags: readonly Tags[], shape: Shape | undefined): Judge {
  const hasTags = tags.some((own) => own.length);
  const choices = [...new Set(options.flatMap((option) => option.options ?? []))].filter((own) => own !== null);
  let noChoice: Problem | undefined;
  return (input, run) => {
    let candidates = options;
    if (hasTags && isRecord(input)) {
      const wrong = tags.map((own) => wrongTag(own, input));
      const [key] = wrong;
      if (wrong.includes(undefined)) candidates = options.filter((_, index) => wrong[index] === undefined);
      else if (shape && wrong.every((own) => own === key)) {
        // As in a variant, nothing else can be said until the tag is right.
        run.keys[run.depth++] = key!;
        shape.get(key!)!.judge(getProperty(input, key!), run);
        run.depth--;
        return run.hole();
      }
    }
    const attempts = attemptOnce(candidates, input, run, options);
    if (attempts === HOLE) return HOLE;
    const last = attempts.at(-1)!;
    const chosen = !last.errors || last.isOverLimit || options.length === 1 ? last : nearest(attempts, input, run);
    if (chosen) return adopt(chosen, run);
    return run.hole((noChoice ??= problemOf("OneOf", OneOf, jsonDetails({ options: choices }))));
  };
}

/** A missing value goes to an option that takes one: `null` to a nullable one first, `undefined` to an optional one. */
function withPresence(union: Definition, lenient: readonly Definition[]): Definition {
  const takerOf = (input: unknown): Definition =>
    lenient.find((option) => (input === undefined ? option.isOptional : option.isNullable)) ?? lenient[0]!;
  const converts = lenient.some(({ convertFallback }) => convertFallback);
  const convertFallback: Judge = (value, run) => {
    const convert = takerOf(value).convertFallback;
    return convert ? convert(value, run) : value;
  };
  const judge: Judge = (input, run) =>
    isMissing(union, input) ? takerOf(input).judge(input === undefined ? input : null, run) : union.judge(input, run);
  return new Definition(union, {
    isOptional: lenient.some(({ isOptional }) => isOptional),
    isNullable: lenient.some(({ isNullable }) => isNullable),
    defaultValue: takerOf(undefined).defaultValue,
    fallback: (input: unknown) => takerOf(input).fallback!(input),
    convertFallback: converts ? convertFallback : undefined,
    judge,
  });
}

const unite = (options: readonly Definition[]): Definition =>
  new Set(options).size > 1 ? defineUnion(options, []) : options[0]!;

export function defineUnion(options: readonly Definition[], constraints: readonly unknown[]): Definition {
  if (options.some(({ resolve }) => resolve)) return defineLazy(() => defineUnion(options.map(resolved), constraints));
  const takesMissing = options.some((option) => option.takesMissing);
  // Where one option takes anything, each says for itself what blank text is.
  const reading = { ...readingOf(options, unite), ...(takesMissing && { blankIsMissing: false }) };
  const tags = options.map(tagsOf);
  const parse = parserOf(options, tags, reading.shape);
  const firstOption = (input: object): Definition | undefined =>
    options.find((option, index) => mayTake(option, input) && wrongTag(tags[index]!, input) === undefined);
  const union = define(
    { ...reading, kind: "union", anyOf: options, firstOption, children: options, isWhole: true, takesMissing, parse },
    constraints,
  );
  const lenient = options.filter(({ fallback }) => fallback);
  return lenient.length && !takesMissing ? withPresence(union, lenient) : union;
}

/**
 * A value that passes one of these schemas; the first that it passes gives the output. If it passes none, the
 * violations are those of the nearest. For objects that a form tells apart by one field, `variant` serves better.
 * @example
 * union([integer(min(1)), literal("unlimited")]);
 */
export function union<
  const Options extends readonly AnySchema[],
  Cs extends Fitting<NonNullable<Output<Options[number]>>>,
>(
  options: Options,
  ...constraints: Constraints<NonNullable<Output<Options[number]>>, Cs>
): Schema<Output<Options[number]>, Input<Options[number]>, Context<Options[number]> & AllOf<Cs>> {
  if (!Array.isArray(options) || !options.length) {
    throw misuse(
      "argument:union",
      process.env.NODE_ENV !== "production" && "union() takes a list of schemas, as in union([string(), number()]).",
    );
  }
  const all = options.map((option, index) => standalone(option, `union(): option ${index + 1}`));
  return typed(defineUnion(all, constraints));
}
