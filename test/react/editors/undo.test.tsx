import { act, screen } from "@testing-library/react";
import user from "@testing-library/user-event";
import * as v from "fieldproof";
import { useFieldChange, useUndo, type UndoOptions } from "fieldproof/react";
import { describe, expect, test } from "vitest";
import { enter, errorOf, input, inputs, run, type } from "../../support/forms.js";
import { mode } from "../../support/mode.js";
import { Lines, mountWith, press } from "./support.js";

const schema = v.object({
  name: v.string(),
  city: v.optional(v.string()),
  price: v.optional(v.number(v.min(1))),
  isPaid: v.boolean(),
  lines: v.array(v.object({ sku: v.string(v.size({ max: 3 })) })),
});
const defaultValues = { name: "Ada", city: "Bonn", lines: [{ sku: "a" }, { sku: "b" }, { sku: "c" }] };

function mountEditor(options: object = {}, useMore?: (form: any) => void, undoOptions?: UndoOptions) {
  function useEditor(form: any) {
    "use no memo";
    useMore?.(form);
    return useUndo(form, undoOptions);
  }
  const page = mountWith(useEditor, schema, { defaultValues, ...options }, (form) => [
    inputs("name", "city", "price", "isPaid")(form),
    <Lines key="lines" form={form} />,
    <button key="both" type="button" onClick={() => ["name", "city"].forEach((path) => form.setValue(path, "X"))}>
      Both
    </button>,
  ]);
  return {
    ...page,
    undo: () => act(page.hook().undo),
    redo: () => act(page.hook().redo),
    can: () => [page.hook().canUndo, page.hook().canRedo],
  };
}

const rowKeys = () => screen.queryAllByTestId("row").map(({ dataset }) => dataset["key"]);

describe("one step is", () => {
  test("a run of typing in one field, until it is left", async () => {
    const { undo, redo, can } = mountEditor();
    expect(can()).toEqual([false, false]);
    await user.type(input("name"), " King");
    await user.type(input("price"), "1.50");
    await user.type(input("name"), "!!");
    const seen = [undo, undo, undo, undo, redo, redo].map((go) => (go(), input("name").value + input("price").value));
    expect(seen).toEqual(["Ada King1.50", "Ada King", "Ada", "Ada", "Ada King", "Ada King1.50"]);
    expect(can()).toEqual([true, true]);
  });

  test("each tick of a box", async () => {
    const { undo } = mountEditor();
    await user.tripleClick(input("isPaid"));
    undo();
    expect(input("isPaid")).not.toBeChecked();
    undo();
    expect(input("isPaid")).toBeChecked();
  });

  test("a change with what its listeners did", () => {
    const { form, undo, redo, can } = mountEditor({}, function useClearCity(form) {
      useFieldChange<any, string>(form, "name", (_, { source }) => source === "user" && form.setValue("city", null));
    });
    type("name", "G");
    type("name", "Grace");
    undo();
    expect([form.getValue("name"), form.getValue("city"), ...can()]).toEqual(["Ada", "Bonn", false, true]);
    redo();
    expect([form.getValue("name"), form.getValue("city")]).toEqual(["Grace", undefined]);
    expect(input("name")).toHaveFocus();
  });

  // There, React 18 keeps the simulated window from telling which event is under way.
  test.skipIf(mode === "react18")("all that one click writes", () => {
    const { form, undo, can } = mountEditor();
    press("Both");
    undo();
    expect([form.getValue("name"), form.getValue("city"), ...can()]).toEqual(["Ada", "Bonn", false, true]);
  });
});

test("typing after an undo is a new step, and ends redo", async () => {
  const { undo, can } = mountEditor();
  await user.type(input("name"), " King");
  undo();
  await user.keyboard("m");
  expect(can()).toEqual([true, false]);
  undo();
  expect(input("name").value).toBe("Ada");
});

test("what a listener writes in answer to an undo does not end redo", () => {
  const { form, undo, redo } = mountEditor({}, function useCopy(form) {
    useFieldChange<any, string>(form, "name", (name) => form.setValue("city", name));
  });
  enter("name", "Grace");
  undo();
  expect(form.getValue("city")).toBe("Ada");
  redo();
  expect([form.getValue("name"), form.getValue("city")]).toEqual(["Grace", "Grace"]);
});

test("rows come back with their keys, text and errors, and take focus", () => {
  const { form, undo, redo } = mountEditor();
  const keys = rowKeys();
  enter("lines[1].sku", "long");
  press("Remove 1");
  press("Raise 1");
  press("Add");
  const lastKeys = rowKeys();
  undo();
  undo();
  undo();
  expect(rowKeys()).toEqual(keys);
  expect([input("lines[1].sku").value, errorOf("lines[1].sku")]).toEqual(["long", expect.stringContaining("3")]);
  expect(input("lines[1].sku")).toHaveFocus();
  undo();
  expect([errorOf("lines[1].sku"), form.getState().isDirty]).toEqual(["", false]);
  for (let count = 4; count--;) redo();
  expect(rowKeys()).toEqual(lastKeys);
  expect(input("lines[2].sku")).toHaveFocus();
});

test("undoing the only row's arrival leaves focus on the list", () => {
  const { undo } = mountEditor({ defaultValues: {} });
  press("Add");
  undo();
  expect(screen.getByText("Add")).toHaveFocus();
});

test("errors follow the value, and focus goes to it", () => {
  const { undo, redo } = mountEditor();
  enter("price", "1x");
  enter("price", "2");
  input("name").focus();
  undo();
  expect([input("price").value, errorOf("price")]).toEqual(["1x", expect.stringContaining("number")]);
  expect(input("price")).toHaveFocus();
  redo();
  expect(errorOf("price")).toBe("");
});

test("filling an optional object that no field displays is a step", () => {
  const node = v.object({ name: v.string() });
  const { form, hook } = mountWith(useUndo, v.object({ outer: v.optional(v.object({ inner: v.optional(node) })) }));
  act(() => void form.setValue("outer.inner", { name: "Ada" }));
  act(hook().undo);
  expect(form.getValue()).toEqual({});
});

test("only the last steps are kept", () => {
  const { undo, can } = mountEditor({}, undefined, { limit: 2 });
  for (const price of ["1", "2", "3", "4"]) enter("price", price);
  for (let count = 4; count--;) undo();
  expect([input("price").value, ...can()]).toEqual(["2", false, true]);
});

test("typing renders the hook's component once", () => {
  const { results } = mountEditor();
  type("name", "A");
  const renders = results.length;
  for (const text of ["Ab", "Abc"]) type("name", text);
  expect(results).toHaveLength(renders);
});

test("defaults that load are no step, a save keeps the steps, and a reset ends them", async () => {
  const { form, update, undo, can } = mountEditor();
  update({ options: { defaultValues: { ...defaultValues, city: "Ulm" } } });
  expect(can()).toEqual([false, false]);
  enter("name", "Grace");
  await run(() => form.submit());
  act(() => void form.reset(form.getValue(), { keepEdits: true }));
  undo();
  expect([form.getChanges(), form.getValue("city")]).toEqual([{ name: "Ada" }, "Ulm"]);
  act(() => void form.reset());
  expect(can()).toEqual([false, false]);
});

test.each([{ readOnly: true }, { disabled: true }])("a form with %o is not edited by undo or redo", (lock) => {
  const { update, undo, redo, can } = mountEditor();
  enter("name", "Grace");
  enter("name", "Joan");
  undo();
  update({ options: lock });
  expect(can()).toEqual([false, false]);
  expect([undo, redo, redo].map((go) => (go(), input("name").value))).toEqual(["Grace", "Grace", "Grace"]);
  update({ options: { readOnly: false, disabled: false } });
  expect(can()).toEqual([true, true]);
});
