import { type } from "arktype";
import * as v from "fieldproof";
import { fromStandardSchema, type StandardSchema } from "fieldproof/interop";
import de from "fieldproof/locales/de";
import * as vb from "valibot";
import { describe, expect, expectTypeOf, test, vi } from "vitest";
import * as yup from "yup";
import * as z from "zod";
import * as zm from "zod/mini";
import * as z3 from "zod/v3";
import { found } from "./support.js";

const localizer = v.createLocalizer({ locale: "de", catalogs: [de] });
const inGerman = (schema: StandardSchema, input: unknown): string[] =>
  v.validate(fromStandardSchema(schema), input, { localizer }).violations.map(({ message }) => message);

const day = new Date("2031-03-09T00:00:00Z");

describe.each<[string, unknown, v.Schema<unknown, unknown>, ...StandardSchema[]]>([
  [
    "short text",
    "a",
    v.string(v.size({ min: 2 })),
    z.string().min(2),
    zm.string().check(zm.minLength(2)),
    vb.pipe(vb.string(), vb.minLength(2)),
    type("string >= 2"),
    z3.string().min(2),
    yup.string().min(2),
    yup.string().label("It").min(2),
  ],
  [
    "a long list",
    [1, 2],
    v.array(v.number(), v.size({ max: 1 })),
    z.array(z.number()).max(1),
    vb.pipe(vb.array(vb.number()), vb.maxLength(1)),
    type("number[] <= 1"),
    z3.array(z3.number()).max(1),
    yup.array(yup.number()).max(1),
  ],
  [
    "a small number",
    1,
    v.number(v.min(2)),
    z.number().min(2),
    vb.pipe(vb.number(), vb.minValue(2)),
    type("number >= 2"),
    z3.number().min(2),
    yup.number().min(2),
  ],
  [
    "zero",
    0,
    v.number(v.positive()),
    z.number().positive(),
    vb.pipe(vb.number(), vb.gtValue(0)),
    type("number > 0"),
    z3.number().positive(),
    yup.number().positive(),
  ],
  [
    "a large number",
    5,
    v.number(v.decimalMax("5", { inclusive: false })),
    z.number().lt(5),
    vb.pipe(vb.number(), vb.ltValue(5)),
    type("number < 5"),
    z3.number().lt(5),
    yup.number().lessThan(5),
  ],
  [
    "a small bigint",
    1n,
    v.bigint(v.min(2n)),
    z.bigint().min(2n),
    vb.pipe(vb.bigint(), vb.minValue(2n)),
    z3.bigint().min(2n),
  ],
  [
    "an odd number",
    3,
    v.number(v.multipleOf(2)),
    z.number().multipleOf(2),
    vb.pipe(vb.number(), vb.multipleOf(2)),
    type("number % 2"),
    z3.number().multipleOf(2),
  ],
  [
    "a fraction",
    1.5,
    v.integer(),
    z.int(),
    vb.pipe(vb.number(), vb.integer()),
    type("number.integer"),
    z3.number().int(),
    yup.number().integer(),
  ],
  ["text for a number", "1", v.number(), z.number(), vb.number(), type("number"), z3.number(), yup.number().strict()],
  [
    "a number for a boolean",
    1,
    v.boolean(),
    z.boolean(),
    vb.boolean(),
    type("boolean"),
    z3.boolean(),
    yup.boolean().strict(),
  ],
  [
    "a bad email",
    "a",
    v.string(v.email()),
    z.email(),
    z.string().email(),
    vb.pipe(vb.string(), vb.email()),
    type("string.email"),
    z3.string().email(),
    yup.string().email(),
  ],
  [
    "a bad URL",
    "a",
    v.string(v.url()),
    z.url(),
    vb.pipe(vb.string(), vb.url()),
    type("string.url"),
    z3.string().url(),
    yup.string().url(),
  ],
  [
    "a bad UUID",
    "a",
    v.string(v.uuid()),
    z.uuid(),
    vb.pipe(vb.string(), vb.uuid()),
    type("string.uuid"),
    z3.string().uuid(),
    yup.string().uuid(),
  ],
  [
    "a mismatch",
    "a",
    v.string(v.pattern(/^\d$/)),
    z.string().regex(/^\d$/),
    vb.pipe(vb.string(), vb.regex(/^\d$/)),
    type(/^\d$/),
    yup.string().matches(/^\d$/),
  ],
  [
    "a wrong start",
    "a",
    v.string(v.startsWith("b")),
    z.string().startsWith("b"),
    vb.pipe(vb.string(), vb.startsWith("b")),
    z3.string().startsWith("b"),
  ],
  ["a bad date", "a", v.plainDate(), z.iso.date(), vb.pipe(vb.string(), vb.isoDate()), z3.string().date()],
  [
    "an early date",
    new Date(0),
    v.date(v.after(day, { inclusive: true })),
    z.date().min(day),
    vb.pipe(vb.date(), vb.minValue(day)),
    type("Date").atOrAfter(day),
    z3.date().min(day),
    yup.date().min(day),
    yup.date().min(day.toISOString()),
  ],
  [
    "another option",
    "c",
    v.oneOf(["a", "b"]),
    z.enum(["a", "b"]),
    z.literal("a").or(z.literal("b")),
    vb.picklist(["a", "b"]),
    vb.union([vb.literal("a"), vb.literal("b")]),
    type("'a' | 'b'"),
    z3.enum(["a", "b"]),
    z3.literal("a").or(z3.literal("b")),
    yup.string().oneOf(["a", "b"]),
  ],
  [
    "an unticked box",
    false,
    v.boolean(v.assertTrue()),
    z.literal(true),
    vb.literal(true),
    type("true"),
    z3.literal(true),
    yup.boolean().isTrue(),
    yup.boolean().oneOf([true]),
  ],
  [
    "a large file",
    new File(["ab"], "a"),
    v.file(v.fileSize({ max: 1 })),
    z.file().max(1),
    vb.pipe(vb.file(), vb.maxSize(1)),
  ],
  [
    "a missing field",
    {},
    v.object({ a: v.string() }),
    z.object({ a: z.string() }),
    z.object({ a: z.enum(["a"]) }),
    vb.object({ a: vb.string() }),
    type({ a: "string" }),
    z3.object({ a: z3.string() }),
    yup.object({ a: yup.string().required() }),
    yup.object({ a: yup.string().defined() }),
  ],
  [
    "a bad email that may be blank",
    "a",
    v.string(v.email()),
    z.email().or(z.literal("")),
    vb.union([vb.literal(""), vb.pipe(vb.string(), vb.email())]),
    type("string.email | ''"),
    z3.string().email().or(z3.literal("")),
  ],
  [
    "a bad value in a record in a list",
    [{ "a.b": "x" }],
    v.array(v.record(v.string(), v.number())),
    z.array(z.record(z.string(), z.number())),
    vb.array(vb.record(vb.string(), vb.number())),
    type({ "[string]": "number" }).array(),
    z3.array(z3.record(z3.number())),
  ],
  [
    "a bad key",
    { a: 1 },
    v.record(v.string(v.size({ min: 2 })), v.number()),
    z.record(z.string().min(2), z.number()),
    vb.record(vb.pipe(vb.string(), vb.minLength(2)), vb.number()),
  ],
  [
    "a bad value in a map",
    new Map([["a", "x"]]),
    v.map(v.string(), v.number()),
    z.map(z.string(), z.number()),
    vb.map(vb.string(), vb.number()),
    z3.map(z3.string(), z3.number()),
  ],
  [
    "an unknown tag",
    { k: "c" },
    v.variant("k", { a: v.object({}), b: v.object({}) }),
    z.discriminatedUnion("k", [z.object({ k: z.literal("a") }), z.object({ k: z.literal("b") })]),
    vb.variant("k", [vb.object({ k: vb.literal("a") }), vb.object({ k: vb.literal("b") })]),
    type({ k: "'a'", "x?": "1" }).or({ k: "'b'", "y?": "1" }),
    z3.discriminatedUnion("k", [z3.object({ k: z3.literal("a") }), z3.object({ k: z3.literal("b") })]),
  ],
  [
    "text of another length",
    "a",
    v.string(v.size({ min: 2, max: 2 })),
    z.string().length(2),
    vb.pipe(vb.string(), vb.length(2)),
    type("string == 2"),
    z3.string().length(2),
    yup.string().length(2),
  ],
  [
    "a set of another size",
    new Set([1]),
    v.set(v.number(), v.size({ min: 2, max: 2 })),
    z.set(z.number()).size(2),
    vb.pipe(vb.set(vb.number()), vb.size(2)),
  ],
  [
    "a number above the most",
    3,
    v.number(v.max(2)),
    z.float32().max(2),
    vb.pipe(vb.number(), vb.maxValue(2)),
    type("number <= 2"),
  ],
  [
    "a number that is not negative",
    0,
    v.number(v.negative()),
    z.number().negative(),
    vb.pipe(vb.number(), vb.ltValue(0)),
    type("number < 0"),
  ],
  [
    "a number at an open lower bound",
    2,
    v.number(v.decimalMin("2", { inclusive: false })),
    z.number().gt(2),
    vb.pipe(vb.number(), vb.gtValue(2)),
    type("number > 2"),
  ],
  [
    "a late date",
    new Date("2040-01-01"),
    v.date(v.before(day, { inclusive: true })),
    z.date().max(day),
    vb.pipe(vb.date(), vb.maxValue(day)),
    type("Date").atOrBefore(day),
    z3.date().max(day),
    yup.date().max(day),
  ],
  [
    "an early day",
    "2031-03-08",
    v.plainDate(v.after("2031-03-09", { inclusive: true })),
    vb.pipe(vb.string(), vb.isoDate(), vb.minValue("2031-03-09")),
  ],
  [
    "text for a date",
    "a",
    v.date(),
    z.date(),
    vb.date(),
    type("Date"),
    z.iso.datetime(),
    vb.pipe(vb.string(), vb.isoTimestamp()),
    type("string.date.iso"),
    z3.date(),
    z3.coerce.date(),
    z3.string().datetime(),
    yup.date(),
    yup.string().datetime(),
  ],
  ["a bad time", "a", v.plainTime(), z.iso.time(), vb.pipe(vb.string(), vb.isoTime()), z3.string().time()],
  ["text that is no numeral", "a", v.number(), type("string.numeric"), type("string.numeric.parse")],
  ["text that is no whole numeral", "a", v.integer(), type("string.integer")],
  [
    "text for a tuple",
    "a",
    v.array(v.number()),
    z.tuple([z.number()]),
    vb.tuple([vb.number()]),
    type(["number"]),
    z3.tuple([z3.number()]),
    yup.tuple([yup.number()]),
  ],
  [
    "a ticked box",
    true,
    v.boolean(v.assertFalse()),
    z.literal(false),
    vb.pipe(vb.boolean(), vb.value(false)),
    type("false"),
    z3.literal(false),
    yup.boolean().isFalse(),
  ],
  ["another value", 1, v.number(v.equalTo(2)), vb.pipe(vb.number(), vb.value(2))],
  [
    "an unlisted value",
    1,
    v.oneOf([2, 3]),
    vb.pipe(vb.number(), vb.values([2, 3])),
    vb.picklist([2, 3]),
    type("2 | 3"),
  ],
  [
    "a forbidden value",
    1,
    v.number(v.notEqualTo(1)),
    vb.pipe(vb.number(), vb.notValue(1)),
    vb.pipe(vb.number(), vb.notValues([2, 1])),
  ],
  [
    "a wrong end",
    "a",
    v.string(v.endsWith("b")),
    z.string().endsWith("b"),
    vb.pipe(vb.string(), vb.endsWith("b")),
    z3.string().endsWith("b"),
  ],
  [
    "a missing part",
    "a",
    v.string(v.contains("b")),
    z.string().includes("b"),
    vb.pipe(vb.string(), vb.includes("b")),
    z3.string().includes("b"),
  ],
  ["a forbidden part", "a", v.string(v.notContains("a")), vb.pipe(vb.string(), vb.excludes("a"))],
  [
    "a file of another type",
    new File(["a"], "a", { type: "text/plain" }),
    v.file(v.fileType(["image/png"])),
    z.file().mime("image/png"),
    vb.pipe(vb.file(), vb.mimeType(["image/png"])),
  ],
  ["a bad address", "a", v.string(v.ipAddress()), vb.pipe(vb.string(), vb.ip()), type("string.ip"), z3.string().ip()],
  [
    "a bad IPv4 address",
    "a",
    v.string(v.ipAddress({ version: 4 })),
    z.ipv4(),
    vb.pipe(vb.string(), vb.ipv4()),
    type("string.ip.v4"),
  ],
  ["a bad MAC address", "a", v.string(v.macAddress()), z.mac(), vb.pipe(vb.string(), vb.mac())],
  [
    "a bad card number",
    "1",
    v.string(v.creditCardNumber()),
    vb.pipe(vb.string(), vb.creditCard()),
    type("string.creditCard"),
  ],
  ["a bad IBAN", "a", v.string(v.iban()), z.iban()],
  ["a bad host name", "a b", v.string(v.hostname()), z.hostname(), vb.pipe(vb.string(), vb.domain())],
  [
    "a wrong type in a field that may be null",
    { a: true },
    v.object({ a: v.nullable(v.number()) }),
    z.object({ a: z.number().or(z.null()) }),
    vb.object({ a: vb.union([vb.null(), vb.number()]) }),
    type({ a: "number | null" }),
    z3.object({ a: z3.number().or(z3.null()) }),
    yup.object({ a: yup.number().nullable() }),
  ],
  [
    "a value of no type in a union",
    true,
    v.string(),
    z.string().or(z.array(z.string())),
    vb.union([vb.string(), vb.array(vb.string())]),
    type("string | string[]"),
  ],
  [
    "a bad item in the one list of a union",
    { a: [1] },
    v.object({ a: v.array(v.string()) }),
    z.object({ a: z.string().or(z.array(z.string())) }),
    vb.object({ a: vb.union([vb.string(), vb.array(vb.string())]) }),
    type({ a: "string | string[]" }),
    z3.object({ a: z3.string().or(z3.array(z3.string())) }),
    yup.object({ a: yup.array(yup.string().strict()).strict() }),
  ],
  [
    "a value that is neither a number nor its word",
    "a",
    v.number(),
    z.number().or(z.literal("auto")),
    vb.union([vb.number(), vb.literal("auto")]),
    type("number | 'auto'"),
    z3.number().or(z3.literal("auto")),
  ],
  [
    "a value of no type in a union of others",
    1,
    v.boolean(),
    z.boolean().or(z.date()),
    vb.union([vb.boolean(), vb.date()]),
  ],
  [
    "a small number in a union",
    1,
    v.number(v.min(2)),
    z.string().or(z.number().min(2)),
    vb.union([vb.string(), vb.pipe(vb.number(), vb.minValue(2))]),
    type("string | number >= 2"),
  ],
  [
    "a small fraction, of which only the type is said",
    0.5,
    v.integer(v.min(2)),
    z.int().min(2),
    vb.pipe(vb.number(), vb.integer(), vb.minValue(2)),
    type("number.integer >= 2"),
  ],
  [
    "a bad value under a date in a map",
    new Map([[day, "x"]]),
    v.map(v.date(), v.number()),
    z.map(z.date(), z.number()),
    vb.map(vb.date(), vb.number()),
  ],
])("%s", (_, input, ours, ...theirs) => {
  test.each(theirs.map((schema) => [schema["~standard"].vendor, schema] as const))(
    "gets our own violation from %s",
    (_, schema) => {
      const expected = v.validate(ours, input).violations;
      expect(expected).toHaveLength(1);
      expect(v.validate(fromStandardSchema(schema), input).violations).toEqual(expected);
    },
  );
});

test.each<StandardSchema>([
  z.string().min(3, "Invalid {name}"),
  zm.string().check(zm.minLength(3, "Invalid {name}")),
  z.string().refine(() => false, "Invalid {name}"),
  z3.string().min(3, "Invalid {name}"),
  z3.number({ errorMap: () => ({ message: "Invalid {name}" }) }),
  z3.string().refine(() => false, "Invalid {name}"),
  yup.string().min(3, "Invalid {name}"),
  yup.string().test("own", "Invalid {name}", () => false),
  z.string().superRefine((_, context) => context.addIssue("Invalid {name}")),
  vb.pipe(vb.string(), vb.minLength(3, "Invalid {name}")),
  vb.pipe(
    vb.string(),
    vb.check(() => false, "Invalid {name}"),
  ),
  type("string >= 3").configure({ message: "Invalid {name}" }),
  type("string").narrow((_, context) => context.reject({ message: "Invalid {name}" })),
])("the app's own message stays as it is in any locale (%#)", (schema) => {
  expect(inGerman(schema, "a")).toEqual(["Invalid {name}"]);
  expect(v.validate(fromStandardSchema(schema), "a").violations[0]?.message).toBe("Invalid {name}");
});

test("the message for empty text is the one for a missing field", () => {
  expect(inGerman(z.object({ a: z.string().min(1, "Name it.") }), {})).toEqual(["Name it."]);
  expect(inGerman(vb.object({ a: vb.pipe(vb.string(), vb.nonEmpty("Name it.")) }), {})).toEqual(["Name it."]);
  expect(inGerman(z.object({ a: z.string({ error: ({ code }) => code }) }), {})).toEqual(["invalid_type"]);
  expect(inGerman(z.string().min(1, "Name it."), " ")).toEqual(["Name it."]);
});

test("a library's default message, which may quote the value, is never used", () => {
  const schemas: StandardSchema[] = [
    z.string().refine(() => false),
    vb.pipe(
      vb.string(),
      vb.check(() => false),
    ),
    type("string.hex"),
    z3.string().regex(/^\d$/),
    z3.enum(["a"]),
    yup.number(),
  ];
  for (const schema of schemas)
    expect(JSON.stringify(v.validate(fromStandardSchema(schema), "hunter2"))).not.toMatch(/hunter2|Invalid/);
});

test.each<[string, unknown, string[], ...StandardSchema[]]>([
  [
    "a bad date as a map's key",
    { a: new Map([[new Date(0), 1]]) },
    ["a:Check"],
    z.object({ a: z.map(z.date().min(day), z.number()) }),
  ],
  ["a bad phone number", "a", [":Phone"], z.e164()],
  ["a bad item of a set, which has no index", new Set(["a"]), [":Type"], z.set(z.number()), vb.set(vb.number())],
  ["a failed test of the app's", 1, [":Check"], z.custom(() => false), vb.custom(() => false)],
  [
    "an object that fits no branch",
    { a: 1, b: 1 },
    [":Check"],
    z.object({ a: z.string() }).or(z.object({ b: z.string() })),
    vb.union([vb.object({ a: vb.string() }), vb.object({ b: vb.string() })]),
    type({ a: "string" }).or({ b: "string" }),
  ],
  [
    "a field that is made required",
    {},
    ["a:NotNull"],
    z.object({ a: z.string().optional() }).required(),
    vb.required(vb.object({ a: vb.optional(vb.string()) })),
  ],
])("%s has the same id from each library", (_, input, expected, ...schemas) => {
  expect(schemas.map((schema) => found(fromStandardSchema(schema), input))).toEqual(schemas.map(() => expected));
});

test("an unknown key is reported where it is", () => {
  for (const schema of [z.strictObject({}), vb.strictObject({}), type({ "+": "reject" })]) {
    expect(found(fromStandardSchema(schema as StandardSchema), { a: 1 })).toEqual(["a:Null"]);
  }
});

test("as fields they keep their outputs, defaults and types, and our rules read them", () => {
  const schema = v.object(
    {
      length: fromStandardSchema(z.string().transform((text) => text.length)),
      count: fromStandardSchema(vb.optional(vb.number(), 5)),
      note: fromStandardSchema(z.string().min(2).nullable()),
      code: v.optional(fromStandardSchema(type("string >= 2"))),
    },
    v.rule(({ length, count }, scope) => {
      if (length > count) scope.report("length", { id: "Long" });
    }),
  );
  const value = v.assertValid(schema, { length: "abc", count: null, note: "", code: " " });
  expect(value).toEqual({ length: 3, count: 5, note: null });
  expectTypeOf(value).toEqualTypeOf<{
    length: number;
    count: number;
    note: string | null;
    code?: string | undefined;
  }>();
  expect(found(schema, { length: "abcdef", code: "a" })).toEqual(["code:Size", "length:Long"]);
  expect(found(schema, { length: "" })).toEqual(["length:NotNull"]);
});

test("an async schema needs validateAsync, and its violations keep their order", async () => {
  const isFree = vi.fn((name: string) => Promise.resolve(name !== "taken"));
  const schema = v.object({
    a: fromStandardSchema(z.string().refine(isFree, "Taken.")),
    b: v.integer(),
    c: fromStandardSchema(vb.pipeAsync(vb.string(), vb.checkAsync(isFree, "Taken."))),
  });
  const input = { a: "taken", c: "taken" };
  expect(() => v.validate(schema, input)).toThrow("validateAsync");
  isFree.mockClear();
  const { violations } = await v.validateAsync(schema, input);
  expect(violations.map(({ path }) => path)).toEqual(["a", "b", "c"]);
  expect(isFree).toHaveBeenCalledTimes(2);
  expect((await v.validateAsync(schema, { a: "a", b: 1, c: "c" })).value).toEqual({ a: "a", b: 1, c: "c" });
});

test("Zod 3 and Yup are async only once a check has returned a promise", async () => {
  const isFree = (name?: string) => Promise.resolve(name !== "taken");
  for (const own of [z3.string().refine(isFree, "Taken."), yup.string().test("free", "Taken.", isFree)]) {
    const schema = fromStandardSchema<unknown, unknown>(own);
    expect(() => v.validate(schema, "taken")).toThrow("validateAsync");
    expect((await v.validateAsync(schema, "taken")).violations).toMatchObject([{ message: "Taken." }]);
    expect((await v.validateAsync(schema, "ada")).value).toBe("ada");
  }
});

test("Yup's paths keep their indexes and dotted keys", () => {
  const schema = yup.object({ rows: yup.array(yup.object({ "a.b": yup.number().min(2) })) });
  expect(found(fromStandardSchema(schema), { rows: [{ "a.b": 1 }] })).toEqual(['rows[0]."a.b":Min']);
});

test("a check that throws is rethrown", () => {
  const broken = z.string().refine(() => {
    throw new Error("Broken.");
  });
  expect(() => v.validate(fromStandardSchema(broken), "a")).toThrow("Broken.");
});

test("a recursive schema works, and cyclic data ends at the limit", () => {
  const node = z.object({
    name: z.string(),
    get next() {
      return node.optional();
    },
  });
  const cyclic: z.infer<typeof node> = { name: "a" };
  cyclic.next = cyclic;
  expect(found(fromStandardSchema(node), { name: "a", next: { name: "b", next: {} } })).toEqual([
    "next.next.name:NotNull",
  ]);
  expect(found(fromStandardSchema(node), cyclic)).toEqual([":Limit"]);
});

test("another library's issues keep their paths and messages", () => {
  const issues = [{ message: "No.", path: [{ key: "lines" }, 0, "qty"] }];
  const other = (result: object): StandardSchema => ({
    "~standard": { version: 1, vendor: "other", validate: () => result },
  });
  expect(v.validate(fromStandardSchema(other({ issues })), {}).violations).toMatchObject([
    { path: "lines[0].qty", message: "No." },
  ]);
  expect(v.isValid(fromStandardSchema(other({ issues: [] })), {})).toBe(false);
});

test("our own schemas and validators pass through, and anything else is refused", () => {
  const ours = v.object({ a: v.integer(v.min(1)) });
  expect(fromStandardSchema(ours)).toBe(ours);
  expect(v.validate(fromStandardSchema(v.createValidator(ours)), { a: 0 })).toEqual(v.validate(ours, { a: 0 }));
  expect(() => fromStandardSchema({} as never)).toThrow("takes a Standard Schema");
});

describe("typed text", () => {
  const post = (schema: StandardSchema, query: string) =>
    v.validateFormData(fromStandardSchema(schema), new URLSearchParams(query), { locale: "de", timeZone: "UTC" });

  test.each<[StandardSchema, string, unknown]>([
    [z.object({ a: z.number().or(z.literal("")) }), "1,5", 1.5],
    [z.object({ a: z.iso.date().or(z.literal("")) }), "9.3.2031", "2031-03-09"],
    [vb.object({ a: vb.union([vb.literal(""), vb.number()]) }), "1,5", 1.5],
    [type({ a: "number | ''" }), "1,5", 1.5],
  ])("is read by its type where it may also stay blank (%#)", async (schema, text, value) => {
    expect((await post(schema, `a=${text}`)).value).toEqual({ a: value });
    expect((await post(schema, "a=")).value).toEqual({ a: "" });
    expect((await post(schema, "a=x")).violations).toMatchObject([{ path: "a", constraint: { id: "Type" } }]);
  });

  /** A library of which only its Standard JSON Schema is known. It takes whatever it is given. */
  const described = (json: object): StandardSchema => {
    const standard = {
      version: 1,
      vendor: "other",
      validate: (value: unknown) => ({ value }),
      jsonSchema: { input: () => json },
    } as const;
    return { "~standard": standard };
  };
  const field = (a: unknown, rest?: object) => described({ type: "object", properties: { a }, ...rest });
  const zodField = (a: z.ZodType) => z.object({ a });
  const valibotField = (a: vb.GenericSchema) => vb.object({ a });
  const zodTagged = (tag: string, name: string) =>
    z.discriminatedUnion(tag, [
      z.object({ [tag]: z.literal("x"), [name]: z.number() }),
      z.object({ [tag]: z.literal("y") }),
    ]);
  const number = { type: "number" };

  describe.each<[string, string, unknown, ...StandardSchema[]]>([
    [
      "a wrapped number",
      "a=1,5",
      { a: 1.5 },
      ...[
        z.number().readonly(),
        z.lazy(() => z.number()),
        z.preprocess((given) => given, z.number()),
        z.number().and(z.number().min(1)),
      ].map(zodField),
      ...[
        vb.lazy(() => vb.number()),
        vb.fallback(vb.number(), 0),
        vb.union([vb.undefined(), vb.number()]),
        vb.intersect([vb.number(), vb.number()]),
      ].map(valibotField),
      field({ $ref: "#/$defs/a~1b" }, { $defs: { "a/b": number } }),
      field({ allOf: [true, number] }),
    ],
    [
      "a union of numbers",
      "a=1,5",
      { a: 1.5 },
      zodField(z.int().or(z.number())),
      zodField(z.literal(0).or(z.number())),
      type({ a: "number < 0 | number > 1" }),
    ],
    ["a union of integers", "a=1.000", { a: 1000 }, zodField(z.int().max(0).or(z.int().min(5)))],
    [
      "a union of booleans",
      "a=on",
      { a: true },
      zodField(z.literal(true).or(z.boolean())),
      valibotField(vb.union([vb.literal(true), vb.boolean()])),
      zodField(z.literal([true, false])),
    ],
    ["a union of dates", "a=9.3.2031", { a: "2031-03-09" }, zodField(z.iso.date().startsWith("19").or(z.iso.date()))],
    [
      "a number or a word, given the number",
      "a=1,5",
      { a: 1.5 },
      zodField(z.number().or(z.literal("auto"))),
      type({ a: "number | 'auto'" }),
    ],
    [
      "a number or a word, given the word",
      "a=auto",
      { a: "auto" },
      zodField(z.number().or(z.literal("auto"))),
      type({ a: "number | 'auto'" }),
    ],
    [
      "a schema that reveals no one type, as text",
      "a=1,5",
      { a: "1,5" },
      ...[
        z.any().or(z.number()),
        z.any().or(z.literal("")),
        z.templateLiteral([z.int(), ",5"]),
        z.literal([1n, "1,5"]),
      ].map(zodField),
      ...[vb.any(), vb.lazy((_) => vb.string())].map(valibotField),
      field({ $ref: "#/properties/a" }),
      field({ type: "object" }),
      field({ type: "symbol" }),
      field({ type: "string", format: "time" }),
    ],
    [
      "what comes before a transformation",
      "a=1,5",
      { a: 3 },
      valibotField(
        vb.pipe(
          vb.string(),
          vb.trim(),
          vb.transform((text) => text.length),
          vb.integer(),
        ),
      ),
    ],
    [
      "an instant",
      "a=2031-03-09T10:00",
      { a: "2031-03-09T10:00:00.000Z" },
      zodField(z.iso.datetime()),
      valibotField(vb.pipe(vb.string(), vb.isoTimestamp())),
    ],
    ["a time of fixed precision, as it is", "a=10:00:00", { a: "10:00:00" }, zodField(z.iso.time({ precision: 0 }))],
    ["a bigint", "a=1.000", { a: 1000n }, zodField(z.bigint()), valibotField(vb.bigint()), type({ a: "bigint" })],
    [
      "a tuple or a union of lists",
      "a[0]=1,5&a[1]=2",
      { a: [1.5, 2] },
      zodField(z.tuple([z.number()], z.int())),
      zodField(z.array(z.int()).or(z.array(z.number()))),
      valibotField(vb.tuple([vb.number(), vb.number()])),
      type({ a: ["number", "number"] }),
    ],
    [
      "a record",
      "a.b=1,5",
      { a: { b: 1.5 } },
      zodField(z.record(z.enum(["b"]), z.number())),
      zodField(z.record(z.string(), z.int()).or(z.record(z.string(), z.number()))),
      field({ type: "object", patternProperties: { "^b": number } }),
    ],
    [
      "a union of objects with no tag",
      "b=1,5",
      { b: 1.5 },
      z.object({ a: z.literal("x") }).or(z.object({ b: z.number() })),
      type({ a: "string" }).or({ b: "number" }),
    ],
    [
      "an intersection of objects",
      "a=1,5&b=2",
      { a: 1.5, b: 2 },
      z.object({ a: z.number() }).and(z.object({ b: z.int() })),
      vb.intersect([vb.object({ a: vb.number() }), vb.object({ b: vb.number() })]),
    ],
    [
      "an intersection with a field that can only be null",
      "a=1",
      { a: 1, b: null },
      z.object({ a: z.number() }).and(z.object({ b: z.null() })),
    ],
    [
      "a union with a tagged union in it",
      "k=x&a=1,5",
      { k: "x", a: 1.5 },
      zodTagged("k", "a").or(z.object({ k: z.literal("z"), a: z.string() })),
    ],
    [
      "an intersection with tagged unions",
      "k=x&a=1,5&t=x&b=2",
      { k: "x", a: 1.5, t: "x", b: 2 },
      zodTagged("k", "a").and(z.object({ t: z.string(), b: z.int() })),
      zodTagged("k", "a").and(zodTagged("t", "b")),
    ],
  ])("is read for %s", (_, query, expected, ...schemas) => {
    test.each(schemas.map((schema, index) => [schema["~standard"].vendor, index, schema] as const))(
      "from %s (%i)",
      async (_, __, schema) => {
        const { value, violations } = await post(schema, query);
        expect({ value, violations }).toEqual({ value: expected, violations: [] });
      },
    );
  });

  test("reaches a library that reveals no types, in the shape of the names", async () => {
    const hidden = z3.object({ name: z3.string(), lines: z3.array(z3.object({ qty: z3.coerce.number() })) }).strict();
    const schema = { "~standard": { ...hidden["~standard"], vendor: "other" } };
    expect((await post(schema, "name=Ada&lines[0].qty=2&$ACTION_ID=1")).value).toEqual({
      name: "Ada",
      lines: [{ qty: 2 }],
    });
    expect((await post(schema, "name=Ada&lines[0].qty=x")).violations).toMatchObject([{ path: "lines[0].qty" }]);
    for (const name of ["lines[999999999]", "__proto__[x]", "a" + ".a".repeat(10_000)]) {
      expect((await post(schema, `${name}=1`)).violations).toMatchObject([{ path: "" }]);
    }
  });
});
