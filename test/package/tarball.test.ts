import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type BuildOptions } from "esbuild";
import { rolldown } from "rolldown";
import { describe, expect, inject, test } from "vitest";
import { entries } from "../../scripts/entries.mjs";
import { readManual } from "../../scripts/manual.mjs";
import { bundleSize } from "../support/bundle-size.js";
import { tool } from "../support/scratch.js";
import { fromRoot } from "../support/vite-plugins.js";
import { appWithTarball } from "./app.js";

const { tarball } = inject("packed");
const app = appWithTarball("test/bench/size/apps");
const installed = (path: string) => join(app.path, "node_modules/fieldproof", path);

test("the tarball holds the build, the manifest, the licence, the manual and the files to copy, and nothing else", () => {
  const files = readdirSync(installed(""), { recursive: true, encoding: "utf8" });
  const others = files.filter(
    (file) => !/^dist\/.+\.(js|d\.ts)$|^dist[^.]*$|^docs[^.]*(\.md|\.png)?$|^shadcn(\/[\w-]+\.(tsx|json))?$/.test(file),
  );
  expect(files).toEqual(expect.arrayContaining(["shadcn/form.tsx", "shadcn/form.json"]));
  expect(others.sort()).toEqual([
    "LICENSE",
    "README.md",
    "dist/cjs/package.json",
    "llms.txt",
    "package.json",
    "stories",
    "stories/ui-kits",
    ...["mui", "radix", "react-aria"].map((kit) => `stories/ui-kits/${kit}.tsx`),
  ]);
});

test("llms.txt links to every page of the manual, and each is in the package", () => {
  const linked = readFileSync(installed("llms.txt"), "utf8").match(/(?<=\]\()[^)]+\.md(?=\))/g)!;
  const pages = readManual(fromRoot("")).map(({ path }) => path);
  expect([...linked].sort()).toEqual(pages.sort());
  expect(linked.filter((path) => !existsSync(installed(path)))).toEqual([]);
});

test('each build of an entry point keeps its "use client"', () => {
  const marked = entries.filter(({ stem }) =>
    readFileSync(fromRoot(`src/${stem}.ts`), "utf8").startsWith('"use client"'),
  );
  expect(marked.map(({ name }) => name)).toContain("fieldproof/react");
  for (const file of marked.flatMap(({ stem }) =>
    ["", "cjs/", "modules/"].map((folder) => `dist/${folder}${stem}.js`),
  )) {
    expect(readFileSync(installed(file), "utf8"), file).toMatch(/^("use strict";\s*)?"use client";/);
  }
});

test("the tarball passes publint", async () => {
  const { status, output } = await app.attempt(tool("publint"), "run", tarball, "--strict");
  expect(status, output).toBe(0);
});

test("the tarball passes Are the Types Wrong, under node10, node16 and bundler", async () => {
  // One rule makes the files of all catalogs, and each entry point takes a second to check.
  const checked = entries.filter(({ stem }) => !/^locales\/(?!(en|de|zh-Hant)$)/.test(stem));
  const subpaths = checked.map(({ name }) => name.replace("fieldproof", "."));
  const { status, output } = await app.attempt(
    tool("attw"),
    tarball,
    "--no-definitely-typed",
    "--entrypoints",
    ...subpaths,
  );
  expect(status, output).toBe(0);
});

test("Node reads three files to import the core", async () => {
  const options = { bundle: true, write: false, metafile: true, absWorkingDir: installed("dist") } as const;
  const { metafile } = await build({ ...options, entryPoints: ["./index.js"], format: "esm" });
  expect(Object.keys(metafile.inputs).sort()).toEqual(["chunks/core.js", "chunks/rolldown-runtime.js", "index.js"]);
});

describe("a bundle of the login form", () => {
  const login = 'export * from "./fieldproof-form.tsx";';
  const fromSource = () => bundleSize(login, fromRoot("test/bench/size/apps"));
  const warning = /console\.warn/;

  async function esbuild(contents: string, environment: string, options: BuildOptions = {}) {
    const { outputFiles, metafile } = await build({
      stdin: { contents, resolveDir: app.path },
      absWorkingDir: app.path,
      define: { "process.env.NODE_ENV": JSON.stringify(environment) },
      external: ["react"],
      jsx: "automatic",
      bundle: true,
      minify: true,
      charset: "utf8",
      format: "esm",
      ...options,
      metafile: true,
      write: false,
    });
    const code = outputFiles[0]!.text;
    const files = Object.keys(metafile.inputs).filter((file) => file.includes("/fieldproof/"));
    return { code, files, gzipped: gzipSync(code, { level: 9 }).length };
  }

  async function vite(environment: string) {
    const bundle = await rolldown({
      input: join(app.path, "fieldproof-form.tsx"),
      external: /^react\b/,
      logLevel: "silent",
      resolve: { conditionNames: ["module", "browser", "import", "default"] },
      transform: { define: { "process.env.NODE_ENV": JSON.stringify(environment) } },
    });
    return (await bundle.generate({ minify: true })).output[0];
  }

  test("takes the ES modules, also for a require(), so that it holds one copy", async () => {
    const { files } = await esbuild(`${login} export const v = require("fieldproof");`, "production");
    expect(files.length).toBeGreaterThan(50);
    expect(files.filter((file) => !file.includes("/dist/modules/"))).toEqual([]);
  });

  test.each([
    ["esbuild", (environment: string) => esbuild(login, environment)],
    ["Vite's bundler", vite],
  ])("by %s holds warnings in development, and none in production", async (_, bundle) => {
    expect((await bundle("development")).code).toMatch(warning);
    expect((await bundle("production")).code).not.toMatch(warning);
  });

  test("is as small as one from the source, which test/size.test.ts measures", async () => {
    expect((await esbuild(login, "production")).gzipped).toBeLessThan((await fromSource()).gzipped * 1.005);
  });

  test('is within 5% of that where the bundler does not know the "module" condition', async () => {
    const { files, gzipped } = await esbuild(login, "production", { conditions: ["worker"] });
    expect(files).toContain("node_modules/fieldproof/dist/chunks/core.js");
    expect(gzipped).toBeLessThan((await fromSource()).gzipped * 1.05);
  });
});
