import fc from "fast-check";
import * as v from "fieldproof";
import { describe, expect, test } from "vitest";
import { faults } from "../support/verdicts.js";

const nested = (depth: number, wrap: (inner: unknown) => unknown, core: unknown = []): unknown =>
  Array.from({ length: depth }).reduce(wrap, core);

const lists: v.Schema = v.array(v.lazy(() => lists));

function limitOf(schema: v.Schema, input: unknown, limits?: v.Limits): unknown {
  return v.validate(schema, input, { limits }).violations.find(({ constraint }) => constraint.id === "Limit")
    ?.constraint.details;
}

describe("a limit stops the validation and is named", () => {
  test("past 256 levels", () => {
    expect(
      faults(
        lists,
        nested(255, (inner) => [inner]),
      ),
    ).toEqual([]);
    expect(
      limitOf(
        lists,
        nested(256, (inner) => [inner]),
      ),
    ).toEqual({ limit: "depth", max: 256 });
    expect(limitOf(lists, [[[]]], { depth: 2 })).toEqual({ limit: "depth", max: 2 });
  });

  test("on a cycle through any container", () => {
    const [list, object, set, map] = [[] as unknown[], { kind: "a", a: {} }, new Set(), new Map()];
    list.push(list, list);
    object.a = object;
    const record: Record<string, unknown> = {};
    record["a"] = record;
    const cases: [(self: v.Schema) => v.Schema, unknown][] = [
      [v.array, list],
      [v.set, set.add(set)],
      [(a) => v.object({ a }), object],
      [(a) => v.variant("kind", { a: v.object({ a }) }), object],
      [(a) => v.record(v.string(), a), record],
      [(a) => v.map(a, a), map.set(map, map)],
    ];
    for (const [make, input] of cases) {
      const schema: v.Schema = make(v.transform(v.optional(v.lazy(() => schema)), () => expect.unreachable()));
      expect(faults(schema, input)).toEqual([":Limit"]);
    }
  });

  test("past 100,000 violations", () => {
    const schema = v.array(v.number());
    expect(limitOf(schema, Array(100_000))).toBeUndefined();
    expect(limitOf(schema, Array(100_001))).toEqual({ limit: "violations", max: 100_000 });
    expect(faults(schema, Array(9), { limits: { violations: 1 } })).toEqual(["[0]:NotNull", ":Limit"]);
  });

  test("on very many violations very far down", () => {
    const { violations } = v.validate(
      lists,
      nested(250, (inner) => [inner], Array(100_000)),
    );
    expect(violations.length).toBeLessThan(10_000);
    expect(violations.at(-1)?.constraint).toMatchObject({ id: "Limit", details: { limit: "visits" } });
  });

  test("on data that is small but has too many paths, or gaps", () => {
    const visits = { limit: "visits", max: 10_000_000 };
    expect(
      limitOf(
        lists,
        nested(100, (inner) => Array<unknown>(50).fill(inner), Array(50).fill([])),
        { visits: 9999 },
      ),
    ).toEqual({
      ...visits,
      max: 9999,
    });
    expect(limitOf(v.array(v.unknown()), Array(2 ** 32 - 1))).toEqual(visits);
    expect(limitOf(v.unknown(v.unique()), Array(2 ** 32 - 1))).toEqual(visits);
  });

  const pair = (inner: unknown) => ({ kind: "a", a: inner, b: inner });
  const shared: Record<string, [(self: v.Schema) => v.Schema, (inner: unknown) => unknown]> = {
    array: [v.array, (inner) => [inner, inner]],
    tuple: [(a) => v.tuple([a, a]), (inner) => [inner, inner]],
    set: [(a) => v.set(v.array(a)), (inner) => new Set([[inner], [inner]])],
    object: [(a) => v.object({ a, b: a }), pair],
    "object that keeps unknown keys": [(a) => v.object({ a, b: a }, v.unknownKeys("keep")), pair],
    condition: [(a) => v.object({ kind: v.string(), a, b: v.when("kind", "a", a) }), pair],
    variant: [(a) => v.variant("kind", { a: v.object({ a, b: a }) }), pair],
    record: [(a) => v.record(v.string(), a), (a) => ({ a, b: a })],
    map: [(a) => v.map(v.string(), a), (a) => new Map(Object.entries({ a, b: a }))],
    union: [(a) => v.union([v.string(), v.array(a), v.object({ a, b: a })]), pair],
  };

  test.for(Object.entries(shared))("long before 10,000,000 visits are spent on a shared %s", ([, [make, wrap]]) => {
    let visited = 0;
    const counts = v.check(() => ++visited > 0);
    const schema: v.Schema = v.optional(v.lazy(() => v.transform(make(schema), (own) => own)));
    const root = v.array(v.object({ value: schema, count: v.string(counts) }));
    const input = Array<unknown>(100_000).fill({ value: nested(7, wrap, null), count: "a" });
    expect(v.validate(root, input).violations).toMatchObject([
      { constraint: { details: { limit: "visits", max: 10_000_000 } } },
    ]);
    expect(visited).toBeLessThan(1000);
  });

  test("at its very number, also in a long validation", () => {
    const schema = v.array(v.object({ on: v.boolean(), list: v.when("on", true, v.array(v.number())) }));
    const list = Array<number>(1000).fill(1);
    const input = Array.from({ length: 600 }, (_, index) => ({ on: index < 300, list }));
    const visits = 600 + 600 * 2 + 300 * 1000;
    expect(limitOf(schema, input, { visits })).toBeUndefined();
    expect(limitOf(schema, input, { visits: visits - 1 })).toEqual({ limit: "visits", max: visits - 1 });
  });
});

const KEYS = ["a", "b", "kind", "__proto__", "constructor", "toString"];
const key = fc.constantFrom(...KEYS);

const readsAll = v.rule((value: object, scope) => {
  if (Object.values(value).includes("a")) scope.report("", { id: "Read" });
});

const { schema } = fc.letrec<{ schema: v.Schema; object: v.Schema }>((tie) => ({
  object: fc
    .array(
      fc.tuple(
        key.filter((name) => name !== "kind"),
        tie("schema"),
      ),
      { maxLength: 3 },
    )
    .map((fields) => v.object(Object.fromEntries(fields), readsAll)),
  schema: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom<v.Schema>(
      ...[v.boolean, v.number, v.integer, v.bigint, v.decimal, v.plainDate, v.plainTime, v.date, v.file].map((kind) =>
        (kind as () => v.Schema)(),
      ),
      v.string(v.trim()),
      v.oneOf(["a", 1]),
      v.unknown(v.unique()),
      v.custom(Array.isArray),
      lists,
    ),
    tie("object"),
    tie("object").map((a) => v.variant("kind", { a })),
    tie("schema").chain((inner) =>
      fc.constantFrom<v.Schema>(
        v.array(inner, v.unique()),
        v.set(inner, v.unique()),
        v.record(v.string(), inner, readsAll),
        v.map(v.unknown(), inner),
        v.map(inner, inner),
        v.optional(inner),
        v.nullable(v.lazy(() => inner)),
        v.transform(inner, (value) => [value]),
        v.object({ a: v.when("b", Boolean, inner), b: inner }),
      ),
    ),
  ),
}));

/** Refuses every write, which `Object.freeze` alone would not do for a set or a map. */
function locked<T extends object>(value: T): T {
  if (value instanceof Set || value instanceof Map) {
    for (const name of ["add", "set", "delete", "clear"]) {
      Object.defineProperty(value, name, { value: () => expect.unreachable() });
    }
  }
  return Object.freeze(value);
}

const ring: Record<string, unknown> = { kind: "a" };
ring["a"] = locked([ring, ring]);
ring["b"] = ring;

const plain = [
  undefined,
  null,
  "",
  " a ",
  "a",
  1,
  NaN,
  1n,
  true,
  "1.5",
  "2031-03-09",
  Symbol("a"),
  () => {},
  new Date(NaN),
];

const awkward: unknown[] = [
  ...plain,
  locked(ring),
  ring["a"],
  nested(10_000, (inner) => locked([inner])),
  nested(10_000, (inner) => locked({ kind: "a", a: inner, b: inner })),
  nested(100, (inner) => locked([inner, inner])),
  locked(Array(2 ** 32 - 1)),
  locked({ [Symbol.toPrimitive]: null, [Symbol.iterator]: 1, length: 1e9 }),
  ...[null, Array.prototype, Date.prototype, Set.prototype, Map.prototype].map((from) =>
    locked(Object.create(from) as object),
  ),
];

const { value } = fc.letrec<{ value: unknown }>((tie) => {
  const items = fc.array(tie("value"), { maxLength: 3 });
  const entries = fc.array(fc.tuple(key, tie("value")), { maxLength: 4 });
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      // By index, since fast-check itself would look inside the values.
      fc.nat(awkward.length - 1).map((index) => awkward[index]),
      items.map(locked),
      tie("value").map((item) => locked([item, item])),
      items.map((own) => locked(new Set(own))),
      items.map((own) => locked(new Map(own.map((item) => [item, item])))),
      entries.map((own) => locked(Object.fromEntries([["kind", "a"], ...own]) as object)),
      entries.map((own) => locked(Object.setPrototypeOf(Object.fromEntries(own), null) as object)),
    ),
  };
});

test("any schema answers any value with plain violations, the same in every way of asking, and writes nothing", async () => {
  const options = { limits: { visits: 20_000 } };
  const verdicts = new Set<string>();
  const pairs = fc.sample(fc.tuple(schema, value), { seed: 20_311, numRuns: 3000 });
  for (const [own, input] of pairs) {
    const { isValid, violations } = v.validate(own, input, options);
    const text = JSON.stringify(violations);
    expect(violations.length === 0).toBe(isValid);
    expect(JSON.parse(text)).toStrictEqual(violations);
    for (const { path, constraint } of violations.slice(0, 5)) {
      expect(v.formatPath(v.parsePath(path))).toBe(path);
      verdicts.add(constraint.id);
    }
    expect(v.isValid(own, input, options)).toBe(isValid);
    expect(v.validate(own, input, { ...options, failFast: true }).violations).toEqual(violations.slice(0, 1));
    expect(JSON.stringify((await v.validateAsync(own, input, options)).violations)).toBe(text);
  }
  expect([...verdicts].sort()).toEqual(["Limit", "NotNull", "OneOf", "Read", "Type", "UniqueElements"]);
  expect(Object.keys(Object.prototype)).toEqual([]);
});
