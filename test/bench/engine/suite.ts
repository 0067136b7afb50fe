import { execFileSync } from "node:child_process";
import { Session } from "node:inspector/promises";
import { chosen, keysOf, type Options } from "../options.js";
import { reportProfile, SAMPLING_INTERVAL, shortPath } from "../profile.js";
import { cpuTime, inTurn, median, printTable, Samples, say, target, timePerCall, whole } from "../report.js";
import { checkVerdicts, expectPaths } from "./verdicts.js";
import { invalidSignUp, otherInput, otherShape, times, validOrder, validSignUp } from "./workload.js";
import type { Check, EngineLibrary, Report } from "./workload.js";

export const engineLibraries = {
  fieldproof: "Fieldproof",
  "fieldproof-compiled": "Fieldproof, `compile` (generates code)",
  plain: "Plain `if` statements",
  valibot: "Valibot",
  zod: "Zod (generates code)",
  "zod-compile": "`z.compile` (generates code)",
  ajv: "Ajv (generates code)",
  arktype: "ArkType (generates code)",
};
export const engineCases = ["valid", "invalid", "order", "start"];

const OTHER_SCHEMAS = 60;
const VARIANTS = 64;
const ROUND_MS = 100;
const TARGET = 2.5;
const PEERS = ["valibot", "zod", "zod-compile", "ajv", "arktype"];

interface Entrant {
  readonly id: keyof typeof engineLibraries;
  readonly library: EngineLibrary;
  readonly signUp: Check;
  readonly order: Check;
}

interface Workload {
  readonly name: string;
  readonly title: string;
  readonly schema: "signUp" | "order";
  readonly inputs: readonly unknown[];
}

const sink = { total: 0 };

/** Reading a character makes V8 join a string that it has kept in pieces. */
const read: Report = (path, message) => {
  sink.total ^= path.charCodeAt(path.length - 1) + message.charCodeAt(message.length - 1);
};

async function enter(id: Entrant["id"]): Promise<Entrant> {
  const { library } = (await import(`./libraries/${id}.js`)) as { library: EngineLibrary };
  for (let n = 0; library.other && n < OTHER_SCHEMAS; n++) {
    const shape = otherShape(n);
    const check = library.other(shape);
    const [valid, invalid] = [otherInput(shape, true), otherInput(shape, false)];
    for (let call = 0; call < 100; call++)
      if (!check(valid, read) || check(invalid, read)) throw new Error(`${id} misjudged ${JSON.stringify(shape)}.`);
  }
  const entrant = { id, library, signUp: library.signUp(50), order: library.order() };
  checkVerdicts(id, entrant.signUp, entrant.order, VARIANTS);
  return entrant;
}

function workloadsOf({ sizes = [1000], cases }: Options): Workload[] {
  const all: Workload[] = [
    { name: "valid", title: "Valid sign-up", schema: "signUp", inputs: times(VARIANTS, validSignUp) },
    { name: "invalid", title: "With 5 violations", schema: "signUp", inputs: times(VARIANTS, invalidSignUp) },
    ...sizes.map((lines): Workload => {
      const inputs = times(8, (n) => validOrder(lines, n));
      return { name: "order", title: `Order of ${whole(lines)} lines`, schema: "order", inputs };
    }),
  ];
  return all.filter(({ name }) => !cases || cases.includes(name));
}

function callsPerSecond(entrant: Entrant, { schema, inputs }: Workload, milliseconds: number): number {
  const check = entrant[schema];
  return 1000 / timePerCall((index) => check(inputs[index % inputs.length], read), milliseconds, cpuTime);
}

function compareThroughput(entrants: Entrant[], workloads: Workload[], rounds: number): void {
  const samples = new Samples();
  for (const entrant of entrants) {
    for (const workload of workloads) {
      if (workload.name === "order")
        for (const input of workload.inputs) expectPaths(entrant.id, entrant.order, input, []);
      callsPerSecond(entrant, workload, 3 * ROUND_MS);
    }
  }
  for (let round = 0; round < rounds; round++)
    for (const workload of workloads)
      for (const entrant of inTurn(entrants, round))
        samples.add(entrant.id, workload.title, callsPerSecond(entrant, workload, ROUND_MS) / 1000);

  const titles = workloads.map(({ title }) => title);
  const toBestPeer = (title: string): number | undefined => {
    const ratios = PEERS.map((peer) => samples.ratio("fieldproof-compiled", title, peer));
    return ratios.includes(undefined) ? undefined : Math.min(...(ratios as number[]));
  };
  printTable(
    ["Thousand validations a second; Valibot = 1", ...titles],
    [
      ...entrants.map(({ id }) => [engineLibraries[id], ...titles.map((title) => samples.cell(id, title, "valibot"))]),
      ["Target", ...titles.map((title) => target(samples.ratio("fieldproof", title, "valibot"), "≥", TARGET))],
      ["Target, compiled; the best peer = 1", ...titles.map((title) => target(toBestPeer(title), "≥", 1))],
    ],
  );
}

function compareStart(entrants: Entrant[], rounds: number): void {
  const columns = [
    "Build, µs",
    "First call, µs",
    "New process: import, ms",
    "New process: build and call, ms",
  ] as const;
  const samples = new Samples();
  const input = validSignUp(1);
  for (let round = 0; round < rounds; round++) {
    for (const { id, library } of inTurn(entrants, round)) {
      const spans = times(15, (n) => {
        const start = performance.now();
        const check = library.signUp(51 + round * 15 + n);
        const built = performance.now();
        check(input, read);
        return [built - start, performance.now() - built];
      });
      const warm = times(2, (at) => 1000 * median(spans.map((span) => span[at]!)));
      const output = execFileSync(process.execPath, ["bench/engine/cold-start.js", id], { encoding: "utf8" });
      [...warm, ...(JSON.parse(output) as number[])].forEach((value, at) => samples.add(id, columns[at]!, value));
    }
  }
  printTable(
    ["A new sign-up schema", ...columns],
    entrants.map(({ id }) => [engineLibraries[id], ...columns.map((column) => samples.cell(id, column))]),
  );
}

async function profile(id: Entrant["id"], workloads: Workload[]): Promise<void> {
  const entrant = await enter(id);
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.setSamplingInterval", { interval: SAMPLING_INTERVAL });
  for (const workload of workloads) callsPerSecond(entrant, workload, 3 * ROUND_MS);
  for (const workload of workloads) {
    await session.post("Profiler.start");
    callsPerSecond(entrant, workload, 2000);
    const { profile } = await session.post("Profiler.stop");
    reportProfile(`engine-${workload.name}`, profile, ({ url, lineNumber }) => `${shortPath(url)}:${lineNumber + 1}`);
  }
  session.disconnect();
}

export async function engineSuite(options: Options): Promise<void> {
  const workloads = workloadsOf(options);
  if (options.profile)
    return profile(options.libs?.includes("fieldproof-compiled") ? "fieldproof-compiled" : "fieldproof", workloads);
  const entrants: Entrant[] = [];
  for (const id of chosen(keysOf(engineLibraries), options.libs)) entrants.push(await enter(id));
  if (!entrants.length) return;
  say("## Engine");
  say(
    `Each library has first run ${OTHER_SCHEMAS} other schemas in this process. Every violation's path and message is read as text. ` +
      "Plain code, Ajv and ArkType return no copy of the input; ArkType skips the cross-field rule once a field has failed. " +
      "Each library uses its own test of an email address. Validations and new processes are timed in CPU time.",
  );
  if (workloads.length) compareThroughput(entrants, workloads, options.rounds ?? 9);
  if (chosen(["start"], options.cases).length) compareStart(entrants, options.rounds ?? 5);
}
