import { readFileSync } from "node:fs";
import * as v from "fieldproof";
import { createRegistry, fromJsonSchema, JsonSchemaError, jakartaConstraints } from "fieldproof/interop";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { found } from "./support.js";

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const component = (name: string, schemas: object) =>
  fromJsonSchema({ openapi: "3.0.1", info: {}, paths: {}, components: { schemas }, ...ref(name) });

describe("what Pydantic publishes", () => {
  // The output of Pydantic 2.13's `model_json_schema()`.
  const order = fromJsonSchema(JSON.parse(readFileSync("test/interop/pydantic-order.json", "utf8")));
  const least = {
    id: "123e4567-e89b-12d3-a456-426614174000",
    name: "Desk",
    qty: 2,
    price: "19.99",
    payment: { method: "bill", days: 30 },
  };

  test("a valid model passes and gets its defaults", () => {
    expect(v.assertValid(order, { ...least, other: 1 })).toMatchObject({
      ...least,
      size: "small",
      tags: [],
      day: null,
    });
    expect(v.assertValid(order, { ...least, other: 1 })).not.toHaveProperty("other");
  });

  test.each<[string, unknown, unknown, string]>([
    ["name", "😀😀", "😀", "name:Size"],
    ["qty", 99, 100, "qty:DecimalMax"],
    ["price", 0.5, 0, "price:Positive"],
    ["price", "0.5", ".", "price:Pattern"],
    ["weight", 1.5, 1.2, "weight:MultipleOf"],
    ["size", "large", "huge", "size:OneOf"],
    ["day", "2032-02-29", "2031-02-29", "day:Type"],
    ["at", "2031-03-09T14:30:00+01:00", "2031-03-09", "at:Type"],
    ["opens", "08:00:00Z", "25:00:00Z", "opens:Type"],
    ["lasts", "P1DT2.5S", "P", "lasts:Pattern"],
    ["site", "https://example.com", "example", "site:URI"],
    ["ip", "::1", "1.2.3", "ip:IpAddress"],
    ["net", "10.0.0.0/8", "10.0.0.0/33", "net:Pattern"],
    ["token", "123e4567-e89b-42d3-a456-426614174000", least.id, "token:UUID"],
    ["payment", { method: "card", number: "4".repeat(16) }, { method: "card", number: "4" }, "payment.number:Pattern"],
    ["payment", { method: "invoice", days: 1 }, { method: "cash" }, "payment.method:OneOf"],
    ["backup", { days: 1 }, { method: "invoice", days: 0 }, "backup.days:Positive"],
    ["address", { zip: "12345" }, { zip: "12345", city: "Ulm" }, "address.city:Null"],
    [
      "category",
      { name: "a" },
      { name: "a", children: [{ name: "b", children: [{}] }] },
      "category.children[0].children[0].name:NotNull",
    ],
    ["tags", ["a", "b"], ["a", "a"], "tags[1]:UniqueElements"],
    ["stock", { a: 0 }, { a: -1 }, "stock[a]:Min"],
    ["bySize", { small: 1 }, { huge: 1 }, "bySize.keys[huge]:OneOf"],
    ["byCode", { AB: 1, other: "x" }, { AB: "x" }, "byCode[AB]:Type"],
    ["point", [1, 2], [1, "2"], "point[1]:Type"],
    ["ref", "a", 1.5, "ref:Type"],
    ["extra", { a: [null] }, [], "extra:Type"],
  ])("%s takes %j and refuses %j", (key, good, bad, violation) => {
    expect(found(order, { ...least, [key]: good })).toEqual([]);
    expect(found(order, { ...least, [key]: bad })).toEqual([violation]);
  });
});

describe("what springdoc publishes", () => {
  const child = (properties: object) => ({ type: "object", allOf: [ref("Pet"), { type: "object", properties }] });
  const pet = {
    type: "object",
    required: ["type", "name"],
    properties: { type: { type: "string" }, name: { type: "string" } },
  };
  const mapping = { cat: ref("Cat").$ref, dog: ref("Dog").$ref };
  const schemas = {
    Cat: child({ lives: { type: "integer", format: "int32", maximum: 9 } }),
    Dog: child({ tricks: { type: "array", uniqueItems: true, items: { type: "string" } } }),
    Owner: { type: "object", properties: { pet: { oneOf: [ref("Cat"), ref("Dog")] }, other: ref("Pet") } },
  };

  test.each([
    ["by the children's names", { discriminator: { propertyName: "type" } }, "Cat"],
    ["by a mapping", { discriminator: { propertyName: "type", mapping } }, "cat"],
    [
      "that lists its children",
      { discriminator: { propertyName: "type", mapping }, oneOf: [ref("Cat"), ref("Dog")] },
      "cat",
    ],
  ])("a parent class's discriminator %s picks the branch", (_, keywords, type) => {
    const all = { ...schemas, Pet: { ...pet, ...keywords } };
    const owner = component("Owner", all);
    for (const key of ["pet", "other"]) {
      const cat = { type, name: "Tom", lives: 9 };
      expect(v.assertValid(owner, { [key]: { ...cat, tricks: 1 } })).toEqual({ [key]: cat });
      expect(found(owner, { [key]: { type, lives: 10 } })).toEqual([`${key}.name:NotNull`, `${key}.lives:Max`]);
      expect(found(owner, { [key]: { type: "Fish" } })).toEqual([`${key}.type:OneOf`]);
    }
    expect(component("Pet", all).kind).toBe("variant");
    expect(component("Cat", all).kind).toBe("object");
  });

  test("a hierarchy of several levels, whose parents can be meant too, is one variant", () => {
    const discriminator = { propertyName: "type" };
    const all = {
      Pet: { ...pet, discriminator },
      Cat: { ...schemas.Cat, discriminator },
      Lion: { allOf: [ref("Cat")], required: ["lives"] },
      Any: { oneOf: ["Pet", "Cat", "Lion"].map(ref) },
    };
    for (const schema of [
      component("Any", all),
      component("Pet", all),
      fromJsonSchema({ not: { not: ref("Any") }, type: "object", components: { schemas: all } }),
    ]) {
      const verdicts = ["Pet", "Cat", "Lion", "Fish"].map((type) => v.isValid(schema, { type, name: "Tom" }));
      expect(verdicts).toEqual([true, true, false, false]);
      expect(v.isValid(schema, { type: "Lion", name: "Tom", lives: 1 })).toBe(true);
    }
  });

  test("bounds that mean none, boolean exclusives, read-only ids and Java's expressions are understood", () => {
    const properties = {
      id: { type: "integer", format: "int64", readOnly: true },
      name: { type: "string", minLength: 2, maxLength: 2147483647 },
      price: { type: "number", minimum: 0.5, exclusiveMinimum: true, default: "" },
      count: { type: "integer", format: "int32" },
      code: { type: "string", pattern: "(?i)^\\p{Lower}+\\-[\\w-.]$" },
    };
    const item = component("Item", { Item: { type: "object", required: ["id", "name"], properties } });
    expect(v.assertValid(item, { name: "ab", code: "AB-." })).toEqual({ name: "ab", code: "AB-." });
    const { violations } = v.validate(item, { name: "a", price: 0.5, count: 2 ** 31, code: "ä-a" });
    expect(violations.map(({ constraint }) => constraint.id)).toEqual(["Size", "DecimalMin", "Max", "Pattern"]);
    expect(violations[0]?.constraint.details).toEqual({ min: 2 });
  });
});

test.each([
  { nullable: true, allOf: [ref("Tag")] },
  { nullable: true, type: "object", allOf: [ref("Tag")] },
  { nullable: true, oneOf: [ref("Tag")] },
  { allOf: [ref("Tag"), { description: "A tag", nullable: true }] },
])("NestJS's nullable reference %j is a nullable object", (tag) => {
  const Tag = { type: "object", properties: { name: { type: "string", example: "a" } }, required: ["name"] };
  const post = component("Post", { Tag, Post: { type: "object", properties: { tag }, required: ["tag"] } });
  expect(v.assertValid(post, { tag: null })).toEqual({ tag: null });
  expect(found(post, { tag: {} })).toEqual(["tag.name:NotNull"]);
});

test("what NestJS publishes is read whole", () => {
  // The output of @nestjs/swagger 11.4.
  const post = fromJsonSchema({ ...JSON.parse(readFileSync("test/interop/nestjs-post.json", "utf8")), ...ref("Post") });
  const valid = { title: "Hi", letter: null, pet: { kind: "dog" }, address: { zip: "1" }, meta: { a: 1 } };
  expect(v.assertValid(post, valid)).toEqual({ ...valid, price: 1, level: 1 });
  const invalid = { price: 0, letters: ["c"], address: {}, pet: { kind: "cat" }, parent: { title: "a" }, mails: ["a"] };
  expect(found(post, { ...valid, ...invalid })).toEqual([
    "price:Positive",
    "letters[0]:OneOf",
    "address.zip:NotNull",
    "pet.lives:NotNull",
    "parent.title:Size",
    "mails[0]:Email",
  ]);
});

test("a bound that Pydantic could not place on a number still holds", () => {
  const schema = fromJsonSchema({ anyOf: [{ type: "integer" }, { type: "number" }], ge: 1, lt: 2 });
  expect([0, 1, 2].map((value) => found(schema, value))).toEqual([[":Min"], [], [":DecimalMax"]]);
});

describe.each(["draft-2020-12", "draft-7", "openapi-3.0"] as const)("what Zod publishes for %s", (target) => {
  const tree = z.object({
    name: z.string(),
    get children() {
      return z.array(tree);
    },
  });
  test.each<[z.ZodType, unknown, unknown]>([
    [z.email(), "a@example.com", "a@"],
    [z.email().or(z.literal("")), "", "a"],
    [z.string().startsWith("a").endsWith("b"), "ab", "ac"],
    [z.nanoid(), "a".repeat(21), "a"],
    [z.int().positive().nullable(), null, 0],
    [z.iso.datetime(), "2031-03-09T14:30:00Z", "2031-03-09T14:30:00+01:00"],
    [z.iso.time(), "14:30", "24:00"],
    [z.literal(true), true, false],
    [z.enum(["a", "b"]).nullable(), null, "c"],
    [z.tuple([z.string(), z.number()]), ["a", 1], ["a", 1, 2]],
    [z.record(z.enum(["a"]), z.number()), { a: 1 }, {}],
    [z.strictObject({ a: z.string().readonly() }), { a: "a" }, {}],
    [z.object({ a: z.string() }).catchall(z.number()), { a: "a", b: 1 }, { a: "a", b: "b" }],
    [z.union([z.object({ a: z.string() }), z.object({ b: z.number() })]), { a: 1, b: 1 }, { b: "b" }],
    [
      z.discriminatedUnion("v", [z.object({ v: z.literal(1) }), z.object({ v: z.literal(2), a: z.int() })]),
      { v: 1 },
      { v: 2 },
    ],
    [
      z.file().max(3).mime(["text/plain"]),
      new File(["a"], "a", { type: "text/plain" }),
      new File(["abcd"], "a", { type: "text/plain" }),
    ],
    [tree, { name: "a", children: [] }, { name: "a", children: [{ name: 1, children: [] }] }],
  ])("schema %# gives Zod's verdicts", (source, good, bad) => {
    const schema = fromJsonSchema(z.toJSONSchema(source, { target, io: "input" }));
    expect([good, bad].map((value) => source.safeParse(value).success)).toEqual([true, false]);
    expect(found(schema, good)).toEqual([]);
    expect(v.isValid(schema, bad)).toBe(false);
  });
});

test("a pattern may match anywhere, and a format with its pattern is reported once", () => {
  expect(found(fromJsonSchema({ type: "string", pattern: "b" }), "abc")).toEqual([]);
  expect(found(fromJsonSchema(z.toJSONSchema(z.email())), "a")).toEqual([":Email"]);
});

test("blank text is missing unless allowBlank is set", () => {
  const json = { type: "object", properties: { a: { type: "string" } }, required: ["a"] };
  expect(found(fromJsonSchema(json), { a: " " })).toEqual(["a:NotNull"]);
  expect(found(fromJsonSchema(json, { allowBlank: true }), { a: " " })).toEqual([]);
});

test("a default is a new copy each time", () => {
  const schema = fromJsonSchema<{ a: unknown[] }>({
    type: "object",
    properties: { a: { type: "array", default: [] } },
  });
  v.assertValid(schema, {}).a.push(1);
  expect(v.assertValid(schema, {})).toEqual({ a: [] });
});

test("x-constraints come from the registry, and the built-in ids need none", () => {
  const even = v.defineConstraint({ id: "Even", test: (n: number) => n % 2 === 0 });
  const entries = [
    { id: "Even" },
    { id: "jakarta.validation.constraints.Min", details: { value: 5 } },
    { id: "Negative" },
  ];
  const registry = createRegistry(jakartaConstraints, [even]);
  const schema = fromJsonSchema({ type: "integer", "x-constraints": entries }, { registry });
  expect(found(schema, 3)).toEqual([":Even", ":Min", ":Negative"]);
});

test("what is listed under ignore is left unchecked", () => {
  const json = { type: "string", format: "isbn", unit: "cm", minLength: 2, "x-constraints": [{ id: "Rule" }] };
  const schema = fromJsonSchema(json, { ignore: ["isbn", "unit", "Rule"] });
  expect([found(schema, "ab"), found(schema, "a")]).toEqual([[], [":Size"]]);
});

test.each<[unknown, string, string]>([
  [null, "#", "must be an object"],
  ['{"type":"string"}', "#", "must be an object"],
  [{ openapi: "3.1.0", components: {} }, "#", "whole OpenAPI document"],
  [{ properties: { "a/b": 1 } }, "#/properties/a~1b", "must be an object"],
  [{ items: { type: "text" } }, "#/items/type", '"type" must be among'],
  [{ minLength: -1 }, "#/minLength", "whole number"],
  [{ required: "a" }, "#/required", "list of names"],
  [{ multipleOf: 0 }, "#/multipleOf", "above 0"],
  [{ anyOf: [] }, "#/anyOf", "not be empty"],
  [{ pattern: "(" }, "#/pattern", "cannot run"],
  [{ pattern: "\\h+" }, "#/pattern", "cannot run"],
  [{ pattern: "[a-z&&[^b]]" }, "#/pattern", "intersects"],
  [{ minLenght: 2 }, "#/minLenght", '"minLenght" is not supported'],
  [{ items: { $ref: "#name" } }, "#/items/$ref", 'no such "$anchor"'],
  [{ properties: { a: { $ref: "#/$defs/A" } }, $defs: {} }, "#/properties/a/$ref", '#/$defs has no "A"'],
  [{ $ref: "#/constructor" }, "#/$ref", "leads nowhere"],
  [{ items: { $ref: "https://example.com/a.json" } }, "#/items/$ref", "nothing is fetched"],
  [
    { $ref: "#/$defs/a", $defs: { a: { allOf: [{ $ref: "#/$defs/b" }] }, b: { $ref: "#/$defs/a" } } },
    "#/$defs/a",
    "loop",
  ],
  [{ not: { $ref: "#" } }, "#", "loop"],
  [
    { oneOf: [{ type: "object" }, { type: "object" }], discriminator: { propertyName: "a" } },
    "#/discriminator",
    "mapping",
  ],
  [{ items: { "x-constraints": [{ id: "Nope" }] } }, "#/items/x-constraints/0", '"Nope"'],
  [{ "x-constraints": [{ id: "Min", details: {} }] }, "#/x-constraints/0", '"value" is missing'],
])("%j is refused at %s", (json, pointer, cause) => {
  const fetch = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("No request may be made."));
  expect(() => fromJsonSchema(json)).toThrow(JsonSchemaError);
  expect(() => fromJsonSchema(json)).toThrow(`JSON Schema at ${pointer}: `);
  expect(() => fromJsonSchema(json)).toThrow(cause);
  expect(fetch).not.toHaveBeenCalled();
  fetch.mockRestore();
});

test("decimal text is typed as a number in the user's locale", async () => {
  const price = { type: "string", format: "decimal", pattern: "^-?\\d{0,8}(?:\\.\\d{0,2})?$" };
  const schema = fromJsonSchema({ type: "object", properties: { price } });
  const result = await v.validateFormData(schema, new URLSearchParams({ price: "1.234,50" }), { locale: "de" });
  expect(result.value).toEqual({ price: "1234.50" });
  expect(found(schema, { price: "1.234" })).toEqual(["price:Pattern"]);
  expect(found(schema, { price: 1 })).toEqual(["price:Type"]);
});

test.each<[string, string[], string[]]>([
  [
    "ipv4network",
    ["10.0.0.0/8", "10.0.0.0/255.0.0.0", "10.0.0.1"],
    ["10.0.0.0/33", "10.0.0.0/", "10.0.0.0/8/8", "::/8"],
  ],
  ["ipv6interface", ["2001:db8::1/128"], ["::/129", "::/255.0.0.0", "10.0.0.0/8"]],
  ["ipvanynetwork", ["10.0.0.0/8", "::/0"], ["a/0"]],
  ["url", ["https://example.com/ä"], ["/a", "https://example.com/a b"]],
  ["uri-reference", ["../a?b#c", "//example.com", "urn:a"], ["/ä", "1:a", "a b"]],
  ["iri-reference", ["/ä"], ["\\ä"]],
  ["byte", ["YQ==", "a+/b"], ["YQ=", "a-_b"]],
  ["base64url", ["a-_b", "YQ"], ["a+/b"]],
  ["jwt", ["a.b.c", "a.b."], ["a.b"]],
  ["fraction", ["-1/3", "1.5"], ["1/"]],
  ["multi-host-uri", ["postgres://a:1,b:2/db"], ["a:1,b:2"]],
  ["zoneinfo", ["Europe/Berlin"], ["Europe/Atlantis"]],
  ["date-time-local", ["2031-03-09T10:00:00"], ["2031-02-30T10:00:00", "2031-03-09T10:00:00Z", "2031-03-09"]],
  ["partial-time", ["10:00:00"], ["10:00:00Z"]],
  ["time-local", ["10:00:00"], ["25:00:00"]],
  ["json-pointer", ["/a~1b/0"], ["a", "/a~2"]],
  ["json-string", ['{"a":1}'], ["{a:1}"]],
  ["regex", ["^a+$"], ["(a"]],
  ["name-email", ["Ada <ada@example.com>", "ada@example.com"], ["Ada <ada>", "Ada"]],
  ["path", ["a b"], []],
  ["file-path", ["C:\\a"], []],
  ["directory-path", ["../ä"], []],
])("the format %s takes %j and refuses %j", (format, good, bad) => {
  const schema = fromJsonSchema({ type: "string", format });
  expect([...good, ...bad].filter((text) => v.isValid(schema, text))).toEqual(good);
});

const ofType = (expected: string) => ({ "x-constraints": [{ id: "Type", details: { expected } }] });

test.each<[object, unknown, unknown]>([
  [{ type: "string", format: "binary", minLength: 2 }, new File(["ab"], "a"), new File(["a"], "a")],
  [{ not: { not: { type: "string", format: "binary" } } }, new File(["a"], "a"), 1],
  [{ type: "number", not: { type: "integer" } }, 1.5, 1],
  [{ anyOf: [{ const: false }, { type: "array" }] }, false, true],
  [{ anyOf: [{ ...ofType("set"), items: { type: "integer" } }, { type: "string" }] }, new Set([1]), new Set(["a"])],
  [
    { anyOf: [{ ...ofType("map"), additionalProperties: { type: "integer" } }, { type: "string" }] },
    new Map([["a", 1]]),
    new Map([["a", "b"]]),
  ],
  [
    { anyOf: [{ ...ofType("map"), propertyNames: { maxLength: 1 } }, { type: "string" }] },
    new Map([["a", 1]]),
    new Map([["ab", 1]]),
  ],
  [{ type: "array", uniqueItems: true }, [null, 1], [null, null]],
  [{ type: "string", "x-constraints": [{ id: "Email", severity: "error" }] }, "a@example.com", "a"],
])("%j takes %o and refuses %o", (json, good, bad) => {
  expect([good, bad].map((value) => v.isValid(fromJsonSchema(json), value))).toEqual([true, false]);
});

test.each<[object, string]>([
  [{ "x-constraints": [{ id: "Email", groups: "a" }] }, '"groups" must be a list'],
  [{ "x-constraints": [{ id: "Email", severity: "info" }] }, '"severity" must be'],
  [{ "x-constraints": ["Email"] }, 'needs an "id"'],
  [{ dependentRequired: { a: {} } }, "dependentRequired"],
  [{ oneOf: [{ type: "object" }], discriminator: {} }, '"propertyName"'],
])("the malformed %j is refused by name", (json, cause) => {
  expect(() => fromJsonSchema(json)).toThrow(cause);
});

test("x-constraints can be ignored as a whole", () => {
  const json = { type: "string", "x-constraints": [{ id: "Email" }] };
  expect(found(fromJsonSchema(json, { ignore: ["x-constraints"] }), "a")).toEqual([]);
});

test.each<[object, string, string, unknown]>([
  [{ type: "string", format: "time" }, "UTC", "10:00", "10:00:00Z"],
  [{ type: "string", format: "time" }, "America/Bogota", "10:00", "10:00:00-05:00"],
  [{ type: "string", format: "time" }, "UTC", "10:00:00+02:00", "10:00:00+02:00"],
  [{ type: ["number", "boolean"] }, "UTC", "true", true],
  [{ type: ["number", "boolean"] }, "UTC", "x", undefined],
  [{ type: ["number", "string"] }, "UTC", "1,5", 1.5],
  [{ type: ["number", "string"] }, "UTC", "01067", "01067"],
])("%j in %s reads %j as %j", async (a, timeZone, text, expected) => {
  const schema = fromJsonSchema<{ a: unknown }>({ type: "object", properties: { a } });
  const { value, violations } = await v.validateFormData(schema, new URLSearchParams({ a: text }), {
    locale: "de",
    timeZone,
  });
  expect(value?.a).toBe(expected);
  expect(violations.map(({ constraint }) => constraint.id)).toEqual(expected === undefined ? ["Type"] : []);
});
