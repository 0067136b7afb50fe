import * as v from "fieldproof";
import { expect, test } from "vitest";
import { listed } from "../support/verdicts.js";

/** The value of `x`, or what is wrong. */
async function read(x: v.Schema, query: string, locale = "en"): Promise<unknown> {
  const result = await v.validateFormData(v.object({ x }), new URLSearchParams(query), { locale });
  return result.isValid ? result.value.x : listed(result.violations).join(" ");
}

const limit = v.union([v.number(v.min(1)), v.literal("none")]);
const zipOrId = v.union([v.string(v.pattern(/\d{5}/)), v.integer()]);
const contact = v.union([
  v.object({ email: v.string(v.email()) }),
  v.object({ phone: v.integer(), isMobile: v.boolean() }),
]);
const tagged = v.union([
  v.object({ by: v.literal(1), n: v.integer() }),
  v.object({ by: v.literal(2), n: v.plainDate() }),
]);
const oneOrMany = v.union([v.integer(), v.array(v.integer())]);
const point = v.tuple([v.number(), v.optional(v.number())]);
const euros = v.preprocess((input) => (typeof input === "string" ? input.replace("EUR", "") : input), v.number());
const words = v.preprocess((input) => (typeof input === "string" ? input.split(",") : input), v.array(v.string()));
const strict = v.object({ a: v.string() }, v.unknownKeys("reject"));
const loose = v.object({ a: v.integer() }, v.unknownKeys("keep"));

test.each<[string, v.Schema, string, unknown]>([
  ["a number in a union", limit, "x=1.5", 1.5],
  ["a word in a union", limit, "x=none", "none"],
  ["a union's nearest option", limit, "x=0", "x:Min"],
  ["text that no option reads", limit, "x=lots", "x:Type"],
  ["a blank union", limit, "x=", "x:NotNull"],
  ["text that meets the first option", zipOrId, "x=01234", "01234"],
  ["text that meets only the second", zipOrId, "x=12", 12],
  ["a boolean among text", v.union([v.boolean(), v.string()]), "x=yes", "yes"],
  ["a blank option", v.union([v.string(v.url()), v.literal("")]), "x=", ""],
  ["a union of objects", contact, "x.email=&x.phone=12", { phone: 12, isMobile: false }],
  ["a key that options share", tagged, "x.by=2&x.n=2031-03-25", { by: 2, n: "2031-03-25" }],
  ["one of one or many", oneOrMany, "x=1", 1],
  ["many by index", oneOrMany, "x[0]=1&x[1]=2", [1, 2]],
  ["many by repeating", oneOrMany, "x=1&x=2", [1, 2]],
  ["a ticked literal", v.literal(true), "x=on", true],
  ["an unticked literal", v.literal(true), "", "x:AssertTrue"],
  ["a tuple", point, "x[0]=1&x[1]=", [1]],
  ["a tuple by repeating", point, "x[]=1&x[]=2", [1, 2]],
  ["a tuple's position", point, "x[0]=1&x[1]=b", "x[1]:Type"],
  ["too long a tuple", point, "x[0]=1&x[7]=2", "x:Size"],
  ["a blank optional tuple", v.optional(point), "x[0]=&x[1]=", undefined],
  ["a blank nullish", v.nullish(v.number()), "x=", null],
  ["the text of a preprocessed number", v.preprocess((input) => (input as string).length, v.number()), "x=007", 3],
  ["what preprocess leaves as text", euros, "x=EUR 1,234.5", 1234.5],
  ["a list typed as text", words, "x=a,b", ["a", "b"]],
  ["the same list as rows", words, "x[0]=a&x[1]=b", ["a", "b"]],
  [
    "an object typed as text",
    v.preprocess((text) => JSON.parse(text as string) as unknown, strict),
    'x={"a":"b"}',
    { a: "b" },
  ],
  ["a rejected name", strict, "x.a=a&x.b=&x.c.d=1", "x.b:UnknownKey x.c:UnknownKey"],
  [
    "kept names",
    loose,
    "x.a=1&x.b=2&x.c[0]=3&x.d.e=4&x.f=5&x.f=6",
    { a: 1, b: "2", c: ["3"], d: { e: "4" }, f: ["5", "6"] },
  ],
  ["a kept name that is too deep", loose, `x.a=1&x${".b".repeat(300)}=1`, ":Limit"],
])("a request can hold %s", async (_, schema, query, expected) => {
  expect(await read(schema, query)).toEqual(expected);
});

test("a union reads numbers by the locale", async () => {
  expect(await read(limit, "x=1,5", "de")).toBe(1.5);
});

test("a strict object passes a framework's entries and the controls of other branches", async () => {
  const branches = { a: v.object({ x: v.string() }), b: v.object({ y: v.string() }) };
  const data = new URLSearchParams("kind=a&x=1&y=2&$ACTION_ID_1=");
  expect((await v.validateFormData(v.variant("kind", branches, v.unknownKeys("reject")), data)).value).toEqual({
    kind: "a",
    x: "1",
  });
});

test("a total that a client sends is ignored, and neither it nor a kept key is echoed", async () => {
  const schema = v.object(
    { n: v.integer(), total: v.computed(v.integer(), ({ n }: { n: number }) => n * 2) },
    v.unknownKeys("keep"),
  );
  const result = await v.validateFormData(schema, new URLSearchParams("n=2&total=1&token=abc"));
  expect(result.value).toEqual({ n: 2, total: 4, token: "abc" });
  expect(Object.keys(v.reply(result).draft!.root.fields!)).toEqual(["n"]);
});
