// Wordings that add cases to those of `english.ts`. The feature that needs one imports it, so a form without that
// feature does not hold its texts.
import type { Details } from "../violation/violation.js";
import type { ValueHints, Wording } from "./catalog.js";
import * as english from "./english.js";
import { fileExtensions } from "./file-types.js";
import { formatNumber } from "./format.js";

/** Picks a narrower case than `key`, and any values for it. */
type Narrow = (key: string, details: Details, hints: ValueHints, locale: string) => [key: string, values?: Details];

/** A case that has no text, here or in a catalog, gives way to the one that it narrows. */
function refine(base: Wording, cases: Wording["cases"], narrow: Narrow, kinds: readonly string[] = []): Wording {
  return {
    refines: base,
    cases: { ...base.cases, ...cases },
    kinds,
    choose(details, hints, locale) {
      const [broader, values] = base.choose?.(details, hints, locale) ?? [Object.keys(base.cases)[0]];
      if (!broader) return [undefined];
      const [key, more] = narrow(broader, details, hints, locale);
      return [key in cases ? key : broader, { ...values, ...more }, broader];
    },
  };
}

const causeKey = (cause: unknown): string => (typeof cause === "string" ? `Cause.${cause}` : "");

/** `Type`, for text that could not be read as a number, an amount, a date or a time. Its details name the `cause`. */
export const TypedText: Wording = /* @__PURE__ */ refine(
  english.Type,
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
  (key, { cause, example }, _, locale) => {
    if (cause === "incomplete") return [key === "Type.time" ? "Cause.incompleteTime" : "Cause.incompleteDate"];
    // The usual example of a whole number has no thousands to show.
    const needsThousands = cause === "separator" && key === "Type.integer" && !example;
    return [causeKey(cause), needsThousands ? { example: formatNumber("1234", locale) } : {}];
  },
);

/** `UniqueElements`, for the second of two equal keys in a record or map. */
export const DuplicateKey: Wording = /* @__PURE__ */ refine(
  english.UniqueElements,
  { "Cause.duplicateKey": "This key is already in use. Enter a different one." },
  (_, { cause }) => [causeKey(cause)],
);

/** Names kinds of file and extensions, not media types. */
export const FileType: Wording = /* @__PURE__ */ refine(
  english.FileType,
  {
    "FileType.image": "Choose an image.",
    "FileType.video": "Choose a video.",
    "FileType.audio": "Choose an audio file.",
  },
  (key, { accept }) => {
    const entries = [accept].flat();
    if (!entries.every((entry) => typeof entry === "string")) return [key];
    return [`${key}.${/^(\w+)\/\*$/.exec(entries.join())?.[1]}`, { accept: fileExtensions(entries) }];
  },
);

/** "Date or time" is said only where the field may hold either. */
const byKind = (base: Wording, id: string, when: string): Wording =>
  refine(
    base,
    { [`${id}.date`]: `Enter a date ${when}.`, [`${id}.time`]: `Enter a time ${when}.` },
    (key, _, { kind }) => [kind === "plainDate" ? `${key}.date` : kind === "plainTime" ? `${key}.time` : key],
    ["plainDate", "plainTime"],
  );

export const Past: Wording = /* @__PURE__ */ byKind(english.Past, "Past", "in the past");
export const PastOrPresent: Wording = /* @__PURE__ */ byKind(
  english.PastOrPresent,
  "PastOrPresent",
  "that is not in the future",
);
export const Future: Wording = /* @__PURE__ */ byKind(english.Future, "Future", "in the future");
export const FutureOrPresent: Wording = /* @__PURE__ */ byKind(
  english.FutureOrPresent,
  "FutureOrPresent",
  "that is not in the past",
);

/** English words a time of day as it does a date, but languages with articles do not. */
const byBound = (base: Wording): Wording =>
  refine(
    base,
    Object.fromEntries(Object.entries(base.cases).map(([key, text]) => [`${key}.time`, text])),
    (key, { date }) => [typeof date === "string" && /^T?\d\d:/.test(date) ? `${key}.time` : key],
  );

export const Before: Wording = /* @__PURE__ */ byBound(english.Before);
export const After: Wording = /* @__PURE__ */ byBound(english.After);
