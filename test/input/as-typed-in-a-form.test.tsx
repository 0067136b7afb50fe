import * as v from "fieldproof";
import { describe, expect, test, vi } from "vitest";
import { enter, errorOf, inputs, mountForm, run } from "../support/forms.js";
import { schemas, table } from "./typed-texts.js";

/** The general message, with its example of the right form, already says what to do about these. */
const ANSWERED_BY_EXAMPLE = ["grouping", "fraction", "month", "weekday", "time"];

test("the table has at least 200 texts", () => {
  expect(Object.values(table).flat().length).toBeGreaterThanOrEqual(200);
});

describe.each(Object.entries(table))("a form's field for %s", (name, rows) => {
  test.each(rows)("in %s takes %j as %j", async (locale, text, reading) => {
    const onSubmit = vi.fn();
    const schema = v.object({ x: schemas[name as keyof typeof schemas] });
    const { form } = mountForm(schema, { onSubmit }, inputs("x"), { locale, timeZone: "Europe/Berlin" });
    enter("x", text);
    const isSent: boolean = await run(() => form.submit() as Promise<boolean>);
    if (isSent) return expect(onSubmit.mock.calls[0]![0]).toEqual({ x: reading });

    const violations = form.getViolations() as v.Violation[];
    expect(violations.map(({ constraint: { id, details } }) => ({ id, ...details, expected: undefined }))).toEqual([
      reading,
    ]);
    const { cause } = violations[0]!.constraint.details;
    if (!cause || ANSWERED_BY_EXAMPLE.includes(cause as string)) return;
    const error = errorOf("x");
    enter("x", "?");
    expect(errorOf("x"), "A cause has a message of its own").not.toBe(error);
  });
});
