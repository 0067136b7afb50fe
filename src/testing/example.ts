import { deepEqual } from "../engine/deep-equal.js";
import { resolved, standalone, type Definition, type Entry } from "../engine/definition.js";
import type { Finding } from "../engine/problem.js";
import { Run, type RunOptions } from "../engine/run.js";
import { nameOf } from "../engine/step.js";
import type { AnySchema, ContextOf, Input, OptionsArgument, WrapForeignSchema } from "../engine/types.js";
import { getProperty, isRecord, type PlainObject } from "../engine/values.js";
import { misuse } from "../violation/misuse.js";
import { canonicalPath, type Segment } from "../violation/path.js";
import { detailsOf, guesses, sizeOf } from "./guesses.js";

// A value is built from its leaves up, each part the first guess that its own schema passes. Where a rule then refuses
// the whole, one part at a time is changed for as long as that leaves fewer errors.

/** Below this many levels, what may be left out is. */
const MAX_OPTIONAL_DEPTH = 4;
const MAX_REPAIRS = 5000;
const OTHER_GUESSES = 3;

/** A value, and what is still wrong with it. */
interface Attempt {
  readonly value: unknown;
  readonly errors: readonly Finding[];
}

interface Place {
  /** Which of several different values is wanted. */
  readonly n: number;
  /** What the containers above hold, to tell where a schema recurs. */
  readonly above: readonly unknown[];
}

/** The schema whose kind, fields and constraints say what is taken. */
function describing(given: Definition): Definition {
  const schema = resolved(given);
  const inner = schema.preprocessed ?? schema.described;
  return inner ? describing(inner) : schema;
}

const contentOf = ({ branches, anyOf, shape, item }: Definition): unknown => branches ?? anyOf ?? shape ?? item;

const assembled = ({ assemble }: Definition, members: PlainObject): unknown =>
  assemble?.(members) ?? Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined));

function isOfType({ accepts }: Definition, value: unknown): boolean {
  try {
    return accepts?.(value) ?? true;
  } catch {
    // The app's guard was not written for this.
    return false;
  }
}

class Search {
  readonly #options: RunOptions | undefined;
  readonly #now: Date;
  #repairs = 0;

  constructor(options: RunOptions | undefined) {
    this.#options = options;
    this.#now = new Run(options).now;
  }

  /** The first valid value, or else the one with the fewest errors. */
  solve(schema: Definition, place: Place): Attempt {
    let best: Attempt | undefined;
    for (const attempt of this.#attempts(schema, place)) {
      if (!attempt.errors.length) return attempt;
      if (!best || attempt.errors.length < best.errors.length) best = attempt;
    }
    return best ?? this.#judge(schema, undefined);
  }

  /** Async checks are queued, and never started. */
  #judge(schema: Definition, value: unknown): Attempt {
    const { found } = new Run(this.#options, true).judge(schema, value);
    return { value, errors: found.filter(({ problem }) => !problem.severity) };
  }

  *#attempts(given: Definition, place: Place): Iterable<Attempt> {
    const outer = resolved(given);
    const schema = describing(outer);
    const content = contentOf(schema);
    const { n, above } = place;
    const examples = outer.meta?.examples ?? schema.meta?.examples ?? [];
    for (const value of examples.slice(n)) yield this.#judge(outer, value);
    const isTooDeep = content && (above.includes(content) || (outer.fallback && above.length > MAX_OPTIONAL_DEPTH));
    if (!content) {
      for (const value of guesses(schema, n, this.#now)) if (isOfType(schema, value)) yield this.#judge(outer, value);
    } else if (!isTooDeep) {
      const inside = { n, above: [...above, content] };
      for (const value of this.#containers(schema, inside)) yield this.#repair(outer, value, inside);
    } else if (schema.collection && !outer.fallback) yield this.#judge(outer, schema.collection.build([]));
    for (const value of examples.slice(0, n)) yield this.#judge(outer, value);
    if (outer.fallback) yield this.#judge(outer, outer.isOptional ? undefined : null);
  }

  *#containers(schema: Definition, place: Place): Iterable<unknown> {
    const { anyOf, branches, tag, collection, key, item } = schema;
    if (anyOf) for (const option of anyOf) yield this.solve(option, place).value;
    else if (branches) {
      for (const [name, branch] of branches) yield { ...(this.#object(branch, place) as object), [tag!]: name };
    } else if (collection) {
      const [min, max] = sizeOf(schema);
      const length = Math.min(min || +(place.above.length <= MAX_OPTIONAL_DEPTH), max);
      const part = (own: Definition, n: number): unknown =>
        this.solve(own, { ...place, n: place.n * length + n }).value;
      const wanted = detailsOf<unknown>(schema, /^Contains$/, "value");
      const entries = Array.from({ length: Math.max(length, wanted.length) }, (_, n): Entry => {
        return [key && part(key, n), wanted[n] ?? part(item!, n)];
      });
      // Where no item can be found, an empty list is valid or says less of the cause.
      yield collection.build(entries);
      if (entries.length && !min) yield collection.build([]);
    } else yield this.#object(schema, place);
  }

  #object(schema: Definition, place: Place): unknown {
    const fields = [...schema.shape!].filter(([, { computation }]) => !computation);
    return assembled(schema, Object.fromEntries(fields.map(([name, own]) => [name, this.solve(own, place).value])));
  }

  #repair(schema: Definition, value: unknown, place: Place): Attempt {
    let best = this.#judge(schema, value);
    for (let isBetter = true; isBetter && best.errors.length;) {
      isBetter = false;
      for (const other of this.#variations(schema, best.value, best.errors[0]!.at, place)) {
        if (++this.#repairs > MAX_REPAIRS) break;
        const attempt = this.#judge(schema, other);
        isBetter = attempt.errors.length < best.errors.length;
        if (!isBetter) continue;
        best = attempt;
        break;
      }
    }
    // The fields that a `when` turned off were kept in case a repair turned them on.
    const own = describing(schema);
    const { applies } = own.branches?.get(getProperty(best.value ?? {}, own.tag!)) ?? own;
    const { value: all } = best;
    if (!applies || !isRecord(all)) return best;
    const kept = Object.entries(all).filter(([name]) => applies(name, (sibling) => getProperty(all, sibling)));
    return { ...best, value: Object.fromEntries(kept) };
  }

  /** Values that differ from this one in one place, those along the path of an error first. */
  *#variations(given: Definition, value: unknown, at: readonly Segment[], place: Place): Iterable<unknown> {
    const schema = describing(given);
    const { shape } = schema.branches?.get(getProperty(value ?? {}, schema.tag!)) ?? schema;
    const entries = schema.collection?.entries(value);
    const blamed = at[0] === undefined ? undefined : nameOf(at[0]);
    if (schema.anyOf) return;
    if (shape && value && typeof value === "object") {
      const members = { ...value } as PlainObject;
      const fields = [...shape].filter(([name, { computation }]) => name !== schema.tag && !computation);
      for (const [name, own] of fields.sort(([a], [b]) => +(b === blamed) - +(a === blamed))) {
        // A confirmation repeats a sibling.
        const copies = Object.values(members).filter((other) => typeof other !== "object");
        for (const other of this.#replacements(own, members[name], name === blamed ? at.slice(1) : [], place, copies)) {
          yield assembled(schema, { ...members, [name]: other });
        }
      }
    } else if (entries) {
      const order = [...entries.keys()].sort((a, b) => +(`${b}` === blamed) - +(`${a}` === blamed));
      for (const index of order) {
        const [key, item] = entries[index]!;
        for (const other of this.#replacements(schema.item!, item, at.slice(1), { ...place, n: place.n + index })) {
          yield schema.collection!.build(entries.map((entry, own) => (own === index ? [key, other] : entry)));
        }
      }
    }
  }

  /** Other values for a part, each of which its own schema passes. */
  *#replacements(
    given: Definition,
    value: unknown,
    at: readonly Segment[],
    place: Place,
    copies: unknown[] = [],
  ): Iterable<unknown> {
    const schema = resolved(given);
    const own = describing(schema);
    const tried = [value];
    const isNew = (other: unknown): boolean => !tried.some((known) => deepEqual(known, other)) && !!tried.push(other);
    const passes = (other: unknown): boolean => !this.#judge(schema, other).errors.length;
    if (contentOf(own)) {
      yield* this.#variations(schema, value, at, { ...place, above: [...place.above, contentOf(own)] });
      if (schema.fallback) yield undefined;
      return;
    }
    for (let more = 0; more <= OTHER_GUESSES; more++) {
      const others = [...guesses(own, place.n + more, this.#now), ...(more ? [] : copies)];
      for (const other of others) if (isOfType(own, other) && isNew(other) && passes(other)) yield other;
    }
    if (schema.fallback && value !== undefined) yield undefined;
  }
}

/**
 * A valid input for a schema, for a story or a test. It is the same each time, and uses `meta({ examples })` where
 * there are any. Async checks are not asked. If it finds no value, it throws and names the constraint.
 * @example
 * useValidatedForm(order, { defaultValues: example(order) });
 */
export function example<S extends AnySchema>(
  schema: S | WrapForeignSchema,
  ...options: OptionsArgument<ContextOf<S>>
): Input<S>;
export function example(schema: unknown, options?: RunOptions): unknown {
  const root = standalone(schema, "example(): the first argument");
  const { value, errors } = new Search(options).solve(root, { n: 0, above: [] });
  if (!errors[0]) return value;
  const { at, problem } = errors[0];
  throw misuse(
    "no-example",
    process.env.NODE_ENV !== "production" &&
      `example(): found no value${at.length ? ` for "${canonicalPath(at)}"` : ""} that passes ${problem.constraint.id} ` +
        `("${problem.message}"). Give the schema one with meta({ examples: [...] }).`,
    Error,
  );
}
