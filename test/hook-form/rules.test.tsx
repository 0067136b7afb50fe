import { act, screen, waitFor } from "@testing-library/react";
import * as ours from "fieldproof/hook-form";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { libraries, renderForm } from "./support.js";

const input = (name: string) => screen.getByLabelText<HTMLInputElement>(name);
const rule = (value: unknown) => ({ value, message: "No" });

describe.each(libraries)("the rules of %s", (_, library) => {
  function Text({ name, ...props }: ours.UseControllerProps) {
    return <library.Controller name={name} {...props} render={({ field }) => <input aria-label={name} {...field} />} />;
  }

  test.each<[ours.RegisterOptions, unknown, string | undefined]>([
    [{ required: "No" }, "", "required"],
    [{ required: "No" }, undefined, "required"],
    [{ required: "No" }, false, "required"],
    [{ required: "No" }, [], "required"],
    [{ required: "No" }, 0, undefined],
    [{ required: "No" }, " ", undefined],
    [{ required: rule(false) }, "", undefined],
    [{ min: rule(5) }, "4", "min"],
    [{ min: rule(5) }, "10", undefined],
    [{ min: rule(5) }, "", undefined],
    [{ max: rule("5") }, 6, "max"],
    [{ max: rule(5) }, 5, undefined],
    [{ min: rule("2031-03-09") }, "2031-03-08", "min"],
    [{ max: rule("2031-03-09") }, "2031-03-09", undefined],
    [{ minLength: rule(2) }, "a", "minLength"],
    [{ minLength: rule(2) }, "", undefined],
    [{ maxLength: rule(2) }, "abc", "maxLength"],
    [{ pattern: rule(/\d/g) }, "a1", undefined],
    [{ pattern: rule(/\d/), validate: () => "Later" }, "a", "pattern"],
    [{ validate: () => "No" }, "", "validate"],
    [{ validate: () => undefined }, "", undefined],
    [{ validate: (value, values) => value === values["other"] || "No" }, "b", undefined],
    [{ validate: { first: () => true, second: async () => "No", third: () => "Later" } }, "a", "second"],
  ])("%o on %j break %s", async (rules, value, type) => {
    const defaultValues = { rows: [{ a: value }], other: "b" };
    const { save, onValid, onInvalid } = renderForm(library, { defaultValues }, () => (
      <library.Controller name="rows.0.a" rules={rules} render={() => <i />} />
    ));
    await save();
    await waitFor(() => expect(type ? onInvalid : onValid).toHaveBeenCalledOnce());
    if (type) expect(onInvalid.mock.lastCall![0]).toMatchObject({ rows: [{ a: { type, message: "No" } }] });
    else expect(onValid).toHaveBeenCalledWith(defaultValues);
  });

  test("block a registered input, take focus, and are met by typing", async () => {
    const { user, save, onValid } = renderForm(library, {}, ({ register, formState: { errors, isValid } }) => (
      <>
        <input aria-label="name" {...register("name", { required: true })} />
        <input aria-label="city" {...register("city", { value: "Oslo" })} />
        <output>{`${errors["name"]?.type} ${isValid}`}</output>
      </>
    ));
    await save();
    expect(screen.getByRole("status")).toHaveTextContent("required false");
    expect(input("name")).toHaveFocus();
    await user.keyboard("Al");
    expect(screen.getByRole("status")).toHaveTextContent("undefined true");
    await save();
    expect(onValid.mock.calls).toEqual([[{ name: "Al", city: "Oslo" }]]);
  });

  test("come and go with their fields", async () => {
    const { save, setProp, onValid, onInvalid } = renderForm<boolean>(
      library,
      { defaultValues: { a: "", b: "" } },
      ({ register }, isShown) =>
        isShown && (
          <>
            <Text name="a" rules={{ required: true }} />
            <input {...register("b", { required: true })} />
          </>
        ),
    );
    await act(async () => setProp(true));
    await save();
    expect(Object.keys(onInvalid.mock.lastCall![0] as object).sort()).toEqual(["a", "b"]);
    await act(async () => setProp(false));
    await save();
    expect(onValid).toHaveBeenCalledOnce();
  });

  test("are asked again at a submit, as they are then", async () => {
    const { save, setProp, onValid, onInvalid } = renderForm<string>(library, {}, ({ register }, taken) => (
      <input defaultValue="ada" {...register("name", { validate: (name) => name !== taken })} />
    ));
    await save();
    await act(async () => setProp("ada"));
    await save();
    expect([onValid.mock.calls.length, onInvalid.mock.calls.length]).toEqual([1, 1]);
  });

  test("are skipped beside a resolver, and on a disabled field", async () => {
    const defaultValues = { a: "" };
    for (const resolver of [library.zodResolver(z.object({ a: z.string() })), undefined]) {
      const { form } = renderForm(library, { resolver, defaultValues }, () => (
        <Text name="a" rules={{ required: true }} disabled={!resolver} />
      ));
      expect(await act(() => form.trigger())).toBe(true);
    }
  });
});

test("a rule with no message has the catalog's", async () => {
  const { save, onInvalid } = renderForm(ours, { defaultValues: { a: "x", b: "" } }, ({ register }) => (
    <>
      <input {...register("a", { minLength: 3 })} />
      <input {...register("b", { required: true })} />
    </>
  ));
  await save();
  expect(onInvalid.mock.lastCall![0]).toEqual({
    a: { type: "minLength", message: "Enter at least 3 characters." },
    b: { type: "required", message: "This field is required." },
  });
});

test("an async rule is not asked again for an edit of another field", async () => {
  const validate = vi.fn(async () => true);
  const { form, user } = renderForm(ours, { defaultValues: { a: "x", b: "" } }, ({ register, formState }) => (
    <>
      <input {...register("a", { validate })} />
      <input aria-label="b" aria-busy={formState.isValidating} {...register("b")} />
    </>
  ));
  await waitFor(() => expect(validate).toHaveBeenCalled());
  await user.type(input("b"), "abc");
  await waitFor(() => expect(form.formState.isValid).toBe(true));
  expect(validate).toHaveBeenCalledOnce();
});
