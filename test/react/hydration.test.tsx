import user from "@testing-library/user-event";
import { expect, test } from "vitest";
import { button, control } from "./inputs.js";
import { defaults, serveProfile } from "./served-page.js";

test("what is entered before hydration survives it and is sent", async () => {
  const { hydrate, sent } = serveProfile();
  await user.type(control("name"), "da");
  await user.type(control("bio"), "!");
  for (const label of ["stay", "plan=pro", "days=mo", "days=tu"]) await user.click(control(label));
  await user.selectOptions(control("land"), "ch");
  await user.selectOptions(control("late"), "y");
  expect(hydrate()).toEqual([]);
  expect(control("bio")).toHaveValue("Hello!");
  await user.click(button("Send"));
  expect(sent).toEqual([
    { name: "Ada", bio: "Hello!", stay: true, plan: "pro", days: ["tu"], land: "ch", late: "y", rate: 1.5 },
  ]);
});

test.each(["en", "de"])("in %s, what a browser displays by itself is not taken for an edit", async (locale) => {
  const { hydrate, form, sent } = serveProfile({ locale });
  expect(hydrate()).toEqual([]);
  expect(form().getState().isDirty).toBe(false);
  expect(control("rate")).toHaveValue(1.5);
  await user.click(button("Send"));
  expect(sent).toEqual([{ ...defaults, late: "x", land: "at" }]);
});

test("before hydration a form posts and its hints are read out; afterwards no id dangles", () => {
  const { hydrate } = serveProfile();
  expect(document.forms[0]!.method).toBe("post");
  expect(control("name")).toHaveAccessibleDescription("A hint.");
  hydrate();
  expect(control("name")).toHaveAccessibleDescription("A hint.");
  expect(control("bio")).not.toHaveAttribute("aria-describedby");
});
