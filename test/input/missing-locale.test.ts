import fc from "fast-check";
import { afterAll, describe, expect, it, vi } from "vitest";
import * as v from "../../src/index.js";
import { writeText } from "../../src/input/read-text.js";
import { seeded } from "../support/fuzz.js";
import { writtenByIntl } from "./intl-samples.js";
import { everyLocale } from "./locales.js";

// No runtime has data for a private-use language, so it stands for any locale that a browser lacks.
const MISSING = "qaa";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
afterAll(() => warn.mockRestore());

const post = (x: v.Schema, text: string, locale = MISSING) =>
  v.validateFormData(v.object({ x }), new URLSearchParams({ x: text }), { locale, timeZone: "UTC" });

const euros = v.number(v.currency("EUR"));

describe("in a locale that the runtime lacks", () => {
  it.each<[string, v.Schema, unknown]>([
    ["1234", v.integer(), 1234],
    ["1 234", v.integer(), 1234],
    ["1.234.567", v.integer(), 1234567],
    ["12,5", v.number(), 12.5],
    ["0,125", v.number(), 0.125],
    ["1.234,5", v.number(), 1234.5],
    ["1,234.5", v.number(), 1234.5],
    ["1.2340", v.number(v.digits({ fraction: 3 })), 1.234],
    ["١٫٢٣٤", v.number(), 1.234],
    ["1.234,50 €", euros, 1234.5],
    ["2031-04-03", v.plainDate(), "2031-04-03"],
    ["25.12.2031", v.plainDate(), "2031-12-25"],
    ["+001410-01-05", v.plainDate(), "1410-01-05"],
  ])("%j has one meaning, and is read", async (text, schema, x) => {
    expect((await post(schema, text)).value).toEqual({ x });
  });

  it.each<[string, string, v.Schema]>([
    ["1,234", "separator", v.number()],
    ["-1.234", "separator", v.decimal()],
    ["1,234", "separator", v.integer()],
    ["1000.000", "separator", v.number()],
    ["1.234 €", "separator", euros],
    ["€1,234", "separator", euros],
    ["1,234%", "separator", v.number(v.percent())],
    ["03.04.2031", "order", v.plainDate()],
    ["۱۴۱۰/۱/۵", "calendar", v.plainDate()],
    ["25/3/2574 14:30", "calendar", v.date()],
  ])("%j is refused for its %s", async (text, cause, schema) => {
    expect((await post(schema, text)).violations).toMatchObject([{ constraint: { id: "Type", details: { cause } } }]);
  });

  it.each<[v.Schema, string]>([
    [v.plainDate(), "2031-03-25"],
    [v.date(), "2031-03-25 14:30"],
  ])("a refused date's example has an order that is always read", async (schema, example) => {
    const { violations } = await post(schema, "03.04.2031");
    expect(v.createLocalizer({ locale: MISSING }).message(violations[0]!)).toBe(
      `Put the day and month in the same order as in ${example}.`,
    );
  });

  it("a warning names each polyfill once, and a known locale gets none", async () => {
    warn.mockClear();
    for (const locale of ["qab", "qab", "mk"]) {
      await post(v.number(), "5", locale);
      await post(v.plainDate(), "2031-03-25", locale);
    }
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/"qab".*@formatjs\/intl-numberformat/)],
      [expect.stringMatching(/"qab".*@formatjs\/intl-datetimeformat/)],
    ]);
  });
});

it("a Persian year is refused where the runtime gives Pashto the Gregorian calendar", async () => {
  const { violations } = await post(v.plainDate(), "1410/1/5", "ps-PK");
  expect(violations).toMatchObject([{ constraint: { details: { cause: "calendar" } } }]);
  expect((await post(v.plainDate(), "1410/1/5", "ps-u-ca-gregory")).value).toEqual({ x: "1410-01-05" });
});

describe.each(everyLocale)("between a server that knows %s and a browser that does not", (locale) => {
  it("nothing that the locale writes is misread by the browser", async () => {
    const property = fc.asyncProperty(writtenByIntl(locale), async ({ fields }) => {
      for (const [schema, text, x] of Object.values(fields)) {
        const { value, violations } = await post(schema, text);
        if (!violations.length) expect(value, text).toEqual({ x });
      }
    });
    await fc.assert(property, { ...seeded(5), endOnFailure: true });
  });

  it("nothing that the browser writes is misread by the server", async () => {
    const held: [v.Schema, unknown][] = [
      [v.number(), 1.234],
      [v.number(), -1234.567],
      [v.number(v.currency("JPY")), 1234],
      [v.number(v.currency("KWD")), 1.234],
      [v.number(v.unit("kilogram")), 1234],
      [v.number(v.percent()), 0.01234],
      [v.plainDate(), "2031-04-03"],
      [v.plainDate(), "1410-01-05"],
    ];
    for (const [schema, x] of held) {
      const text = writeText(schema as never, x, { locale: MISSING });
      expect((await post(schema, text)).value, text).toEqual({ x });
      const { value, violations } = await post(schema, text, locale);
      if (!violations.length) expect(value, text).toEqual({ x });
    }
  });
});
