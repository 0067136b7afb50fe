/* oxlint-disable typescript/no-unsafe-return -- the forms here are untyped */
import { renderHook } from "@testing-library/react";
import * as v from "fieldproof";
import { fromJsonSchema, fromStandardSchema } from "fieldproof/interop";
import { useErrorSummary, useValidatedField, useValidatedForm, ValidationProvider } from "fieldproof/react";
import { expect, test } from "vitest";
import * as z from "zod";
import { run } from "../support/forms.js";

function fieldAt(schema: any, path: string, labels?: Record<string, string>, options?: object) {
  const catalogs = [{ locale: "en", labels: labels ?? {} }];
  const useAll = () => {
    const form: any = useValidatedForm(schema);
    return { form, field: useValidatedField<any, string>(form, path, options), summary: useErrorSummary(form) };
  };
  return renderHook(useAll, {
    wrapper: ({ children }) => <ValidationProvider catalogs={catalogs}>{children}</ValidationProvider>,
  }).result;
}

const said = { title: "Cup size", description: "Filled to the brim" };

test.each<[string, unknown]>([
  ["our own", v.object({ size: v.oneOf(["s", "m"], v.meta(said)) })],
  ["a JSON", fromJsonSchema({ type: "object", properties: { size: { enum: ["s", "m"], ...said } } })],
  ["a Zod", fromStandardSchema(z.object({ size: z.enum(["s", "m"]).meta(said) }))],
])("a field of %s schema says what it is", (_, schema) => {
  expect(fieldAt(schema, "size", { "size.m": "Medium" }).current.field).toMatchObject({
    kind: "oneOf",
    label: said.title,
    description: said.description,
    isActive: true,
    options: [
      { value: "s", label: "s" },
      { value: "m", label: "Medium" },
    ],
  });
});

test.each<[string, Record<string, string>?, object?]>([
  ["Full name"],
  ["Catalog's", { who: "Catalog's" }],
  ["Hook's", { who: "Catalog's" }, { label: "Hook's" }],
])("%s is the label in the field, its message and the summary", async (label, labels, options) => {
  const who = v.string(v.notBlank({ message: "Enter {label}." }), v.meta({ title: "Full name" }));
  const result = fieldAt(v.object({ who }), "who", labels, options);
  await run(() => result.current.form.submit());
  const { field, summary } = result.current;
  const message = `Enter ${label}.`;
  expect([field.label, field.error, summary.items]).toMatchObject([label, message, [{ label, message }]]);
});

test("options are named by the schema where no catalog names them", () => {
  const titled = (title: string) => v.meta({ title });
  const schema = v.object({
    rows: v.array(
      v.object({ units: v.array(v.oneOf(["kg", "l", "constructor"], v.meta({ optionLabels: { l: "Litre" } }))) }),
    ),
    stars: v.union([v.literal(1, titled("Poor")), v.literal(2), v.literal(null)]),
    pay: v.variant("by", { card: v.object({}, titled("By card")), cash: v.object({}) }, titled("Payment")),
    terms: v.literal(true),
  });
  const labelsAt = (path: string) =>
    fieldAt(schema, path, { "rows[].units.kg": "Kilo" }).current.field.options?.map(({ label }) => label);
  expect(["rows[3].units", "stars", "pay.by", "terms", "rows"].map(labelsAt)).toEqual([
    ["Kilo", "Litre", "constructor"],
    ["Poor", "2"],
    ["By card", "cash"],
    undefined,
    undefined,
  ]);
});

test("a field is active while its conditions and those above it hold", async () => {
  const firm = v.when("isFirm", true, v.optional(v.object({ vat: v.string() })));
  const result = fieldAt(v.object({ isFirm: v.boolean(), firm }), "firm.vat");
  expect(result.current.field.isActive).toBe(false);
  await run(() => result.current.form.setValue("isFirm", true));
  expect(result.current.field.isActive).toBe(true);
  expect(fieldAt(v.object({ tags: v.array(v.string()) }), "tags[0]").current.field.isActive).toBe(true);
});

test("a placeholder and autoComplete reach the input", () => {
  const hints = { placeholder: "10115", autoComplete: "postal-code" };
  expect(fieldAt(v.object({ zip: v.string(v.meta(hints)) }), "zip").current.field.inputProps).toMatchObject(hints);
});
