import * as v from "fieldproof";
import { describe, expect, test, vi } from "vitest";
import { faults, faultsAsync, untyped } from "../support/verdicts.js";

describe("tuple", () => {
  const point = v.tuple([v.number(), v.number(v.max(90)), v.optional(v.string())]);

  test("judges each position, and leaves out optional ones at the end", () => {
    expect(v.validate(point, [1, 2, null]).value).toStrictEqual([1, 2]);
    expect(faults(v.object({ point }), { point: ["1", 91] })).toEqual(["point[0]:Type", "point[1]:Max"]);
    expect(faults(point, [1])).toEqual(["[1]:NotNull"]);
    expect(faults(point, { 0: 1, 1: 2 })).toEqual([":Type"]);
  });

  test("refuses more items than it has positions", () => {
    expect(v.validate(point, [1, 2, "a", 4]).violations).toMatchObject([{ path: "", message: "Use exactly 3 items." }]);
  });

  test("has rules that read it as a list and report by index", () => {
    const ordered = v.rule<[number, number, string]>(([from, to], scope) => {
      if (from > to) scope.report("[1]", { id: "Order" });
    });
    expect(faults(v.tuple([v.number(), v.number(), v.string()], ordered), [2, 1])).toEqual([
      "[2]:NotNull",
      "[1]:Order",
    ]);
  });
});

test("nullish keeps undefined and null apart", () => {
  const schema = v.object({ a: v.nullish(v.string()), b: v.nullish(v.string()), c: v.nullish(v.string()) });
  expect(v.validate(schema, { b: null, c: " " }).value).toStrictEqual({ b: null, c: null });
});

describe("preprocess", () => {
  const dash = (input: unknown) => (input === "-" ? undefined : Number(input));

  test("changes the input before presence, type and constraints are judged", () => {
    const schema = v.preprocess(dash, v.number(v.min(2)));
    expect(v.validate(schema, "3").value).toBe(3);
    expect(["1", "-", "x"].flatMap((input) => faults(schema, input))).toEqual([":Min", ":NotNull", ":Type"]);
  });

  test("is never given a missing value", () => {
    const change = vi.fn((input: unknown) => input);
    for (const input of [undefined, null, " "])
      expect(faults(v.preprocess(change, v.string()), input)).toEqual([":NotNull"]);
    expect(change).not.toHaveBeenCalled();
  });

  test("may give a missing value to an optional() on either side of it", () => {
    expect(v.validate(v.optional(v.preprocess(dash, v.number()), 7), "-").value).toBe(7);
    expect(v.validate(v.preprocess(dash, v.optional(v.number(), 7)), "-").value).toBe(7);
  });

  test("decides a when() by what it gives, and stays under one when it is wrapped", () => {
    const count = v.preprocess(dash, v.number());
    const schema = v.object({ count, more: v.nullable(v.when("count", 2, count)) });
    expect(v.validate(schema, { count: "2", more: "5" }).value).toEqual({ count: 2, more: 5 });
    expect(v.validate(schema, { count: "1", more: "5" }).value).toEqual({ count: 1 });
  });

  test("makes a container of text, whose checks and transforms run once", async () => {
    const check = vi.fn(() => true);
    const taken = v.checkAsync(async (tag: string) => tag !== "x", { id: "Taken" });
    const list = v.transform(v.array(v.string(taken), v.check(check)), (all) => all.length);
    const tags = v.preprocess((input) => String(input).split(","), list);
    expect(await faultsAsync(v.object({ tags }), { tags: "a,x" })).toEqual(["tags[1]:Taken"]);
    const sync = v.preprocess(
      (input) => JSON.parse(input as string) as unknown,
      v.object({ a: v.number() }, v.check(check)),
    );
    check.mockClear();
    expect(v.validate(sync, '{"a":1}').value).toEqual({ a: 1 });
    expect(check).toHaveBeenCalledOnce();
    expect((await v.validateAsync(tags, "a,b")).value).toBe(2);
  });

  test("refuses a promise, and arguments in the wrong order", () => {
    expect(() =>
      v.validate(
        v.preprocess(async () => 1, v.number()),
        1,
      ),
    ).toThrow("returned a promise");
    expect(() => v.preprocess(untyped(v.number()), untyped(Number))).toThrow("takes a function, and then a schema");
  });
});

describe("unknownKeys", () => {
  const fields = { a: v.boolean(), b: v.when("a", true, v.string()) };

  test("reject reports each key that is not declared, by its path", () => {
    const strict = v.object(fields, v.unknownKeys("reject"));
    expect(faults(strict, { a: false, b: "inactive", c: null, "d.e": 1, f: undefined })).toEqual([
      "c:UnknownKey",
      '"d.e":UnknownKey',
    ]);
    const lenient = v.object(fields, v.unknownKeys("reject", { severity: "warning", message: "Ignored." }));
    expect(v.validate(lenient, { a: false, c: 1 })).toMatchObject({
      value: { a: false },
      warnings: [{ message: "Ignored." }],
    });
  });

  test("keep passes them on, but no field that does not apply, and leaves the prototype alone", () => {
    const { value } = v.validate(
      v.object(fields, v.unknownKeys("keep")),
      JSON.parse('{"a":false,"b":1,"c":[1],"__proto__":{"x":1}}'),
    );
    expect(Object.entries(value!)).toEqual([
      ["a", false],
      ["c", [1]],
      ["__proto__", { x: 1 }],
    ]);
    expect(value!["x"]).toBeUndefined();
  });

  test("holds for each branch of a variant", () => {
    const branches = { a: v.object({ x: v.number() }), b: v.object({ y: v.number() }) };
    const input = { kind: "a", x: 1, y: "?", z: 2 };
    expect(faults(v.variant("kind", branches, v.unknownKeys("reject")), input)).toEqual([
      "y:UnknownKey",
      "z:UnknownKey",
    ]);
    expect(v.validate(v.variant("kind", branches, v.unknownKeys("keep")), input).value).toEqual({
      kind: "a",
      x: 1,
      z: 2,
    });
  });

  test("refuses another kind or mode", () => {
    expect(() => v.array(v.string(), v.unknownKeys("keep"))).toThrow("belongs on an object(), not on array()");
    expect(() => v.unknownKeys(untyped("strip"))).toThrow('"reject" or "keep"');
  });
});
