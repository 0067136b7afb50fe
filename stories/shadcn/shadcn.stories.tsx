import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn, screen, waitFor } from "storybook/test";
import { Guests } from "./guests.js";
import { Workshop, type Booking } from "./workshop.js";
import "../ui-kits/kits.css";
import "./shadcn.css";

const meta = {
  title: "UI kits/shadcn",
  component: Workshop,
  args: { book: fn(({ seats }: Booking) => new Promise<boolean>((answer) => setTimeout(answer, 300, seats <= 4))) },
  globals: { locale: "en" },
  beforeEach() {
    // Radix watches the size of its boxes, which jsdom cannot do.
    globalThis.ResizeObserver ??= class {
      observe() {}
      unobserve() {}
      disconnect() {}
    };
  },
} satisfies Meta<typeof Workshop>;
export default meta;

/** The form is in workshop.tsx. It is written as for React Hook Form, but for one import. */
export const Errors: StoryObj<typeof meta> = {
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByLabelText("Email"), "ann@example.com{Enter}");
    const topic = canvas.getByRole("combobox", { name: "Topic" });
    await waitFor(() => expect(topic).toHaveFocus());
    await expect(topic).toHaveAccessibleDescription("Choose a topic.");
    await expect(canvas.getByLabelText("Day")).toHaveAccessibleDescription("Pick a day.");
    await expect(canvas.getByRole("radiogroup")).toHaveAccessibleDescription("Choose your level.");
    await expect(canvas.getByRole("checkbox")).toHaveAccessibleDescription("Accept the terms to book.");
    await expect(args.book).not.toHaveBeenCalled();
  },
};

/** More than four seats are refused. */
export const BookedAndReset: StoryObj<typeof meta> = {
  // Radix's select does not work in jsdom.
  tags: ["browser-only"],
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByLabelText("Email"), "ann@example.com");
    await userEvent.type(canvas.getByLabelText("Seats"), "2");
    await userEvent.click(canvas.getByRole("combobox"));
    await userEvent.click(await screen.findByRole("option", { name: "Pottery" }));
    await waitFor(() => expect(canvas.getByRole("combobox")).toHaveFocus());
    await userEvent.click(canvas.getByLabelText("Day"));
    await userEvent.click(await canvas.findByRole("button", { name: /November 11th/ }));
    await userEvent.click(canvas.getByRole("radio", { name: "Advanced" }));
    await userEvent.click(canvas.getByRole("switch"));
    await userEvent.click(canvas.getByRole("checkbox"));
    await userEvent.dblClick(canvas.getByRole("button", { name: "Book" }));
    await canvas.findByText("That many seats are not free.");
    await expect(args.book).toHaveBeenCalledOnce();

    await waitFor(() => expect(canvas.getByLabelText("Seats")).toHaveFocus());
    await userEvent.keyboard("{End}{Backspace}{Enter}");
    await canvas.findByText("Your seats are booked.");
    await expect(args.book).toHaveBeenLastCalledWith({
      email: "ann@example.com",
      seats: 1,
      topic: "pottery",
      day: new Date(2111, 10, 11),
      level: "Advanced",
      reminder: false,
      terms: true,
    });

    await userEvent.click(canvas.getByRole("button", { name: "Reset" }));
    await expect(canvas.getByLabelText("Email")).toHaveValue("");
    await expect(canvas.getByRole("combobox")).toHaveTextContent("Choose…");
    await expect(canvas.getByLabelText("Day")).toHaveTextContent("Pick…");
    await expect(canvas.getByRole("radio", { name: "Advanced" })).not.toBeChecked();
    await expect(canvas.getByRole("switch")).toBeChecked();
    await expect(canvas.getByRole("checkbox")).not.toBeChecked();
  },
};

const invite = fn();

/** The newer `Field` parts, with a list. The form is in guests.tsx. */
export const FieldParts: StoryObj<typeof meta> = {
  render: () => <Guests invite={invite} />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole("button", { name: "Add a guest" }));
    await waitFor(() => expect(canvas.getByLabelText("Guest 2")).toHaveFocus());
    await userEvent.keyboard("Ben{Enter}");
    await expect(await canvas.findByRole("alert")).toHaveTextContent("Name this guest.");
    await userEvent.click(canvas.getByRole("button", { name: "Remove guest 1" }));
    await userEvent.click(canvas.getByRole("button", { name: "Invite" }));
    await expect(invite).toHaveBeenLastCalledWith({ guests: [{ name: "Ben" }] });
    await userEvent.click(canvas.getByRole("button", { name: "Add a guest" }));
    await userEvent.click(canvas.getByRole("button", { name: "Invite" }));
    await expect(canvas.getByLabelText("Guest 2")).toBeInvalid();
  },
};
