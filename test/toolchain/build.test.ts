import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { guardEnv } from "../../scripts/build/guard-env.mjs";
import { tooNew } from "../../scripts/build/old-browsers.mjs";
import { fromRoot } from "../support/vite-plugins.js";

describe("the check for old browsers", () => {
  test.each([
    ["a lookbehind", "export const a = /(?<=a)b/;"],
    ["a lookbehind in text", 'export const a = (b) => new RegExp("(?<!a)" + b);'],
    ["a lookbehind in a template", "export const a = (b) => new RegExp(`(?<![^])${b}`);"],
    ["the v flag", "export const a = /a/v;"],
    ["a static block", "export class A { static { A.b = 1; } }"],
    ["structuredClone", "export const a = (b) => structuredClone(b);"],
    ["URL.canParse", "export const a = (b) => URL.canParse(b);"],
  ])("refuses %s", (_, code) => {
    expect(tooNew(code, "a.js")).toHaveLength(1);
  });

  test("takes named groups, Unicode properties and private members", () => {
    expect(tooNew("export class A { #b = /(?<c>\\p{L})/u; d(e) { return (e.f ??= this.#b); } }", "a.js")).toEqual([]);
  });
});

describe("a test of NODE_ENV", () => {
  const source = '"use client";\n[process.env.NODE_ENV === "production", process.env.NODE_ENV !== "production"];';
  const guarded = guardEnv(source, "a.js", "./has-env.js") as string;

  const hasEnv = readFileSync(fromRoot("scripts/build/runtime/has-env.js"), "utf8").replace("export ", "");
  const run = (globals: object, afterLoading = ""): unknown =>
    runInNewContext(hasEnv + afterLoading + guarded.replace(/^import.*/m, ""), globals);

  test.each([
    [{}, [true, false]],
    [{ process: {} }, [true, false]],
    [{ process: { env: {} } }, [false, true]],
    [{ process: { env: { NODE_ENV: "production" } } }, [true, false]],
  ])("with %j gives %j", (globals, expected) => {
    expect(run(globals)).toEqual(expected);
  });

  test("says production once process has been taken away", () => {
    expect(run({ process: { env: {} } }, "delete globalThis.process;")).toEqual([true, false]);
  });

  test("stays below the directive", () => {
    expect(guarded).toMatch(/^"use client";\nimport \{ hasEnv \}/);
  });

  test("is the only use of process that the build takes", () => {
    expect(() => void guardEnv('process.env.NODE_ENV === "test";', "a.js", "")).toThrow("a.js uses process");
  });
});
