import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { AssertTrue, Email, NotBlank, NotNull, Range, schemaOf, Size, Validate } from "fieldproof/decorators";
import { useValidatedForm } from "fieldproof/react";
import { expect, fn } from "storybook/test";
import { Checkbox, Field, Outcome, Submit } from "./fields.js";
import { playOutcomes } from "./play.js";
import { request } from "./server.js";

class Guest {
  @NotBlank() @Size({ max: 60 }) name = "";
  @NotBlank() @Email() email = "";
}

@Validate<Booking>(
  v.rule((booking, scope) => {
    if ((booking.children ?? 0) >= booking.seats) {
      scope.report("children", { id: "NeedsAdult", message: "Leave at least one seat for an adult." });
    }
  }),
)
class Booking extends Guest {
  @NotNull() @Validate(v.integer()) @Range({ min: 1, max: 12 }) seats = 2;
  @Validate(v.integer(v.positiveOrZero())) children?: number;
  @AssertTrue() acceptsTerms = false;
}

function BookingForm({ onBook }: { onBook: (booking: Booking) => unknown }) {
  const form = useValidatedForm(schemaOf(Booking), {
    defaultValues: new Booking(),
    readOnly: "submitting",
    onSubmit: (data) => onBook(Object.assign(new Booking(), data)),
  });
  return (
    <form className="form" {...form.formProps}>
      <h2>Book a table</h2>
      <Field of={form.field("name")} label="Name" />
      <Field of={form.field("email")} label="Email" />
      <div className="row">
        <Field of={form.field("seats")} label="Seats" />
        <Field of={form.field("children")} label="Children (optional)" />
      </div>
      <Checkbox of={form.field("acceptsTerms")} label="I accept the cancellation terms" />
      <Submit form={form}>Book</Submit>
      <Outcome form={form}>Your table is booked.</Outcome>
    </form>
  );
}

const meta = {
  title: "Decorated class",
  component: BookingForm,
  args: { onBook: fn(request) },
  globals: { locale: "en" },
} satisfies Meta<typeof BookingForm>;
export default meta;
type Story = StoryObj<typeof meta>;

/** The class's decorators, those that it inherits and its class-level rule all show on their fields. */
export const Errors: Story = {
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText("Email"), "ada@");
    await userEvent.type(canvas.getByLabelText(/Children/), "2");
    await userEvent.click(canvas.getByRole("button", { name: "Book" }));
    await expect(await canvas.findByText("Leave at least one seat for an adult.")).toBeVisible();
    for (const label of ["Name", "Email", /terms/]) await expect(canvas.getByLabelText(label)).toBeInvalid();
    await expect(args.onBook).not.toHaveBeenCalled();
  },
};

/** The form reads the numbers, and the app makes an instance of the data. */
export const Booked: Story = {
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText("Name"), "Ada");
    await userEvent.type(canvas.getByLabelText("Email"), "ada@example.com");
    await userEvent.type(canvas.getByLabelText(/Children/), "1");
    await userEvent.click(canvas.getByLabelText(/terms/));
    await playOutcomes(
      { canvas, userEvent },
      { button: "Book", success: "Your table is booked.", edit: () => userEvent.click(canvas.getByLabelText(/terms/)) },
    );
    const booking = { name: "Ada", email: "ada@example.com", seats: 2, children: 1, acceptsTerms: true };
    await expect(args.onBook).toHaveBeenCalledWith(Object.assign(new Booking(), booking));
  },
};
