import { act, fireEvent, screen, waitFor } from "@testing-library/react";
import user from "@testing-library/user-event";
import * as v from "fieldproof";
import { useFieldArray, type FieldRef } from "fieldproof/react";
import { useState } from "react";
import { describe, expect, test } from "vitest";
import {
  autofill,
  button,
  control,
  Custom,
  Group,
  Input,
  isFlagged,
  optionsOf,
  renderForm,
  REQUIRED,
  Select,
  TextArea,
} from "./inputs.js";

const send = () => user.click(button("Send"));

describe("options", () => {
  const ids = v.object({ ids: v.array(v.oneOf([1, 2, 3])) });

  test("a group of one checkbox is still a list of typed values", async () => {
    const { form } = renderForm(ids, (form) => <Group at={form.field("ids")} of={[1]} />);
    await user.click(control("ids=1"));
    expect(form.getValue("ids")).toEqual([1]);
    await user.click(control("ids=1"));
    expect(form.getValue("ids")).toEqual([]);
  });

  test("a chosen value whose checkbox is not rendered, or no longer, stays chosen", async () => {
    const { form, again } = renderForm(ids, (form) => <Group at={form.field("ids")} of={[1, 2]} />, {
      defaultValues: { ids: [1, 3] },
    });
    await user.click(control("ids=2"));
    expect(form.getValue("ids")).toEqual([1, 2, 3]);
    again((form) => <Group at={form.field("ids")} of={[1]} />);
    await user.click(control("ids=1"));
    expect(form.getValue("ids")).toEqual([2, 3]);
  });

  test("checkboxes fill a set of free text, and radios a number in any locale", async () => {
    const { sent } = renderForm(
      v.object({ tags: v.set(v.string()), dose: v.number() }),
      (form) => [
        <Group key={1} at={form.field("tags")} of={["a b", "c"]} />,
        <Group key={2} at={form.field("dose")} of={[1.125, 2]} />,
      ],
      {},
      { locale: "de" },
    );
    for (const label of ["tags=a b", "dose=2", "dose=1.125"]) await user.click(control(label));
    expect(control("dose=1.125")).toBeChecked();
    await send();
    expect(sent).toEqual([{ tags: new Set(["a b"]), dose: 1.125 }]);
  });

  test("a yes/no question must be answered, and no is an answer", async () => {
    const schema = v.object({ ok: v.oneOf([true, false]) });
    const { sent } = renderForm(schema, (form) => <Group at={form.field("ok")} of={[true, false]} />);
    await send();
    expect(screen.getByRole("radiogroup")).toHaveAccessibleDescription("Choose one of the options.");
    await user.click(control("ok=false"));
    await send();
    expect(sent).toEqual([{ ok: false }]);
  });

  test("radios stay ticked when their rows swap", async () => {
    function Rows({ at }: { at: FieldRef<("a" | "b")[]> }) {
      const { rows, swap } = useFieldArray(at);
      return (
        <div onDoubleClick={() => swap(0, 1)} title="rows">
          {rows.map((row) => (
            <Group key={row.key} at={row} of={["a", "b"]} />
          ))}
        </div>
      );
    }
    const { sent } = renderForm(
      v.object({ x: v.array(v.oneOf(["a", "b"])) }),
      (form) => <Rows at={form.field("x")} />,
      {
        defaultValues: { x: ["a", "b"] },
      },
    );
    await user.dblClick(screen.getByTitle("rows"));
    expect(screen.getAllByRole("radio", { checked: true })).toEqual([control("x[0]=b"), control("x[1]=a")]);
    await send();
    expect(sent).toEqual([{ x: ["b", "a"] }]);
  });

  test("a multi-select gives a list of typed values, and keeps one whose option has not loaded", async () => {
    const { form, again } = renderForm(ids, (form) => <Select at={form.field("ids")}>{optionsOf([1, 2])}</Select>, {
      defaultValues: { ids: [3] },
    });
    await user.selectOptions(control("ids"), ["2", "1"]);
    await user.deselectOptions(control("ids"), "2");
    expect(form.getValue("ids")).toEqual([1, 3]);
    again((form) => <Select at={form.field("ids")}>{optionsOf([1, 2, 3])}</Select>);
    expect(control("ids")).toHaveValue(["1", "3"]);
  });
});

test("a box shows its default, and an unticked one leaves its optional object missing", async () => {
  const schema = v.object({
    news: v.optional(v.boolean(), true),
    gift: v.optional(v.object({ wrap: v.boolean(), note: v.string() })),
  });
  const { sent } = renderForm(schema, (form) => (
    <>
      <Input at={form.field("news")} />
      <Input at={form.field("gift.wrap")} />
      <Input at={form.field("gift.note")} />
    </>
  ));
  await user.click(control("gift.wrap"));
  await send();
  expect(control("gift.note")).toHaveAccessibleDescription(REQUIRED);
  await user.click(control("gift.wrap"));
  expect(control("news")).toBeChecked();
  await send();
  await user.click(control("news"));
  await send();
  expect(sent).toEqual([{ news: true }, { news: false }]);
});

describe("a select", () => {
  const schema = v.object({ pick: v.oneOf(["a", "b", "c"]) });
  /** Loads its options by itself, with no render of the field. */
  function LateOptions({ first, then }: { first: string[]; then: string[] }) {
    const [values, setValues] = useState(first);
    return (
      <optgroup label="late" onClick={() => setValues(then)}>
        {optionsOf(values)}
      </optgroup>
    );
  }
  const renderLate = (first: string[], then: string[], pick?: "b") =>
    renderForm(
      schema,
      (form) => (
        <Select at={form.field("pick")}>
          <LateOptions first={first} then={then} />
        </Select>
      ),
      { defaultValues: { pick } },
    );
  const load = () => act(async () => fireEvent.click(screen.getByRole("group")));

  test("with no value sends the option that it displays, and is not dirty for it", async () => {
    const { form, sent } = renderLate(["a", "b"], ["c"]);
    await send();
    await load();
    await send();
    expect(sent).toEqual([{ pick: "a" }, { pick: "c" }]);
    expect(form.getState().isDirty).toBe(false);
  });

  test("with no options is missing until they load", async () => {
    renderLate([], ["a"]);
    await send();
    expect(isFlagged("pick")).toBe(true);
    await load();
    expect(isFlagged("pick")).toBe(false);
  });

  test.each([[[]], [["c"]]])("sends no default that is not among the options %j, and shows it later", async (first) => {
    const { form, sent } = renderLate(first, ["a", "b"], "b");
    await send();
    await load();
    expect(control("pick")).toHaveValue("b");
    await send();
    expect(sent).toEqual([...first, "b"].map((pick) => ({ pick })));
    expect(form.getState().isDirty).toBe(false);
  });

  test("takes the option that it displays when the chosen one goes", async () => {
    const { form, sent } = renderLate(["a", "b"], ["a", "c"]);
    await user.selectOptions(control("pick"), "b");
    fireEvent.click(screen.getByRole("group"));
    await act(() => form.submit());
    await user.click(button("Reset"));
    await send();
    expect(sent).toEqual([{ pick: "a" }, { pick: "a" }]);
  });

  test("with a blank option must be chosen from, and reads numbers in no locale", async () => {
    const { sent } = renderForm(
      v.object({ rate: v.number() }),
      (form) => <Select at={form.field("rate")}>{optionsOf(["", 1.125])}</Select>,
      {},
      { locale: "de" },
    );
    await send();
    await user.selectOptions(control("rate"), "1.125");
    await send();
    expect(sent).toEqual([{ rate: 1.125 }]);
  });
});

describe("a file input", () => {
  const schema = v.object({ cv: v.optional(v.file(v.fileSize({ max: 10 }))), scans: v.array(v.file()) });
  const renderFiles = () =>
    renderForm(schema, (form) => [<Input key={1} at={form.field("cv")} />, <Input key={2} at={form.field("scans")} />]);
  const fileOf = (bytes: number) => new File(["x".repeat(bytes)], "cv.txt");

  test("shows an error on selection, and is clean again with no file", async () => {
    const { form } = renderFiles();
    await user.tab();
    await user.tab();
    expect(form.getState().isDirty).toBe(false);
    fireEvent.change(control("cv"), { target: { files: [fileOf(11)] } });
    expect(isFlagged("cv")).toBe(true);
    fireEvent.change(control("cv"), { target: { files: [] } });
    expect([isFlagged("cv"), form.getState().isDirty]).toEqual([false, false]);
  });

  test("takes several files for a list, and is emptied by setValue and by reset", async () => {
    const { form } = renderFiles();
    await user.upload(control("cv"), fileOf(0));
    await user.upload(control("scans"), [fileOf(1), fileOf(2)]);
    expect([form.getValue("cv")!.size, form.getValue("scans")!.map((file) => file!.size)]).toEqual([0, [1, 2]]);
    act(() => form.setValue("cv", undefined));
    expect([control("cv").files!.length, control("scans").files!.length]).toEqual([0, 2]);
    act(() => form.reset());
    expect(control("scans").files).toHaveLength(0);
  });
});

describe("typed text", () => {
  const renderOne = (x: v.Schema, locale: string, type?: string) =>
    renderForm(v.object({ x }), (form) => <Input at={form.field("x")} type={type} />, {}, { locale });

  test("a number is never rewritten while it is typed", async () => {
    const { form } = renderOne(v.number(), "en");
    await user.click(control("x"));
    const shown: string[] = [];
    for (const key of "-1.050") {
      await user.keyboard(key);
      shown.push(control("x").value);
    }
    expect(shown).toEqual(["-", "-1", "-1.", "-1.0", "-1.05", "-1.050"]);
    expect(form.getValue("x")).toBe(-1.05);
  });

  test.each([
    ["en", "7,25", 7.25, v.number()],
    ["en", "0,125", 0.125, v.number()],
    ["en", "1,250", 1250, v.number()],
    ["en", "12abc", undefined, v.number()],
    ["de", "1.234,5", 1234.5, v.number()],
    ["de", "1.5", 1.5, v.number()],
    ["de", "9.3.2031", "2031-03-09", v.plainDate()],
    ["ar-EG", "١٬٢٣٤٫٥", 1234.5, v.number()],
    ["ar-EG", "٩/٣/٢٠٣١", "2031-03-09", v.plainDate()],
    ["en-IN", "12,34,567.50", "1234567.50", v.decimal()],
    ["en-IN", "9/3/2031", "2031-03-09", v.plainDate()],
    ["en", "2031-02-31", undefined, v.plainDate()],
    ["en", "03/04/2031", undefined, v.plainDate()],
    ["en-US", "03/04/2031", "2031-03-04", v.plainDate()],
    ["en-GB", "03/04/2031", "2031-04-03", v.plainDate()],
    ["en", "2:30 pm", "14:30", v.plainTime()],
    ["en", "it's+x@a.b.uni-x.example ", "it's+x@a.b.uni-x.example", v.string(v.email())],
    ["en", " a ", " a ", v.string()],
  ])("in %s, %j is sent as %j", async (locale, text, value, schema) => {
    const { form, sent } = renderOne(schema, locale);
    await user.type(control("x"), `${text}{Enter}`);
    expect(control("x")).toHaveValue(text);
    expect(sent).toEqual(value === undefined ? [] : [{ x: value }]);
    expect(v.hasViolation(form.getViolations(), { id: "Type" })).toBe(value === undefined);
  });

  test.each([v.string(v.email()), v.number(), v.plainDate()])("spaces in an optional $kind are missing", async (x) => {
    const { sent } = renderOne(v.optional(x as v.Schema), "en");
    await user.type(control("x"), "  {Enter}");
    expect(sent).toStrictEqual([{}]);
  });

  test.each([
    [v.futureOrPresent(), [{ day: "2031-03-09" }]],
    [v.future(), []],
  ])("today is the day in the provider's time zone", async (constraint, expected) => {
    const { sent } = renderForm(
      v.object({ day: v.plainDate(constraint) }),
      (form) => <Input at={form.field("day")} />,
      { now: new Date("2031-03-10T03:00Z") },
      { timeZone: "America/Los_Angeles" },
    );
    await user.type(control("day"), "2031-03-09{Enter}");
    expect(sent).toEqual(expected);
  });

  test("a textarea keeps its line breaks", async () => {
    const { sent } = renderForm(v.object({ bio: v.string() }), (form) => <TextArea at={form.field("bio")} />);
    await user.type(control("bio"), "a{Enter}b");
    await send();
    expect(sent).toEqual([{ bio: "a\nb" }]);
  });

  test.each([
    ["number", v.number(), "1.234", 1.234],
    ["range", v.number(), "1.234", 1.234],
    ["date", v.plainDate(), "2031-03-09", "2031-03-09"],
  ])("an input of the type %s is read and written in HTML's format", async (type, schema, text, value) => {
    const { form } = renderOne(schema, "de", type);
    control("x").step = "any";
    fireEvent.change(control("x"), { target: { value: text } });
    expect(form.getValue("x")).toBe(value);
    act(() => form.reset({ x: value }));
    expect(control("x").value).toBe(text);
  });

  test("a slider and a text box share one number, each in its own format", async () => {
    const { form } = renderForm(
      v.object({ x: v.number() }),
      (form) => (
        <>
          <Input at={form.field("x")} />
          <Custom at={form.field("x")}>{(x) => <input {...x.inputProps} type="range" step="any" />}</Custom>
        </>
      ),
      { defaultValues: { x: 1.5 } },
      { locale: "de" },
    );
    const both = () => [control("x").value, screen.getByRole<HTMLInputElement>("slider").value];
    expect(both()).toEqual(["1,5", "1.5"]);
    await user.type(control("x"), "0");
    expect(both()).toEqual(["1,50", "1.5"]);
    fireEvent.change(screen.getByRole("slider"), { target: { value: "2.125" } });
    expect([form.getValue("x"), ...both()]).toEqual([2.125, "2,125", "2.125"]);
  });

  test("text that the browser cannot read blocks a submit, until it is cleared with no change event", async () => {
    const { form, sent } = renderOne(v.optional(v.number()), "de", "number");
    // jsdom has no such text, so its flag is set here. The tests in Chromium type it.
    const validity = { badInput: true };
    Object.defineProperty(control("x"), "validity", { value: validity });
    await act(() => form.submit());
    expect([isFlagged("x"), sent]).toEqual([true, []]);
    validity.badInput = false;
    fireEvent.keyUp(control("x"));
    expect(isFlagged("x")).toBe(false);
    await act(() => form.submit());
    expect(sent).toEqual([{}]);
  });
});

describe("a UI kit's control", () => {
  test("may tell of a change with an object of its own", () => {
    const { form } = renderForm(v.object({ ids: v.array(v.integer()), n: v.optional(v.integer()) }), (form) => (
      <>
        <Custom at={form.field("ids")}>
          {({ inputProps }) => <p onClick={() => inputProps.onChange({ target: { value: [2, 1] } })}>ids</p>}
        </Custom>
        <Custom at={form.field("n")}>
          {({ inputProps, value }) => (
            <p onClick={() => inputProps.onChange({ target: { value: value ? null : 7 } })}>n</p>
          )}
        </Custom>
      </>
    ));
    fireEvent.click(screen.getByText("ids"));
    fireEvent.click(screen.getByText("n"));
    expect(form.getValue()).toEqual({ ids: [2, 1], n: 7 });
    fireEvent.click(screen.getByText("n"));
    expect(form.getValue("n")).toBeUndefined();
  });

  test("may give the ref to a wrapper, whose input then takes the focus", async () => {
    renderForm(v.object({ name: v.string() }), (form) => (
      <Custom at={form.field("name")}>
        {({ inputProps: { ref, ...rest } }) => (
          <div ref={ref}>
            <input tabIndex={-1} aria-hidden />
            <input aria-label="name" {...rest} />
          </div>
        )}
      </Custom>
    ));
    await send();
    expect(control("name")).toHaveFocus();
  });

  test("may mount later than its hook, and is followed from then on", async () => {
    function Collapsed({ children }: { children: React.ReactNode }) {
      const [isOpen, setOpen] = useState(false);
      return isOpen ? children : <p onClick={() => setOpen(true)}>Open</p>;
    }
    const { form } = renderForm(v.object({ name: v.string() }), (form) => (
      <Custom at={form.field("name")}>
        {(name) => (
          <Collapsed>
            <input aria-label="name" {...name.inputProps} />
            <p {...name.hintProps}>A hint.</p>
          </Collapsed>
        )}
      </Custom>
    ));
    act(() => form.focus("name"));
    await act(async () => fireEvent.click(screen.getByText("Open")));
    await waitFor(() => expect(control("name")).toHaveFocus());
    expect(control("name")).toHaveAccessibleDescription("A hint.");
    autofill(control("name"), "Ada");
    await user.tab();
    expect(form.getValue("name")).toBe("Ada");
  });
});
