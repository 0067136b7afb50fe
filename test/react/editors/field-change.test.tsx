import { act } from "@testing-library/react";
import * as v from "fieldproof";
import { useFieldArray, useFieldChange, useUndo } from "fieldproof/react";
import { expect, test, vi } from "vitest";
import { input, inputs, mountForm, type } from "../../support/forms.js";
import { Lines, mountWith, press } from "./support.js";

const schema = v.object({ country: v.string(), city: v.optional(v.string()), size: v.optional(v.number()) });
const options = { defaultValues: { country: "de", city: "Bonn" } };
const fields = inputs("country", "city", "size");

function listenTo(path: string, more: object = {}) {
  const heard: unknown[][] = [];
  function useListener(form: any) {
    useFieldChange<any, string>(form, path, (value, { previous, source }) => heard.push([previous, value, source]));
    return useUndo(form);
  }
  return { heard, ...mountWith(useListener, schema, { ...options, ...more }, fields) };
}

test("a listener hears each change with what was there before and who made it", () => {
  const { form, heard, hook, update } = listenTo("country");
  type("country", "fr");
  const draft = form.getDraft();
  act(() => void form.setValue("country", "it"));
  act(hook().undo);
  act(() => void form.reset());
  update({ options: { defaultValues: { country: "at" } } });
  act(() => void form.restoreDraft(draft));
  expect(heard).toEqual([
    ["de", "fr", "user"],
    ["fr", "it", "code"],
    ["it", "fr", "undo"],
    ["fr", "de", "reset"],
    ["de", "at", "reset"],
    ["at", "fr", "draft"],
  ]);
});

test("it hears nothing of a mount, another field, another spelling, or after unmount", () => {
  const { form, heard, unmount } = listenTo("size", { defaultValues: { size: 1 } });
  type("city", "Ulm");
  type("size", "1.0");
  unmount();
  form.setValue("size", 2);
  expect(heard).toEqual([]);
});

test("it clears the city in the same render, and does not render its own component", () => {
  function useClearCity(form: any) {
    useFieldChange<any, string>(form, "country", (_, { source }) => source === "user" && form.setValue("city", null));
  }
  const { form, results } = mountWith(useClearCity, schema, options, fields);
  const renders = results.length;
  type("country", "fr");
  expect(input("city").value).toBe("");
  act(() => void form.reset());
  expect([input("city").value, results.length]).toEqual(["Bonn", renders]);
});

test("a listener on a list hears of cells and of rows; one on a row's cell follows the row", () => {
  const [ofList, ofCell] = [vi.fn(), vi.fn()];
  function useListeners(form: any) {
    const { rows } = useFieldArray<any, string>(form, "lines");
    useFieldChange<any, string>(form, "lines", (lines: any, { source }) => ofList(lines.length, source));
    useFieldChange<any, string>(
      rows.find(({ key }) => key === rows.map((row) => row.key).sort()[0])!,
      "sku",
      ofCell,
    );
  }
  const order = v.object({ lines: v.array(v.object({ sku: v.string() })) });
  const defaultValues = { lines: [{ sku: "a" }, { sku: "b" }] };
  mountWith(useListeners, order, { defaultValues }, (form) => <Lines form={form} />);
  press("Raise 1");
  type("lines[1].sku", "A");
  press("Remove 1");
  expect(ofList.mock.calls.join(" ")).toBe("2,user 2,user 1,user");
  expect(ofCell.mock.calls).toEqual([["A", { previous: "a", source: "user" }]]);
});

test("the latest listener is the one called, and what it throws goes to onError", () => {
  const onError = vi.fn();
  function Listener({ form, text }: { form: any; text: string }) {
    useFieldChange<any, string>(form, "country", () => expect.unreachable(text));
    return null;
  }
  const content = (text: string) => (form: unknown) => [fields(form), <Listener key="l" form={form} text={text} />];
  const { form, update } = mountForm(schema, { ...options, onError }, content("first"));
  update({ content: content("second") });
  type("country", "fr");
  expect(onError.mock.calls.join()).toMatch(/second/);
  expect(form.getValue("country")).toBe("fr");
});

test("listeners that write to each other without end are stopped and reported", () => {
  const onError = vi.fn();
  function useLoop(form: any) {
    useFieldChange<any, string>(form, "country", (value) => form.setValue("city", `${String(value)}.`));
    useFieldChange<any, string>(form, "city", (value) => form.setValue("country", `${String(value)}.`));
  }
  mountWith(useLoop, schema, { ...options, onError }, fields);
  type("country", "fr");
  expect(onError.mock.calls.join()).toMatch(/without end/);
});

test("a computed field's change has the source of the edit that caused it", () => {
  const heard: unknown[] = [];
  const doubled = v.object({
    size: v.number(),
    twice: v.computed(v.number(), (own: { size: number }) => own.size * 2),
  });
  function useListener(form: any) {
    useFieldChange<any, string>(form, "twice", (value, { source }) => heard.push(value, source));
    return useUndo(form);
  }
  const { hook } = mountWith(useListener, doubled, { defaultValues: { size: 1 } }, inputs("size"));
  type("size", "2");
  act(hook().undo);
  expect(heard).toEqual([4, "user", 2, "undo"]);
});
