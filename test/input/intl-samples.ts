import fc from "fast-check";
import * as v from "../../src/index.js";

/** A schema, what `Intl` writes for each of its fields, and the values that it wrote. */
export interface Written {
  schema: v.Schema<Record<string, unknown>, Record<string, unknown>>;
  texts: Record<string, string>;
  values: Record<string, unknown>;
  /** The same, by field. */
  fields: Record<string, [schema: v.Schema, text: string, value: unknown]>;
}

const choices = fc.record({
  // Every size of number, since marks and plural forms depend on it.
  hundredths: fc.tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(7)).map(([n, cut]) => Math.trunc(n / 10 ** cut) + 0),
  currency: fc.constantFrom("EUR", "USD", "JPY", "CHF", "DKK", "INR", "KWD", "BRL", "PLN", "ILS", "THB", "RSD"),
  currencyDisplay: fc.constantFrom("symbol", "narrowSymbol", "code", "name"),
  currencySign: fc.constantFrom("standard", "accounting"),
  unit: fc.constantFrom("kilogram", "liter", "celsius", "kilometer-per-hour", "megabyte"),
  unitDisplay: fc.constantFrom("short", "narrow", "long"),
  minutes: fc.integer({ min: 0, max: 100 * 365 * 24 * 60 }),
});

export const writtenByIntl = (locale: string): fc.Arbitrary<Written> =>
  fc.noBias(choices).map(({ hundredths, currency, currencyDisplay, currencySign, unit, unitDisplay, minutes }) => {
    const amount = hundredths / 100;
    const share = hundredths / 10_000;
    const instant = new Date(minutes * 60_000);
    const day = instant.toISOString().slice(0, 10);
    // Arabic and Hebrew write one and two of a unit as a word with no digit.
    const measure = Math.abs(amount) < 3 ? 3.5 : amount;
    const number = (value: number, options: Intl.NumberFormatOptions) =>
      value.toLocaleString(locale, { ...options, maximumFractionDigits: 3 });
    const date = (options: Intl.DateTimeFormatOptions) =>
      instant.toLocaleString(locale, { ...options, timeZone: "UTC" });
    const fields: Record<string, [v.Schema, string, unknown]> = {
      amount: [
        v.number(v.currency(currency)),
        number(amount, { style: "currency", currency, currencyDisplay, currencySign }),
        amount,
      ],
      share: [v.number(v.percent()), number(share, { style: "percent" }), share],
      measure: [v.number(v.unit(unit)), number(measure, { style: "unit", unit, unitDisplay }), measure],
      full: [v.plainDate(), date({ dateStyle: "full" }), day],
      long: [v.plainDate(), date({ dateStyle: "long" }), day],
      medium: [v.plainDate(), date({ dateStyle: "medium" }), day],
      short: [v.plainDate(), date({ year: "numeric", month: "short", day: "numeric" }), day],
      instant: [v.date(), date({ dateStyle: "long", timeStyle: "short" }), instant],
    };
    // ICU 78 writes Yoruba's 10:09 as "10:9", and garbles currency names in the English of Germany.
    if (locale === "yo") delete fields["instant"];
    if (locale === "en-DE" && currencyDisplay === "name") delete fields["amount"];
    const column = <T>(index: number) =>
      Object.fromEntries(Object.entries(fields).map(([name, row]) => [name, row[index] as T]));
    return { schema: v.object(column<v.Schema>(0)), texts: column<string>(1), values: column(2), fields };
  });
