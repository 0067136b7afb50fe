import { type } from "arktype";
import * as v from "fieldproof";
import { fromStandardSchema, type StandardSchema } from "fieldproof/interop";
import * as vb from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import * as z from "zod";
import * as zm from "zod/mini";
import { z as z3 } from "zod3";

const inspected = (schema: StandardSchema, path?: string) => v.inspect(fromStandardSchema(schema), path);

describe.each<[string, StandardSchema]>([
  [
    "Zod 4",
    z.looseObject({
      name: z.string().min(2),
      count: z.int().default(1),
      size: z.enum(["s", "m"]),
      note: z.string().nullable(),
      lines: z.array(z.object({ at: z.date().optional() })),
    }),
  ],
  [
    "Zod 3",
    z3
      .object({
        name: z3.string().min(2),
        count: z3.number().int().default(1),
        size: z3.enum(["s", "m"]),
        note: z3.string().nullable(),
        lines: z3.array(z3.object({ at: z3.date().optional() })),
      })
      .passthrough(),
  ],
  [
    "Yup",
    yup.object({
      name: yup.string().min(2).required(),
      count: yup.number().integer().default(1),
      size: yup.string().oneOf(["s", "m"]).required(),
      note: yup.string().nullable().defined(),
      lines: yup.array(yup.object({ at: yup.date() })).required(),
    }),
  ],
  [
    "Valibot",
    vb.looseObject({
      name: vb.pipe(vb.string(), vb.minLength(2)),
      count: vb.optional(vb.pipe(vb.number(), vb.integer()), 1),
      size: vb.picklist(["s", "m"]),
      note: vb.nullable(vb.string()),
      lines: vb.array(vb.object({ at: vb.optional(vb.date()) })),
    }),
  ],
])("a schema of %s", (_, schema) => {
  const facts = {
    kind: "object",
    unknownKeys: "keep",
    fields: {
      name: { kind: "string", isRequired: true, constraints: [{ id: "Size", details: { min: 2 } }] },
      count: { kind: "integer", isRequired: false, default: 1, constraints: [] },
      size: { kind: "oneOf", isRequired: true, options: ["s", "m"] },
      note: { kind: "string", isRequired: false, isNullable: true },
      lines: { kind: "array", isRequired: true, item: { fields: { at: { kind: "date", isRequired: false } } } },
    },
  };

  test.each(["absent", "empty"] as const)("tells its kinds, flags, options and defaults, with blank %s", (blank) => {
    expect(v.inspect(fromStandardSchema(schema, { blank }))).toMatchObject(facts);
  });
});

test("text that may stay blank is not required", () => {
  const schema = fromStandardSchema(z.object({ a: z.string().max(9), b: z.string().min(1) }), { blank: "empty" });
  expect(v.inspect(schema).fields).toMatchObject({ a: { isRequired: false }, b: { isRequired: true } });
});

test("the app's message for a blank field is no constraint of its own", () => {
  expect(inspected(z.object({ a: z.string("Name it.").optional() }), "a").constraints).toEqual([]);
});

test.each<[StandardSchema, object]>([
  [z.string().describe("Help.").optional(), { description: "Help." }],
  [
    z.string().meta({ id: "name", title: "Name" }).nullable().describe("Help."),
    { title: "Name", description: "Help." },
  ],
  [zm.string().check(zm.meta({ title: "Name" })), { title: "Name" }],
  [z3.string().describe("Help.").transform(Number), { description: "Help." }],
  [z3.object({}).describe("Help."), { description: "Help." }],
  [yup.string().label("Name").meta({ autoComplete: "name" }), { title: "Name", autoComplete: "name" }],
  [
    vb.optional(
      vb.pipe(
        vb.string(),
        vb.title("Name"),
        vb.trim(),
        vb.description("Help."),
        vb.examples(["Ada"]),
        vb.metadata({ rows: 3 }),
      ),
    ),
    { title: "Name", description: "Help.", examples: ["Ada"], rows: 3 },
  ],
  [type("string").configure({ title: "Name" }), { title: "Name" }],
])("what the app noted on a schema is its meta (%#)", (schema, meta) => {
  expect(inspected(schema).meta).toEqual(meta);
});

test("a default that changes is made anew, and one that is an output is no input", () => {
  let count = 0;
  const schema = fromStandardSchema(z3.number().default(() => count++));
  expect(v.inspect(schema).default).not.toBe(v.inspect(schema).default);
  expect(inspected(z.string().transform(Number).default(5))).not.toHaveProperty("default");
  expect(inspected(z.string().transform(Number).prefault("5")).default).toBe("5");
});

test("a strict object says so, and a tagged union lists its branches", () => {
  for (const blank of ["absent", "empty"] as const) {
    expect(v.inspect(fromStandardSchema(z3.object({}).strict(), { blank })).unknownKeys).toBe("reject");
  }
  const union = z3.discriminatedUnion("by", [
    z3.object({ by: z3.literal("id"), id: z3.number() }),
    z3.object({ by: z3.literal("all") }),
  ]);
  expect(inspected(union)).toMatchObject({
    kind: "variant",
    tag: "by",
    branches: { id: { fields: { id: { kind: "number" } } }, all: {} },
  });
});

test("a recursive schema is inspected down to where it recurs", () => {
  const node: z3.ZodTypeAny = z3.object({ next: z3.lazy(() => node).optional() });
  expect(inspected(node).fields).toMatchObject({ next: { hasMore: true } });
});
