import { act, fireEvent } from "@testing-library/react";
import * as v from "fieldproof";
import { useAutosave, useDraft, useValidatedField, type DraftOptions } from "fieldproof/react";
import { useState } from "react";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { enter, input, inputs, mountForm, run, start, type } from "../../support/forms.js";
import { hidePage, Lines, memoryStorage, mountWith, pass, press, withFakeTimers } from "./support.js";

withFakeTimers();
beforeEach(() => sessionStorage.clear());
afterEach(() => void vi.restoreAllMocks());

const schema = v.object({
  name: v.string(),
  price: v.optional(v.number()),
  card: v.optional(v.string(v.creditCardNumber())),
  pin: v.optional(v.string()),
  scan: v.optional(v.file()),
  lines: v.array(v.object({ sku: v.string(), code: v.optional(v.string(v.secret())) })),
});

function Pin({ form }: { form: any }) {
  const { inputProps } = useValidatedField<any, string>(form, "pin");
  return <input aria-label="pin" {...(inputProps as object)} type="password" />;
}

function mountEditor(draftOptions: Partial<DraftOptions<number>> = {}, options: object = {}) {
  function useEditor(form: any) {
    const [step, setStep] = useState(0);
    return { ...useDraft(form, { key: "k", debounceMs: 100, state: [step, setStep], ...draftOptions }), step, setStep };
  }
  const page = mountWith(useEditor, schema, { onError() {}, ...options }, (form) => [
    inputs("name", "price", "card")(form),
    <Pin key="pin" form={form} />,
    <Lines key="lines" form={form} keys={["sku", "code"]} />,
  ]);
  return { ...page, status: () => page.hook().status };
}
type Editor = ReturnType<typeof mountEditor>;

/** A page that dies runs no code, so what its unmount stores here does not count. */
function reload({ unmount }: Editor, options?: object): Editor {
  const stored = sessionStorage.getItem("k");
  unmount();
  if (stored) sessionStorage.setItem("k", stored);
  else sessionStorage.clear();
  return mountEditor({}, options);
}

function heldSubmit() {
  const request = { resolve: (): void => {}, reject: (_: unknown): void => {} };
  const onSubmit = () => new Promise<void>((resolve, reject) => Object.assign(request, { resolve, reject }));
  return { request, onSubmit };
}

test("text, rows and the app's state come back after a reload", async () => {
  const first = mountEditor();
  await pass(500);
  expect([first.status(), sessionStorage.length]).toEqual(["empty", 0]);
  type("price", "1x");
  press("Add");
  type("lines[0].sku", "a");
  act(() => first.hook().setStep(2));
  await pass(100);
  expect(first.status()).toBe("saved");
  const second = reload(first);
  expect([input("price").value, input("lines[0].sku").value]).toEqual(["1x", "a"]);
  expect(second.hook()).toMatchObject({ status: "restored", step: 2, omitted: [] });
});

test("steady typing does not put the write off", async () => {
  const page = mountEditor();
  for (const name of ["A", "Ad", "Ada"]) await (type("name", name), pass(40));
  reload(page);
  expect(input("name").value).toBe("Ada");
});

test("it is stored at once on pagehide and on unmount", () => {
  const { unmount } = mountEditor();
  type("name", "Ada");
  hidePage();
  expect(sessionStorage.getItem("k")).toContain("Ada");
  type("name", "Grace");
  unmount();
  expect(sessionStorage.getItem("k")).toContain("Grace");
});

test("secrets, card numbers and files are not stored, and are named until they are entered again", async () => {
  const first = mountEditor();
  press("Add");
  enter("card", "4111111111111111");
  enter("pin", "s3cret");
  enter("lines[0].code", "s3cret");
  act(() => void first.form.setValue("scan", new File(["x"], "s3cret.pdf")));
  await pass(100);
  expect(sessionStorage.getItem("k")).not.toMatch(/4111|s3cret/);
  const second = reload(first);
  expect(second.hook().omitted).toEqual(["card", "pin", "scan", "lines[0].code"]);
  type("card", "4");
  type("card", "");
  press("Remove 0");
  await pass(100);
  expect(second.hook().omitted).toEqual(["pin", "scan"]);
  expect(reload(second).hook().omitted).toEqual(["pin", "scan"]);
});

describe("what form.getDraft() put under the key", () => {
  const storeDraft = (write: () => void): void => {
    const { form, unmount } = mountForm(schema, {}, inputs("name"));
    write();
    sessionStorage.setItem("k", JSON.stringify(form.getDraft()));
    unmount();
  };

  test("opens", () => {
    storeDraft(() => type("name", "Ada"));
    expect([mountEditor().status(), input("name").value]).toEqual(["restored", "Ada"]);
  });

  test("is no draft if nothing was written", () => {
    storeDraft(() => {});
    expect(mountEditor().status()).toBe("empty");
  });
});

test.each(["{", "null", "[]", '{"format":"other"}', '{"format":"fieldproof-draft","version":1,"root":{"fields":7}}'])(
  "%s under the key is passed over, and replaced by the next edit",
  async (text) => {
    sessionStorage.setItem("k", text);
    const page = mountEditor();
    expect(page.status()).toBe("empty");
    type("name", "Ada");
    await pass(100);
    expect(reload(page).status()).toBe("restored");
  },
);

describe("a submit", () => {
  test("that succeeds clears the draft, and later edits are stored again", async () => {
    const page = mountEditor();
    type("name", "Ada");
    await run(() => page.form.submit());
    act(() => page.hook().setStep(3));
    await pass(500);
    hidePage();
    expect([page.status(), sessionStorage.length]).toEqual(["empty", 0]);
    type("name", "Grace");
    await pass(100);
    expect(sessionStorage.getItem("k")).toContain("Grace");
  });

  test("that succeeds keeps what was typed while it was out", async () => {
    const { request, onSubmit } = heldSubmit();
    const page = mountEditor({}, { onSubmit });
    type("name", "Ada");
    void start(() => page.form.submit());
    type("price", "7");
    await run(() => request.resolve());
    expect([reload(page).status(), input("price").value]).toEqual(["restored", "7"]);
  });

  test("that succeeds after unmount clears it too", async () => {
    const { request, onSubmit } = heldSubmit();
    const page = mountEditor({}, { onSubmit });
    type("name", "Ada");
    void start(() => page.form.submit());
    page.unmount();
    await run(() => request.resolve());
    expect(sessionStorage).toHaveLength(0);
  });

  test("that fails, or is a wizard's step, keeps it", async () => {
    const { request, onSubmit } = heldSubmit();
    const first = mountEditor({}, { onSubmit });
    type("name", "Ada");
    void start(() => first.form.submit());
    await run(() => request.reject(new Error("Down")));
    const second = reload(first, { step: { fields: ["name"], onValid() {} } });
    expect(second.status()).toBe("restored");
    await run(() => second.form.submit());
    await pass(100);
    expect([reload(second).status(), input("name").value]).toEqual(["restored", "Ada"]);
  });

  test("that a reload cut off may have gone out, which is said until the next one", async () => {
    const first = mountEditor({}, heldSubmit());
    type("name", "Ada");
    void start(() => first.form.submit());
    const second = reload(first);
    expect([second.status(), input("name").value]).toEqual(["interrupted", "Ada"]);
    type("price", "7");
    await pass(100);
    const third = reload(second);
    expect(third.status()).toBe("interrupted");
    await run(() => third.form.submit());
    expect([third.status(), sessionStorage.length]).toEqual(["empty", 0]);
  });

  test.each([
    ["a success", [], ["empty", ""]],
    ["a refusal", [{ path: "name", message: "Taken." }], ["restored", "Ada"]],
  ])("that a router sends is out until its reply, which is %s", async (_, violations, expected) => {
    const page = mountEditor({}, { reply: undefined });
    const element = input("name").form!;
    element.setAttribute("action", "/order");
    element.addEventListener("submit", (event) => event.preventDefault());
    type("name", "Ada");
    await run(() => page.form.submit());
    expect([page.status(), sessionStorage.getItem("k")]).toEqual(["saved", expect.stringContaining("isSubmitting")]);
    page.update({ options: { reply: { violations } } });
    expect([reload(page).status(), input("name").value]).toEqual(expected);
  });

  test("that the browser fails as the page unloads may have gone out too", async () => {
    const { request, onSubmit } = heldSubmit();
    const page = mountEditor({}, { onSubmit });
    type("name", "Ada");
    void start(() => page.form.submit());
    fireEvent(window, new Event("beforeunload"));
    await run(() => request.reject(new TypeError("NetworkError")));
    expect(reload(page).status()).toBe("interrupted");
  });
});

test("clear leaves the form as it is; a reset and an autosave leave nothing to restore", async () => {
  const useEditor = (form: any) => ({ ...useDraft(form, { key: "k" }), autosave: useAutosave(form, () => {}) });
  const { form, hook } = mountWith(useEditor, schema, {}, inputs("name"));
  for (const end of [hook().clear, hook().autosave.flush, () => void form.reset()]) {
    type("name", `${input("name").value}a`);
    await pass(300);
    expect(sessionStorage).toHaveLength(1);
    await run(end as () => unknown);
    await pass(300);
    expect(sessionStorage).toHaveLength(0);
  }
  expect(input("name").value).toBe("aa");
});

test("Enter in a form that only autosaves neither ends the draft nor counts as an order", async () => {
  const { request, onSubmit: save } = heldSubmit();
  const useEditor = (form: any) => [useDraft(form, { key: "k" }), useAutosave(form, save)];
  mountWith(useEditor, schema, { onError() {} }, inputs("name"));
  type("name", "Ada");
  fireEvent.submit(input("name").form!);
  await pass(300);
  expect(sessionStorage.getItem("k")).not.toContain("isSubmitting");
  await run(() => request.reject(new Error("Down")));
  await pass(300);
  expect(sessionStorage.getItem("k")).toContain("Ada");
});

test("a discard of what an autosave has sent stays in the draft until the server has that too", async () => {
  const useEditor = (form: any) => [useDraft(form, { key: "k" }), useAutosave(form, heldSubmit().onSubmit)];
  const { form } = mountWith(useEditor, schema, { defaultValues: { name: "Ada" } }, inputs("name"));
  type("name", "Grace");
  await pass(1000);
  act(() => void form.reset());
  await pass(300);
  expect(sessionStorage.getItem("k")).toContain("Ada");
});

test("defaults that load after the draft fill only what it does not hold", async () => {
  const first = mountEditor();
  type("name", "Ada");
  await pass(100);
  const second = reload(first);
  second.update({ options: { defaultValues: { name: "Loaded", price: 3 } } });
  await pass(100);
  expect(second.form.getValue()).toMatchObject({ name: "Ada", price: 3 });
  expect(reload(second).form.getValue()).toEqual({ name: "Ada", lines: [] });
});

describe("storage that", () => {
  const refuse = (name: string) => (): never => {
    throw new DOMException("No.", name);
  };

  test("is full fails no submit, and is tried again on the next edit", async () => {
    const setItem = vi.spyOn(Storage.prototype, "setItem").mockImplementation(refuse("QuotaExceededError"));
    const onError = vi.fn();
    const page = mountEditor({}, { onError, onSubmit: async () => {} });
    type("name", "Ada");
    await pass(100);
    expect(page.status()).toBe("failed");
    expect([await run(() => page.form.submit()), onError.mock.calls]).toEqual([true, []]);
    setItem.mockRestore();
    type("name", "Grace");
    await pass(100);
    expect(page.status()).toBe("saved");
  });

  test("has refused an edit gets it again when the page is left", async () => {
    const setItem = vi.spyOn(Storage.prototype, "setItem").mockImplementation(refuse("QuotaExceededError"));
    const page = mountEditor();
    type("name", "Ada");
    await pass(100);
    setItem.mockRestore();
    hidePage();
    reload(page);
    expect(input("name").value).toBe("Ada");
  });

  test("has kept the draft of a sent form is asked again to remove it", async () => {
    const page = mountEditor({}, { onSubmit: async () => {} });
    type("name", "Ada");
    await pass(100);
    const removeItem = vi.spyOn(Storage.prototype, "removeItem").mockImplementation(refuse("UnknownError"));
    await run(() => page.form.submit());
    await pass(100);
    removeItem.mockRestore();
    page.unmount();
    expect(sessionStorage.length).toBe(0);
  });

  test.each<[string, () => Partial<DraftOptions<number>>]>([
    ["by default", () => (vi.spyOn(window, "sessionStorage", "get").mockImplementation(refuse("SecurityError")), {})],
    ["from a function", () => ({ storage: refuse("SecurityError") })],
    ["async", () => ({ storage: { ...memoryStorage(), getItem: async () => refuse("SecurityError")() } })],
  ])("is forbidden (%s) leaves a form that works", async (_, forbid) => {
    const page = mountEditor(forbid());
    await pass(0);
    expect(page.status()).toBe("failed");
    type("name", "Ada");
    expect(await run(() => page.form.submit())).toBe(true);
  });

  test("a function gives is used, and one that lacks a method is refused", () => {
    const storage = memoryStorage();
    const { unmount } = mountEditor({ storage: () => storage });
    type("name", "Ada");
    unmount();
    expect(storage.items.get("k")).toContain("Ada");
    vi.spyOn(console, "error").mockImplementation(() => {});
    // React 18 throws it at the window too.
    const quiet = (event: Event) => event.preventDefault();
    addEventListener("error", quiet);
    onTestFinished(() => removeEventListener("error", quiet));
    expect(() => mountEditor({ storage: new Map() as never })).toThrow("needs getItem, setItem, removeItem");
  });

  test("answers late restores nothing over newer typing, by the user or through the app", async () => {
    const items = new Map<string, string>();
    const first = mountEditor({ storage: memoryStorage(items) });
    type("name", "Old");
    type("price", "1");
    press("Add");
    act(() => first.hook().setStep(1));
    first.unmount();
    const page = mountEditor({ storage: memoryStorage(items, () => 500) });
    expect(page.status()).toBe("loading");
    type("name", "New");
    act(() => void page.form.setValue("price", 2));
    act(() => page.hook().setStep(2));
    await pass(1000);
    expect([page.form.getValue(), page.hook().step]).toEqual([{ name: "New", price: 2, lines: [{}] }, 2]);
    expect(items.get("k")).toMatch(/New.*rows/);
  });

  test("is slow ends with the latest draft", async () => {
    const delays = [0, 900];
    const storage = memoryStorage(undefined, () => delays.shift() ?? 10);
    mountEditor({ storage });
    for (const name of ["First", "Last"]) await (type("name", name), pass(200));
    await pass(2000);
    expect(storage.items.get("k")).toContain("Last");
  });

  test("is slow is still given the last edit on pagehide, and ends with it", async () => {
    const delays = [0, 900];
    const storage = memoryStorage(undefined, () => delays.shift() ?? 10);
    mountEditor({ storage });
    type("name", "First");
    await pass(200);
    type("name", "Last");
    hidePage();
    await pass(10);
    expect(storage.items.get("k")).toContain("Last");
    await pass(2000);
    expect(storage.items.get("k")).toContain("Last");
  });
});

test("leaving an amount after the submit does not bring the draft back", async () => {
  const payment = v.object({ amount: v.decimal(v.currency("USD")) });
  mountWith((form) => useDraft(form, { key: "k" }), payment, { onSubmit() {} }, inputs("amount"));
  type("amount", "12.5");
  fireEvent.submit(input("amount").form!);
  fireEvent.blur(input("amount"));
  await pass(1000);
  expect([input("amount").value, sessionStorage.getItem("k")]).toEqual(["$12.50", null]);
});

test("a restored row has null where it had null, and nowhere else", async () => {
  const row = v.object({
    sku: v.string(),
    note: v.nullish(v.string()),
    box: v.nullish(v.object({ size: v.integer() })),
    tags: v.nullish(v.array(v.string())),
  });
  const lines = [{ sku: "a" }, { sku: "b", note: null, box: null, tags: null }];
  const onSubmit = vi.fn();
  const { form } = mountForm(v.object({ lines: v.array(row) }), { onSubmit });
  await run(() => form.setValue("lines", lines));
  const draft = JSON.stringify(form.getDraft());
  await run(() => (form.reset(), form.restoreDraft(draft), form.submit()));
  expect(onSubmit.mock.calls[0]![0]).toStrictEqual({ lines });
});

test("a total that is computed again after the submit does not bring the draft back", async () => {
  const isOpen = v.checkAsync<number, any>(async (_, __, { shop }) => shop !== "closed");
  const order = v.object({
    qty: v.transform(v.integer(isOpen), (qty) => qty),
    total: v.computed(v.integer(), ({ qty }: any) => qty * 5),
  });
  const { form, update } = mountWith(
    (own) => useDraft(own, { key: "k" }),
    order,
    { onSubmit() {}, context: { shop: "a" } },
    inputs("qty", "total"),
  );
  type("qty", "2");
  expect(await run(() => form.submit())).toBe(true);
  update({ options: { context: { shop: "b" } } });
  expect(input("total").value).toBe("");
  await pass(2000);
  expect([input("total").value, sessionStorage.getItem("k")]).toEqual(["10", null]);
});
