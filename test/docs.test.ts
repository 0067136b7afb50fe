import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { entries } from "../scripts/entries.mjs";
import { readManual } from "../scripts/manual.mjs";
import { Scratch, tool } from "./support/scratch.js";
import { fromRoot } from "./support/vite-plugins.js";

const read = (name: string) => readFileSync(fromRoot(name), "utf8");

const pages = [...readManual(fromRoot("")).map(({ path }) => path), "CONTRIBUTING.md"].map((name) => ({
  name,
  text: read(name),
}));
const guides = pages.filter(({ name }) => /^docs\/(?!reference\/|architecture\.md|performance\.md)/.test(name));

const RECIPES = "test/manual/recipes";
const recipes = readdirSync(fromRoot(RECIPES)).map((name) => ({ name, code: read(`${RECIPES}/${name}`) }));
const isRecipe = (code: string) => recipes.some((recipe) => recipe.code === code);

const examplesOf = (text: string) =>
  [...text.matchAll(/^ *```(tsx?)\n([^]*?)^ *```/gm)].map(({ 1: language, 2: code, index }) => ({
    language,
    code: code!,
    line: text.slice(0, index).split("\n").length,
  }));

const withoutCode = (text: string) => text.replace(/^ *```[^]*?^ *```/gm, "");

test("every TypeScript example of the reference compiles", { timeout: 180_000 }, async () => {
  const scratch = new Scratch().linkDependencies().copy("src", "tsconfig.json");
  onTestFinished(() => scratch.remove());
  // The recipes are compiled with the project. Each other example is named so that an error says where to look.
  let count = 0;
  for (const { name, text } of pages) {
    for (const { language, code, line } of examplesOf(text).filter((example) => !isRecipe(example.code))) {
      scratch.write(`examples/${name.replaceAll("/", "-")}-${line}.${language}`, `${code}\nexport {};\n`);
      count++;
    }
  }
  // The settings of a usual strict app.
  const compilerOptions = { exactOptionalPropertyTypes: false, noUncheckedIndexedAccess: false };
  scratch.write(
    "examples/tsconfig.json",
    JSON.stringify({ extends: "../tsconfig.json", compilerOptions, include: ["."] }),
  );

  const { status, output } = await scratch.attempt(tool("tsc"), "-p", "examples");
  expect(count).toBeGreaterThan(0);
  expect(status, output).toBe(0);
});

test.each(pages)("each link of $name leads to a file and a heading that exist", ({ name, text }) => {
  const prose = withoutCode(text).replace(/`[^`\n]*`/g, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = fromRoot(file ? join(dirname(name), file) : name);
    if (!existsSync(target)) return true;
    if (!anchor) return false;
    const headings = withoutCode(readFileSync(target, "utf8")).match(/(?<=^#+ ).*/gm) ?? [];
    return !headings.some(
      (heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-") === anchor,
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the pages in docs/ link only to files that the package ships", () => {
  const shipped = [...(JSON.parse(read("package.json")) as { files: string[] }).files, "README.md", "LICENSE"];
  const targets = pages
    .filter(({ name }) => name.startsWith("docs/"))
    .flatMap(({ name, text }) =>
      [...withoutCode(text).matchAll(/\]\((?!https?:)([\w./-]+)[)#]/g)].map(([, file]) => join(dirname(name), file!)),
    );
  expect(targets.filter((target) => !shipped.some((own) => `${target}/`.startsWith(`${own}/`)))).toEqual([]);
});

test("the README lists every page", () => {
  const unlisted = pages.slice(1).filter(({ name }) => !pages[0]!.text.includes(`(${name})`));
  expect(unlisted.map(({ name }) => name)).toEqual([]);
});

test.each([pages[0]!, ...guides])("each example of $name is a copy of a file in test/manual/recipes", ({ text }) => {
  expect(examplesOf(text).filter(({ code }) => !isRecipe(code))).toEqual([]);
});

test("each recipe is a test, or a test or another recipe imports it", () => {
  const importers = [
    read("test/manual/checks.test.ts"),
    read("test/manual/forms.test.tsx"),
    ...recipes.map(({ code }) => code),
  ];
  const isRun = (name: string) =>
    name.includes(".test.") || importers.some((code) => code.includes(`/${name.replace(/tsx?$/, "js")}"`));
  expect(recipes.map(({ name }) => name).filter((name) => !isRun(name))).toEqual([]);
});

test("each recipe is in the manual", () => {
  const quoted = new Set(pages.flatMap(({ text }) => examplesOf(text).map(({ code }) => code)));
  expect(recipes.filter(({ code }) => !quoted.has(code)).map(({ name }) => name)).toEqual([]);
});

test.each(guides)("$name has at most 6,000 bytes, and opens with code", ({ text }) => {
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(6000);
  const opening = text.slice(0, text.indexOf("```"));
  expect(opening).not.toMatch(/^(##|\||-) /m);
  expect(opening.length).toBeLessThan(400);
});

test("the guides have under 100,000 bytes together", () => {
  expect(Buffer.byteLength(guides.map(({ text }) => text).join(""))).toBeLessThan(100_000);
});

/** The names of the values and types that a source file exports. */
function exportsOf(file: string): string[] {
  const source = read(file);
  const matches = (pattern: RegExp) => [...source.matchAll(pattern)].map((match) => match[1]!);
  return [
    ...matches(/^export (?:async )?(?:function|const|class|interface|type) (\w+)/gm),
    ...matches(/^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => list.match(/\w+(?=\s*(?:,|$))/g) ?? []),
    ...matches(/^export (?:type )?\* from "(.*)\.js"/gm).flatMap((from) =>
      exportsOf(join(dirname(file), `${from}.ts`)),
    ),
  ];
}

/** The names that the reference lists for an entry point, in a section or a row of its own. */
function listedFor(entry: string): string[] {
  const text = read("docs/reference/exports.md");
  const section = text.split(/^## /m).find((part) => part.startsWith(`\`${entry}\``));
  const row = text.split("\n").find((line) => line.startsWith(`| [\`${entry}\`]`));
  const own = (section ?? row ?? "").match(/(?<=`)\w+(?=`[, ])/g) ?? [];
  return entry === "fieldproof/slim" ? [...own, ...listedFor("fieldproof/react")] : own;
}

test.each(entries.filter(({ name }) => !name.includes("/locales/")))(
  "the reference lists just what $name exports",
  ({ name, stem }) => {
    expect(new Set(listedFor(name))).toEqual(new Set(exportsOf(`src/${stem}.ts`)));
  },
);
