import fc from "fast-check";
import * as v from "fieldproof";
import { describe, expect, test } from "vitest";
import { definitionOf, resolved, type Definition } from "../../src/engine/definition.js";
import { matchPath, type Place } from "../../src/engine/match-path.js";
import { nameOf, type Step } from "../../src/engine/step.js";
import { guardPrototypes, seeded } from "../support/fuzz.js";

guardPrototypes();

/** A tree in which every record holds the keys `held`, and every list has three rows. */
class Cursor implements Place<Cursor> {
  readonly schemas: readonly Definition[];
  readonly segments: v.Segment[];
  readonly held: string[] | undefined;

  constructor(schemas: readonly Definition[], segments: v.Segment[], held: string[] | undefined) {
    this.schemas = schemas;
    this.segments = segments;
    this.held = held;
  }
  keys(): string[] {
    return (this.schemas[0]?.key && this.held) || [];
  }
  enter([segment, schemas]: Step): Cursor | undefined {
    if (typeof segment === "number" && segment > 2) return undefined;
    if (this.schemas[0]?.key && this.held && !this.held.includes(nameOf(segment))) return undefined;
    return new Cursor(schemas, [...this.segments, segment], this.held);
  }
}

const price = v.object({ amount: v.number() });
const lines = v.array(v.object({ id: v.string(), qty: v.integer() }));
const tree: v.AnySchema = v.lazy(() => v.object({ next: v.optional(tree) }));
const schema = v.object({
  firstName: v.string(),
  userId: v.string(),
  user_id: v.string(),
  "a.b": v.string(),
  "": v.string(),
  address: v.optional(v.object({ zip: v.string() })),
  lines,
  ring: v.object({ keys: lines }),
  prices: v.record(v.string(), price),
  byStore: v.record(v.string(), lines),
  regional: v.map(v.object({ country: v.string() }), price),
  payer: v.variant("kind", { person: v.object({ name: v.string() }), firm: v.object({ name: v.string() }) }),
  tree,
});

function match(path: string, held?: string[]): [v.Segment[], boolean] {
  const { place, isExact } = matchPath(new Cursor([resolved(definitionOf(schema, "It"))], [], held), path);
  return [place.segments, isExact];
}

test.each<[string, v.Segment[]]>([
  ["", []],
  ["first_name", ["firstName"]],
  ["Address.ZIP", ["address", "zip"]],
  ["address[zip]", ["address", "zip"]],
  ["user_id", ["user_id"]],
  ["lines.1.qty", ["lines", 1, "qty"]],
  ["Lines[0].Qty", ["lines", 0, "qty"]],
  ["lines[where id=a1].qty", ["lines", { where: "id", equals: "a1" }, "qty"]],
  ['lines[where id="a].b"].qty', ["lines", { where: "id", equals: "a].b" }, "qty"]],
  ["a.b", ["a.b"]],
  ['"a.b"', ["a.b"]],
  ['""', [""]],
  ["ring.keys[0].qty", ["ring", "keys", 0, "qty"]],
  ['ring."keys"[0]', ["ring", "keys", 0]],
  ["payer.NAME", ["payer", "name"]],
  ["prices.EUR.amount", ["prices", { key: "EUR" }, "amount"]],
  ["prices.keys[10]", ["prices", { keyOf: "10" }]],
  ["byStore[north][1].qty", ["byStore", { key: "north" }, 1, "qty"]],
  ["regional.keys[R[country=, zone=n]].country", ["regional", { keyOf: "R[country=, zone=n]" }, "country"]],
  ["tree.next.next", ["tree", "next", "next"]],
])("%j leads to its field", (path, segments) => {
  expect(match(path)).toEqual([segments, true]);
});

test.each<[string, v.Segment[]]>([
  ["tenant", []],
  ["USERID", []],
  ["__proto__.constructor", []],
  ["address.floor", ["address"]],
  ["lines[7].qty", ["lines"]],
  ["lines[].qty", ["lines"]],
  ["lines.qty", ["lines"]],
  ["lines[1", ["lines"]],
  ["firstName.length", ["firstName"]],
])("%j leads to its nearest ancestor", (path, segments) => {
  expect(match(path)).toEqual([segments, false]);
});

const keys = ["example.com", "a[0]", "a[0][1]", "a]b", "a[", "007", "10", "two words", "", '"q"', "where id=a1", "ö"];

test.each(keys)("the unquoted key %j is read whether or not the keys are known", (key) => {
  for (const held of [keys, undefined]) {
    expect(match(`prices[${key}].amount`, held)).toEqual([["prices", { key }, "amount"], true]);
  }
});

test("the keys that are held settle what the text alone cannot", () => {
  expect(match("prices[a].b].amount", ["a].b"])[0]).toEqual(["prices", { key: "a].b" }, "amount"]);
  expect(match("prices.x.com.amount", ["x", "x.com"])[0]).toEqual(["prices", { key: "x.com" }, "amount"]);
  expect(match('prices["q"]', ["q"])[0]).toEqual(["prices", { key: "q" }]);
  expect(match("prices[eur]", ["EUR"])[0]).toEqual(["prices", { key: "EUR" }]);
  expect(match("byStore.keys[0]", ["keys"])[0]).toEqual(["byStore", { key: "keys" }, 0]);
  expect(match("prices[USD].amount", ["EUR"])).toEqual([["prices"], false]);
});

const text = fc.string({
  unit: fc.constantFrom(...'.[]"\\a0= \n'.split(""), "keys", "where ", "prices", "lines", "tree"),
});

test("a canonical path leads to its own segments, whatever the key", () => {
  const property = fc.property(text, fc.boolean(), (key, isKnown) => {
    const held = isKnown ? [key, "other"] : undefined;
    for (const segments of [
      ["prices", { key }, "amount"],
      ["regional", { keyOf: key }, "country"],
      ["lines", { where: "id", equals: key }, "qty"],
    ]) {
      expect(match(v.formatPath(segments), held)).toEqual([segments, true]);
    }
  });
  fc.assert(property, seeded(1000, 5));
});

test("any text leads to a place that exists", () => {
  const property = fc.property(text, (path) => {
    const [segments] = match(path, ["", "a"]);
    expect(match(v.formatPath(segments), ["", "a"])).toEqual([segments, true]);
  });
  fc.assert(property, seeded(1000, 5));
});

test.each(["[", "[]x", '["', ".", ".next"])("a path of a million times %j is not exact", (piece) => {
  expect(match(`tree${piece.repeat(1e6)}`)[1]).toBe(false);
});

describe("many paths", () => {
  /** How many names are read to match one path for each of `size` names. */
  function reads(size: number, pathOf: (index: number) => string, isExact: boolean): number {
    let count = 0;
    const names = Array.from({ length: size }, (_, index) => `field${index}.x`);
    const held = new Proxy(names, { get: (...access) => (count++, Reflect.get(...access) as unknown) });
    const wide = v.object(Object.fromEntries(names.map((_, index) => [`field${index}`, v.string()])));
    const shape = definitionOf(wide, "It").shape as Map<string, Definition>;
    const keysOf = shape.keys.bind(shape);
    shape.keys = () => ((count += size), keysOf());
    const root = definitionOf(v.object({ wide, prices: v.record(v.string(), price), lines }), "It");
    const exists = new Set(names);
    const at = (schemas: readonly Definition[]): Loose => ({
      schemas,
      // A form lists its rows for this.
      keys: () => (schemas[0]!.key ? held : ((count += size), [])),
      enter: ([segment, next]) =>
        typeof segment === "object" && !exists.has("where" in segment ? segment.equals : nameOf(segment))
          ? undefined
          : at(next),
    });
    names.forEach((_, index) => expect(matchPath(at([root]), pathOf(index)).isExact).toBe(isExact));
    return count;
  }
  interface Loose extends Place<Loose> {}

  test.each<[string, (index: number) => string, boolean]>([
    ["in another letter case", (index) => `Wide.Field_${index}`, true],
    ["of unknown fields", (index) => `wide.other${index}`, false],
    ["with keys in another letter case", (index) => `prices[FIELD${index}.X].amount`, true],
    ["with keys after a dot", (index) => `prices.field${index}.x.amount`, true],
    ["with indexes after a dot", (index) => `lines.${index}.qty`, true],
    ["that name rows by their id", (index) => `lines[where id=field${index}.x].qty`, true],
    ["that name rows which are gone", (index) => `lines[where id=gone${index}].qty`, false],
  ])("%s read each name only a few times", (_, pathOf, isExact) => {
    expect(reads(300, pathOf, isExact)).toBeLessThan(5 * 300);
  });
});
