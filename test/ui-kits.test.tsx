import { screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as v from "fieldproof";
import { describe, expect, test, vi } from "vitest";
import * as mui from "../stories/ui-kits/mui.js";
import * as radix from "../stories/ui-kits/radix.js";
import * as aria from "../stories/ui-kits/react-aria.js";
import { mountForm, run } from "./support/forms.js";

function mountControl(schema: v.AnySchema, value: unknown, content: (of: any) => React.ReactNode) {
  const sent: unknown[] = [];
  const options = { defaultValues: { value }, onSubmit: (own: any) => void sent.push(own.value) };
  const page = mountForm(v.object({ value: schema }), options, (form) => content(form.field("value")));
  return { ...page, sent, submit: () => run(() => page.form.submit()) };
}

describe("React Aria's date field", () => {
  const mount = (value?: string) =>
    mountControl(v.optional(v.plainDate()), value, (of) => <aria.DateInput of={of} label="Day" />);
  const segment = (name: string) => screen.getByRole("spinbutton", { name: new RegExp(`^${name}`) });
  const shown = () => ["month", "day", "year"].map((name) => segment(name).textContent).join("/");

  test("blocks a submit while its day is erased, and sends the same date once it is typed again", async () => {
    const { sent, submit } = mount("2031-03-09");
    await userEvent.type(segment("day"), "{Backspace}");
    await submit();
    expect([shown(), sent]).toEqual(["3/dd/2031", []]);
    expect(segment("day")).toHaveAttribute("aria-invalid", "true");
    await userEvent.type(segment("day"), "9");
    await submit();
    expect(sent).toEqual(["2031-03-09"]);
  });

  test("does not send the day before while it displays 30 February", async () => {
    const { sent, submit } = mount("2031-02-03");
    await userEvent.type(segment("month"), "3");
    await userEvent.type(segment("day"), "30");
    await userEvent.type(segment("month"), "{ArrowDown}");
    expect(shown()).toBe("2/30/2031");
    await submit();
    expect(sent).toEqual([]);
  });

  test("blocks with one segment filled, and is blank when that is erased", async () => {
    const { sent, submit } = mount();
    await userEvent.type(segment("month"), "3");
    await submit();
    expect(sent).toEqual([]);
    await userEvent.type(segment("month"), "{Backspace}");
    await submit();
    expect(sent).toEqual([undefined]);
  });

  test.each([
    ["2031-03-09", "3/9/2031"],
    [undefined, "mm/dd/yyyy"],
  ])("follows a reset to %s while it is incomplete", async (value, text) => {
    const { form, sent, submit } = mount(value);
    await userEvent.type(segment("day"), value ? "{Backspace}" : "4");
    await run(() => form.reset());
    await submit();
    expect([shown(), sent]).toEqual([text, [value]]);
  });
});

describe("MUI's autocomplete", () => {
  const cities = ["Lisbon", "Osaka"];
  const mount = () =>
    mountControl(v.optional(v.string()), "Osaka", (of) => (
      <mui.AutocompleteInput of={of} label="City" options={cities} />
    ));
  const retype = (text: string) =>
    userEvent.type(screen.getByRole("combobox"), text, { initialSelectionStart: 0, initialSelectionEnd: 5 });

  test.each([
    ["Lisbon", ["Lisbon"]],
    ["Lis", []],
    ["{Backspace}", [undefined]],
    ["Lis{ArrowDown}{Enter}", ["Lisbon"]],
  ])("with %s typed over another city sends %j", async (text, expected) => {
    const { sent, submit } = mount();
    await retype(text);
    await submit();
    expect(sent).toEqual(expected);
  });

  test("keeps text that is no option when it is left, with an error, until a reset", async () => {
    const { form } = mount();
    await retype("Lis");
    await userEvent.tab();
    expect(screen.getByRole("combobox")).toHaveValue("Lis");
    expect(screen.getByRole("combobox")).toBeInvalid();
    await run(() => form.reset());
    expect(screen.getByRole("combobox")).toHaveValue("Osaka");
  });
});

test.each([
  ["MUI", mui.SelectInput, "combobox"],
  ["React Aria", aria.SelectInput, "button"],
  ["Radix", radix.SelectInput, "combobox"],
])("the select of %s still displays a value whose option was withdrawn", async (_, Select, role) => {
  const offer = (options: string[]) => (of: any) => <Select of={of} label="City" options={options} />;
  const { update, sent, submit } = mountControl(v.string(), "Bonn", offer(["Berlin", "Bonn"]));
  update({ content: (form) => offer(["Paris"])(form.field("value")) });
  await submit();
  expect(sent).toEqual(["Bonn"]);
  expect(screen.getByRole(role)).toHaveTextContent("Bonn");
});

const options = ["Bonn", "Paris"];
describe.each<[string, v.AnySchema, unknown, (of: any) => React.ReactNode, string]>([
  ["MUI's text", v.string(), "Bonn", (of) => <mui.TextInput of={of} label="It" />, "textbox"],
  ["MUI's select", v.string(), "Bonn", (of) => <mui.SelectInput of={of} label="It" options={options} />, "combobox"],
  [
    "MUI's autocomplete",
    v.string(),
    "Bonn",
    (of) => <mui.AutocompleteInput of={of} label="It" options={options} />,
    "combobox",
  ],
  ["MUI's checkbox", v.boolean(), true, (of) => <mui.CheckboxInput of={of} label="It" />, "checkbox"],
  ["React Aria's text", v.string(), "Bonn", (of) => <aria.TextInput of={of} label="It" />, "textbox"],
  [
    "React Aria's select",
    v.string(),
    "Bonn",
    (of) => <aria.SelectInput of={of} label="It" options={options} />,
    "button",
  ],
  ["React Aria's date", v.plainDate(), "2031-03-09", (of) => <aria.DateInput of={of} label="It" />, "spinbutton"],
  ["React Aria's checkbox", v.boolean(), true, (of) => <aria.CheckboxInput of={of} label="It" />, "checkbox"],
  [
    "Radix's select",
    v.string(),
    "Bonn",
    (of) => <radix.SelectInput of={of} label="It" options={options} />,
    "combobox",
  ],
  ["Radix's checkbox", v.boolean(), true, (of) => <radix.CheckboxInput of={of} label="It" />, "checkbox"],
])("%s", (_, schema, value, content, role) => {
  test("displays and sends its value after keys in a read-only form, and is disabled in a disabled one", async () => {
    // Radix's checkbox watches its size, which jsdom cannot do.
    vi.stubGlobal(
      "ResizeObserver",
      class {
        observe() {}
        unobserve() {}
        disconnect() {}
      },
    );
    const { update, sent, submit } = mountControl(schema, value, content);
    const control = screen.getAllByRole<HTMLInputElement>(role)[0]!;
    const displayed = () => [control.textContent, control.value, control.checked, control.ariaChecked];
    const before = displayed();
    update({ options: { readOnly: true } });
    await userEvent.tab();
    await userEvent.keyboard(role === "checkbox" ? " " : "{Backspace}P");
    await submit();
    expect(control).toHaveFocus();
    expect([displayed(), sent]).toEqual([before, [value]]);

    update({ options: { disabled: true } });
    // React Aria tells of the blur in a microtask.
    await run(() => {});
    expect(control.matches(':disabled, [aria-disabled="true"]')).toBe(true);
  });
});
