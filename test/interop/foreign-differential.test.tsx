/* oxlint-disable typescript/no-unsafe-return -- the forms here are untyped */
import { cleanup, fireEvent } from "@testing-library/react";
import fc from "fast-check";
import { fromStandardSchema } from "fieldproof/interop";
import { expect, test } from "vitest";
import { errorOf, input, inputs, mountForm, run, type } from "../support/forms.js";
import { seeded } from "../support/fuzz.js";
import { build, formsOf, LIBRARIES, type Entry } from "./foreign-arbitraries.js";

const pathOf = (keys: readonly unknown[]): string =>
  keys
    .map((key) => (/^\d+$/.test(String(key)) ? `[${String(key)}]` : `.${String(key)}`))
    .join("")
    .slice(1);

function nested(entries: readonly Entry[], valueOf: (entry: Entry) => unknown): object {
  const root: any = {};
  for (const entry of entries) {
    const { keys } = entry;
    const owner = keys
      .slice(0, -1)
      .reduce((at, key, index) => (at[key] ??= typeof keys[index + 1] === "number" ? [] : {}), root);
    const value = valueOf(entry);
    if (value !== undefined) owner[keys.at(-1)!] = value;
  }
  return root as object;
}

/** A schema that takes only numbers needs its text converted, under a resolver too. */
function handedOver({ control, text, isNullable }: Entry): unknown {
  if (control !== "number") return control === "box" ? !!text : text;
  return !text ? (isNullable ? null : undefined) : Number.isNaN(+text) ? text : +text;
}

/** Valibot's defaults quote what was typed, which may be a password, so those are not shown. */
const quotesText = (message: string): boolean => /^Invalid (format|input): .*eceived "[^"]/.test(message);

test.each(Object.entries(LIBRARIES))(
  "with blank text handed over, a form gives the verdict, messages and output of %s itself",
  async (_, [names, library]) => {
    const seen = { passed: 0, failed: 0 };
    const property = fc.asyncProperty(formsOf(library), async ({ source, entries }) => {
      cleanup();
      const sent: unknown[] = [];
      const paths = entries.map(({ keys }) => pathOf(keys));
      const { form } = mountForm(
        fromStandardSchema(build(names, source), { blank: "empty" }),
        {
          defaultValues: nested(entries, ({ control }) => ({ text: "", number: null, box: false })[control]),
          onSubmit: (value: unknown) => void sent.push(value),
        },
        inputs(...paths),
      );
      for (const [index, { control, text }] of entries.entries()) {
        if (control !== "box") type(paths[index]!, text);
        else if (text) fireEvent.click(input(paths[index]!));
      }
      await run(() => form.submit());

      const own = await library.judge(build(names, source), nested(entries, handedOver));
      seen[own.issues ? "failed" : "passed"]++;
      expect(sent).toEqual(own.issues ? [] : [own.value]);

      const expected = (own.issues ?? []).map(({ path, message }) => ({ path: pathOf(path), message }));
      const found: { path: string; message: string }[] = form.getViolations();
      for (const path of new Set([...expected, ...found].map((each) => each.path))) {
        const at = (list: typeof found) => list.filter((each) => each.path === path).map(({ message }) => message);
        const messages = at(expected).map((message) =>
          quotesText(message) ? expect.not.stringContaining("eceived") : message,
        );
        expect({ path, messages: at(found) }).toEqual({ path, messages });
        if (paths.includes(path)) expect(errorOf(path)).toEqual(messages[0]);
      }
    });
    await fc.assert(property, seeded(80));
    expect(Math.min(seen.passed, seen.failed)).toBeGreaterThan(3);
  },
);
