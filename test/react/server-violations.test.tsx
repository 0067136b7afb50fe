/* oxlint-disable typescript/no-unsafe-return -- one untyped harness serves every schema here */
import { render, screen } from "@testing-library/react";
import * as v from "fieldproof";
import { readViolations } from "fieldproof/backends";
import { useFieldArray, useValidatedForm } from "fieldproof/react";
import { useEffect } from "react";
import { expect, test, vi } from "vitest";
import { enter, errorOf, input, inputs, mountForm, problemsOf, run, start, Summary, type } from "../support/forms.js";

const schema = v.object({
  email: v.string(),
  firstName: v.optional(v.string()),
  address: v.optional(v.object({ zip: v.string() })),
  isCompany: v.boolean(),
  vat: v.when("isCompany", true, v.optional(v.string())),
  prices: v.record(v.string(), v.integer()),
  lines: v.array(v.object({ qty: v.integer() })),
});
const defaultValues = { email: "a", prices: { "a[0]": 1, 10: 2 }, lines: [{ qty: 1 }, { qty: 2 }, { qty: 3 }] };
const said = (...paths: string[]) => paths.map((path) => ({ path, id: "No", message: `No ${path}.` }));

/** A form whose submit is out, until the test answers it. */
function sent(content = inputs("email", "firstName", "address.zip")) {
  let finish!: () => void;
  const page = mountForm(
    schema,
    { defaultValues, onSubmit: () => new Promise<void>((done) => (finish = done)) },
    content,
  );
  const submission = start<Promise<boolean>>(page.form.submit);
  const answer = (violations: unknown[]) => run(() => (page.form.setViolations(violations), finish(), submission));
  return { ...page, answer };
}

test("a violation follows its row, and one about an edited or removed value is dropped", async () => {
  let lines: any;
  const keep = (own: unknown) => void (lines = own);
  function Lines({ form }: any) {
    const own = useFieldArray(form, "lines");
    useEffect(() => keep(own));
    return inputs("email", "lines[0].qty")(form);
  }
  const { form, answer } = sent((own) => <Lines form={own} />);
  start(() => lines.remove(0));
  type("email", "b");
  expect(await answer(said("lines[0].qty", "lines[1].qty", "email", ""))).toBe(false);
  expect([errorOf("lines[0].qty"), errorOf("email"), errorOf("")]).toEqual(["No lines[1].qty.", "", "No ."]);
  start(() => lines.swap(0, 1));
  type("email", "c");
  expect(problemsOf(form).sort()).toEqual([":No", "lines[1].qty:No"]);
  expect(form.getState()).toMatchObject({ isValid: true, isSubmitSuccessful: false });
  start(form.submit);
  expect(problemsOf(form)).toEqual([]);
});

test("a path is matched loosely, else to its nearest ancestor", async () => {
  const { form, answer } = sent();
  await answer(
    said("first_name", "Address.ZIP", "address.floor", "tenant", "prices[a[0]]", "prices[10]", "lines[9].qty", "]["),
  );
  expect([errorOf("firstName"), errorOf("address.zip")]).toEqual(["No first_name.", "No Address.ZIP."]);
  expect(errorOf("")).toContain("No tenant. | No ][. | No address.floor.");
  expect(problemsOf(form)).toEqual(
    expect.arrayContaining(["lines:No", 'prices["a[0]"]:No', `${v.formatPath(["prices", { key: "10" }])}:No`]),
  );
});

test("a violation stays until its own value changes, and never blocks a retry", async () => {
  const { form, answer } = sent();
  await answer(said("email", "email", "firstName"));
  expect(input("email")).toHaveFocus();
  type("firstName", "Ada");
  start(() => form.setValue("email", "a"));
  expect([errorOf("email"), errorOf("firstName")]).toEqual(["No email.", ""]);
  start(form.submit);
  expect([errorOf("email"), form.getState().isSubmitting]).toEqual(["", true]);
});

test("one about a field that was not sent goes to the form, whatever was edited meanwhile", async () => {
  const { answer } = sent();
  type("email", "b");
  await answer(said("vat"));
  expect(errorOf("")).toBe("No vat.");
});

test("one about a field that is switched off goes with it", async () => {
  const { form, answer } = sent();
  await answer([]);
  start(() => form.setValue("isCompany", true));
  await run(() => void form.submit());
  start(() => form.setViolations(said("vat")));
  expect(errorOf("")).toBe("No vat.");
  start(() => form.setValue("isCompany", false));
  expect(errorOf("")).toBe("");
  start(() => form.setViolations(said("vat")));
  expect(errorOf("")).toBe("");
});

test("a reset clears them, and an answer to what was sent before it is not put on other values", async () => {
  const { form, answer } = sent();
  start(() => form.setViolations(said("", "firstName")));
  start(() => form.reset({ email: "other" }));
  expect(problemsOf(form)).toEqual([]);
  await answer(said("email"));
  expect(problemsOf(form)).toEqual([]);
  type("email", "typed");
  start(() => form.setViolations(said("email")));
  expect(errorOf("email")).toBe("No email.");
});

test("a warning or an empty list lets the submit succeed", async () => {
  const { form, answer } = sent();
  expect(await answer([{ path: "email", id: "Odd", severity: "warning" }])).toBe(true);
  expect([problemsOf(form), errorOf("email"), form.getState().isSubmitSuccessful]).toEqual([["email:Odd"], "", true]);
});

test("the summary has each field once, and all that is about the form", async () => {
  const { answer } = sent((form) => <Summary form={form} />);
  await answer([...said("lines[1].qty", "email", "", "tenant"), { path: "email", id: "Other" }]);
  expect(screen.getByTestId("summary").textContent).toBe("  email lines[1].qty");
});

test.each([[{}], [null], ["<html></html>"]])("the body %j is one error of the form", async (body) => {
  const { form, answer } = sent();
  await answer(readViolations(body));
  expect(form.getState().formErrors).toHaveLength(1);
});

test.each([
  [
    "throws",
    () => {
      throw new Error("offline");
    },
  ],
  ["rejects", () => Promise.reject(new Error("offline"))],
])("an onSubmit that %s shows a general message, unless the app handles it", async (_, onSubmit) => {
  const [logged, onError] = [vi.spyOn(console, "error").mockImplementation(() => {}), vi.fn()];
  const { form, update } = mountForm(schema, { defaultValues, onSubmit });
  expect([await run(form.submit), problemsOf(form), logged.mock.calls.length]).toEqual([false, [":SubmitFailed"], 1]);
  expect(errorOf("")).not.toBe("");
  update({ options: { onError } });
  expect([await run(form.submit), errorOf(""), onError.mock.calls.length]).toEqual([false, "", 1]);
  logged.mockRestore();
});

test("development warns of a blocked submit whose errors nothing displays", async () => {
  const warned = vi.spyOn(console, "warn").mockImplementation(() => {});
  let form: any;
  const keep = (own: unknown) => void (form = own);
  function Bare() {
    const own = useValidatedForm(schema);
    useEffect(() => keep(own));
    return null;
  }
  render(<Bare />);
  await run(form.submit);
  expect(warned).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('nothing displays, at "email"'));
  warned.mockRestore();
});

test("a server's answer about values that validate passed shows, also after an earlier step", async () => {
  const schema = v.object({ name: v.string(), coupon: v.string() });
  const { form, update } = mountForm(schema, { step: { fields: ["name"], onValid() {} } }, inputs("name", "coupon"));
  enter("name", "Ada");
  await run(form.submit);
  update({ options: { step: undefined } });
  enter("coupon", "OLD");
  await run(() => form.validate("coupon"));
  start(() => form.setViolations([{ path: "coupon", id: "Expired", message: "Expired." }]));
  expect(errorOf("coupon")).toBe("Expired.");
});

test("an answer about nothing but a row that has gone is an error of the form, and asks for no field", async () => {
  const onReveal = vi.fn();
  let remove!: (index: number) => void;
  function Lines({ form }: any) {
    const lines = useFieldArray<any, string>(form, "lines");
    useEffect(() => void (remove = lines.remove));
    return null;
  }
  const { form } = mountForm(schema, { defaultValues, onReveal }, (form) => <Lines form={form} />);
  await run(form.submit);
  start(() => remove(0));
  await run(() => form.setViolations(said("lines[0].qty")));
  expect([errorOf(""), onReveal.mock.calls]).toEqual(["The form could not be sent. Try again.", []]);
});

test.for([
  ["the user corrects it, it does not come back", () => type("email", "b"), ""],
  ["code clears it, the refusal still shows", (form: any) => start(() => form.setValue("email", "b")), "not be sent"],
] as const)("if a server's error shows before the submit ends and %s", async ([, edit, text]) => {
  let finish!: () => void;
  const onSubmit = () => new Promise<void>((done) => (finish = done));
  const { form } = mountForm(schema, { defaultValues, onSubmit }, inputs("email"));
  const submission = start<Promise<boolean>>(form.submit);
  start(() => form.setViolations(said("email")));
  edit(form);
  expect(await run(() => (finish(), submission))).toBe(false);
  expect(errorOf("email")).toBe("");
  expect(errorOf("")).toEqual(text && expect.stringContaining(text));
});
