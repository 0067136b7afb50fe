import { act, fireEvent } from "@testing-library/react";
import user from "@testing-library/user-event";
import * as v from "fieldproof";
import { useEffect, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { describe, expect, test } from "vitest";
import { button, control, Custom, Group, Input, isFlagged, optionsOf, renderForm, Select } from "./inputs.js";

const send = () => user.click(button("Send"));

/** A form whose one field, `x`, is rendered by `body`. */
function renderOne(x: v.Schema, body: (of: any) => ReactNode, value?: unknown, language?: object) {
  const page = renderForm(v.object({ x }), (form) => body(form.field("x")), { defaultValues: { x: value } }, language);
  return { ...page, show: (other: typeof body) => page.again((form) => other(form.field("x"))) };
}
const input = (type?: string) => (of: any) => <Input at={of} {...(type && { type })} />;
const select = (options: string[]) => (of: any) => <Select at={of}>{optionsOf(options)}</Select>;
const group = (options: string[]) => (of: any) => <Group<any> at={of} of={options} />;

describe("a native control displays", () => {
  test.each([
    ["date", "2031-03-09"],
    ["datetime-local", "2031-03-09T23:30"],
    ["month", "2031-03"],
    ["time", "23:30"],
  ])("a Date as a %s, in the form's time zone, and leaves it whole", async (type, text) => {
    const date = new Date("2031-03-09T22:30Z");
    const { sent } = renderOne(v.date(), input(type), date, { locale: "de", timeZone: "Europe/Berlin" });
    await send();
    expect([control("x").value, sent]).toEqual([text, [{ x: date }]]);
  });

  test("times beside a change of the clocks", () => {
    const { form } = renderOne(v.date(), input("datetime-local"), undefined, { timeZone: "Europe/Berlin" });
    fireEvent.change(control("x"), { target: { value: "2031-03-29T05:50" } });
    expect(form.getValue("x")).toEqual(new Date("2031-03-29T04:50Z"));
    act(() => form.reset({ x: new Date("2031-10-26T01:30Z") }));
    expect(control("x").value).toBe("2031-10-26T02:30");
  });

  test("a schema's default, also after it was erased, and is not dirty by it", async () => {
    const { form, sent } = renderOne(v.optional(v.integer(), 5), input());
    expect([control("x").value, form.getState().isDirty]).toEqual(["5", false]);
    await user.clear(control("x"));
    expect(control("x").placeholder).toBe("5");
    await send();
    expect([control("x").value, sent]).toEqual(["5", [{ x: 5 }]]);
  });

  test("the very default that a function made", async () => {
    let count = 0;
    const { sent } = renderOne(
      v.optional(v.integer(), () => ++count),
      input(),
    );
    await send();
    expect(sent).toEqual([{ x: Number(control("x").value) }]);
  });

  test("a default of true as a tick, which can be taken away", async () => {
    const { sent } = renderOne(v.optional(v.boolean(), true), input("checkbox"));
    expect(control("x")).toBeChecked();
    await send();
    await user.click(control("x"));
    await send();
    expect(sent).toEqual([{ x: true }, { x: false }]);
  });

  test("a list's default as ticks, which can all be taken away", async () => {
    const { sent } = renderOne(v.optional(v.array(v.string()), ["a"]), group(["a", "b"]));
    await user.click(control("x=a"));
    await send();
    expect(sent).toEqual([{ x: [] }]);
  });
});

describe("an option that is no longer offered", () => {
  test("gives way to the one that the select displays, and returns with its option", async () => {
    const { show, sent } = renderOne(v.string(), select(["Berlin", "Bonn"]), "Bonn");
    show(select(["Paris", "Lyon"]));
    await send();
    show(select(["Berlin", "Bonn"]));
    await send();
    expect(sent).toEqual([{ x: "Paris" }, { x: "Bonn" }]);
  });

  test.each([
    ["a select with a blank option", select(["", "Paris"])],
    ["a select with no options", select([])],
    ["radios", group(["Paris", "Lyon"])],
  ])("is not sent by %s", async (_, body) => {
    const { sent } = renderOne(v.string(), body, "Bonn");
    await send();
    expect(sent).toEqual([]);
    expect(document.querySelector("[aria-invalid]")).not.toBeNull();
  });

  test("is not sent by a multi-select", async () => {
    const { sent } = renderOne(v.array(v.string()), select(["Paris", "Lyon"]), ["Bonn", "Lyon"]);
    await send();
    expect(sent).toEqual([{ x: ["Lyon"] }]);
  });

  test("is not lost while the options are still loading", async () => {
    const { show, sent } = renderOne(v.string(), select([]), "Bonn");
    show(select(["Berlin", "Bonn"]));
    await send();
    expect([control("x").value, sent]).toEqual(["Bonn", [{ x: "Bonn" }]]);
  });
});

describe("a group of boxes", () => {
  const tags = v.array(v.string());

  test("is clean when a box is unticked and ticked again", async () => {
    const { form } = renderOne(tags, group(["a", "b", "c"]), ["a", "b"]);
    await user.dblClick(control("x=a"));
    expect([form.getState().isDirty, form.getChanges()]).toEqual([false, {}]);
  });

  test("may show one box twice", async () => {
    const { form } = renderOne(tags, (of) => (
      <Custom<string[]> at={of}>
        {(field) => ["top", "all"].map((id) => <input key={id} {...field.optionProps("a")} id={id} aria-label={id} />)}
      </Custom>
    ));
    await user.click(control("top"));
    expect([form.getValue("x"), control("all").checked]).toEqual([["a"], true]);
    await user.click(control("all"));
    expect(form.getValue("x")).toEqual([]);
  });

  test("may be in a portal that an effect attaches", async () => {
    function Portal({ children }: { children: ReactNode }) {
      const [host] = useState(() => document.createElement("div"));
      useEffect(() => (document.body.append(host), () => host.remove()), [host]);
      return createPortal(children, host);
    }
    const { form } = renderOne(tags, (of) => <Portal>{group(["a", "b"])(of)}</Portal>);
    await user.click(control("x=a"));
    await user.click(control("x=b"));
    expect(form.getValue("x")).toEqual(["a", "b"]);
  });
});

test("a file input that is mounted again displays its file", async () => {
  const file = new File(["%PDF"], "order.pdf");
  const { show, sent } = renderOne(v.file(), input());
  await user.upload(control("x"), file);
  show(() => null);
  show(input());
  await send();
  expect([control("x").files![0], sent]).toEqual([file, [{ x: file }]]);
});

test("a control that says it is incomplete blocks the submit until it has a value", async () => {
  let field!: { setIncomplete(text?: string): void; setValue(value: string): void };
  const { sent } = renderOne(
    v.optional(v.string()),
    (of) => <Custom<string> at={of} see={(own) => void (field = own)} />,
    "a",
  );
  act(() => field.setIncomplete());
  await send();
  act(() => field.setValue("b"));
  await send();
  expect(sent).toEqual([{ x: "b" }]);
});

describe("nothing is invented:", () => {
  const nothing = () => null;
  const list = (...constraints: v.Constraint<string[]>[]) => v.optional(v.array(v.string(), ...constraints));

  test.each<[string, v.Schema, (of: any) => ReactNode, object]>([
    ["a flag that has no control is absent", v.optional(v.boolean()), nothing, {}],
    ["a flag that has no control takes its default", v.optional(v.boolean(), true), nothing, { x: true }],
    ["an unticked box is false", v.optional(v.boolean()), input("checkbox"), { x: false }],
    ["a list that has no control is absent", list(), nothing, {}],
    ["a group with no tick is empty", list(), group(["a"]), { x: [] }],
    ["an empty list that has a minimum is absent", list(v.size({ min: 1 })), group(["a"]), {}],
    ["an object of flags is absent", v.optional(v.object({ y: v.boolean(), z: list() })), nothing, {}],
  ])("%s", async (_, schema, body, expected) => {
    const { sent } = renderOne(schema, body);
    await send();
    expect(sent).toStrictEqual([expected]);
  });

  test("a default of the wrong shape is reported, until the user replaces it", async () => {
    const { sent } = renderOne(v.array(v.string()), group(["a", "b"]), "a,b");
    await send();
    expect(isFlagged("x=a")).toBe(true);
    await user.click(control("x=a"));
    await send();
    expect(sent).toEqual([{ x: ["a"] }]);
  });
});
