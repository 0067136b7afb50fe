import { describe, expect, it } from "vitest";
import * as v from "../../src/index.js";
import { toJsonSchema } from "../../src/interop/index.js";

const detailsOf = (schema: v.Schema, value: unknown) =>
  v.validate(schema, value).violations.map(({ constraint }) => constraint.details);

describe("a limit on an amount", () => {
  const euros = { style: "currency", currency: "EUR" };

  it("says in its details how its numbers are written, wherever the marker stands", () => {
    expect(detailsOf(v.decimal(v.currency("eur"), v.min(10)), "5")).toEqual([{ value: 10, format: euros }]);
    expect(detailsOf(v.number(v.range({ max: 0.5 }), v.percent()), 1)).toEqual([
      { max: 0.5, format: { style: "percent" } },
    ]);
  });

  it("is worded in the field's form", () => {
    const messageOf = (schema: v.Schema, locale: string) =>
      v.validate(schema, 0, { localizer: v.createLocalizer({ locale }) }).violations[0]!.message;
    expect(v.validate(v.number(v.currency("EUR"), v.min(10)), 5).violations[0]!.message).toBe("Enter €10.00 or more.");
    expect(messageOf(v.number(v.percent(), v.min(0.125)), "en-US")).toBe("Enter 12.5% or more.");
    expect(messageOf(v.number(v.unit("kilogram"), v.min(1.5)), "en-DE")).toBe("Enter 1,5 kg or more.");
  });

  it("keeps its own id, severity and groups", () => {
    const price = v.number(
      v.currency("EUR"),
      v.min(10, { id: "Cheap", severity: "warning" }),
      v.max(1, { groups: ["x"] }),
    );
    expect(v.validate(price, 5)).toMatchObject({ isValid: true, warnings: [{ constraint: { id: "Cheap" } }] });
  });

  it("takes its currency from the context, and has none while the context has none", async () => {
    const price = v.number(
      v.currency((shop: { currency?: string }) => shop.currency),
      v.min(10),
    );
    const formatIn = (context: { currency?: string }) =>
      v.validate(price, 5, { context }).violations[0]!.constraint.details["format"];
    expect([formatIn({ currency: "EUR" }), formatIn({})]).toEqual([euros, {}]);

    const read = (currency: string) =>
      v.validateFormData(v.object({ price }), new URLSearchParams({ price: "£12" }), { context: { currency } });
    expect((await read("GBP")).value).toEqual({ price: 12 });
    expect((await read("EUR")).violations[0]!.constraint.details).toMatchObject({ cause: "otherCurrency", found: "£" });
  });

  it("is never rounded by a format", () => {
    const price = v.number(
      v.currency("EUR"),
      v.format({ maximumSignificantDigits: 1, currencySign: "accounting" }),
      v.min(12.5),
    );
    expect(detailsOf(price, 5)).toEqual([{ value: 12.5, format: { ...euros, currencySign: "accounting" } }]);
  });
});

it("validate converts no text under a marker", () => {
  expect(v.isValid(v.decimal(v.currency("USD")), "$5")).toBe(false);
  expect(v.validate(v.decimal(v.percent()), "12.5").value).toBe("12.5");
});

it("a marker adds nothing to a JSON Schema", () => {
  expect(toJsonSchema(v.number(v.currency("EUR"), v.min(10)))).toEqual(toJsonSchema(v.number(v.min(10))));
});

it("gives the cause for an item of a list, and in the localizer's words", async () => {
  const localizer = v.createLocalizer({ translate: ({ details }) => `${String(details["cause"])}!` });
  const schema = v.object({ same: v.array(v.number()), rows: v.array(v.object({ day: v.plainDate() })) });
  const data = new URLSearchParams("same=1&same=$2&rows[0].day=2031-02-30");
  const { violations } = await v.validateFormData(schema, data, { localizer });
  expect(violations.map(({ path, message }) => [path, message])).toEqual([
    ["same[1]", "currencySign!"],
    ["rows[0].day", "day!"],
  ]);
});

it.each<[() => unknown, RegExp]>([
  [() => v.currency("€"), /currency\(\): "€" is not a code/],
  [() => v.unit("kg"), /unit\(\): .*kg/],
  [() => v.format({ notation: "compact" }), /format\(\): the compact notation/],
  [() => v.string(v.currency("EUR")), /currency\(\): put it on a number/],
  [() => v.string(v.email(), v.formatted()), /formatted\(\): put it beside iban/],
])("a marker that cannot work throws: %s", (make, message) => expect(make).toThrow(message));
