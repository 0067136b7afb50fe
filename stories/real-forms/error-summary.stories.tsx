import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { useErrorSummary, useValidatedForm } from "fieldproof/react";
import { expect, waitFor } from "storybook/test";
import { Field, Outcome, Submit } from "../fields.js";
import { playOutcomes } from "../play.js";
import { request } from "../server.js";

const callBack = v.object(
  {
    name: v.string(),
    postcode: v.string(v.pattern(/\d{5}/, { message: "Enter five digits." })),
    email: v.optional(v.string(v.email())),
    phone: v.optional(v.string()),
  },
  v.rule(({ email, phone }, scope) => {
    if (!email && !phone) scope.report("", { id: "NoContact", message: "Give us an email or a phone number." });
  }),
);

function CallBack() {
  const form = useValidatedForm(callBack, { readOnly: "submitting", onSubmit: request });
  const { title, items, summaryProps } = useErrorSummary(form);
  return (
    <form className="form" {...form.formProps}>
      <h2>Ask us to get in touch</h2>
      {items.length > 0 && (
        <div className="summary" {...summaryProps}>
          <h3>{title}</h3>
          <ul>
            {items.map(({ key, label, message, linkProps }) => (
              <li key={key}>{label ? <a {...linkProps}>{`${label}: ${message}`}</a> : message}</li>
            ))}
          </ul>
        </div>
      )}
      <Field of={form.field("name")} autoComplete="name" />
      <Field of={form.field("postcode")} autoComplete="postal-code" />
      <div className="row">
        <Field of={form.field("email")} autoComplete="email" />
        <Field of={form.field("phone")} autoComplete="tel" type="tel" />
      </div>
      <Submit form={form}>Send</Submit>
      <Outcome form={form}>We will be in touch.</Outcome>
    </form>
  );
}

export default { title: "Real forms/Error summary", component: CallBack, globals: { locale: "en" } } satisfies Meta;

/** A failed submit focuses the summary. Its links focus their fields, and a line goes when it is fixed. */
export const Summary: StoryObj = {
  name: "Error summary",
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText("Postcode"), "123{Enter}");
    await waitFor(() => expect(canvas.getByRole("group", { name: "Correct 3 errors" })).toHaveFocus());
    await expect(canvas.getByRole("alert")).toHaveTextContent("Give us an email or a phone number.");

    await userEvent.click(canvas.getByRole("link", { name: "Postcode: Enter five digits." }));
    await expect(canvas.getByLabelText("Postcode")).toHaveFocus();
    await userEvent.keyboard("{End}45");
    await expect(canvas.getByRole("heading", { name: "Correct 2 errors" })).toBeVisible();

    await userEvent.type(canvas.getByLabelText("Name"), "Ada");
    await userEvent.type(canvas.getByLabelText("Phone"), "555");
    await playOutcomes(
      { canvas, userEvent },
      {
        button: "Send",
        success: "We will be in touch.",
        edit: () => userEvent.type(canvas.getByLabelText("Phone"), "5"),
      },
    );
  },
};
