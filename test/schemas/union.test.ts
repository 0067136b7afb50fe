import * as v from "fieldproof";
import { describe, expect, test, vi } from "vitest";
import { faults, faultsAsync, untyped } from "../support/verdicts.js";

const limit = v.union([v.integer(v.min(1)), v.literal("unlimited")]);
const contact = v.union([
  v.object({ email: v.string(v.email()) }),
  v.object({ phone: v.string(v.size({ min: 5 })), country: v.string() }),
]);

describe("literal", () => {
  test.each([
    ["a", "b", "EqualTo"],
    [1, "1", "EqualTo"],
    [2n, 2, "EqualTo"],
    ["", " ", "EqualTo"],
    [true, false, "AssertTrue"],
    [false, true, "AssertFalse"],
    [null, 0, "Null"],
  ] as const)("of %o takes that value alone", (value, other, id) => {
    expect(v.validate(v.literal(value), value)).toMatchObject({ isValid: true, value });
    expect(faults(v.literal(value), other)).toEqual([`:${id}`]);
    expect(() => JSON.stringify(v.validate(v.literal(value), other))).not.toThrow();
  });

  test("refuses a value that cannot be compared", () => {
    for (const value of [{}, NaN, undefined]) expect(() => v.literal(untyped(value))).toThrow("literal() takes");
  });
});

describe("union", () => {
  test("gives the output of the first option that passes, with its warnings alone", () => {
    const short = v.string(v.size({ max: 2 }), v.email({ severity: "warning" }));
    const schema = v.union([v.transform(short, (text) => text.length), v.string(v.upperCase())]);
    expect(v.validate(schema, "ab")).toMatchObject({ value: 2, warnings: [{ constraint: { id: "Email" } }] });
    expect(v.validate(schema, "abc")).toEqual({ isValid: true, value: "ABC", violations: [], warnings: [] });
  });

  test("reports the option that takes the value's type", () => {
    expect(faults(limit, 0)).toEqual([":Min"]);
    expect(v.validate(limit, "many").violations).toMatchObject([{ message: "Enter a whole number, such as 42." }]);
    expect(faults(v.union([v.string(), v.array(v.number())]), [1, "2"])).toEqual(["[1]:Type"]);
    expect(faults(limit, undefined)).toEqual([":NotNull"]);
  });

  test("of literals reports them as one choice", () => {
    const { violations } = v.validate(v.union([v.literal("a"), v.literal(1), v.oneOf(["b"])]), "c");
    expect(violations.map(({ constraint }) => constraint)).toEqual([
      { id: "OneOf", details: { options: ["a", 1, "b"] } },
    ]);
  });

  test("reports the object that knows the most of the keys given, though it has more errors", () => {
    expect(faults(contact, { phone: "1" })).toEqual(["phone:Size", "country:NotNull"]);
    expect(faults(contact, { email: "x", phone: "" })).toEqual(["email:Email"]);
    expect(faults(contact, { phone: "1" }, { failFast: true })).toEqual(["phone:Size"]);
  });

  test("goes by a literal property, and reports only that while it is wrong", () => {
    const check = vi.fn(() => true);
    const shape = v.union([
      v.object({ size: v.number(v.check(check)), kind: v.literal("square") }),
      v.object({ size: v.string(), depth: v.number(), kind: v.literal("box") }),
    ]);
    expect(faults(shape, { kind: "box", size: 1 })).toEqual(["size:Type", "depth:NotNull"]);
    expect(faults(shape, { kind: "ball", size: 1 })).toEqual(["kind:OneOf"]);
    expect(faults(shape, {})).toEqual(["kind:NotNull"]);
    expect(check).not.toHaveBeenCalled();
  });

  test("hands a missing value to the option that takes it", () => {
    const schema = v.union([v.literal(null), v.optional(v.string(), "none"), v.number()]);
    expect([undefined, null, " "].map((input) => v.validate(schema, input).value)).toEqual(["none", null, null]);
    const link = v.union([v.string(v.url()), v.literal("")]);
    expect(v.validate(link, "").value).toBe("");
    expect(faults(link, "x")).toEqual([":URL"]);
  });

  test("runs its own constraints on the output, and lets a rule read a value that has the type", () => {
    const seen: unknown[] = [];
    const own = v.union([v.integer(v.min(1)), v.string()], v.notEqualTo<unknown>(0));
    const schema = v.object(
      { own },
      v.rule((value) => void seen.push(value.own)),
    );
    expect(faults(schema, { own: 0 })).toEqual(["own:Min", "own:NotEqualTo"]);
    expect(faults(schema, { own: true })).toEqual(["own:Type"]);
    expect(seen).toEqual([0]);
  });

  test("waits for each option's async checks in turn, at their own paths", async () => {
    const asked: string[] = [];
    const known = (name: string) =>
      v.checkAsync(async (value: string, { path }) => (asked.push(`${name} ${path}`), value.startsWith(name)), {
        id: name,
      });
    const option = (name: string) => v.object({ id: v.transform(v.string(known(name)), (id) => `${name}:${id}`) });
    const schema = v.object({ before: v.string(), to: v.array(v.union([option("user"), option("team")])) });
    const { value } = await v.validateAsync(schema, { before: "x", to: [{ id: "team1" }, { id: "user1" }] });
    expect(value?.to).toEqual([{ id: "team:team1" }, { id: "user:user1" }]);
    expect(asked.sort()).toEqual(["team to[0].id", "user to[0].id", "user to[1].id"]);
    expect(await faultsAsync(schema, { to: [{ id: "x" }] })).toEqual(["before:NotNull", "to[0].id:user"]);
    expect(() => v.validate(schema, {})).toThrow("validateAsync");
  });

  test("judges each level of a recursive value a fixed number of times", () => {
    const check = vi.fn(() => true);
    const next = v.optional(v.lazy(() => node));
    const node: v.Schema = v.union([
      v.object({ next, a: v.string() }),
      v.object({ next, b: v.string(v.check(check)) }),
    ]);
    let value: object = { b: "x" };
    for (let level = 1; level < 60; level++) value = { next: value, b: "x" };
    expect(v.validate(node, value).value).toEqual(value);
    expect(check).toHaveBeenCalledTimes(60);
  });

  test("stops at the limit on depth, but not at an option's many violations", () => {
    const json: v.Schema = v.union([v.number(), v.array(v.lazy(() => json))]);
    const cyclic: unknown[] = [];
    cyclic.push(cyclic);
    expect(faults(json, cyclic)).toEqual([":Limit"]);
    const lists = v.union([v.array(v.string()), v.array(v.number())]);
    expect(faults(lists, [1, 2, 3], { limits: { violations: 2 } })).toEqual([]);
  });

  test("takes lazy options, and refuses what is no list of schemas", () => {
    expect(faults(v.union([v.lazy(() => v.number()), v.boolean()]), true)).toEqual([]);
    expect(() => v.union([])).toThrow("union() takes a list");
    expect(() => v.union([v.string(), untyped(1)])).toThrow("union(): option 2 is not a schema");
  });
});

test("blank text passes by a nullable option, also beside one that takes anything", () => {
  const schema = v.union([v.nullable(v.string()), v.unknown(v.notNull())]);
  expect(v.assertValid(schema, "")).toBeNull();
});
