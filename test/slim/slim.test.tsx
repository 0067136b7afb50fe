import { act, fireEvent, render, renderHook, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as v from "fieldproof";
import de from "fieldproof/locales/de";
import * as full from "fieldproof/react";
import * as slim from "fieldproof/slim";
import { useEffect, type ReactNode } from "react";
import { expect, test, vi } from "vitest";

const order = v.object({ name: v.string(v.size({ min: 3 })), qty: v.integer(v.min(1)) });
type Order = slim.Form<typeof order>;

function Input({ of, path }: { of: Order; path: "name" | "qty" }) {
  const field = slim.useValidatedField(of, path);
  return (
    <>
      <label {...field.labelProps}>{field.label}</label>
      <input {...field.inputProps} />
      <p {...field.errorProps}>{field.error}</p>
    </>
  );
}

function show(useForm: () => Order, button: ReactNode = <button>Send</button>, locale?: string) {
  const rendered = vi.fn<(form: Order) => void>();
  function App() {
    const form = useForm();
    useEffect(() => rendered(form));
    const { title, items } = slim.useErrorSummary(form);
    return (
      <form {...form.formProps}>
        {items.length > 0 && <h2>{title}</h2>}
        <Input of={form} path="name" />
        <Input of={form} path="qty" />
        {button}
      </form>
    );
  }
  const provided = (
    <slim.ValidationProvider locale={locale} catalogs={[de]}>
      <App />
    </slim.ValidationProvider>
  );
  render(locale ? provided : <App />);
  return rendered.mock.lastCall![0];
}

const defaultValues = { name: "Ada", qty: 2 };

test("has each export of fieldproof/react, and a function for each method of its form", () => {
  const {
    formProps,
    field,
    key,
    "~field": root,
    ...methods
  } = renderHook(() => full.useValidatedForm(order)).result.current as unknown as Record<string, unknown>;
  expect([formProps, field, key, root]).not.toContain(undefined);
  expect(Object.keys(slim).sort()).toEqual([...Object.keys(full), ...Object.keys(methods), "useActionForm"].sort());
});

test("a form has only formProps and field, and stays the same", () => {
  const { result, rerender } = renderHook(() => slim.useValidatedForm(order, { onSubmit() {} }));
  const first = result.current;
  rerender();
  expect(Object.keys(first)).toEqual(["formProps", "field"]);
  expect(result.current).toBe(first);
});

test("a form blocks, focuses, and then sends what was typed", async () => {
  const onSubmit = vi.fn();
  const form = show(() => slim.useValidatedForm(order, { onSubmit }));
  await userEvent.type(screen.getByLabelText("Name"), "Al{Enter}");
  expect(screen.getByRole("heading")).toHaveTextContent("Correct 2 errors");
  expect(screen.getByLabelText("Name")).toHaveAccessibleDescription("Enter at least 3 characters.");
  await userEvent.type(screen.getByLabelText("Name"), "an");
  await userEvent.type(screen.getByLabelText("Qty"), "1,200{Enter}");
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ name: "Alan", qty: 1200 }, expect.objectContaining({ form }));
});

test("the functions read and write a form", async () => {
  const onSubmit = vi.fn();
  const form = show(() => slim.useValidatedForm(order, { defaultValues, onSubmit }));
  const listener = vi.fn();
  slim.subscribe(form, listener);
  act(() => slim.setText(form, "qty", "many"));
  act(() => slim.setValue(form, "name", "Grace"));
  expect(listener).toHaveBeenCalledTimes(2);
  expect(slim.getChanges(form)).toEqual({ name: "Grace" });
  expect(slim.getViolations(form).map(({ path }) => path)).toEqual(["qty"]);
  expect(await act(() => slim.validate(form, "name", { quiet: true }))).toBe(true);
  expect(await act(() => slim.submit(form))).toBe(false);

  const draft = slim.getDraft(form);
  act(() => slim.reset(form));
  expect(slim.getValue(form)).toEqual(defaultValues);
  act(() => void slim.restoreDraft(form, draft));
  expect(screen.getByLabelText("Qty")).toHaveValue("many");
  act(() => slim.resetField(form, "qty"));
  expect(await act(() => slim.submit(form))).toBe(true);
  expect(onSubmit.mock.calls[0]![0]).toEqual({ name: "Grace", qty: 2 });
  act(() => slim.markSaved(form));
  expect(slim.getState(form).isDirty).toBe(false);
  act(() => slim.focus(form, "name"));
  expect(screen.getByLabelText("Name")).toHaveFocus();
});

test.for([
  [undefined, "Enter 5 or more."],
  ["de", (de.messages!["Min"] as string).replace("{value, number}", "5")],
])("a server's violations are worded by their ids in the locale %s", ([locale, text]) => {
  const form = show(() => slim.useValidatedForm(order, { defaultValues }), undefined, locale);
  act(() => slim.setViolations(form, [{ path: "QTY", id: "Min", details: { value: 5 } }]));
  act(() => slim.addViolations(form, [{ path: "name", message: "Taken." }]));
  expect(screen.getByLabelText("Qty")).toHaveAccessibleDescription(text);
  act(() => slim.clearViolations(form, "qty"));
  expect(slim.getViolations(form).map(({ message }) => message)).toEqual(["Taken."]);
});

test("a message that cannot be filled gives way to its constraint's own", () => {
  const message = "{label} is wrong.";
  const schemas = [
    v.string(v.email({ message })),
    v.string(v.uuid({ message })),
    v.string(v.size({ min: 3, message })),
  ];
  const errors = schemas.map((schema) => {
    const { result } = renderHook(() => slim.useValidatedField(schema));
    act(() => result.current.setText("x"));
    act(() => result.current.touch());
    return result.current.error;
  });
  const builtIn = [v.email(), v.uuid(), v.size({ min: 3 })].map((own) => v.validate(v.string(own), "x"));
  expect(errors).toEqual(builtIn.map(({ violations }) => violations[0]!.message));
});

test("fieldproof/react words a constraint by the id that the app gave it, with no provider", () => {
  const schema = v.string(v.pattern(/@/, { id: "Email" }));
  const { result } = renderHook(() => {
    const form = full.useValidatedForm(v.object({ email: schema }));
    return [full.useValidatedField(form, "email"), full.useValidatedField(schema)];
  });
  act(() => result.current.forEach((field) => (field.setText("x"), field.touch())));
  expect(result.current.map(({ error }) => error)).toEqual(Array(2).fill("Enter a valid email address."));
});

test("useActionForm sends to an action and shows its reply", async () => {
  const action = vi.fn((data: FormData) => data);
  const reply = v.reply(await v.validateFormData(order, new URLSearchParams({ name: "Al", qty: "3" })));
  show(() => slim.useActionForm(order, { action, reply }));
  expect(screen.getByLabelText("Name")).toHaveAccessibleDescription("Enter at least 3 characters.");
  await userEvent.type(screen.getByLabelText("Name"), "an{Enter}");
  expect((await v.validateFormData(order, action.mock.calls[0]![0])).value).toEqual({ name: "Alan", qty: 3 });
});

test("an action that useValidatedForm cannot call is refused, and not left out in silence", () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  expect(() => renderHook(() => slim.useValidatedForm(order, { action: "/orders" } as never))).toThrow("useActionForm");

  const onSubmit = vi.fn();
  const onError = vi.fn((event: ErrorEvent) => event.preventDefault());
  addEventListener("error", onError);
  show(() => slim.useValidatedForm(order, { defaultValues, onSubmit }), <button formAction="/drafts">Send</button>);
  fireEvent.click(screen.getByRole("button"));
  removeEventListener("error", onError);
  expect(onError.mock.calls[0]![0].message).toContain("useActionForm");
  expect(onSubmit).not.toHaveBeenCalled();
});

test("a function that is given no form says so", () => {
  const form = show(() => slim.useValidatedForm(order));
  expect(() => slim.getDraft(form.field("name") as never)).toThrow("must be the form");
});
