import { act, render, renderHook, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import * as v from "fieldproof";
import { AutoForm } from "fieldproof/auto";
import { explain, type InspectedForm } from "fieldproof/devtools";
import { useForm, zodResolver } from "fieldproof/hook-form";
import de from "fieldproof/locales/de";
import { useValidatedForm } from "fieldproof/slim";
import { useEffect } from "react";
import { beforeEach, expect, test, vi } from "vitest";
import { z } from "zod";
import { button, control, Custom, FormErrors, Input, renderForm, REQUIRED, Summary } from "../react/inputs.js";
import { never } from "./support.js";

const user = userEvent.setup();

// The form itself warns of some of these faults.
beforeEach(() => vi.spyOn(console, "warn").mockImplementation(() => {}).mockRestore);

const brief = (form: InspectedForm) =>
  explain(form).blockers.map(({ path, id, source, whyNotShown }) => [path, id, source, whyNotShown ?? "shown"]);

const name = v.object({ name: v.string() });

test("a blocker is followed from unseen, to shown, to gone", async () => {
  const { form } = renderForm(name, (own) => <Input at={own.field("name")} />);
  const blocker = {
    path: "name",
    id: "NotNull",
    source: "schema",
    message: REQUIRED,
    cause: "name is required and empty.",
  };
  expect(explain(form)).toStrictEqual({
    canSubmit: false,
    blockers: [{ ...blocker, isShown: false, whyNotShown: "not revealed" }],
  });
  await user.click(button("Send"));
  expect(explain(form).blockers).toStrictEqual([{ ...blocker, isShown: true }]);
  await user.type(control("name"), "Ada");
  expect(explain(form)).toStrictEqual({ canSubmit: true, blockers: [] });
});

test("each blocker names its source, and a warning is none", async () => {
  const schema = v.object(
    {
      short: v.string(v.size({ min: 3 })),
      own: v.string(v.check(() => false, { id: "Own" })),
      weak: v.string(v.size({ min: 3, severity: "warning" })),
      taken: v.string(v.checkAsync(() => false, { id: "Free" })),
      age: v.integer(),
      other: v.string(),
    },
    v.rule((_, scope) => scope.report("other", { id: "Across" })),
  );
  const keys = ["short", "own", "weak", "taken", "age", "other"] as const;
  const { form } = renderForm(schema, (own) => keys.map((key) => <Input key={key} at={own.field(key)} />), {
    defaultValues: { short: "a", own: "a", weak: "a", taken: "a", other: "a" },
  });
  await user.type(control("age"), "ten");
  await user.click(button("Send"));
  act(() => form.setViolations([{ path: "weak", id: "Banned" }]));
  expect(brief(form)).toEqual([
    ["weak", "Banned", "server", "shown"],
    ["age", "Type", "unreadable text", "shown"],
    ["short", "Size", "schema", "shown"],
    ["own", "Own", "rule", "shown"],
    ["taken", "Free", "async check", "shown"],
    ["other", "Across", "rule", "shown"],
  ]);
  expect(explain(form).blockers.at(-1)!.cause).toBe("other fails Across, reported by a rule of the form.");
});

test("a step answers for its own fields and checks only", () => {
  const schema = v.object({ a: v.string(), b: v.string(), c: v.string(v.checkAsync(never)) });
  const { form } = renderForm(schema, (own) => <Input at={own.field("a")} />, {
    defaultValues: { c: "x" },
    step: { fields: ["a"], onValid() {} },
  });
  expect(brief(form)).toEqual([["a", "NotNull", "schema", "not revealed"]]);
  act(() => form.setValue("a", "x"));
  expect(explain(form).canSubmit).toBe(true);
});

test.for([
  { page: "nothing else", Extra: () => null, why: "unmounted" },
  { page: "the form's errors", Extra: FormErrors<typeof name>, why: "shown" },
  { page: "a summary", Extra: Summary<typeof name>, why: "shown" },
])("the error of an unmounted field, on a page with $page, is $why", async ({ Extra, why }) => {
  const { form } = renderForm(name, (own) => <Extra form={own} />);
  await user.click(button("Send"));
  expect(brief(form)).toEqual([["name", "NotNull", "schema", why]]);
  expect(explain(form).blockers[0]!.cause).toContain("Its field is not mounted");
});

test("an error that the page leaves out is not rendered, and one in markup of the app's own is shown", async () => {
  const { form } = renderForm(v.object({ a: v.string(), b: v.string() }), (own) => (
    <>
      <Custom at={own.field("a")}>{(field) => <input {...field.inputProps} />}</Custom>
      <Custom at={own.field("b")}>{(field) => <input {...field.inputProps} title={field.error} />}</Custom>
    </>
  ));
  await user.click(button("Send"));
  expect(brief(form).map((blocker) => blocker[3])).toEqual(["not rendered", "shown"]);
});

test("a rule's error on the form itself says that nothing displays it", async () => {
  const schema = v.object(
    {},
    v.rule((_, scope) => scope.report("", { id: "Closed" })),
  );
  const { form } = renderForm(schema, () => null);
  await user.click(button("Send"));
  expect(brief(form)).toEqual([["", "Closed", "rule", "not rendered"]]);
  expect(explain(form).blockers[0]!.cause).toMatch(/^The form fails Closed\. Nothing displays the form's own errors/);
});

test("a submit that never ends is a blocker", async () => {
  const { form } = renderForm(v.object({}), () => null, { onSubmit: never });
  await user.click(button("Send"));
  expect(brief(form)).toEqual([["", "Submitting", "submit", "pending"]]);
});

test("a check that threw says so", async () => {
  const schema = v.object({ name: v.string(v.checkAsync(() => Promise.reject(new Error("Offline")))) });
  const { form } = renderForm(schema, (own) => <Input at={own.field("name")} />, { onError() {} });
  await user.type(control("name"), "a");
  expect(explain(form).blockers).toMatchObject([{ id: "CheckFailed", cause: expect.stringContaining("name threw") }]);
});

test.for([
  ["adress.zip", "address"],
  ["address.zpi", "address.zip"],
  ["data.address", "address"],
  ["coupon", undefined],
] as const)("for a server's path %s it suggests %s", ([path, meant]) => {
  const schema = v.object({ address: v.object({ zip: v.string() }) });
  const { form } = renderForm(schema, () => null, { defaultValues: { address: { zip: "1" } } });
  act(() => form.setViolations([{ path, id: "Wrong" }]));
  expect(brief(form)).toEqual([[path, "Wrong", "server", "unknown path"]]);
  expect(/Did it mean (.*)\?/.exec(explain(form).blockers[0]!.cause)?.[1]).toBe(meant);
});

test("a message is in the form's language, and unreadable text in a password input is masked", async () => {
  const { form } = renderForm(
    v.object({ code: v.integer() }),
    (own) => <Input at={own.field("code")} type="password" options={{ label: "Code" }} />,
    {},
    { locale: "de", catalogs: [de] },
  );
  await user.type(control("code"), "12x45{Tab}");
  const { cause, message } = explain(form).blockers[0]!;
  expect(cause).toBe("The text •••• in code cannot be read as integer.");
  expect(screen.getByText(message!)).toHaveTextContent(/Zahl/);
});

test("it takes a form of fieldproof/hook-form", async () => {
  const resolver = zodResolver(z.object({ name: z.string().min(2) }));
  const see = vi.fn<(form: InspectedForm) => void>();
  function Page() {
    const form = useForm({ resolver, defaultValues: { name: "a" } });
    useEffect(() => see(form));
    return (
      <form onSubmit={(event) => void form.handleSubmit(() => {})(event)}>
        <input {...form.register("name")} />
        {form.formState.errors.name?.message}
        <button>Send</button>
      </form>
    );
  }
  render(<Page />);
  await user.click(button("Send"));
  expect(brief(see.mock.lastCall![0])).toEqual([["name", "Size", "schema", "shown"]]);
  expect(explain(see.mock.lastCall![0]).blockers[0]!.cause).toBe("name fails Size.");
});

test("it takes the element of a form whose handle a test cannot reach", () => {
  const { container } = render(<AutoForm schema={name} hide={["name"]} />);
  expect(explain(container).blockers).toMatchObject([{ path: "name", cause: expect.stringContaining("not mounted") }]);
  expect(() => explain(document.createElement("div"))).toThrow("or an element in which one is rendered");
});

test("it takes a form of fieldproof/slim", () => {
  const { result } = renderHook(() => useValidatedForm(name));
  expect(explain(result.current).blockers).toMatchObject([
    { path: "name", message: REQUIRED, whyNotShown: "unmounted" },
  ]);
});

test("anything but a form is refused by name", () => {
  expect(() => explain(name as never)).toThrow("explain takes a form");
});
