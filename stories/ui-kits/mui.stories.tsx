import type { Meta, StoryObj } from "@storybook/react-vite";
import { useValidatedForm } from "fieldproof/react";
import { fn } from "storybook/test";
import { Button, Stack } from "@mui/material";
import { Outcome } from "../fields.js";
import { request } from "../server.js";
import { cities, deskInCity, desks } from "./desk.js";
import { AutocompleteInput, CheckboxInput, SelectInput, TextInput } from "./mui.js";
import { bookDesk, submitBlank } from "./play.js";

function BookDesk({ book }: { book: (booking: unknown) => unknown }) {
  const form = useValidatedForm(deskInCity, { onSubmit: (booking) => book(booking) });
  return (
    <form className="form mui" {...form.formProps}>
      <h2>Book a desk</h2>
      <TextInput of={form.field("email")} label="Email" />
      <SelectInput of={form.field("desk")} label="Desk" options={desks} />
      <AutocompleteInput of={form.field("city")} label="City" options={cities} />
      <CheckboxInput of={form.field("rules")} label="I accept the house rules" />
      <Stack direction="row" spacing={1}>
        <Button type="submit" variant="contained">
          Book
        </Button>
        <Button type="reset">Reset</Button>
      </Stack>
      <Outcome form={form}>Your desk is booked.</Outcome>
    </form>
  );
}

const meta = {
  title: "UI kits/MUI",
  component: BookDesk,
  args: { book: fn(request) },
  globals: { locale: "en" },
} satisfies Meta<typeof BookDesk>;
export default meta;

/** The adapters are in mui.tsx. */
export const Errors: StoryObj<typeof meta> = { play: submitBlank };

export const BookedAndReset: StoryObj<typeof meta> = {
  // The kit's select does not work in jsdom.
  tags: ["browser-only"],

  play: (context) =>
    bookDesk(context, {
      select: () => context.canvas.getByRole("combobox", { name: /Desk/ }),
      third: () => context.canvas.getByRole("combobox", { name: "City" }),
      keys: "osa{ArrowDown}{Enter}",
      value: { city: "Osaka" },
    }),
};
