import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import * as v from "fieldproof";
import { phone } from "fieldproof/phone";
import { figure, inTurn, printTable, Samples, say, target } from "../report.js";
import { allowedGrowth } from "./growth.js";

const SMALL = 100_000;
const LARGE = 1_000_000;
/** Below this many milliseconds a time is mostly noise, and its growth means nothing. */
const NOTICEABLE = 0.05;

/** A start, a piece that is repeated, and an end. */
const hostileStrings = [
  ["", "a", ""],
  ["", ".", ""],
  ["", "@", ""],
  ["", "0", ""],
  ["", " ", "!"],
  ["1", "0", "x"],
  ["1e", "9", ""],
  ["", "9", "e999999999"],
  ["0.", "0", "1"],
  ["a@", "a.", "!"],
  ["http://", "a.", "%"],
  ["", "1:", ""],
] as const;

/** The arguments of each constraint that needs some. */
const argumentsOf: Record<string, unknown[]> = {
  after: ["2031-03-09"],
  before: ["2031-03-09"],
  characters: [{ allowed: "a.@019 " }],
  contains: ["aab"],
  decimalMax: ["10.5"],
  decimalMin: ["0.5"],
  digits: [{ integer: 5, fraction: 2 }],
  endsWith: ["ab"],
  equalTo: ["a"],
  fileSize: [{ max: 1000 }],
  fileType: ["image/*"],
  max: [10],
  min: [1],
  multipleOf: [0.07],
  notContains: ["aab"],
  notEqualTo: ["a"],
  password: [{ minLength: 12, forbiddenCharacters: "<", requiredCharacterKinds: ["DIGITS"], minEntropyBits: 60 }],
  pattern: [/[a-z]+\d/],
  range: [{ min: 1, max: 10 }],
  size: [{ max: 50 }],
  startsWith: ["ab"],
};

/** Found in the build, so that a new constraint cannot be left out. */
async function builtInConstraints(): Promise<Map<string, unknown>> {
  const folder = "node_modules/fieldproof/dist/modules/constraints";
  const constraints = new Map<string, unknown>();
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".js") && name !== "custom.js")) {
    const exports = (await import(pathToFileURL(`${folder}/${file}`).href)) as object;
    for (const name of Object.keys(exports).filter((name) => name in v)) {
      const make = Reflect.get(v, name) as (...args: unknown[]) => unknown;
      constraints.set(name, make(...(argumentsOf[name] ?? [])));
    }
  }
  for (const unit of ["codePoints", "graphemes"] as const)
    constraints.set(`size in ${unit}`, v.size({ max: 50, unit }));
  return constraints.set("phone", phone({ region: "DE" }));
}

/** Through a buffer, so that V8 holds it in one piece. */
const textOf = ([start, piece, end]: readonly [string, string, string], length: number): string =>
  Buffer.from(start + piece.repeat(length / piece.length) + end).toString();

/** The worst of hundreds of cells is reported, so one pause in any of them must not count. */
function fastestCall(call: (index: number) => unknown): number {
  const spans: number[] = [];
  const deadline = performance.now() + 10;
  do {
    const start = performance.now();
    call(spans.length);
    spans.push(performance.now() - start);
  } while (spans.length < 2 || (spans.length < 8 && performance.now() < deadline));
  return Math.min(...spans);
}

export async function measureStrings(rounds: number): Promise<void> {
  const texts = hostileStrings.map((parts) => ({
    name: `\`${parts[0]}${parts[1].repeat(2)}…${parts[2]}\``,
    // Two of each length, so that remembering the last text gains nothing.
    sizes: [SMALL, LARGE].map((size) => ({ size: String(size), pair: [textOf(parts, size), textOf(parts, size + 2)] })),
  }));
  const rows = [...(await builtInConstraints())].map(([constraintName, constraint]) => {
    // A constraint on dates, files or lists gets the text too, and has to refuse it as quickly.
    const schema = v.string(v.allowBlank(), constraint as v.Constraint<string>);
    const samples = new Samples();
    for (let round = 0; round < rounds; round++)
      for (const { name, sizes } of texts)
        for (const { size, pair } of inTurn(sizes, round))
          samples.add(
            size,
            name,
            fastestCall((index) => v.validate(schema, pair[(index + round) % 2])),
          );

    const results = texts.map(({ name }) => ({
      name,
      time: samples.median(String(LARGE), name)!,
      growth: samples.ratio(String(LARGE), name, String(SMALL))!,
    }));
    const slowest = results.reduce((a, b) => (b.time > a.time ? b : a));
    const [steepest] = results.filter(({ time }) => time > NOTICEABLE).sort((a, b) => b.growth - a.growth);
    return [
      constraintName,
      slowest.name,
      samples.cell(String(SMALL), slowest.name),
      samples.cell(String(LARGE), slowest.name),
      steepest ? `**${figure(steepest.growth)}×** on ${steepest.name}` : `under ${NOTICEABLE} ms`,
      target(steepest?.growth ?? 1, "≤", allowedGrowth(SMALL, LARGE)),
    ];
  });
  say(
    `Each constraint is given ${texts.length} hostile strings, and a round takes the fastest of a few calls. Quadratic time would show as a growth of 100.`,
  );
  printTable(["Constraint", "Slowest string", "100 kB, ms", "1 MB, ms", "Steepest growth", "Target"], rows);
}
