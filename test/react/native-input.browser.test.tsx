import { screen } from "@testing-library/react";
import * as v from "fieldproof";
import { useValidatedFormState, type Form } from "fieldproof/react";
import type { ReactNode } from "react";
import { describe, expect, test, vi } from "vitest";
import { cdp, server, userEvent as user } from "vitest/browser";
import { autofill, button, control, Group, Input, isFlagged, optionsOf, renderForm, Select } from "./inputs.js";
import { defaults, serveProfile } from "./served-page.js";

const devTools = (method: string, params: object) =>
  (cdp() as { send(method: string, params: object): Promise<unknown> }).send(method, params);
const send = () => user.click(button("Send"));
const renderOne = (x: v.Schema, type?: string, locale = "en") =>
  renderForm(v.object({ x }), (form) => <Input at={form.field("x")} {...(type && { type })} />, {}, { locale });

describe("the pointer and focus", () => {
  test("a click lands although the error that its blur reveals moves the button away", async () => {
    const log: unknown[] = [];
    renderForm(v.object({ email: v.string(v.email()) }), (form) => (
      <>
        <style>{"[aria-live]:not(:empty) { height: 100px }"}</style>
        <Input at={form.field("email")} />
        <button type="button" onFocus={() => log.push(isFlagged("email"))} onClick={() => log.push("click")}>
          Cancel
        </button>
      </>
    ));
    await user.type(control("email"), "a");
    await user.click(button("Cancel"), { delay: 50 });
    expect(log).toEqual([false, "click"]);
    expect(isFlagged("email")).toBe(true);
  });

  test("a keyboard's blur shows the error at once, and a label within a group does not leave it", async () => {
    const schema = v.object({ email: v.string(v.email()), days: v.array(v.oneOf([1, 2, 3]), v.size({ min: 3 })) });
    renderForm(schema, (form) => (
      <div tabIndex={-1}>
        <Input at={form.field("email")} />
        <Group at={form.field("days")} of={[1, 2, 3]} />
      </div>
    ));
    await user.type(control("email"), "a{Tab}");
    expect(isFlagged("email")).toBe(true);
    await user.keyboard(" ");
    await user.click(screen.getByText("days=2"));
    await user.tab();
    expect([control("days=2").checked, isFlagged("days=2")]).toEqual([true, false]);
    await user.tab();
    expect(isFlagged("days=2")).toBe(true);
  });

  test("focus passes over a hidden control, and waits for a disabled fieldset", async () => {
    const schema = v.object({ hidden: v.string(), email: v.string() });
    function Locked({ form, children }: { form: Form<typeof schema>; children: ReactNode }) {
      return <fieldset disabled={useValidatedFormState(form).isSubmitting}>{children}</fieldset>;
    }
    let finish = () => {};
    const { form } = renderForm(
      schema,
      (form) => (
        <Locked form={form}>
          <Input at={form.field("hidden")} hidden />
          <Input at={form.field("email")} />
        </Locked>
      ),
      { onSubmit: () => new Promise<void>((resolve) => (finish = resolve)) },
    );
    await send();
    await expect.element(control("email")).toHaveFocus();
    form.setValue("hidden", "a");
    await user.keyboard("a");
    await send();
    form.setViolations([{ path: "email", id: "Email" }]);
    await expect.element(control("email")).toHaveAttribute("aria-invalid");
    expect(control("email")).toBeDisabled();
    finish();
    await expect.element(control("email")).toHaveFocus();
  });
});

describe("typing", () => {
  test("an email stays as typed with the caret at its end, and Enter sends it", async () => {
    const { sent } = renderOne(v.string(v.email()));
    await user.type(control("x"), "a@müller.example x{Backspace}{Backspace}");
    expect(control("x")).toMatchObject({ value: "a@müller.example", selectionStart: 16 });
    await user.keyboard(" {Enter}");
    expect(sent).toEqual([{ x: "a@müller.example" }]);
  });

  test("the caret stays mid-text, and an IME shows no error and starts no check until it commits", async () => {
    const ask = vi.fn(async (_: string) => true);
    const x = v.string(v.trim(), v.upperCase(), v.size({ max: 5 }), v.checkAsync(ask));
    const { sent } = renderForm(v.object({ x }), (form) => <Input at={form.field("x")} />, { showErrors: "change" });
    await user.type(control("x"), "ab {ArrowLeft}{ArrowLeft}x");
    expect(control("x")).toMatchObject({ value: "axb ", selectionStart: 2 });
    // Only Chromium's driver can act as an IME.
    if (server.browser !== "chromium") return;
    ask.mockClear();
    for (const text of ["に", "にほ", "にほん"]) {
      await devTools("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      expect([control("x").value, isFlagged("x"), ask.mock.calls]).toEqual([`ax${text}b `, false, []]);
    }
    await devTools("Input.insertText", { text: "日本" });
    expect(control("x")).toMatchObject({ value: "ax日本b ", selectionStart: 4 });
    await user.keyboard("{Enter}");
    expect(ask.mock.calls.map(([text]) => text)).toEqual(["AX日本B"]);
    expect(sent).toEqual([{ x: "AX日本B" }]);
  });
});

describe.each([
  ["number", v.number(), "1e", "{Backspace}{Backspace}"],
  ["date", v.plainDate(), "03", "{ArrowLeft}{ArrowLeft}{Backspace}"],
] as const)("half-typed text in an input of the type %s", (type, schema, half, clear) => {
  async function typeHalf() {
    const page = renderOne(v.optional(schema as v.Schema), type, "de");
    control("x").focus();
    await user.keyboard(half);
    expect(control("x").validity.badInput).toBe(true);
    return page;
  }

  test("blocks Enter and is not wiped, and passes once it is cleared", async () => {
    const { sent, form } = await typeHalf();
    await user.keyboard("{Enter}");
    expect([sent, isFlagged("x"), control("x").validity.badInput]).toEqual([[], true, true]);
    expect(v.hasViolation(form.getViolations(), { id: "Type" })).toBe(true);
    await user.keyboard(clear);
    await send();
    expect(sent).toEqual([{}]);
  });

  test("shows its error on leaving, and is wiped by a reset", async () => {
    await typeHalf();
    await user.click(screen.getByText("x").parentElement!, { position: { x: 300, y: 5 } });
    expect([isFlagged("x"), control("x").validity.badInput]).toEqual([true, true]);
    await user.click(button("Reset"));
    expect([isFlagged("x"), control("x").validity.badInput]).toEqual([false, false]);
  });
});

test("a date of which one part is deleted keeps the others", async () => {
  const { form } = renderOne(v.plainDate(), "date", "de");
  form.reset({ x: "2031-03-03" });
  await expect.element(control("x")).toHaveValue("2031-03-03");
  control("x").focus();
  await user.keyboard("{Backspace}");
  expect(control("x").validity.badInput).toBe(true);
  await user.keyboard("03");
  expect(form.getValue("x")).toBe("2031-03-03");
});

test("a number input is read in HTML's format in German too", async () => {
  const { sent } = renderOne(v.number(), "number", "de");
  await user.type(control("x"), "1.234{Enter}");
  expect(sent).toEqual([{ x: 1.234 }]);
});

test("a file's error shows on selection, and an emptied input takes the same file again", async () => {
  const { form } = renderOne(v.optional(v.file(v.fileSize({ max: 10 }))));
  await user.upload(control("x"), new File(["x".repeat(11)], "big.txt"));
  expect(isFlagged("x")).toBe(true);
  for (const empty of [async () => form.setValue("x", undefined), () => user.click(button("Reset"))]) {
    await user.upload(control("x"), new File(["x"], "small.txt"));
    expect(form.getValue("x")).toMatchObject({ name: "small.txt" });
    await empty();
    await expect.poll(() => control("x").files!.length).toBe(0);
  }
});

test("fields whose names hide the form element's own members autofill, focus, submit and reset as any", async () => {
  const names = ["elements", "reset", "submit", "action", "id"];
  const schema = v.object(Object.fromEntries(names.map((name) => [name, v.string()])));
  const { form, sent, again } = renderForm(schema, (form) =>
    names.map((name) => <Input key={name} at={form.field(name)} />),
  );
  // The test runner's own locators trip over such a form, so this goes by keyboard.
  async function press(element: HTMLElement, keys: string) {
    element.focus();
    await user.keyboard(keys);
  }
  await press(control("elements"), "a{Enter}");
  expect(document.activeElement).toBe(control("reset"));
  for (const name of names.slice(1)) autofill(control(name), "a");
  again();
  await press(button("Send"), "{Enter}");
  expect(sent).toEqual([Object.fromEntries(names.map((name) => [name, "a"]))]);
  await press(button("Reset"), "{Enter}");
  expect(control("id").value).toBe("");
  await press(control("id"), "b");
  form.reset();
  await expect.poll(() => control("id").value).toBe("");
});

test("a reset button restores the defaults of every kind of control, and hides the errors", async () => {
  const schema = v.object({ name: v.string(), ok: v.boolean(), size: v.oneOf([1, 2]), land: v.oneOf(["at", "ch"]) });
  const defaultValues = { name: "Ada", ok: true, size: 2, land: "ch" } as const;
  const { form } = renderForm(schema, (form) => (
    <>
      <Input at={form.field("name")} />
      <Input at={form.field("ok")} />
      <Group at={form.field("size")} of={[1, 2]} />
      <Select at={form.field("land")}>{optionsOf(["at", "ch"])}</Select>
    </>
  ));
  form.reset(defaultValues);
  await user.clear(control("name"));
  await user.click(control("ok"));
  await user.click(control("size=1"));
  await user.selectOptions(control("land"), "at");
  expect(isFlagged("name")).toBe(true);
  await user.click(button("Reset"));
  expect(Object.fromEntries(new FormData(document.forms[0]))).toEqual({ name: "Ada", ok: "on", size: "2", land: "ch" });
  expect([form.getValue(), isFlagged("name")]).toEqual([defaultValues, false]);
});

describe("hydration", () => {
  test("keeps what was entered before it", async () => {
    const { hydrate, sent } = serveProfile({ locale: "de" });
    await user.fill(control("name"), "Ada");
    await user.fill(control("bio"), "Hello!");
    await user.fill(control("rate"), "1.125");
    for (const label of ["stay", "plan=pro", "days=tu"]) await user.click(control(label));
    await user.selectOptions(control("land"), "ch");
    expect(hydrate()).toEqual([]);
    await send();
    const entered = {
      name: "Ada",
      bio: "Hello!",
      stay: true,
      plan: "pro",
      days: ["mo", "tu"],
      land: "ch",
      rate: 1.125,
    };
    expect(sent).toEqual([{ ...entered, late: "x" }]);
    expect(control("bio")).toHaveValue("Hello!");
  });

  test("takes nothing that the browser displays by itself", async () => {
    const { hydrate, form, sent } = serveProfile({ locale: "de" });
    expect(hydrate()).toEqual([]);
    expect(form().getState().isDirty).toBe(false);
    await send();
    expect(sent).toEqual([{ ...defaults, late: "x", land: "at" }]);
  });
});
