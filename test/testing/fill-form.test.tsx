import { render, screen } from "@testing-library/react";
import * as v from "fieldproof";
import { AutoForm } from "fieldproof/auto";
import { useForm, zodResolver } from "fieldproof/hook-form";
import { Field, useValidatedForm, type Form } from "fieldproof/react";
import { example, fillForm, toBeValid, toHaveViolation } from "fieldproof/testing";
import { Switch } from "radix-ui";
import { useEffect } from "react";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { heldCheck, inputs, mountForm, run, type } from "../support/forms.js";
import { filled, GermanOrder, order } from "./support.js";

expect.extend({ toBeValid, toHaveViolation });

function show(defaultValues: object = {}) {
  let form!: Form<typeof order>;
  const { container } = render(<GermanOrder defaultValues={defaultValues} onForm={(own) => void (form = own)} />);
  const control = (name: string) => container.querySelector<HTMLInputElement>(`[name="${name}"]`)!;
  return { form, container, control };
}

test("each kind of control is filled in, with text as the form's language writes it", async () => {
  const logged = vi.spyOn(console, "error");
  const { form, container, control } = show();
  const photo = new File(["x"], "a.txt");
  await fillForm(container, { ...filled, photo });
  expect(form.getValue()).toEqual({ ...filled, photo, count: 2 });
  expect(["price", "day", "until"].map((name) => control(name).value)).toEqual([
    expect.stringMatching(/^1\.?234,5$/),
    "9.3.2031",
    "2031-04-10",
  ]);
  expect(container).toBeValid();
  expect(logged).not.toHaveBeenCalled();
});

test("it replaces what is there, clears with null, and leaves the rest alone", async () => {
  const { form } = show(filled);
  await fillForm(form, { size: "s", floor: null, extras: ["milk"], isFirm: false, lines: [{ qty: 3 }], price: "2,5" });
  expect(form.getChanges()).toEqual({
    size: "s",
    floor: null,
    extras: ["milk"],
    isFirm: false,
    vat: null,
    lines: [{ qty: 3 }],
    price: "2.5",
  });
});

test("mistakes are typed as they are, and show since the field is left", async () => {
  const { form, control } = show(filled);
  await fillForm(form, { email: "ada", lines: [{ qty: "many" }] });
  expect(form).toHaveViolation("lines[0].qty", "Type");
  expect(control("email")).not.toBeValid();
  expect(control("price")).toBeValid();
});

test.each([
  [{ emial: "a" }, 'Unknown path "emial"'],
  [{ vat: "1" }, '"vat" does not apply'],
  [{ note: "a" }, '"note" has no control on the page'],
  [{ count: 1 }, '"count" is read-only'],
  [{ size: "xl" }, '"size" has no option "xl". It offers ["s","m"]'],
  [{ floor: 3 }, '"floor" has no option "3"'],
  [{ isFirm: "no" }, '"isFirm" is a box'],
  [{ lines: "none" }, '"lines" is of the kind array'],
])("it refuses %j, which no person could enter", async (values, text) => {
  await expect(fillForm(show().container, values)).rejects.toThrow(text);
});

test("it wants one form", async () => {
  await expect(fillForm(document.body, {})).rejects.toThrow("takes a form");
  show();
  show();
  await expect(fillForm(document.body, {})).rejects.toThrow("holds 2 forms");
});

test("it goes through the app's own handlers, presses a kit's switch, and refuses other custom controls", async () => {
  const keys: string[] = [];
  const schema = v.object({ code: v.string(), isOn: v.boolean(), stars: v.integer() });
  function Page() {
    const form = useValidatedForm(schema);
    return (
      <div>
        <Field of={form} path="code" onChange={({ target }) => keys.push(target.value)}>
          {(field) => <input {...field.inputProps} maxLength={3} />}
        </Field>
        <Field of={form} path="isOn">
          {(field) => <Switch.Root ref={field.focusRef} checked={!!field.value} onCheckedChange={field.setValue} />}
        </Field>
        <Field of={form} path="stars">
          {(field) => <button ref={field.focusRef} aria-label="Stars" />}
        </Field>
      </div>
    );
  }
  const { container } = render(<Page />);
  await fillForm(container, { code: "abcd", isOn: true });
  expect(keys).toEqual(["a", "ab", "abc"]);
  expect(screen.getByRole("switch")).toBeChecked();
  await expect(fillForm(container, { stars: 3 })).rejects.toThrow('"stars" has a custom control');
});

test("it fills a generated form with its example", async () => {
  const schema = v.object({
    pay: v.variant("by", { card: v.object({ number: v.string(v.creditCardNumber()) }), cash: v.object({}) }),
    point: v.tuple([v.number(), v.plainTime()]),
    prices: v.record(v.string(), v.integer(), v.size({ min: 2 })),
  });
  const onSubmit = vi.fn();
  const { container } = render(<AutoForm schema={schema} onSubmit={onSubmit} />);
  await fillForm(container, example(schema));
  await run(() => container.querySelector("form")!.requestSubmit());
  expect(onSubmit.mock.calls[0]![0]).toEqual(example(schema));
});

test("it fills a form that was written for React Hook Form", async () => {
  const resolver = zodResolver(z.object({ name: z.string().min(2), isOld: z.boolean() }));
  function Page() {
    const { register } = useForm({ resolver });
    return (
      <form>
        <input {...register("name")} />
        <input type="checkbox" {...register("isOld")} />
      </form>
    );
  }
  const { container } = render(<Page />);
  await fillForm(container, { name: "A", isOld: true });
  expect(container).toHaveViolation("name");
  await fillForm(container, { name: "Ada" });
  expect(container).toBeValid();
});

test("the matchers print what a result holds", () => {
  const short = v.size({ min: 9, severity: "warning" });
  const result = v.validate(v.object({ name: v.string(short), tags: v.array(v.integer()) }), {
    name: "a",
    tags: [null],
  });
  const found =
    'Found:\n  "tags[0]" NotNull: This field is required.\n  "name" Size (warning): Enter at least 9 characters.';
  expect(result).toHaveViolation("tags.0", "NotNull");
  expect(result.violations).toHaveViolation("tags[0]");
  expect(result).not.toHaveViolation("tags[0]", "Min");
  expect(() => expect(result).toBeValid()).toThrow(`Expected the result to be valid.\n${found}`);
  expect(() => expect(result).toHaveViolation("name", "Size")).toThrow(`the violation Size at "name".\n${found}`);
  expect(() => expect(v.validate(v.string(), "a")).not.toBeValid()).toThrow("not to be valid.\nFound no violation.");
});

test("a form is not valid while it waits for a check, or has a server's violation", async () => {
  const held = heldCheck();
  const { form } = mountForm(v.object({ name: v.string(held.check()) }), {}, inputs("name"));
  type("name", "ada");
  expect(() => expect(form).toBeValid()).toThrow('"name" waits for a check');
  await held.open()[0]!.answer(true);
  expect(form).toBeValid();
  await run(() => form.setViolations([{ path: "name", message: "Banned." }]));
  expect(() => expect(form).toBeValid()).toThrow('"name" Server: Banned.');
});

test("a mistake in the test fails it, also after not", () => {
  expect(() => expect(v.validateAsync(v.string(), "")).not.toBeValid()).toThrow("await it");
  expect(() => expect({ name: "" }).not.toHaveViolation("name")).toThrow("takes a validation's result");
  expect(() => expect(show().form).not.toHaveViolation("emial")).toThrow('Unknown path "emial"');
});

test("it adds the optional objects of a generated form that it is given values for", async () => {
  const schema = v.object({
    address: v.optional(v.object({ city: v.string(), geo: v.optional(v.object({ lat: v.number() })) })),
    pay: v.optional(v.variant("kind", { card: v.object({ holder: v.string() }), cash: v.object({}) })),
    spare: v.optional(v.object({ note: v.string() })),
  });
  const onSubmit = vi.fn();
  const { container } = render(<AutoForm schema={schema} onSubmit={onSubmit} />);
  await fillForm(container, { address: { city: "Ulm", geo: { lat: 48 } }, pay: { kind: "card", holder: "Ada" } });
  await fillForm(container, { address: { city: "Bonn" } });
  await run(() => container.querySelector("form")!.requestSubmit());
  expect(onSubmit.mock.calls[0]![0]).toEqual({
    address: { city: "Bonn", geo: { lat: 48 } },
    pay: { kind: "card", holder: "Ada" },
  });
});

test("it and the matchers take what useForm gives", async () => {
  const resolver = zodResolver(z.object({ name: z.string().min(2) }));
  const see = vi.fn<(form: { control: object }) => void>();
  function Page() {
    const form = useForm({ resolver });
    useEffect(() => see(form));
    return <input {...form.register("name")} />;
  }
  render(<Page />);
  const [form] = see.mock.lastCall!;
  await fillForm(form, { name: "A" });
  expect(form).toHaveViolation("name", "Size");
  await fillForm(form, { name: "Ada" });
  expect(form).toBeValid();
});
