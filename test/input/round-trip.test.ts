import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as v from "../../src/index.js";
import { seeded } from "../support/fuzz.js";
import { writtenByIntl } from "./intl-samples.js";
import { everyLocale } from "./locales.js";

describe.each(everyLocale)("in %s", (locale) => {
  it("validateFormData reads what Intl writes for an amount, a percentage, a measure or a date", async () => {
    const property = fc.asyncProperty(writtenByIntl(locale), async ({ schema, texts, values }) => {
      const result = await v.validateFormData(schema, new URLSearchParams(texts), { locale, timeZone: "UTC" });
      const refused = result.violations.map(({ path }) => texts[path]);
      expect({ refused, value: result.value }).toEqual({ refused: [], value: values });
    });
    await fc.assert(property, { ...seeded(5), endOnFailure: true });
  });
});
