import { afterAll, beforeAll, expect, test } from "vitest";
import { layers } from "../../scripts/layers.mjs";
import { Scratch, tool } from "../support/scratch.js";

const folders = Object.keys(layers).filter((folder) => folder !== "index");
const packages = ["react", "react-dom", "libphonenumber-js/max", "zod", "node:fs", "fieldproof"];
const imports = [
  "./sibling.js",
  "../index.js",
  "../../test/setup.js",
  ...folders.map((to) => `../${to}/a.js`),
  ...packages,
];
const entryImports = folders.map((folder) => `./${folder}/a.js`);
const sourceOf = (specifiers: string[]) => specifiers.map((from) => `export * from "${from}";\n`).join("");
const ways = [
  'import "../react/a.js";',
  'import type { A } from "../react/a.js";',
  'export { b } from "../react/a.js";',
  'export const c = import("../react/a.js");',
  'export type D = import("../react/a.js").D;',
];
const partImports = ["../tree/a.js", "./a.js", "../display/a.js", "../store.js", "../features/a.js"];

const scratch = new Scratch();
let diagnostics: { code: string; filename: string; message: string; labels: { span: { line: number } }[] }[];

beforeAll(async () => {
  scratch.copy(".oxlintrc.json", "scripts").linkDependencies().write("src/index.ts", sourceOf(entryImports));
  for (const folder of ["engine", "form", "react", "phone"]) scratch.write(`src/${folder}/probe.ts`, sourceOf(imports));
  scratch.write("src/engine/ways.ts", ways.join("\n")).write("src/unlisted/probe.ts", "export const a = 1;\n");
  scratch.write("src/form/checks/probe.ts", sourceOf(partImports));
  scratch.write("src/engine/hen.ts", 'import type { Egg } from "./egg.js";\nexport type Hen = Egg[];\n');
  scratch.write("src/engine/egg.ts", 'import type { Hen } from "./hen.js";\nexport type Egg = Hen[];\n');
  ({ diagnostics } = JSON.parse((await scratch.attempt(tool("oxlint"), "--format=json", "src")).stdout));
}, 60_000);
afterAll(() => scratch.remove());

const refusalsIn = (file: string) =>
  diagnostics.filter(({ code, filename }) => filename === file && code === "fieldproof(layers)");
const allowedIn = (file: string, lines: string[]) =>
  lines.filter((_, index) => !refusalsIn(file).some(({ labels }) => labels[0]?.span.line === index + 1));

test.each([
  ["engine", []],
  ["form", []],
  ["react", ["react"]],
  ["phone", ["libphonenumber-js/max"]],
])("the linter lets %s import only itself, the folders of its row and its own peer", (folder, peers) => {
  const expected = ["./sibling.js", ...[folder, ...layers[folder]!.folders].map((to) => `../${to}/a.js`), ...peers];
  expect(allowedIn(`src/${folder}/probe.ts`, imports).sort()).toEqual(expected.sort());
});

test("the linter lets a part of the store import only the parts below it", () => {
  expect(allowedIn("src/form/checks/probe.ts", partImports)).toEqual(["../tree/a.js", "./a.js"]);
});

test("the linter refuses a cycle, even of types", () => {
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ code: "import(no-cycle)", filename: "src/engine/hen.ts" }),
  );
});

test("the linter sees every way to import", () => {
  expect(allowedIn("src/engine/ways.ts", ways)).toEqual([]);
});

test("the linter keeps React and the other entry points out of the core entry", () => {
  const allowed = allowedIn("src/index.ts", entryImports);
  expect(allowed).toContain("./engine/a.js");
  expect(allowed.filter((path) => /react|decorators|backends|interop|phone/.test(path))).toEqual([]);
});

test("the linter refuses a folder that has no row", () => {
  expect(refusalsIn("src/unlisted/probe.ts")).toMatchObject([{ message: expect.stringContaining("has no row") }]);
});

test.each(Object.keys(layers))("no chain of allowed imports leads from %s back to it", (folder) => {
  const reached = new Set(layers[folder]!.folders);
  for (const next of reached) for (const further of layers[next]!.folders) reached.add(further);
  expect(reached).not.toContain(folder);
});
