import { deepStrictEqual, strictEqual } from "node:assert/strict";
import { bundleSize } from "../../support/bundle-size.js";
import { chosen, keysOf, type Options } from "../options.js";
import { median, printTable, say, target, whole } from "../report.js";
import { withBrowser, type Tab } from "./browser.js";
import { compare, HEAP, MOUNT, type Recorder } from "./compare.js";
import { fieldValues, middleOf } from "./model.js";

export const autoLibraries = {
  "fieldproof-auto": "Fieldproof",
  rjsf: "react-jsonschema-form, checking each key",
  "rjsf-on-submit": "react-jsonschema-form, checking on submit",
};

const OURS = "fieldproof-auto";
const KEY = "Key, ms";
const SIZE = "Bundle, gzipped kB";

/** Types and deletes letters, which leaves the field valid, and gives each key's time. */
async function typeKeys(tab: Tab, cycles: number): Promise<number[]> {
  const { text } = await tab.call("lap");
  const times: number[] = [];
  for (let cycle = 0; cycle < cycles; cycle++) {
    const letter = (10 + cycle).toString(36);
    const [typed, deleted] = [await tab.press(letter), await tab.press("Backspace")];
    deepStrictEqual([typed.text, deleted.text], [text + letter, text]);
    times.push(typed.time, deleted.time);
  }
  return times;
}

async function measure(tab: Tab, size: number, record: Recorder, checksEachKey: boolean): Promise<void> {
  await tab.call("warmUp", "fields");
  const before = await tab.heap();
  record(MOUNT, await tab.step(() => tab.call("mount", "fields", size, false)));
  record(HEAP, ((await tab.heap()) - before) / 1e6);
  deepStrictEqual(await tab.call("texts"), Object.values(fieldValues(size)));
  await tab.call("focusInput", middleOf(size));
  await tab.step(() => typeKeys(tab, 6));
  record(KEY, median(await tab.step(() => typeKeys(tab, 9))));
  await tab.press("Backspace");
  strictEqual((await tab.page.innerText("form")).includes("characters"), checksEachKey);
}

export async function autoSuite(options: Options): Promise<void> {
  const libraries = chosen(keysOf(autoLibraries), options.libs);
  if (!libraries.length) return;
  const bytes = new Map<string, number>();
  for (const id of libraries) {
    const source = `export * from "./size/apps/${id === OURS ? id : "rjsf"}.js";`;
    bytes.set(id, (await bundleSize(source, "bench")).gzipped / 1000);
  }
  say("## Forms generated from a JSON Schema");
  say(
    "Required text fields with a length, in each library's own markup, timed as the other forms are. Mount includes " +
      "reading the schema. A bundle takes any schema at run time, so react-jsonschema-form's holds Ajv.",
  );
  await withBrowser(options, async (browser) => {
    for (const size of options.sizes ?? [300]) {
      const { samples, cell } = await compare(browser, libraries, options, 5, [
        (tab, record, id) => {
          record(SIZE, bytes.get(id)!);
          return measure(tab, size, record, id !== "rjsf-on-submit");
        },
      ]);
      const columns = [KEY, MOUNT, HEAP, SIZE];
      const rows = libraries.map((id) => [autoLibraries[id], ...columns.map((column) => cell(id, column, OURS))]);
      const atLeast = (column: string, limit: number) => target(samples.ratio("rjsf", column, OURS), "≥", limit);
      rows.push(["Target, checking each key", atLeast(KEY, 20), "", "", atLeast(SIZE, 2)]);
      printTable([`${whole(size)} fields; Fieldproof = 1`, ...columns], rows);
    }
  });
}
