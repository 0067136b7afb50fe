import { deepStrictEqual } from "node:assert/strict";
import type { Options } from "../options.js";
import { inTurn, Samples } from "../report.js";
import { CutOff, type Browser, type Tab } from "./browser.js";
import { COLUMNS, fieldValues, linesOf, type FormShape } from "./model.js";

export const formLibraries = {
  fieldproof: "Fieldproof",
  plain: "Plain React",
  rhf: "React Hook Form, own rules",
  "rhf-zod": "React Hook Form + Zod",
  formisch: "Formisch + Valibot",
  tanstack: "TanStack Form + Zod",
  "tanstack-fields": "TanStack Form + Zod by field",
};

export const MOUNT = "Mount, ms";
export const HEAP = "Heap, MB";

/** How many budgets a library may spend on one size. */
const PATIENCE = 1.5;

export type Recorder = (column: string, value: number) => void;

export const method = (browser: Browser, { budget }: Options): string =>
  `Chromium ${browser.version}, production React, a new page for each library and round. A time is all the script that an action ` +
  "causes: the dispatch of its real key, input, click and submit events with their microtasks, then every task of React's " +
  "scheduler and every timer until none is due. So it holds validation, render, commit and effects, and no style, layout, " +
  "paint or waiting. Mount leaves out building the schema; heap, taken after a collection, includes it. " +
  "Heap also holds newly compiled code, which blurs it in the smallest forms. " +
  "The markup and ARIA attributes are the same for all: Fieldproof supplies them, and the others have them written by hand. " +
  `React Hook Form's inputs are uncontrolled. A library is cut off when one step (a mount, or a run of keys or presses) takes ${budget} s, ` +
  `and without --rounds it starts no new round at a size on which it has spent ${PATIENCE * budget} s.`;

const MARKUP = ["label for id", "input id name required", "p aria-live id"];

/** Mounts a form, and checks that it shows the right values in the agreed markup. */
export async function mount(
  tab: Tab,
  shape: FormShape,
  size: number,
  record: Recorder,
  isHidden = false,
): Promise<void> {
  await tab.call("warmUp", shape);
  const before = await tab.heap();
  record(MOUNT, await tab.step(() => tab.call("mount", shape, size, isHidden)));
  record(HEAP, ((await tab.heap()) - before) / 1e6);
  deepStrictEqual(await tab.call("markup"), MARKUP);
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

/** Visits each library's page once a round, and gives the samples and a table cell for each. */
export async function compare(
  browser: Browser,
  libraries: readonly string[],
  { rounds, budget }: Options,
  usualRounds: number,
  measure: (tab: Tab, record: Recorder, round: number, id: string) => Promise<void>,
) {
  const samples = new Samples();
  const spent = new Map<string, number>();
  for (let round = 0; round < (rounds ?? usualRounds); round++) {
    for (const id of inTurn(libraries, round)) {
      const before = spent.get(id) ?? 0;
      if (before === Infinity || (!rounds && before > 1000 * PATIENCE * budget)) continue;
      const start = performance.now();
      try {
        await browser.visit(id, (tab) => measure(tab, (column, value) => samples.add(id, column, value), round, id));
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
