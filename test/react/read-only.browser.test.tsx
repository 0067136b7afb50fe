import { act, render, screen, waitFor } from "@testing-library/react";
import * as v from "fieldproof";
import { useFieldArray, useValidatedField, useValidatedForm, type FieldOptions, type Form } from "fieldproof/react";
import { useEffect } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { deferred } from "./action-support.js";

const schema = v.object({
  name: v.string(),
  stay: v.boolean(),
  plan: v.oneOf(["free", "pro"]),
  days: v.array(v.oneOf(["mo", "tu"])),
  land: v.oneOf(["at", "ch"]),
  photo: v.file(),
  stars: v.integer(),
  tags: v.array(v.string()),
});
const values: v.Input<typeof schema> = {
  name: "Ada",
  stay: false,
  plan: "free",
  days: ["mo"],
  land: "at",
  photo: new File([""], "old.png"),
  stars: 1,
  tags: ["a", "b"],
};

interface Props {
  options?: { readOnly?: boolean | "submitting"; disabled?: boolean; onSubmit?: () => unknown };
  /** Given to each hook. */
  own?: Pick<FieldOptions, "readOnly" | "disabled">;
  onForm?: (form: Form<typeof schema>) => void;
}

function Controls({ of, own }: { of: Form<typeof schema>; own: Props["own"] }) {
  const plan = useValidatedField(of, "plan", own);
  const days = useValidatedField(of, "days", own);
  const stars = useValidatedField(of, "stars", own);
  const tags = useFieldArray(of, "tags", own);
  return (
    <>
      <input aria-label="name" {...useValidatedField(of, "name", own).inputProps} />
      <input aria-label="stay" {...useValidatedField(of, "stay", own).inputProps} />
      <fieldset {...plan.groupProps}>
        <input aria-label="free" {...plan.optionProps("free")} />
        <input aria-label="pro" {...plan.optionProps("pro")} />
      </fieldset>
      <input aria-label="mo" {...days.optionProps("mo")} />
      <select aria-label="land" {...useValidatedField(of, "land", own).inputProps}>
        <option>at</option>
        <option>ch</option>
      </select>
      <input aria-label="photo" {...useValidatedField(of, "photo", own).inputProps} />
      <button type="button" aria-label="stars" aria-disabled={stars.isReadOnly} onClick={() => stars.setValue(5)} />
      <button aria-label="add" {...tags.appendProps("c")} />
      <button type="button" aria-label="swap" onClick={() => tags.swap(0, 1)} />
      <button type="button" aria-label="remove" onClick={() => tags.remove(0)} />
    </>
  );
}

function Page({ options, own, onForm }: Props) {
  const form = useValidatedForm(schema, { defaultValues: values, ...options });
  useEffect(() => onForm?.(form));
  return (
    <form {...form.formProps}>
      <Controls of={form} own={own} />
      <button>Send</button>
      <button type="reset">Reset</button>
    </form>
  );
}

function mount(props: Props = {}) {
  let form!: Form<typeof schema>;
  const element = (now: Props) => <Page {...now} onForm={(own) => void (form = own)} />;
  const { rerender } = render(element(props));
  return { form, update: (now: Props) => rerender(element(now)) };
}

const control = (label: string) => screen.getByLabelText<HTMLInputElement>(label);
const at = (label: string) => page.getByLabelText(label, { exact: true });

async function editEverything() {
  control("name").focus();
  await userEvent.keyboard("{End}m");
  for (const label of ["stay", "pro", "mo", "stars", "add", "swap", "remove"]) {
    control(label).focus();
    await userEvent.keyboard(" ");
  }
  await at("land").selectOptions("ch");
  // As a drop does it, with no picker.
  const transfer = new DataTransfer();
  transfer.items.add(new File([""], "new.png"));
  control("photo").files = transfer.files;
  act(() => void control("photo").dispatchEvent(new Event("change", { bubbles: true })));
}

const shown = () => [
  ...["name", "land"].map((label) => control(label).value),
  ...["stay", "free", "pro", "mo"].map((label) => control(label).checked),
  control("photo").files![0]?.name,
];

describe.each<[string, Props]>([
  ["form", { options: { readOnly: true } }],
  ["field", { own: { readOnly: true } }],
])("a read-only %s", (_, props) => {
  test("takes no edit from any control until it is unlocked", async () => {
    const { form, update } = mount(props);
    await editEverything();
    expect(shown()).toEqual(["Ada", "at", false, true, false, true, "old.png"]);
    expect([form.getValue(), form.getState().isDirty]).toEqual([values, false]);

    update({});
    await editEverything();
    expect(shown()).toEqual(["Adam", "ch", true, false, true, false, "new.png"]);
    expect(form.getValue()).toMatchObject({ stars: 5, tags: ["a", "c"], days: [], plan: "pro" });
  });

  test("says so in the server's HTML and to a screen reader, and opens no file picker", () => {
    expect(renderToString(<Page {...props} />)).toMatch(/readonly=""/i);
    mount(props);
    for (const own of [...["stay", "mo", "land"].map(control), screen.getByRole("radiogroup")]) {
      expect(own).toHaveAttribute("aria-readonly", "true");
    }
    for (const label of ["photo", "add", "stars"]) expect(control(label)).toHaveAttribute("aria-disabled", "true");
    expect(control("photo").dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }))).toBe(false);
  });
});

test("code writes to a read-only form, and its reset button does not", async () => {
  const { form } = mount({ options: { readOnly: true } });
  act(() => form.setValue("name", "Grace"));
  await page.getByText("Reset").click();
  expect(control("name")).toHaveValue("Grace");
});

test('"submitting" locks a form while it is sent, and the focus stays', async () => {
  const request = deferred();
  const { form } = mount({ options: { readOnly: "submitting", onSubmit: () => request.promise } });
  await userEvent.type(at("name"), "{End}m{Enter}x");
  await at("stay").click();
  await at("remove").click();
  await at("name").click();
  expect(form.getValue()).toEqual({ ...values, name: "Adam" });
  await act(async () => request.resolve());
  await userEvent.keyboard("{End}s");
  expect(control("name")).toHaveValue("Adams");
});

describe.each<[string, Props]>([
  ["form", { options: { disabled: true } }],
  ["field", { own: { disabled: true } }],
])("a disabled %s", (_, props) => {
  test("disables its controls, and is still sent", async () => {
    const onSubmit = vi.fn();
    mount({ ...props, options: { ...props.options, onSubmit } });
    for (const label of ["name", "stay", "pro", "mo", "land", "photo", "add"]) expect(control(label)).toBeDisabled();
    await at("remove").click();
    await page.getByText("Send").click();
    expect(onSubmit.mock.lastCall![0]).toEqual(values);
  });

  test("gives the focus back when it is enabled, unless the user has gone elsewhere", async () => {
    const { update } = mount();
    await at("stay").click();
    update(props);
    // Some browsers take the focus at once, and some at the next key.
    control("stay").blur();
    update({});
    await waitFor(() => expect(control("stay")).toHaveFocus());

    update(props);
    await at("swap").click();
    update({});
    expect(control("swap")).toHaveFocus();
  });
});
