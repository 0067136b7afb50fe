import { beforeAll, expect, test } from "vitest";
import { Scratch, tool } from "../support/scratch.js";

const head = `import * as v from "fieldproof";
import { AutoForm } from "fieldproof/auto";
import * as r from "fieldproof/react";
import { useRouteForm } from "fieldproof/react-router";
import { example } from "fieldproof/testing";
import * as valibot from "valibot";
import * as yup from "yup";
import { z } from "zod";
import { z as z3 } from "zod3";
const address = v.object({ street: v.string(), city: v.string() });
const order = v.object({ email: v.string(), age: v.integer(), address, lines: v.array(v.object({ sku: v.string() })) });
declare const form: r.Form<typeof order>;
declare const group: r.FieldGroup<{ street: string; city: string }>;`;

const wrap = "Wrap a Zod, Yup or Valibot schema in fromStandardSchema(), from fieldproof/interop";
const email = 'UnknownPath<"emial", "email">';

const mistakes: [code: string, text: string][] = [
  ['r.useValidatedField(form, "emial")', email],
  ['r.useValidatedField(form, "emial", { label: "Email" })', email],
  ['r.useValidatedField(form, "Email")', 'UnknownPath<"Email", "email">'],
  ['r.useValidatedField(form, "address.stret")', 'UnknownPath<"address.stret", "address.street">'],
  ['r.useValidatedField(form, "adress.street")', 'UnknownPath<"adress.street", "address">'],
  ['r.useValidatedField(form, "lines[0].skus")', 'UnknownPath<"lines[0].skus", "lines[0].sku">'],
  ['r.useValidatedField(form, "phone")', 'UnknownPath<"phone", "address" | "age" | "email" | "lines">'],
  ['r.useValidatedField(group, "cty")', 'UnknownPath<"cty", "city">'],
  ['r.useFieldValue(form, "emial")', email],
  ['r.useFieldChange(form, "emial", () => {})', email],
  ['r.useFieldArray(form, "line")', 'UnknownPath<"line", "lines">'],
  ['<r.Field of={form} path="emial">{() => null}</r.Field>', email],
  ['<r.FieldArray of={form} path="line">{() => null}</r.FieldArray>', 'UnknownPath<"line", "lines">'],
  ['form.setValue("address.stret", "")', `'"address.city" | "address.street"'`],
  ["r.useValidatedForm(z.object({ a: z.string() }))", wrap],
  ["r.useValidatedForm(z.object({ a: z.string() }), { onSubmit() {} })", wrap],
  ["r.useValidatedForm(z3.object({ a: z3.string() }))", wrap],
  ["r.useValidatedForm(yup.object({ a: yup.string() }))", wrap],
  ["r.useValidatedForm(valibot.object({ a: valibot.string() }))", wrap],
  ["r.useValidatedField(z.string())", wrap],
  ["useRouteForm(z.object({ a: z.string() }))", wrap],
  ['v.validate(z.string(), "")', wrap],
  ['v.validateAsync(z.string(), "")', wrap],
  ['v.isValid(z.string(), "")', wrap],
  ['v.assertValid(z.string(), "")', wrap],
  ["v.validateFormData(z.object({ a: z.string() }), new FormData())", wrap],
  ["v.object({ a: v.string(), b: z.string() })", wrap],
  ["v.object({ a: v.object({ b: valibot.string() }) })", wrap],
  ["v.array(z3.string())", wrap],
  ["v.optional(z.string())", wrap],
  ["v.nullable(z.string())", wrap],
  ["v.nullish(z.string())", wrap],
  ["v.set(yup.string())", wrap],
  ["example(z.string())", wrap],
  ["<AutoForm schema={z.object({ a: z.string() })} />", wrap],
];

const firstLine = head.split("\n").length + 1;
let errors: { line: number; text: string }[];

beforeAll(async () => {
  const scratch = new Scratch().linkDependencies().copy("src", "tsconfig.json");
  scratch.write("app/app.tsx", [head, ...mistakes.map(([code]) => `${code};`)].join("\n"));
  scratch.write("app/tsconfig.json", JSON.stringify({ extends: "../tsconfig.json", include: ["."] }));
  const { stdout } = await scratch.attempt(tool("tsc"), "-p", "app");
  scratch.remove();
  errors = stdout.split(/^(?=\S)/m).map((text) => ({ line: Number(/app\.tsx\((\d+),/.exec(text)?.[1]), text }));
}, 120_000);

test.each(mistakes.map(([code, text], index) => ({ code, text, line: firstLine + index })))(
  "the compiler's one error for $code says $text",
  ({ text, line }) => {
    expect(errors.filter((error) => error.line === line).map((error) => error.text)).toEqual([
      expect.stringContaining(text),
    ]);
  },
);
