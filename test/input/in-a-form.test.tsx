/* oxlint-disable typescript/no-unsafe-return -- the forms come from an untyped harness */
import { screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import fc from "fast-check";
import * as v from "fieldproof";
import { phone } from "fieldproof/phone";
import { fromJsonSchema, fromStandardSchema } from "fieldproof/interop";
import { useValidatedField } from "fieldproof/react";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { enter, errorOf, input, Input, inputs, leave, mountForm, run, start, type } from "../support/forms.js";
import { seeded } from "../support/fuzz.js";
import { writtenByIntl } from "./intl-samples.js";
import { everyLocale } from "./locales.js";

const mountOne = (x: v.AnySchema, options: object = {}, locale = "en-US") =>
  mountForm(v.object({ x }), options, inputs("x"), { locale, timeZone: "Europe/Berlin" });

function Native({ form, type: control }: { form: any; type: string }) {
  const field = useValidatedField<any, string>(form, "x");
  return <input aria-label="x" {...(field.inputProps as object)} type={control} />;
}

const mountNative = (schema: v.AnySchema, control: string, x: unknown) =>
  mountForm(schema, { defaultValues: { x } }, (form) => <Native form={form} type={control} />, {
    locale: "de",
    timeZone: "Europe/Berlin",
  });

test.each(everyLocale)("a form in %s reads what Intl writes, and again what it tidied that to", (locale) => {
  for (const { schema, texts, values } of fc.sample(writtenByIntl(locale), seeded(1))) {
    const names = Object.keys(texts);
    const { form, unmount } = mountForm(schema, {}, inputs(...names), { locale, timeZone: "UTC" });
    for (const name of names) enter(name, texts[name]!);
    expect(form.getValue("")).toEqual(values);
    for (const name of ["share", "measure", "amount"].filter((own) => own in texts))
      type(name, `${input(name).value} `);
    expect(form.getValue("")).toEqual(values);
    unmount();
  }
});

describe("a field that is left", () => {
  test.each<[string, v.AnySchema, string, string, unknown]>([
    ["en-US", v.decimal(v.currency("USD")), "1200.5", "$1,200.50", "1200.5"],
    ["en-US", v.number(v.currency("USD")), "1.005", "$1.005", 1.005],
    ["en-US", v.number(v.currency("USD"), v.format({ currencySign: "accounting" })), "-5", "($5.00)", -5],
    ["en-US", v.number(v.currency("USD"), v.format({ maximumFractionDigits: 0 })), "5", "$5", 5],
    ["en-US", v.number(v.format({ maximumFractionDigits: 1 })), "1234.56", "1,234.56", 1234.56],
    ["en-US", v.number(v.format({ signDisplay: "never" })), "-5", "-5", -5],
    [
      "en-US",
      v.decimal(v.currency("USD")),
      "12345678901234567890.12",
      "$12,345,678,901,234,567,890.12",
      "12345678901234567890.12",
    ],
    ["en-US", v.decimal(v.percent()), `0.${"0".repeat(24)}1`, `0.${"0".repeat(24)}1%`, `0.${"0".repeat(26)}1`],
    ["de", v.number(v.percent()), "12.5", "12,5\u00a0%", 0.125],
    ["ar", v.number(v.unit("day"), v.format({ unitDisplay: "long" })), "2", "2", 2],
    [
      "de",
      v.string(v.iban(), v.formatted()),
      "de89370400440532013000",
      "DE89 3704 0044 0532 0130 00",
      "DE89370400440532013000",
    ],
    ["de", v.string(v.creditCardNumber(), v.formatted()), "378282246310005", "3782 822463 10005", "378282246310005"],
    ["de", v.string(phone({ region: "DE" }), v.formatted()), "+493012345678", "030 12345678", "+493012345678"],
    ["de", v.string(phone({ region: "DE" }), v.formatted()), "0012025550123", "+1 202 555 0123", "+12025550123"],
    ["en-US", v.number(), "1200.50", "1200.50", 1200.5],
    ["en-US", v.number(v.currency("USD")), "€5", "€5", undefined],
    ["de", v.string(v.iban(), v.formatted()), "de89 37", "de89 37", "de89 37"],
  ])("in %s, case %#: keeps its value, and shows it tidied where it can", (locale, schema, typed, shown, value) => {
    const { form } = mountOne(schema, {}, locale);
    type("x", typed);
    expect([input("x").value, form.getValue("x")]).toEqual([typed, value]);
    leave("x");
    expect([input("x").value, form.getValue("x")]).toEqual([shown, value]);
  });

  test("is not checked again, and sends the value that it had before", async () => {
    const onSubmit = vi.fn();
    const holds = vi.fn(() => true);
    const { form } = mountOne(v.decimal(v.currency("USD"), v.check(holds)), { onSubmit });
    type("x", "5");
    holds.mockClear();
    leave("x");
    expect(holds).not.toHaveBeenCalled();
    await run(() => form.submit());
    expect(onSubmit.mock.calls[0]![0]).toEqual({ x: "5" });
  });

  test("shows a default tidied too, and is not tidied by a submit while it is typed in", async () => {
    const { form } = mountOne(v.string(v.iban(), v.formatted()), { defaultValues: { x: "DE89370400440532013000" } });
    expect([input("x").value, form.getState().isDirty]).toEqual(["DE89 3704 0044 0532 0130 00", false]);
    type("x", "gb82west12345698765432");
    await run(() => form.submit());
    expect(input("x").value).toBe("gb82west12345698765432");
  });

  test.each<[v.AnySchema, string, string, string]>([
    [
      v.string(v.iban(), v.formatted()),
      "gb82west12345698765432",
      "GB82 WEST 1234 5698 7654 32",
      "GB82WEST12345698765432",
    ],
    [v.decimal(v.percent()), "12.5", "12.5%", "0.125"],
    [v.union([v.decimal(v.currency("USD")), v.literal("free")]), "5", "$5.00", "5"],
  ])("comes back from a draft, case %#", (schema, typed, shown, value) => {
    const first = mountOne(schema);
    enter("x", typed);
    const draft: unknown = first.form.getDraft();
    first.unmount();
    const { form } = mountOne(schema);
    start(() => void form.restoreDraft(draft));
    expect([input("x").value, form.getValue("x")]).toEqual([shown, value]);
  });

  test("keeps a phone number when its region changes", () => {
    const inRegion = (region: "DE" | "AT") => v.object({ x: v.string(phone({ region }), v.formatted()) });
    const { form, update } = mountForm(inRegion("DE"), {}, inputs("x"));
    enter("x", "+493012345678");
    update({ schema: inRegion("AT") });
    expect([input("x").value, form.getValue("x")]).toEqual(["+49 30 12345678", "+493012345678"]);
  });

  test("stays clean if it was only passed through", async () => {
    const { form } = mountOne(v.decimal(v.currency("USD")), { defaultValues: { x: "1200.5000" } });
    await userEvent.tab();
    await userEvent.tab();
    expect([input("x").value, form.getValue("x"), form.getState().isDirty]).toEqual(["$1,200.50", "1200.5000", false]);
  });
});

describe("an edit of a tidied amount", () => {
  const usd = v.number(v.currency("USD"));
  const kg = v.number(v.unit("kilogram"));

  test.each<[string, v.AnySchema, string[], number | string]>([
    ["en-US", usd, ["$1,2000.00"], 12000],
    ["en-US", usd, ["$1,20.00", "$1,2.00"], 12],
    ["en-US", usd, ["$1.200,50"], 1200.5],
    ["en-US", usd, ["1,5"], 1.5],
    ["en-US", usd, ["1,2000.00"], "grouping"],
    ["en-US", kg, ["1,2000 kg"], 12000],
    ["en-US", kg, ["1,20 kg"], "separator"],
    ["en-US", kg, ["0,200 kg"], "separator"],
    ["de", kg, ["1.20 kg"], "separator"],
    ["de", kg, ["1.20,5 kg"], 120.5],
    ["fr", kg, ["1 20 kg"], 120],
    ["fr", kg, ["1,5 kg"], 1.5],
  ])(
    "in %s, case %#: passes over the group marks that the form put in, but never guesses",
    (locale, schema, edits, reading) => {
      const { form } = mountOne(schema, { defaultValues: { x: 1200 } }, locale);
      for (const text of edits) type("x", text);
      expect(form.getValue("x") ?? form.getViolations()[0].constraint.details.cause).toBe(reading);
    },
  );
});

describe("a currency from the context", () => {
  const price = v.number(
    v.currency((shop: { currency: string }) => shop.currency),
    v.min(10),
  );

  test("changes the sign and the limit's message, and not the number", () => {
    const { form, update } = mountOne(price, { context: { currency: "USD" } });
    enter("x", "$5");
    expect(errorOf("x")).toBe("Enter $10.00 or more.");
    update({ options: { context: { currency: "EUR" } } });
    expect([input("x").value, form.getValue("x"), errorOf("x")]).toEqual(["€5.00", 5, "Enter €10.00 or more."]);
  });

  test("reads text that was refused for its sign", () => {
    const { form, update } = mountOne(price, { context: { currency: "USD" } });
    enter("x", "€20");
    update({ options: { context: { currency: "EUR" } } });
    expect([form.getValue("x"), errorOf("x")]).toEqual([20, ""]);
  });

  test("never leaves the old sign beside a number that counts", () => {
    const { form, update } = mountOne(price, { context: { currency: "USD" } });
    type("x", "$20");
    update({ options: { context: { currency: "EUR" } } });
    expect([input("x").value, form.getValue("x")]).toEqual(["€20.00", 20]);
  });
});

describe("a currency from the schema", () => {
  const priced = (code: string) => v.object({ x: v.number(v.currency(code)) });

  test("follows another schema, and an equal one leaves the typing alone", () => {
    const { form, update } = mountForm(priced("USD"), {}, inputs("x"), { locale: "en-US" });
    type("x", "$20.");
    update({ schema: priced("USD"), options: { context: { other: 1 } } });
    expect(input("x").value).toBe("$20.");
    update({ schema: priced("EUR") });
    expect([input("x").value, form.getValue("x")]).toEqual(["€20.00", 20]);
  });

  test("follows a variant's branch", () => {
    const schema = v.variant("code", { USD: priced("USD"), EUR: priced("EUR") });
    const { form } = mountForm(schema, { defaultValues: { code: "USD" } }, inputs("code", "x"), { locale: "en-US" });
    enter("x", "€20");
    expect(errorOf("x")).toBe("Enter the amount in USD, not €.");
    type("code", "EUR");
    expect([form.getValue(""), errorOf("x")]).toEqual([{ code: "EUR", x: 20 }, ""]);
    type("code", "USD");
    expect([input("x").value, form.getValue("x")]).toEqual(["$20.00", 20]);
  });
});

describe("the cause of a refusal", () => {
  const causesOf = (form: any): unknown =>
    (form.getViolations() as v.Violation[]).map(({ constraint }) => constraint.details["cause"]);

  test("follows the text while that stays unreadable", () => {
    const { form } = mountOne(v.integer());
    const errors = ["$5", "5%", "9".repeat(20), "1.000", "qwerty"].map((text) => {
      enter("x", text);
      return [causesOf(form), errorOf("x")] as const;
    });
    expect(errors.map(([causes]) => causes)).toEqual([
      ["currencySign"],
      ["percentSign"],
      ["tooLarge"],
      ["separator"],
      [undefined],
    ]);
    expect(new Set(errors.map(([, error]) => error)).size).toBe(5);
  });

  test("reaches onInvalid and the errors of a field that has no input", async () => {
    const onInvalid = vi.fn();
    const { form } = mountForm(v.object({ x: v.number() }), { onInvalid });
    start(() => void form.setText("x", "$5"));
    await run(() => form.submit());
    expect([errorOf(""), onInvalid.mock.calls[0]![0][0].constraint]).toEqual([
      "Leave out the currency sign.",
      { id: "Type", details: { expected: "number", cause: "currencySign" } },
    ]);
    start(() => void form.setText("x", "5%"));
    expect(errorOf("")).toBe("Leave out the percent sign.");
  });

  test("is that the date is incomplete, when a custom control says so", () => {
    let field: any;
    const content = (form: any) => <Input at={form} path="x" onRender={(own) => void (field = own)} />;
    const { form } = mountForm(v.object({ x: v.plainDate() }), {}, content, { locale: "en-GB" });
    start(() => void field.setIncomplete());
    leave("x");
    expect([causesOf(form), errorOf("x")]).toEqual([["incomplete"], "Complete the date, as in 25/03/2031."]);
  });

  test.each<[string, v.AnySchema]>([
    ["Zod", fromStandardSchema(z.object({ x: z.date() }))],
    ["JSON Schema", fromJsonSchema({ type: "object", properties: { x: { type: "string", format: "date-time" } } })],
  ])("is given under a schema from %s", (_, schema) => {
    const { form } = mountForm(schema, {}, inputs("x"), { locale: "en-US" });
    enter("x", "2/30/2031");
    expect([causesOf(form), errorOf("x")]).toEqual([["day"], expect.stringContaining("28")]);
  });
});

describe("a native input", () => {
  test.each([
    ["date", "2031-03-10"],
    ["datetime-local", "2031-03-10T00:30"],
    ["month", "2031-03"],
    ["week", "2031-W11"],
    ["time", "00:30"],
  ])("of type %s shows a Date, and leaves it as it is", (control, text) => {
    const instant = new Date("2031-03-09T23:30Z");
    const { form } = mountNative(v.object({ x: v.date() }), control, instant);
    leave("x");
    expect([input("x").value, form.getValue("x")]).toEqual([text, instant]);
  });

  test("of type time keeps the day, also after it was cleared", () => {
    const { form } = mountNative(v.object({ x: v.date() }), "time", new Date("2031-03-09T12:00Z"));
    type("x", "");
    type("x", "14:30");
    expect(form.getValue("x")).toEqual(new Date("2031-03-09T13:30Z"));
  });

  test("of type time takes no day from before a reset", () => {
    const { form } = mountNative(v.object({ x: v.date() }), "time", new Date("2031-03-09T12:00Z"));
    type("x", "14:30");
    start(() => void form.reset({}));
    type("x", "15:30");
    expect(form.getValue("x")).toBeUndefined();
  });

  test("shows an instant of a JSON Schema", () => {
    const schema = fromJsonSchema({ type: "object", properties: { x: { type: "string", format: "date-time" } } });
    mountNative(schema, "datetime-local", "2031-03-09T13:30:00Z");
    expect(input("x").value).toBe("2031-03-09T14:30");
  });

  test("of type number holds percent points", () => {
    const { form } = mountNative(v.object({ x: v.number(v.percent()) }), "number", 0.07);
    expect(input("x").value).toBe("7");
    enter("x", "12.5");
    expect([input("x").value, form.getValue("x")]).toEqual(["12.5", 0.125]);
  });
});

test("a pasted address is sent clean", async () => {
  const { form } = mountOne(v.string(v.email()));
  await userEvent.click(input("x"));
  await userEvent.paste("\u202aａｄａ@example.com\u200b ");
  expect([form.getValue("x"), form.getState().isValid]).toEqual(["ada@example.com", true]);
});

test.each<[string, v.AnySchema]>([
  ["email", v.string(v.email())],
  ["url", v.string(v.url())],
  ["tel", v.string(phone())],
  ["numeric", v.string(v.creditCardNumber())],
])("the %s keyboard comes with no capitals, correction or spell check", (inputMode, schema) => {
  mountOne(schema);
  const attributes = ["inputmode", "autocapitalize", "autocorrect", "spellcheck"];
  expect(attributes.map((name) => input("x").getAttribute(name))).toEqual([inputMode, "none", "off", "false"]);
});

test.each<[string, v.AnySchema]>([
  ["ours", v.object({ x: v.optional(v.string(v.meta({ autoComplete: "postal-code" }))) })],
  ["Zod's", fromStandardSchema(z.object({ x: z.string().meta({ autoComplete: "postal-code" }) }))],
])("an input has the autoComplete of its meta in a schema of %s", (_, schema) => {
  mountForm(schema, {}, inputs("x"));
  expect(screen.getByLabelText("x")).toHaveAttribute("autocomplete", "postal-code");
});

test("a pasted address is cleaned for a foreign schema too", () => {
  const { form } = mountForm(fromStandardSchema(z.object({ x: z.email() })), {}, inputs("x"));
  enter("x", "\u200bada@example.com");
  expect([form.getValue("x"), errorOf("x")]).toEqual(["ada@example.com", ""]);
});
