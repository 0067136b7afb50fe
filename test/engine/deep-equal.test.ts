import * as v from "fieldproof";
import { expect, test } from "vitest";

const equal = (first: unknown, second: unknown): boolean => v.isValid(v.unknown(v.equalTo(first)), second);

test.each<[string, () => unknown, unknown[]]>([
  ["objects", () => ({ a: 1, b: [NaN] }), [{ a: 1 }, { a: 1, c: [NaN] }, { a: 1, b: [0] }, "a"]],
  ["lists", () => [1, 2], [[2, 1], [1], { 0: 1, 1: 2 }, new Set([1, 2]), Object.assign([1, 2], { length: 3 })]],
  ["dates", () => new Date(0), [new Date(1), [0], Object.create(Date.prototype)]],
  ["sets", () => new Set([{ a: 1 }]), [new Set([{ a: 2 }]), Object.create(Set.prototype)]],
  ["maps", () => new Map([["a", [1]]]), [new Map([["a", [2]]]), new Set([["a", [1]]])]],
])("%s are equal by content, and only to their own kind", (_, make, others) => {
  expect(equal(make(), make())).toBe(true);
  expect(others.map((other) => equal(make(), other))).toEqual(others.map(() => false));
});

test("an instance of another class is equal only to itself", () => {
  const url = new URL("https://example.com");
  expect([equal(url, url), equal(url, new URL(url))]).toEqual([true, false]);
});
