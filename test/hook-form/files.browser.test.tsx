import { screen } from "@testing-library/react";
import * as library from "fieldproof/hook-form";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { renderForm } from "./support.js";

const { Controller, zodResolver } = library;
const input = () => screen.getByLabelText<HTMLInputElement>("scan");

const ways = {
  register: ({ register }: library.UseFormReturn) => <input aria-label="scan" type="file" {...register("scan")} />,
  Controller: () => (
    <Controller
      name="scan"
      render={({ field }) => (
        <input aria-label="scan" type="file" ref={field.ref} onChange={({ target }) => field.onChange(target.files)} />
      )}
    />
  ),
};

test.each(["register", "Controller"] as const)(
  "a file input with %s is checked again for another file, lists it when mounted again, and follows a reset",
  async (way) => {
    const scan = z.instanceof(FileList).refine((files) => files[0]?.name === "b.txt");
    const { form, setProp } = renderForm<boolean>(
      library,
      { resolver: zodResolver(z.object({ scan })) },
      (own, isShown = true) => isShown && ways[way](own),
    );
    const onValid = vi.fn();
    await userEvent.upload(input(), new File(["b"], "b.txt"));
    expect(await form.trigger()).toBe(true);
    await userEvent.upload(input(), new File(["a"], "a.txt"));
    expect(await form.trigger()).toBe(false);
    await userEvent.upload(input(), new File(["b"], "b.txt"));
    setProp(false);
    setProp(true);
    expect(input().files![0]?.name).toBe("b.txt");
    await form.handleSubmit((values) => onValid((values["scan"] as FileList)[0]!.name))();
    expect(onValid).toHaveBeenCalledWith("b.txt");
    form.reset();
    await expect.poll(() => input().files!.length).toBe(0);
  },
);
