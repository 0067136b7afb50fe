import { act, renderHook } from "@testing-library/react";
import * as v from "fieldproof";
import { useErrorSummary, useFieldArray, useFieldValue, useUndo, useValidatedForm } from "fieldproof/react";
import { expect, test } from "vitest";

const order = v.object({ lines: v.array(v.object({ id: v.string(), sku: v.string() })), note: v.optional(v.string()) });

function renderOrder(ids: string[]) {
  const defaultValues = { lines: ids.map((id) => ({ id })) };
  return renderHook(() => {
    const form = useValidatedForm(order, { defaultValues, onSubmit() {} });
    const lines = useFieldValue(form, "lines");
    return { form, lines, list: useFieldArray(form, "lines"), summary: useErrorSummary(form), ...useUndo(form) };
  }).result;
}

test("hooks on a whole list show the last of a long run of writes", async () => {
  const ids = Array.from({ length: 200 }, (_, index) => `id${index}`);
  const hooks = renderOrder(ids);
  const { form } = hooks.current;
  await act(() => form.submit());
  expect(hooks.current.summary.items).toHaveLength(200);
  await act(async () => {
    // None of these changes anything that the summary or the list's value shows.
    for (const id of ids) form.setText("note", id);
    form.setText("lines[199].sku", "last");
  });
  expect(hooks.current.lines?.[199]).toEqual({ id: "id199", sku: "last" });
  expect(hooks.current.summary.items).toHaveLength(199);
});

test("a summary lists errors in the schema's order, whenever they arose", async () => {
  const hooks = renderOrder(["a", "b"]);
  const { form, list } = hooks.current;
  await act(() => form.submit());
  act(() => {
    list.swap(0, 1);
    form.addViolations(["note", "lines[1].id", "lines[1]", "lines"].map((path) => ({ path, id: "Refused" })));
  });
  const paths = hooks.current.summary.items.map(({ path }) => path);
  expect(paths).toEqual(["lines", "lines[0].sku", "lines[1]", "lines[1].id", "lines[1].sku", "note"]);
});

test("[where id] finds the first row that has the id now", () => {
  const { form, list } = renderOrder(["a", "b", "c"]).current;
  const skuOf = (id: string): unknown => form.getValue(`lines[where id=${id}].sku` as never);
  act(() => ["A", "B", "C"].forEach((sku, index) => form.setText(`lines[${index}].sku`, sku)));
  expect(skuOf("c")).toBe("C");
  act(() => form.setText("lines[0].id", "c"));
  expect(skuOf("c")).toBe("A");
  expect(() => skuOf("a")).toThrow();
  act(() => list.swap(0, 2));
  expect(skuOf("c")).toBe("C");
  act(() => list.append({ id: "a", sku: "new" }));
  expect(skuOf("a")).toBe("new");
  act(() => list.remove(0));
  expect(skuOf("c")).toBe("A");
});

test("several rows are removed at once, and come back in one step", () => {
  const hooks = renderOrder(["a", "b", "c", "d", "e"]);
  const { list } = hooks.current;
  const ids = () => hooks.current.lines?.map((line) => line?.id).join("");
  expect(() => list.remove([0, 5])).toThrow(RangeError);
  act(() => list.remove([]));
  act(() => list.remove([3, list.rows[1]!, 3]));
  expect(ids()).toBe("ace");
  expect(hooks.current.list.rows).toEqual([list.rows[0], list.rows[2], list.rows[4]]);
  act(() => hooks.current.undo());
  expect(ids()).toBe("abcde");
});
