import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { useValidatedForm } from "fieldproof/react";
import { useActionState } from "react";
import { expect, waitFor } from "storybook/test";
import { Checkbox, Field, Outcome, Submit } from "./fields.js";
import { playOutcomes, slowly } from "./play.js";
import { request } from "./server.js";

const workshop = v.object({
  email: v.string(v.email()),
  seats: v.integer(v.range({ min: 1, max: 6 })),
  needsInvoice: v.boolean(),
});

// In an app this function is in a file that starts with "use server".
async function book(_: v.Reply | undefined, data: FormData): Promise<v.Reply> {
  const result = await v.validateFormData(workshop, data);
  if (!result.isValid) return v.reply(result);
  try {
    await request();
  } catch {
    // An action that throws takes the page to its error boundary.
    return v.reply(result, [{ path: "", id: "Unavailable", message: "We could not book your seats. Try again." }]);
  }
  if (result.value.seats > 3) {
    return v.reply(result, [
      { path: "seats", id: "SoldOut", details: { left: 3 }, message: "Only {left} seats are left." },
    ]);
  }
  return v.reply(result);
}

function Booking({ firstReply }: { firstReply?: v.Reply | undefined }) {
  const [reply, action] = useActionState(book, firstReply);
  const form = useValidatedForm(workshop, { action, reply, readOnly: "submitting", defaultValues: { seats: 1 } });
  return (
    <form className="form" {...form.formProps}>
      <h2>Book the workshop</h2>
      <Field of={form.field("email")} label="Email" />
      <Field of={form.field("seats")} label="Seats" />
      <Checkbox of={form.field("needsInvoice")} label="Send me an invoice" />
      <Submit form={form}>Book</Submit>
      <Outcome form={form}>Your seats are booked.</Outcome>
    </form>
  );
}

const meta = { title: "Server action", component: Booking, globals: { locale: "en" } } satisfies Meta<typeof Booking>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Only the server knows how many seats are left. Its violation lands on the field, and goes with the next edit. */
export const RoundTrip: Story = {
  async play({ canvas, userEvent }) {
    const seats = canvas.getByLabelText("Seats");
    await userEvent.type(canvas.getByLabelText("Email"), "ada@example.com");
    await userEvent.clear(seats);
    await userEvent.type(seats, "5");
    await userEvent.click(canvas.getByRole("button"));
    await waitFor(() => expect(seats).toHaveAccessibleDescription("Only 3 seats are left."), slowly);
    await waitFor(() => expect(seats).toHaveFocus(), slowly);

    await userEvent.clear(seats);
    await userEvent.type(seats, "3");
    await playOutcomes(
      { canvas, userEvent },
      {
        button: "Book",
        success: "Your seats are booked.",
        edit: () => userEvent.click(canvas.getByLabelText(/invoice/)),
      },
    );
  },
};

/** The page that answers a post made without JavaScript: its first render has the text and the errors. */
export const WithoutJavaScript: Story = {
  loaders: [
    async () => {
      const posted = new URLSearchParams("email=ada@&seats=two&needsInvoice=on");
      return { reply: v.reply(await v.validateFormData(workshop, posted)) };
    },
  ],
  render: (_, { loaded }) => <Booking firstReply={loaded["reply"] as v.Reply} />,
  async play({ canvas }) {
    for (const [label, text] of Object.entries({ Email: "ada@", Seats: "two" })) {
      await expect(canvas.getByLabelText(label)).toHaveValue(text);
      await expect(canvas.getByLabelText(label)).toBeInvalid();
    }
    await expect(canvas.getByLabelText(/invoice/)).toBeChecked();
  },
};
