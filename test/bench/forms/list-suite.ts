import { deepStrictEqual } from "node:assert/strict";
import { keysOf, UsageError, type Options } from "../options.js";
import { median, printTable, say, whole } from "../report.js";
import { withBrowser, type Tab } from "./browser.js";
import { compare, HEAP, method, MOUNT, mount, targetRows, type, type Recorder } from "./compare.js";
import { formLibraries, librariesOf } from "./libraries.js";
import { COLUMNS, lineOf, linesOf, middleOf, type Line } from "./model.js";

const EDITS = { title: "Key, ms", sku: "Key in the unique field, ms" };
const BUTTONS = { append: "Append, ms", swap: "Swap, ms", remove: "Remove the first, ms", submit: "Submit, ms" };
const PRESSES = 3;
/** By the number of rows, as ratios to plain React. */
const TARGETS: Record<number, Record<string, number>> = { 1000: { [BUTTONS.remove]: 5 } };

/** What each button should do to the rows. */
const expectations: Record<keyof typeof BUTTONS, (lines: Line[], press: number) => unknown> = {
  append: (lines, press) => lines.push(lineOf(-1 - press)),
  swap: (lines) => ([lines[1], lines[2]] = [lines[2]!, lines[1]!]),
  remove: (lines) => lines.shift(),
  submit: () => {},
};

/** Runs one step, under the budget or under the profiler. */
type Step = (name: string, work: () => Promise<void>) => Promise<void>;

async function useList(tab: Tab, size: number, record: Recorder, step: Step): Promise<void> {
  const lines = linesOf(size);
  const isDuplicate = (text: string) => text === lines[0]!.sku;
  for (const key of keysOf(EDITS)) {
    await step(`key-${key}`, async () => {
      await tab.call("focusInput", middleOf(size) * COLUMNS.length + COLUMNS.indexOf(key));
      // These two keys warm up, and in `sku` they make a duplicate and mend it.
      await type(tab, `<${lines[middleOf(size)]![key].at(-1)}`, isDuplicate);
      record(EDITS[key], median((await type(tab, "abc<<<", isDuplicate)).map(({ time }) => time)));
    });
  }
  for (const name of keysOf(BUTTONS)) {
    const spans: number[] = [];
    await step(name, async () => {
      await tab.call("focusButton", name);
      for (let press = 0; press < PRESSES; press++) {
        spans.push((await tab.press("Enter")).time);
        expectations[name](lines, press);
      }
    });
    deepStrictEqual(
      await tab.call("texts"),
      lines.flatMap((line) => COLUMNS.map((key) => line[key])),
    );
    deepStrictEqual(await tab.call("takeSubmitted"), name === "submit" ? spans.map(() => ({ lines })) : []);
    record(BUTTONS[name], median(spans));
  }
}

export async function listSuite(options: Options): Promise<void> {
  const { sizes = [1000] } = options;
  const libraries = librariesOf(options.libs).filter((id) => formLibraries[id].hasRows);
  if (!libraries.length) return;
  if (sizes.some((size) => size < 3)) throw new UsageError("A list needs 3 rows or more.");
  await withBrowser(options, async (browser) => {
    if (options.profile) {
      for (const size of sizes) {
        await browser.visit("fieldproof", async (tab) => {
          const step: Step = (name, work) => tab.profile(`list-${name}-${size}`, work);
          await tab.call("warmUp", "rows");
          await tab.profile(`list-mount-${size}`, () => tab.call("mount", "rows", size, false));
          await useList(tab, size, () => {}, step);
        });
      }
      return;
    }
    say("## List");
    say(method(browser, options));
    say(
      "Rows are memoised and have five text fields, one of them unique in the list. Swap exchanges the second and third rows. " +
        "Plain React keeps the rows in one `useState` and gives its inputs names without an index. " +
        "With its own rules, React Hook Form checks only the edited field, so a duplicate that an edit causes in a later row waits for the submit.",
    );
    for (const size of sizes) {
      const { samples, cell } = await compare(
        browser,
        libraries,
        options,
        3,
        [
          async (tab, record) => {
            await mount(tab, "rows", size, record, {});
            await useList(tab, size, record, (_, work) => tab.step(work));
          },
        ],
        formLibraries,
      );
      const columns = [MOUNT, HEAP, ...Object.values(EDITS), ...Object.values(BUTTONS)];
      printTable(
        [`${whole(size)} rows; plain React = 1`, ...columns],
        [
          ...libraries.map((id) => [formLibraries[id].title, ...columns.map((column) => cell(id, column, "plain"))]),
          ...targetRows(samples, libraries, columns, TARGETS[size]),
        ],
      );
    }
  });
}
