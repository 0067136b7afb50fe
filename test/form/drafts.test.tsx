/* oxlint-disable typescript/no-unsafe-return -- one untyped harness serves every schema here */
import * as v from "fieldproof";
import { afterEach, describe, expect, test, vi } from "vitest";
import { enter, input, inputs, mountForm, problemsOf, run, start } from "../support/forms.js";
import fixture from "./fixtures/draft-v1.json";
import { hasUnreadableList } from "./model/model.js";
import { seeds } from "./model/random.js";
import { Session } from "./model/session.js";
import { leaves } from "./model/spec.js";

afterEach(() => void vi.useRealTimers());

/** The JSON text of a form's draft after some writes. */
function draftOf(schema: unknown, write: (form: any) => unknown, setup = {}): string {
  const { form, unmount } = mountForm(schema, {}, undefined, setup);
  start(() => write(form));
  unmount();
  return JSON.stringify(form.getDraft());
}

function restored(schema: unknown, draft: unknown, paths: string[] = [], setup = {}) {
  const { form } = mountForm(schema, {}, inputs(...paths), setup);
  expect(start(() => form.restoreDraft(draft))).toEqual({ isRestored: true });
  return form;
}

const one = (field: v.AnySchema) => v.object({ field });

test("a draft of version 1 is restored, for good", () => {
  const schema = v.object({
    name: v.string(),
    note: v.optional(v.string()),
    qty: v.integer(),
    price: v.number(),
    at: v.date(),
    terms: v.boolean(),
    city: v.custom(() => true),
    payer: v.variant("kind", { person: v.object({}), company: v.object({ vat: v.string() }) }),
    lines: v.array(v.object({ sku: v.string() })),
    tiers: v.map(v.integer(), v.string()),
  });
  const form = restored(schema, fixture, ["qty", "price", "payer.vat"], {
    locale: "de",
    options: { defaultValues: { note: "Old" } },
  });
  expect(form.getValue()).toEqual({
    name: " Ada ",
    price: 1234.5,
    at: new Date("2031-03-09T10:00Z"),
    terms: true,
    city: { id: 7 },
    payer: { kind: "person" },
    lines: [{ sku: "A" }],
    tiers: new Map([[10, "gold"]]),
  });
  expect(["qty", "price", "payer.vat"].map((path) => input(path).value)).toEqual(["1x", "1.234,5", "DE1"]);
});

test.each<[string, v.AnySchema, unknown]>([
  ["string", v.string(), "a\nb"],
  ["number", v.number(), 1e-7],
  ["bigint", v.bigint(), 10n ** 30n],
  ["decimal", v.decimal(), "1234.50"],
  ["plainDate", v.plainDate(), "2031-03-04"],
  ["plainTime", v.plainTime(), "14:30:15"],
  ["date", v.date(), new Date("2031-11-02T08:30:15.250Z")],
  ["oneOf", v.oneOf([1, "1"]), "1"],
  ["unknown", v.unknown(), { a: [false] }],
  ["set", v.set(v.integer()), new Set([2, 1])],
  ["map", v.map(v.date(), v.number()), new Map([[new Date(0), 1.234]])],
  ["record", v.record(v.string(), v.array(v.boolean())), JSON.parse('{"__proto__":[true,false]}')],
])("a %s comes back the same in another locale and time zone", (_, field, value) => {
  const draft = draftOf(one(field), (form) => form.setValue("field", value), {
    locale: "en-US",
    timeZone: "America/Los_Angeles",
  });
  expect(restored(one(field), draft, [], { locale: "de", timeZone: "Asia/Tokyo" }).getValue("field")).toEqual(value);
});

test.each<[v.AnySchema, string, unknown]>([
  [v.number(), "1,250", 1250],
  [v.plainDate(), "03/04/2031", "2031-03-04"],
  [v.date(), "2031-03-04T10:00", new Date("2031-03-04T18:00Z")],
])("text that means something else where it is restored keeps its value (%#)", (field, text, value) => {
  const draft = draftOf(one(field), (form) => form.setText("field", text), {
    locale: "en-US",
    timeZone: "America/Los_Angeles",
  });
  expect(restored(one(field), draft, [], { locale: "de", timeZone: "UTC" }).getValue("field")).toEqual(value);
});

test("a value of the wrong type comes back as text to correct", () => {
  const form = restored(
    one(v.integer()),
    draftOf(one(v.integer()), (own) => own.setValue("field", "many")),
    ["field"],
  );
  expect([input("field").value, problemsOf(form)]).toEqual(["many", ["field:Type"]]);
});

test("secrets, files and what JSON cannot hold are left out, wherever they are", () => {
  const fields = {
    pin: v.string(v.secret()),
    word: v.optional(v.string(v.password())),
    scan: v.file(),
    link: v.custom(() => true),
  };
  const values = {
    pin: "HIDDEN",
    word: "HIDDEN",
    scan: new File([""], "HIDDEN"),
    link: new URL("https://HIDDEN.example"),
  };
  const schema = v.object({
    ...fields,
    rows: v.array(v.object(fields)),
    codes: v.array(fields.pin),
    keys: v.record(fields.pin, v.integer()),
  });
  const draft = draftOf(schema, (form) =>
    form.setValue("", { ...values, rows: [values], codes: ["HIDDEN"], keys: { HIDDEN: 1 } }),
  );
  expect(draft).not.toMatch(/hidden/i);
  expect(restored(schema, draft).getValue()).toEqual({ rows: [{}], codes: [], keys: { "": 1 } });
});

test("only what was written is in a draft, so other fields follow today's defaults", () => {
  const schema = v.object({ a: v.string(), b: v.string() });
  const draft = draftOf(schema, (form) => form.setValue("a", "typed"), { options: { defaultValues: { b: "old" } } });
  const { form, update } = mountForm(schema);
  start(() => form.restoreDraft(draft));
  update({ options: { defaultValues: { a: "new", b: "new" } } });
  expect(form.getValue()).toEqual({ a: "typed", b: "new" });
  expect(
    restored(
      schema,
      draftOf(schema, () => {}),
    ).getState().isDirty,
  ).toBe(false);
});

test("a branch is restored whatever the order of the keys, and so is one that is not chosen", () => {
  const schema = v.variant("op", {
    none: v.object({}),
    flag: v.object({ a: v.boolean() }),
    count: v.object({ a: v.integer() }),
  });
  const draft = JSON.parse(draftOf(schema, (form) => [form.setValue("op", "count"), form.setText("a", "5")]));
  const { op, a } = draft.root.fields;
  expect(restored(schema, { ...draft, root: { fields: { a, op } } }).getValue()).toEqual({ op: "count", a: 5 });
  const form = restored(schema, { ...draft, root: { fields: { a } } });
  start(() => form.setValue("op", "count"));
  expect(form.getValue("a")).toBe(5);
});

test("a draft of an older schema restores what still fits", () => {
  const text = v.string();
  const before = {
    kept: text,
    gone: text,
    count: text,
    word: text,
    size: text,
    box: text,
    tick: v.boolean(),
    pin: text,
    flat: text,
    tags: v.array(text),
    table: v.array(text),
  };
  const after = {
    kept: text,
    count: v.integer(),
    word: v.integer(),
    size: v.oneOf(["S"]),
    box: v.boolean(),
    tick: text,
    pin: v.string(v.secret()),
    flat: v.object({ a: text }),
    tags: v.array(v.object({ name: text })),
    table: v.record(text, text),
  };
  const values = {
    kept: "a",
    gone: "b",
    count: "5",
    word: "five",
    size: "XL",
    box: "yes",
    tick: true,
    pin: "1",
    flat: "c",
    tags: ["d"],
    table: ["e"],
  };
  const form = restored(
    v.object(after),
    draftOf(v.object(before), (own) => own.setValue("", values)),
  );
  expect(form.getChanges()).toEqual({ kept: "a", count: 5 });
});

describe("a draft is refused, and the form left as it was", () => {
  const draft = (root: unknown, version: unknown = 1) => ({ format: "fieldproof-draft", version, root });
  const good = { kind: "string", text: "restored" };
  const cyclic: any = { fields: {} };
  cyclic.fields.name = cyclic;

  test.each([
    ["missing", null],
    ["missing", undefined],
    ["corrupt", '{"format":'],
    ["corrupt", draft({ fields: { name: good } }, "1")],
    ["corrupt", draft({ fields: { name: good, other: { text: 5 } } })],
    ["corrupt", draft({ fields: { name: good }, rows: {} })],
    ["corrupt", draft({ fields: { name: { ...good, key: null } } })],
    ["corrupt", draft(cyclic)],
    ["foreign", { name: "restored" }],
    ["foreign", 5],
    ["foreign", draft({ fields: { other: good } })],
    ["foreign", draft({ rows: [good] })],
    ["newer", draft({ fields: { name: good } }, 2)],
  ])("as %s (%#)", (reason, given) => {
    const { form } = mountForm(v.object({ name: v.string() }));
    start(() => form.setValue("name", "typed"));
    const listener = vi.fn();
    form.subscribe(listener);
    expect(form.restoreDraft(given)).toEqual({ isRestored: false, reason });
    expect([form.getValue(), listener.mock.calls]).toEqual([{ name: "typed" }, []]);
  });
});

const { file: _, ...draftable } = leaves;

test.each(seeds(15))("any form's draft gives the same form, and a damaged one never throws (seed %i)", async (seed) => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const session = new Session(seed, Object.values(draftable));
  for (let step = 0; step < 25; step++) await session.step();
  await session.settle();
  const { form, schema, base, options, random } = session;
  const draft = JSON.stringify(form.getDraft());
  const locale = random.pick(["en", "de", "ar-EG"]);
  const copy = restored(schema, draft, [], {
    locale,
    timeZone: "Asia/Tokyo",
    options: { ...options, defaultValues: base },
  });
  await run(() => copy.validate());
  expect([copy.getValue(), problemsOf(copy)]).toEqual([form.getValue(), problemsOf(form)]);
  if (!hasUnreadableList(session.spec, session.model)) expect(copy.getChanges()).toEqual(form.getChanges());

  const junk = [null, 5, "x", [], {}, [{}], { rows: [{}] }, { kind: "date", value: "x" }, { kind: "string", json: [] }];
  for (let round = 0; round < 10; round++) {
    const damaged = JSON.parse(draft, (key, value) => (key && random.chance(0.03) ? random.pick(junk) : value));
    const before = copy.getDraft();
    const { isRestored } = start(() => copy.restoreDraft(damaged));
    if (!isRestored) expect(copy.getDraft()).toEqual(before);
  }
  session.end();
});

test("text typed as a secret stays out of the draft when another branch shares its key", () => {
  const schema = v.variant("kind", {
    password: v.object({ credential: v.string(v.secret()) }),
    keyName: v.object({ credential: v.string() }),
  });
  const { form } = mountForm(schema, { defaultValues: { kind: "password" } }, inputs("credential"));
  enter("credential", "hunter2");
  start(() => form.setValue("kind", "keyName"));
  expect(JSON.stringify(form.getDraft())).not.toContain("hunter2");
});

test("a draft restores an inactive branch's fields below a key that both branches have", () => {
  const branch = (key: string) =>
    v.object({ d: v.object({ [key]: v.string() }), l: v.array(v.object({ [key]: v.string() })) });
  const schema = v.variant("kind", { a: branch("x"), b: branch("y") });
  const first = mountForm(schema);
  start(() => first.form.setValue("", { kind: "a", d: { x: "X" }, l: [{ x: "R" }] }));
  start(() => first.form.setValue("kind", "b"));
  const { form } = mountForm(schema);
  start(() => form.restoreDraft(first.form.getDraft()));
  start(() => form.setValue("kind", "a"));
  expect(form.getValue()).toEqual({ kind: "a", d: { x: "X" }, l: [{ x: "R" }] });
});
