import { constraint, isConstraint, type Traits } from "../engine/constraint.js";
import type { Constraint } from "../engine/types.js";
import { badArgument } from "./arguments.js";

const adapt: NonNullable<Traits["adapt"]> = (codec, constraints) => {
  const spell = constraints.filter(isConstraint).find(({ traits }) => traits.spell)?.traits.spell;
  if (!spell)
    throw badArgument(
      "formatted",
      process.env.NODE_ENV !== "production" && "put it beside iban(), creditCardNumber() or phone()",
    );
  const formatting: typeof codec = {
    read(text, format) {
      const read = codec.read(text, format);
      return (typeof read === "string" && spell(read)?.[0]) || read;
    },
    write: (value, format) => (format.locale && spell(value as string)?.[1]) || codec.write(value, format),
    tidies: true,
  };
  return [formatting, constraints];
};

/**
 * Shows an IBAN, a card number or a phone number in its usual groups once its field is left.
 * However it was typed, a form gives it compact: `DE89370400440532013000`, `+493012345678`.
 * @example string(iban(), formatted())
 */
export const formatted = (): Constraint<string> =>
  constraint<string>("Formatted", undefined, {}, {}, () => true, { adapt });
