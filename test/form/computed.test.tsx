/* oxlint-disable typescript/no-unsafe-return -- the forms here are untyped */
import { cleanup } from "@testing-library/react";
import fc from "fast-check";
import * as v from "fieldproof";
import { useFieldArray, useFieldChange, useUndo, useValidatedField } from "fieldproof/react";
import { memo, useLayoutEffect } from "react";
import { expect, test, vi } from "vitest";
import { mountWith } from "../react/editors/support.js";
import { enter, errorOf, heldCheck, input, inputs, leave, mountForm, problemsOf } from "../support/forms.js";
import { run, start, type } from "../support/forms.js";
import { seeded } from "../support/fuzz.js";

const calls: string[] = [];
const counted = (name: string, schema: any, compute: (parent: any) => unknown) =>
  v.computed(schema, (parent: any) => (calls.push(name), compute(parent)));

const line = v.object({
  total: counted("line", v.integer(), ({ price, qty }) => price * qty),
  price: v.integer(),
  qty: v.integer(v.min(1)),
});
const invoice = v.object({
  total: counted("total", v.integer(v.max(100_000)), ({ lines }) =>
    lines.reduce((sum: number, { total }: any) => sum + total, 0),
  ),
  lines: v.array(line),
});
const paths = ["lines[0].qty", "lines[0].total", "total"];
const shown = (): string[] => paths.map((path) => input(path).value);
const defaultValues = {
  total: 1,
  lines: [
    { price: 5, qty: 2, total: 1 },
    { price: 1, qty: 1 },
  ],
};

test("a computed field is shown read-only, follows each key, and is sent", async () => {
  const onSubmit = vi.fn();
  const { form } = mountForm(invoice, { defaultValues, onSubmit }, inputs(...paths));
  expect([shown(), input("total").readOnly, input("total").required]).toEqual([["2", "10", "11"], true, false]);
  type("lines[0].qty", "3");
  type("total", "7");
  expect(shown()).toEqual(["3", "15", "16"]);
  await run(() => form.submit());
  expect(onSubmit.mock.calls[0]![0]).toEqual(v.assertValid(invoice, form.getValue()));
  expect(onSubmit.mock.calls[0]![0].total).toBe(16);
});

test.each(["", "0", "x"])("it is absent, with no error of its own, while it reads %j", (text) => {
  const { form } = mountForm(invoice, { defaultValues }, inputs(...paths));
  enter("lines[0].qty", text);
  expect([shown(), form.getValue("total")]).toEqual([[text, "", ""], undefined]);
  expect(form.getViolations().map(({ path }: any) => path)).toEqual(["lines[0].qty"]);
  enter("lines[0].qty", "1");
  expect(shown()).toEqual(["1", "5", "6"]);
});

test("its own error shows once the user leaves the field that caused it", () => {
  mountForm(invoice, { defaultValues }, inputs(...paths));
  type("lines[0].qty", "50000");
  expect(errorOf("total")).toBe("");
  leave("lines[0].qty");
  expect(errorOf("total")).toContain("100,000");
});

test("it is no edit: not dirty, not among the changes, not in a draft, and not set", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const schema = v.object({ n: v.integer(), twice: counted("twice", v.integer(), ({ n }) => n * 2) });
  const { form } = mountForm(schema, { defaultValues: { n: 1, twice: 9 } }, inputs("n", "twice"));
  await run(() => form.setValue("twice", 5));
  expect([form.getValue(), form.getState().isDirty]).toEqual([{ n: 1, twice: 2 }, false]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('"twice" is computed'));
  warn.mockRestore();
  await run(() => form.setValue("", { n: 4, twice: 0 }));
  const draft = form.getDraft();
  expect([form.getValue("twice"), form.getChanges(), Object.keys(draft.root.fields)]).toEqual([8, { n: 4 }, ["n"]]);
  await run(() => form.reset());
  expect(input("twice").value).toBe("2");
  await run(() => form.restoreDraft(draft));
  expect(input("twice").value).toBe("8");
});

test("it follows undo, and its listeners hear each value once", async () => {
  const heard: unknown[] = [];
  let history: any;
  function Hooks({ form }: any) {
    const own = useUndo(form);
    useLayoutEffect(() => void (history = own));
    useFieldChange<any, string>(form, "total", (value) => void heard.push(value));
    return inputs(...paths)(form);
  }
  const { form } = mountForm(invoice, { defaultValues }, (own) => <Hooks form={own} />);
  await run(() => form.setValue("lines[0]", { price: 2, qty: 2 }));
  await run(() => history.undo());
  expect([shown(), heard, history.canUndo]).toEqual([["2", "10", "11"], [5, 11], false]);
});

test("it may be an object or a list, made of what it reads", () => {
  const schema = v.object({
    lines: v.array(line),
    dear: counted("dear", v.array(v.object({ price: v.integer() })), ({ lines }) =>
      lines.filter((own: any) => own.total > 4),
    ),
    sum: counted("sum", v.object({ count: v.integer(v.max(1)) }), ({ dear }) => ({ count: dear.length })),
  });
  const { form } = mountForm(schema, { defaultValues }, inputs("lines[1].qty", "sum.count"));
  expect([form.getValue("dear"), input("sum.count").readOnly]).toEqual([[{ price: 5 }], true]);
  type("lines[1].qty", "9");
  expect([input("sum.count").value, problemsOf(form).join()]).toEqual(["2", expect.stringContaining("sum.count")]);
  type("lines[1].qty", "");
  expect([input("sum.count").value, form.getViolations().length]).toEqual(["", 1]);
});

test("it does not make an optional object present, and goes with it", () => {
  const gift = v.object({ note: v.optional(v.string()), fee: counted("fee", v.integer(), () => 3) });
  const { form } = mountForm(v.object({ gift: v.optional(gift) }), {}, inputs("gift.note", "gift.fee"));
  type("gift.note", "x");
  expect(form.getValue()).toEqual({ gift: { note: "x", fee: 3 } });
  type("gift.note", "");
  expect([form.getValue(), input("gift.fee").value]).toEqual([{}, ""]);
});

test("it follows its branch, its condition and its rows", async () => {
  const fee = (amount: number) => counted("fee", v.integer(), () => amount);
  const schema = v.object({
    pay: v.variant("by", {
      card: v.object({ fee: fee(2) }),
      post: v.object({ fee: fee(5) }),
      own: v.object({ fee: v.integer() }),
    }),
    isGift: v.boolean(),
    wrap: v.when("isGift", true, fee(1)),
    lines: v.array(line),
    sum: counted("sum", v.integer(), ({ pay, wrap = 0, lines }) => pay.fee + wrap + lines.length * 10),
  });
  const { form } = mountForm(schema, { defaultValues: { pay: { by: "card" } } }, inputs("pay.fee", "sum"));
  const seen = [input("sum").value];
  const edits = [
    ["pay.by", "post"],
    ["isGift", true],
    ["lines", [{ price: 1, qty: 1 }]],
    ["isGift", false],
    ["lines", []],
    ["pay.by", "own"],
    ["pay.fee", 7],
    ["pay.by", "card"],
  ];
  for (const [path, value] of edits) {
    await run(() => form.setValue(path, value));
    seen.push(input("sum").value);
  }
  expect(seen).toEqual(["2", "5", "6", "16", "15", "5", "", "7", "2"]);
});

test("in a schema that is written inline, it follows the render and does not loop", () => {
  const priced = (rate: number) =>
    v.object({
      n: v.integer(),
      all: counted("all", v.object({ gross: v.number() }), ({ n }) => ({ gross: n * rate })),
    });
  const { form, update } = mountForm(priced(2), { defaultValues: { n: 3 } }, inputs("all.gross"));
  const value = form.getValue();
  update({ schema: priced(2) });
  expect(form.getValue()).toBe(value);
  update({ schema: priced(3) });
  expect([input("all.gross").value, form.getState().isDirty]).toEqual(["9", false]);
});

test("a submit waits for one that reads what an async check holds back", async () => {
  const held = heldCheck();
  const onSubmit = vi.fn();
  const schema = v.object({
    code: v.transform(v.string(held.check()), (code) => code.length),
    off: counted("off", v.integer(), ({ code }) => code * 10),
  });
  const { form } = mountForm(schema, { onSubmit }, inputs("code"));
  type("code", "ab");
  const submitted = start(() => form.submit());
  await held.open().at(-1)!.answer(true);
  await run(() => submitted);
  expect(onSubmit.mock.calls.map(([value]) => value)).toEqual([{ code: 2, off: 20 }]);
});

test("a cycle goes to onError with its fields, blocks the submit, and ends when its cause does", async () => {
  const [onError, onSubmit] = [vi.fn(), vi.fn()];
  const schema = v.object({
    n: v.integer(),
    a: counted("a", v.integer(), (own) => (own.n > 1 ? own.b + 1 : 0)),
    b: counted("b", v.integer(), (own) => own.a + 1),
  });
  const { form } = mountForm(schema, { defaultValues: { n: 1 }, onError, onSubmit }, inputs("n"));
  type("n", "2");
  await run(() => form.submit());
  expect([onError.mock.calls[0]![0].message, onSubmit.mock.calls]).toEqual([
    expect.stringContaining('"a" → "b" → "a"'),
    [],
  ]);
  type("n", "0");
  expect([form.getValue(), problemsOf(form)]).toEqual([{ n: 0, a: 0, b: 1 }, []]);
});

test("after any edits, fields that read each other hold what validate gives, and each ran at most once", () => {
  const names = ["a", "b", "c", "d", "e"];
  const sources = fc.tuple(...names.map((_, index) => fc.subarray(["x", "y", ...names.slice(0, index)])));
  const order = fc.shuffledSubarray(["x", "y", ...names], { minLength: 7 });
  const edits = fc.array(fc.tuple(fc.constantFrom("x", "y"), fc.constantFrom(undefined, -1, 0, 1, 2, 9)), {
    size: "small",
  });
  const property = fc.property(sources, order, edits, (reads, keys, writes) => {
    cleanup();
    const fieldFor = (key: string) =>
      !names.includes(key)
        ? v.integer(v.min(0))
        : counted(key, v.integer(v.max(20)), (own) =>
            // What it goes on to read depends on the values.
            reads[names.indexOf(key)]!.reduce((sum, name) => (sum % 3 === 2 ? sum : sum + own[name]), 1),
          );
    const schema = v.object(Object.fromEntries(keys.map((key) => [key, fieldFor(key)])));
    const { form } = mountForm(schema, { defaultValues: { x: 1, y: 0 } });
    for (const [key, value] of writes) {
      calls.length = 0;
      start(() => form.setValue(key, value));
      expect(calls).toEqual([...new Set(calls)]);
      const result = v.validate(schema, form.getValue());
      expect(new Set(form.getViolations())).toEqual(new Set(result.violations));
      if (result.isValid) expect(form.getValue()).toEqual(result.value);
    }
  });
  fc.assert(property, seeded(50));
});

test("a key in one of 1,000 rows renders three fields, and computes one line and the total", () => {
  const renders: string[] = [];
  const hooks = new Map<string, any>();
  function Cell({ of, path }: any) {
    const field = useValidatedField<any, string>(of, path);
    useLayoutEffect(() => void (renders.push(field.name), hooks.set(field.name, field)));
    return null;
  }
  const Row = memo(({ of }: any) => ["price", "qty", "total"].map((path) => <Cell key={path} of={of} path={path} />));
  const Rows = ({ of }: any) =>
    useFieldArray<any, string>(of, "lines").rows.map((row) => <Row key={row.key} of={row} />);
  const lines = Array.from({ length: 1000 }, () => ({ price: 2, qty: 1 }));
  const { form } = mountForm(invoice, { defaultValues: { lines } }, (own) => [
    <Rows key="rows" of={own} />,
    <Cell key="total" of={own} path="total" />,
  ]);
  renders.length = calls.length = 0;
  start(() => hooks.get("lines[500].qty").setText("4"));
  expect(renders).toEqual(["lines[500].qty", "lines[500].total", "total"]);
  expect([calls, hooks.get("total").value]).toEqual([["line", "total"], 2006]);

  // A loop over all rows does not add them up for each.
  calls.length = 0;
  start(() => lines.forEach((_, index) => form.setValue(`lines[${index}].qty`, 2)));
  expect(start(() => form.getValue("total"))).toBe(4000);
  expect(calls.filter((name) => name === "total").length).toBeLessThan(50);
});

const automatic = v.object({
  qty: v.integer(),
  total: v.computed(v.optional(v.integer()), ({ qty }: any) => qty * 5 || undefined),
});
const manual = v.object({ qty: v.integer(), total: v.integer() });

test.each([
  [2, 10],
  [0, undefined],
])("what was typed while it was not computed is not sent for it", async (qty, total) => {
  const onSubmit = vi.fn();
  const { form, update } = mountForm(automatic, { defaultValues: { qty }, onSubmit }, inputs("total"));
  update({ schema: manual });
  type("total", "7");
  update({ schema: automatic });
  await run(() => form.submit());
  expect([input("total").value, onSubmit.mock.calls[0]![0]]).toEqual([`${total ?? ""}`, { qty, total }]);
});

test("a branch in which it is typed keeps what a reset or an undo gives it", async () => {
  const schema = v.variant("mode", { automatic, manual });
  const { form, hook } = mountWith(useUndo, schema, { defaultValues: { mode: "automatic", qty: 2 } }, inputs("total"));
  await run(() => form.reset({ mode: "manual", qty: 2, total: 7 }));
  expect(input("total").value).toBe("7");
  enter("total", "8");
  await run(() => form.setValue("mode", "automatic"));
  expect(input("total").value).toBe("10");
  await run(() => hook().undo());
  expect(form.getValue()).toEqual({ mode: "manual", qty: 2, total: 8 });
});
