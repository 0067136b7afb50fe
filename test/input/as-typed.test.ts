import { describe, expect, it } from "vitest";
import * as v from "../../src/index.js";
import { schemas, table } from "./typed-texts.js";

/** The value, or the violation's id with the details that say more than the kind. */
async function readingOf(schema: v.Schema, locale: string, text: string): Promise<unknown> {
  const data = new URLSearchParams({ x: text });
  const result = await v.validateFormData(v.object({ x: schema }), data, { locale, timeZone: "Europe/Berlin" });
  if (result.isValid) return result.value.x;
  expect(result.violations).toHaveLength(1);
  const { id, details } = result.violations[0]!.constraint;
  return { id, ...details, expected: undefined };
}

describe.each(Object.entries(table))("a field for %s", (name, rows) => {
  it.each(rows)("in %s takes %j as %j", async (locale, text, reading) => {
    expect(await readingOf(schemas[name as keyof typeof schemas], locale, text)).toEqual(reading);
  });
});

describe("outside a form, what a form would clean is refused", () => {
  const pasted = (["email", "url", "hostname", "uuid", "iban", "card", "phone"] as const).flatMap((name) =>
    table[name].flatMap(([, text, cleaned]) => (typeof cleaned === "string" ? [[name, text, cleaned] as const] : [])),
  );

  it.each(pasted)("for %s: %j", (name, text, cleaned) => {
    expect([v.isValid(schemas[name], text), v.isValid(schemas[name], cleaned)]).toEqual([text === cleaned, true]);
  });
});
