import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { useDraft, useValidatedForm, useValidatedFormState } from "fieldproof/react";
import { useEffect, useState } from "react";
import { expect, fn, waitFor } from "storybook/test";
import { Field, Outcome, Submit } from "../fields.js";
import { playOutcomes, slowly } from "../play.js";
import { request } from "../server.js";

const product = v.object({
  name: v.string(),
  price: v.decimal(v.positive()),
  note: v.nullable(v.string()),
});
type Product = v.Input<typeof product>;

interface Api {
  load: () => Promise<Product>;
  patch: (changes: unknown) => unknown;
}

function EditProduct({ load, patch }: Api) {
  const [loaded, setLoaded] = useState<Product>();
  useEffect(() => void load().then(setLoaded), [load]);

  const form = useValidatedForm(product, {
    // When they arrive, they fill every field that the user has not written to.
    defaultValues: loaded,
    async onSubmit(_, { form }) {
      await patch(form.getChanges());
      // What was typed during the request stays unsaved.
      form.markSaved();
    },
  });
  useDraft(form, { key: "product" });
  const { isDirty } = useValidatedFormState(form);
  return (
    <form className="form" {...form.formProps}>
      <h2>Edit product</h2>
      <Field of={form.field("name")} />
      <Field of={form.field("price")} />
      <Field of={form.field("note")} label="Note (optional)" />
      <div className="actions">
        <Submit form={form}>Save</Submit>
        <button type="reset">Discard</button>
        <p className="hint" role="status">
          {!loaded ? "Loading…" : isDirty && "Unsaved changes, which are kept if you reload"}
        </p>
      </div>
      <Outcome form={form}>{!isDirty && "Saved."}</Outcome>
    </form>
  );
}

async function load(): Promise<Product> {
  await new Promise((resolve) => setTimeout(resolve, 1000));
  return { name: "Kettle", price: "39.90", note: "Sold out until May" };
}

const meta = {
  title: "Real forms/Editing a record",
  component: EditProduct,
  args: { load, patch: fn(request) },
  globals: { locale: "en" },
  beforeEach: () => sessionStorage.removeItem("product"),
} satisfies Meta<typeof EditProduct>;
export default meta;

/** Late data keeps what was typed, a save sends only the changes, and a draft holds even unreadable text. */
export const EditingARecord: StoryObj<typeof meta> = {
  name: "Editing a record",
  async play({ args, canvas, userEvent }) {
    const press = (name: string) => userEvent.click(canvas.getByRole("button", { name }));
    const [name, price] = [canvas.getByLabelText("Name"), canvas.getByLabelText("Price")];
    await userEvent.tripleClick(name);
    await userEvent.paste("Steel kettle");
    await waitFor(() => expect(price).toHaveValue("39.90"), slowly);
    await expect(name).toHaveValue("Steel kettle");

    await userEvent.clear(canvas.getByLabelText(/Note/));
    await playOutcomes(
      { canvas, userEvent },
      { button: "Save", success: "Saved.", edit: () => userEvent.type(price, " or so") },
    );
    await expect(args.patch).toHaveBeenLastCalledWith({ name: "Steel kettle", note: null });

    await waitFor(() => expect(sessionStorage.getItem("product")).toContain("39.90 or so"), slowly);
    await press("Save");
    await expect(price).toHaveAccessibleDescription(/Enter a number/);
    await press("Discard");
    await expect(price).toHaveValue("39.90");
    await waitFor(() => expect(sessionStorage.getItem("product")).toBeNull(), slowly);
  },
};
