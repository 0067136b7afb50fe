import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { buildSync } from "esbuild";
import { catalogLocales, loadCatalog } from "fieldproof/catalogs";
import { expect, test } from "vitest";

const tags = readdirSync("src/locales")
  .map((file) => file.replace(".ts", ""))
  .filter((tag) => tag !== "en-labelled");

test("every language in the folder is loaded by its tag", async () => {
  expect([...catalogLocales].sort()).toEqual(tags.sort());
  for (const tag of tags) expect((await loadCatalog(tag)).locale).toBe(tag);
});

test.each([
  ["de-CH", "de"],
  ["DE-at-u-nu-latn", "de"],
  ["no", "nb"],
  ["iw", "he"],
  ["pt-BR", "pt"],
  ["pt-AO", "pt-PT"],
  ["zh-CN", "zh"],
  ["zh-TW", "zh-Hant"],
  ["zh-Hans-HK", "zh"],
  ["en-GB", "en"],
  ["tlh", "en"],
])("%s loads %s", async (locale, tag) => {
  expect((await loadCatalog(locale)).locale).toBe(tag);
});

test("one catalog is one promise", () => {
  expect(loadCatalog("fr-CA")).toBe(loadCatalog("fr"));
});

test("a malformed tag is refused by name", () => {
  expect(() => loadCatalog("../de")).toThrow(/must be a language tag.*"\.\.\/de"/);
});

test("a bundler puts each catalog in a chunk of its own, and none in the entry", () => {
  const { outputFiles } = buildSync({
    entryPoints: ["src/catalogs/index.ts"],
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: "out",
    write: false,
  });
  const withTexts = outputFiles.filter(({ text }) => text.includes('"Form.add"')).map(({ path }) => basename(path));
  expect(withTexts).toHaveLength(tags.length);
  expect(withTexts).not.toContain("index.js");
});
