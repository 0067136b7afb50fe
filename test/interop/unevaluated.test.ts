import * as v from "fieldproof";
import { fromJsonSchema } from "fieldproof/interop";
import { expect, test } from "vitest";
import { found } from "./support.js";

const text = { type: "string" };
const having = (key: string) => ({ properties: { [key]: text }, required: [key] });

test("an object that is closed over its allOf keeps its defaults", () => {
  const schema = fromJsonSchema({
    type: "object",
    allOf: [having("name")],
    properties: { role: { ...text, default: "user" } },
    unevaluatedProperties: false,
  });
  expect(v.assertValid(schema, { name: "a" })).toEqual({ name: "a", role: "user" });
  expect(found(schema, { name: "a", other: 1 })).toEqual(["other:Null"]);
});

test.each<[string, object, object, object]>([
  ["a branch that fails", { anyOf: [having("a"), having("b")] }, { a: "a", b: "b" }, { a: "a", b: 1 }],
  ["an if that fails", { if: having("b"), properties: { a: text } }, { b: "b" }, { a: "a", b: 1 }],
  ["an else that does not apply", { if: having("a"), else: having("b") }, { b: "b" }, { a: "a", b: "b" }],
  [
    "an absent key's dependent",
    { dependentSchemas: { a: having("b") }, patternProperties: { "^a": text } },
    { a: "a", b: "b" },
    { b: "b" },
  ],
  ["a not", { not: { not: { properties: { b: text } } } }, {}, { b: "b" }],
  [
    "another branch of a variant",
    { oneOf: ["a", "b"].map((key) => ({ type: "object", properties: { is: { const: key }, [key]: text } })) },
    { is: "b", b: "b" },
    { is: "a", b: "b" },
  ],
])("%s evaluates no property", (_, keywords, good, bad) => {
  const schema = fromJsonSchema({ type: "object", ...keywords, unevaluatedProperties: false });
  expect(v.assertValid(schema, good)).toEqual(good);
  expect(found(schema, bad)).toEqual(["b:Null"]);
});

test("items that no tuple or contains speaks of are judged", () => {
  const schema = fromJsonSchema({
    type: "array",
    allOf: [{ prefixItems: [text] }],
    contains: { const: true },
    unevaluatedItems: { type: "integer" },
  });
  expect(found(schema, ["a", true, 1, "b"])).toEqual(["[3]:Type"]);
});
