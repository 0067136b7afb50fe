// Builds the package. Usage: node scripts/build.mjs [FOLDER] [OPTIONS_FOR_TSC...]
//
//   dist/modules/   one ES module for each source file, for bundlers, which shake and split it best
//   dist/           the same as a few ES modules, for Node and for a page with no bundler, which pay for each file
//   dist/cjs/       the same as CommonJS, and the declarations, to which those of the ES modules refer
//   llms.txt        an index of the manual, unless a folder is named
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { rolldown } from "rolldown";
import { guardEnv } from "./build/guard-env.mjs";
import { llmsTxt } from "./build/llms-txt.mjs";
import { oldestBrowsers, tooNew } from "./build/old-browsers.mjs";
import { shareIdentities } from "./build/share-identities.mjs";
import { entries } from "./entries.mjs";

const root = fileURLToPath(new URL("../", import.meta.url));
const [folder = join(root, "dist"), ...tscOptions] = process.argv.slice(2);
const dist = resolve(folder);
const modules = join(dist, "modules");

const read = (...path) => readFileSync(join(...path), "utf8");
const importPath = (from, to) => posix.relative(posix.dirname(from), to).replace(/^(?!\.)/, "./");

function write(path, text) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), text);
}

function compile() {
  const output = ["--outDir", modules, "--declarationDir", join(dist, "cjs")];
  const tsc = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json", ...output, ...tscOptions];
  const { status } = spawnSync(process.execPath, tsc, { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** Checks and rewrites what `tsc` wrote, and gives a hash of it. */
function finishModules() {
  const hash = createHash("sha256");
  const faults = [];
  const files = readdirSync(modules, { recursive: true }).map((file) => file.replaceAll(sep, "/"));
  for (const file of files.filter((file) => file.endsWith(".js")).sort((a, b) => (a < b ? -1 : 1))) {
    const code = read(modules, file);
    hash.update(code);
    faults.push(...tooNew(code, file).map((fault) => `  src/${file.replace(/js$/, "ts")}: ${fault}`));
    write(`modules/${file}`, guardEnv(code, file, importPath(file, "has-env.js")));
  }
  if (faults.length) throw new Error(`Too new for ${oldestBrowsers.join(", ")} or Jest:\n${faults.join("\n")}`);
  write("modules/has-env.js", read(root, "scripts/build/runtime/has-env.js"));
  return hash.digest("hex").slice(0, 12);
}

/** The modules that one imports, directly or not, and itself. */
function reachedFrom(id, graph) {
  const reached = new Set([id]);
  for (const next of reached)
    for (const imported of graph.getModuleInfo(next)?.importedIds ?? []) reached.add(imported);
  return reached;
}

async function bundle(buildId) {
  const build = await rolldown({
    input: Object.fromEntries(entries.map(({ stem }) => [stem, join(modules, `${stem}.js`)])),
    external: /^(?![./\0]|\w:)/,
    // Any other platform would replace `process.env.NODE_ENV`.
    platform: "neutral",
    // The entry points keep their "use client", as a test of the tarball shows.
    onLog: (level, log, print) => log.code === "MODULE_LEVEL_DIRECTIVE" || print(level, log),
    plugins: [shareIdentities(modules, buildId)],
  });
  // Left alone, the core would be cut into a file for each set of entry points that share a part of it.
  const main = join(modules, "index.js");
  let core;
  const name = (id, graph) => (id !== main && (core ??= reachedFrom(main, graph)).has(id) ? "core" : null);
  const options = {
    codeSplitting: { groups: [{ name, debugName: "core" }] },
    chunkFileNames: "chunks/[name].js",
    comments: { annotation: true, jsdoc: false },
    minifyInternalExports: false,
  };
  await build.write({ ...options, format: "esm", dir: dist });
  await build.write({
    ...options,
    format: "cjs",
    dir: join(dist, "cjs"),
    exports: "named",
    esModule: true,
    strict: true,
  });
  await build.close();
  write("cjs/package.json", `${JSON.stringify({ type: "commonjs", sideEffects: false })}\n`);
}

/** Two copies of the declarations would have brands that differ, so a schema typed by one would not fit the other. */
function declareModules() {
  for (const { stem } of entries) {
    const declarations = read(dist, `cjs/${stem}.d.ts`);
    const inCommonJs = (path) => importPath(stem, posix.join("cjs", posix.dirname(stem), path));
    // `export *` leaves out a default export, so a catalog's few lines are repeated.
    const text = /^export (default|\{ default)\b/m.test(declarations)
      ? declarations.replace(/"(\.\.?\/[^"]+)"/g, (_, path) => `"${inCommonJs(path)}"`)
      : `export * from "${inCommonJs(`${posix.basename(stem)}.js`)}";\n`;
    write(`${stem}.d.ts`, text);
  }
}

// A folder that was named on the command line may hold other files.
if (dist === join(root, "dist")) {
  rmSync(dist, { recursive: true, force: true });
  const names = entries.map(({ name }) => name);
  writeFileSync(join(root, "llms.txt"), llmsTxt(root, names));
}
compile();
await bundle(finishModules());
declareModules();
