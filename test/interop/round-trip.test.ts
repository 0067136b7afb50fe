import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";
import fc from "fast-check";
import * as v from "fieldproof";
import { fromJsonSchema, toJsonSchema } from "fieldproof/interop";
import { expect, test } from "vitest";
import { fuzzRuns } from "../support/fuzz.js";

type Any = v.Schema<unknown, unknown>;

/** A schema, its source text for a failure's report, and values that come near to fitting it. */
interface Case {
  schema: Any;
  code: string;
  values: fc.Arbitrary<unknown>;
}

type Named = [code: string, constraint: v.Constraint<never>];

const junk = fc.constantFrom(null, "", " ", 0, "a", true, [], {}, 1.5);
const texts = fc.constantFrom(
  "",
  " ",
  "a",
  "A",
  " a ",
  "ab",
  "abc",
  "abcd",
  "a.c",
  "😀",
  "😀😀",
  "e\u0301",
  "a\nb",
  "12345",
  "x12345",
  "a$",
  "a@example.com",
  "ü@example.com",
  '"a b"@example.com',
  "a@b",
  "https://example.com/ü",
  "urn:a",
  "1.2.3.4",
  "::1",
  "123e4567-e89b-12d3-a456-426614174000",
);
const numbers = fc.constantFrom(-3, -0.5, 0, 0.1, 0.3, 1, 2, 3, 4, 19.99, 100, 1e21);

const named = (...makers: (() => v.Constraint<never>)[]): Named[] =>
  makers.map((make) => [String(make).replace(/__vi\w+\.|\(\) => /g, ""), make()]);

const forText = named(
  () => v.size({ min: 2 }),
  () => v.size({ min: 3, max: 4 }),
  () => v.size({ max: 1 }),
  () => v.size({ min: 2, max: 2, unit: "codePoints" }),
  () => v.size({ min: 1, max: 1, unit: "graphemes" }),
  () => v.size({ max: 1, severity: "warning" }),
  () => v.size({ max: 1, groups: ["other"] }),
  () => v.pattern(/\d{5}/),
  () => v.pattern(/a|ab/),
  () => v.pattern(/.{2}/),
  () => v.pattern(/.{2}/u),
  () => v.pattern(/a/i),
  () => v.pattern(/a.b/s),
  () => v.startsWith("a."),
  () => v.endsWith("$"),
  () => v.contains("b"),
  () => v.notContains("b"),
  () => v.characters({ forbidden: "c" }),
  () => v.password({ minLength: 2 }),
  () => v.email({ ascii: true }),
  () => v.email({ dotless: true }),
  () => v.ipAddress({ version: 4 }),
  v.email,
  v.url,
  v.uri,
  v.uuid,
  v.hostname,
  v.ipAddress,
  v.notBlank,
  v.notEmpty,
  v.notNull,
  v.trim,
  v.lowerCase,
  v.allowBlank,
);
const forNumbers = named(
  () => v.min(1),
  () => v.max(3),
  () => v.min("0.30000000000000000001"),
  () => v.decimalMin("0.1", { inclusive: false }),
  () => v.decimalMax("19.99"),
  () => v.range({ min: 0, max: 2 }),
  () => v.multipleOf(0.01),
  () => v.multipleOf(2),
  () => v.notEqualTo(2),
  () => v.digits({ integer: 1, fraction: 1 }),
  v.positive,
  v.negativeOrZero,
);
const forLists = named(
  () => v.size({ min: 1, max: 2 }),
  () => v.notEmpty(),
  () => v.unique(),
);

// The generator has no static types.
const make = v as unknown as Record<string, (...args: unknown[]) => Any>;

const kind = (name: string, choices: Named[], values: fc.Arbitrary<unknown>, ...args: Case[]): fc.Arbitrary<Case> =>
  fc.shuffledSubarray(choices, { maxLength: Math.min(3, choices.length) }).map((constraints) => ({
    schema: make[name]!(...args.map(({ schema }) => schema), ...constraints.map(([, constraint]) => constraint)),
    code: `${name}(${[...args.map(({ code }) => code), ...constraints.map(([code]) => code)].join(", ")})`,
    values,
  }));

const near = ({ values }: Case): fc.Arbitrary<unknown> => fc.oneof({ weight: 8, arbitrary: values }, junk);

const options = (list: (string | number | boolean)[]): Case => ({
  schema: v.oneOf(list),
  code: `oneOf(${JSON.stringify(list)})`,
  values: fc.constantFrom(...list),
});

const leaf = fc.oneof(
  { weight: 5, arbitrary: kind("string", forText, texts) },
  kind("number", forNumbers, numbers),
  kind("integer", forNumbers, numbers),
  kind("decimal", forNumbers, numbers.map(String)),
  kind("bigint", forNumbers, fc.constantFrom(-1n, 2n, 5n)),
  kind("boolean", named(v.assertTrue, v.assertFalse), fc.boolean()),
  kind("plainDate", named(v.past), fc.constantFrom("2001-02-28", "2001-02-29", "2999-01-01")),
  kind("plainTime", [], fc.constantFrom("14:30", "14:30:00", "24:00")),
  kind(
    "date",
    named(v.past, () => v.equalTo(new Date(0))),
    fc.constantFrom(new Date(0), new Date(1), new Date(9e13)),
  ),
  kind("unknown", [...named(v.notNull), forText[0]!, forNumbers[0]!], fc.oneof(texts, numbers)),
  fc.constantFrom(options(["a", "b"]), options([1, "1", true]), options([true, false]), options(["", 2.5])),
  fc.constantFrom<string | number | boolean | bigint | null>("a", "", 1, true, false, 2n, null).map((value) => ({
    schema: v.literal(value),
    code: `literal(${fc.stringify(value)})`,
    values: fc.constantFrom(value, value, 5n),
  })),
);

const wrapped = (inner: Case): fc.Arbitrary<Case> =>
  fc
    .tuple(fc.constantFrom(["optional"], ["nullable"], ["optional", "nullable"], ["nullish"], ["lazy"]))
    .map(([names]) => ({
      schema: names.reduce((schema: Any, name) => make[name]!(name === "lazy" ? () => schema : schema), inner.schema),
      code: `${names.join("+")}(${inner.code})`,
      values: inner.values,
    }));

function objectOf(fields: Record<string, Case>, others?: "reject" | "keep"): Case {
  const each = <T>(read: (field: Case) => T): Record<string, T> =>
    Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, read(field)]));
  return {
    schema: make["object"]!(
      each(({ schema }) => schema),
      ...(others ? [v.unknownKeys(others)] : []),
    ),
    code: `object(${JSON.stringify(each(({ code }) => code))}, ${others})`,
    values: fc.oneof(fc.record(each(near)), fc.record({ ...each(near), other: junk }, { requiredKeys: [] })),
  };
}

const conditional = (sibling: string, expected: string | boolean | undefined, inner: Case): Case => ({
  ...inner,
  schema: v.when(sibling, expected, inner.schema),
  code: `when(${sibling}, ${expected}, ${inner.code})`,
});

const withDefault: Case = { schema: v.optional(v.oneOf(["a", "b"]), "a"), code: "a by default", values: texts };
const siblings = [
  options(["a", "b"]),
  withDefault,
  { schema: v.optional(v.string()), code: "optional text", values: texts },
];

const otherKeys = fc.constantFrom(undefined, "reject" as const, "keep" as const);

const listing = (name: string, all: Case[], values: fc.Arbitrary<unknown>): Case => ({
  schema: make[name]!(all.map(({ schema }) => schema)),
  code: `${name}([${all.map(({ code }) => code).join(", ")}])`,
  values,
});

const { any } = fc.letrec<{ any: Case }>((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: leaf },
    { weight: 2, arbitrary: tie("any").chain(wrapped) },
    tie("any").chain((item) => kind("array", forLists, fc.array(near(item), { maxLength: 3 }), item)),
    tie("any").chain((item) =>
      kind(
        "set",
        forLists.slice(0, 2),
        fc.array(near(item), { maxLength: 3 }).map((own) => new Set(own)),
        item,
      ),
    ),
    fc
      .tuple(kind("string", forText, texts), tie("any"))
      .chain(([key, item]) =>
        kind("record", forLists.slice(0, 2), fc.dictionary(texts, near(item), { maxKeys: 2 }), key, item),
      ),
    fc.tuple(fc.record({ a: tie("any"), b: tie("any") }), otherKeys).map((args) => objectOf(...args)),
    fc
      .array(tie("any"), { minLength: 1, maxLength: 3 })
      .map((all) => listing("union", all, fc.oneof(...all.map(near)))),
    fc.array(tie("any"), { maxLength: 3 }).map((all) => {
      const items = fc.tuple(fc.tuple(...all.map(near), junk), fc.constantFrom(-1, -1, -1, -2, 4));
      return listing(
        "tuple",
        all,
        items.map(([own, end]) => own.slice(0, end)),
      );
    }),
    fc
      .tuple(fc.constantFrom(...siblings), fc.constantFrom("a", "b", undefined), tie("any"), tie("any"), otherKeys)
      .map(([a, expected, first, second, others]) =>
        objectOf(
          {
            a,
            b: conditional("a", expected, first),
            c: conditional("a", "a", options(["a", "b"])),
            d: conditional("c", "b", second),
          },
          others,
        ),
      ),
    fc.tuple(tie("any"), tie("any")).map(([first, second]) => {
      const [x, y] = [objectOf({ a: first }), objectOf({ a: second })];
      return {
        schema: v.variant("kind", { x: x.schema, y: y.schema }),
        code: `variant(${x.code}, ${y.code})`,
        values: fc
          .tuple(fc.constantFrom("x", "y", "z"), fc.oneof(x.values, y.values))
          .map(([tag, rest]) => ({ kind: tag, ...(rest as object) })),
      };
    }),
  ),
}));

test("Ajv never rejects what a schema accepts, and the schema that is read back gives the same verdicts", () => {
  const ajv = addFormats(new Ajv({ strict: false, logger: false }));
  const verdicts = { true: 0, false: 0 };
  const runs = fuzzRuns(300);
  const cases = any.chain((own) => fc.tuple(fc.constant(own), fc.array(near(own), { minLength: 25, maxLength: 25 })));
  fc.assert(
    fc.property(fc.noShrink(cases), ([{ schema, code }, values]) => {
      const json = toJsonSchema(schema);
      const ajvAccepts = ajv.compile(json);
      const readBack = fromJsonSchema(JSON.parse(JSON.stringify(json)));
      for (const value of values) {
        const isValid = v.isValid(schema, value);
        verdicts[`${isValid}`]++;
        const fault = isValid && !ajvAccepts(value) ? "Ajv" : v.isValid(readBack, value) !== isValid && "Reading back";
        if (fault) throw new Error(`${fault} differs on ${fc.stringify(value)}\n${code}\n${JSON.stringify(json)}`);
      }
      ajv.removeSchema(json);
    }),
    { seed: 7, numRuns: runs, reporter: ({ errorInstance }) => expect(errorInstance).toBeNull() },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(runs * 4);
}, 600_000);
