/* oxlint-disable typescript/no-unsafe-return -- the forms here are untyped */
import { cleanup, fireEvent } from "@testing-library/react";
import * as v from "fieldproof";
import { fromStandardSchema, type StandardSchema } from "fieldproof/interop";
import de from "fieldproof/locales/de";
import * as vb from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import * as z from "zod";
import { z as z3 } from "zod3";
import { errorOf, input, inputs, mountForm, run, type } from "../support/forms.js";

type Blank = "absent" | "empty";

interface Settings {
  blank?: Blank;
  defaultValues?: object;
  context?: object;
  locale?: string;
}

/** Shows an input for each path, types the texts that are not blank, and submits. */
async function fill(
  schema: StandardSchema,
  texts: Record<string, string>,
  { blank, locale = "en", ...options }: Settings = {},
) {
  cleanup();
  let sent: unknown;
  const paths = Object.keys(texts);
  const { form } = mountForm(
    fromStandardSchema(schema, { blank }),
    { ...options, onSubmit: (value: unknown) => void (sent = value) },
    inputs(...paths),
    { locale, timeZone: "Asia/Tokyo" },
  );
  for (const [path, text] of Object.entries(texts)) {
    if (!text) continue;
    if (input(path).type !== "checkbox") type(path, text);
    else fireEvent.click(input(path));
  }
  await run(() => form.submit());
  return (
    sent ??
    Object.fromEntries(paths.map((path) => [path, `! ${errorOf(path)}`] as const).filter(([, error]) => error !== "! "))
  );
}

/** An object of the field's own library, with the field as `a`. */
function holding(a: any): StandardSchema {
  if (a["~standard"].vendor === "zod") return a._zod ? z.object({ a }) : z3.object({ a });
  return a["~standard"].vendor === "yup" ? yup.object({ a }) : vb.object({ a });
}

/** What is sent for one field, or its error after "! ". */
const one = async (field: StandardSchema, text: string, settings?: Settings): Promise<unknown> =>
  (await (fill(holding(field), { a: text }, settings) as Promise<{ a?: unknown }>)).a;

const english = (id: string, details?: v.Details): string =>
  `! ${v.createLocalizer().message({ path: "", id, details })}`;

test.each<StandardSchema>([
  z.tuple([z.string(), z.number()]),
  z3.tuple([z3.string(), z3.number()]),
  yup.tuple([yup.string().required(), yup.number().required()]).required(),
  vb.tuple([vb.string(), vb.number()]),
])("each position of a tuple is read by its own kind, and has its own error: %#", async (tuple) => {
  expect(await fill(holding(tuple), { "a[0]": "7", "a[1]": "1,5" }, { locale: "de" })).toEqual({ a: ["7", 1.5] });
  expect(await fill(holding(tuple), { "a[0]": "7", "a[1]": "" })).toEqual({ "a[1]": english("NotNull") });
});

type Case = [name: string, text: string, expected: unknown, ...fields: StandardSchema[]];

function testEach(settings: Settings, cases: Case[]): void {
  test.each(cases)("%s", async (_, text, expected, ...fields) => {
    const results: unknown[] = [];
    for (const field of fields) results.push(await one(field, text, settings));
    expect(results).toEqual(fields.map(() => expected));
  });
}

const dollars = (text: unknown) => (typeof text === "string" ? Number(text.replace("$", "")) : text);
const split = (text: unknown) => String(text).split(",");
const blankAsAbsent = (text: unknown) => (text === "" ? undefined : text);

describe.each<Blank>(["absent", "empty"])("with blank text %s", (blank) => {
  testEach({ blank }, [
    [
      "the app's message for a blank field is shown",
      "",
      "! Name it.",
      z.string().min(1, "Name it."),
      z.string().min(1, { error: ({ code }) => (code === "too_small" ? "Name it." : "No.") }),
      z.string().trim().pipe(z.string().min(1, "Name it.")),
      z.coerce.string().min(1, "Name it."),
      z.preprocess(String, z.string().min(1, "Name it.")),
      z.preprocess((text) => (text as string).trim(), z.string().min(1, "Name it.")),
      z3.string().min(1, "Name it."),
      z3
        .string({ required_error: "No." })
        .nonempty("Name it.")
        .transform((text) => text.length),
      z3.string().min(1, "Name it.").refine(Boolean),
      z3.coerce.string().min(1, "Name it."),
      z3.preprocess(String, z3.string().min(1, "Name it.")),
      z3.enum(["a"], { required_error: "Name it." }),
      yup.string().required("Name it."),
      vb.pipe(
        vb.string(),
        vb.nonEmpty(() => "Name it."),
      ),
    ],
    [
      "the app's message for a fraction is shown",
      "1.5",
      "! Whole boxes.",
      z.int("Whole boxes."),
      z.coerce.number().int("Whole boxes."),
      z3.number().int("Whole boxes."),
      yup.number().integer("Whole boxes."),
      vb.pipe(vb.number(), vb.integer("Whole boxes.")),
    ],
    [
      "the app's message for text that cannot be read is shown",
      "x",
      "! Not that.",
      z.number("Not that.").optional(),
      z.iso.date("Not that."),
      z.enum(["a"], "Not that."),
      z3.number({ required_error: "No.", invalid_type_error: "Not that." }),
      z3.string().datetime("Not that."),
      yup.number().typeError("Not that.").required("No."),
      yup.date().typeError("Not that."),
      vb.number("Not that."),
    ],
    [
      "preprocess gets the text that it is there to read",
      "$12",
      12,
      z.preprocess(dollars, z.number()),
      z3.preprocess(dollars, z3.number()),
      yup.number().transform((_, text) => dollars(text)),
    ],
    [
      "preprocess gets text, also where it is a plain number",
      "12",
      12,
      z.preprocess((text) => (text as string).replace("$", ""), z.coerce.number()),
      z3.preprocess((text) => (text as string).length * 6, z3.number()),
    ],
    [
      "text that preprocess only passes on is read by its type",
      "1,200",
      1200,
      z.preprocess(blankAsAbsent, z.number()),
      z3.preprocess(blankAsAbsent, z3.number()),
    ],
    [
      "preprocess may make an option of other text",
      "A",
      "a",
      z.preprocess((text) => String(text).toLowerCase(), z.enum(["a"])),
      yup.string().lowercase().oneOf(["a"]),
    ],
    [
      "preprocess may make a list of one text",
      "a,b",
      ["a", "b"],
      z.preprocess(split, z.array(z.string())),
      z3.preprocess((text) => (Array.isArray(text) ? text : split(text)), z3.array(z3.string()).min(2)),
      yup.array(yup.string()).transform(split),
    ],
    [
      "preprocess may parse JSON",
      '{"b":1}',
      { b: 1 },
      z.preprocess((text) => JSON.parse((text as string) || "null"), z.object({ b: z.number() })),
      yup.object({ b: yup.number() }).json(),
    ],
    [
      "a local date and time stays local",
      "2031-03-09T10:00",
      expect.stringMatching(/^2031-03-09T10:00(:00)?$/),
      z.iso.datetime({ local: true }),
      z3.string().datetime({ local: true }),
      vb.pipe(vb.string(), vb.isoDateTime()),
    ],
    [
      "a default is what a field that was left alone gives",
      "",
      5,
      z.number().default(5),
      z.string().transform(Number).default(5),
      z3.coerce.number().default(5),
      yup.number().default(5),
      vb.optional(vb.number(), 5),
    ],
    [
      "a ticked box is true",
      "on",
      true,
      z3.boolean(),
      z3.literal(true),
      yup.boolean().isTrue(),
      yup.boolean().oneOf([true]),
    ],
    ["a numeric option is a number", "1", 1, z3.nativeEnum({ 1: "One", One: 1 }), yup.number().oneOf([1, 2])],
  ]);

  testEach({ blank, locale: "de" }, [
    [
      "a number is read by the locale",
      "1.234,5",
      1234.5,
      z3.number(),
      z3.coerce.number(),
      z.coerce.number(),
      yup.number(),
    ],
    ["a date is read by the locale", "9.3.2031 9:00", new Date("2031-03-09T00:00Z"), z3.date(), yup.date()],
    ["a day is read by the locale", "9.3.2031", "2031-03-09", z3.string().date()],
    ["a local time is read by the locale", "9.3.2031 9:00", "2031-03-09T09:00:00", z.iso.datetime({ local: true })],
  ]);

  test("a local date and time is shown as it is, in any time zone", async () => {
    const defaultValues = { a: "2031-03-09T09:00:00" };
    const schema = fromStandardSchema(holding(z.iso.datetime({ local: true })), { blank });
    mountForm(schema, { defaultValues }, inputs("a"), { locale: "de", timeZone: "Asia/Tokyo" });
    expect(input("a").value).toMatch(/^9\.3\.2031 0?9:00$/);
    expect((await v.validateAsync(schema, defaultValues)).value).toEqual(defaultValues);
  });

  test("a list that is given for a text field is shown in it", () => {
    const defaultValues = { a: ["x", "y"] };
    mountForm(
      fromStandardSchema(holding(z.preprocess(split, z.array(z.string()))), { blank }),
      { defaultValues },
      inputs("a"),
    );
    expect(input("a").value).toBe("x,y");
  });

  test("an object that keeps other keys may have controls for them", async () => {
    for (const schema of [yup.object({ a: yup.number() }), z3.object({ a: z3.number() }).passthrough()]) {
      expect(await fill(schema, { a: "1", "b.c": "x" }, { blank })).toEqual({ a: 1, b: { c: "x" } });
    }
  });

  test("other keys are the library's to keep, change or refuse", () => {
    const loose = z.looseObject({ a: z.string() }).transform(({ a }) => ({ a }));
    expect(v.assertValid(fromStandardSchema(loose, { blank }), { a: "x", b: 1 })).toEqual({ a: "x" });
    expect(v.validate(fromStandardSchema(z.strictObject({}), { blank }), { b: 1 }).violations).toHaveLength(1);
  });

  test("Yup is given the form's context", async () => {
    const field = yup.number().max(yup.ref("$stock"), "Only ${max}.");
    expect(await one(field, "3", { blank, context: { stock: 2 } })).toBe("! Only 2.");
  });

  test("a default message that quotes typed text is not used", async () => {
    expect(await one(vb.pipe(vb.string(), vb.regex(/\d\d/)), "hunter2", { blank })).not.toContain("hunter2");
  });
});

describe("with no option", () => {
  testEach({}, [
    [
      "a blank field is not sent as the word undefined",
      "",
      english("NotNull"),
      z.coerce.string(),
      z3.coerce.string().min(1),
      z3.preprocess((text) => String(text).toUpperCase(), z3.string()),
      z3.unknown().transform(String),
      vb.pipe(vb.unknown(), vb.transform(String)),
    ],
    [
      "an optional field that is blank is absent",
      "",
      undefined,
      z3.coerce.string().optional(),
      z3.string().email().optional(),
      yup.string().min(3),
    ],
    [
      "a nullable field that is blank is null",
      "",
      null,
      z3.coerce.string().nullable(),
      yup.number().nullable().defined(),
    ],
    ["preprocess may fill in a blank field", "", "none", z3.preprocess((text) => text ?? "none", z3.string())],
    [
      "unreadable text blocks a schema that would pass over it",
      "x",
      english("Type", { expected: "number" }),
      z3.number().catch(0),
    ],
  ]);
});

describe('with blank: "empty"', () => {
  const blank = "empty";
  testEach({ blank }, [
    [
      "text that may be empty is not required",
      "",
      "",
      z.string().max(160),
      z3.string().max(160),
      yup.string().defined(),
      vb.string(),
    ],
    [
      "preprocess gets blank text",
      "",
      null,
      z.preprocess((text) => (text === "" ? null : Number(text)), z.number().nullable()),
    ],
    [
      "a check of blank text has its own message",
      "",
      "! An address.",
      z.email("An address."),
      z3.string().min(5, "An address."),
    ],
    [
      "a default message is the library's own",
      "a",
      "! String must contain at least 2 character(s)",
      z3.string().min(2),
    ],
  ]);

  test("a blank confirmation does not equal the password", async () => {
    const schema = yup.object({
      password: yup.string(),
      again: yup.string().oneOf([yup.ref("password")], "They differ."),
    });
    const defaultValues = { password: "", again: "" };
    expect(await fill(schema, { password: "secret", again: "" }, { blank, defaultValues })).toEqual({
      again: "! They differ.",
    });
  });

  test("a blank field does not hide a refinement of its object", async () => {
    const schema = z
      .object({ name: z.string().min(1, "Name it."), password: z.string(), again: z.string() })
      .refine(({ password, again }) => password === again, { path: ["again"], error: "They differ." });
    expect(await fill(schema, { name: "", password: "a", again: "b" }, { blank })).toEqual({
      name: "! Name it.",
      again: "! They differ.",
    });
  });

  test("an optional field with no control stays absent, and a null that was given stays null", async () => {
    const schema = z.object({ id: z.uuid().optional(), note: z.string().nullable(), a: z.string() });
    expect(await fill(schema, { a: "", note: "" }, { blank, defaultValues: { note: null } })).toEqual({
      a: "",
      note: null,
    });
  });

  test("outside a form, an absent key is not taken for blank text", () => {
    expect(v.isValid(fromStandardSchema(z.object({ a: z.string() }), { blank }), {})).toBe(false);
  });

  test("a library that reveals no types gets blank text too", async () => {
    const { validate } = z.object({ a: z.object({ b: z.string() }) })["~standard"];
    const other = { "~standard": { version: 1, vendor: "other", validate } } as const;
    expect(await fill(other, { "a.b": "" }, { blank })).toEqual({ a: { b: "" } });
  });

  test("a field is required where its library refuses blank text", () => {
    const required: StandardSchema[] = [
      z.string().min(1),
      z.email(),
      z.string().regex(/a/),
      z.number(),
      z3.string().date(),
      yup.string().required(),
    ];
    const others: StandardSchema[] = [
      z.string(),
      z.string().max(9),
      z.string().regex(/a*/),
      z.email().or(z.literal("")),
      z3.string().min(1).optional(),
      yup.string().email().defined(),
    ];
    const fields = [...required, ...others].map(
      (field, index) => [`f${index}`, fromStandardSchema(field, { blank })] as const,
    );
    mountForm(v.object(Object.fromEntries(fields)), {}, inputs(...fields.map(([path]) => path)));
    expect(fields.map(([path]) => input(path).matches("[required], [aria-required=true]"))).toEqual([
      ...required.map(() => true),
      ...others.map(() => false),
    ]);
  });

  test("a catalog words what the app did not", () => {
    const localizer = v.createLocalizer({ locale: "de", catalogs: [de] });
    const schema = fromStandardSchema(z3.object({ a: z3.string().min(1), b: z3.string().min(3, "Mehr.") }), { blank });
    expect(v.validate(schema, { a: "", b: "" }, { localizer }).violations.map(({ message }) => message)).toEqual([
      localizer.message({ path: "a", id: "NotNull" }),
      "Mehr.",
    ]);
  });

  test("a request's blank entries are handed over alike", async () => {
    const schema = fromStandardSchema(z3.object({ a: z3.string(), b: z3.string().optional() }), { blank });
    expect((await v.validateFormData(schema, new URLSearchParams("a=&b=%20"))).value).toEqual({ a: "", b: " " });
  });
});

test("another value of the option is refused", () => {
  expect(() => fromStandardSchema(z.string(), { blank: "" as never })).toThrow('blank is "absent" or "empty"');
});
