/* oxlint-disable typescript/no-unsafe-return -- one untyped harness serves every schema here */
import { act, fireEvent, render } from "@testing-library/react";
import * as v from "fieldproof";
import { fromStandardSchema } from "fieldproof/interop";
import { useFieldValue, useValidatedForm, useValidatedFormState } from "fieldproof/react";
import { useEffect } from "react";
import { renderToString } from "react-dom/server";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  enter,
  errorOf,
  heldCheck,
  input,
  Input,
  inputs,
  mountForm,
  problemsOf,
  run,
  start,
  type,
} from "../support/forms.js";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

const wait = (time: number) => run(() => void vi.advanceTimersByTime(time));

function usernameForm(debounce = 0, more: object = {}) {
  const held = heldCheck({ debounce });
  const [onSubmit, onError] = [vi.fn(), vi.fn()];
  const schema = v.object({
    name: v.string(v.trim(), v.size({ min: 3 }), held.check()),
    bio: v.optional(v.string(v.size({ max: 3 }))),
  });
  return { ...held, onSubmit, onError, ...mountForm(schema, { onSubmit, onError, ...more }, inputs("name", "bio")) };
}

describe("races", () => {
  test("an answer about an earlier value is aborted and never shown", async () => {
    const { calls, form } = usernameForm();
    enter("name", "anna");
    enter("name", "annab");
    await calls[1]!.answer(true);
    await calls[0]!.answer(false);
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    expect([errorOf("name"), form.getState().isValid]).toEqual(["", true]);
  });

  test("a value that fails a sync constraint ends the check at once, and its rejection is no failure", async () => {
    const { calls, form, onError } = usernameForm();
    type("name", "bob");
    type("name", "bo");
    expect([calls.length, form.getState().isPending]).toEqual([1, false]);
    await calls[0]!.fail(new Error("aborted"));
    expect(problemsOf(form)).toEqual(["name:Size"]);
    expect(onError).not.toHaveBeenCalled();
  });

  test("a slow check delays no other error, and text that means the same does not restart it", () => {
    const { calls } = usernameForm();
    type("name", "anna");
    type("name", "anna ");
    enter("bio", "too long");
    expect(errorOf("bio")).not.toBe("");
    expect(calls).toHaveLength(1);
  });

  test("each edit restarts the debounce, which counts as pending", async () => {
    const { calls, form } = usernameForm(300);
    type("name", "ann");
    await wait(200);
    type("name", "anna");
    await wait(200);
    expect([calls.length, form.getState()]).toMatchObject([0, { isPending: true, isValid: false }]);
    await wait(100);
    expect(calls.map(({ value }) => value)).toEqual(["anna"]);
  });

  test("an answer that arrives during composition in another field shows when that ends", async () => {
    const { calls } = usernameForm();
    enter("name", "anna");
    fireEvent.compositionStart(input("bio"));
    await calls[0]!.answer(false);
    fireEvent.compositionEnd(input("bio"));
    expect(errorOf("name")).toBe("Taken.");
  });

  test("a signal that is first asked for after an edit is aborted already", async () => {
    const signals: AbortSignal[] = [];
    const late = v.checkAsync(async (_, scope) => !!signals.push(await Promise.resolve().then(() => scope.signal)));
    const { form } = mountForm(v.object({ name: v.string(late) }));
    await run(() => ["a", "b"].forEach((name) => form.setValue("name", name)));
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  });
});

describe("a submit", () => {
  test("skips the debounce, runs the check once and goes on by itself", async () => {
    const { calls, form, onSubmit } = usernameForm(5000);
    type("name", "anna");
    const submission = start(form.submit);
    expect(start(form.submit)).toBe(submission);
    await calls[0]!.answer(true);
    await wait(5000);
    expect([await submission, await run(form.submit), calls.length]).toEqual([true, true, 1]);
    expect(onSubmit.mock.calls[0]![0]).toEqual({ name: "anna" });
  });

  test("is cancelled by an edit that is made while it waits, which keeps its debounce", async () => {
    const { calls, form, onSubmit } = usernameForm(5000);
    type("name", "anna");
    const submission = start(form.submit);
    type("name", "berta");
    expect([await run(() => submission), calls.length, errorOf("name")]).toEqual([false, 1, ""]);
    await wait(5000);
    await calls[1]!.answer(true);
    expect(onSubmit).not.toHaveBeenCalled();
    await run(form.submit);
    expect(onSubmit.mock.calls.map(([value]) => value)).toEqual([{ name: "berta" }]);
  });

  test("is blocked once by a check that throws, and tries it again the next time", async () => {
    const { calls, form, onSubmit, onError } = usernameForm(10);
    const error = new Error("offline");
    type("name", "anna");
    const first = start(form.submit);
    await calls[0]!.fail(error);
    await wait(60_000);
    expect([await first, calls.length, onError.mock.calls]).toEqual([false, 1, [[error]]]);
    expect(problemsOf(form)).toEqual(["name:CheckFailed"]);
    expect(errorOf("name")).not.toBe("");
    expect(form.getState()).toMatchObject({ isValid: true, isPending: false });
    start(form.submit);
    await calls[1]!.answer(true);
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test("is blocked by a sync test that throws", async () => {
    const onError = vi.fn();
    const broken = v.check((text: any) => text.missing.length);
    const { form } = mountForm(v.object({ name: v.string(broken) }), { onError, defaultValues: { name: "a" } });
    expect(await run(form.submit)).toBe(false);
    expect(problemsOf(form)).toEqual(["name:CheckFailed"]);
    expect(onError).toHaveBeenCalledWith(expect.any(TypeError));
  });

  test("and a validation that overlap leave the debounce as it was", async () => {
    const [first, second] = [heldCheck({ debounce: 300 }), heldCheck({ debounce: 300 })];
    const { form } = mountForm(
      v.object({ a: v.string(first.check()), b: v.string(second.check()) }),
      { defaultValues: { a: "a", b: "b" } },
      inputs("a"),
    );
    start(() => [form.validate("a"), form.submit()]);
    await first.calls[0]!.answer(true);
    await second.calls[0]!.answer(true);
    type("a", "next");
    expect(first.calls).toHaveLength(1);
  });

  test.each(["reset", "unmount"])("that waits resolves to false on %s", async (what) => {
    const { calls, form, onSubmit, unmount } = usernameForm(300);
    type("name", "anna");
    const submission = start(form.submit);
    start(() => (what === "reset" ? form.reset() : unmount()));
    await calls[0]!.answer(true);
    expect([await submission, calls[0]!.signal.aborted, vi.getTimerCount()]).toEqual([false, true, 0]);
    expect(onSubmit).not.toHaveBeenCalled();
  });
});

describe("mounting", () => {
  test("a check on a default starts after mount, never on the server, and settles with no edit", async () => {
    const { check, calls, open } = heldCheck();
    const schema = v.object({ name: v.string(check()) });
    function Page() {
      return String(useValidatedFormState(useValidatedForm(schema, { defaultValues: { name: "me" } })).isValid);
    }
    expect([renderToString(<Page />), calls.length]).toEqual(["false", 0]);
    const { container } = render(<Page />);
    expect(open()).toHaveLength(1);
    await open()[0]!.answer(true);
    expect(container).toHaveTextContent("true");
  });

  test("a child may validate in its first effect, before the form's own has run", async () => {
    const { check, open } = heldCheck({ debounce: 300 });
    const results: boolean[] = [];
    function Eager({ form }: any) {
      useEffect(() => void form.validate().then((isValid: boolean) => results.push(isValid)), [form]);
      return null;
    }
    mountForm(v.object({ name: v.string(check()) }), { defaultValues: { name: "me" } }, (form) => (
      <Eager form={form} />
    ));
    await open()[0]!.answer(true);
    expect(results.at(-1)).toBe(true);
  });

  test("no debounce fires after an unmount", async () => {
    const { calls, unmount } = usernameForm(300);
    type("name", "anna");
    unmount();
    expect(vi.getTimerCount()).toBe(0);
    await wait(300);
    expect(calls).toEqual([]);
  });
});

describe("a foreign schema that awaits", () => {
  function foreignForm() {
    const answers: (() => void)[] = [];
    const validate = (value: any) =>
      new Promise<any>((resolve) =>
        answers.push(() => resolve(value === "bad" ? { issues: [{ message: "No." }] } : { value: `${value}!` })),
      );
    const name = fromStandardSchema({ "~standard": { version: 1, vendor: "other", validate } });
    const onSubmit = vi.fn();
    return {
      answers,
      onSubmit,
      ...mountForm(v.object({ name }), { onSubmit, defaultValues: { name: "a" } }, inputs("name")),
    };
  }

  test("settles on a default with no edit", async () => {
    const { answers, form } = foreignForm();
    expect(form.getState().isPending).toBe(true);
    await run(answers.at(-1)!);
    expect(form.getState()).toMatchObject({ isPending: false, isValid: true });
  });

  test("is waited for by a submit, and its answer about an earlier value is ignored", async () => {
    const { answers, form, onSubmit } = foreignForm();
    enter("name", "bad");
    type("name", "good");
    start(form.submit);
    await run(() => answers.reverse().forEach((answer) => answer()));
    expect([errorOf("name"), onSubmit.mock.calls.map(([value]) => value)]).toEqual(["", [{ name: "good!" }]]);
  });
});

describe("what is written inline", () => {
  test("restarts no check on a render, and a change runs what read it", async () => {
    const [asked, submitted]: unknown[][] = [[], []];
    const answers: (() => void)[] = [];
    const ask = (region: string) => void asked!.push(region);
    const hold = () => new Promise<void>((done) => answers.push(done));
    const note = (limit: number) => submitted!.push(limit);
    function Page({ limit, region, other }: any) {
      const remote = v.checkAsync(
        async (_: number, __, context: any) => (await hold(), context.api.ask(context.region), true),
        { debounce: 120 },
      );
      const form = useValidatedForm(
        v.object({ qty: v.integer(v.max(limit), remote), tags: v.array(v.object({ tag: v.string() })) }),
        {
          context: { api: { ask: (own: string) => ask(own) }, region, other },
          defaultValues: { tags: [{ tag: "a" }] },
          onSubmit: () => note(limit),
        },
      );
      const { isPending } = useValidatedFormState(form);
      const all = useFieldValue(form);
      return (
        <form {...form.formProps} aria-busy={isPending} title={JSON.stringify(all)}>
          <Input at={form} path="qty" />
        </form>
      );
    }
    const { rerender } = render(<Page limit={9} region="eu" other={0} />);
    enter("qty", "5");
    for (let other = 1; other < 6; other++) {
      await wait(50);
      rerender(<Page limit={9} region="eu" other={other} />);
    }
    await run(() => answers[0]!());
    expect([answers.length, asked]).toEqual([1, ["eu"]]);

    rerender(<Page limit={8} region="us" other={0} />);
    fireEvent.submit(input("qty").form!);
    await run(() => answers[1]!());
    expect([asked, submitted]).toEqual([["eu", "us"], [8]]);
    rerender(<Page limit={4} region="us" other={0} />);
    expect(errorOf("qty")).toBe("Enter 4 or less.");
  });

  test("does not restart a rule that read a transform's instance", async () => {
    const read = vi.fn(async ({ link }: any) => void String(link));
    const schema = () => v.object({ link: v.transform(v.string(), (text) => new URL(text)) }, v.ruleAsync(read));
    const { update, form } = mountForm(schema(), { defaultValues: { link: "https://a.example" } });
    await act(async () => {});
    read.mockClear();
    update({ schema: schema() });
    expect(read).not.toHaveBeenCalled();
    await run(() => form.setValue("link", "https://b.example"));
    expect(read).toHaveBeenCalledOnce();
  });
});

describe("context, groups and the clock", () => {
  const allowed = v.check((name: string, _, context: any) => !context?.names.includes(name));

  test("an async check follows a set clock, and settles under one that is read anew in each render", async () => {
    const ask = vi.fn((_: string, { now }: v.Scope) => Promise.resolve(now.getFullYear() < 2100));
    const schema = v.object({ name: v.string(v.checkAsync(ask)) });
    const { form, update } = mountForm(schema, { defaultValues: { name: "a" }, now: new Date() });
    await run(() => {});
    ask.mockClear();
    update({ options: { now: new Date(Date.now() + 20) } });
    expect([ask.mock.calls.length, form.getState().isValid]).toEqual([0, true]);
    await run(() => update({ options: { now: new Date("2131-01-01") } }));
    expect(problemsOf(form)).toEqual(["name:Check"]);
  });

  test("a context that arrives late, or is an instance of a class, is followed", () => {
    class Blocked {
      names: string[];
      constructor(...names: string[]) {
        this.names = names;
      }
    }
    const { form, update } = mountForm(v.object({ name: v.string(allowed), age: v.optional(v.integer(v.min(1))) }), {
      defaultValues: { name: "a" },
    });
    const problemsUnder = (context: unknown) => (update({ options: { context } }), problemsOf(form).length);
    expect([{ names: ["a"] }, new Blocked("b"), new Blocked("a"), undefined].map(problemsUnder)).toEqual([1, 0, 1, 0]);
  });

  test("a test that lists the context's keys follows them", () => {
    const listed = v.check((name: string, _, context: any) => name in context && Object.keys(context).length === 1);
    const { form, update } = mountForm(v.object({ name: v.string(listed) }), {
      defaultValues: { name: "a" },
      context: { a: 1 },
    });
    expect(problemsOf(form)).toEqual([]);
    update({ options: { context: { a: 1, b: 2 } } });
    expect(problemsOf(form)).toEqual(["name:Check"]);
  });

  test("a new group runs only its own checks", () => {
    const always = vi.fn(() => true);
    const schema = v.object({ a: v.string(v.check(always)), b: v.string(v.size({ min: 5, groups: ["publish"] })) });
    const { form, update } = mountForm(schema, { defaultValues: { a: "a", b: "b" } });
    always.mockClear();
    update({ options: { groups: ["default", "publish"] } });
    expect([problemsOf(form), always.mock.calls]).toEqual([["b:Size"], []]);
  });

  test("a new instant or time zone is followed, and a submit reads the clock again", async () => {
    let instant = new Date("2031-03-09T12:00Z");
    const options = { defaultValues: { day: "2031-03-10" }, now: () => instant };
    const { form, update } = mountForm(v.object({ day: v.plainDate(v.future()) }), options, undefined, {
      timeZone: "UTC",
    });
    expect(problemsOf(form)).toEqual([]);
    instant = new Date("2031-03-10T03:00Z");
    expect(await run(form.submit)).toBe(false);
    update({ timeZone: "America/Los_Angeles" });
    expect(await run(form.submit)).toBe(true);
    update({ options: { now: new Date("2032-01-01") } });
    expect(await run(form.submit)).toBe(false);
  });
});

test("a row that is added while a submit waits shows the error that blocks it", async () => {
  const { check, open } = heldCheck();
  const schema = v.object({ name: v.string(check()), tags: v.array(v.string()) });
  const { form } = mountForm(schema, { defaultValues: { name: "a" } });
  const submitted = start(form.submit);
  start(() => form.setValue("tags", [""]));
  await open()[0]!.answer(true);
  expect([await submitted, errorOf("")]).toEqual([false, "This field is required."]);
});
