import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { useFieldValue, useValidatedField, useValidatedForm, type FieldRef } from "fieldproof/react";
import { expect, fn, waitFor } from "storybook/test";
import { Checkbox, Field, Message, Outcome, Select, Submit } from "../fields.js";
import { playOutcomes } from "../play.js";
import { request } from "../server.js";

const formats = ["Talk", "Workshop"] as const;
const days = ["Thursday", "Friday", "Saturday"] as const;
const topics = ["Accessibility", "Performance", "Testing"] as const;
const sizes = ["S", "M", "L"] as const;

const proposal = v.object({
  title: v.string(v.size({ max: 40, severity: "warning", message: "The programme cuts titles after {max} letters." })),
  session: v.variant("format", {
    Talk: v.object({ slides: v.optional(v.file(v.fileType([".pdf"]))) }),
    Workshop: v.object({ seats: v.integer(v.range({ min: 5, max: 30 })) }),
  }),
  days: v.array(v.oneOf(days), v.notEmpty({ message: "Choose at least one day." })),
  topics: v.array(v.oneOf(topics), v.size({ max: 2 })),
  level: v.integer(v.range({ min: 1, max: 3 })),
  wantsShirts: v.boolean(),
  shirts: v.when("wantsShirts", true, v.record(v.oneOf(sizes), v.optional(v.integer(v.range({ min: 0, max: 5 }))))),
});

function Proposal({ send }: { send: (value: v.Output<typeof proposal>) => unknown }) {
  const form = useValidatedForm(proposal, {
    defaultValues: { session: { format: "Talk" } },
    readOnly: "submitting",
    onSubmit: (value) => send(value),
  });
  const format = useValidatedField(form, "session.format");
  const day = useValidatedField(form, "days");
  const wantsShirts = useFieldValue(form, "wantsShirts");
  return (
    <form className="form" {...form.formProps}>
      <h2>Propose a session</h2>
      <Field of={form.field("title")} />
      <fieldset className="field" {...format.groupProps}>
        <legend>Format</legend>
        {formats.map((option) => (
          <label key={option}>
            <input {...format.optionProps(option)} /> {option}
          </label>
        ))}
        <Message of={format} />
      </fieldset>
      {format.value === "Talk" && <Slides of={form.field("session.slides")} />}
      {format.value === "Workshop" && <Field of={form.field("session.seats")} />}
      <fieldset className="field" {...day.groupProps}>
        <legend>Days that suit you</legend>
        {days.map((option) => (
          <label key={option}>
            <input {...day.optionProps(option)} /> {option}
          </label>
        ))}
        <Message of={day} />
      </fieldset>
      <Select of={form.field("topics")} label="Topics (up to two)" size={3}>
        {topics.map((topic) => (
          <option key={topic}>{topic}</option>
        ))}
      </Select>
      <Level of={form.field("level")} />
      <Checkbox of={form.field("wantsShirts")} label="Send shirts for my team" />
      {wantsShirts && (
        <div className="row">
          {sizes.map((size) => (
            <Field key={size} of={form.field(`shirts[${size}]`)} label={`Size ${size}`} />
          ))}
        </div>
      )}
      <Submit form={form}>Send</Submit>
      <Outcome form={form}>We have your proposal.</Outcome>
    </form>
  );
}

function Slides({ of }: { of: FieldRef<File> }) {
  const slides = useValidatedField(of);
  return (
    <div className="field">
      <label {...slides.labelProps}>Slides (optional)</label>
      <input {...slides.inputProps} />
      <Message of={slides} />
    </div>
  );
}

/** A control with no input in it needs `setValue`, `touch` and `focusRef`. */
function Level({ of }: { of: FieldRef<number> }) {
  const level = useValidatedField(of);
  return (
    <fieldset {...level.groupProps} onBlur={level.touch}>
      <legend>Level</legend>
      <div className="actions">
        {["Beginner", "Practised", "Expert"].map((name, index) => (
          <button
            key={name}
            type="button"
            ref={index === 0 ? level.focusRef : undefined}
            aria-pressed={level.value === index + 1}
            onClick={() => level.setValue(index + 1)}
          >
            {name}
          </button>
        ))}
      </div>
      <Message of={level} />
    </fieldset>
  );
}

const meta = {
  title: "Real forms/Controls",
  component: Proposal,
  args: { send: fn(request) },
  globals: { locale: "en" },
} satisfies Meta<typeof Proposal>;
export default meta;

/** A branch keeps its text while it is inactive, and is not sent. A warning blocks nothing. */
export const Controls: StoryObj<typeof meta> = {
  async play({ args, canvas, userEvent }) {
    const title = "Everything that we have learned about forms";
    await userEvent.click(canvas.getByLabelText("Title"));
    await userEvent.paste(title);
    await userEvent.upload(canvas.getByLabelText(/Slides/), new File([""], "forms.pdf"));
    await userEvent.click(canvas.getByLabelText("Workshop"));
    await userEvent.type(canvas.getByLabelText("Seats"), "12");
    await userEvent.click(canvas.getByLabelText("Talk"));
    await userEvent.click(canvas.getByLabelText("Workshop"));
    await expect(canvas.getByLabelText("Seats")).toHaveValue("12");

    await userEvent.click(canvas.getByLabelText("Saturday"));
    await userEvent.click(canvas.getByLabelText("Thursday"));
    await userEvent.selectOptions(canvas.getByLabelText(/Topics/), ["Accessibility", "Testing"]);
    await userEvent.click(canvas.getByLabelText(/shirts/));
    await userEvent.type(canvas.getByLabelText("Size M"), "9{Enter}");
    await waitFor(() => expect(canvas.getByRole("button", { name: "Beginner" })).toHaveFocus());
    await expect(canvas.getByLabelText("Size M")).toHaveAccessibleDescription("Enter a number from 0 to 5.");

    await userEvent.click(canvas.getByRole("button", { name: "Expert" }));
    await userEvent.type(canvas.getByLabelText("Size M"), "{Backspace}2");
    await playOutcomes(
      { canvas, userEvent },
      {
        button: "Send",
        success: "We have your proposal.",
        edit: () => userEvent.type(canvas.getByLabelText("Size S"), "?"),
      },
    );
    await expect(canvas.getByText("The programme cuts titles after 40 letters.")).toBeVisible();
    await expect(args.send).toHaveBeenCalledWith({
      title,
      session: { format: "Workshop", seats: 12 },
      days: ["Thursday", "Saturday"],
      topics: ["Accessibility", "Testing"],
      level: 3,
      wantsShirts: true,
      shirts: { M: 2 },
    });
  },
};
