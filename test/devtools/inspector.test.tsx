import { act, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import * as v from "fieldproof";
import { FormInspector } from "fieldproof/devtools";
import de from "fieldproof/locales/de";
import { useValidatedForm, type Form } from "fieldproof/react";
import { Profiler, StrictMode } from "react";
import { renderToString } from "react-dom/server";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { button, control, formPage, Input, renderForm } from "../react/inputs.js";
import { firstLine, inPanel, never, panel, rows, soon } from "./support.js";

const user = userEvent.setup();

beforeEach(() => vi.spyOn(console, "warn").mockImplementation(() => {}).mockRestore);

const open = (name: string) => user.click(inPanel().getByRole("tab", { name }));
const search = (text: string) => user.type(inPanel().getByRole("searchbox"), text);
const withoutTimes = () => rows().map((row) => row.replace(/^[\d.]+ s /, "").replace(/(under )?[\d.]+ m?s\b/, "T"));

/** An input for each path, and the inspector, open. */
const inputs =
  (...paths: string[]) =>
  (given: unknown) => {
    const form = given as Form<v.Schema<Record<string, string>>>;
    return (
      <>
        {paths.map((path) => (
          <Input key={path} at={form.field(path)} />
        ))}
        <FormInspector form={form} defaultOpen />
      </>
    );
  };

describe("fields", () => {
  const order = v.object({
    price: v.number(),
    lines: v.array(v.object({ sku: v.string() })),
    isGift: v.boolean(),
    note: v.when("isGift", true, v.string()),
  });
  const options = { defaultValues: { price: 2, lines: [{ sku: "<b>A</b>" }] } };

  test("each has its text, value, default and flags", async () => {
    renderForm(order, inputs("price"), options, { locale: "de" });
    await user.type(control("price"), ",50{Tab}");
    await open("Fields");
    expect(rows()).toEqual([
      'price number required dirty touched text "2,50" value 2.5 default 2',
      "▾ lines array 1 row",
      "▾ lines[0] object required",
      'lines[0].sku string required not mounted text "<b>A</b>" value "<b>A</b>" default "<b>A</b>"',
      expect.stringMatching(/^isGift boolean not mounted /),
      "note string does not apply",
    ]);
  });

  test("a branch folds, and a search by path or text looks inside it", async () => {
    renderForm(order, inputs(), options);
    await open("Fields");
    await user.click(inPanel().getByRole("button", { name: "Fields of lines", expanded: true }));
    expect(rows()).toHaveLength(4);
    await search("<B>a");
    expect(rows()).toEqual([expect.stringMatching(/^lines\[0\]\.sku /)]);
  });
});

describe("checks", () => {
  const trip = v.object(
    { from: v.integer(), until: v.integer(v.min(1)), note: v.string() },
    v.rule(
      (value, scope, context: { limit: number }) => {
        if (value.until - value.from > context.limit) scope.report("until", { id: "TooLong" });
      },
      { id: "Length" },
    ),
  );
  const options = { defaultValues: { from: 1, until: 2, note: "a" }, context: { limit: 7 } };

  test("each says what it read, which change made it run, and how long it took", async () => {
    renderForm(trip as unknown as v.Schema, inputs("until", "note"), options);
    await user.type(control("until"), "0");
    await user.type(control("note"), "bc");
    await open("Checks");
    expect(withoutTimes()).toEqual([
      "the form Length fails TooLong read context.limit, from, until ran because until was changed by the user took T runs 1",
      "from integer passes read its own value runs none since the inspector was mounted",
      "until integer, Min passes read its own value ran because until was changed by the user took T runs 1",
      "note string passes read its own value ran because note was changed by the user took T runs 2",
    ]);
  });

  test("an async check is timed from its start to its answer", async () => {
    let now = 0;
    vi.spyOn(performance, "now").mockImplementation(() => now);
    let answer!: (isFree: boolean) => void;
    const isFree = v.checkAsync(() => new Promise<boolean>((resolve) => (answer = resolve)), { id: "Free" });
    const { form } = renderForm(v.object({ name: v.string(isFree) }), inputs("name"));
    act(() => form.setValue("name", "ada"));
    now += 1500;
    await open("Checks");
    expect(rows()[1]).toBe(
      "name async Free pending read its own value ran because name was changed by code waiting 1.5 s runs 1",
    );
    now += 500;
    await act(async () => answer(false));
    await soon(() => rows()[1]).toMatch(/^name async Free fails Free .* took 2\.0 s runs 1$/);
    vi.mocked(performance.now).mockRestore();
  });

  test("a change of rows is named as the cause, and not the rows that moved", async () => {
    const schema = v.object({ tags: v.array(v.string(), v.size({ max: 1 })) });
    const { form } = renderForm(schema, inputs(), { defaultValues: { tags: ["a"] } });
    act(() => form.setValue("tags", ["a", "b"]));
    await open("Checks");
    expect(rows()[0]).toMatch(
      /^tags Size fails Size read the rows of tags ran because tags had its rows changed by code/,
    );
  });
});

describe("the timeline", () => {
  const person = v.object({ firstName: v.string(), city: v.optional(v.string()) });

  test("it lists edits, checks and submits, and where each of a server's paths landed", async () => {
    let respond!: () => void;
    const { form } = renderForm(person, inputs("firstName", "city"), {
      onSubmit: () => new Promise<void>((resolve) => (respond = resolve)),
    });
    await user.click(button("Send"));
    await user.type(control("firstName"), "A{Enter}");
    await user.type(control("city"), "B");
    await act(async () => {
      form.setViolations(["first_name", "city", "coupon"].map((path) => ({ path, id: "No" })));
      respond();
    });
    await user.click(button("Send"));
    await act(async () => respond());
    await open("Timeline");
    expect(withoutTimes().reverse()).toEqual([
      "submit A submit began",
      "submit The submit was blocked by firstName",
      'edit firstName was set by the user to "A"',
      "check firstName: string passes (T)",
      "submit A submit began",
      "submit The values were handed over",
      'edit city was set by the user to "B"',
      "check city: string passes (T)",
      "server first_name (No) landed on firstName",
      "server city (No) was dropped: city has changed since it was sent",
      "server coupon (No) fits no field, and landed on the form",
      "submit The server refused the submit",
      "submit A submit began",
      "submit The values were handed over",
      "submit The submit succeeded",
    ]);
  });

  test("it tells a submit that threw from one that an edit called off", async () => {
    const slow = v.checkAsync((text: string) => text === "a" || never());
    renderForm(v.object({ name: v.string(slow) }), inputs("name"), {
      onSubmit: () => Promise.reject(new Error("Offline")),
      onError() {},
    });
    await user.type(control("name"), "a{Enter}b{Enter}c");
    await open("Timeline");
    await search("The submit");
    expect(withoutTimes().reverse()).toEqual([
      "submit The submit failed: onSubmit or the action threw",
      "submit The submit was called off by an edit while it waited",
    ]);
  });

  test("a large write takes few lines, and old lines go", async () => {
    const keys = Array.from({ length: 100 }, (_, index) => `f${index}`);
    const { form } = renderForm(v.object(Object.fromEntries(keys.map((key) => [key, v.string()]))), inputs());
    act(() => form.reset(Object.fromEntries(keys.map((key) => [key, "a"]))));
    await open("Timeline");
    expect(withoutTimes().slice(0, 2)).toEqual(["check 90 more checks", "edit 96 more changes"]);
    act(() => {
      for (let index = 0; index < 400; index++) form.setValue("f0", `${index}`);
    });
    await soon(() => panel().querySelector("footer")?.textContent).toContain("of 500");
  });
});

describe("languages", () => {
  const schema = v.object(
    {
      name: v.string(v.check(() => true, { id: "Polite" })),
      city: v.string(v.size({ min: 2, message: "Too short for a city." })),
      lines: v.array(v.object({ qty: v.integer(v.min(1)), sku: v.string() })),
    },
    v.rule((_, scope) => scope.report("city", { id: "Served", message: "We do not deliver there." })),
  );
  const own = {
    locale: "de",
    labels: { name: "Name", "lines[].qty": "Menge" },
    messages: { Polite: "Bitte höflich." },
  };

  test("the catalog's gaps are listed, also those of rows that do not exist yet", async () => {
    renderForm(schema, inputs("name"), {}, { locale: "de", catalogs: [de, own] });
    await open("Catalog");
    expect(rows()).toEqual([
      "Size no message users see Too short for a city.",
      "Served no message users see We do not deliver there.",
      "city no label users see City",
      "lines no label users see Lines",
      "lines[].sku no label users see Sku",
    ]);
  });

  test("in English, only an id with no text at all is a gap", async () => {
    renderForm(schema, inputs());
    await open("Catalog");
    expect(rows()).toEqual(["Polite no message users see Enter a valid value."]);
  });

  test("a provider without the shipped catalog is named", async () => {
    renderForm(schema, inputs(), {}, { locale: "de", catalogs: [own] });
    await open("Catalog");
    expect(panel()).toHaveTextContent('ValidationProvider has no shipped catalog for "de"');
  });

  test("the switch rewords the panel's messages, and not the form's", async () => {
    renderForm(v.object({ name: v.string() }), inputs("name"));
    await user.click(button("Send"));
    await user.selectOptions(inPanel().getByRole("combobox", { name: "Language" }), "German");
    await soon(() => rows()[0]).toContain(de.messages!["NotNull"] as string);
    expect(control("name")).toHaveAccessibleDescription("This field is required.");
  });
});

test("no tab shows a secret, and no search finds one", async () => {
  const schema = v.object({
    key: v.string(v.secret()),
    card: v.string(v.creditCardNumber()),
    typed: v.string(),
    newPassword: v.string(),
    copy: v.string(),
  });
  const { form } = renderForm(
    schema,
    (own) => (
      <>
        <Input at={own.field("typed")} type="password" />
        {inputs("key", "card")(own)}
      </>
    ),
    { defaultValues: { key: "zq-default", newPassword: "zq-named" } },
  );
  await user.type(control("key"), "-zq");
  await user.type(control("card"), "4242424");
  await user.type(control("typed"), 'zq"typed');
  await user.click(document.body);
  act(() => form.setValue("copy", 'is zq"typed'));
  act(() => form.setViolations([{ path: "key", message: "zq-default-zq is too weak" }]));
  for (const tab of ["Blockers", "Fields", "Checks", "Timeline", "Catalog"]) {
    await open(tab);
    expect(panel().innerHTML).not.toMatch(/zq|4242/);
  }
  await open("Fields");
  expect(rows().filter((row) => row.includes("••••"))).toHaveLength(5);
  await search("zq");
  expect(rows()).toEqual([]);
});

test("a form runs the same checks, renders as often and ends the same with it as without", async () => {
  async function session(isInspected: boolean) {
    const log: unknown[] = [];
    const logged = (text: string) => !!log.push(text);
    const schema = v.object({ a: v.string(v.check(logged), v.checkAsync(logged)), b: v.integer() });
    const page = formPage(schema, (form) => (
      <Profiler id="form" onRender={() => log.push("render")}>
        <Input at={form.field("a")} />
        <Input at={form.field("b")} />
        {isInspected && <FormInspector form={form} defaultOpen />}
      </Profiler>
    ));
    const { unmount } = render(page.element());
    page.form().subscribe(() => log.push(page.form().getState()));
    await user.type(control("b"), "x");
    if (isInspected) for (const tab of ["Fields", "Checks", "Timeline", "Catalog", "Blockers"]) await open(tab);
    await user.keyboard("{Backspace}1");
    await user.type(control("a"), "hi{Enter}");
    unmount();
    return [log, page.sent];
  }
  const plain = await session(false);
  expect(plain[1]).toEqual([{ a: "hi", b: 1 }]);
  expect(await session(true)).toEqual(plain);
});

test("with no form given, it follows those that are mounted, in strict mode too", async () => {
  function Page({ name }: { name: string }) {
    const form = useValidatedForm(v.object({ [name]: v.string() }));
    return (
      <form {...form.formProps} aria-label={name}>
        <Input at={form.field(name)} />
      </form>
    );
  }
  const app = (...names: string[]) => (
    <StrictMode>
      <FormInspector defaultOpen />
      {names.map((name) => (
        <Page key={name} name={name} />
      ))}
    </StrictMode>
  );
  const { rerender } = render(app());
  expect(firstLine()).toBe("No form is mounted.");
  rerender(app("login", "search"));
  await soon(firstLine).toBe("search is required and empty.");
  await user.selectOptions(inPanel().getByRole("combobox", { name: "Form" }), "1: login");
  expect(firstLine()).toBe("login is required and empty.");
  await user.type(screen.getByRole("textbox", { name: "login" }), "a");
  await soon(firstLine).toBe("Nothing blocks the submit.");
  rerender(app("search"));
  await soon(firstLine).toBe("search is required and empty.");
});

test("a server renders one empty element for it", () => {
  expect(renderToString(<FormInspector />)).toBe(
    '<fieldproof-inspector style="display:contents"></fieldproof-inspector>',
  );
});
