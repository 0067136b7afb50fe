import { createLocalizer } from "fieldproof";
import en from "fieldproof/locales/en";
import enLabelled from "fieldproof/locales/en-labelled";
import { expect, test } from "vitest";
import { causeSamples, samples } from "../../stories/message-samples.js";

const { message } = createLocalizer({ catalogs: [enLabelled] });

test("every message about a field names it, and none says valid, required or please", () => {
  const aboutForm = ["Limit", "SubmitFailed", "ErrorSummary"];
  for (const { id, details, items, kind } of [...samples, ...causeSamples]) {
    if (aboutForm.includes(id)) continue;
    const text = message({ path: "nextOfKin", id, details }, { items, kind });
    expect(text, id).toMatch(/next of kin/i);
    expect(text, id).not.toMatch(/valid|required|please|[{}]/i);
  }
});

test("it has no case that English lacks", () => {
  expect(Object.keys(en.messages!)).toEqual(expect.arrayContaining(Object.keys(enLabelled.messages!)));
});

test.each([
  ["Your email address", "Enter your email address"],
  ["A reason", "Enter a reason"],
  ["E-mail", "Enter e-mail"],
  ["VAT number", "Enter VAT number"],
  ["PayPal account", "Enter PayPal account"],
  ["{row}", "Enter {row}"],
])("the label %j gives %j", (label, expected) => {
  expect(message({ path: "a", id: "NotNull" }, { label })).toBe(expected);
});

test("a label comes from a catalog too, and a violation with none gets plain English", () => {
  const labels = { "lines[].qty": "Quantity in row {row}" };
  const localizer = createLocalizer({ locale: "en-GB", catalogs: [enLabelled, { locale: "en", labels }] });
  const tooFew = { id: "Min", details: { value: 2 } };
  expect(localizer.message({ path: "lines[0].qty", ...tooFew })).toBe("Quantity in row 1 must be 2 or more");
  expect(localizer.message({ path: "", ...tooFew })).toBe("Enter 2 or more.");
});
