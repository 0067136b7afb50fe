/* oxlint-disable typescript/no-unsafe-return -- one untyped harness serves every schema here */
import { fireEvent, screen } from "@testing-library/react";
import * as v from "fieldproof";
import { fromStandardSchema } from "fieldproof/interop";
import { FieldArray } from "fieldproof/react";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { enter, errorOf, Input, input, inputs, mountForm, problemsOf, run, start, type } from "../support/forms.js";

const schema = v.object({ prices: v.record(v.string(v.upperCase(), v.size({ max: 3 })), v.integer(v.min(1))) });
const defaultValues = { prices: { EUR: 1, USD: 1 } };
const both = inputs("prices.keys[EUR]", "prices[EUR]");

test("a key is a field, and its entry keeps its inputs, text and errors while it is edited", () => {
  const { form } = mountForm(schema, { defaultValues }, both);
  const node = input("prices[EUR]");
  enter("prices[EUR]", "0");
  type("prices.keys[EUR]", "EURO");
  expect(input("prices[EURO]")).toBe(node);
  expect(problemsOf(form)).toEqual(["prices.keys[EURO]:Size", "prices[EURO]:Min"]);
  expect(errorOf("prices[EURO]")).toBe("Enter 1 or more.");
  expect(form.getChanges()).toEqual({ prices: { EURO: 0, USD: 1 } });
});

test.each(["USD", "usd"])(
  "the key %s, which equals another, is an error and a change, and loses no value",
  async (key) => {
    const onSubmit = vi.fn();
    const { form } = mountForm(schema, { defaultValues, onSubmit }, both);
    const node = input("prices.keys[EUR]");
    type("prices.keys[EUR]", key);
    expect([problemsOf(form), form.getState().isDirty]).toEqual([["prices.keys[USD]:UniqueElements"], true]);
    type(node.name, "chf");
    await run(form.submit);
    expect(onSubmit.mock.calls[0]![0]).toEqual({ prices: { CHF: 1, USD: 1 } });
  },
);

test("a cleared key is missing, and never the word undefined", () => {
  const { form } = mountForm(schema, { defaultValues }, both);
  type("prices.keys[EUR]", "");
  expect(form.getValue("prices")).toEqual({ "": 1, USD: 1 });
  expect(form.getViolations()).toEqual(v.validate(schema, form.getValue()).violations);
});

test("a command means the key that an entry has now", () => {
  const { form } = mountForm(schema, { defaultValues }, both);
  type("prices.keys[EUR]", "CHF");
  start(() => form.setValue("prices[EUR]", 5));
  expect(form.getValue("prices")).toEqual({ CHF: 1, USD: 1, EUR: 5 });
});

test("a write adds an entry, and a write of the whole removes one", () => {
  const { form } = mountForm(schema, { defaultValues }, inputs("prices.GBP", "prices.keys[JPY]"));
  type("prices[GBP]", "3");
  expect(form.getValue("prices")).toEqual({ EUR: 1, USD: 1, GBP: 3 });
  start(() => form.setValue("prices", { USD: 1, EUR: 1 }));
  expect([input("prices[GBP]").value, form.getState().isDirty]).toEqual(["", false]);
});

test("__proto__ is a key like any other", () => {
  const { form } = mountForm(v.object({ all: v.record(v.string(), v.object({ admin: v.boolean() })) }));
  start(() => form.setValue("all[__proto__].admin", true));
  expect(JSON.stringify(form.getChanges())).toBe('{"all":{"__proto__":{"admin":true}}}');
  expect({}).not.toHaveProperty("admin");
});

test("a map's keys are read by their schema", () => {
  const { form } = mountForm(v.object({ tiers: v.map(v.integer(), v.string()) }));
  start(() => form.setValue("tiers[10]", "gold"));
  expect(form.getValue("tiers")).toEqual(new Map([[10, "gold"]]));
  start(() => form.setText("tiers.keys[10]", "1x"));
  start(() => form.setValue("tiers[y]", "lead"));
  expect(problemsOf(form)).toEqual(["tiers.keys[1x]:Type", "tiers.keys[y]:Type"]);
});

describe("the entries of a record as rows", () => {
  function mountEntries(of: unknown, options: object, path = "prices") {
    const page = { list: undefined as any };
    const mounted = mountForm(of, options, (form) => (
      <FieldArray<any, string> of={form} path={path}>
        {(list: any) =>
          (page.list = list).rows.map((row: any) => (
            <div key={row.key}>
              <Input at={row.keyField} />
              <Input at={row} />
            </div>
          ))
        }
      </FieldArray>
    ));
    return Object.assign(page, mounted);
  }
  const boxes = () => screen.queryAllByRole<HTMLInputElement>("textbox");
  const texts = () => boxes().map(({ value }) => value);
  const invalid = () => boxes().flatMap((box, index) => (box.hasAttribute("aria-invalid") ? [index] : []));
  function retype(index: number, value: string) {
    fireEvent.change(boxes()[index]!, { target: { value } });
    fireEvent.blur(boxes()[index]!);
  }

  test("are added, renamed, moved and removed, and sent in their order", async () => {
    const onSubmit = vi.fn();
    const page = mountEntries(schema, { defaultValues, onSubmit });
    start(() => page.list.append(["GBP", 3], undefined));
    retype(6, "chf");
    retype(7, "4");
    start(() => page.list.move(3, 0));
    start(() => page.list.remove(page.list.rows[1]));
    await run(page.form.submit);
    expect(JSON.stringify(onSubmit.mock.calls[0]![0])).toBe('{"prices":{"CHF":4,"USD":1,"GBP":3}}');
  });

  const foreign = fromStandardSchema(z.object({ prices: z.record(z.string(), z.number()) }));
  describe.each([
    ["our own schema", schema],
    ["a Zod schema", foreign],
  ])("under %s", (_, of) => {
    test.each([
      ["first", 0, "USD"],
      ["second", 2, "EUR"],
    ])("the second has the error when the %s is given the other's key", async (_, index, key) => {
      const onSubmit = vi.fn();
      const page = mountEntries(of, { defaultValues: { prices: { EUR: 1, USD: 2 } }, onSubmit });
      retype(index, key);
      expect([invalid(), texts()]).toEqual([[2], [key, "1", key, "2"]]);
      expect(await run(page.form.submit)).toBe(false);
      expect(boxes()[2]).toHaveFocus();

      start(() => page.list.swap(0, 1));
      expect([invalid(), texts()]).toEqual([[2], [key, "2", key, "1"]]);
      retype(0, "CHF");
      await run(page.form.submit);
      expect(onSubmit.mock.calls[0]![0]).toEqual({ prices: { CHF: 2, [key]: 1 } });
    });
  });

  test("rows with one key have controls of different names, and all come back from a draft", () => {
    const page = mountEntries(schema, { defaultValues });
    start(() => page.list.append(["EUR", 2], ["EUR", 3]));
    expect(new Set(boxes().map(({ name }) => name)).size).toBe(8);
    const draft = page.form.getDraft();
    start(() => page.form.reset());
    expect(texts()).toEqual(["EUR", "1", "USD", "1"]);
    start(() => page.form.restoreDraft(draft));
    expect(texts()).toEqual(["EUR", "1", "USD", "1", "EUR", "2", "EUR", "3"]);
    expect(problemsOf(page.form)).toEqual(["prices.keys[EUR]:UniqueElements", "prices.keys[EUR]:UniqueElements"]);
  });

  test("a map's keys are equal by their value, however they are typed", () => {
    const page = mountEntries(v.object({ tiers: v.map(v.integer(), v.string()) }), {}, "tiers");
    start(() => page.list.replace([[10, "gold"], []]));
    retype(2, "010");
    retype(3, "lead");
    expect(invalid()).toEqual([2]);
    retype(2, "1");
    expect([...page.form.getValue("tiers")].flat()).toEqual([10, "gold", 1, "lead"]);
  });

  test("a row that is no pair is refused by name", () => {
    const page = mountEntries(schema, { defaultValues });
    expect(() => page.list.append(5)).toThrow('"prices" is a record, so give each of its rows as [key, value].');
  });
});
