import * as v from "fieldproof";
import { compile } from "fieldproof/compile";
import { afterEach, expect, test, vi } from "vitest";
import { bundleSize, fieldproofBundles, reexport } from "../support/bundle-size.js";
import { fromRoot } from "../support/vite-plugins.js";

afterEach(() => void vi.unstubAllGlobals());

/** Puts `onCode` before each attempt to generate code. */
function watchCode(onCode: (code: string) => void): void {
  const construct = (target: FunctionConstructor, parts: string[]): object => {
    onCode(parts.join());
    return Reflect.construct(target, parts) as object;
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
}

test("no key, pattern, option or message is written into the code", () => {
  const code: string[] = [];
  watchCode((text) => code.push(text));
  const line = v.object({
    OUTSIDE_key: v.string(v.pattern(/OUTSIDE/, { message: "OUTSIDE", id: "OUTSIDE", groups: ["OUTSIDE"] })),
    choice: v.optional(v.oneOf(["OUTSIDE"]), "OUTSIDE"),
    OUTSIDE_extra: v.when("choice", "OUTSIDE", v.number(v.max(987_654))),
  });
  compile(v.object({ OUTSIDE_lines: v.array(line) }));
  expect(code).toHaveLength(4);
  expect(code.join()).not.toMatch(/OUTSIDE|choice|987654/);
});

test("code is generated once, however many values are checked", () => {
  const tree: v.Schema = v.object({ children: v.array(v.lazy(() => v.union([v.string(), tree]))) });
  const compiled = compile(tree);
  const input = { children: ["a", { children: [] }] };
  v.validate(compiled, input);
  const generated = vi.fn<(code: string) => void>();
  watchCode(generated);
  expect(v.validate(compiled, input).value).toEqual(input);
  expect(generated).not.toHaveBeenCalled();
});

test("where generated code is forbidden, it is tried once and the schema works as it is", async () => {
  vi.resetModules();
  const [fresh, { compile: freshCompile }] = [await import("fieldproof"), await import("fieldproof/compile")];
  const refuse = vi.fn<(code: string) => void>(() => {
    throw new EvalError("Refused by the content security policy.");
  });
  watchCode(refuse);
  const schema = fresh.object({ a: fresh.array(fresh.object({ b: fresh.string() })) });
  expect(freshCompile(schema)).toBe(schema);
  expect(fresh.validate(freshCompile(schema), { a: [{}] }).violations).toMatchObject([{ path: "a[0].b" }]);
  expect(refuse).toHaveBeenCalledTimes(1);
});

test("a compiled object can be derived from", () => {
  const user = compile(v.object({ name: v.string(), age: v.integer() }));
  expect(v.validate(v.pick(user, ["name"]), { name: "Ada", age: "?" }).value).toEqual({ name: "Ada" });
});

test("what is no schema is refused by name", () => {
  expect(() => compile({} as v.Schema)).toThrow("compile(): the argument is not a schema");
});

test("no other entry point generates code", async () => {
  const generates = async (source: string) =>
    /\bFunction\(|\beval\(/.test((await bundleSize(source, fromRoot(""))).code);
  expect(await generates(reexport("fieldproof/compile"))).toBe(true);
  expect(await generates(fieldproofBundles.everything)).toBe(false);
});
