import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { canonicalPath, formatPath, parsePath, type PathOptions, type Segment } from "../../src/violation/path.js";
import { guardPrototypes, seeded } from "../support/fuzz.js";
import { hasOutsideData, readList } from "../support/outside-data.js";

guardPrototypes();

const canonical: [string, Segment[]][] = [
  ["", []],
  ["email", ["email"]],
  ["address.zip", ["address", "zip"]],
  ["first name.größe", ["first name", "größe"]],
  ["lines[2].qty", ["lines", 2, "qty"]],
  ["lines.2.qty", ["lines", "2", "qty"]],
  ["[0][1]", [0, 1]],
  ["prices[EUR]", ["prices", { key: "EUR" }]],
  ["prices[example.com]", ["prices", { key: "example.com" }]],
  ["prices.keys[EUR].code", ["prices", { keyOf: "EUR" }, "code"]],
  ["keys[EUR]", [{ keyOf: "EUR" }]],
  ["lines[where id=a1]", ["lines", { where: "id", equals: "a1" }]],
  ["lines[where id=7]", ["lines", { where: "id", equals: "7" }]],
  ['lines[where "a=b"="]"]', ["lines", { where: "a=b", equals: "]" }]],
  ['hosts["a[0]"]', ["hosts", { key: "a[0]" }]],
  ['stock["007"]', ["stock", { key: "007" }]],
  ['tiers["10"]', ["tiers", { key: "10" }]],
  ['prices[""]', ["prices", { key: "" }]],
  ['prices["where id=a1"]', ["prices", { key: "where id=a1" }]],
  ['site."a.b"', ["site", "a.b"]],
  ['""', [""]],
  ['ring."keys"[0]', ["ring", "keys", 0]],
  ["ring.keys.size", ["ring", "keys", "size"]],
  ["keys.keys[a]", ["keys", { keyOf: "a" }]],
  ["__proto__.constructor", ["__proto__", "constructor"]],
];

describe("the default notation", () => {
  it.each(canonical)("writes and reads %j", (text, segments) => {
    expect(formatPath(segments)).toBe(text);
    expect(formatPath(segments, {})).toBe(text);
    expect(parsePath(text)).toEqual(segments);
  });

  it("writes the path of the first segments alone", () => {
    expect(canonicalPath(["ring", "keys", 0], 2)).toBe("ring.keys");
    expect(canonicalPath(["ring"], 0)).toBe("");
  });

  it.each(["007", "-1", "1.5", "99999999999999999999", "where is it"])("reads the bare %j as a key", (key) => {
    expect(parsePath(`a[${key}]`)).toEqual(["a", { key }]);
  });

  it.each([
    [".a", 0],
    ["a.", 2],
    ["a..b", 2],
    ["a.[0]", 2],
    ["a[", 2],
    ["a[]", 2],
    ["a[0", 3],
    ["a]", 1],
    ["a[0]b", 4],
    ["a[b[0]]", 3],
    ['a."b', 2],
    ['a."\\x"', 2],
    ['"a"b', 3],
    ["a[where id=]", 11],
  ])("names the text and position of the fault in %j", (text, position) => {
    expect(() => parsePath(text)).toThrow(JSON.stringify(text));
    expect(() => parsePath(text)).toThrow(`at position ${position}.`);
  });

  it("reads a megabyte", () => {
    expect(parsePath("a[0].".repeat(200_000) + "b")).toHaveLength(400_001);
    expect(parsePath(`[where ${"a".repeat(1e6)}]`)).toHaveLength(1);
    expect(() => parsePath(`"${'\\"'.repeat(500_000)}`)).toThrow(SyntaxError);
  });
});

describe("other separators", () => {
  it("quote only what they would make ambiguous", () => {
    const options: PathOptions = { pathSeparator: "->", itemSeparators: ["<<", ">>"] };
    expect(formatPath(["a.b", "first-name", { key: "a>" }, "x->y"], options)).toBe('a.b->first-name<<"a>">>->"x->y"');
  });

  it.each<PathOptions>([{ pathSeparator: "" }, { pathSeparator: "[" }, { itemSeparators: ['"', '"'] }])(
    "are refused if a path could not be read back: %j",
    (options) => expect(() => formatPath(["a"], options)).toThrow(/could not be read back/),
  );
});

describe.skipIf(!hasOutsideData)("paths that Validazor wrote", () => {
  const lists = readList<{ name: string; separators?: PathOptions; violations: { path: string }[] }>(
    "validazor-violations.json",
  );
  // Only a schema can tell how these are meant, since Validazor never quotes.
  const needsSchema = ({ name }: { name: string }, path: string) =>
    name === "unquoted-keys" || path.startsWith("tiers[") || path.includes("Region[");

  it.each(lists.filter((list) => !needsSchema(list, "")))("are written the same by us: $name", (list) => {
    const paths = list.violations.map(({ path }) => path).filter((path) => !needsSchema(list, path));
    expect(paths.map((path) => formatPath(parsePath(path, list.separators), list.separators))).toEqual(paths);
  });

  it("give the same segments whatever the separators", () => {
    const [short, long] = lists
      .filter(({ separators }) => separators)
      .map(({ violations, separators }) => violations.map(({ path }) => formatPath(parsePath(path, separators))));
    expect(short).toEqual(long);
    expect(short).toContain("prices.keys[EURO].code");
  });
});

describe("any path", () => {
  const settings = seeded(2000);
  const pieces = [...'.[]"\\=/()<>-|: \na07é'.split(""), "😀", "\ud800", "keys", "where", "where ", "->", "<<", ">>"];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 });
  const segments = fc.array(
    fc.oneof(
      text,
      fc.constant("keys"),
      fc.maxSafeNat(),
      text.map((key) => ({ key })),
      text.map((keyOf) => ({ keyOf })),
      fc.tuple(text, text).map(([where, equals]) => ({ where, equals })),
    ),
  );
  const separator = fc.string({ unit: fc.constantFrom(..."./[]()<>-|:= \\".split("")), minLength: 1, maxLength: 3 });
  const options = fc
    .record({ pathSeparator: separator, itemSeparators: fc.tuple(separator, separator) })
    .filter(
      ({ pathSeparator, itemSeparators: [open] }) => !open.startsWith(pathSeparator) && !pathSeparator.startsWith(open),
    );

  it("reads back as the segments it was written from", () => {
    fc.assert(
      fc.property(segments, fc.option(options, { nil: undefined, freq: 3 }), (list, separators) => {
        expect(parsePath(formatPath(list, separators), separators)).toEqual(list);
      }),
      settings,
    );
  });

  it("is either read or refused as malformed", () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 }), (path) => {
        let list: Segment[];
        try {
          list = parsePath(path);
        } catch (error) {
          expect(String(error)).toMatch(/^SyntaxError: Malformed path/);
          return;
        }
        expect(parsePath(formatPath(list))).toEqual(list);
      }),
      settings,
    );
  });
});
