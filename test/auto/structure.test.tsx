import { act, cleanup, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as v from "fieldproof";
import { fromJsonSchema } from "fieldproof/interop";
import { describe, expect, test } from "vitest";
import { button, choose, control, group, has, optionsOf, press, show, type } from "./support.js";

const objectOf = (properties: object, required?: string[]) =>
  fromJsonSchema({ type: "object", properties, ...(required && { required }) });

test("rows are added, moved and removed, with focus and an announcement", async () => {
  const { submit } = show(v.object({ guests: v.array(v.object({ name: v.string() })) }));
  for (const name of ["Ada", "Bo", "Cy"]) {
    await press("Add: Guests");
    await userEvent.keyboard(name);
  }
  await press("Move up: Guests, row 3");
  expect(button("Move up: Guests, row 2")).toHaveFocus();
  expect(screen.getByText("Moved to row 2")).toBeInTheDocument();
  await press("Remove: Guests, row 1");
  expect(screen.getByText("Removed: Guests, row 1")).toBeInTheDocument();
  expect(await submit()).toEqual({ guests: [{ name: "Cy" }, { name: "Bo" }] });
});

test("the summary tells fields of one name apart by their groups", async () => {
  const person = v.object({ name: v.string() });
  const schema = v.object({ name: v.string(), host: person, guests: v.array(person), tags: v.array(v.string()) });
  const { submit } = show(schema, { defaultValues: { guests: [{}], tags: [""] } });
  await submit();
  const labels = screen.getAllByRole("link").map(({ textContent }) => textContent.split(":")[0]);
  expect(labels).toEqual(["Name", "Host › Name", "Guests, row 1 › Name", "Tags, row 1"]);
});

test("a list's own error is shown with it", async () => {
  const { submit } = show(v.object({ tags: v.array(v.string(), v.size({ min: 1, message: "Add a tag." })) }));
  await submit();
  expect(group("Tags")).toHaveAccessibleDescription("Add a tag.");
});

test("a record's entries have a key and a value, and one key is not sent twice", async () => {
  const { submit } = show(objectOf({ stock: { type: "object", additionalProperties: { type: "integer" } } }));
  for (const count of ["1", "2"]) {
    await press("Add: Stock");
    await userEvent.keyboard(`pears{Tab}${count}`);
  }
  expect(await submit()).toBeUndefined();
  await type("Key", "!", group("Stock, row 2"));
  expect(await submit()).toEqual({ stock: { pears: 1, "pears!": 2 } });
});

test("an optional object is there from when it is added until it is removed", async () => {
  const { submit } = show(v.object({ address: v.optional(v.object({ city: v.string() })) }));
  expect(has("City")).toBe(false);
  await press("Add: Address");
  expect(control("City")).toHaveFocus();
  expect(await submit()).toBeUndefined();
  await type("City", "Oslo");
  expect(await submit()).toEqual({ address: { city: "Oslo" } });
  await press("Remove: Address");
  expect(button("Add: Address")).toHaveFocus();
  expect(await submit()).toEqual({});
});

test("an added object that is left empty is sent empty, and counts as a change", async () => {
  const { submit, form } = show(v.object({ cache: v.optional(v.object({ ttl: v.optional(v.integer()) })) }));
  await userEvent.dblClick(button("Add: Cache"));
  expect(form.getChanges()).toEqual({ cache: {} });
  expect(await submit()).toEqual({ cache: {} });
});

test("an object that code fills opens, stays while it is emptied, and closes on reset", async () => {
  const { form } = show(v.object({ address: v.optional(v.object({ city: v.string() })) }));
  act(() => form.setValue("address.city" as never, "Oslo" as never));
  await userEvent.clear(control("City"));
  expect(control("City")).toHaveFocus();
  act(() => form.reset());
  expect(has("City")).toBe(false);
  expect(form.getState().isDirty).toBe(false);
});

test("a schema that recurs is rendered as deep as it is asked for", async () => {
  const properties = { name: { type: "string" }, boss: { $ref: "#" }, staff: { type: "array", items: { $ref: "#" } } };
  const { submit } = show(fromJsonSchema({ type: "object", properties }));
  expect(screen.getAllByRole("textbox")).toHaveLength(1);
  await press("Add: Boss");
  await userEvent.keyboard("Ada");
  expect(screen.getAllByRole("textbox")).toHaveLength(2);
  expect(await submit()).toEqual({ boss: { name: "Ada" } });
});

test("a variant shows and sends the fields of its branch alone", async () => {
  const { submit } = show(
    v.variant("by", { card: v.object({ number: v.string() }), bank: v.object({ iban: v.string() }) }),
  );
  await userEvent.click(control("card"));
  await type("Number", "4242");
  await userEvent.click(control("bank"));
  expect(has("Number")).toBe(false);
  await type("Iban", "NO93");
  expect(await submit()).toEqual({ by: "bank", iban: "NO93" });
});

test("a conditional field comes and goes", async () => {
  const { submit } = show(v.object({ isFirm: v.boolean(), vat: v.when("isFirm", true, v.string()) }));
  expect(has("Vat")).toBe(false);
  await userEvent.click(control("Is firm"));
  await type("Vat", "DE1");
  expect(await submit()).toEqual({ isFirm: true, vat: "DE1" });
  await userEvent.click(control("Is firm"));
  expect(await submit()).toEqual({ isFirm: false });
});

test("a tuple has a control for each position", async () => {
  const { submit } = show(
    v.object({ point: v.tuple([v.number(v.meta({ title: "X" })), v.number(v.meta({ title: "Y" }))]) }),
  );
  await type("X", "1");
  await type("Y", "2");
  expect(await submit()).toEqual({ point: [1, 2] });
});

const only = (title: string, key: string) => ({
  title,
  type: "object",
  properties: { [key]: { type: "string" } },
  required: [key],
});

test("of objects with no tag one is shown, and nothing of another is sent", async () => {
  const { submit } = show(objectOf({ to: { oneOf: [only("By mail", "mail"), only("By phone", "phone")] } }, ["to"]));
  expect(optionsOf("Type: To")).toEqual(["By mail", "By phone"]);
  await type("Mail", "a@b.c");
  await choose("Type: To", "By phone");
  expect(has("Mail")).toBe(false);
  await type("Phone", "123");
  expect(await submit()).toEqual({ to: { phone: "123" } });
});

test("a fault in the chosen object is shown at its field", async () => {
  const ids = { properties: { ids: { type: "array", items: { type: "integer", minimum: 1 } } }, required: ["ids"] };
  const { submit } = show(fromJsonSchema({ type: "object", oneOf: [only("By name", "name"), ids] }));
  await choose("Type", "Ids");
  await press("Add: Ids");
  await userEvent.keyboard("x");
  expect(await submit()).toBeUndefined();
  expect(control("Ids, row 1")).toBeInvalid();
  await userEvent.clear(control("Ids, row 1"));
  await userEvent.keyboard("0");
  expect(await submit()).toBeUndefined();
  expect(control("Ids, row 1")).toHaveAccessibleDescription("Enter 1 or more.");
});

test("of two properties that exclude each other, one is offered at a time", async () => {
  const properties = { note: { type: "string" }, id: { type: "integer" }, name: { type: "string" } };
  const { submit } = show(
    fromJsonSchema({ type: "object", properties, oneOf: [{ required: ["id"] }, { required: ["name"] }] }),
  );
  await type("Note", "n");
  await type("Id", "1");
  expect(has("Name")).toBe(false);
  await choose("Type", "Name");
  await type("Name", "Ada");
  expect(await submit()).toEqual({ note: "n", name: "Ada" });
});

test("a list that is one of several kinds offers the items of each", async () => {
  const lists = [{ type: "string" }, only("Part", "text")].map((items) => ({ type: "array", items }));
  const { submit } = show(objectOf({ input: { oneOf: lists } }));
  await press("Add: Input");
  await choose("Type: Input, row 1", "Part");
  await type("Text", "a");
  expect(await submit()).toEqual({ input: [{ text: "a" }] });
});

test("a saved value chooses its option", () => {
  const to = { oneOf: [only("By mail", "mail"), only("By phone", "phone")] };
  show(objectOf({ to }, ["to"]), { defaultValues: { to: { phone: "123" } } });
  expect(control("Type: To")).toHaveDisplayValue("By phone");
  expect(control("Phone")).toHaveValue("123");
});

const one = { type: "string", title: "One" };
const many = { type: "array", title: "Many", items: { type: "string" } };

describe.each([
  [
    "a union",
    v.object({
      input: v.optional(v.union([v.string(v.meta({ title: "One" })), v.array(v.string(), v.meta({ title: "Many" }))])),
    }),
  ],
  ["a JSON Schema", objectOf({ input: { anyOf: [many, one] } })],
])("a field that is text or a list, in %s", (_, schema) => {
  test("can be either", async () => {
    const { submit, form } = show(schema);
    expect(form.getState().isDirty).toBe(false);
    expect(await submit()).toEqual({});
    await type("Input", "a");
    expect(await submit()).toEqual({ input: "a" });
    await choose("Type: Input", "Many");
    await press("Add: Input");
    await userEvent.keyboard("b");
    expect(await submit()).toEqual({ input: ["b"] });
  });

  test.each([
    ["a", "Input", "Many"],
    [["a"], "Input, row 1", "One"],
  ])("follows the saved value %j, and a reset to it", async (input, label, other) => {
    const { submit, form } = show(schema, { defaultValues: { input } });
    expect(control(label)).toHaveValue("a");
    expect(form.getState().isDirty).toBe(false);
    await choose("Type: Input", other);
    expect(form.getState().isDirty).toBe(true);
    act(() => form.reset());
    expect(control(label)).toHaveValue("a");
    expect(await submit()).toEqual({ input });
  });

  test.each([["a"], [["a"]]])("takes %j from code, and from a draft", async (input) => {
    const first = show(schema);
    act(() => first.form.setValue("input" as never, input as never));
    expect(await first.submit()).toEqual({ input });
    const draft = first.form.getDraft();
    cleanup();
    const second = show(schema);
    act(() => void second.form.restoreDraft(draft));
    expect(screen.getByRole("textbox")).toHaveValue("a");
    expect(await second.submit()).toEqual({ input });
  });
});

test("structures with no title are named by what they hold, and a default chooses one", async () => {
  const choice = { anyOf: [{ enum: ["auto", "none"] }, { type: "array" }, only("", "name")], default: { name: "x" } };
  const { submit } = show(objectOf({ choice }));
  expect(optionsOf("Type: Choice")).toEqual(["Value", "Value, Value, …", "Name, …"]);
  expect(control("Name")).toHaveValue("x");
  await choose("Type: Choice", "Value");
  await choose("Choice", "none");
  expect(await submit()).toEqual({ choice: "none" });
});
