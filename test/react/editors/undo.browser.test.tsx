import { screen } from "@testing-library/react";
import * as v from "fieldproof";
import { useUndo, useValidatedField } from "fieldproof/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { input, inputs, mountForm } from "../../support/forms.js";
import { Lines } from "./support.js";

const schema = v.object({
  name: v.string(),
  count: v.optional(v.number()),
  scan: v.optional(v.file()),
  lines: v.array(v.object({ sku: v.string() })),
});

function Editor({ form }: { form: any }) {
  const { undo, redo } = useUndo(form);
  const count = useValidatedField<any, string>(form, "count");
  function fill() {
    form.setValue("name", "Grace");
    form.setValue("count", 7);
  }
  return (
    <>
      {inputs("name", "scan")(form)}
      <input aria-label="count" {...(count.inputProps as object)} type="number" />
      <Lines form={form} />
      {Object.entries({ undo, redo, fill }).map(([name, onClick]) => (
        <button key={name} type="button" onClick={onClick}>
          {name}
        </button>
      ))}
    </>
  );
}

const defaultValues = { name: "Ada", count: 1, lines: [{ sku: "a" }, { sku: "b" }] };
const mountEditor = () => mountForm(schema, { defaultValues }, (form) => <Editor form={form} />);
const click = (name: string) => userEvent.click(screen.getByText(name));

test("all that one click writes is one step, and two clicks are two", async () => {
  const { form } = mountEditor();
  await click("Add");
  await click("fill");
  await click("undo");
  expect(form.getValue()).toEqual({ ...defaultValues, lines: [...defaultValues.lines, {}] });
  await expect.element(input("name")).toHaveFocus();
});

test("a removed row comes back with the focus, and redo leaves that with its neighbour", async () => {
  mountEditor();
  await click("Remove 0");
  await click("undo");
  await expect.element(input("lines[0].sku")).toHaveFocus();
  expect(input("lines[0].sku").value).toBe("a");
  await click("redo");
  await expect.element(input("lines[0].sku")).toHaveFocus();
  expect(input("lines[0].sku").value).toBe("b");
});

test("native controls show what undo and redo put back", async () => {
  const { form } = mountEditor();
  await userEvent.upload(input("scan"), new File(["x"], "scan.txt"));
  await userEvent.type(input("count"), "{End}e");
  const shown = () => [input("count").value, input("count").validity.badInput, input("scan").files!.length];
  await click("undo");
  await expect.poll(shown).toEqual(["1", false, 1]);
  await click("undo");
  await expect.poll(shown).toEqual(["1", false, 0]);
  await click("redo");
  await expect.poll(shown).toEqual(["1", false, 1]);
  expect(form.getValue("scan").name).toBe("scan.txt");
});

test("redo never leaves an input that shows a number while the form holds none", async () => {
  const { form } = mountEditor();
  await userEvent.type(input("count"), "{End}e");
  await click("undo");
  await click("redo");
  await expect.poll(() => [input("count").value, form.getValue("count")]).toEqual(["", undefined]);
});
