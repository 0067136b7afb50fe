import { act, fireEvent } from "@testing-library/react";
import * as v from "fieldproof";
import { useAutosave, useUnsavedChanges } from "fieldproof/react";
import { describe, expect, test, vi } from "vitest";
import { enter, errorOf, heldCheck, input, inputs, run, start, type } from "../../support/forms.js";
import { hidePage, Lines, mountWith, pass, press, withFakeTimers } from "./support.js";

withFakeTimers();

const shape = {
  name: v.string(v.trim()),
  price: v.number(),
  size: v.optional(v.integer(), 3),
  lines: v.array(v.object({ sku: v.string() })),
};
const defaultValues = { name: "Kettle", price: 5, lines: [{ sku: "a" }, { sku: "b" }] };
const taken = [{ path: "name", message: "Taken." }];

interface Request {
  readonly value: any;
  readonly changes: unknown;
  readonly signal: AbortSignal;
  answer(result?: unknown): Promise<void>;
  fail(error?: unknown): Promise<void>;
}

function mountEditor(options: object = {}, schema: unknown = v.object(shape)) {
  const requests: Request[] = [];
  const onError = vi.fn();
  const save = (value: unknown, details: { changes: unknown; signal: AbortSignal }) =>
    new Promise((resolve, reject) => {
      const answer = (result?: unknown) => run(() => resolve(result));
      requests.push({ value, ...details, answer, fail: (error = new Error("Down")) => run(() => reject(error)) });
    });
  function useEditor(form: any) {
    return { ...useAutosave(form, save, { debounceMs: 100 }), isUnsaved: useUnsavedChanges(form) };
  }
  const page = mountWith(useEditor, schema, { defaultValues, onError, ...options }, (form) => [
    inputs("name", "price", "size")(form),
    <Lines key="lines" form={form} />,
  ]);
  async function send(path: string, text: string): Promise<Request> {
    const count = requests.length;
    type(path, text);
    await pass(100);
    expect(requests).toHaveLength(count + 1);
    return requests[count]!;
  }
  return { ...page, requests, onError, send, status: () => page.hook().status };
}

test("after a pause it sends the checked value and the changes, once", async () => {
  const { form, requests, status } = mountEditor();
  await pass(500);
  expect(status()).toBe("saved");
  type("name", "P");
  await pass(99);
  type("name", "Pot ");
  await pass(99);
  expect([status(), requests]).toEqual(["unsaved", []]);
  await pass(1);
  expect(status()).toBe("saving");
  await requests[0]!.answer();
  await pass(500);
  expect(requests).toMatchObject([{ value: { name: "Pot", price: 5, size: 3 }, changes: { name: "Pot" } }]);
  expect(form.getState()).toMatchObject({ isDirty: false, submitCount: 0, isSubmitSuccessful: false });
  expect(status()).toBe("saved");
});

test("one request is out at a time, and the latest values go last", async () => {
  const { requests, send, status } = mountEditor();
  const first = await send("name", "Pot");
  for (const price of ["6", "7"]) await (type("price", price), pass(200));
  expect([requests.length, first.signal.aborted]).toEqual([1, false]);
  await first.answer();
  expect([status(), requests[1]!.changes]).toEqual(["saving", { price: 7 }]);
});

test("a value that is put back while its change is out is sent again", async () => {
  const { requests, send } = mountEditor();
  const first = await send("name", "Pot");
  type("name", "Kettle");
  await first.answer();
  await pass(100);
  expect(requests[1]!.changes).toEqual({ name: "Kettle" });
});

test("it moves no focus, reveals no error and rewrites no text", async () => {
  const { requests, send, status } = mountEditor();
  input("price").focus();
  type("size", "");
  await (await send("price", "12.")).answer();
  expect([input("price").value, input("size").value]).toEqual(["12.", ""]);
  type("name", "");
  await pass(500);
  expect([status(), errorOf("name"), requests.length]).toEqual(["invalid", "", 1]);
  expect(input("price")).toHaveFocus();
});

test("it waits for async checks and for the end of a composition", async () => {
  const { check, open } = heldCheck();
  const { requests, status } = mountEditor({}, v.object({ ...shape, name: v.string(check()) }));
  type("name", "Pot");
  await pass(500);
  await open().at(-1)!.answer(false);
  expect([status(), requests]).toEqual(["invalid", []]);
  type("name", "Pan");
  await open().at(-1)!.answer(true);
  fireEvent.compositionStart(input("lines[0].sku"));
  type("lines[0].sku", "ni");
  await pass(500);
  expect(requests).toEqual([]);
  fireEvent.compositionEnd(input("lines[0].sku"));
  await pass(0);
  expect(requests).toHaveLength(1);
});

describe("a failure", () => {
  test("is reported, keeps the form unsaved, and is sent again by retry", async () => {
    const { requests, send, status, hook, onError } = mountEditor();
    await (await send("name", "Pot")).fail();
    await pass(5000);
    expect([status(), hook().isUnsaved(), requests.length]).toEqual(["failed", true, 1]);
    expect(onError).toHaveBeenCalledOnce();
    const retried = start(hook().retry);
    void start(hook().retry);
    await requests[1]!.answer();
    expect([await retried, status(), hook().isUnsaved(), requests.length]).toEqual([true, "saved", false, 2]);
  });

  test("is sent again when the network is back", async () => {
    const { requests, send } = mountEditor();
    await (await send("name", "Pot")).fail();
    fireEvent(window, new Event("online"));
    expect(requests).toHaveLength(2);
  });

  test("may have been carried out, so its changes are sent again though they were taken back", async () => {
    const { send } = mountEditor();
    await (await send("name", "Pot")).fail();
    expect((await send("name", "Kettle")).changes).toEqual({ name: "Kettle" });
  });

  test("of a request that cleared an object has each of its fields sent again", async () => {
    const box = v.optional(v.object({ width: v.optional(v.integer()), depth: v.optional(v.integer()) }));
    const options = { defaultValues: { ...defaultValues, box: { width: 1, depth: 2 } } };
    const { form, requests, send } = mountEditor(options, v.object({ ...shape, box }));
    act(() => void form.setValue("box", null));
    await pass(100);
    await requests[0]!.fail();
    act(() => void form.setValue("box.width", 1));
    expect((await send("price", "6")).changes).toEqual({ price: 6, box: { width: 1, depth: null } });
  });

  test("is forgotten by a reset to another record", async () => {
    const { form, requests, send, status } = mountEditor();
    await (await send("name", "Pot")).fail();
    act(() => void form.reset({ name: "Other", price: 1 }));
    await pass(500);
    expect([status(), requests.length]).toEqual(["saved", 1]);
  });

  test("is also a response that is not ok, since fetch does not throw for one", async () => {
    const { send, status, onError } = mountEditor();
    await (await send("name", "Pot")).answer(new Response("", { status: 503 }));
    expect([status(), onError.mock.calls[0]![0].cause.status]).toEqual(["failed", 503]);
    await (await send("name", "Pan")).answer(new Response(""));
    expect(status()).toBe("saved");
  });
});

describe("a refusal", () => {
  test.each<[string, (request: Request, form: any) => Promise<void>]>([
    ["returned", (request) => request.answer({ violations: taken })],
    ["returned as a list", (request) => request.answer(taken)],
    ["thrown", (request) => request.fail(Object.assign(new Error("422"), { violations: taken }))],
    ["set on the form", (request, form) => (start(() => void form.setViolations(taken)), request.answer())],
  ])("that is %s lands on its field, takes no focus and is not sent again", async (_, refuse) => {
    const { form, requests, send, status, hook, onError } = mountEditor();
    input("price").focus();
    await refuse(await send("name", "Pot"), form);
    expect([await run(hook().flush), status(), errorOf("name")]).toEqual([false, "invalid", "Taken."]);
    expect([requests.length, onError.mock.calls]).toEqual([1, []]);
    expect(input("price")).toHaveFocus();
    await (await send("name", "Pan")).answer();
    expect([status(), errorOf("name")]).toEqual(["saved", ""]);
  });

  test("follows a row that has moved, and is dropped for a value that was edited meanwhile", async () => {
    const { send } = mountEditor();
    const request = await send("name", "Pot");
    press("Raise 1");
    type("name", "Pan");
    await request.answer({ violations: [...taken, { path: "lines[0].sku", message: "Sold out." }] });
    expect(["name", "lines[0].sku", "lines[1].sku"].map(errorOf)).toEqual(["", "", "Sold out."]);
  });

  test("that comes after a discard has not saved anything", async () => {
    const { form, send } = mountEditor();
    const request = await send("name", "Pot");
    act(() => void form.reset());
    await request.answer({ violations: taken });
    expect([errorOf("name"), form.getChanges()]).toEqual(["", {}]);
  });

  test("is not made of warnings alone", async () => {
    const { send, status } = mountEditor();
    await (await send("name", "Pot")).answer({ violations: [{ ...taken[0], severity: "warning" }] });
    expect(status()).toBe("saved");
  });

  test("goes when an edit of another field has been accepted", async () => {
    const { send, status } = mountEditor();
    await (await send("name", "Pot")).answer({ violations: taken });
    await (await send("price", "6")).answer();
    expect([status(), errorOf("name")]).toEqual(["saved", ""]);
  });
});

test("flush saves without the pause, and resolves when the latest values are saved", async () => {
  const { requests, hook } = mountEditor();
  expect(await run(hook().flush)).toBe(true);
  type("name", "Pot");
  const flushed = vi.fn();
  void start(hook().flush).then(flushed);
  type("name", "Pan");
  await requests[0]!.answer();
  expect(flushed).not.toHaveBeenCalled();
  await requests[1]!.answer();
  expect(flushed).toHaveBeenCalledWith(true);
});

test("onSubmit can wait for a flush", async () => {
  const sent = vi.fn();
  const page = mountEditor({ onSubmit: async () => sent(await page.hook().flush()) });
  enter("name", "Pot");
  const submit = start(() => page.form.submit() as Promise<boolean>);
  await page.requests[0]!.answer();
  expect([await run(() => submit), sent.mock.calls]).toEqual([true, [[true]]]);
});

test("with no onSubmit, a submit saves at once and succeeds only if that does", async () => {
  const { form, requests, status } = mountEditor();
  const submit = async (end: (request: Request) => Promise<void>) => {
    const result = start(() => form.submit() as Promise<boolean>);
    await end(requests.at(-1)!);
    return [await run(() => result), status()];
  };
  type("name", "Pot");
  expect(await submit((request) => request.fail())).toEqual([false, "failed"]);
  expect(await submit((request) => request.answer(taken))).toEqual([false, "invalid"]);
  expect(input("name")).toHaveFocus();
  expect(await submit((request) => request.answer())).toEqual([true, "saved"]);
  expect(requests).toHaveLength(3);
});

test("a submit during a save shows its errors and takes focus", async () => {
  const { form, send } = mountEditor();
  await send("price", "6");
  type("name", "");
  await run(() => form.submit());
  expect(errorOf("name")).not.toBe("");
  expect(input("name")).toHaveFocus();
});

test("the last edit is saved when the page is hidden, and after unmount", async () => {
  const { requests, unmount } = mountEditor();
  type("name", "Pot");
  hidePage();
  type("name", "Pan");
  unmount();
  await requests[0]!.answer();
  await requests[1]!.answer();
  expect(requests.map(({ value, signal }) => `${value.name} ${signal.aborted}`)).toEqual(["Pot false", "Pan false"]);
  expect(vi.getTimerCount()).toBe(0);
});

test("a reset to another record aborts the request, whose answer then changes nothing", async () => {
  const { form, requests, send, status } = mountEditor();
  const request = await send("name", "Pot");
  act(() => void form.reset({ name: "Other", price: 1 }));
  expect(request.signal.aborted).toBe(true);
  await request.answer({ violations: taken });
  await pass(500);
  expect([status(), errorOf("name"), form.getChanges(), requests.length]).toEqual(["saved", "", {}, 1]);
});

test("save may put the server's version into the form, and later typing is still saved", async () => {
  const { form, requests, send, status } = mountEditor();
  const request = await send("name", "pot");
  enter("price", "6");
  act(() => void form.reset({ ...request.value, name: "Pot" }, { keepEdits: true }));
  await request.answer();
  await pass(100);
  await requests[1]!.answer();
  expect([status(), input("name").value, requests[1]!.changes]).toEqual(["saved", "Pot", { price: 6 }]);
});

test("a discard during a save ends with the server holding what the form shows", async () => {
  const { form, requests, send } = mountEditor();
  const request = await send("name", "Pot");
  act(() => void form.reset());
  await request.answer();
  await pass(100);
  expect([input("name").value, requests[1]!.changes]).toEqual(["Kettle", { name: "Kettle" }]);
});

test("defaults that load or are fetched again are not saved", async () => {
  const { requests, send, update } = mountEditor({ defaultValues: undefined });
  update({ options: { defaultValues } });
  await pass(500);
  const request = await send("name", "Pot");
  update({ options: { defaultValues: { ...defaultValues, price: 9 } } });
  await request.answer();
  await pass(500);
  expect([input("name").value, input("price").value, requests.length]).toEqual(["Pot", "9", 1]);
});
