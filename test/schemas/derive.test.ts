import * as v from "fieldproof";
import { describe, expect, test } from "vitest";
import { fails, faults, faultsAsync, untyped } from "../support/verdicts.js";

const user = v.object({
  name: v.string(v.size({ min: 2 })),
  nickname: v.optional(v.string()),
  role: v.optional(v.oneOf(["admin", "guest"]), "guest"),
  isCompany: v.boolean(),
  vat: v.when("isCompany", true, v.string(v.size({ min: 4 }))),
});
const ruled = v.object({ a: v.string(), b: v.string() }, fails("Rule"));

test("an object has its fields, and so has one that is derived", () => {
  expect(faults(user.fields.name, "x")).toEqual([":Size"]);
  expect(v.pick(user, ["role", "name"]).fields).toEqual({ name: user.fields.name, role: user.fields.role });
});

test("pick and omit leave the other fields out of the verdict and the output", () => {
  expect(v.validate(v.pick(user, ["name"]), { name: "Al", role: 1 }).value).toEqual({ name: "Al" });
  expect(faults(v.omit(user, ["name"]), { isCompany: true })).toEqual(["vat:NotNull"]);
});

test("a when() whose sibling would be gone is refused", () => {
  expect(() => v.pick(user, ["vat"])).toThrow('pick(): "vat" is a when() that needs "isCompany"');
  expect(() => v.omit(user, ["isCompany"], { rules: "drop" })).toThrow('"vat" is a when() that needs "isCompany"');
});

describe.each<[string, (schema: typeof ruled, options?: v.DeriveOptions) => v.Schema]>([
  ["pick", (schema, options) => v.pick(schema, ["a"], options)],
  ["omit", (schema, options) => v.omit(schema, ["b"], options)],
  ["partial", (schema, options) => v.partial(schema, options)],
  ["partial", (schema, options) => v.partial(schema, ["a"], options)],
  ["required", (schema, options) => v.required(schema, undefined, options)],
])("%s", (name, derive) => {
  const input = { a: "a", b: "b" };

  test("asks what becomes of rules, and does as it is told", async () => {
    expect(() => derive(ruled)).toThrow(`${name}(): the object has rules`);
    expect(() => derive(ruled, untyped({ rules: true }))).toThrow('{ rules: "keep" } or { rules: "drop" }');
    expect(faults(derive(ruled, { rules: "keep" }), input)).toEqual([":Rule"]);
    expect(faults(derive(ruled, { rules: "drop" }), input)).toEqual([]);
    const waiting = v.object(
      ruled.fields,
      v.checkAsync(async () => false),
    );
    expect(() => derive(waiting)).toThrow("the object has rules");
    expect(await faultsAsync(derive(waiting, { rules: "keep" }), input)).toEqual([":Check"]);
  });

  test("keeps markers without asking", () => {
    const derived = derive(v.object(ruled.fields, v.unknownKeys("reject"), v.meta({ title: "Pair" })));
    expect(faults(derived, { a: "a", b: "b", c: 1 })).toContain("c:UnknownKey");
    expect(v.inspect(derived).meta).toEqual({ title: "Pair" });
  });
});

describe("partial", () => {
  const patch = v.partial(user);

  test("checks what is there, and fills in no default", () => {
    expect(v.validate(patch, {}).value).toStrictEqual({});
    expect(faults(patch, { name: "x" })).toEqual(["name:Size"]);
    expect(faults(v.partial(user, ["name"]), {})).toEqual(["isCompany:NotNull"]);
  });

  test("passes on that an optional field was cleared", () => {
    expect(v.validate(patch, { name: null, nickname: null, role: "guest" }).value).toStrictEqual({
      nickname: null,
      role: "guest",
    });
    expect(v.validate(patch, { nickname: " ", role: null }).value).toStrictEqual({ nickname: null, role: "guest" });
  });

  test("keeps a conditional field that comes without its sibling", () => {
    expect(v.validate(patch, { vat: "DE12" }).value).toEqual({ vat: "DE12" });
    expect(faults(patch, { vat: "D" })).toEqual(["vat:Size"]);
    expect(v.validate(patch, { isCompany: false, vat: "D" }).value).toEqual({ isCompany: false });
  });

  test("runs no transform for a field that is left out", () => {
    const schema = v.partial(v.object({ count: v.transform(v.optional(v.string()), (text) => text?.length ?? 0) }));
    expect([{}, { count: null }, { count: "ab" }].map((input) => v.validate(schema, input).value)).toStrictEqual([
      {},
      { count: 0 },
      { count: 2 },
    ]);
  });
});

test("required takes away defaults and missing values, and leaves conditions", () => {
  const input = { name: "Al", isCompany: false, nickname: " " };
  expect(faults(v.required(user), input)).toEqual(["nickname:NotNull", "role:NotNull"]);
  expect(faults(v.required(user, ["role"]), input)).toEqual(["role:NotNull"]);
  const loose = v.object({ a: v.nullable(v.lazy(() => v.string())), b: v.unknown() });
  expect(faults(v.required(loose), { a: null })).toEqual(["a:NotNull", "b:NotNull"]);
});

test("extend keeps the rules, adds its own, and replaces fields and markers", () => {
  const strict = v.extend(ruled, { b: v.number(), c: v.string() }, fails("More"), v.unknownKeys("reject"));
  expect(faults(strict, { a: "a", b: 1, d: 1 })).toEqual(["c:NotNull", "d:UnknownKey", ":Rule", ":More"]);
  expect(faults(v.extend(strict, {}, v.unknownKeys("keep")), { a: "a", b: 1, c: "c", d: 1 })).toEqual([
    ":Rule",
    ":More",
  ]);
});

test("what cannot be derived from is refused with the cause", () => {
  expect(() => v.pick(user, [untyped("nmae")])).toThrow('has no field "nmae". Its fields are: name, nickname');
  expect(() => v.pick(user, untyped({ name: true }))).toThrow("takes a list of keys");
  expect(() => v.partial(v.array(user))).toThrow("takes an object(), not array()");
  expect(() => v.partial(v.optional(user))).toThrow("takes a plain object()");
});
