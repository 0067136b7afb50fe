import { deepStrictEqual } from "node:assert/strict";
import type { Options } from "../options.js";
import { figure, inTurn, Samples, target, verdict } from "../report.js";
import { CutOff, type Browser, type Tab } from "./browser.js";
import { formLibraries, type FormLibrary, type Library } from "./libraries.js";
import { COLUMNS, fieldValues, linesOf, type FormShape } from "./model.js";

export const COLD_MOUNT = "Cold mount, ms";
export const MOUNT = "Warm mount, ms";
export const HEAP = "Heap, MB";

/** How many budgets a library may spend on one size. */
const PATIENCE = 1.5;
const VARIANT_ROUNDS = 3;

export type Recorder = (column: string, value: number) => void;

export const method = (browser: Browser, { budget }: Options): string =>
  `Chromium ${browser.version}, production React, a new page for each library and round. A time is all the script that an action ` +
  "causes: the dispatch of its real key, input, click and submit events with their microtasks, then every task of React's " +
  "scheduler and every timer until none is due. So it holds validation, render, commit and effects, and no style, layout, " +
  "paint or waiting. A cold mount is the first thing that a page renders; a warm one follows mounts of 150 fields. " +
  "Both leave out loading the modules and building the schema; heap, taken after a collection, includes the schema. " +
  "Heap also holds newly compiled code, which blurs it in the smallest forms. " +
  "Each peer is written for speed as its docs advise, with the markup and ARIA attributes that Fieldproof supplies. " +
  'A row marked "as in its docs" is instead the form that they open with, which has no ARIA attributes and no element for an absent error. ' +
  `React Hook Form's inputs are uncontrolled. A library is cut off when one step (a mount, or a run of keys or presses) takes ${budget} s, ` +
  `and without --rounds it starts no new round at a size on which it has spent ${PATIENCE * budget} s.`;

const MARKUP = ["label for id", "input id name required", "p aria-live id"];

const BARE_MARKUP = ["label for", "input id name"];

/** Mounts a form in a page that has rendered nothing yet. */
export async function mountCold(tab: Tab, shape: FormShape, size: number, record: Recorder): Promise<void> {
  record(COLD_MOUNT, await tab.step(() => tab.call("mount", shape, size, false)));
  await checkTexts(tab, shape, size);
}

/** Mounts a form after a warm-up, and checks that it shows the right values in the agreed markup. */
export async function mount(
  tab: Tab,
  shape: FormShape,
  size: number,
  record: Recorder,
  { isHidden = false, isBare = false }: { isHidden?: boolean; isBare?: boolean },
): Promise<void> {
  await tab.call("warmUp", shape);
  const before = await tab.heap();
  record(MOUNT, await tab.step(() => tab.call("mount", shape, size, isHidden)));
  record(HEAP, ((await tab.heap()) - before) / 1e6);
  deepStrictEqual(await tab.call("markup"), isBare ? BARE_MARKUP : MARKUP);
  await checkTexts(tab, shape, size);
}

async function checkTexts(tab: Tab, shape: FormShape, size: number): Promise<void> {
  const expected =
    shape === "fields"
      ? Object.values(fieldValues(size))
      : linesOf(size).flatMap((line) => COLUMNS.map((key) => line[key]));
  deepStrictEqual(await tab.call("texts"), expected);
}

export interface Key {
  readonly time: number;
  readonly checks: number;
  /** The key made an error appear or go. */
  readonly flips: boolean;
}

/** Presses keys in an input, where "<" is Backspace, and checks its text and its error after each. */
export async function type(tab: Tab, keys: string, isWrong: (text: string) => boolean): Promise<Key[]> {
  let { text } = await tab.call("lap");
  const pressed: Key[] = [];
  for (const key of keys) {
    const wasWrong = isWrong(text);
    text = key === "<" ? text.slice(0, -1) : text + key;
    const { time, checks, ...found } = await tab.press(key === "<" ? "Backspace" : key);
    deepStrictEqual(found, { text, showsError: isWrong(text) });
    pressed.push({ time, checks, flips: wasWrong !== isWrong(text) });
  }
  return pressed;
}

type Measure<Id> = (tab: Tab, record: Recorder, id: Id, round: number) => Promise<void>;

/** Takes each measure of each library once a round, in a new page. Gives the samples and a table cell for each. */
export async function compare<Id extends string>(
  browser: Browser,
  libraries: readonly Id[],
  { rounds, budget }: Options,
  usualRounds: number,
  measures: readonly Measure<Id>[],
  details?: Record<Id, Library>,
) {
  const samples = new Samples();
  const spent = new Map<string, number>();
  for (let round = 0; round < (rounds ?? usualRounds); round++) {
    for (const id of inTurn(libraries, round)) {
      const before = spent.get(id) ?? 0;
      const library = details?.[id];
      const hasHadEnough = before > 1000 * PATIENCE * budget || (library?.isVariant && round >= VARIANT_ROUNDS);
      if (before === Infinity || (!rounds && hasHadEnough)) continue;
      const record: Recorder = (column, value) => samples.add(id, column, value);
      const start = performance.now();
      try {
        for (const measure of measures) await browser.visit(id, (tab) => measure(tab, record, id, round), library);
        spent.set(id, before + performance.now() - start);
      } catch (cause) {
        if (!(cause instanceof CutOff)) throw new Error(`The page of ${id} went wrong.`, { cause });
        spent.set(id, Infinity);
      }
    }
  }
  const cell = (id: string, column: string, reference?: string) => samples.cell(id, column, reference) ?? "cut off";
  return { samples, cell };
}

/** Table rows that hold Fieldproof to its targets, and to the best peer that has a schema. */
export function targetRows(
  samples: Samples,
  libraries: readonly FormLibrary[],
  columns: readonly string[],
  limits: Readonly<Record<string, number>> | undefined,
): string[][] {
  if (!libraries.includes("fieldproof")) return [];
  const peers = libraries.filter((id) => id !== "fieldproof" && !formLibraries[id].isSchemaless);
  const toTarget = (column: string): string =>
    limits?.[column] ? target(samples.ratio("fieldproof", column, "plain"), "≤", limits[column]) : "";
  const toBestPeer = (column: string): string => {
    const ratios = peers.flatMap((id) => samples.ratio("fieldproof", column, id) ?? []);
    const ratio = Math.max(...ratios);
    return ratios.length ? `${figure(ratio)}×: ${verdict(ratio <= 1)}` : "";
  };
  const rows = limits ? [["Target", ...columns.map(toTarget)]] : [];
  if (peers.length) rows.push(["Fieldproof to the best peer with a schema", ...columns.map(toBestPeer)]);
  return rows;
}
