import { act, fireEvent } from "@testing-library/react";
import user from "@testing-library/user-event";
import * as v from "fieldproof";
import { describe, expect, test, vi } from "vitest";
import { errorOf, heldCheck, input, inputs, mountForm, run, type } from "../support/forms.js";

describe("text that is being typed stays", () => {
  const schema = v.object({ price: v.decimal(), count: v.optional(v.number()) });

  test.each<[string, (page: ReturnType<typeof mountForm>) => unknown]>([
    ["a save", ({ form }) => form.submit().then(() => form.reset({ price: "12" }, { keepEdits: true }))],
    ["a save that spells the value otherwise", ({ form }) => form.reset({ price: "12.00" })],
    ["a write of the same value", ({ form }) => form.setValue("price", "12")],
    ["new defaults", ({ update }) => update({ options: { defaultValues: { price: "12", count: 1 } } })],
  ])("through %s", async (_, happen) => {
    const page = mountForm(schema, {}, inputs("price"));
    await user.type(input("price"), "12.");
    await run(() => happen(page));
    await user.keyboard("5");
    expect(input("price").value).toBe("12.5");
  });
});

describe("defaults that load late", () => {
  test("do not overwrite what was saved meanwhile", async () => {
    const schema = v.object({ name: v.string(), city: v.optional(v.string()) });
    const { form, update } = mountForm(schema, { onSubmit: (value: object) => form.reset(value) }, inputs("name"));
    type("name", "Saved");
    await run(() => form.submit());
    update({ options: { defaultValues: { name: "Stale", city: "Bonn" } } });
    expect(form.getValue()).toEqual({ name: "Saved", city: "Bonn" });
  });

  test("do not put one branch's value in another's field", () => {
    const card = v.object({ number: v.string(v.size({ min: 12 })) });
    const schema = v.variant("kind", { card, phone: v.object({ number: v.string() }) });
    const { form, update } = mountForm(schema, {}, inputs("kind"));
    type("kind", "phone");
    update({ options: { defaultValues: { kind: "card", number: "411111111111" } } });
    expect(form.getValue()).toEqual({ kind: "phone" });
  });

  test("are followed to the last of many in one tick", async () => {
    const { update } = mountForm(v.object({ n: v.integer() }), {}, inputs("n"));
    for (let n = 1; n <= 30; n++) update({ options: { defaultValues: { n } } });
    await run(() => {});
    expect(input("n").value).toBe("30");
  });
});

describe("getChanges", () => {
  test("answers though a predicate of when throws", () => {
    const fail = () => expect.unreachable("No plan.");
    const schema = v.object({ name: v.string(), vat: v.when("name", fail, v.string()) });
    const { form } = mountForm(schema, { onError() {} }, inputs("name"));
    type("name", "Ada");
    expect(form.getChanges()).toEqual({ name: "Ada" });
  });

  test("gives a changed list of which one cell is unreadable", () => {
    const options = { defaultValues: { counts: [1, 2] } };
    const { form } = mountForm(v.object({ counts: v.array(v.integer()) }), options, inputs("counts[0]", "counts[1]"));
    type("counts[0]", "7");
    type("counts[1]", "many");
    expect(form.getChanges()).toEqual({ counts: [7, 2] });
  });
});

test("a subscriber that writes an equal Date settles", () => {
  const { form } = mountForm(v.object({ nights: v.integer(), until: v.optional(v.date()) }));
  const derive = vi.fn(() => form.setValue("until", new Date(Date.UTC(2031, 0, 1 + form.getValue("nights")))));
  form.subscribe(derive);
  act(() => void form.setValue("nights", 2));
  expect(derive.mock.calls.length).toBeLessThan(4);
  expect(form.getValue("until")).toEqual(new Date("2031-01-03"));
});

test("an async error that is reworded during composition shows when that ends", async () => {
  const held = heldCheck();
  const schema = v.object({ name: v.string(held.check()) });
  const { update } = mountForm(schema, { showErrors: "change" }, inputs("name"));
  type("name", "a");
  fireEvent.compositionStart(input("name"));
  await held.open()[0]!.answer(false);
  update({ locale: "de" });
  fireEvent.compositionEnd(input("name"));
  expect(errorOf("name")).toBe("Taken.");
});
