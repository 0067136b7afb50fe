// Counts the blocks of code that each operation runs, so the result is the same on any machine.
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { Scratch } from "../support/scratch.js";
import { fromRoot } from "../support/vite-plugins.js";
import { operations } from "./operations.js";

const [SMALL, LARGE] = [100, 1000];

type Counts = Record<string, number>;
let report: Record<string, [small: Counts, large: Counts]>;

beforeAll(async () => {
  const scratch = new Scratch().linkDependencies().copy("test/growth/count.mjs");
  scratch.write("package.json", '{ "type": "module" }');
  await build({
    entryPoints: ["operations", "page"].map((name) => fromRoot(`test/growth/${name}.ts`)),
    outdir: `${scratch.path}/test/growth`,
    define: { "process.env.NODE_ENV": '"production"' },
    external: ["react", "react-dom"],
    bundle: true,
    format: "esm",
    platform: "node",
    target: "es2022",
  });
  report = JSON.parse(await scratch.run(process.execPath, "test/growth/count.mjs", `${SMALL}`, `${LARGE}`)) as never;
  scratch.remove();
}, 900_000);

const total = (counts: Counts): number => Object.values(counts).reduce((sum, count) => sum + count);

test.each(Object.keys(operations))("%s: ten times the size costs at most fifteen times the work", (name) => {
  const [small, large] = report[name]!;
  expect(total(large)).toBeGreaterThan(LARGE);
  expect(total(large) / total(small)).toBeLessThanOrEqual(15);
  // A quick quadratic loop hides in the total until forms are larger than these.
  const quadratic = Object.entries(large).filter(
    ([own, count]) => count > LARGE ** 2 / 4 && count > 30 * (small[own] ?? 0),
  );
  expect(quadratic).toEqual([]);
});
