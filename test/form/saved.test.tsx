import { act, fireEvent, screen } from "@testing-library/react";
import * as v from "fieldproof";
import { useUnsavedChanges } from "fieldproof/react";
import { useEffect } from "react";
import { describe, expect, test, vi } from "vitest";
import {
  enter,
  errorOf,
  heldCheck,
  input,
  inputs,
  leave,
  mountForm,
  run,
  start,
  Summary,
  type,
} from "../support/forms.js";

const schema = v.object({ name: v.string(), price: v.number(), note: v.optional(v.string()) });
const defaultValues = { name: "Kettle", price: 5 };
const fields = inputs("name", "price", "note");

function held() {
  const request = { resolve: (): void => {}, reject: (_: unknown): void => {} };
  const wait = () => new Promise<void>((resolve, reject) => Object.assign(request, { resolve, reject }));
  return { request, wait };
}

describe("markSaved", () => {
  test("makes what the form holds its defaults, and leaves text and errors as they are", () => {
    const { form } = mountForm(schema, { defaultValues }, fields);
    enter("name", "");
    type("price", "12.");
    act(() => void form.markSaved());
    expect([form.getState().isDirty, input("price").value, errorOf("name")]).toEqual([
      false,
      "12.",
      "This field is required.",
    ]);
    type("price", "12.5");
    expect(form.getChanges()).toEqual({ price: 12.5 });
    act(() => void form.reset());
    expect(form.getValue()).toEqual({ price: 12 });
  });

  test("leaves dirty what differs from the values that it is given, and text that cannot be read", () => {
    const { form } = mountForm(schema, { defaultValues }, fields);
    enter("name", "Pot");
    enter("note", "Later");
    act(() => void form.markSaved({ name: "Pot", price: 5 }));
    expect(form.getChanges()).toEqual({ note: "Later" });
    enter("price", "5x");
    act(() => void form.markSaved());
    expect(Object.keys(form.getDraft().root.fields)).toEqual(["price"]);
  });

  test("after a submit takes what that sent, so that later typing stays unsaved", async () => {
    const { request, wait } = held();
    const { form } = mountForm(schema, { defaultValues, onSubmit: wait }, fields);
    enter("name", "Pot");
    const submit = start(() => form.submit());
    enter("note", "Meanwhile");
    await run(() => (request.resolve(), submit));
    act(() => void form.markSaved());
    expect(form.getChanges()).toEqual({ note: "Meanwhile" });
    act(() => void form.markSaved());
    expect(form.getChanges()).toEqual({});
  });

  test("lets saved fields follow newer defaults, but not older ones, nor while they are typed in", () => {
    const { form, update } = mountForm(schema, { defaultValues }, fields);
    enter("price", "6");
    type("name", "Pot ");
    act(() => void form.markSaved());
    update({ options: { defaultValues: { ...defaultValues, note: "New" } } });
    expect(form.getValue()).toEqual({ name: "Pot ", price: 6, note: "New" });
    update({ options: { defaultValues: { name: "Pot", price: 7 } } });
    expect(form.getValue()).toEqual({ name: "Pot ", price: 7 });
  });
});

describe("quiet", () => {
  const withSummary = (form: unknown) => [fields(form), <Summary key="summary" form={form} />];

  test.each([
    ["submit", (form: any) => form.submit({ quiet: true }) as unknown],
    ["validate", (form: any) => form.validate({ quiet: true }) as unknown],
    ["validate of some fields", (form: any) => form.validate("name", "note", { quiet: true }) as unknown],
  ])("a quiet %s of an invalid form says so and shows nothing", async (_, call) => {
    const [onSubmit, onInvalid] = [vi.fn(), vi.fn()];
    const { form } = mountForm(schema, { onSubmit, onInvalid }, withSummary);
    input("note").focus();
    expect(await run(() => call(form))).toBe(false);
    expect([errorOf("name"), screen.getByTestId("summary").textContent, form.getState().submitCount]).toEqual([
      "",
      "",
      0,
    ]);
    expect(input("note")).toHaveFocus();
    expect([onSubmit.mock.calls, onInvalid.mock.calls]).toEqual([[], []]);
    expect(await run(() => form.submit())).toBe(false);
    expect(input("name")).toHaveFocus();
  });

  test("a quiet submit sends a default without typing it into an emptied input", async () => {
    const onSubmit = vi.fn();
    const { form } = mountForm(v.object({ size: v.optional(v.integer(), 3) }), { onSubmit }, inputs("size"));
    type("size", "");
    expect(await run(() => form.submit({ quiet: true }))).toBe(true);
    expect([onSubmit.mock.calls[0]![0], input("size").value]).toEqual([{ size: 3 }, ""]);
  });

  test("the refusal of a quiet submit shows, and takes no focus", async () => {
    const onSubmit = async (_: unknown, { form }: any) => {
      await Promise.resolve();
      form.setViolations([{ path: "name", message: "Taken." }]);
    };
    const { form } = mountForm(schema, { defaultValues, onSubmit }, fields);
    input("note").focus();
    expect(await run(() => form.submit({ quiet: true }))).toBe(false);
    expect(errorOf("name")).toBe("Taken.");
    expect(input("note")).toHaveFocus();
  });

  test("a press on the button while a quiet submit waits shows the errors after all", async () => {
    const { check, open } = heldCheck();
    const { form } = mountForm(v.object({ name: v.string(check()) }), { defaultValues }, inputs("name"));
    void start(() => form.submit({ quiet: true }));
    fireEvent.submit(input("name").form!);
    await open()[0]!.answer(false);
    expect(errorOf("name")).toBe("Taken.");
    expect(input("name")).toHaveFocus();
  });
});

describe("useUnsavedChanges", () => {
  function mountGuarded(options: object = {}) {
    const guard = { blocks: (): boolean => false };
    function Guard({ form }: { form: any }) {
      const blocks = useUnsavedChanges(form);
      useEffect(() => void Object.assign(guard, { blocks }));
      return null;
    }
    const page = mountForm(schema, { defaultValues, ...options }, (form) => [
      fields(form),
      <Guard key="g" form={form} />,
    ]);
    const asksToStay = () => !window.dispatchEvent(new Event("beforeunload", { cancelable: true }));
    return { ...page, asksToStay, guards: () => [guard.blocks(), asksToStay()] };
  }

  test("guards while the form is dirty and mounted", () => {
    const { guards, asksToStay, unmount } = mountGuarded();
    expect(guards()).toEqual([false, false]);
    type("name", "Pot");
    expect(guards()).toEqual([true, true]);
    type("name", "Kettle");
    expect(guards()).toEqual([false, false]);
    type("price", "5x");
    expect(guards()).toEqual([true, true]);
    unmount();
    expect(asksToStay()).toBe(false);
  });

  test("lets a redirect pass within onSubmit and after it, and guards the next edit", async () => {
    const seen: boolean[][] = [];
    const onSubmit = async () => {
      seen.push(page.guards());
      await Promise.resolve();
      seen.push(page.guards());
    };
    const page = mountGuarded({ onSubmit });
    type("name", "Pot");
    await run(() => page.form.submit());
    leave("name");
    page.update({ options: { defaultValues: { ...defaultValues, note: "Refetched" } } });
    expect([...seen, page.guards()].flat()).not.toContain(true);
    page.update({ options: { defaultValues } });
    type("name", "Kettle");
    expect(page.guards()).toEqual([true, true]);
    type("name", "Pot");
    expect(page.guards()).toEqual([false, false]);
  });

  test("guards what is typed during a submit, and all again once that has failed", async () => {
    const { request, wait } = held();
    const { form, guards } = mountGuarded({ onSubmit: wait, onError: () => {} });
    type("name", "Pot");
    const submit = start(() => form.submit());
    type("note", "Meanwhile");
    expect(guards()).toEqual([true, true]);
    type("note", "");
    expect(guards()).toEqual([false, false]);
    await run(() => (request.reject(new Error("Down")), submit));
    expect(guards()).toEqual([true, true]);
  });

  test("still guards after a wizard's step has passed", async () => {
    const { form, guards } = mountGuarded({ step: { fields: ["name"], onValid: () => {} } });
    type("name", "Pot");
    await run(() => form.submit());
    expect(guards()).toEqual([true, true]);
  });
});
