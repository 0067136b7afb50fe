import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { useValidatedField } from "fieldproof/react";
import { expect } from "storybook/test";

/** One input needs no form: give the hook a schema. */
function Iban() {
  const iban = useValidatedField(v.string(v.iban()));
  return (
    <div className="form">
      <div className="field">
        <label {...iban.labelProps}>IBAN</label>
        <p className="hint" {...iban.hintProps}>
          {iban.isValid ? "The check digits are right." : "For example, DE89 3704 0044 0532 0130 00"}
        </p>
        <input {...iban.inputProps} />
        <p className="error" {...iban.errorProps}>
          {iban.error}
        </p>
      </div>
    </div>
  );
}

export default { title: "Lone field", component: Iban, globals: { locale: "en" } } satisfies Meta;

/** The error waits until you leave the field, and then follows what you type. */
export const LoneField: StoryObj = {
  name: "Lone field",
  async play({ canvas, userEvent }) {
    const iban = canvas.getByLabelText("IBAN");
    await userEvent.type(iban, "DE89 3704 0044 0532 0130 0");
    await expect(iban).not.toHaveAttribute("aria-invalid");
    await userEvent.tab();
    await expect(iban).toHaveAttribute("aria-invalid", "true");
    await userEvent.type(iban, "0");
    await expect(iban).toHaveAccessibleDescription("The check digits are right.");
  },
};
