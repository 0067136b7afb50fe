import { zodResolver as theirResolver } from "@hookform/resolvers/zod";
import { act, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as v from "fieldproof";
import * as library from "fieldproof/hook-form";
import de from "fieldproof/locales/de";
import { useValidatedForm, ValidationProvider } from "fieldproof/react";
import { RadioGroup, Select } from "radix-ui";
import { createPortal } from "react-dom";
import { renderToString } from "react-dom/server";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import * as z from "zod";
import {
  Form,
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  useForm,
  zodResolver,
} from "@/components/ui/form";
import { renderForm } from "./support.js";

function Text({ name, type, onRender }: { name: string; type?: string; onRender?: (name: string) => undefined }) {
  return (
    <FormField
      name={name}
      render={({ field }) => (
        <FormItem>
          {onRender?.(name)}
          <FormLabel>{name}</FormLabel>
          <FormControl>
            <input type={type} {...field} />
          </FormControl>
          <FormDescription>Hint</FormDescription>
          <FormMessage />
        </FormItem>
      )}
    />
  );
}

const input = (name: string) => screen.getByLabelText<HTMLInputElement>(name);
const optionsOf = (shape: z.ZodRawShape, defaultValues = {}) => ({
  resolver: zodResolver(z.object(shape)),
  defaultValues,
});

beforeEach(
  () =>
    void vi.stubGlobal(
      "ResizeObserver",
      class {
        observe() {}
        unobserve() {}
        disconnect() {}
      },
    ),
);
afterEach(() => void vi.restoreAllMocks());

test("a key in one of 1,000 FormFields renders one field", async () => {
  const names = Array.from({ length: 1000 }, (_, index) => `f${index}`);
  const options = optionsOf(
    Object.fromEntries(names.map((name) => [name, z.string().max(1, "Too long")])),
    Object.fromEntries(names.map((name) => [name, ""])),
  );
  const onField = vi.fn();
  const { user, onRender } = renderForm(library, { ...options, mode: "onChange" }, ({ formState }) => (
    <fieldset disabled={formState.isSubmitting}>
      {names.map((name) => (
        <Text key={name} name={name} onRender={onField} />
      ))}
    </fieldset>
  ));
  act(() => document.querySelector<HTMLElement>("[name=f500]")!.focus());
  for (const key of "ab") {
    onField.mockClear();
    onRender.mockClear();
    await user.keyboard(key);
    expect(onField.mock.calls).toEqual([["f500"]]);
    expect(onRender).not.toHaveBeenCalled();
  }
  expect(document.body).toHaveTextContent("Too long");
}, 120_000);

describe("the parts", () => {
  test("tie the label, the hint and a live error to the control", async () => {
    const { save } = renderForm(library, optionsOf({ name: z.string("Name it") }), () => <Text name="name" />);
    const region = document.querySelector("[aria-live]");
    expect(input("name")).toHaveAccessibleDescription("Hint");
    await save();
    expect(input("name")).toHaveAccessibleDescription("Hint Name it");
    expect(input("name")).toBeInvalid();
    expect(region).toHaveTextContent("Name it");
  });

  test("render on a server", () => {
    function Page() {
      return (
        <Form {...useForm(optionsOf({ name: z.string() }, { name: "Al" }))}>
          <Text name="name" />
        </Form>
      );
    }
    expect(renderToString(<Page />)).toContain('value="Al"');
  });

  test("take a form of useValidatedForm, and word errors in the user's language", async () => {
    const schema = v.object({ price: v.number(v.min(2)) });
    const onSubmit = vi.fn();
    function Page() {
      const form = useValidatedForm(schema, { onSubmit: (value) => void onSubmit(value) });
      return (
        <Form of={form}>
          <form {...form.formProps}>
            <Text name="price" />
          </form>
        </Form>
      );
    }
    render(
      <ValidationProvider locale="de" catalogs={[de]}>
        <Page />
      </ValidationProvider>,
    );
    await userEvent.type(input("price"), "1,5{Enter}");
    expect(input("price")).toHaveAccessibleDescription(/mindestens 2|2 oder/);
    await userEvent.type(input("price"), "{Home}1{Enter}", { skipClick: true });
    expect(onSubmit).toHaveBeenCalledWith({ price: 11.5 });
  });
});

describe("what is sent is what is shown", () => {
  const size = (handlerOf: (onChange: (size: string) => void) => (size: string) => void) => (
    <FormField
      name="size"
      render={({ field }) => (
        <RadioGroup.Root defaultValue={field.value} onValueChange={handlerOf(field.onChange)}>
          <RadioGroup.Item value="s" aria-label="s" />
          <RadioGroup.Item value="m" aria-label="m" />
        </RadioGroup.Root>
      )}
    />
  );

  test.each(["field.onChange", "form.setValue"])(
    "a control with defaultValue and %s keeps the focus, and follows the app's writes",
    async (way) => {
      const { form, user } = renderForm(library, optionsOf({ size: z.string() }, { size: "s" }), ({ setValue }) =>
        size((onChange) => (way === "field.onChange" ? onChange : (value) => setValue("size", value))),
      );
      await user.click(input("m"));
      expect(input("m")).toHaveFocus();
      expect(form.getValues()).toEqual({ size: "m" });
      act(() => form.reset());
      expect(input("s")).toBeChecked();
      act(() => form.setValue("size", "m"));
      expect(input("m")).toBeChecked();
    },
  );

  test("what is rendered from getValues follows its field, and a handler's call renders nothing", async () => {
    const options = optionsOf({ name: z.string(), note: z.string() }, { name: "", note: "" });
    const { form, user, onRender } = renderForm(library, options, ({ getValues }) => (
      <>
        <Text name="name" />
        <Text name="note" />
        <output>{getValues("name") as string}</output>
      </>
    ));
    await user.type(input("name"), "Ada");
    expect(screen.getByRole("status")).toHaveTextContent("Ada");
    form.getValues();
    onRender.mockClear();
    await user.type(input("note"), "Hi");
    expect(onRender).not.toHaveBeenCalled();
  });

  test("an input with no default is blank after a reset, and React has nothing to warn of", async () => {
    const error = vi.spyOn(console, "error");
    const { form, user } = renderForm(library, optionsOf({ name: z.string(), age: z.number() }), () => (
      <>
        <Text name="name" />
        <Text name="age" />
      </>
    ));
    await user.type(input("name"), "Al");
    await user.type(input("age"), "3");
    expect(form.getValues()).toEqual({ name: "Al", age: 3 });
    act(() => form.reset());
    expect([input("name").value, input("age").value]).toEqual(["", ""]);
    expect(error).not.toHaveBeenCalled();
  });

  test("a native date input shows a Date", () => {
    renderForm(library, optionsOf({ day: z.date() }, { day: new Date("2031-03-04T12:00") }), () => (
      <Text name="day" type="date" />
    ));
    expect(input("day")).toHaveValue("2031-03-04");
  });

  test("text that came with no event is sent", async () => {
    const { save, onValid } = renderForm(
      library,
      optionsOf({ a: z.string(), b: z.string() }, { a: "", b: "" }),
      ({ register }) => (
        <>
          <Text name="a" />
          <input aria-label="b" {...register("b")} />
        </>
      ),
    );
    input("a").value = "filled";
    input("b").value = "too";
    await save();
    expect(onValid).toHaveBeenCalledWith({ a: "filled", b: "too" });
  });

  test("a select that has lost its option blocks the submit", async () => {
    const { save, onValid, setProp } = renderForm<string>(
      library,
      optionsOf({ city: z.string() }, { city: "Graz" }),
      (_, city = "Graz") => (
        <FormField
          name="city"
          render={({ field }) => (
            <FormItem>
              <Select.Root value={field.value} onValueChange={field.onChange}>
                <FormControl>
                  <Select.Trigger>
                    <Select.Value />
                  </Select.Trigger>
                </FormControl>
                <Select.Content>
                  <Select.Item key={city} value={city}>
                    <Select.ItemText>{city}</Select.ItemText>
                  </Select.Item>
                </Select.Content>
              </Select.Root>
              <FormMessage />
            </FormItem>
          )}
        />
      ),
    );
    await save();
    setProp("Lyon");
    await save();
    expect(onValid).toHaveBeenCalledOnce();
    expect(screen.getByRole("combobox")).toBeInvalid();
    await waitFor(() => expect(screen.getByRole("combobox")).toHaveFocus());
  });

  test("a file input is emptied by a reset", async () => {
    const { form, user } = renderForm(library, optionsOf({ scan: z.instanceof(File) }), () => (
      <FormField
        name="scan"
        render={({ field }) => (
          <FormItem>
            <FormControl>
              <input aria-label="scan" type="file" onChange={field.onChange} />
            </FormControl>
          </FormItem>
        )}
      />
    ));
    const file = new File(["a"], "a.txt");
    await user.upload(input("scan"), file);
    expect(form.getValues("scan")).toBe(file);
    act(() => form.reset());
    expect(input("scan").files).toHaveLength(0);
  });
});

describe("a submit", () => {
  function slowForm() {
    const page = renderForm(library, optionsOf({ name: z.string() }, { name: "a" }), () => <Text name="name" />);
    let answer!: () => void;
    page.onValid.mockReturnValueOnce(new Promise<void>((resolve) => (answer = resolve)));
    return { ...page, answer: () => act(async () => answer()) };
  }

  test("goes once on a double click", async () => {
    const { save, onValid, answer } = slowForm();
    await save();
    await save();
    await answer();
    expect(onValid).toHaveBeenCalledOnce();
  });

  test("that the app asks for during another follows it, once, with the later values", async () => {
    const { form, user, onValid, answer } = slowForm();
    form.watch(() => void form.handleSubmit((values) => onValid(values))());
    await user.type(input("name"), "bcd");
    await answer();
    expect(onValid.mock.calls).toEqual([[{ name: "ab" }], [{ name: "abcd" }]]);
  });

  test("of a form in a portal does not submit the form around it", async () => {
    const inner = (
      <form onSubmit={(event) => event.preventDefault()}>
        <button>Inner</button>
      </form>
    );
    const { user, onValid } = renderForm(library, {}, () => createPortal(inner, document.body));
    await user.click(screen.getByText("Inner"));
    expect(onValid).not.toHaveBeenCalled();
  });

  test("does not send what is typed while its check is pending", async () => {
    const checks: (() => void)[] = [];
    const name = z.string().refine(() => new Promise((resolve) => checks.push(() => resolve(true))));
    const { user, onValid, onInvalid } = renderForm(library, optionsOf({ name }, { name: "" }), () => (
      <Text name="name" />
    ));
    await user.type(input("name"), "admin{Enter}_");
    await act(async () => {
      for (let round = 0; round < 5; round++) {
        checks.splice(0).forEach((pass) => pass());
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    });
    expect(onValid).not.toHaveBeenCalled();
    expect(onInvalid).not.toHaveBeenCalled();
  });
});

test.each<[string, library.UseFormProps, React.ReactNode, RegExp]>([
  [
    "another library's resolver",
    { resolver: theirResolver(z.object({})) as never },
    null,
    /not from @hookform\/resolvers/,
  ],
  ["shouldUnregister", { shouldUnregister: true } as never, null, /shouldUnregister is not supported/],
  [
    "a name that the schema lacks",
    optionsOf({ name: z.string() }),
    <Text key="" name="nmae" />,
    /Unknown path "nmae".*name/,
  ],
])("%s is refused with its cause", (_, options, fields, message) => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  expect(() => renderForm(library, options, () => fields)).toThrow(message);
});

test("a field outside of any form says what it needs", () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  expect(() => render(<Text name="a" />)).toThrow(/The field "a" needs a form/);
});
