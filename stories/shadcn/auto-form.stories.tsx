import type { Meta, StoryObj } from "@storybook/react-vite";
import { fromJsonSchema } from "fieldproof/interop";
import { useState } from "react";
import { expect, waitFor } from "storybook/test";
import { AutoForm } from "../../shadcn/auto-form.js";
import { examples } from "../generated/examples.js";
import "../ui-kits/kits.css";
import "./shadcn.css";
import "./auto-form.css";

const booking = fromJsonSchema(examples["Event booking"]);

function Booking() {
  const [sent, setSent] = useState("");
  return (
    <div className="form shadcn shadcn-auto">
      <h1>Book tickets</h1>
      <AutoForm
        schema={booking}
        submitLabel="Book"
        onSubmit={(value) => setSent(JSON.stringify(value))}
        onInvalid={() => setSent("")}
      />
      <output data-testid="sent">{sent}</output>
    </div>
  );
}

const meta = {
  title: "UI kits/shadcn, generated",
  component: Booking,
  globals: { locale: "en" },
  beforeEach() {
    // Radix watches the size of its boxes, which jsdom cannot do.
    globalThis.ResizeObserver ??= class {
      observe() {}
      unobserve() {}
      disconnect() {}
    };
  },
} satisfies Meta<typeof Booking>;
export default meta;

export const Errors: StoryObj<typeof meta> = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole("button", { name: "Book" }));
    await userEvent.click(await canvas.findByRole("link", { name: /^Ticket: / }));
    await expect(canvas.getByRole("radio", { name: "Standard" })).toHaveFocus();
    await expect(canvas.getByRole("radiogroup")).toBeInvalid();
    await userEvent.click(canvas.getByRole("link", { name: /^I accept the terms: / }));
    await expect(canvas.getByRole("checkbox", { name: "I accept the terms" })).toHaveFocus();
  },
};

export const Booked: StoryObj<typeof meta> = {
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText("Name"), "Ann");
    await userEvent.type(canvas.getByLabelText("Email"), "ann@example.com");
    await userEvent.type(canvas.getByLabelText("Day"), "2111-11-11");
    for (const name of ["Patron", "Dinner", "Lunch", "I accept the terms"]) {
      await userEvent.click(canvas.getByLabelText(name));
    }
    await userEvent.click(canvas.getByRole("button", { name: "Add: Guests" }));
    await waitFor(() => expect(canvas.getAllByLabelText("Name")[1]).toHaveFocus());
    await userEvent.keyboard("Ben{Enter}");
    await waitFor(() => expect(canvas.getByTestId("sent")).not.toBeEmptyDOMElement());
    await expect(JSON.parse(canvas.getByTestId("sent").textContent)).toEqual({
      name: "Ann",
      email: "ann@example.com",
      day: "2111-11-11",
      ticket: "Patron",
      meals: ["Lunch", "Dinner"],
      guests: [{ name: "Ben" }],
      terms: true,
    });
  },
};
