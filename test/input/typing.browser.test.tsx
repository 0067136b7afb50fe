import { maskitoNumber } from "@maskito/kit";
import { useMaskito } from "@maskito/react";
import * as v from "fieldproof";
import { useValidatedField, type FieldRef } from "fieldproof/react";
import { describe, expect, test, vi } from "vitest";
import { userEvent as user } from "vitest/browser";
import { button, control, Input, renderForm } from "../react/inputs.js";

const dollars = maskitoNumber({ locale: "en-US", prefix: "$", maximumFractionDigits: 2, min: 0 });

/** The manual's recipe. */
function DollarField({ of }: { of: FieldRef<string> }) {
  const field = useValidatedField(of, { label: "x" });
  const maskRef = useMaskito({ options: dollars });
  return (
    <div ref={maskRef}>
      <label {...field.labelProps}>{field.label}</label>
      <input {...field.inputProps} />
      <p {...field.errorProps}>{field.error}</p>
    </div>
  );
}

const price = v.object({ x: v.decimal(v.currency("USD")) });

describe("under Maskito", () => {
  const renderMasked = (defaultValues = {}) =>
    renderForm(price, (form) => <DollarField of={form.field("x")} />, { defaultValues }, { locale: "en-US" });

  test("the value follows the masked text at every key, also in the middle", async () => {
    const page = renderMasked();
    await user.click(control("x"));
    for (const [keys, text, value] of [
      ["1200x", "$1,200", "1200"],
      ["0", "$12,000", "12000"],
      ["{Backspace}{Backspace}", "$120", "120"],
      [".", "$120.", "120"],
      ["567", "$120.56", "120.56"],
      ["{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowLeft}99", "$12,990.56", "12990.56"],
    ] as const) {
      await user.keyboard(keys);
      expect([control("x").value, page.form.getValue("x")]).toEqual([text, value]);
    }
  });

  test("a default is shown, an edit is tidied and sent, and an emptied field is missing", async () => {
    const page = renderMasked({ x: "5" });
    expect(control("x").value).toBe("$5.00");
    await user.tab();
    await user.keyboard("1200.5");
    await user.click(button("Send"));
    expect([control("x").value, page.sent[0]]).toEqual(["$1,200.50", { x: "1200.5" }]);
    await user.tripleClick(control("x"));
    await user.keyboard("{Backspace}");
    await user.tab();
    expect(control("x")).toHaveAccessibleDescription("This field is required.");
  });
});

test("an amount is not tidied while the window is away, only when its field is left", async () => {
  renderForm(price, (form) => <Input at={form.field("x")} />, {}, { locale: "en-US" });
  await user.type(control("x"), "12.");
  // What a switch to another window does: the input stays the active element of a page with no focus.
  const hasFocus = vi.spyOn(document, "hasFocus").mockReturnValue(false);
  control("x").dispatchEvent(new FocusEvent("focusout", { bubbles: true }));
  hasFocus.mockRestore();
  await user.keyboard("5");
  await user.tab();
  expect(control("x").value).toBe("$12.50");
});

test.each([
  ["date", v.plainDate(), "03", "Complete the date, as in 03/25/2031."],
  ["time", v.plainTime(), "02", /^Complete the time, as in 02:30\sPM\.$/],
])("a half-filled %s input says so, in the browser's format and not the form's", async (type, x, keys, error) => {
  renderForm(v.object({ x }), (form) => <Input at={form.field("x")} type={type} />, {}, { locale: "en-GB" });
  await user.tab();
  await user.keyboard(keys);
  await user.click(button("Send"));
  expect(control("x")).toHaveAccessibleDescription(error);
});

test("a number input with text that the browser withholds has an example in the browser's format", async () => {
  renderForm(v.object({ x: v.number() }), (form) => <Input at={form.field("x")} type="number" />, {}, { locale: "de" });
  await user.type(control("x"), "1e");
  await user.tab();
  expect(control("x")).toHaveAccessibleDescription("Enter a number, such as 1234.56.");
});

test("an amount is tidied by a click on Send, and can then be edited in its middle", async () => {
  const page = renderForm(price, (form) => <Input at={form.field("x")} />, {}, { locale: "en-US" });
  await user.type(control("x"), "1200");
  await user.click(button("Send"));
  expect([control("x").value, page.sent]).toEqual(["$1,200.00", [{ x: "1200" }]]);
  await user.click(control("x"));
  await user.keyboard("{Home}{ArrowRight}34");
  expect(control("x").value).toBe("$341,200.00");
  await user.keyboard("{Enter}");
  expect(page.sent[1]).toEqual({ x: "341200.00" });
});
