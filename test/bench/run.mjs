// Lays out a temporary app that has the peers and a fresh build of Fieldproof installed, and runs main.ts in it.
import { spawn, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const bench = dirname(fileURLToPath(import.meta.url));
const root = join(bench, "../..");
const app = realpathSync(mkdtempSync(join(tmpdir(), "fieldproof-bench-")));
process.on("exit", () => rmSync(app, { recursive: true, force: true }));

/** Its output goes to stderr, since stdout holds only the report. */
function node(cwd, ...args) {
  const { status } = spawnSync(process.execPath, args, { cwd, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function link(from, names) {
  for (const name of names) {
    const target = join(app, "node_modules", name);
    mkdirSync(dirname(target), { recursive: true });
    symlinkSync(join(from, "node_modules", name), target, "junction");
  }
}

node(bench, join(root, ".ci/install.mjs"));
link(bench, Object.keys(JSON.parse(readFileSync(join(bench, "package.json"), "utf8")).dependencies));
link(root, ["esbuild", "jsdom", "libphonenumber-js", "playwright", "typescript"]);

const library = join(app, "node_modules/fieldproof");
node(root, "scripts/build.mjs", `${library}/dist`, "--noCheck");
cpSync(join(root, "package.json"), join(library, "package.json"));

cpSync(join(bench, "package.json"), join(app, "package.json"));
const sourcesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : sourcesIn(path);
    return /\.tsx?$/.test(path) ? [path] : [];
  });
await build({
  absWorkingDir: bench,
  entryPoints: [
    ...sourcesIn(bench),
    ...sourcesIn(join(root, "test/growth")),
    "../support/chromium.ts",
    "../support/bundle-size.ts",
  ],
  outdir: app,
  format: "esm",
  target: "es2022",
});

const main = spawn(process.execPath, ["bench/main.js", ...process.argv.slice(2)], {
  cwd: app,
  env: { ...process.env, NODE_ENV: "production" },
  stdio: "inherit",
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => main.kill(signal));
main.on("exit", (status) => (process.exitCode = status ?? 1));
