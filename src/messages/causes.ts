// Wordings that say why, by the `cause` in a violation's details. The feature that finds a cause imports its wording,
// so a form without that feature does not hold the texts.
import type { Details } from "../violation/violation.js";
import type { Wording } from "./catalog.js";
import { Type, UniqueElements } from "./english.js";
import { formatNumber } from "./format.js";

/** Adds cases to a wording. A cause that has no text, here or in a catalog, gets the case that it refines. */
function withCauses(
  base: Wording,
  causes: Readonly<Record<string, string>>,
  refine?: (details: Details, locale: string) => [name: string, values?: Details] | undefined,
): Wording {
  return {
    cases: { ...base.cases, ...causes },
    choose(details, hints, locale) {
      const choice = base.choose?.(details, hints, locale) ?? [Object.keys(base.cases)[0]];
      const { cause } = details;
      if (typeof cause !== "string") return choice;
      const [name, values] = refine?.(details, locale) ?? [cause];
      const key = `Cause.${name}`;
      return key in causes ? [key, { ...choice[1], ...values }, choice[0]] : choice;
    },
  };
}

/** `Type`, for text that could not be read as a number, an amount, a date or a time. */
export const TypedText: Wording = /* @__PURE__ */ withCauses(
  Type,
  {
    "Cause.currencySign": "Leave out the currency sign.",
    "Cause.percentSign": "Leave out the percent sign.",
    "Cause.otherCurrency": "Enter the amount in {currency}, not {found}.",
    "Cause.otherUnit": "Enter the value in {symbol}.",
    "Cause.tooLarge": "This number is too large. Use fewer digits.",
    "Cause.separator": "“{separator}” could mean two things here. Leave out thousands separators, as in {example}.",
    "Cause.day": "That month has no such day. Enter a day from 1 to {max}.",
    "Cause.year": "Enter the year with four digits, as in {example}.",
    "Cause.order": "Put the day and month in the same order as in {example}.",
    "Cause.skippedTime": "This time is skipped when the clocks change. Enter an earlier or later one.",
    "Cause.incompleteDate": "Complete the date, as in {example}.",
    "Cause.incompleteTime": "Complete the time, as in {example}.",
  },
  ({ cause, control, expected, example }, locale) => {
    if (cause === "incomplete") {
      return [control === "time" || expected === "plainTime" ? "incompleteTime" : "incompleteDate"];
    }
    // The usual example of a whole number has no thousands to show.
    const isWhole = expected === "integer" || expected === "bigint";
    return cause === "separator" && isWhole && !example
      ? [cause, { example: formatNumber("1234", locale) }]
      : undefined;
  },
);

/** `UniqueElements`, for the second of two equal keys in a record or map. */
export const DuplicateKey: Wording = /* @__PURE__ */ withCauses(UniqueElements, {
  "Cause.duplicateKey": "This key is already in use. Enter a different one.",
});
