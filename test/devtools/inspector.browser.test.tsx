import * as v from "fieldproof";
import { FormInspector } from "fieldproof/devtools";
import type { Form, FormOptions } from "fieldproof/react";
import { useState, type ReactNode } from "react";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent as user } from "vitest/browser";
import { button, control, Input, isFlagged, renderForm } from "../react/inputs.js";
import { firstLine, inPanel, never, panel, rows, soon } from "./support.js";

// The form itself warns of some of these faults.
beforeEach(() => vi.spyOn(console, "warn").mockImplementation(() => {}).mockRestore);

const inspect = <S extends v.Schema>(
  schema: S,
  body: (form: Form<S>) => ReactNode,
  options?: Partial<FormOptions<S>>,
) =>
  renderForm(
    schema,
    (form) => (
      <>
        {body(form)}
        <FormInspector form={form} />
      </>
    ),
    options,
  );

const focused = () => (panel().getRootNode() as ShadowRoot).activeElement;
const press = (name: string, role = "button") => page.getByRole(role as "button", { name, exact: true }).click();
const contact = v.object({ email: v.string(v.email()), phone: v.string() });

describe("the first line names the cause of a broken form", () => {
  test("a hidden required field", async () => {
    inspect(contact, (form) => (
      <>
        <Input at={form.field("email")} />
        <div id="extra" style={{ display: "none" }}>
          <Input at={form.field("phone")} />
        </div>
      </>
    ));
    await user.click(button("Send"));
    await soon(firstLine).toBe(
      "phone is required and empty. Its control is hidden, so the user cannot correct it. (+1 more)",
    );
    document.getElementById("extra")!.style.display = "";
    await soon(firstLine).toBe("email is required and empty. (+1 more)");
  });

  test("a misspelt server path", async () => {
    inspect(contact, (form) => <Input at={form.field("email")} />, {
      defaultValues: { email: "ada@example.com", phone: "1" },
      onSubmit: (_, { form }) => form.setViolations([{ path: "emial", id: "Taken" }]),
    });
    await soon(firstLine).toBe("Nothing blocks the submit.");
    await user.click(button("Send"));
    await soon(firstLine).toMatch(
      /^The server refused emial, but the schema has no such field\. Did it mean email\? Nothing displays it/,
    );
  });

  test("a check that never answers", async () => {
    const schema = v.object({ city: v.string(), name: v.string(v.checkAsync(never, { id: "Free", debounce: 300 })) });
    inspect(schema, (form) => (["city", "name"] as const).map((key) => <Input key={key} at={form.field(key)} />));
    await user.type(control("name"), "ada{Enter}");
    await soon(firstLine).toBe("The async check Free of name has not answered, and the submit waits for it. (+1 more)");
  });

  test("an unmounted step", async () => {
    function Steps({ form }: { form: Form<typeof contact> }) {
      const [isLast, setIsLast] = useState(false);
      if (isLast) return <Input key="phone" at={form.field("phone")} />;
      return (
        <>
          <Input at={form.field("email")} />
          <input type="button" value="Next" onClick={() => setIsLast(true)} />
        </>
      );
    }
    inspect(contact, (form) => <Steps form={form} />);
    await user.type(control("email"), "ada@");
    await user.click(button("Next"));
    await user.type(control("phone"), "1{Enter}");
    await soon(firstLine).toBe("email fails Email. Its field is not mounted, so the user cannot correct it here.");
  });

  test("unreadable text", async () => {
    inspect(v.object({ name: v.string(), qty: v.optional(v.integer()) }), (form) =>
      (["name", "qty"] as const).map((key) => <Input key={key} at={form.field(key)} />),
    );
    await user.type(control("qty"), "ten{Enter}");
    await soon(firstLine).toBe('The text "ten" in qty cannot be read as integer. (+1 more)');
  });
});

const both = (form: Form<typeof contact>) =>
  (["email", "phone"] as const).map((key) => <Input key={key} at={form.field(key)} />);

test("a click on a blocker focuses its field, and no other click takes the user out of theirs", async () => {
  inspect(contact, both);
  await user.type(control("email"), "ada");
  await press("Inspect");
  await press("Fields", "tab");
  await press("Blockers", "tab");
  expect(control("email")).toHaveFocus();
  expect(isFlagged("email")).toBe(false);
  await press("phone");
  expect(control("phone")).toHaveFocus();
});

test("a click on a field that is not mounted asks the app to reveal it", async () => {
  const onReveal = vi.fn();
  inspect(contact, () => null, { onReveal });
  await press("Inspect");
  await press("phone");
  expect(onReveal.mock.calls).toEqual([["phone"]]);
});

test("it works by keyboard alone, and its keys never reach the form", async () => {
  const { form } = inspect(contact, both);
  control("phone").focus();
  await user.keyboard("{Tab}{Tab}{Enter}{Tab}{ArrowLeft}");
  expect(focused()).toBe(inPanel().getByRole("tab", { name: "Catalog", selected: true }));
  await user.keyboard("{Home}{ArrowRight}{Tab}pho{Enter}");
  expect(rows()).toEqual([expect.stringMatching(/^phone string/)]);
  expect(form.getState().submitCount).toBe(0);
  await user.keyboard("{Escape}");
  expect(focused()).toBe(inPanel().getByRole("button", { name: "Inspect", expanded: false }));
  await user.keyboard("{Enter}{Tab}{Tab}{Tab}{Tab}{Tab}{Enter}");
  expect(control("phone")).toHaveFocus();
});

test("the page's styles do not reach it, nor its styles the page", async () => {
  const sheet = document.head.appendChild(document.createElement("style"));
  onTestFinished(() => sheet.remove());
  sheet.textContent =
    "* { font-size: 40px !important; letter-spacing: 9px; direction: rtl } form { transform: scale(.5) }";
  inspect(contact, (form) => <header id="own">{both(form)}</header>);
  await soon(firstLine).toContain("email");
  const { fontSize, letterSpacing, direction } = getComputedStyle(panel().querySelector("p")!);
  expect([fontSize, letterSpacing, direction]).toEqual(["13px", "normal", "ltr"]);
  expect(panel().getBoundingClientRect().bottom).toBeCloseTo(document.documentElement.clientHeight - 8, 0);
  expect(getComputedStyle(document.getElementById("own")!).display).toBe("block");
});

test("it can be used over a modal dialog that holds the form, which Escape in it does not close", async () => {
  renderForm(contact, (form) => (
    <dialog style={{ translate: "0 -100px", overflow: "hidden" }}>
      {both(form)}
      <FormInspector form={form} />
    </dialog>
  ));
  const dialog = document.querySelector("dialog")!;
  const whileClosed = firstLine();
  dialog.showModal();
  // The new line moves the button beside it.
  await soon(firstLine).not.toBe(whileClosed);
  await press("Inspect");
  await page.getByRole("searchbox").click();
  await user.keyboard("{Escape}");
  expect([dialog.open, inPanel().queryByRole("tablist")]).toEqual([true, null]);
});

test("10,000 fields are paged and searched, within 375 px", async () => {
  await page.viewport(375, 667);
  const schema = v.object({ lines: v.array(v.object({ aRatherLongNameThatHasNoPlaceToBreakAtAll: v.string() })) });
  inspect(schema, () => null, { defaultValues: { lines: Array.from({ length: 10_000 }, () => ({})) } });
  await press("Inspect");
  expect(firstLine()).toMatch(/\(\+9,999 more\)$/);
  for (const tab of ["Blockers", "Checks", "Fields"]) {
    await press(tab, "tab");
    expect(rows()).toHaveLength(50);
    const content = inPanel().getByRole("tabpanel");
    expect(content.scrollWidth).toBeLessThanOrEqual(content.clientWidth);
  }
  const { left, right } = panel().getBoundingClientRect();
  expect([left >= 0, right <= 375]).toEqual([true, true]);
  await press("Next");
  expect(panel()).toHaveTextContent("51–100 of 20,001");
  await page.getByRole("searchbox").fill("[9876].");
  expect(rows()).toEqual([expect.stringMatching(/^lines\[9876\]\./)]);
});
