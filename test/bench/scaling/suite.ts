import { CutOff, withBrowser, type Browser } from "../forms/browser.js";
import { HEAP, MOUNT, mount, type Recorder } from "../forms/compare.js";
import type { FormShape } from "../forms/model.js";
import { chosen, keysOf, type Options } from "../options.js";
import { inTurn, Samples, say } from "../report.js";
import { printGrowth } from "./growth.js";

export const scalingCases = ["fields", "rows", "strings", "formdata", "operations"] as const;

const PROBES = {
  key: "The store's work for a key, µs",
  submit: "`form.submit()`, ms",
  validateForm: "`form.validate()`, ms",
  validate: "`validate(schema, values)`, ms",
};

async function measureForm(browser: Browser, shape: FormShape, options: Options): Promise<void> {
  const { sizes: given = [100, 1000, 10_000], rounds = 3 } = options;
  const sizes = given.toSorted((a, b) => a - b);
  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    for (const size of inTurn(sizes, round)) {
      const record: Recorder = (column, value) => samples.add(String(size), column, value);
      try {
        await browser.visit("scaling", async (tab) => {
          await mount(tab, shape, size, record, { isHidden: true });
          for (const name of keysOf(PROBES)) record(PROBES[name], await tab.step(() => tab.call("probe", name)));
        });
      } catch (error) {
        if (!(error instanceof CutOff)) throw error;
      }
    }
  }
  const title = shape === "fields" ? "Fields" : "Rows of five fields";
  printGrowth(title, samples, [...Object.values(PROBES), MOUNT, HEAP], sizes, PROBES.key);
}

export async function scalingSuite(options: Options): Promise<void> {
  const cases = chosen(scalingCases, options.cases);
  if (!cases.length || !chosen(["fieldproof"], options.libs).length) return;
  say("## Scaling");
  const shapes = chosen(["fields", "rows"] as const, cases);
  if (shapes.length) {
    await withBrowser(options, async (browser) => {
      say(
        `Fieldproof's forms from above in Chromium ${browser.version}, mounted but hidden. The store's work for a key is a field's ` +
          "`setText`: the write, its checks and telling the hooks, without React's render. In a row it is not the unique field.",
      );
      for (const shape of shapes) await measureForm(browser, shape, options);
    });
  }
  // Loaded only now, so that the engine's suite is the first to run the library in this process.
  if (cases.includes("strings")) await (await import("./strings.js")).measureStrings(options.rounds ?? 3);
  if (cases.includes("formdata")) await (await import("./form-data.js")).measureFormData(options.rounds ?? 5);
  if (cases.includes("operations"))
    await (await import("./operations.js")).measureOperations(options.sizes ?? [300, 3000], options.rounds ?? 3);
}
