/* oxlint-disable typescript/no-unsafe-return -- the forms here are untyped */
import { cleanup, fireEvent, waitFor } from "@testing-library/react";
import * as v from "fieldproof";
import { fromJsonSchema, fromStandardSchema } from "fieldproof/interop";
import de from "fieldproof/locales/de";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { enter, errorOf, input, inputs, mountForm, problemsOf, run, type } from "../support/forms.js";

/** A form with an input for each path. `send` gives what `onSubmit` got, and checks that a server reads the same. */
function show(schema: any, paths: string[], options: object = {}, locale = "en") {
  cleanup();
  let sent: unknown;
  let packed: FormData | undefined;
  const action = (data: FormData): void => void (packed = data);
  const onSubmit = (value: unknown): void => void (sent = value);
  const { form, update } = mountForm(schema, { ...options, onSubmit, action }, inputs(...paths), { locale });
  async function send(): Promise<unknown> {
    sent = packed = undefined;
    // An action ends with a render, which `act` would hold back until the action has ended.
    await run(() => void form.submit());
    await waitFor(() => expect(form.getState().isSubmitting).toBe(false));
    if (sent === undefined) return sent;
    const { violations, value } = (await v.validateFormData(schema, packed!)) as any;
    expect([violations, value]).toEqual([[], sent]);
    return sent;
  }
  return { form, update, send };
}

/** What the browser posts of the page without JavaScript. */
const posted = (): FormData => new FormData(document.querySelector("form")!);

const cases: [name: string, field: any, texts: Record<string, string>, output: unknown][] = [
  ["a tuple", v.tuple([v.number(), v.string()]), { "a[0]": "1.5", "a[1]": "x" }, [1.5, "x"]],
  ["a tuple with a blank end", v.tuple([v.number(), v.optional(v.string())]), { "a[0]": "1", "a[1]": "" }, [1]],
  ["a blank optional tuple", v.optional(v.tuple([v.number(), v.number()])), { "a[0]": "", "a[1]": "" }, undefined],
  ["a tuple of objects", v.tuple([v.object({ n: v.integer() })]), { "a[0].n": "4" }, [{ n: 4 }]],
  ["a list of tuples", v.array(v.tuple([v.string(), v.integer()])), { "a[0][0]": "x", "a[0][1]": "2" }, [["x", 2]]],
  ["a union's number", v.union([v.integer(), v.literal("all")]), { a: "1,200" }, 1200],
  ["a union's word", v.union([v.integer(), v.literal("all")]), { a: "all" }, "all"],
  ["a union with blank text", v.union([v.string(v.email()), v.literal("")]), { a: "" }, ""],
  [
    "a union of objects",
    v.union([v.object({ email: v.string(v.email()) }), v.object({ code: v.integer() })]),
    { "a.email": "", "a.code": "7" },
    { code: 7 },
  ],
  ["a union of text and an object", v.union([v.string(), v.object({ n: v.integer() })]), { "a.n": "3" }, { n: 3 }],
  ["a union of text and a list", v.union([v.string(), v.array(v.integer())]), { "a[0]": "3" }, [3]],
  ["a literal", v.literal(5), { a: "5" }, 5],
  ["a nullish number", v.nullish(v.number()), { a: "2" }, 2],
  ["preprocessed text", v.preprocess((text) => String(text).replace(/\s/g, ""), v.string()), { a: "a b" }, "ab"],
  ["a preprocessed number", v.preprocess((text) => Number(String(text).slice(1)), v.number()), { a: "$12" }, 12],
  ["text that is preprocessed away", v.preprocess(() => undefined, v.optional(v.number(), 1)), { a: "n/a" }, 1],
  [
    "text that is split",
    v.preprocess((text) => String(text).split(/, */), v.array(v.string())),
    { a: "x, y" },
    ["x", "y"],
  ],
  [
    "an object that rejects unknown keys",
    v.object({ n: v.integer() }, v.unknownKeys("reject")),
    { "a.n": "1" },
    { n: 1 },
  ],
];

describe.for(cases)("%s", ([, field, texts, output]) => {
  const schema = v.object({ a: field });
  const paths = Object.keys(texts);
  function fill() {
    const page = show(schema, paths);
    for (const [path, text] of Object.entries(texts)) type(path, text);
    return page;
  }

  test("is sent alike by the form, by its action and without JavaScript", async () => {
    expect(await fill().send()).toEqual({ a: output });
    expect(await v.validateFormData(schema, posted())).toMatchObject({
      isValid: true,
      value: output ? { a: output } : {},
    });
  });

  test("comes back from a draft, also before its inputs are there", async () => {
    const draft = JSON.stringify(fill().form.getDraft());
    const { form, update, send } = show(schema, []);
    expect(await run(() => form.restoreDraft(draft))).toEqual({ isRestored: true });
    update({ content: inputs(...paths) });
    expect(paths.map((path) => input(path).value)).toEqual(Object.values(texts));
    expect(await send()).toEqual({ a: output });
  });
});

describe("a tuple", () => {
  const ordered = v.rule<[number, number]>(([from, to], { report }) => {
    if (from > to) report("[1]", { id: "Order", message: "Too early." });
  });
  const schema = v.object({ range: v.tuple([v.integer(), v.integer(v.max(9))], ordered) });
  const paths = ["range[0]", "range[1]"];

  test("shows its default, and each error at its position", async () => {
    const { form } = show(schema, paths, { defaultValues: { range: [1, 2] } });
    expect(paths.map((path) => input(path).value)).toEqual(["1", "2"]);
    enter("range[1]", "0");
    expect(errorOf("range[1]")).toBe("Too early.");
    enter("range[1]", "10");
    expect(form.getViolations()).toEqual((v.validate(schema, { range: [1, 10] }) as any).violations);
    await run(() => form.setViolations([{ path: "range.0", message: "Booked." }]));
    expect(errorOf("range[0]")).toBe("Booked.");
  });

  test("is changed as a whole, and takes late defaults where nothing was typed", async () => {
    const { form, update } = show(schema, paths, { defaultValues: { range: [1, 2] } });
    expect(form.getChanges()).toEqual({});
    type("range[1]", "5");
    expect(form.getChanges()).toEqual({ range: [1, 5] });
    update({ options: { defaultValues: { range: [3, 4] } } });
    expect(form.getValue("range")).toEqual([3, 5]);
    await run(() => form.reset());
    expect([form.getValue("range"), form.getState().isDirty]).toEqual([[3, 4], false]);
  });

  test("reports a default with too many items, and refuses to be set to one", () => {
    const { form } = show(schema, paths, { defaultValues: { range: [1, 2, 3] } });
    expect(form.getViolations()).toMatchObject([{ path: "range", constraint: { id: "Size" } }]);
    expect(() => form.setValue("range", [1, 2, 3])).toThrow(/"range" is of the kind tuple/);
  });
});

test("a union shows the errors of its nearest option on their fields", async () => {
  const contact = v.union([v.object({ email: v.string(v.email()) }), v.object({ code: v.integer(v.min(100)) })]);
  const { send } = show(v.object({ contact }), ["contact.email", "contact.code"]);
  type("contact.code", "7");
  expect(await send()).toBeUndefined();
  expect([errorOf("contact.email"), errorOf("contact.code")]).toEqual(["", expect.stringContaining("100")]);
});

test("a union waits for the async check of its option", async () => {
  const free = v.checkAsync<string>(async (name) => name !== "taken", { id: "Taken", message: "Taken." });
  const { send } = show(v.object({ a: v.union([v.integer(), v.string(free)]) }), ["a"]);
  type("a", "taken");
  expect([await send(), errorOf("a")]).toEqual([undefined, "Taken."]);
  type("a", "free");
  expect(await send()).toEqual({ a: "free" });
});

test("literal(true) is a required box", async () => {
  const { send } = show(v.object({ terms: v.literal(true) }), ["terms"]);
  expect([input("terms").type, input("terms").required, await send()]).toEqual(["checkbox", true, undefined]);
  expect(errorOf("terms")).not.toBe("");
  fireEvent.click(input("terms"));
  expect(await send()).toEqual({ terms: true });
});

test("a nullish field is absent until it is cleared, and then null", async () => {
  const schema = v.object({ note: v.nullish(v.string()) });
  expect(await show(schema, ["note"]).send()).toStrictEqual({});
  const { form, send } = show(schema, ["note"], { defaultValues: { note: "x" } });
  type("note", "");
  expect([await send(), form.getChanges()]).toEqual([{ note: null }, { note: null }]);
});

test("what preprocess throws blocks the form and is reported", async () => {
  const errors: unknown[] = [];
  const schema = v.object({ a: v.preprocess((text) => JSON.parse(text as string), v.number()) });
  const { form, send } = show(schema, ["a"], { onError: (error: unknown) => errors.push(error) });
  type("a", "{");
  expect([await send(), errors[0]]).toEqual([undefined, expect.any(SyntaxError)]);
  expect(problemsOf(form).join()).toContain("CheckFailed");
});

describe("an object that keeps unknown keys", () => {
  const row = v.object({ name: v.string() }, v.unknownKeys("keep"));
  const schema = v.object({ rows: v.array(row) }, v.unknownKeys("keep"));
  const defaultValues = { etag: "1", rows: [{ id: 7, tags: ["a"], name: "x" }] };
  const edited = { etag: "1", rows: [{ id: 7, tags: ["a"], name: "y" }] };

  test("sends them, and keeps those of a row through a draft", async () => {
    const first = show(schema, ["rows[0].name"], { defaultValues });
    expect(first.form.getState().isDirty).toBe(false);
    type("rows[0].name", "y");
    expect(await first.send()).toEqual(edited);
    const draft = JSON.stringify(first.form.getDraft());
    const { form, send } = show(schema, ["rows[0].name"], { defaultValues });
    await run(() => form.restoreDraft(draft));
    expect(await send()).toEqual(edited);
  });

  test.each([
    ["", { name: "x", etag: "2", inner: { name: "y", id: 1 } }],
    ["", { name: "x", inner: { name: "y" } }],
    ["inner", { name: "z", id: 2, tags: ["a"] }],
  ])("keeps through a draft what code wrote to %j: %j", async (path, value) => {
    const own = v.object({ name: v.string(), inner: row }, v.unknownKeys("keep"));
    const saved = { name: "x", etag: "1", inner: { name: "y", id: 1 } };
    const first = show(own, ["name"], { defaultValues: saved });
    await run(() => first.form.setValue(path, value));
    const draft = JSON.stringify(first.form.getDraft());
    const { form, send } = show(own, ["name"], { defaultValues: saved });
    await run(() => form.restoreDraft(draft));
    expect(await send()).toEqual(path ? { ...saved, inner: value } : value);
  });

  test("leaves those of the defaults out of a draft", async () => {
    const { form } = show(row, ["name"], { defaultValues: { name: "x", etag: "1" } });
    await run(() => form.setValue("", { name: "y", etag: "1" }));
    expect(JSON.stringify(form.getDraft())).not.toContain("etag");
  });

  test("follows them when code or late defaults change them, and lets a rule read them", async () => {
    const isOpen = v.check<any>((value) => !value.isLocked, { id: "Locked" });
    const own = v.object({ name: v.string() }, v.unknownKeys("keep"), isOpen);
    const { form, update } = show(own, ["name"], { defaultValues: { name: "x", id: 1 } });
    update({ options: { defaultValues: { name: "x", id: 2 } } });
    expect([form.getValue(), form.getChanges()]).toEqual([{ name: "x", id: 2 }, {}]);
    await run(() => form.setValue("", { name: "x", isLocked: true }));
    expect(form.getChanges()).toEqual({ id: null, isLocked: true });
    expect(problemsOf(form).join()).toContain("Locked");
  });
});

const branches = ["card", "cash"] as const;

test.each<[string, unknown]>([
  [
    "our own",
    v.variant(
      "by",
      { card: v.object({ card: v.string() }), cash: v.object({ cash: v.string() }) },
      v.unknownKeys("keep"),
    ),
  ],
  [
    "Zod's",
    fromStandardSchema(
      z.discriminatedUnion("by", branches.map((by) => z.looseObject({ by: z.literal(by), [by]: z.string() })) as never),
    ),
  ],
  [
    "JSON Schema's",
    fromJsonSchema({
      oneOf: branches.map((by) => ({
        type: "object",
        required: ["by"],
        additionalProperties: true,
        properties: { by: { const: by }, [by]: { type: "string" } },
      })),
    }),
  ],
])("%s variant keeps unknown keys, and not those of the branch that the user left", async (_, schema) => {
  const { send } = show(schema, ["by", "cash"], { defaultValues: { by: "card", card: "4242", id: 7 } });
  type("by", "cash");
  type("cash", "all");
  expect(await send()).toEqual({ by: "cash", cash: "all", id: 7 });
});

test("a request's unknown key is refused in the user's language", async () => {
  const schema = v.object({ name: v.string() }, v.unknownKeys("reject"));
  const data = new URLSearchParams("name=x&isAdmin=1");
  const [german] = (
    await v.validateFormData(schema, data, { localizer: v.createLocalizer({ locale: "de", catalogs: [de] }) })
  ).violations;
  expect(german).toMatchObject({ path: "isAdmin", message: de.messages!["UnknownKey"] });
});

describe("with blank text handed to another library", () => {
  const adapt = (own: z.ZodType) => fromStandardSchema(own, { blank: "empty" });

  test("optional text is empty once it has a control, and absent without one", async () => {
    const schema = adapt(z.object({ shown: z.string().optional(), other: z.string().optional() }));
    const { form, send } = show(schema, ["shown"]);
    expect([await send(), form.getState().isDirty]).toStrictEqual([{ shown: "" }, false]);
  });

  test("an optional object is present once a text of it has a control", async () => {
    const schema = adapt(z.object({ address: z.object({ city: z.string().min(1, "Which city?") }).optional() }));
    expect(await show(schema, []).send()).toEqual({});
    expect([await show(schema, ["address.city"]).send(), errorOf("address.city")]).toEqual([undefined, "Which city?"]);
    expect((await v.validateFormData(schema, posted())).violations).toMatchObject([{ message: "Which city?" }]);
  });

  test("a default and a given null stay", async () => {
    const schema = adapt(z.object({ a: z.string().default("x"), b: z.string().nullable() }));
    expect(await show(schema, ["a", "b"], { defaultValues: { b: null } }).send()).toEqual({ a: "x", b: null });
  });

  test("text that the library coerces reaches the server as it is", async () => {
    expect(await show(adapt(z.object({ a: z.coerce.number() })), ["a"]).send()).toEqual({ a: 0 });
  });

  test("its tuples and unions are fields too", async () => {
    const own = z.object({ at: z.tuple([z.number(), z.string()]), n: z.union([z.number(), z.literal("all")]) });
    const { send } = show(adapt(own), ["at[0]", "at[1]", "n"]);
    expect([await send(), errorOf("at[0]")]).toEqual([undefined, expect.stringContaining("number")]);
    type("at[0]", "1.5");
    type("n", "all");
    expect(await send()).toEqual({ at: [1.5, ""], n: "all" });
  });

  test("mounting many optional texts does not run the library for each", async () => {
    let runs = 0;
    const paths = Array.from({ length: 100 }, (_, index) => `text${index}`);
    const own = z.object(Object.fromEntries(paths.map((path) => [path, z.string().optional()]))).refine(() => ++runs);
    const { form } = show(adapt(own), paths);
    await run(() => {});
    expect([Object.keys(form.getValue()).length, form.getState().isValid]).toEqual([100, true]);
    expect(runs).toBeLessThan(30);
  });

  test("a loose object keeps its other keys", async () => {
    const { send } = show(adapt(z.looseObject({ name: z.string() })), ["name"], { defaultValues: { id: 5 } });
    type("name", "x");
    expect(await send()).toEqual({ name: "x", id: 5 });
  });
});

test("the changes of a flat form pass its partial schema, whatever was edited", () => {
  const schema = v.object({
    name: v.string(),
    age: v.optional(v.integer(), 18),
    note: v.nullable(v.string()),
    kind: v.oneOf(["person", "firm"]),
    vat: v.when("kind", "firm", v.string()),
  });
  const defaultValues = { name: "Al", age: 30, note: "x", kind: "firm", vat: "1" };
  const edits = Object.entries({ name: "Bo", age: "", note: "", vat: "2", kind: "person" });
  for (let chosen = 0; chosen < 2 ** edits.length; chosen++) {
    const { form } = show(schema, Object.keys(defaultValues), { defaultValues });
    for (const [index, [path, text]] of edits.entries()) if (chosen & (1 << index)) type(path, text);
    const changes = form.getChanges();
    expect(Object.keys(v.assertValid(v.partial(schema), changes))).toEqual(
      Object.keys(changes).filter((key) => key !== "vat" || !changes.kind),
    );
  }
});
