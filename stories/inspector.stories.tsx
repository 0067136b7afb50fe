import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { FormInspector } from "fieldproof/devtools";
import { useValidatedForm } from "fieldproof/react";
import { expect, waitFor } from "storybook/test";
import { Field } from "./fields.js";

const booking = v.object(
  {
    email: v.string(v.email()),
    password: v.string(v.secret()),
    adults: v.integer(v.min(1)),
    children: v.optional(v.integer(v.min(0))),
    roomId: v.string(),
  },
  v.rule(
    ({ adults, children = 0 }, scope) => {
      if (adults + children > 4) scope.report("children", { id: "RoomSize", message: "A room sleeps four." });
    },
    { id: "RoomSize" },
  ),
);

/** Broken on purpose: the schema asks for a `roomId`, and the page has no field for it. */
function Booking() {
  const form = useValidatedForm(booking, { defaultValues: { adults: 2 } });
  return (
    <form className="form" {...form.formProps}>
      <h1>Why will this not submit?</h1>
      <Field of={form.field("email")} />
      <Field of={form.field("password")} />
      <Field of={form.field("adults")} />
      <Field of={form.field("children")} />
      <button>Book</button>
      <FormInspector form={form} />
    </form>
  );
}

const meta = {
  title: "Inspector",
  component: Booking,
  parameters: { locales: ["en"] },
  // This story has an inspector of its own.
  globals: { inspector: "off" },
} satisfies Meta<typeof Booking>;
export default meta;

/** The panel's first line names the cause. In every other story, the toolbar turns it on. */
export const ABrokenForm: StoryObj<typeof meta> = {
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.type(canvas.getByLabelText("Email"), "ada@example.com");
    await userEvent.type(canvas.getByLabelText("Password"), "open sesame");
    const panel = canvasElement.querySelector("fieldproof-inspector")!.shadowRoot!;
    await userEvent.click(panel.getElementById("toggle")!);
    await waitFor(() =>
      expect(panel.querySelector("header")).toHaveTextContent("roomId is required and empty. Its field is not mounted"),
    );
  },
};
