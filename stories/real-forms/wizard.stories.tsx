import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { useValidatedForm } from "fieldproof/react";
import { useState } from "react";
import { expect, waitFor } from "storybook/test";
import { Field, Outcome, Submit } from "../fields.js";
import { playOutcomes, slowly } from "../play.js";
import { request } from "../server.js";

const payout = v.object({
  holder: v.object({ name: v.string(), email: v.string(v.email()) }),
  bank: v.object({ iban: v.string(v.iban()) }),
});

function Wizard() {
  const [page, setPage] = useState("holder");
  const form = useValidatedForm(payout, {
    // While there is a step, a submit checks only its fields. Without one it checks all, mounted or not.
    step: page === "holder" ? { fields: ["holder"], onValid: () => setPage("bank") } : undefined,
    onReveal: (path) => setPage(path.startsWith("holder") ? "holder" : "bank"),
    readOnly: "submitting",
    async onSubmit({ holder }, { form }) {
      await request();
      // As a server might answer.
      if (holder.name.includes(" ")) return;
      form.setViolations([{ path: "holder.name", id: "NameMismatch", message: "The bank needs your full name." }]);
    },
  });
  return (
    <form className="form" {...form.formProps}>
      <ol className="steps">
        <li aria-current={page === "holder" && "step"}>Account holder</li>
        <li aria-current={page === "bank" && "step"}>Bank</li>
      </ol>
      <h2>Get paid</h2>
      {page === "holder" && (
        <>
          <Field of={form.field("holder.name")} autoComplete="name" />
          <Field of={form.field("holder.email")} autoComplete="email" />
          <button>Continue</button>
        </>
      )}
      {page === "bank" && (
        <>
          <Field of={form.field("bank.iban")} label="IBAN" autoFocus />
          <div className="actions">
            <button type="button" onClick={() => form.focus("holder.name")}>
              Back
            </button>
            <Submit form={form}>Finish</Submit>
          </div>
        </>
      )}
      <Outcome form={form}>Your payouts are set up.</Outcome>
    </form>
  );
}

export default { title: "Real forms/Wizard", component: Wizard, globals: { locale: "en" } } satisfies Meta;

/** Enter checks one step. An error on a page that is not mounted opens that page and takes focus there. */
export const TwoSteps: StoryObj = {
  name: "Wizard",
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText("Name"), "Ada{Enter}");
    await waitFor(() => expect(canvas.getByLabelText("Email")).toHaveFocus());
    await userEvent.keyboard("ada@example.com{Enter}");

    await expect(await canvas.findByLabelText("IBAN")).not.toHaveAttribute("aria-invalid");
    await expect(canvas.queryByLabelText("Name")).not.toBeInTheDocument();
    await userEvent.keyboard("DE89370400440532013000{Enter}");

    const name = await canvas.findByLabelText("Name", {}, slowly);
    await waitFor(() => expect(name).toHaveFocus());
    await expect(name).toHaveValue("Ada");
    await expect(name).toHaveAccessibleDescription("The bank needs your full name.");

    await userEvent.type(name, " Lovelace{Enter}");
    const iban = await canvas.findByLabelText("IBAN");
    await playOutcomes(
      { canvas, userEvent },
      { button: "Finish", success: "Your payouts are set up.", edit: () => userEvent.type(iban, "0") },
    );
  },
};
