import type { MaskitoOptions } from "@maskito/core";
import { maskitoNumber } from "@maskito/kit";
import { useMaskito } from "@maskito/react";
import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { phone } from "fieldproof/phone";
import { useValidatedField, useValidatedForm, type FieldRef } from "fieldproof/react";
import { useState } from "react";
import { expect, fn } from "storybook/test";
import { Field, Message, Outcome, Submit } from "./fields.js";
import { playOutcomes } from "./play.js";
import { request } from "./server.js";

const invoice = v.object({
  amount: v.decimal(
    v.currency(({ currency }: { currency: string }) => currency),
    v.min(10),
  ),
  discount: v.optional(v.decimal(v.percent(), v.range({ min: 0, max: 0.5 }))),
  weight: v.optional(v.number(v.unit("kilogram"), v.positive())),
  due: v.plainDate(),
  iban: v.string(v.iban(), v.formatted()),
  phone: v.optional(v.string(phone({ region: "US" }), v.formatted())),
});

interface Props {
  save: (value: unknown) => unknown;
}

function Invoice({ save }: Props) {
  const [currency, setCurrency] = useState("USD");
  const [sent, setSent] = useState<v.Output<typeof invoice> & { currency: string }>();
  const form = useValidatedForm(invoice, {
    context: { currency },
    readOnly: "submitting",
    async onSubmit(value) {
      await save(value);
      setSent({ ...value, currency });
    },
  });
  return (
    <form className="form" {...form.formProps}>
      <h2>New invoice</h2>
      <div className="row">
        <div className="field">
          <label htmlFor="currency">Currency</label>
          <select id="currency" value={currency} onChange={(event) => setCurrency(event.target.value)}>
            <option>USD</option>
            <option>EUR</option>
            <option>JPY</option>
          </select>
        </div>
        <Field of={form.field("amount")} label="Amount" />
      </div>
      <div className="row">
        <Field of={form.field("discount")} label="Discount (optional)" />
        <Field of={form.field("weight")} label="Weight (optional)" />
      </div>
      <Field of={form.field("due")} label="Due date" hint="In numbers, or with the month's name" />
      <Field of={form.field("iban")} label="IBAN" hint="For example, de89370400440532013000" />
      <Field of={form.field("phone")} label="Phone (optional)" autoComplete="tel" />
      <Submit form={form}>Save</Submit>
      <Outcome form={form}>
        {sent?.currency === currency && (
          <>
            Saved as <code>{JSON.stringify(sent, null, 2)}</code>
          </>
        )}
      </Outcome>
    </form>
  );
}

/** An input that Maskito shapes on every keystroke. Its field reads the text that the mask leaves. */
function MaskedField({ of, label, mask }: { of: FieldRef<string>; label: string; mask: MaskitoOptions }) {
  const field = useValidatedField(of, { label });
  const maskRef = useMaskito({ options: mask });
  return (
    // Maskito finds the input inside, which leaves the input's own ref to the field.
    <div className="field" ref={maskRef}>
      <label {...field.labelProps}>{label}</label>
      <input {...field.inputProps} />
      <Message of={field} />
    </div>
  );
}

const donation = v.object({
  amount: v.decimal(v.currency("USD"), v.min(5)),
  card: v.string(v.creditCardNumber(), v.formatted()),
});
const dollarMask = maskitoNumber({ locale: "en-US", prefix: "$", maximumFractionDigits: 2, min: 0 });
const four = [/\d/, /\d/, /\d/, /\d/];
const cardMask: MaskitoOptions = { mask: [...four, " ", ...four, " ", ...four, " ", ...four] };

function Donation({ save }: Props) {
  const form = useValidatedForm(donation, { readOnly: "submitting", onSubmit: (value) => save(value) });
  return (
    <form className="form" {...form.formProps}>
      <h2>Donate</h2>
      <MaskedField of={form.field("amount")} label="Amount" mask={dollarMask} />
      <MaskedField of={form.field("card")} label="Card number" mask={cardMask} />
      <Submit form={form}>Donate</Submit>
      <Outcome form={form}>Thank you.</Outcome>
    </form>
  );
}

const meta = { title: "Amounts and dates", component: Invoice, args: { save: fn(request) } } satisfies Meta<Props>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Type as you like. A field is tidied when you leave it, and `onSubmit` gets plain values. */
export const Tidied: Story = {
  globals: { locale: "en" },
  async play({ args, canvas, userEvent }) {
    for (const [label, typed, shown] of [
      ["Amount", "1200.5", "$1,200.50"],
      [/Discount/, "12.5", "12.5%"],
      [/Weight/, "3kg", "3 kg"],
      ["Due date", "March 9, 2031", "March 9, 2031"],
      ["IBAN", "de89370400440532013000", "DE89 3704 0044 0532 0130 00"],
      [/Phone/, "202.555.0123", "(202) 555-0123"],
    ] as const) {
      await userEvent.type(canvas.getByLabelText(label), typed);
      await userEvent.tab();
      await expect(canvas.getByLabelText(label)).toHaveValue(shown);
    }
    await userEvent.selectOptions(canvas.getByLabelText("Currency"), "EUR");
    await expect(canvas.getByLabelText("Amount")).toHaveValue("€1,200.50");
    await playOutcomes(
      { canvas, userEvent },
      { button: "Save", success: /Saved as/, edit: () => userEvent.type(canvas.getByLabelText(/Weight/), "0") },
    );
    await expect(args.save).toHaveBeenCalledWith({
      amount: "1200.5",
      discount: "0.125",
      weight: 3,
      due: "2031-03-09",
      iban: "DE89370400440532013000",
      phone: "+12025550123",
    });
  },
};

/** What cannot be read stays as it was typed, and its error says why. */
export const Refused: Story = {
  globals: { locale: "en" },
  async play({ canvas, userEvent }) {
    for (const [label, typed, error] of [
      ["Amount", "£20", /USD, not £/],
      [/Discount/, "75", /0% to 50%/],
      [/Weight/, "7 lb", /in kg/],
      ["Due date", "February 30, 2031", /1 to 28/],
    ] as const) {
      await userEvent.type(canvas.getByLabelText(label), typed);
      await userEvent.tab();
      await expect(canvas.getByLabelText(label)).toHaveAccessibleDescription(error);
    }
    await expect(canvas.getByLabelText("Amount")).toHaveValue("£20");
  },
};

/** For a mask while typing, add Maskito. */
export const Masked: Story = {
  globals: { locale: "en" },
  render: (args) => <Donation {...args} />,
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText("Amount"), "1200x.5");
    await expect(canvas.getByLabelText("Amount")).toHaveValue("$1,200.5");
    await userEvent.type(canvas.getByLabelText("Card number"), "4111111111111111");
    await expect(canvas.getByLabelText("Amount")).toHaveValue("$1,200.50");
    await expect(canvas.getByLabelText("Card number")).toHaveValue("4111 1111 1111 1111");
    await playOutcomes(
      { canvas, userEvent },
      {
        button: "Donate",
        success: "Thank you.",
        edit: () => userEvent.clear(canvas.getByLabelText("Card number")),
      },
    );
    await expect(args.save).toHaveBeenCalledWith({ amount: "1200.5", card: "4111111111111111" });
  },
};
