import type { Meta, StoryObj } from "@storybook/react-vite";
import { useValidatedForm } from "fieldproof/react";
import { fn } from "storybook/test";
import { Outcome, Submit } from "../fields.js";
import { request } from "../server.js";
import { deskOnDay, desks } from "./desk.js";
import { CheckboxInput, SelectInput, TextInput } from "./radix.js";
import "./kits.css";
import { bookDesk, submitBlank } from "./play.js";

function BookDesk({ book }: { book: (booking: unknown) => unknown }) {
  const form = useValidatedForm(deskOnDay, { onSubmit: (booking) => book(booking) });
  return (
    <form className="form shadcn" {...form.formProps}>
      <h2>Book a desk</h2>
      <TextInput of={form.field("email")} label="Email" />
      <SelectInput of={form.field("desk")} label="Desk" options={desks} />
      <TextInput of={form.field("day")} label="Day" type="date" />
      <CheckboxInput of={form.field("rules")} label="I accept the house rules" />
      <div className="actions">
        <Submit form={form}>Book</Submit>
        <button type="reset">Reset</button>
      </div>
      <Outcome form={form}>Your desk is booked.</Outcome>
    </form>
  );
}

const meta = {
  title: "UI kits/Radix",
  component: BookDesk,
  args: { book: fn(request) },
  globals: { locale: "en" },
  beforeEach() {
    // Radix's checkbox watches its size, which jsdom cannot do.
    globalThis.ResizeObserver ??= class {
      observe() {}
      unobserve() {}
      disconnect() {}
    };
  },
} satisfies Meta<typeof BookDesk>;
export default meta;

/** The adapters are in radix.tsx. */
export const Errors: StoryObj<typeof meta> = { play: submitBlank };

export const BookedAndReset: StoryObj<typeof meta> = {
  // The kit's select does not work in jsdom.
  tags: ["browser-only"],
  play: (context) =>
    bookDesk(context, {
      select: () => context.canvas.getByRole("combobox", { name: "Desk" }),
      third: () => context.canvas.getByLabelText("Day"),
      keys: "2111-11-11",
      value: { day: "2111-11-11" },
    }),
};
