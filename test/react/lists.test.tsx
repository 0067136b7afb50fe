/* oxlint-disable typescript/no-unsafe-return -- one untyped harness serves every schema here */
import { renderHook, screen } from "@testing-library/react";
import * as v from "fieldproof";
import { useFieldArray, useValidatedForm } from "fieldproof/react";
import { useLayoutEffect } from "react";
import { describe, expect, test, vi } from "vitest";
import {
  enter,
  errorOf,
  heldCheck,
  input,
  Input,
  inputs,
  leave,
  mountForm,
  problemsOf,
  run,
  start,
  Summary,
  type,
} from "../support/forms.js";

function Lines({ form, paths, onList, onField, from = 0, to = Infinity }: any) {
  const list = useFieldArray<any, string>(form, "lines");
  useLayoutEffect(() => onList(list));
  return (
    <>
      {list.rows.slice(from, to).map((row) => (
        <div key={row.key}>
          {paths.map((path: string) => (
            <Input key={path} at={row} path={path} onRender={onField} />
          ))}
        </div>
      ))}
      <button type="button" ref={list.focusRef} data-testid="error lines">
        {list.error}
      </button>
    </>
  );
}

function mountLines(lines: v.AnySchema, paths: string[], options: object = {}) {
  const now: any = { fields: {} };
  const content = (form: unknown) => (
    <Lines
      form={form}
      paths={paths}
      onList={(list: unknown) => void (now.list = list)}
      onField={(field: any) => (now.fields[field.name] = field)}
    />
  );
  return Object.assign(now, mountForm(v.object({ lines }), options, content));
}

describe("a row's state", () => {
  test.each([
    ["move", [1, 2], 2],
    ["move", [2, 0], 2],
    ["swap", [0, 1], 0],
    ["insert", [0, { kind: "note" }], 2],
    ["remove", [0], 0],
  ])("follows it through %s(%j)", async (command, args, index) => {
    const { check, calls } = heldCheck();
    const line = v.variant("kind", {
      item: v.object({
        sku: v.optional(v.string(check())),
        qty: v.integer(),
        tags: v.array(v.string(v.size({ max: 1 }))),
      }),
      note: v.object({}),
    });
    const defaultValues = { lines: [{ kind: "item", qty: 1 }, { kind: "item", tags: ["a"] }, { kind: "note" }] };
    const page = mountLines(v.array(line), ["sku", "qty", "tags[0]"], { defaultValues });
    enter("lines[1].qty", "1x");
    enter("lines[1].tags[0]", "long");
    enter("lines[1].sku", "B");
    const [{ key }, node, { setValue }] = [page.list.rows[1], input("lines[1].qty"), page.fields["lines[1].qty"]];

    start(() => page.list[command](...args));
    const at = `lines[${index}]`;
    expect([page.list.rows[index].key, node.name, node.value]).toEqual([key, `${at}.qty`, "1x"]);
    expect(input(`${at}.qty`)).toBe(node);
    expect(page.fields[`${at}.qty`]).toMatchObject({ isTouched: true, errors: [expect.any(String)] });
    expect(page.fields["lines[1].qty"]).toMatchObject({ isTouched: false, errors: [] });
    expect(errorOf(`${at}.tags[0]`)).not.toBe("");
    await calls[0]!.answer(false);
    expect([calls.length, errorOf(`${at}.sku`)]).toEqual([1, "Taken."]);
    start(() => setValue(7));
    expect(page.form.getValue(`${at}.qty`)).toBe(7);
  });

  test("ends with it: no timer, request or error is left, and a late write goes nowhere", () => {
    vi.useFakeTimers();
    const [slow, fast] = [heldCheck({ debounce: 300 }), heldCheck()];
    const page = mountLines(
      v.array(v.object({ a: v.string(slow.check()), b: v.string(fast.check()), c: v.string() })),
      ["a", "b"],
    );
    start(() => page.list.append({ a: "a", b: "b" }));
    const { setValue } = page.fields["lines[0].b"];
    expect(vi.getTimerCount()).toBe(1);
    start(() => page.list.remove(page.list.rows[0]));
    start(() => setValue("late"));
    expect([vi.getTimerCount(), fast.open(), page.form.getValue()]).toEqual([0, [], { lines: [] }]);
    expect(page.form.getState()).toMatchObject({ isValid: true, isDirty: false });
    vi.useRealTimers();
  });

  test("is not inherited by the rows that replace it", () => {
    const page = mountLines(v.array(v.integer()), [""], { defaultValues: { lines: [1] } });
    enter("lines[0]", "x");
    const [{ key }] = page.list.rows;
    start(() => page.list.replace([undefined]));
    expect([page.list.rows[0].key === key, input("lines[0]").value, errorOf("lines[0]")]).toEqual([false, "", ""]);
  });
});

test("a list's own error shows beside its rows', and a row added later stays quiet", async () => {
  const page = mountLines(v.array(v.object({ sku: v.string() }), v.size({ min: 2 })), ["sku"]);
  await run(page.form.submit);
  expect(problemsOf(page.form)).toEqual(["lines:Size"]);
  expect(screen.getByRole("button")).toHaveFocus();
  start(() => page.list.append());
  await run(page.form.submit);
  expect([errorOf("lines"), errorOf("lines[0].sku")]).not.toContain("");
  start(() => page.list.append());
  expect([errorOf("lines"), errorOf("lines[1].sku")]).toEqual(["", ""]);
  type("lines[1].sku", "a");
  enter("lines[1].sku", "");
  expect(errorOf("lines[1].sku")).toBe("This field is required.");
});

test("a rule shows its error whatever is wrong elsewhere, and follows both of its fields", () => {
  const schema = v.object(
    { email: v.string(), age: v.integer(), password: v.string(v.size({ min: 12 })), confirm: v.string() },
    v.rule((user, scope) =>
      user.confirm === user.password ? undefined : scope.report("confirm", { id: "Match", message: "Differs." }),
    ),
  );
  mountForm(schema, {}, inputs("age", "password", "confirm"));
  type("age", "x");
  enter("password", "one");
  enter("confirm", "two");
  expect(errorOf("confirm")).toBe("Differs.");
  type("password", "two");
  expect(errorOf("confirm")).toBe("");
  enter("password", "three");
  expect(errorOf("confirm")).toBe("Differs.");
});

describe("a row that does not exist yet", () => {
  const schema = v.object({ lines: v.array(v.object({ qty: v.integer(), tags: v.array(v.string()) })) });

  test("is added by a write, with blank rows before it, and not by a read", () => {
    const { form } = mountForm(schema, {}, inputs("lines[1].qty", "lines[2].tags[0]"));
    expect([form.getValue("lines[7].qty"), form.getValue(), problemsOf(form)]).toEqual([undefined, { lines: [] }, []]);
    start(() => form.setText("lines.1.qty", "4"));
    expect(input("lines[1].qty")).toHaveValue("4");
    type("lines[2].tags[0]", "a");
    expect(form.getValue("lines")).toEqual([{ tags: [] }, { qty: 4, tags: [] }, { tags: ["a"] }]);
  });

  test("is shown by the hook that named it once the defaults have it", () => {
    const { update } = mountForm(schema, {}, inputs("lines[1].qty"));
    update({ options: { defaultValues: { lines: [{ qty: 1 }, { qty: 2 }] } } });
    expect(input("lines[1].qty")).toHaveValue("2");
  });

  test("may not be absurdly far away", () => {
    const { form } = mountForm(schema);
    expect(() => form.setValue("lines[9999999].qty", 1)).toThrow(/too far past the list's 0 rows/);
    expect(form.getValue()).toEqual({ lines: [] });
  });
});

test("a path may name a row by its id", () => {
  const lines = v.array(v.object({ id: v.optional(v.string()), qty: v.integer() }));
  const { form } = mountForm(v.object({ lines }), { defaultValues: { lines: [{}, { id: "b" }] } });
  start(() => form.setValue("lines[where id=b].qty", 2));
  expect(form.getValue("lines[1].qty")).toBe(2);
  expect(() => form.getValue("lines[where id=z].qty")).toThrow('No row matches the path "lines[where id=z].qty"');
});

test("a set's rows give a set, which is clean in any order", async () => {
  const onSubmit = vi.fn();
  const page = mountLines(v.set(v.string()), [""], { defaultValues: { lines: new Set(["a", "b"]) }, onSubmit });
  start(() => page.list.swap(0, 1));
  start(() => page.list.move(1, 1));
  await run(page.form.submit);
  expect([[...onSubmit.mock.calls[0]![0].lines], page.form.getState().isDirty]).toEqual([["b", "a"], false]);
});

test("a command on a row that is not there names the list and the row", () => {
  const page = mountLines(v.array(v.string()), [""], { defaultValues: { lines: ["a", "b"] } });
  const [gone] = page.list.rows;
  start(() => page.list.remove(0));
  expect(() => page.list.remove(1)).toThrow('"lines" has 1 rows, and not a row 1.');
  expect(() => page.list.insert(-1, "c")).toThrow(RangeError);
  expect(() => page.list.move(gone, 0)).toThrow("not that row");
  expect(page.form.getValue("lines")).toEqual(["b"]);
});

describe("a virtual list", () => {
  const schema = v.object({ lines: v.array(v.object({ qty: v.integer(v.min(1)) })) });
  const lines = Array.from({ length: 1000 }, (_, index) => ({ qty: index === 3 || index === 900 ? 0 : index + 1 }));
  const windowAt = (from: number) => (form: unknown) => (
    <Lines form={form} paths={["qty"]} onList={() => {}} from={from} to={from + 20} />
  );

  test("is blocked by rows that are not mounted, and focuses the first once when it is", async () => {
    const onReveal = vi.fn();
    const { form, update } = mountForm(schema, { defaultValues: { lines }, onReveal }, windowAt(100));
    expect(await run(form.submit)).toBe(false);
    expect([onReveal.mock.calls, errorOf("")]).toEqual([[["lines[3].qty"]], "Enter 1 or more."]);
    await run(() => update({ content: windowAt(0) }));
    expect(input("lines[3].qty")).toHaveFocus();
    type("lines[3].qty", "-1");
    leave("lines[3].qty");
    start(() => form.setValue("lines[900].qty", 1));
    expect(errorOf("")).toBe("");
    update({ content: windowAt(100) });
    expect(errorOf("")).toBe("Enter 1 or more.");
    await run(() => update({ content: windowAt(0) }));
    expect([input("lines[3].qty").value, errorOf("lines[3].qty")]).toEqual(["-1", "Enter 1 or more."]);
    expect(input("lines[3].qty")).not.toHaveFocus();
  });

  test("has all its errors in the summary, in the order of the rows", async () => {
    const { form } = mountForm(schema, { defaultValues: { lines } }, (own) => <Summary form={own} />);
    await run(form.submit);
    start(() => form.setValue("lines[50].qty", 0));
    expect(screen.getByTestId("summary")).toHaveTextContent("lines[3].qty lines[50].qty lines[900].qty");
  });

  test("may reuse a slot for another row", () => {
    const seen: string[] = [];
    const slot = (index: number) => (form: any) => (
      <Input at={form.field(`lines[${index}]`)} path="qty" onRender={({ text }) => seen.push(text)} />
    );
    const { update } = mountForm(schema, { defaultValues: { lines } }, slot(0));
    seen.length = 0;
    update({ content: slot(41) });
    expect(new Set(seen)).toEqual(new Set(["42"]));
  });

  test("takes many errors out of formErrors when their rows mount together", async () => {
    const blank = Array.from({ length: 120 }, () => ({}));
    const { form, update } = mountForm(schema, { defaultValues: { lines: blank } });
    await run(form.submit);
    expect(errorOf("")).not.toBe("");
    update({ content: (own) => <Lines form={own} paths={["qty"]} onList={() => {}} /> });
    await run(() => {});
    expect(errorOf("")).toBe("");
  });
});

test("{ focus: true } is an item where rows have such a property, unless it follows a blank row", () => {
  const hook = renderHook(() => {
    const form = useValidatedForm(v.array(v.object({ focus: v.boolean() })));
    return { form, list: useFieldArray(form) };
  }).result;
  start(() => hook.current.list.append({ focus: true }));
  start(() => hook.current.list.append(undefined, { focus: true }));
  expect(hook.current.form.getValue()).toEqual([{ focus: true }, { focus: false }]);
});
