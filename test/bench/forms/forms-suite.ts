import type { Options } from "../options.js";
import { figure, median, printTable, say, whole } from "../report.js";
import { withBrowser, type Browser, type Tab } from "./browser.js";
import {
  COLD_MOUNT,
  compare,
  HEAP,
  method,
  MOUNT,
  mount,
  mountCold,
  targetRows,
  type,
  type Recorder,
} from "./compare.js";
import { formLibraries, librariesOf, type Library } from "./libraries.js";
import { middleOf, MIN } from "./model.js";

const KEY = "Key, ms";
const FLIP = "Key that flips an error, ms";
const BUSY = "Main thread a key, ms";
const CHECKS = "Checks a key";
/** By the number of fields, as ratios to plain React. */
const TARGETS: Record<number, Record<string, number>> = {
  100: { [KEY]: 1.3, [FLIP]: 1.3 },
  1000: { [KEY]: 1.2, [FLIP]: 1.2, [COLD_MOUNT]: 1.5, [MOUNT]: 1.5, [HEAP]: 2 },
};

/** From text of the least length: four keys that leave it valid, one that makes it too short and one that mends it. */
function keysFor(cycles: number, round: number): string {
  const letter = (n: number) => (10 + ((n + 7 * round) % 26)).toString(36);
  return Array.from({ length: cycles }, (_, n) => `${letter(3 * n)}${letter(3 * n + 1)}<<<${letter(3 * n + 2)}`).join(
    "",
  );
}

const typeCycles = (tab: Tab, cycles: number, round: number) =>
  type(tab, keysFor(cycles, round), (text) => text.length < MIN);

async function measure(tab: Tab, size: number, record: Recorder, library: Library, round: number): Promise<void> {
  await mount(tab, "fields", size, record, library);
  await tab.step(() => tab.call("focusInput", middleOf(size)));
  // At 10,000 fields the browser's own work for a key is long, whatever the library.
  const [warmUps, cycles] = size < 10_000 ? [2, 3] : [1, 2];
  await tab.step(() => typeCycles(tab, warmUps, round + 1));
  const before = await tab.busyTime();
  const keys = await tab.step(() => typeCycles(tab, cycles, round));
  record(BUSY, ((await tab.busyTime()) - before) / keys.length);
  const steady = keys.filter(({ flips }) => !flips);
  record(KEY, median(steady.map(({ time }) => time)));
  record(FLIP, median(keys.filter(({ flips }) => flips).map(({ time }) => time)));
  record(CHECKS, Math.max(...keys.map(({ checks }) => checks)));
}

async function profile(browser: Browser, size: number): Promise<void> {
  await browser.visit("fieldproof", (tab) =>
    tab.profile(`cold-mount-${size}`, () => tab.call("mount", "fields", size, false)),
  );
  await browser.visit("fieldproof", async (tab) => {
    await tab.call("warmUp", "fields");
    await tab.profile(`mount-${size}`, () => tab.call("mount", "fields", size, false));
    await tab.call("focusInput", middleOf(size));
    await typeCycles(tab, 2, 0);
    await tab.profile(`keystroke-${size}`, () => typeCycles(tab, 25, 1));
  });
}

export async function formsSuite(options: Options): Promise<void> {
  const asked = librariesOf(options.libs);
  if (!asked.length) return;
  await withBrowser(options, async (browser) => {
    if (options.profile) {
      for (const size of options.sizes ?? [1000]) await profile(browser, size);
      return;
    }
    say("## Forms");
    say(method(browser, options));
    say(
      "Each text field is required and has a length and one custom check, whose runs are counted. Errors show on change. " +
        '"Key" leaves the field valid. "Main thread" is the mean of everything, with layout, paint and the harness itself.',
    );
    for (const size of options.sizes ?? [10, 100, 1000, 10_000]) {
      const limits = TARGETS[size];
      const libraries = asked.filter((id) => limits ?? options.libs ?? options.sizes ?? !formLibraries[id].isVariant);
      const { samples, cell } = await compare(
        browser,
        libraries,
        options,
        limits ? 5 : 3,
        [
          (tab, record) => mountCold(tab, "fields", size, record),
          (tab, record, id, round) => measure(tab, size, record, formLibraries[id], round),
        ],
        formLibraries,
      );
      const columns = [KEY, FLIP, BUSY, COLD_MOUNT, MOUNT, HEAP];
      const rows = libraries.map((id) => {
        const checks = samples.median(id, CHECKS);
        return [
          formLibraries[id].title,
          ...columns.map((column) => cell(id, column, "plain")),
          checks === undefined ? "cut off" : figure(checks),
        ];
      });
      rows.push(...targetRows(samples, libraries, columns, limits));
      printTable([`${whole(size)} fields; plain React = 1`, ...columns, CHECKS], rows);
    }
  });
}
