import * as v from "fieldproof";
import { fromJsonSchema, fromStandardSchema } from "fieldproof/interop";
import { phone } from "fieldproof/phone";
import { example } from "fieldproof/testing";
import * as vb from "valibot";
import { expect, expectTypeOf, test, vi } from "vitest";
import * as yup from "yup";
import * as z from "zod";
import { z as z3 } from "zod3";

const tree: v.Schema = v.object({
  name: v.string(),
  next: v.optional(v.lazy(() => tree)),
  all: v.array(v.lazy(() => tree)),
});
const json: v.Schema = v.union([
  v.array(
    v.lazy(() => json),
    v.notEmpty(),
  ),
  v.number(),
]);
const kinds = ["LOWERCASE_LETTERS", "UPPERCASE_LETTERS", "DIGITS", "SPECIAL_CHARACTERS"] as const;
const equal = ({ first, again }: Record<string, unknown>) => first === again;

const schemas: Record<string, v.Schema> = {
  formats: v.tuple(
    [
      v.email(),
      v.url({ protocols: ["ftp"] }),
      v.uri(),
      v.hostname(),
      v.ipAddress({ version: 6 }),
      v.macAddress(),
      v.uuid(),
    ]
      .concat(v.creditCardNumber(), v.iban(), phone({ region: "DE" }))
      .map((format) => v.string(format)),
  ),
  "sized text": v.tuple([
    v.string(v.size({ max: 2 })),
    v.string(v.size({ min: 300 })),
    v.string(v.email(), v.size({ min: 40 })),
  ]),
  "text with parts": v.string(v.startsWith("ab"), v.contains("-"), v.endsWith("z"), v.size({ min: 6, max: 6 })),
  "a firm's address": v.string(v.email(), v.endsWith("@firm.example")),
  characters: v.string(v.characters({ allowed: "xyz" }), v.size({ min: 5 })),
  passwords: v.tuple([
    v.string(v.password({ minLength: 30, requiredCharacterKinds: kinds, minEntropyBits: 100 })),
    v.string(v.password({ maxLength: 6, requiredCharacterKinds: kinds })),
  ]),
  patterns: v.tuple(
    [
      /[A-Z]{2}-\d{4}/,
      /(\+|00)[1-9]\d{6,}/,
      /#(?:[\da-f]{3}){1,2}/i,
      /(a|b)c\1/,
      /\p{Lu}[\u0430-\u044f]+/u,
      /(?=.*[A-Z])(?=.*\d).{8,}/,
      /[^\w]\.\s?/,
    ].map((regexp) => v.string(v.pattern(regexp))),
  ),
  "a long pattern": v.string(v.pattern(/[a-z]+-\d+/), v.size({ min: 21, max: 22 })),
  numbers: v.tuple([
    v.integer(v.min(18), v.multipleOf(7)),
    v.number(v.negative(), v.max(-1000)),
    v.number(v.positive(), v.decimalMax("0.1", { inclusive: false })),
    v.number(v.min(0.25), v.multipleOf(0.1)),
    v.decimal(v.range({ min: 5, max: 6 }), v.digits({ integer: 1, fraction: 2 })),
    v.bigint(v.min(10n ** 30n)),
  ]),
  dates: v.tuple([
    v.plainDate(v.future()),
    v.plainDate(v.after("2031-01-01"), v.before("2031-01-03")),
    v.date(v.past(), v.after(new Date("2024-01-01"))),
    v.plainTime(),
  ]),
  boxes: v.tuple([v.boolean(v.assertFalse()), v.literal(true), v.oneOf(["a", "b"], v.notEqualTo("a"))]),
  files: v.array(v.file(v.fileType(["image/*"]), v.fileSize({ min: 10 }))),
  "unique rows": v.array(
    v.object({ sku: v.string(v.pattern(/\d{3}/)), qty: v.integer() }),
    v.size({ min: 200 }),
    v.unique("sku"),
  ),
  collections: v.tuple([
    v.set(v.oneOf([1, 2, 3]), v.size({ min: 3 })),
    v.map(v.integer(), v.date(), v.size({ min: 2 })),
    v.record(v.string(), v.boolean()),
  ]),
  recursion: v.tuple([tree, json]),
  "a confirmation": v.object({ first: v.string(v.password({ minLength: 20 })), again: v.string() }, v.check(equal)),
  "an order of dates": v.object(
    { from: v.plainDate(), until: v.plainDate() },
    v.check(({ from, until }) => from < until),
  ),
  "one of two": v.object(
    { a: v.optional(v.string()), b: v.optional(v.string()) },
    v.check(({ a, b }) => !a !== !b),
  ),
  "a variant with an impossible branch": v.variant("by", {
    a: v.object({ n: v.integer(v.check(() => false)) }),
    b: v.object({ n: v.integer() }),
  }),
  "a computed field": v.object({
    n: v.integer(),
    twice: v.computed(v.integer(v.min(6)), ({ n }: { n: number }) => n * 2),
  }),
  wrappers: v.tuple([
    v.transform(v.string(), (text) => text.length),
    v.preprocess(Number, v.integer(v.min(5))),
    v.custom(Array.isArray),
  ]),
  "JSON Schema": fromJsonSchema({
    type: "object",
    required: ["id", "at", "tags", "pet"],
    properties: {
      id: { type: "string", pattern: "^[a-f]{8}$" },
      at: { type: "string", format: "date-time" },
      wait: { type: "string", format: "duration" },
      tags: { type: "array", minItems: 2, uniqueItems: true, items: { type: "integer", exclusiveMinimum: 3 } },
      pet: {
        oneOf: ["cat", "dog"].map((name) => ({
          type: "object",
          required: [name],
          properties: { [name]: { type: "string" } },
        })),
      },
    },
  }),
  "Zod 4": fromStandardSchema(
    z
      .object({
        first: z.string().min(12),
        again: z.string(),
        mail: z.email(),
        n: z.int().gt(17),
        at: z.iso.datetime(),
        all: z.array(z.uuid()).min(2),
      })
      .refine(equal),
  ),
  "Zod 3": fromStandardSchema(
    z3.object({ zip: z3.string().regex(/^\d{5}$/), on: z3.date(), by: z3.enum(["a", "b"]) }),
    { blank: "empty" },
  ),
  Yup: fromStandardSchema(yup.object({ url: yup.string().url().required(), n: yup.number().max(-3).required() })),
  Valibot: fromStandardSchema(
    vb.object({ mail: vb.pipe(vb.string(), vb.email()), n: vb.pipe(vb.number(), vb.minValue(9)) }),
  ),
};

test.each(Object.keys(schemas))("the example for %s is valid, and the same each time", (name) => {
  const schema = schemas[name]!;
  const options = { now: new Date("2030-06-01") };
  const value = example(schema, options);
  expect(v.validate(schema, value, options).violations).toEqual([]);
  expect(example(schema, options)).toEqual(value);
});

test("it fills optional fields, prefers the schema's examples, and leaves out what does not apply", () => {
  const schema = v.object({
    name: v.string(v.meta({ examples: [5, "Ada"] })),
    email: v.optional(v.string(v.email())),
    odd: v.optional(v.string(v.check(() => false))),
    kind: v.oneOf(["person", "firm"]),
    vat: v.when("kind", "firm", v.string()),
    tags: v.array(v.string()),
  });
  expect(example(schema)).toStrictEqual({ name: "Ada", email: "user@example.com", kind: "person", tags: ["Example"] });
  expectTypeOf(example(schema)).toEqualTypeOf<v.Input<typeof schema>>();
});

test("it passes the context on, and asks no async check", () => {
  const ask = vi.fn(async () => false);
  const isLeast = v.check((n: number, _, { least }: { least: number }) => n >= least);
  expect([example(v.integer(isLeast, v.checkAsync(ask)), { context: { least: 10 } }), ask.mock.calls]).toEqual([
    10,
    [],
  ]);
});

test.each<[string, v.Schema]>([
  [
    'for "rows[0].code" that passes Voucher',
    v.object({ rows: v.array(v.object({ code: v.string(v.check(() => false, { id: "Voucher" })) }), v.notEmpty()) }),
  ],
  ["that passes Min", v.integer(v.min(5), v.max(4))],
  [
    "that passes Rule",
    v.object(
      { a: v.string() },
      v.check(() => false, { id: "Rule" }),
    ),
  ],
])("it throws that it found no value %s", (text, schema) => {
  expect(() => example(schema)).toThrow(`found no value ${text}`);
});

test("it gives up on a schema that has no end", () => {
  const endless: v.Schema = v.object({ next: v.lazy(() => endless) });
  expect(() => example(endless)).toThrow('"next" that passes NotNull');
});
