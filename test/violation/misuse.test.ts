import { readdirSync, readFileSync } from "node:fs";
import * as v from "fieldproof";
import { afterEach, expect, test, vi } from "vitest";
import { bundleSize, reexport } from "../support/bundle-size.js";
import { fromRoot } from "../support/vite-plugins.js";

const source = readdirSync(fromRoot("src"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts") && !file.startsWith("locales"))
  .map((file) => readFileSync(fromRoot(`src/${file}`), "utf8"))
  .join("\n");

afterEach(() => void vi.unstubAllEnvs());

test("the manual lists every code, and no other", () => {
  const thrown = [...source.matchAll(/\bmisuse\(\s*["`]?([\w-]+)/g)].map(([, code]) => code!);
  const listed = [...readFileSync(fromRoot("docs/reference/errors.md"), "utf8").matchAll(/^\| `([\w-]+)`/gm)];
  expect(listed.map(([, code]) => code)).toEqual([...new Set(thrown)].sort());
});

test.for([
  [() => v.size({ min: 2, max: 1 }), TypeError, "argument:size", "min (2) is greater than max (1)"],
  [() => v.object({ a: v.string as never }), TypeError, "not-a-schema", '"a" is not a schema'],
  [() => v.parsePath("a["), SyntaxError, "malformed-path", "at position 2"],
  [() => v.validate(v.string(v.check((async () => true) as never)), "a"), TypeError, "promise", "returned a promise"],
] as const)("a mistake throws its text in development and its code in production: %#", ([act, Kind, code, text]) => {
  expect(act).toThrow(Kind);
  expect(act).toThrow(text);
  vi.stubEnv("NODE_ENV", "production");
  expect(act).toThrow(new Kind(`Fieldproof error ${code}`));
});

test("a production bundle holds none of the texts", async () => {
  const entries = reexport("fieldproof", "fieldproof/decorators", "fieldproof/phone");
  const advice = /.{0,30}(\(\) takes |, as in \w+\(|returned a promise|must be a whole number from).{0,30}/g;
  expect((await bundleSize(entries, fromRoot(""), "development")).code.match(advice)!.length).toBeGreaterThan(20);
  expect((await bundleSize(entries, fromRoot(""))).code.match(advice)).toBeNull();
});
