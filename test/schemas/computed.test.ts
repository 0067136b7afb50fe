import * as v from "fieldproof";
import { expect, test, vi } from "vitest";
import { faults, faultsAsync } from "../support/verdicts.js";

const line = v.object({
  total: v.computed(
    v.integer(v.max(1000)),
    (own: { price: number; quantity: number; discount?: number }) => own.price * own.quantity - (own.discount ?? 0),
  ),
  name: v.string(),
  price: v.integer(),
  quantity: v.integer(v.min(1)),
  discount: v.optional(v.integer()),
});
const fields = {
  gross: v.computed(v.integer(v.max(100)), ({ net }: { net: number }) => net * 2),
  net: v.computed(v.integer(), ({ lines }: { lines: { total: number }[] }) =>
    lines.reduce((sum, { total }) => sum + total, 0),
  ),
  lines: v.array(line),
};
const invoice = v.object(fields);
const row = { name: "Tea", price: 10, quantity: 2 };

test("is computed from rows and other computed fields in any order, whatever the input claims", () => {
  const { value } = v.validate(invoice, {
    gross: 1,
    net: "?",
    lines: [
      { ...row, total: 1 },
      { ...row, discount: 5 },
    ],
  });
  expect(JSON.stringify(value)).toBe(
    JSON.stringify({
      gross: 70,
      net: 35,
      lines: [
        { total: 20, ...row },
        { total: 15, ...row, discount: 5 },
      ],
    }),
  );
});

test("is checked by its own constraints, and then stands for nothing", () => {
  expect(faults(invoice, { lines: [{ ...row, price: 30 }] })).toEqual(["gross:Max"]);
  expect(faults(invoice, { lines: [{ ...row, price: 600 }] })).toEqual(["lines[0].total:Max"]);
});

test("is absent, with no violation of its own, while what it reads is missing or invalid", () => {
  const seen = vi.fn();
  const schema = v.object(
    fields,
    v.rule(({ net }) => void seen(net)),
  );
  expect(faults(schema, { lines: [{ name: "Tea", quantity: 900 }] })).toEqual(["lines[0].price:NotNull"]);
  expect(faults(schema, { lines: [{ ...row, price: -900, quantity: -1 }] })).toEqual(["lines[0].quantity:Min"]);
  expect(seen).not.toHaveBeenCalled();
});

test("is computed though a field that it does not read is invalid", () => {
  expect(faults(invoice, { lines: [{ price: 30, quantity: 2 }] })).toEqual(["lines[0].name:NotNull", "gross:Max"]);
});

test("stays absent when its function catches the end of its reading", () => {
  const careless = (own: { a: number }) => {
    try {
      return own.a;
    } catch {
      return -1;
    }
  };
  expect(faults(v.object({ a: v.number(), b: v.computed(v.number(v.min(0)), careless) }), {})).toEqual(["a:NotNull"]);
});

test("may be optional or conditional", () => {
  const half = v.computed(v.number(), ({ a }: { a: number }) => (a ? a / 2 : undefined!));
  const schema = v.object({ a: v.number(), b: v.optional(half), c: v.when("a", 4, half) });
  expect([0, 4].map((a) => v.validate(schema, { a, c: 9 }).value)).toStrictEqual([{ a: 0 }, { a: 4, b: 2, c: 2 }]);
});

test("waits for a transform over an async check, and has async checks of its own", async () => {
  const price = v.transform(v.string(v.checkAsync(async () => true)), Number);
  const total = v.computed(v.number(v.checkAsync(async (sum) => sum < 10)), (own: { price: number }) => own.price * 2);
  const schema = v.object({ price, total });
  expect((await v.validateAsync(schema, { price: "2" })).value).toEqual({ price: 2, total: 4 });
  expect(await faultsAsync(schema, { price: "7" })).toEqual(["total:Check"]);
});

test("a cycle throws, naming its fields", () => {
  const from = (key: string) => v.computed(v.number(), (own: Record<string, number>) => own[key]!);
  expect(() => v.validate(v.object({ x: from("a"), a: from("b"), b: from("a") }), {})).toThrow('"a" → "b" → "a"');
});

test("is absent from a partial object that lacks what it reads, and refuses to lose that to omit", () => {
  expect(v.validate(v.partial(line), { price: 3, total: 1 }).value).toStrictEqual({ price: 3 });
  expect(() => v.validate(v.omit(line, ["discount"]), row)).toThrow('"total" is a computed() that needs "discount"');
});

test("can only be a property, on which no when() depends", () => {
  expect(() => v.array(fields.net)).toThrow("is a computed(), which only a property of an object can be");
  expect(() => v.object({ ...fields, note: v.when("net", 0, v.string()) })).toThrow("cannot depend on a computed()");
});
