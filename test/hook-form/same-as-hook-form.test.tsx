import { act, screen, waitFor } from "@testing-library/react";
import { useEffect } from "react";
import { describe, expect, test, vi } from "vitest";
import * as z4 from "zod";
import * as z3 from "zod3";
import { libraries, renderForm, textOf } from "./support.js";

const alerts = () => screen.queryAllByRole("alert").map(({ textContent }) => textContent);
const input = (name: string) => screen.getByLabelText<HTMLInputElement>(name);
const zods = [
  ["Zod 4", z4],
  ["Zod 3", z3 as unknown as typeof z4],
] as const;

describe.each(libraries.flatMap(([name, library]) => zods.map(([zod, z]) => [name, zod, library, z] as const)))(
  "%s with %s",
  (_, __, library, z) => {
    const { zodResolver, Controller, useFieldArray, useFormContext, useWatch } = library;
    const Text = textOf(library);
    const person = {
      resolver: zodResolver(z.object({ name: z.string().min(2, "Too short"), bio: z.string().max(5) })),
      defaultValues: { name: "", bio: "" },
    };
    const personFields = (
      <>
        <Text name="name" />
        <Text name="bio" />
      </>
    );

    test("errors wait for a submit, take focus, and go on the key that fixes them", async () => {
      const { user, save, onValid, onInvalid } = renderForm(library, person, () => personFields);
      await user.type(input("name"), "A");
      await user.tab();
      expect(alerts()).toEqual([]);
      await save();
      expect(alerts()).toEqual(["Too short"]);
      expect(onInvalid).toHaveBeenCalledExactlyOnceWith({ name: expect.objectContaining({ message: "Too short" }) });
      await waitFor(() => expect(input("name")).toHaveFocus());
      await user.keyboard("l");
      expect(alerts()).toEqual([]);
      await save();
      expect(onValid).toHaveBeenCalledExactlyOnceWith({ name: "Al", bio: "" });
    });

    test("the schema is given undefined, null and blank text as they are", async () => {
      const schema = z.object({
        absent: z.string().email().optional(),
        none: z.string().nullable(),
        cleared: z.string().optional(),
        nullish: z.string().nullish(),
      });
      const defaultValues = { none: null, cleared: "x", nullish: null };
      const { form, user, save, onValid } = renderForm(
        library,
        { resolver: zodResolver(schema), defaultValues },
        () => (
          <>
            <Controller name="absent" render={() => <></>} />
            <Text name="cleared" />
          </>
        ),
      );
      await user.clear(input("cleared"));
      await save();
      expect(onValid).toHaveBeenCalledWith({ none: null, cleared: "", nullish: null });
      expect(form.getValues(["absent", "none", "cleared"])).toEqual([undefined, null, ""]);
    });

    test("a choice that was never made fails, and onChange takes a value", async () => {
      const { user, save, onValid, onInvalid } = renderForm(
        library,
        { resolver: zodResolver(z.object({ day: z.date(), topic: z.string() })) },
        () =>
          Object.entries({ day: new Date(5), topic: "clay" }).map(([name, value]) => (
            <Controller
              key={name}
              name={name}
              render={({ field }) => <input type="button" value={name} onClick={() => field.onChange(value)} />}
            />
          )),
      );
      await save();
      expect(Object.keys(onInvalid.mock.lastCall![0] as object)).toEqual(["day", "topic"]);
      await user.click(screen.getByText("day"));
      await user.click(screen.getByText("topic"));
      await save();
      expect(onValid).toHaveBeenCalledWith({ day: new Date(5), topic: "clay" });
    });

    test("a number keeps its text while it is typed, and the handler gets the output", async () => {
      const resolver = zodResolver(
        z.object({ price: z.coerce.number(), code: z.string().transform((text) => text.toUpperCase()) }),
      );
      const { user, save, onValid } = renderForm(library, { resolver, defaultValues: { price: 1, code: "a" } }, () => (
        <Text name="price" />
      ));
      await user.type(input("price"), ".05");
      await save();
      expect(onValid).toHaveBeenCalledWith({ price: 1.05, code: "A" });
    });

    test("formState follows edits, a submit and a reset", async () => {
      const { form, user, save, onValid } = renderForm(library, person, ({ formState: state }) => (
        <>
          {personFields}
          <output>
            {(["isDirty", "isValid", "isSubmitting", "isSubmitted", "isSubmitSuccessful"] as const)
              .filter((key) => state[key])
              .join()}
          </output>
          <pre data-testid="fields">{JSON.stringify([state.dirtyFields, state.touchedFields])}</pre>
        </>
      ));
      const flags = (text: string) => waitFor(() => expect(screen.getByRole("status").textContent).toBe(text));
      let answer!: () => void;
      onValid.mockReturnValue(new Promise<void>((resolve) => (answer = resolve)));
      await user.type(input("name"), "Al");
      await flags("isDirty,isValid");
      await save();
      await flags("isDirty,isValid,isSubmitting");
      expect(screen.getByTestId("fields")).toHaveTextContent('[{"name":true},{"name":true}]');
      await act(async () => answer());
      await flags("isDirty,isValid,isSubmitted,isSubmitSuccessful");
      act(() => form.reset());
      await flags("");
      expect(input("name")).toHaveValue("");
    });

    test("setError adds errors without moving focus, and clearErrors takes them away", async () => {
      const { form } = renderForm(library, person, ({ formState: { errors } }) => (
        <>
          {personFields}
          {errors.root?.["server"] && <p role="alert">{errors.root["server"].type}</p>}
        </>
      ));
      act(() => {
        form.setError("name", { message: "First" });
        form.setError("name", { message: "Taken {sorry}" });
        form.setError("bio", { message: "Rude" });
        form.setError("root.server", { type: "503", message: "Down" });
      });
      expect(alerts()).toEqual(["Taken {sorry}", "Rude", "503"]);
      expect(document.body).toHaveFocus();
      act(() => form.clearErrors("bio"));
      expect(alerts()).toEqual(["Taken {sorry}", "503"]);
      act(() => form.clearErrors("root"));
      expect(alerts()).toEqual(["Taken {sorry}"]);
      act(() => form.clearErrors());
      expect(alerts()).toEqual([]);
    });

    test("setError in the handler fails that submit, and does not block the next", async () => {
      const { form, save, onValid } = renderForm(
        library,
        { ...person, defaultValues: { name: "Al", bio: "" } },
        ({ formState }) => <output>{formState.isSubmitSuccessful ? "Saved" : formState.errors.root?.message}</output>,
      );
      onValid.mockImplementationOnce(async () => form.setError("root", { message: "Try again" }));
      await save();
      expect(screen.getByRole("status")).toHaveTextContent("Try again");
      await save();
      expect(screen.getByRole("status")).toHaveTextContent("Saved");
    });

    test("the handler rejects with what onValid threw", async () => {
      const { form } = renderForm(library, { ...person, defaultValues: { name: "Al", bio: "" } }, () => null);
      await act(() =>
        expect(form.handleSubmit(() => Promise.reject(new Error("Offline")))()).rejects.toThrow("Offline"),
      );
    });

    test("trigger and shouldValidate show errors and leave the focus, and resetField takes one field back", async () => {
      const { form } = renderForm(library, person, () => personFields);
      expect(await act(() => form.trigger("bio"))).toBe(true);
      expect(await act(() => form.trigger("name"))).toBe(false);
      expect(alerts()).toEqual(["Too short"]);
      expect(document.body).toHaveFocus();
      await act(async () => form.setValue("bio", "Far too long", { shouldValidate: true }));
      expect(alerts()).toHaveLength(2);
      act(() => form.resetField("bio"));
      expect(input("bio")).toHaveValue("");
      expect(alerts()).toEqual(["Too short"]);
      act(() => form.resetField("name", { defaultValue: "Bo" }));
      expect([input("name").value, form.getFieldState("name").isDirty]).toEqual(["Bo", false]);
      act(() => form.clearErrors());
      expect(alerts()).toEqual([]);
    });

    test("watch, useWatch and useFormContext follow the values", async () => {
      const listener = vi.fn();
      function Deep() {
        const { watch } = useFormContext();
        useEffect(
          () => watch((values, { name, type }) => void listener({ ...values }, name, type)).unsubscribe,
          [watch],
        );
        return <output>{[watch("name"), useWatch({ name: ["name", "bio"] }), useWatch()["bio"]].join()}</output>;
      }
      const { form, user } = renderForm(library, person, ({ watch }) => (
        <>
          {personFields}
          <Deep />
          <h1>{watch("bio") as string}</h1>
        </>
      ));
      await user.type(input("name"), "A");
      expect(listener).toHaveBeenLastCalledWith({ name: "A", bio: "" }, "name", "change");
      act(() => form.setValue("bio", "b"));
      expect(listener).toHaveBeenLastCalledWith({ name: "A", bio: "b" }, "bio", undefined);
      expect(screen.getByRole("status")).toHaveTextContent("A,A,b,b");
      expect(screen.getByRole("heading")).toHaveTextContent("b");
    });

    test("values replace what was typed when they change, and keepDirtyValues spares it", async () => {
      const options = (name = "Al") => ({ resolver: person.resolver, values: { name, bio: "" } });
      const { form, user, setProp } = renderForm<string>(library, options, ({ formState }) => (
        <>
          {personFields}
          {formState.dirtyFields["bio"]}
        </>
      ));
      await user.type(input("bio"), "b");
      setProp("Al");
      expect(input("bio")).toHaveValue("b");
      setProp("Bo");
      expect([input("name").value, input("bio").value]).toEqual(["Bo", ""]);
      await user.type(input("bio"), "c");
      act(() => form.reset({ name: "Cy", bio: "z" }, { keepDirtyValues: true }));
      expect([input("name").value, input("bio").value]).toEqual(["Cy", "c"]);
    });

    test("async defaults load", async () => {
      const defaultValues = async () => ({ name: "Al", bio: "" });
      renderForm(library, { ...person, defaultValues }, ({ formState }) =>
        formState.isLoading ? "Loading" : personFields,
      );
      expect(screen.getByText("Loading")).toBeVisible();
      expect(await screen.findByLabelText("name")).toHaveValue("Al");
    });

    test("a list is edited, and its errors are in its shape", async () => {
      const resolver = zodResolver(
        z.object({ rows: z.array(z.object({ sku: z.string().min(1, "Blank") })).min(1, "None") }),
      );
      const onList = vi.fn<(list: ReturnType<typeof useFieldArray<Record<string, unknown>, "rows", "id">>) => void>();
      function Rows() {
        const list = useFieldArray({ name: "rows" });
        onList(list);
        return list.fields.map(({ id }, index) => <Text key={id} name={`rows.${index}.sku`} />);
      }
      const list = () => onList.mock.lastCall![0];
      const texts = () =>
        screen
          .queryAllByRole<HTMLInputElement>("textbox")
          .map(({ value }) => value)
          .join();
      const { form, user, save, onInvalid } = renderForm(
        library,
        { resolver, defaultValues: { rows: [{ sku: "a" }] } },
        () => <Rows />,
      );
      await act(async () => list().append({ sku: "" }));
      await waitFor(() => expect(input("rows.1.sku")).toHaveFocus());
      await save();
      expect(onInvalid.mock.lastCall![0]).toMatchObject({
        rows: Object.assign([], { 1: { sku: { message: "Blank" } } }),
      });
      await user.type(input("rows.1.sku"), "b");
      await act(async () => list().prepend([{ sku: "c" }, { sku: "d" }]));
      act(() => list().move(0, 3));
      act(() => list().swap(0, 1));
      act(() => list().update(2, { sku: "e" }));
      expect(texts()).toBe("a,d,e,c");
      act(() => list().remove([0, 2]));
      expect(texts()).toBe("d,c");
      act(() => form.reset({ rows: [{ sku: "x" }, { sku: "y" }] }));
      expect(list().fields).toMatchObject([{ sku: "x" }, { sku: "y" }]);
      act(() => list().remove());
      await save();
      const { rows } = onInvalid.mock.lastCall![0] as { rows: { message?: string; root?: { message: string } } };
      expect((rows.root ?? rows).message).toBe("None");
    });

    test("registered inputs show the defaults, are read, take focus and follow a reset", async () => {
      const schema = z.object({
        name: z.string().min(2),
        note: z.string(),
        age: z.number(),
        news: z.boolean(),
        size: z.string(),
        days: z.array(z.string()),
        desk: z.string(),
      });
      const defaultValues = { name: "A", age: 3, news: true, size: "s", days: ["mo"] };
      const { form, user, save, onValid } = renderForm(
        library,
        { resolver: zodResolver(schema), defaultValues },
        ({ register, formState }) => (
          <>
            <input aria-label="note" {...register("note")} />
            <input aria-label="name" {...register("name")} aria-invalid={!!formState.errors["name"]} />
            <input aria-label="age" type="number" {...register("age", { valueAsNumber: true })} />
            <input aria-label="news" type="checkbox" {...register("news")} />
            {["s", "m"].map((size) => (
              <input key={size} aria-label={size} type="radio" value={size} {...register("size")} />
            ))}
            {["mo", "tu"].map((day) => (
              <input key={day} aria-label={day} type="checkbox" value={day} {...register("days")} />
            ))}
            <select {...register("desk")}>
              <option>window</option>
              <option>door</option>
            </select>
          </>
        ),
      );
      await save();
      await waitFor(() => expect(input("name")).toHaveFocus());
      expect(input("name")).toBeInvalid();
      await user.keyboard("{End}l");
      await user.type(input("age"), "0");
      for (const name of ["news", "m", "tu"]) await user.click(input(name));
      await save();
      expect(onValid).toHaveBeenCalledWith({
        name: "Al",
        note: "",
        age: 30,
        news: false,
        size: "m",
        days: ["mo", "tu"],
        desk: "window",
      });
      act(() => form.reset());
      expect([input("name").value, input("age").value, input("s").checked, input("tu").checked]).toEqual([
        "A",
        "3",
        true,
        false,
      ]);
    });

    test("a form with no resolver sends what its fields hold", async () => {
      const { user, save, onValid } = renderForm(
        library,
        { defaultValues: { id: 7, who: { name: "" }, tags: ["a"] } },
        () => <Text name="who.name" />,
      );
      await save();
      expect(onValid).toHaveBeenLastCalledWith({ id: 7, who: { name: "" }, tags: ["a"] });
      await user.type(input("who.name"), "Al");
      await save();
      expect(onValid).toHaveBeenLastCalledWith({ id: 7, who: { name: "Al" }, tags: ["a"] });
    });

    test("a disabled form disables its fields", () => {
      const { setProp } = renderForm<boolean>(
        library,
        (disabled = false) => ({ ...person, disabled }),
        () => personFields,
      );
      setProp(true);
      expect(input("name")).toBeDisabled();
      setProp(false);
      expect(input("name")).toBeEnabled();
    });
  },
);
