import * as v from "fieldproof";
import { expect, test } from "vitest";

const order = v.object(
  {
    name: v.string(v.trim(), v.size({ max: 9 }), v.meta({ title: "Name" }), v.meta({ examples: ["Al"] })),
    lines: v.array(v.object({ unit: v.optional(v.oneOf(["kg", "l"]), () => "kg" as const) })),
    point: v.tuple([v.number(), v.nullable(v.number())]),
    limit: v.when(
      "name",
      "Al",
      v.lazy(() => v.union([v.integer(), v.literal("none")])),
    ),
    pay: v.variant(
      "by",
      { card: v.object({ pin: v.string(v.secret()) }), cash: v.object({}) },
      v.meta({ title: "Payment" }),
    ),
    tags: v.preprocess((text) => String(text).split(","), v.array(v.string(), v.notEmpty())),
  },
  v.unknownKeys("reject"),
);
const plain = { isRequired: true, constraints: [], meta: {} };

test("a schema is described as plain data", () => {
  const all = v.inspect(order);
  expect(JSON.parse(JSON.stringify(all))).toStrictEqual(all);
  expect(all).toMatchObject({ ...plain, kind: "object", unknownKeys: "reject" });
  const { name, lines, point, limit, pay, tags } = all.fields!;
  expect(name).toStrictEqual({
    ...plain,
    kind: "string",
    constraints: [{ id: "Size", details: { max: 9 } }],
    meta: { title: "Name", examples: ["Al"] },
  });
  expect(lines!.item!.fields!["unit"]).toStrictEqual({
    ...plain,
    kind: "oneOf",
    isRequired: false,
    default: "kg",
    options: ["kg", "l"],
  });
  expect(point).toMatchObject({
    kind: "tuple",
    positions: [{ isRequired: true }, { isRequired: false, isNullable: true }],
  });
  expect(limit).toMatchObject({
    when: [{ field: "name", value: "Al" }],
    anyOf: [{ kind: "integer" }, { options: ["none"] }],
  });
  expect(pay).toMatchObject({
    tag: "by",
    meta: { title: "Payment" },
    branches: { card: { fields: { pin: { isSecret: true } } } },
  });
  expect(pay!.branches!["card"]!.meta).toEqual({});
  expect(tags).toMatchObject({ kind: "array", item: { kind: "string" }, constraints: [{ id: "NotEmpty" }] });
});

test("a path leads to the same description", () => {
  const { lines, point, limit, pay, tags } = v.inspect(order).fields!;
  for (const path of ["lines[].unit", "lines[3].unit"])
    expect(v.inspect(order, path)).toEqual(lines!.item!.fields!["unit"]);
  expect(v.inspect(order, "point[1]")).toEqual(point!.positions![1]);
  expect(v.inspect(order, "limit")).toEqual(limit);
  expect(v.inspect(order, "pay.by").options).toEqual(["card", "cash"]);
  expect(v.inspect(order, "pay.pin")).toEqual(pay!.branches!["card"]!.fields!["pin"]);
  expect(v.inspect(order, "tags[0]")).toEqual(tags!.item);
  expect(() => v.inspect(order, "lines[0].uint")).toThrow("The fields there are: unit");
});

test("a recursive schema is described down to where it recurs, and further by path", () => {
  const tree: v.Schema = v.object({ name: v.string(), parent: v.optional(v.lazy(() => tree)) });
  expect(v.inspect(tree).fields!["parent"]).toStrictEqual({
    ...plain,
    kind: "object",
    isRequired: false,
    hasMore: true,
  });
  expect(v.inspect(tree, "parent.parent").fields!["name"]!.kind).toBe("string");
});

test("a schema that a function makes without end is cut off", () => {
  const make = (): v.Schema => v.object({ left: v.lazy(make), right: v.lazy(make) });
  expect(JSON.stringify(v.inspect(make()))).toContain('"hasMore":true');
});
