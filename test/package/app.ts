import { execFile } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, inject } from "vitest";
import { Scratch } from "../support/scratch.js";
import { fromRoot } from "../support/vite-plugins.js";

/**
 * An app with the files of the folder `files`, in which the tarball is installed before the tests. Its other packages
 * are those of the package in the folder `lender`, which it finds one level up, as in a monorepo.
 */
export function appWithTarball(files: string, lender = ""): Scratch {
  const outer = new Scratch();
  const app = new Scratch(outer.path);
  beforeAll(async () => {
    if (lender) await promisify(execFile)(process.execPath, [fromRoot(".ci/install.mjs")], { cwd: fromRoot(lender) });
    symlinkSync(fromRoot(join(lender, "node_modules")), join(outer.path, "node_modules"), "junction");
    const filter = (path: string) => !/^(node_modules|package(-lock)?\.json)$/.test(basename(path));
    cpSync(fromRoot(files), app.path, { recursive: true, filter });
    app.write("package.json", JSON.stringify({ private: true }));
    await app.run("npm", "install", "--offline", "--no-audit", inject("packed").tarball);
  });
  afterAll(() => outer.remove());
  return app;
}

/** Runs Jest in an app. `output` is all that it printed. */
export async function runJest(app: Scratch) {
  const jest = "../node_modules/jest/bin/jest.js";
  const cache = `--cacheDirectory=${app.path}/node_modules/.cache`;
  const { stdout, output } = await app.attempt("node", jest, "--json", "--runInBand", "--no-watchman", cache);
  if (!stdout.startsWith("{")) throw new Error(output);
  const report = JSON.parse(stdout) as { success: boolean; numPassedTests: number };
  return { isSuccess: report.success, passed: report.numPassedTests, output: output.slice(stdout.length) };
}
