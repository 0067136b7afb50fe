import { readFileSync } from "node:fs";
import { arch, availableParallelism, cpus, loadavg, totalmem, type } from "node:os";
import { engineCases, engineLibraries, engineSuite } from "./engine/suite.js";
import { autoLibraries, autoSuite } from "./forms/auto-suite.js";
import { formsSuite } from "./forms/forms-suite.js";
import { formLibraries } from "./forms/libraries.js";
import { listSuite } from "./forms/list-suite.js";
import { chosen, keysOf, readOptions, usage, UsageError, type Options } from "./options.js";
import { figure, say } from "./report.js";
import { scalingCases, scalingSuite } from "./scaling/suite.js";
import { sizeLibraries, sizeSuite } from "./size/suite.js";
import { typesSuite } from "./types-suite.js";

const suites = {
  engine: engineSuite,
  forms: formsSuite,
  list: listSuite,
  auto: autoSuite,
  size: sizeSuite,
  types: typesSuite,
  scaling: scalingSuite,
};

function requireKnown(what: string, asked: readonly string[] | undefined, known: readonly string[]): void {
  const unknown = asked?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`"${unknown}" is not among ${what}: ${[...new Set(known)].join(", ")}.`);
}

function printMachine(): void {
  const manifest = (folder: string) =>
    JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as { version: string; dependencies: object };
  const peers = Object.keys(manifest(".").dependencies).filter((name) => !name.startsWith("@types/"));
  const packages = ["fieldproof", ...peers, "typescript", "esbuild"];
  say("# Benchmarks");
  say(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()} ${arch()}, ` +
      `Node ${process.versions.node}. Load average at the start: ${figure(loadavg()[0]!)}.`,
  );
  say(`${packages.map((name) => `${name} ${manifest(`node_modules/${name}`).version}`).join(", ")}.`);
  say("A cell holds the **ratio** to its table's reference, then the median of the rounds and (their range).");
}

async function run(options: Options): Promise<void> {
  if (options.help) return say(usage);
  requireKnown("the suites", options.suites, keysOf(suites));
  requireKnown("the libraries", options.libs, [
    ...keysOf(engineLibraries),
    ...keysOf(formLibraries),
    ...keysOf(autoLibraries),
    ...sizeLibraries,
  ]);
  requireKnown("the cases", options.cases, [...engineCases, ...scalingCases]);
  const available = options.profile ? (["engine", "forms", "list"] as const) : keysOf(suites);
  requireKnown("the suites that --profile takes", options.suites, available);
  printMachine();
  for (const name of chosen(available, options.suites.length ? options.suites : undefined)) {
    const start = performance.now();
    await suites[name](options);
    console.error(`(${name} took ${Math.round((performance.now() - start) / 1000)} s)\n`);
  }
}

try {
  await run(readOptions(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${error.message}\n\n${usage}`);
  process.exitCode = 2;
}
