// The smaller sets of metadata know little more than each country's lengths.
import {
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
  type PhoneNumber,
} from "libphonenumber-js/max";
import { badArgument } from "../constraints/arguments.js";
import { loadedConstraints, type ConstraintEntry } from "../constraints/loaded.js";
import { onText } from "../constraints/text.js";
import { verbatim } from "../constraints/verbatim.js";
import { constraint } from "../engine/constraint.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import { cleanPasted } from "../input/pasted-text.js";
import { Phone } from "../messages/english.js";

/** The options of `phone`. */
export interface PhoneOptions extends ConstraintOptions {
  /** The country of numbers typed without a calling code, such as `"DE"`. With none, a number must start with `+`. */
  region?: CountryCode | undefined;
}

// The parser's own limit, which it applies only after it has searched the text.
const MAX_LENGTH = 250;

/** Rewrites usual spellings that the parser takes only if it may also pick a number out of any other text. */
const tidy = (text: string): string =>
  text
    .replace(/\p{Zs}/gu, " ")
    .normalize("NFKC")
    .replace(/^ *(\(?) *\+/, "+$1")
    .replace(/ +$/, "");

/** A phone number that `libphonenumber-js` finds valid, typed in any usual way. The text is not rewritten. */
export function phone(options: PhoneOptions = {}): Constraint<string> {
  const { region } = options;
  if (region !== undefined && !isSupportedCountry(region))
    throw badArgument(
      "phone",
      process.env.NODE_ENV !== "production" && `"${String(region)}" is not a region, such as "DE"`,
    );
  loadedConstraints.add(entry);
  const reading = { extract: false, ...(region && { defaultCountry: region }) };
  const parse = (text: string): PhoneNumber | undefined => {
    const isClean = text.length <= MAX_LENGTH && text === cleanPasted(text);
    const number = isClean ? parsePhoneNumberFromString(tidy(text), reading) : undefined;
    return number?.isValid() ? number : undefined;
  };
  const spell = (text: string): [string, string] | undefined => {
    const number = parse(text);
    if (!number) return undefined;
    const national = number.formatNational();
    // Without its calling code, a number of another country would be read as one of this.
    const shown = parse(national)?.number === number.number ? national : number.formatInternational();
    return [number.number + (number.ext ? ` ext. ${number.ext}` : ""), shown];
  };
  return constraint(
    "Phone",
    Phone,
    {},
    options,
    onText((text) => !!parse(text)),
    {
      ...verbatim({ inputMode: "tel" }),
      spell,
      extra: region ? { region } : {},
    },
  );
}

const entry: ConstraintEntry = /* @__PURE__ */ Object.assign(
  ({ region }: PhoneOptions, options?: ConstraintOptions) => phone({ ...options, region: region ?? undefined }),
  { id: "Phone", isBuiltIn: true },
);

/** `Phone` for `createRegistry`, so that a document can name it in an app that never calls `phone` itself. */
export const phoneConstraints: readonly ConstraintEntry[] = [entry];
