import Ajv from "ajv";
import * as v from "fieldproof";
import { fromJsonSchema, toJsonSchema, withJsonSchema } from "fieldproof/interop";
import { describe, expect, test } from "vitest";
import { found } from "./support.js";

const text = { type: "string" };
const number = { type: "number" };

function written(schema: v.AnySchema): object {
  const { $schema: _, ...json } = toJsonSchema(schema);
  return json;
}

const field = (a: object, rest = {}) => v.inspect(fromJsonSchema({ type: "object", properties: { a }, ...rest }), "a");

test.each<[string, v.AnySchema, object]>([
  ["literal", v.literal("a"), { ...text, const: "a" }],
  ["union", v.union([v.number(), v.literal("auto")]), { anyOf: [number, { ...text, const: "auto" }] }],
  [
    "tuple",
    v.tuple([v.number(), v.optional(v.number())]),
    { type: "array", prefixItems: [number, { type: ["number", "null"] }], items: false, minItems: 1 },
  ],
  ["number", v.nullish(v.number()), { type: ["number", "null"] }],
  ["number", v.preprocess(Number, v.number(v.min(1))), { ...number, minimum: 1 }],
  ["object", v.object({}, v.unknownKeys("reject")), { type: "object", properties: {}, additionalProperties: false }],
  [
    "object",
    v.object({ a: v.number() }, v.unknownKeys("keep")),
    { type: "object", properties: { a: number }, required: ["a"], additionalProperties: true },
  ],
])("case %# is written in plain keywords, and comes back as a %s", (kind, schema, json) => {
  expect(written(schema)).toEqual(json);
  expect(v.inspect(fromJsonSchema(json))).toMatchObject({ kind });
  expect(v.inspect(fromJsonSchema(json)).unknownKeys).toBe(v.inspect(schema).unknownKeys);
  expect(written(fromJsonSchema(json))).toEqual(json);
});

test("a union of objects comes back with its outputs and its nearest violations", () => {
  const schema = v.union([
    v.object({ iban: v.string() }),
    v.object({ card: v.string(), cvc: v.optional(v.integer(), 1) }),
  ]);
  const back = fromJsonSchema(toJsonSchema(schema));
  for (const input of [
    { card: "4", other: 1 },
    { card: " ", cvc: "a" },
  ]) {
    expect(v.validate(back, input)).toEqual(v.validate(schema, input));
  }
});

test("another document's anyOf of objects drops nothing that a later branch takes", () => {
  const anyOf = [text, { type: "null" }].map((a) => ({ type: "object", properties: { a } }));
  expect(v.assertValid(fromJsonSchema({ anyOf }), { a: null, b: 1 })).toEqual({ a: null, b: 1 });
});

test("a tuple whose first position can be neither skipped nor null refuses a gap", () => {
  const schema = fromJsonSchema({ type: "array", prefixItems: [number, number], items: false });
  expect([[], [1], [undefined, 1]].map((input) => v.isValid(schema, input))).toEqual([true, true, false]);
});

test("a tuple is written in draft-07's spelling too", () => {
  const json = withJsonSchema(v.tuple([v.string(), v.number()]))["~standard"].jsonSchema.input({ target: "draft-07" });
  const check = new Ajv().compile(json);
  expect([["a", 1], ["a"], [1, 1], ["a", 1, 1]].map((input) => check(input))).toEqual([true, false, false, false]);
  expect(found(fromJsonSchema(json), ["a"])).toEqual(["[1]:NotNull"]);
});

test("unknown keys that only warn are not refused by the keywords", () => {
  expect(written(v.object({}, v.unknownKeys("reject", { severity: "warning" })))).not.toHaveProperty(
    "additionalProperties",
  );
});

test("a computed property is read-only, and only the output requires it", () => {
  const schema = v.object({ a: v.number(), twice: v.computed(v.number(), ({ a }: { a: number }) => 2 * a) });
  expect(toJsonSchema(schema)).toMatchObject({ properties: { twice: { ...number, readOnly: true } }, required: ["a"] });
  const output = withJsonSchema(schema)["~standard"].jsonSchema.output({ target: "draft-2020-12" });
  expect(output["required"]).toEqual(["a", "twice"]);
});

describe("meta", () => {
  test("travels both ways, also around wrappers and recursion", () => {
    const said = { title: "Mail", description: "At work", examples: ["a@example.com"], deprecated: true };
    const all = { ...said, autoComplete: "email" };
    const person: v.Schema = v.object(
      { mail: v.optional(v.string(v.email(), v.meta(all))), boss: v.optional(v.lazy(() => person)) },
      v.meta({ title: "Person" }),
    );
    expect(written(v.string(v.meta(all)))).toEqual({ ...text, ...said, "x-meta": { autoComplete: "email" } });
    const back = fromJsonSchema(toJsonSchema(person));
    expect(v.inspect(back).meta).toEqual({ title: "Person" });
    expect(v.inspect(back, "boss.mail").meta).toEqual(all);
  });

  test("is taken from the nearest schema that has it", () => {
    const $defs = { Money: { ...number, title: "Amount", description: "In euros", example: 5 } };
    const a = { title: "Price", anyOf: [{ $ref: "#/$defs/Money" }, { type: "null" }] };
    expect(field(a, { $defs }).meta).toEqual({ title: "Price", description: "In euros", examples: [5] });
  });

  test("has no class's name for a field's title, and nothing of the wrong type", () => {
    const $defs = { PostalAddress: { type: "object", title: "PostalAddress" } };
    expect(field({ $ref: "#/$defs/PostalAddress" }, { $defs }).meta).toEqual({});
    expect(field({ title: 1, description: {}, examples: "a", "x-meta": [] }).meta).toEqual({});
  });

  test.each([
    {
      oneOf: [
        { const: 1, title: "Low" },
        { const: 2, title: "High" },
      ],
    },
    { enum: [1, 2], enumNames: ["Low", "High"] },
  ])("labels the options of %j", (a) => {
    expect(field(a)).toMatchObject({ kind: "oneOf", options: [1, 2], meta: { optionLabels: { 1: "Low", 2: "High" } } });
  });

  test("labels a variant's tags with the titles of its branches", () => {
    const branch = (is: string, title: string) => ({ type: "object", title, properties: { is: { const: is } } });
    const schema = fromJsonSchema({ oneOf: [branch("card", "By card"), branch("bill", "On account")] });
    expect(v.inspect(schema).fields?.["is"]?.meta).toEqual({ optionLabels: { card: "By card", bill: "On account" } });
  });
});

test.each<[object, object, object]>([
  [{ ...text, minLength: 2 }, { required: ["a"] }, { kind: "string", isRequired: true, constraints: [{ id: "Size" }] }],
  [
    { enum: ["a", "b", null], default: "b" },
    {},
    { options: ["a", "b"], default: "b", isRequired: false, isNullable: true },
  ],
  [{ type: "array", items: { enum: [1] }, default: [1] }, {}, { kind: "array", item: { options: [1] }, default: [1] }],
  [{ type: ["integer", "string"] }, {}, { kind: "union", anyOf: [{ kind: "integer" }, { kind: "string" }] }],
  [{ ...text, format: "date" }, {}, { kind: "plainDate" }],
  [{ ...text, format: "password" }, {}, { isSecret: true }],
  [{ type: "integer", default: 1 }, { required: ["a"] }, { isRequired: true, meta: { default: 1 } }],
])("inspect describes the property %j beside %j", (a, rest, facts) => {
  expect(field(a, rest)).toMatchObject(facts);
});
