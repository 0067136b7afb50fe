import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { useValidatedForm } from "fieldproof/react";
import { useState } from "react";
import { expect } from "storybook/test";
import { Field, Outcome, Submit } from "../fields.js";
import { playOutcomes } from "../play.js";
import { request } from "../server.js";

// Nobody lists dependencies: the form records what each rule reads, and runs it again when that changes.
const stay = v.object(
  {
    name: v.string(),
    arrival: v.plainDate(),
    departure: v.plainDate(),
    adults: v.integer(v.min(1)),
    children: v.optional(v.integer(v.min(0)), 0),
  },
  v.rule((stay, scope) => {
    scope.check("departure", v.after(stay.arrival));
  }),
  v.rule((stay, scope, { beds }: { beds: number }) => {
    if (stay.adults + stay.children > beds) {
      scope.report("adults", { id: "TooManyGuests", details: { beds }, message: "This room sleeps {beds} in all." });
    }
  }),
);

function Stay() {
  const [isSuite, setIsSuite] = useState(false);
  const [isSuiteBooked, setIsSuiteBooked] = useState(false);
  async function onSubmit() {
    await request();
    setIsSuiteBooked(isSuite);
  }
  const form = useValidatedForm(stay, { context: { beds: isSuite ? 5 : 3 }, readOnly: "submitting", onSubmit });
  return (
    <form className="form" {...form.formProps}>
      <h2>Book a {isSuite ? "suite" : "room"}</h2>
      <Field of={form.field("name")} autoComplete="name" />
      <div className="row">
        <Field of={form.field("arrival")} type="date" />
        <Field of={form.field("departure")} type="date" />
      </div>
      <div className="row">
        <Field of={form.field("adults")} />
        <Field of={form.field("children")} label="Children (optional)" />
      </div>
      <div className="actions">
        <Submit form={form}>Book</Submit>
        <button type="button" onClick={() => setIsSuite(!isSuite)}>
          Switch to a {isSuite ? "room" : "suite"}
        </button>
      </div>
      <Outcome form={form}>{isSuiteBooked === isSuite && "Your stay is booked."}</Outcome>
    </form>
  );
}

export default { title: "Real forms/Rules", component: Stay, globals: { locale: "en" } } satisfies Meta;

/** A rule speaks as soon as its own fields are readable, and follows both the other field and the context. */
export const Rules: StoryObj = {
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText("Departure"), "2031-03-02");
    await userEvent.type(canvas.getByLabelText("Arrival"), "2031-03-09");
    const adults = canvas.getByLabelText("Adults");
    await userEvent.type(adults, "2");
    await expect(canvas.getByLabelText("Departure")).toHaveAccessibleDescription(/must be after .*2031/);

    await userEvent.type(canvas.getByLabelText(/Children/), "2{Tab}");
    await expect(adults).toHaveAccessibleDescription("This room sleeps 3 in all.");
    await userEvent.click(canvas.getByRole("button", { name: "Switch to a suite" }));
    await expect(adults).not.toHaveAttribute("aria-invalid");
    await expect(canvas.getByLabelText("Name")).not.toHaveAttribute("aria-invalid");

    await userEvent.type(canvas.getByLabelText("Name"), "Ada");
    await userEvent.clear(canvas.getByLabelText("Departure"));
    await userEvent.type(canvas.getByLabelText("Departure"), "2031-03-12");
    await playOutcomes(
      { canvas, userEvent },
      {
        button: "Book",
        success: "Your stay is booked.",
        edit: () => userEvent.type(canvas.getByLabelText("Name"), "m"),
      },
    );
  },
};
