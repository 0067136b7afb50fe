import { urlTraits } from "../../constraints/url.js";
import { verbatim } from "../../constraints/verbatim.js";
import { constraint, type ConstraintDefinition } from "../../engine/constraint.js";
import { jsonDetails } from "../../engine/json.js";
import { wordingOf } from "../../messages/english-catalog.js";
import { NotNull } from "../../messages/english.js";
import { takesText, type Blank } from "./reading.js";
import type { Sketch } from "./sketch.js";
import type { Meaning } from "./vendor.js";

/** A foreign message is finished text, so its braces are no placeholders. */
export const asTemplate = (text: string): string => text.replace(/[{}]/g, "$&$&");

/** A skeleton's constraints only say what the library checks. */
const pass = (): boolean => true;

export function hintOf([id, details = {}]: Meaning, blank?: Blank): ConstraintDefinition {
  const inputMode = id === "Email" ? "email" : id === "URL" ? "url" : undefined;
  const address = inputMode && (inputMode === "url" ? urlTraits() : verbatim({ type: "text", inputMode }));
  return constraint(id, wordingOf(id), jsonDetails(details), {}, pass, {
    demanding: id === "AssertTrue" || (id === "Size" && Number(details["min"]) > 0),
    nonNegative: id === "Positive" || (id.endsWith("Min") && Number(details["value"]) >= 0),
    // A library that gets text as it stands gets an address uncleaned too.
    ...(address && (blank === "absent" ? address : { control: address.control! })),
    ...(id === "FileType" && { control: { accept: String(details["accept"]) } }),
  });
}

/** Whether the library is known to refuse `""` here, which makes the field a required one. */
export function refusesBlank({ kind, hints = [], allowsBlank, takesBlank, wantsText }: Sketch): boolean {
  if (allowsBlank) return false;
  if (takesBlank !== undefined) return !takesBlank;
  if (kind !== "string") return !wantsText;
  return hints.some(([id, details = {}]) => {
    if (id === "Size") return Number(details["min"]) > 0;
    if (id === "Pattern") return !new RegExp(details["regexp"] as string, details["flags"] as string).test("");
    return !id.startsWith("Not");
  });
}

export function constraintsOf(sketch: Sketch, blank: Blank): ConstraintDefinition[] {
  const { hints = [], missingText, allowsBlank } = sketch;
  const constraints = hints.map((hint) => hintOf(hint, blank));
  const isText = blank !== "absent" && takesText(sketch);
  const demanding = isText && refusesBlank(sketch);
  // With no wording it is not listed on its field, and only holds the app's message.
  const isListed =
    !sketch.isOptional && (isText ? demanding && !constraints.some(({ traits }) => traits.demanding) : !!missingText);
  if (missingText || isListed) {
    const options = { message: missingText && asTemplate(missingText) };
    const traits = { presence: true, ...(isText && { demanding }) };
    constraints.push(constraint("NotNull", isListed ? NotNull : undefined, {}, options, pass, traits));
  }
  if (allowsBlank) constraints.push(constraint("AllowBlank", undefined, {}, {}, pass, { allowsBlank }));
  return constraints;
}
