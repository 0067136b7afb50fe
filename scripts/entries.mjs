import { readdirSync, readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";

const root = new URL("../", import.meta.url);
const manifest = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

/** Where each kind of loader finds the entry point whose source is `src/<stem>.ts`. */
const conditionsOf = (stem) => ({
  types: { require: `./dist/cjs/${stem}.d.ts`, default: `./dist/${stem}.d.ts` },
  module: `./dist/modules/${stem}.js`,
  require: `./dist/cjs/${stem}.js`,
  default: `./dist/${stem}.js`,
});

/** The entry points that `exports` in package.json names: what an app imports, and its source `src/<stem>.ts`. */
export const entries = Object.entries(manifest.exports).flatMap(([subpath, conditions]) => {
  if (subpath === "./package.json") return [];
  const stem = subpath.endsWith("*") ? subpath.slice(2) : `${subpath}/index`.slice(2);
  if (!isDeepStrictEqual(Object.entries(conditions), Object.entries(conditionsOf(stem)))) {
    throw new Error(`In package.json, the export "${subpath}" must be ${JSON.stringify(conditionsOf(stem), null, 2)}`);
  }
  const name = manifest.name + subpath.slice(1);
  if (!stem.endsWith("*")) return [{ name, stem }];
  return readdirSync(new URL(`src/${stem.slice(0, -1)}`, root))
    .filter((file) => file.endsWith(".ts"))
    .map((file) => ({ name: name.replace("*", file.slice(0, -3)), stem: stem.replace("*", file.slice(0, -3)) }));
});
