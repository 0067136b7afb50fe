import { act, screen, waitFor, within } from "@testing-library/react";
import user from "@testing-library/user-event";
import * as v from "fieldproof";
import { useValidatedFormState, type Form } from "fieldproof/react";
import type { ReactNode } from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { button, control, Custom, Group, Input, renderForm, REQUIRED, Summary, summaryLines } from "./inputs.js";

const send = () => user.click(button("Send"));
const person = v.object({ firstName: v.string(), email: v.string(v.size({ min: 5 }), v.email()) });
const fields = (form: Form<typeof person>) => (
  <>
    <Input at={form.field("email")} />
    <Input at={form.field("firstName")} />
  </>
);

function Locked<S extends v.AnySchema>({ form, children }: { form: Form<S>; children: ReactNode }) {
  return <fieldset disabled={useValidatedFormState(form).isSubmitting}>{children}</fieldset>;
}

describe("focus", () => {
  test("goes to the first invalid control on the page, not in the schema", async () => {
    renderForm(person, fields);
    await send();
    expect(control("email")).toHaveFocus();
  });

  test("waits for the render that enables the inputs, whose values are sent all the same", async () => {
    let finish = () => {};
    const onReveal = vi.fn();
    const onSubmit = vi.fn((_: unknown) => new Promise<void>((resolve) => (finish = resolve)));
    const { form } = renderForm(person, (form) => <Locked form={form}>{fields(form)}</Locked>, {
      defaultValues: { email: "a@b.example" },
      onSubmit,
      onReveal,
    });
    await send();
    expect(control("firstName")).toHaveFocus();
    await user.keyboard("Ada");
    await send();
    act(() => form.setViolations([{ path: "email", id: "Email" }]));
    expect(control("email")).toBeDisabled();
    await act(async () => finish());
    expect(control("email")).toHaveFocus();
    expect(onSubmit.mock.lastCall![0]).toEqual({ firstName: "Ada", email: "a@b.example" });
    expect(onReveal).not.toHaveBeenCalled();
  });

  test("is tried a bounded number of times for each of many controls that refuse it", async () => {
    const names = Array.from({ length: 100 }, (_, index) => `f${index}`);
    const schema = v.object(Object.fromEntries(names.map((name) => [name, v.string()])));
    const body = (isDisabled: boolean) => (form: Form<typeof schema>) =>
      names.map((name) => <Input key={name} at={form.field(name)} disabled={isDisabled} />);
    const { form, again } = renderForm(schema, body(true));
    const focus = vi.spyOn(HTMLElement.prototype, "focus");
    onTestFinished(() => focus.mockRestore());
    await act(() => form.submit());
    expect(focus.mock.calls.length).toBeLessThan(15 * names.length);
    await act(async () => again(body(false)));
    expect(control("f0")).toHaveFocus();
  });

  test("follows a field that onReveal mounts, unless its error has gone meanwhile", async () => {
    const onReveal = vi.fn();
    const { form, again } = renderForm(person, () => null, { onReveal, defaultValues: { firstName: "Ada" } });
    await send();
    expect(onReveal.mock.calls).toEqual([["email"]]);
    again(fields);
    expect(control("email")).toHaveFocus();
    again(() => null);
    await send();
    act(() => form.setValue("email", "a@b.example"));
    again(fields);
    expect(button("Send")).toHaveFocus();
  });

  test("goes to the ticked radio, and into an object that has no control of its own", () => {
    const schema = v.object({ size: v.oneOf([1, 2]), address: v.object({ zip: v.string() }) });
    const { form } = renderForm(
      schema,
      (form) => [
        <Group key={1} at={form.field("size")} of={[1, 2]} />,
        <Input key={2} at={form.field("address.zip")} />,
      ],
      { defaultValues: { size: 2 } },
    );
    act(() => form.focus("size"));
    expect(control("size=2")).toHaveFocus();
    act(() => form.focus("address"));
    expect(control("address.zip")).toHaveFocus();
  });
});

describe("the error summary", () => {
  const withSummary = (form: Form<typeof person>, label?: string) => (
    <>
      <Summary form={form} />
      <Input at={form.field("email")} options={{ label }} />
      <Input at={form.field("firstName")} />
    </>
  );

  test("is empty until an attempt fails, and then takes focus and lists each field once in schema order", async () => {
    renderForm(person, withSummary);
    await user.type(control("email"), "a{Tab}");
    expect(summaryLines()).toEqual([]);
    await send();
    expect(summaryLines()).toEqual([`First name: ${REQUIRED}`, "Email: Enter at least 5 characters."]);
    expect(screen.getByRole("group")).toHaveFocus();
    expect(screen.getByRole("group")).toHaveAccessibleName(screen.getByRole("heading").textContent);
    expect(screen.getByRole("heading")).toHaveTextContent(/\w/);
  });

  test("links to each field, follows the edits and takes focus again at the next failure", async () => {
    renderForm(person, withSummary);
    await send();
    const link = screen.getByRole("link", { name: /First name/ });
    expect(link).toHaveAttribute("href", `#${control("firstName").id}`);
    await user.click(link);
    await user.keyboard("Ada");
    expect(summaryLines()).toEqual([`Email: ${REQUIRED}`]);
    await user.keyboard("{Enter}");
    expect(screen.getByRole("group")).toHaveFocus();
  });

  test("uses a field's own label, also when that changes", async () => {
    const { again } = renderForm(person, (form) => withSummary(form, "Mail"), { defaultValues: { firstName: "A" } });
    await send();
    expect(summaryLines()).toEqual([`Mail: ${REQUIRED}`]);
    again((form) => withSummary(form, "Courriel"));
    expect(summaryLines()).toEqual([`Courriel: ${REQUIRED}`]);
  });

  test("holds errors about the whole form, and reveals a field that is not mounted", async () => {
    const onReveal = vi.fn();
    const { form } = renderForm(person, (form) => <Summary form={form} />, { onReveal });
    act(() =>
      form.setViolations([
        { path: "", id: "A", message: "Declined." },
        { path: "email", id: "B", message: "Taken." },
      ]),
    );
    expect(summaryLines()).toEqual([": Declined.", "Email: Taken."]);
    expect(screen.getByRole("group")).toHaveFocus();
    await user.click(screen.getByRole("link", { name: /Taken/ }));
    expect(onReveal.mock.calls).toEqual([["email"]]);
  });
});

describe("ARIA wiring", () => {
  test("two forms of one schema share no id, and each describes and focuses its own controls", async () => {
    const schema = v.object({ "a b": v.string(), days: v.array(v.oneOf(["a b", "a_b"]), v.notEmpty()) });
    const body = (form: Form<typeof schema>) => (
      <>
        <Input at={form.field("a b")} hint="A hint." />
        <Group at={form.field("days")} of={["a b", "a_b"]} />
      </>
    );
    renderForm(schema, body);
    renderForm(schema, body);
    const ids = [...document.querySelectorAll("[id]")].map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids.join()).not.toMatch(/\s/);
    expect(document.querySelector("[aria-invalid], [type=checkbox][required]")).toBeNull();

    const second = within(document.forms[1]!);
    expect(second.getByRole("textbox")).toHaveAccessibleDescription("A hint.");
    await user.click(second.getByRole("button", { name: "Send" }));
    expect(second.getByRole("textbox")).toHaveAccessibleDescription(`A hint. ${REQUIRED}`);
    expect(second.getByRole("textbox")).toHaveFocus();
    for (const own of [second.getByRole("group"), ...second.getAllByRole("checkbox")]) {
      expect(own).toHaveAccessibleDescription(/\w/);
    }
    expect(document.forms[0]!.querySelector("[aria-invalid]")).toBeNull();
  });

  test("a control refers only to a hint that is there, and its live region is there before the error", async () => {
    const body = (hint: string) => (form: Form<typeof person>) => <Input at={form.field("email")} hint={hint} />;
    const { again } = renderForm(person, body("A hint."), { defaultValues: { firstName: "A" } });
    again(body(""));
    await waitFor(() => expect(control("email")).not.toHaveAttribute("aria-describedby"));
    const region = document.querySelector("[aria-live=polite]");
    expect(region).toBeEmptyDOMElement();
    await send();
    expect(region).toHaveTextContent(REQUIRED);
  });

  test("a radio group says that it is required, and invalid once its error shows", async () => {
    renderForm(v.object({ size: v.oneOf([1, 2]) }), (form) => <Group at={form.field("size")} of={[1, 2]} />);
    expect(screen.getByRole("radiogroup")).toHaveAttribute("aria-required", "true");
    expect(screen.getByRole("radiogroup")).not.toHaveAttribute("aria-invalid");
    await send();
    expect(screen.getByRole("radiogroup")).toHaveAttribute("aria-invalid", "true");
    expect(control("size=1")).toHaveFocus();
  });

  const required = { required: true };
  const verbatim = { autoCapitalize: "none", autoCorrect: "off", spellCheck: false };
  test.each<[string, v.Schema, object]>([
    ["text with a limit", v.optional(v.string(v.size({ max: 5 }))), {}],
    ["an email", v.string(v.email()), { ...required, type: "text", inputMode: "email", ...verbatim }],
    ["a URL", v.string(v.url()), { ...required, type: "text", inputMode: "url", ...verbatim }],
    ["a password", v.string(v.password({ minLength: 8 })), { ...required, type: "password" }],
    ["a number that may be negative", v.number(v.min(-1)), required],
    ["a number that may not", v.number(v.positive()), { ...required, inputMode: "decimal" }],
    ["a count", v.integer(v.min(0)), { ...required, inputMode: "numeric" }],
    ["a checkbox", v.boolean(), { type: "checkbox" }],
    ["a checkbox that must be ticked", v.boolean(v.assertTrue()), { ...required, type: "checkbox" }],
    ["images", v.array(v.file(v.fileType(["image/*"]))), { type: "file", accept: "image/*", multiple: true }],
  ])("%s gets the attributes that fit, and no others", (_, x, expected) => {
    const see = vi.fn();
    renderForm(v.object({ x }), (form) => <Custom at={form.field("x")} see={see} />);
    const entries = Object.entries(see.mock.lastCall![0].inputProps);
    expect(Object.fromEntries(entries.filter(([key]) => !/^(id|name|ref|value|checked|on.*)$/.test(key)))).toEqual(
      expected,
    );
  });
});
