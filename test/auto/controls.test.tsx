import { act, cleanup, fireEvent, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as v from "fieldproof";
import { fromJsonSchema, fromStandardSchema } from "fieldproof/interop";
import de from "fieldproof/locales/de";
import { ValidationProvider } from "fieldproof/react";
import { expect, test } from "vitest";
import * as z from "zod";
import { button, choose, control, has, optionsOf, press, show, type } from "./support.js";

test("each kind gets its control, and sends its value", async () => {
  const { submit } = show(
    v.object({
      name: v.string(),
      age: v.integer(),
      born: v.plainDate(),
      wakes: v.plainTime(),
      agrees: v.boolean(),
      size: v.oneOf(["s", "m"]),
      day: v.oneOf(["mo", "tu", "we", "th", "fr"]),
      extras: v.array(v.oneOf(["milk", "sugar"])),
      story: v.string(v.size({ max: 5000 })),
      photo: v.file(),
    }),
  );
  await type("Name", "Ada");
  await type("Age", "36");
  expect([control("Born").type, control("Wakes").type]).toEqual(["date", "time"]);
  fireEvent.change(control("Born"), { target: { value: "1990-12-10" } });
  fireEvent.change(control("Wakes"), { target: { value: "07:30" } });
  await userEvent.click(screen.getByRole("checkbox", { name: "Agrees" }));
  await userEvent.click(screen.getByRole("radio", { name: "m" }));
  await choose("Day", "we");
  await userEvent.click(screen.getByRole("checkbox", { name: "sugar" }));
  await type("Story", "one{Enter}two");
  const photo = new File(["x"], "ada.png");
  await userEvent.upload(control("Photo"), photo);
  expect(await submit()).toEqual({
    name: "Ada",
    age: 36,
    born: "1990-12-10",
    wakes: "07:30",
    agrees: true,
    size: "m",
    day: "we",
    extras: ["sugar"],
    story: "one\ntwo",
    photo,
  });
  expect(screen.getByRole("status")).toHaveTextContent("The form was sent.");
});

const allOptional = v.object({
  note: v.optional(v.string()),
  isPublic: v.optional(v.boolean()),
  size: v.optional(v.oneOf(["s", "m"])),
  tags: v.optional(v.array(v.string())),
  extras: v.optional(v.array(v.oneOf(["milk", "sugar"]))),
  address: v.optional(v.object({ city: v.string() })),
});

test("what is optional and left alone is not sent, so that a PATCH changes nothing unasked", async () => {
  const { submit, form } = show(allOptional);
  expect(await submit()).toEqual({});
  expect(form.getState().isDirty).toBe(false);
});

test("an optional list that is emptied again is not sent, unless it had saved items", async () => {
  const { submit } = show(allOptional);
  await press("Add: Tags");
  await press("Remove: Tags, row 1");
  expect(button("Add: Tags")).toHaveFocus();
  await userEvent.click(control("milk"));
  await userEvent.click(control("milk"));
  expect(await submit()).toEqual({});
  cleanup();
  const saved = show(allOptional, { defaultValues: { tags: ["a"], extras: ["milk"] } });
  await press("Remove: Tags, row 1");
  await userEvent.click(control("milk"));
  expect(await saved.submit()).toEqual({ tags: [], extras: [] });
});

test("an optional boolean can be yes, no, or unanswered again", async () => {
  const { submit, form } = show(allOptional);
  expect(optionsOf("Is public")).toEqual(["Not set", "Yes", "No"]);
  await choose("Is public", "No");
  expect(form.getState().isDirty).toBe(true);
  expect(form.getChanges()).toEqual({ isPublic: false });
  expect(await submit()).toEqual({ isPublic: false });
  await choose("Is public", "Not set");
  expect(await submit()).toEqual({});
});

test("a failed submit lists the errors by their labels, and ties each to its control", async () => {
  const { submit } = show(
    v.object({ mail: v.string(v.email(), v.meta({ title: "Work address", description: "Not shared." })) }),
  );
  await type("Work address", "ada");
  expect(await submit()).toBeUndefined();
  const link = screen.getByRole("link", { name: /^Work address: / });
  expect(control("Work address")).toBeInvalid();
  expect(control("Work address")).toHaveAccessibleDescription(/^Not shared\. .+/);
  await userEvent.click(link);
  expect(control("Work address")).toHaveFocus();
});

test("titles, descriptions and options from a document stay text", () => {
  const markup = "<img src=x> {label} **bold**";
  const properties = { a: { type: "string", title: markup, description: markup }, b: { enum: [markup, "c"] } };
  const { container } = show(fromJsonSchema({ type: "object", title: markup, properties }));
  expect(container.querySelector("img")).toBeNull();
  expect(control(markup)).toHaveAccessibleDescription(markup);
  expect(optionsOf("B")).toContain(markup);
});

test("its own words, labels and numbers are in the user's language", async () => {
  const catalogs = [{ ...de, labels: { prices: "Preise" } }];
  const { submit } = show(v.object({ prices: v.array(v.number()) }), {}, ({ children }) => (
    <ValidationProvider locale="de" catalogs={catalogs}>
      {children}
    </ValidationProvider>
  ));
  await press("Hinzufügen: Preise");
  await userEvent.keyboard("1,5");
  expect(await submit()).toEqual({ prices: [1.5] });
});

test("options have the labels of the schema or the catalog, and a computed field follows and takes no edit", async () => {
  const schema = v.object({
    size: v.oneOf(["s", "m"], v.meta({ optionLabels: { s: "Small" } })),
    cups: v.integer(),
    total: v.computed(v.integer(), ({ cups }: { cups: number }) => cups * 3),
  });
  const { submit } = show(schema, {}, ({ children }) => (
    <ValidationProvider locale="en" catalogs={[{ locale: "en", labels: { "size.m": "Medium" } }]}>
      {children}
    </ValidationProvider>
  ));
  expect(has("Small")).toBe(true);
  await userEvent.click(control("Medium"));
  await type("Cups", "2");
  await type("Total", "0");
  expect(control("Total")).toHaveValue("6");
  expect(await submit()).toEqual({ size: "m", cups: 2, total: 6 });
});

test("a default is shown before it is sent", async () => {
  const properties = { copies: { type: "integer", default: 2 }, sides: { enum: ["one", "two"], default: "two" } };
  const { submit } = show(fromJsonSchema({ type: "object", properties, required: ["sides"] }));
  expect(control("Copies")).toHaveValue("2");
  expect(screen.getByRole("radio", { name: "two" })).toBeChecked();
  expect(await submit()).toEqual({ copies: 2, sides: "two" });
});

test("a saved text keeps its line breaks, and a saved value that is no option any more is shown and refused", async () => {
  const schema = v.object({ note: v.string(), day: v.oneOf(["mo", "tu", "we", "th", "fr"]) });
  const { submit } = show(schema, { defaultValues: { note: "a\nb", day: "sa" } });
  expect(control("Day")).toHaveValue("sa");
  expect(await submit()).toBeUndefined();
  await choose("Day", "mo");
  await type("Note", "c");
  expect(await submit()).toEqual({ note: "a\nbc", day: "mo" });
});

test("a value of any type is text, unless the user says that it is JSON", async () => {
  const { submit } = show(fromJsonSchema({ type: "object", properties: { extra: {} } }));
  await type("Extra", "12");
  expect(await submit()).toEqual({ extra: "12" });
  await choose("Type: Extra", "JSON");
  await userEvent.clear(control("Extra"));
  await type("Extra", '{{"a": 1');
  expect(await submit()).toBeUndefined();
  await type("Extra", "}");
  expect(await submit()).toEqual({ extra: { a: 1 } });
});

test("a saved value of the wrong shape is shown, and can be removed", async () => {
  const { submit } = show(v.object({ tags: v.array(v.string()) }), { defaultValues: { tags: "a,b" } });
  expect(control("Tags")).toHaveValue('"a,b"');
  expect(await submit()).toBeUndefined();
  await press("Remove: Tags");
  expect(await submit()).toEqual({ tags: [] });
});

test("a read-only field takes no edit, and a read-only form offers none", async () => {
  const schema = v.object({ id: v.string(v.meta({ readOnly: true })), tags: v.array(v.string()) });
  const { submit, update } = show(schema, { defaultValues: { id: "7", tags: ["a"] } });
  await type("Id", "8");
  expect(await submit()).toEqual({ id: "7", tags: ["a"] });
  update({ readOnly: true });
  expect(screen.getAllByRole("button").map((own) => own.textContent)).toEqual(["Submit"]);
});

test("a double click sends once, and the button keeps focus meanwhile", async () => {
  let calls = 0;
  let finish!: () => void;
  show(allOptional, { onSubmit: () => (calls++, new Promise<void>((resolve) => (finish = resolve))) });
  await userEvent.dblClick(button("Submit"));
  expect(button("Sending…")).toHaveFocus();
  await act(async () => finish());
  expect(calls).toBe(1);
});

test("another library's schema and a lone value make forms too", async () => {
  const zod = show(fromStandardSchema(z.object({ age: z.number().min(18).describe("In years") })));
  await type("Age", "20");
  expect(control("Age")).toHaveAccessibleDescription("In years");
  expect(await zod.submit()).toEqual({ age: 20 });
  const lone = show(v.integer());
  expect(has("Value")).toBe(true);
  await type("Value", "3");
  expect(await lone.submit()).toBe(3);
});
