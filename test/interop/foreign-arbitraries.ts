/* oxlint-disable typescript/no-unsafe-return -- one untyped generator serves four libraries */
import fc from "fast-check";
import * as vb from "valibot";
import * as yup from "yup";
import * as z4 from "zod";
import { z as z3 } from "zod3";

// Schemas are generated as source text, so that a failing case can be read and pasted.

/** What a resolver is handed for a control: its text, the number in it, or whether it is ticked. */
export type Control = "text" | "number" | "box";

interface Kind {
  readonly control: Control;
  readonly bases: readonly string[];
  readonly checks: readonly string[];
  readonly texts: readonly string[];
}

interface Library {
  readonly kinds: readonly Kind[];
  /** In these and in the kinds, `M` stands for the app's message or for none, and `$` for the schema so far. */
  readonly wrappers: readonly string[];
  readonly objects: readonly string[];
  readonly rules: readonly string[];
  readonly list: string;
  /** The library's own answer. */
  judge(schema: any, input: unknown): Promise<{ value?: unknown; issues?: { path: unknown[]; message: string }[] }>;
}

const WORDS = [
  "",
  "",
  " ",
  "a",
  "ab",
  "abc",
  " abc ",
  "ABC",
  "abcdefg",
  "ada@example.com",
  " ada@example.com",
  "https://example.com",
  "12",
  "undefined",
  "{a}",
  "😀",
];
const NUMBERS = ["", "", "0", "1", "3", "12", "-4", "1.5", "2.25", "4.0", "abc", "$12", "1x"];
const NUMERALS = [...NUMBERS, " ", " 7 ", "1e2", "0x10", ".5"];
const DAYS = ["", "", "2031-03-09", "1999-12-31", "2031-02-31", "soon"];
const MOMENTS = ["", "2031-03-09T10:00:00Z", "2031-03-09T10:00:00.120Z", "2031-03-09T10:00:00+02:00", "soon"];
const OPTIONS = ["", "a", "b", "c"];
const TICKS = ["", "on"];

const kind = (control: Control, texts: readonly string[], bases: string[], checks: string[] = []): Kind => ({
  control,
  texts,
  bases,
  checks,
});

const standard: Library["judge"] = async (schema, input) => {
  const { value, issues } = await schema["~standard"].validate(input);
  const keysOf = (path: any[] = []) => path.map((part) => part?.key ?? part);
  return issues ? { issues: issues.map(({ path, message }: any) => ({ path: keysOf(path), message })) } : { value };
};

function zod(text: string[], day: string, moment: string, loose: string): Library {
  const sizes = ["$.min(1, M)", "$.min(3, M)", "$.max(4, M)", "$.length(3, M)"];
  const bounds = ["$.int(M)", "$.min(2, M)", "$.max(10, M)", "$.positive(M)", "$.multipleOf(2, M)"];
  const others = ["$.regex(/^[a-z]/, M)", "$.startsWith('a', M)", "$.trim()", "$.toLowerCase()"];
  return {
    kinds: [
      kind("text", WORDS, ["z.string({ message: M })", "z.coerce.string()", ...text], [...sizes, ...others]),
      kind("text", WORDS, ["z.string()"], sizes),
      kind("text", WORDS, [
        "z.string().email(M).or(z.literal(''))",
        "z.string().transform((text) => text.length)",
        "z.string().trim().pipe(z.string().min(1, M))",
        "z.preprocess(String, z.string().min(1, M))",
      ]),
      kind("text", NUMERALS, ["z.coerce.number({ message: M })"], bounds),
      kind("number", NUMBERS, ["z.number({ message: M })"], bounds),
      kind("text", NUMERALS, [
        "z.preprocess((text) => (text === '' ? null : Number(text)), z.number().min(2, M).nullable())",
        "z.preprocess((text) => Number(String(text).replace(/^\\D/, '')), z.number().int(M))",
        "z.string().pipe(z.coerce.number().max(10, M))",
      ]),
      kind("text", DAYS, [day, "z.coerce.date({ message: M })", "z.coerce.date().min(new Date(1e12), M)"]),
      kind("text", MOMENTS, [`${moment}({ message: M })`, `${moment}({ offset: true })`]),
      kind("text", [...MOMENTS, "2031-03-09T10:00", "2031-03-09T10:00:30"], [`${moment}({ local: true, message: M })`]),
      kind("text", OPTIONS, ["z.enum(['a', 'b'], { message: M })", "z.enum(['a', 'b']).or(z.literal(''))"]),
      kind("box", TICKS, ["z.boolean()", "z.literal(true, { message: M })", "z.boolean().refine(Boolean, M)"]),
    ],
    wrappers: [
      "$.optional()",
      "$.nullable()",
      "$.nullish()",
      "$.refine((value) => value !== 'ab' && value !== 3, M)",
      "$.refine(async (value) => value !== 'abc', M)",
      "$.catch('caught')",
    ],
    objects: ["z.object($)", loose],
    rules: [
      "$.refine(({ a, b }) => a === b, { path: ['b'], message: M })",
      "$.refine(({ a }) => !!a, M)",
      "$.transform((value) => ({ value }))",
    ],
    list: "z.array($).min(2, M)",
    judge: standard,
  };
}

const piped = (...actions: string[]): string[] => actions.map((action) => `v.pipe($, v.${action})`);

export const LIBRARIES: Record<string, [names: object, library: Library]> = {
  "Zod 3": [
    { z: z3 },
    zod(
      ["z.string().email(M)", "z.string().url(M)"],
      "z.string().date(M)",
      "z.string().datetime",
      "z.object($).passthrough()",
    ),
  ],
  "Zod 4": [{ z: z4 }, zod(["z.email(M)", "z.url(M)"], "z.iso.date(M)", "z.iso.datetime", "z.looseObject($)")],
  Valibot: [
    { v: vb },
    {
      kinds: [
        kind(
          "text",
          WORDS,
          ["v.string(M)"],
          piped(
            "nonEmpty(M)",
            "minLength(3, M)",
            "maxLength(4, M)",
            "email(M)",
            "url(M)",
            "regex(/^[a-z]/, M)",
            "trim()",
            "toUpperCase()",
          ),
        ),
        kind("text", WORDS, ["v.union([v.literal(''), v.pipe(v.string(), v.email(M))])"]),
        kind(
          "number",
          NUMBERS,
          ["v.number(M)"],
          piped("integer(M)", "minValue(2, M)", "maxValue(10, M)", "multipleOf(2, M)"),
        ),
        kind(
          "text",
          NUMERALS,
          ["v.pipe(v.string(), v.transform(Number), v.number(M))", "v.pipe(v.unknown(), v.transform(Number))"],
          piped("integer(M)", "minValue(2, M)"),
        ),
        kind("text", DAYS, ["v.pipe(v.string(), v.isoDate(M))"]),
        kind("text", MOMENTS, ["v.pipe(v.string(), v.isoTimestamp(M))", "v.pipe(v.string(), v.isoDateTime(M))"]),
        kind("text", OPTIONS, ["v.picklist(['a', 'b'], M)"]),
        kind("box", TICKS, ["v.boolean()", "v.literal(true, M)"]),
      ],
      wrappers: [
        "v.optional($)",
        "v.nullable($)",
        "v.nullish($)",
        "v.fallback($, 'caught')",
        ...piped("check((value) => value !== 'ab' && value !== 3, M)"),
      ],
      objects: ["v.object($)", "v.looseObject($)"],
      rules: piped(
        "forward(v.partialCheck([['a'], ['b']], ({ a, b }) => a === b, M), ['b'])",
        "check(({ a }) => !!a, M)",
        "transform((value) => ({ ...value, seen: true }))",
      ),
      list: "v.pipe(v.array($), v.minLength(2, M))",
      judge: standard,
    },
  ],
  Yup: [
    { y: yup },
    {
      kinds: [
        kind(
          "text",
          WORDS,
          ["y.string()"],
          [
            "$.min(3, M)",
            "$.max(4, M)",
            "$.email(M)",
            "$.url(M)",
            "$.matches(/^[a-z]/, M)",
            "$.trim()",
            "$.lowercase()",
            "$.notOneOf(['a'], M)",
          ],
        ),
        kind(
          "text",
          NUMERALS,
          [
            "y.number()",
            "y.number().typeError('Digits.')",
            "y.number().transform((value, text) => (text === '' ? undefined : value))",
          ],
          ["$.integer(M)", "$.min(2, M)", "$.lessThan(10, M)", "$.positive(M)", "$.round()"],
        ),
        kind("text", DAYS, ["y.date()", "y.date().typeError('A day.')"], ["$.min(new Date(1e12), M)"]),
        kind("text", MOMENTS, ["y.string().datetime(M)", "y.string().datetime({ allowOffset: true })"]),
        kind("text", OPTIONS, ["y.string().oneOf(['a', 'b'], M)", "y.mixed().oneOf(['a', 'b'], M)"]),
        kind("box", TICKS, ["y.boolean()", "y.boolean().oneOf([true], M)", "y.boolean().isTrue(M)"]),
      ],
      wrappers: [
        "$.required(M)",
        "$.nullable()",
        "$.label('It')",
        "$.test('own', M, (value) => value !== 'ab' && value !== 3)",
        "$.test('slow', M, async (value) => value !== 'abc')",
      ],
      objects: ["y.object($)", "y.object($).noUnknown()"],
      rules: [
        "$.test('rule', M, (value) => !!value.a)",
        "$.shape({ b: $.fields.b.when('a', { is: '', then: (own) => own.test('when', M, Boolean) }) })",
      ],
      list: "y.array($).min(2, M)",
      judge: standard,
    },
  ],
};

export interface Entry {
  readonly keys: readonly (string | number)[];
  readonly control: Control;
  readonly text: string;
  readonly isNullable: boolean;
}

export interface Generated {
  readonly source: string;
  readonly entries: readonly Entry[];
}

const applied = (source: string, steps: readonly string[]): string =>
  steps.reduce((inner, step) => step.replace(/\$(?=[.,)])/g, () => inner), source);

const some = (steps: readonly string[], most: number) =>
  fc.shuffledSubarray([...steps], { maxLength: Math.min(most, steps.length) });

const below = (key: string | number, entries: readonly Entry[]): Entry[] =>
  entries.map((entry) => ({ ...entry, keys: [key, ...entry.keys] }));

/** An object schema of a library, with a text for each of its controls. */
export function formsOf({ kinds, wrappers, objects, rules, list }: Library): fc.Arbitrary<Generated> {
  const leaf = fc.constantFrom(...kinds).chain(({ control, bases, checks, texts }) =>
    fc
      .tuple(fc.constantFrom(...bases), some(checks, 2), some(wrappers, 1), fc.constantFrom(...texts))
      .map(([base, ownChecks, outer, text]): Generated => ({
        source: applied(base, [...ownChecks, ...outer]),
        entries: [{ keys: [], control, text, isNullable: /null/.test(outer.join()) }],
      })),
  );
  const objectOf = (field: fc.Arbitrary<Generated>) =>
    fc.tuple(leaf, field, fc.constantFrom(...objects), some(rules, 1)).map(([a, b, object, ownRules]): Generated => ({
      source: applied(`{ a: ${a.source}, b: ${b.source} }`, [object, ...ownRules]),
      entries: [...below("a", a.entries), ...below("b", b.entries)],
    }));
  const rows = objectOf(leaf).chain(({ source, entries }) =>
    fc.constantFrom([0], [0, 1]).map((indexes) => ({
      source: applied(source, [list]),
      entries: indexes.flatMap((index) => below(index, entries)),
    })),
  );
  const form = objectOf(fc.oneof({ arbitrary: leaf, weight: 4 }, objectOf(leaf), rows));
  return fc
    .tuple(form, fc.array(fc.boolean(), { minLength: 7, maxLength: 7 }))
    .map(([{ source, entries }, isWorded]) => {
      let count = 0;
      return {
        source: source.replace(/\bM\b/g, () => (isWorded[count++ % 7] ? `"Own ${count}."` : "undefined")),
        entries,
      };
    });
}

/** Builds the schema that the source describes. */
export const build = (names: object, source: string): any =>
  // oxlint-disable-next-line typescript/no-implied-eval, no-new-func -- the source is generated above
  new Function(...Object.keys(names), `return ${source}`)(...Object.values(names));
