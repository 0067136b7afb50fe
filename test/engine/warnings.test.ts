import * as v from "fieldproof";
import { afterEach, expect, test, vi } from "vitest";

function warningsOf(make: () => unknown): string[] {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  make();
  make();
  return warn.mock.calls.map(([text]) => String(text));
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.each([
  [() => v.string(v.min(2)), "min() on string() compares the value as a number. For a length, use size({ min: 2 })"],
  [() => v.string(v.max(9)), "use size({ max: 9 })"],
  [() => v.string(v.range({ min: 1, max: 3 })), "use size({ min: 1, max: 3 })"],
  [
    () => v.plainDate(v.positive()),
    "positive() on plainDate() compares the value as a number. Use after() or before().",
  ],
])("a constraint for numbers on text warns once: %#", (make, text) => {
  expect(warningsOf(make)).toEqual([expect.stringContaining(text)]);
});

test("a whole number that is marked as a percentage warns, since it holds a fraction", () => {
  expect(warningsOf(() => [v.integer(v.percent()), v.number(v.percent())])).toEqual([
    expect.stringContaining("integer() refuses 12%"),
  ]);
});

const under = (sibling: v.Schema, value: Parameters<typeof v.when>[1]) => () =>
  v.object({ a: sibling, b: v.when("a", value, v.string()) });

test.each([
  [
    under(v.boolean(), "true"),
    '"b" never applies, since "a" cannot hold "true", as its when() asks. Its kind is boolean().',
  ],
  [under(v.oneOf(["card", "cash"]), "crad"), 'Its options are "card", "cash".'],
  [under(v.string(v.lowerCase()), "DE"), 'cannot hold "DE"'],
  [under(v.string(), ""), 'cannot hold ""'],
  [under(v.optional(v.string()), null), "cannot hold null"],
  [under(v.array(v.string()), "x"), 'cannot hold "x"'],
  [under(v.string(v.secret()), 1234), "cannot hold that value"],
])("a when() with a value that its field cannot hold warns once: %#", (make, text) => {
  expect(warningsOf(make)).toEqual([expect.stringContaining(text)]);
});

test("schemas that make sense draw no warning, nor does any in production", () => {
  const sound = [
    () => v.decimal(v.min(2)),
    () => v.string(v.digits({ integer: 5, fraction: 0 })),
    under(v.optional(v.string()), undefined),
    under(v.nullable(v.number()), null),
    under(v.union([v.number(), v.literal("x")]), "x"),
    under(v.boolean(), (value) => value === "x"),
  ];
  expect(sound.flatMap(warningsOf)).toEqual([]);
  vi.stubEnv("NODE_ENV", "production");
  expect(warningsOf(() => v.string(v.min(77)))).toEqual([]);
});
