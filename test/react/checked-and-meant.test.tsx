import { act, fireEvent, render, screen } from "@testing-library/react";
import user from "@testing-library/user-event";
import * as v from "fieldproof";
import { useValidatedForm } from "fieldproof/react";
import { startTransition, Suspense, useState } from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { errorOf, heldCheck, input, Input, inputs, mountForm, run, start, type } from "../support/forms.js";
import { Custom, optionsOf, Select } from "./inputs.js";

const named = (...constraints: v.Constraint<string, any>[]) => v.object({ name: v.string(...constraints) });

function mount(schema: unknown, options: object = {}, content = inputs("name")) {
  const sent: unknown[] = [];
  const onSubmit = (value: unknown) => void sent.push(value);
  const page = mountForm(schema, { defaultValues: { name: "ada" }, onSubmit, ...options }, content);
  return { ...page, sent, submit: () => run(() => page.form.submit()) };
}

describe("what is sent was checked", () => {
  test("by the async check of the latest schema", async () => {
    const { update, submit, sent } = mount(named(v.checkAsync(async () => true)));
    await submit();
    update({ schema: named(v.checkAsync(async () => false)) });
    expect([await submit(), sent.length]).toEqual([false, 1]);
  });

  test.each([
    ["a check", v.check<string, any>((name, _, { isFree }) => !!isFree(name))],
    ["an async check", v.checkAsync<string, any>(async (name, _, { isFree }) => !!isFree(name))],
  ])("by %s with the latest function in the context", async (_, check) => {
    const { update, submit } = mount(named(check), { context: { isFree: () => true } });
    expect(await submit()).toBe(true);
    update({ options: { context: { isFree: () => false } } });
    expect(await submit()).toBe(false);
  });

  test("by a schema that came while the submit waited", async () => {
    const held = heldCheck();
    const { form, update, sent } = mount(named(held.check()));
    const outcome = start(() => form.submit());
    update({ schema: named(held.check(), v.size({ min: 5 })) });
    for (const call of held.open()) await call.answer(true);
    expect([await outcome, sent, errorOf("name")]).toEqual([false, [], "Enter at least 5 characters."]);
  });

  test("by the schema on screen, while a transition to another is suspended", async () => {
    const schemas = [named(v.size({ min: 5 })), v.object({ name: v.string(), vat: v.optional(v.string()) })];
    const never = new Promise(() => {});
    function Loading(): never {
      throw never;
    }
    const onSubmit = vi.fn();
    function App() {
      const [step, setStep] = useState(0);
      const form = useValidatedForm(schemas[step]!, { onSubmit });
      return (
        <form {...form.formProps}>
          <Input at={form} path="name" />
          {step > 0 && [<Input key={0} at={form} path="vat" />, <Loading key={1} />]}
          <input type="button" value="Switch" onClick={() => startTransition(() => setStep(1))} />
          <button>Send</button>
        </form>
      );
    }
    render(
      <Suspense>
        <App />
      </Suspense>,
    );
    type("name", "x");
    await run(() => fireEvent.click(screen.getByText("Switch")));
    await run(() => fireEvent.click(screen.getByText("Send")));
    expect(onSubmit).not.toHaveBeenCalled();
    expect(errorOf("name")).toBe("Enter at least 5 characters.");
  });

  test("after a check has written to the form", async () => {
    const stripLetters = v.check<string>((text) => (/\D/.test(text) && form.setValue("name", "1"), true));
    const { form, submit } = mount(named(v.size({ min: 3 }), stripLetters), { defaultValues: {} });
    type("name", "1-x");
    expect([await submit(), input("name").value]).toEqual([false, "1"]);
  });
});

describe("a submit that waits for a check", () => {
  function waiting(content = inputs("name", "note")) {
    const held = heldCheck();
    const page = mount(v.object({ name: v.string(held.check()), note: v.optional(v.string()) }), {}, content);
    const outcome = start(() => page.form.submit());
    const answer = async (passes: boolean) => {
      for (const call of held.open()) await call.answer(passes);
      return outcome;
    };
    return { ...page, answer };
  }

  test.each(["name", "note"])("is withdrawn by typing in the %s, with no move of focus", async (path) => {
    const { form, answer, sent } = waiting();
    await user.type(input(path), "_");
    expect(form.getState()).toMatchObject({ isSubmitting: false, formErrors: [] });
    expect([await answer(path === "name"), sent]).toEqual([false, []]);
    expect(input(path)).toHaveFocus();
  });

  test.each([
    ["total", (amount: number) => v.computed(v.integer(), () => amount)],
    ["default", (amount: number) => v.optional(v.integer(), amount)],
  ])("does not send a %s that a render changed meanwhile", async (_, amountOf) => {
    const held = heldCheck();
    const name = v.string(held.check());
    const schemaOf = (amount: number) => v.object({ name, amount: amountOf(amount) });
    const { form, update, submit, sent } = mount(schemaOf(100), {}, inputs("name", "amount"));
    void start(() => form.submit());
    update({ schema: schemaOf(100) });
    expect(form.getState().isSubmitting).toBe(true);
    update({ schema: schemaOf(120) });
    for (const call of held.open()) await call.answer(true);
    expect([sent, input("amount").value]).toEqual([[], "120"]);
    await submit();
    expect(sent).toEqual([{ name: "ada", amount: 120 }]);
  });

  test("does not send what code wrote meanwhile", async () => {
    const { form, answer, sent } = waiting();
    act(() => void form.setValue("note", "unseen"));
    expect([await answer(true), sent]).toEqual([false, []]);
  });

  test("goes on when a control is only left, or code writes the same value", async () => {
    const { form, answer, sent } = waiting();
    fireEvent.blur(input("name"));
    act(() => void form.setValue("name", "ada"));
    expect([await answer(true), sent]).toEqual([true, [{ name: "ada" }]]);
  });

  test("does not send an option that was withdrawn meanwhile", async () => {
    const offer = (options: string[]) => (form: any) => <Select at={form.field("note")}>{optionsOf(options)}</Select>;
    const { update, answer, sent } = waiting(offer(["Bonn"]));
    update({ content: offer([]) });
    expect([await answer(true), sent]).toEqual([false, []]);
  });
});

describe("a submit", () => {
  test("goes once and succeeds though a subscriber throws", async () => {
    const [onError, request] = [vi.fn(), { end() {} }];
    const onSubmit = vi.fn(() => new Promise<void>((end) => (request.end = end)));
    const { form } = mount(named(), { onSubmit, onError });
    form.subscribe(() => expect.unreachable("The storage is full."));
    const outcomes = [start(() => form.submit()), start(() => form.submit())];
    await run(() => request.end());
    expect(await Promise.all(outcomes)).toEqual([true, true]);
    expect(onSubmit).toHaveBeenCalledOnce();
    expect(onError).toHaveBeenCalled();
  });

  test.each<[string, (form: any) => void]>([
    ["edited", (form) => form.setValue("rows[0]", "b")],
    ["removed", (form) => form.setValue("rows", [])],
  ])("that the server refuses leaves an error, though the row was %s meanwhile", async (_, change) => {
    async function onSubmit() {
      await Promise.resolve();
      change(form);
      form.setViolations([{ path: "rows[0]", message: "Sold out." }]);
    }
    const schema = v.object({ rows: v.array(v.string()) });
    const { form, submit } = mount(schema, { defaultValues: { rows: ["a"] }, onSubmit }, inputs());
    expect(await submit()).toBe(false);
    expect(errorOf("")).not.toBe("");
  });
});

describe("in development, a blocked submit names the path of an error that nothing displays:", () => {
  async function warningsOf(content: (form: any) => React.ReactNode, options: object = {}): Promise<string> {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    vi.useFakeTimers();
    onTestFinished(() => void (warn.mockRestore(), vi.useRealTimers()));
    function Page() {
      const form = useValidatedForm(v.object({ orderId: v.string() }), options);
      return <form {...form.formProps}>{content(form)}</form>;
    }
    const { container } = render(<Page />);
    await run(() => fireEvent.submit(container.firstElementChild!));
    await run(() => vi.runAllTimers());
    return warn.mock.calls.join();
  }
  const bare = (type: string) => (form: any) => (
    <Custom<string> at={form.field("orderId")}>{(field) => <input {...field.inputProps} type={type} />}</Custom>
  );

  test.each([
    ["a hidden input", bare("hidden")],
    ["an input with no error element", bare("text")],
    ["a field that is not rendered", () => null],
  ])("%s", async (_, content) => expect(await warningsOf(content)).toContain('"orderId"'));

  test("a server's misspelt path", async () => {
    const onSubmit = (_: unknown, { form }: any) => form.setViolations([{ path: "ordreId", message: "Gone." }]);
    const warnings = await warningsOf(inputs("orderId"), { defaultValues: { orderId: "1" }, onSubmit });
    expect(warnings).toContain('"ordreId"');
  });

  test("none, when it is displayed", async () => expect(await warningsOf(inputs("orderId"))).toBe(""));
});
