// Run beside a bundle of operations.ts. Prints the work of each operation for each size given, function by function.
import { Session } from "node:inspector/promises";

process.env.NODE_ENV = "production";
await import("./page.js");

const session = new Session();
session.connect();
await session.post("Profiler.enable");
// Only what is loaded from here on counts its blocks.
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
const { operations, perform } = await import("./operations.js");

// V8 counts no steps inside its built-ins, so a spread or a search would be free.
let nativeSteps = 0;

function charge(owner, name, stepsOf) {
  const original = owner[name];
  owner[name] = function () {
    const result = Reflect.apply(original, this, arguments);
    nativeSteps += stepsOf(this, result);
    return result;
  };
}

for (const iterable of [[], new Set(), new Map()]) charge(Object.getPrototypeOf(iterable.values()), "next", () => 1);
for (const name of ["indexOf", "includes"]) charge(Array.prototype, name, (list) => list.length);
for (const name of ["slice", "splice", "concat"]) charge(Array.prototype, name, (_, result) => result.length);

async function count(work) {
  await session.post("Profiler.takePreciseCoverage");
  nativeSteps = 0;
  await work();
  const counts = { "built-ins": nativeSteps };
  const { result } = await session.post("Profiler.takePreciseCoverage");
  for (const { functionName, ranges } of result.find(({ url }) => url.endsWith("/operations.js")).functions) {
    counts[`${functionName}@${ranges[0].startOffset}`] = ranges.reduce((sum, range) => sum + range.count, 0);
  }
  return counts;
}

const sizes = process.argv.slice(2).map(Number);
const report = {};
for (const name of Object.keys(operations)) {
  report[name] = [];
  for (const size of sizes) report[name].push(await perform(name, size, count));
}
process.stdout.write(JSON.stringify(report), () => process.exit());
