import { act } from "@testing-library/react";
import user from "@testing-library/user-event";
import * as v from "fieldproof";
import { expect, test } from "vitest";
import { control, Input, isFlagged, renderForm } from "../react/inputs.js";
import { enter, errorOf, input, inputs, mountForm } from "../support/forms.js";

const schema = v.object({ name: v.string(v.size({ min: 3 })), home: v.object({ city: v.string(), zip: v.integer() }) });
const defaultValues = { name: "Ada", home: { city: "Bonn", zip: 53111 } };
const paths = ["name", "home.city", "home.zip"];
const mount = () => mountForm(schema, { defaultValues }, inputs(...paths)).form;

test("resetField puts back the default of a field and all below it, and leaves the others", () => {
  const form = mount();
  enter("name", "A");
  enter("home.zip", "none");
  act(() => void form.addViolations([{ path: "home.city", message: "Too far." }]));
  act(() => void form.resetField("home"));
  expect(paths.map((path) => input(path).value)).toEqual(["A", "Bonn", "53111"]);
  expect(paths.map(errorOf)).toEqual(["Enter at least 3 characters.", "", ""]);
  expect(form.getChanges()).toEqual({ name: "A" });
});

test("addViolations keeps the earlier ones, and clearViolations drops those at and below a path", () => {
  const form = mount();
  for (const path of paths) act(() => void form.addViolations([{ path, message: "{No}." }]));
  expect(paths.map(errorOf)).toEqual(["{No}.", "{No}.", "{No}."]);
  act(() => void form.clearViolations("home"));
  expect(paths.map(errorOf)).toEqual(["{No}.", "", ""]);
  act(() => void form.clearViolations());
  expect(form.getViolations()).toEqual([]);
});

test("clearViolations leaves what the schema finds", () => {
  const form = mount();
  enter("name", "A");
  act(() => void form.clearViolations("name"));
  expect(errorOf("name")).toBe("Enter at least 3 characters.");
});

test("a field's own showErrors goes before the form's", async () => {
  const body = (form: any) => [
    <Input key={0} at={form.field("name")} options={{ showErrors: "change" }} />,
    <Input key={1} at={form.field("home.zip")} />,
  ];
  renderForm(schema, body, { showErrors: "submit" });
  await user.type(control("home.zip"), "x");
  await user.type(control("name"), "A");
  expect([isFlagged("name"), isFlagged("home.zip")]).toEqual([true, false]);
});
