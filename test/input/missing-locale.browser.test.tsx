import * as v from "fieldproof";
import { expect, test } from "vitest";
import { userEvent as user } from "vitest/browser";
import { button, control, Input, renderForm } from "../react/inputs.js";

// Chromium lacks all of these, and says so of only some. A browser that has a locale reads the text.
test.each<[string, string, v.Schema, unknown, RegExp]>([
  ["mk", "1,234", v.number(), 1.234, /could mean two things/],
  ["mk", "1.234 €", v.number(v.currency("EUR")), 1234, /could mean two things/],
  ["az", "1.234", v.number(), 1234, /could mean two things/],
  ["uz", "1,234", v.number(), 1.234, /could mean two things/],
  ["ka", "03.04.2031", v.plainDate(), "2031-04-03", /same order as in 2031-03-25/],
  ["ps", "1410/1/5", v.plainDate(), "2031-03-25", /such as 2031-03-25/],
])("in %s, %j is read as on a server, or refused", async (locale, text, x, value, error) => {
  const page = renderForm(v.object({ x }), (form) => <Input at={form.field("x")} />, {}, { locale });
  await user.type(control("x"), text);
  await user.click(button("Send"));
  if (page.sent.length) expect(page.sent).toEqual([{ x: value }]);
  else expect(control("x")).toHaveAccessibleDescription(error);
});
