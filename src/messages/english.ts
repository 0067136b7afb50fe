// One export for each id, and nothing else: `english-catalog.ts` takes this module as the table of all ids.
// Nothing here is computed when the module loads, so that a bundler keeps only the wordings that an app uses.
// Every form holds this table, for what a server may send. Texts that one feature needs are in `refined.ts`.
import type { Message, Wording } from "./catalog.js";
import { bound, formatBytes, typeCase } from "./values.js";
import { GENERAL } from "./word.js";

// Presence

const REQUIRED = "This field is required.";
const CHOOSE = "Choose one of the options.";
const CHOOSE_FILE = "Choose a file.";
const minItems: Message = { count: "min", one: "Add at least {min} item.", other: "Add at least {min} items." };

export const NotNull: Wording = {
  cases: { NotNull: REQUIRED, OneOf: CHOOSE, "Type.file": CHOOSE_FILE },
  kinds: ["oneOf", "file"],
  choose: (_, { kind }) => [kind === "oneOf" ? "OneOf" : kind === "file" ? "Type.file" : "NotNull", {}, "NotNull"],
};
export const NotBlank: Wording = NotNull;
export const NotEmpty: Wording = {
  cases: { NotNull: REQUIRED, "Size.minItems": minItems },
  choose: (_, { items }) => [items ? "Size.minItems" : "NotNull", { min: 1 }],
};
export const Null: Wording = { cases: { Null: "Leave this field empty." } };
export const AssertTrue: Wording = { cases: { AssertTrue: "Confirm this to continue." } };
export const AssertFalse: Wording = { cases: { AssertFalse: "Turn this option off." } };

// Size

const minLength: Message = {
  count: "min",
  one: "Enter at least {min} character.",
  other: "Enter at least {min} characters.",
};
const maxLength: Message = {
  count: "max",
  one: "Enter at most {max} character.",
  other: "Enter at most {max} characters.",
};

export const Size: Wording = {
  cases: {
    "Size.min": minLength,
    "Size.max": maxLength,
    "Size.exact": { count: "max", one: "Enter exactly {max} character.", other: "Enter exactly {max} characters." },
    "Size.range": { count: "max", one: "Enter {min} to {max} character.", other: "Enter {min} to {max} characters." },
    "Size.minItems": minItems,
    "Size.maxItems": { count: "max", one: "Use no more than {max} item.", other: "Use no more than {max} items." },
    "Size.exactItems": { count: "max", one: "Use exactly {max} item.", other: "Use exactly {max} items." },
    "Size.rangeItems": { count: "max", one: "Use {min} to {max} item.", other: "Use {min} to {max} items." },
  },
  choose(details, { items }) {
    const min = bound(details["min"]);
    const max = bound(details["max"]);
    const name = !min ? "max" : max === undefined ? "min" : min === max ? "exact" : "range";
    return [`Size.${name}${items ? "Items" : ""}`, { min, max }];
  },
};

// Numbers

const AT_LEAST = "Enter {value, number} or more.";
const AT_MOST = "Enter {value, number} or less.";
const ABOVE = "Enter a number greater than {value, number}.";
const BELOW = "Enter a number less than {value, number}.";

export const Min: Wording = {
  cases: { Min: AT_LEAST, "Min.exclusive": ABOVE },
  choose: ({ inclusive }) => [inclusive === false ? "Min.exclusive" : "Min"],
};
export const Max: Wording = {
  cases: { Max: AT_MOST, "Max.exclusive": BELOW },
  choose: ({ inclusive }) => [inclusive === false ? "Max.exclusive" : "Max"],
};
export const DecimalMin: Wording = Min;
export const DecimalMax: Wording = Max;
export const Positive: Wording = { cases: { "Min.exclusive": ABOVE }, choose: () => ["Min.exclusive", { value: 0 }] };
export const PositiveOrZero: Wording = { cases: { Min: AT_LEAST }, choose: () => ["Min", { value: 0 }] };
export const Negative: Wording = { cases: { "Max.exclusive": BELOW }, choose: () => ["Max.exclusive", { value: 0 }] };
export const NegativeOrZero: Wording = { cases: { Max: AT_MOST }, choose: () => ["Max", { value: 0 }] };
export const Range: Wording = {
  cases: { Range: "Enter a number from {min, number} to {max, number}.", Min: AT_LEAST, Max: AT_MOST },
  choose({ min, max }) {
    const hasMin = bound(min) !== undefined;
    if (bound(max) !== undefined) return [hasMin ? "Range" : "Max", { value: max }];
    return [hasMin ? "Min" : undefined, { value: min }];
  },
};
export const MultipleOf: Wording = { cases: { MultipleOf: "Enter a multiple of {value, number}." } };
export const Digits: Wording = {
  cases: {
    Digits: "Use fewer digits: at most {integer} before the decimal point and {fraction} after it.",
    "Digits.integer": {
      count: "integer",
      one: "Enter at most {integer} digit before the decimal point.",
      other: "Enter at most {integer} digits before the decimal point.",
    },
    "Digits.whole": {
      count: "integer",
      one: "Enter a whole number of at most {integer} digit.",
      other: "Enter a whole number of at most {integer} digits.",
    },
    "Digits.fraction": {
      count: "fraction",
      one: "Enter at most {fraction} decimal place.",
      other: "Enter at most {fraction} decimal places.",
    },
    "Digits.noFraction": "Enter a whole number.",
  },
  choose(details) {
    let integer = bound(details["integer"]);
    let fraction = bound(details["fraction"]);
    // The limit is on the fraction that is held, but people type percent points.
    if ((details["format"] as Intl.NumberFormatOptions | undefined)?.style === "percent") {
      if (integer !== undefined) integer += 2;
      fraction &&= Math.max(0, fraction - 2);
    }
    if (integer === undefined) {
      return [fraction === 0 ? "Digits.noFraction" : "Digits.fraction", { fraction }, "Digits.fraction"];
    }
    return [fraction === undefined ? "Digits.integer" : fraction ? "Digits" : "Digits.whole", { integer, fraction }];
  },
};

// Dates and times

export const Past: Wording = { cases: { Past: "Enter a date or time in the past." } };
export const PastOrPresent: Wording = { cases: { PastOrPresent: "Enter a date or time that is not in the future." } };
export const Future: Wording = { cases: { Future: "Enter a date or time in the future." } };
export const FutureOrPresent: Wording = { cases: { FutureOrPresent: "Enter a date or time that is not in the past." } };
export const Before: Wording = {
  cases: { Before: "This must be before {date, date}.", "Before.inclusive": "Enter {date, date} or earlier." },
  choose: ({ inclusive }) => [inclusive ? "Before.inclusive" : "Before"],
};
export const After: Wording = {
  cases: { After: "This must be after {date, date}.", "After.inclusive": "Enter {date, date} or later." },
  choose: ({ inclusive }) => [inclusive ? "After.inclusive" : "After"],
};

// Text and values

const DIFFERENT = "Enter a different value.";
const BAD_CHARACTERS = "Remove the characters that are not allowed.";
const ONLY_CHARACTERS = "Use only these characters: “{allowed}”.";

export const Pattern: Wording = { cases: { Pattern: "Use the required format." } };
export const StartsWith: Wording = { cases: { StartsWith: "Start with “{value}”." } };
export const EndsWith: Wording = { cases: { EndsWith: "End with “{value}”." } };
export const Contains: Wording = { cases: { Contains: "Include “{value}”." } };
export const NotContains: Wording = {
  cases: { NotContains: "Remove “{value}”.", NotEqualTo: DIFFERENT },
  // On a secret, the details do not hold the value.
  general: "NotEqualTo",
};
export const Characters: Wording = {
  cases: {
    Characters: BAD_CHARACTERS,
    "Characters.allowed": ONLY_CHARACTERS,
    "Characters.forbidden": "Do not use these characters: “{forbidden}”.",
  },
  // With both lists, either may be the one that was broken.
  choose: ({ allowed, forbidden }) => [
    !allowed ? "Characters.forbidden" : forbidden ? "Characters" : "Characters.allowed",
  ],
  general: "Characters",
};
export const EqualTo: Wording = {
  cases: { EqualTo: "The values do not match.", "EqualTo.value": "Enter “{value}”." },
  choose: ({ value }) => [typeof value === "boolean" ? "EqualTo" : "EqualTo.value"],
  general: "EqualTo",
};
export const NotEqualTo: Wording = { cases: { NotEqualTo: DIFFERENT } };
export const UniqueElements: Wording = { cases: { UniqueElements: "Enter each value only once." } };

const PASSWORD_CASES: Readonly<Record<string, string>> = {
  minLength: "Size.min",
  maxLength: "Size.max",
  allowedCharacters: "Characters.allowed",
  // A short list of forbidden characters would give away one that the password holds.
  forbiddenCharacters: "Characters",
  LOWERCASE_LETTERS: "Password.lower",
  UPPERCASE_LETTERS: "Password.upper",
  DIGITS: "Password.digit",
  SPECIAL_CHARACTERS: "Password.special",
  minEntropyBits: "Password.weak",
};

export const Password: Wording = {
  cases: {
    Password: "Choose a password that meets the requirements.",
    "Password.lower": "Include a lowercase letter.",
    "Password.upper": "Include an uppercase letter.",
    "Password.digit": "Include a digit.",
    "Password.special": "Include a special character.",
    "Password.weak": "Choose a stronger password.",
    "Size.min": minLength,
    "Size.max": maxLength,
    Characters: BAD_CHARACTERS,
    "Characters.allowed": ONLY_CHARACTERS,
  },
  choose: ({ reason, minLength: min, maxLength: max, allowedCharacters: allowed }) => [
    typeof reason === "string" ? PASSWORD_CASES[reason] : undefined,
    { min, max, allowed },
  ],
  general: "Password",
};

// Files

export const FileSize: Wording = {
  cases: {
    "FileSize.min": "Choose a file of at least {min}.",
    "FileSize.max": "Choose a file of at most {max}.",
    "FileSize.range": "Choose a file of {min} to {max}.",
  },
  choose(details, _, locale) {
    const min = formatBytes(bound(details["min"]) || undefined, locale);
    const max = formatBytes(bound(details["max"]), locale);
    return [`FileSize.${!min ? "max" : max ? "range" : "min"}`, { min, max }];
  },
};
export const FileType: Wording = { cases: { FileType: "Choose a file of type {accept, plain}." } };

// Formats

export const Email: Wording = { cases: { Email: "Enter a valid email address." } };
export const URL: Wording = {
  cases: { URL: "Enter a full address, such as {example}." },
  choose({ protocols }) {
    const first: unknown = Array.isArray(protocols) && !protocols.includes("https") && protocols[0];
    return ["URL", { example: `${typeof first === "string" ? first.replace(":", "") : "https"}://example.com` }];
  },
};
export const URI: Wording = URL;
export const Hostname: Wording = { cases: { Hostname: "Enter a valid host name." } };
export const IpAddress: Wording = {
  cases: { Address: "Enter a valid {protocol} address." },
  choose: ({ version }) => ["Address", { protocol: version === 4 || version === 6 ? `IPv${version}` : "IP" }],
};
export const MacAddress: Wording = {
  cases: { Address: "Enter a valid {protocol} address." },
  choose: () => ["Address", { protocol: "MAC" }],
};
export const UUID: Wording = { cases: { UUID: "Enter a valid UUID." } };
export const CreditCardNumber: Wording = { cases: { CreditCardNumber: "Enter a valid card number." } };
export const IBAN: Wording = { cases: { IBAN: "Enter a valid IBAN." } };
export const Phone: Wording = { cases: { Phone: "Enter a valid phone number." } };

// Reported by the library itself

export const Check: Wording = { cases: { Check: GENERAL } };
export const OneOf: Wording = { cases: { OneOf: CHOOSE } };
export const Type: Wording = {
  cases: {
    "Type.number": "Enter a number, such as {example}.",
    "Type.integer": "Enter a whole number, such as {example}.",
    "Type.date": "Enter a date, such as {example}.",
    "Type.time": "Enter a time, such as {example}.",
    "Type.file": CHOOSE_FILE,
    Check: GENERAL,
  },
  choose({ expected, control, example: given }, _, locale) {
    const [key, example] = typeCase(control === "time" ? "plainTime" : expected, locale);
    // A native control brings its own example, since it follows the browser's language.
    return [expected ? key : undefined, { example: typeof given === "string" ? given : example }];
  },
};
export const UnknownKey: Wording = { cases: { UnknownKey: "Remove this field. It is not allowed." } };
export const Limit: Wording = { cases: { Limit: "There is too much data to check." } };
export const CheckFailed: Wording = { cases: { CheckFailed: "This could not be checked. Try again." } };
export const SubmitFailed: Wording = { cases: { SubmitFailed: "The form could not be sent. Try again." } };
export const Server: Wording = { cases: { Server: "The server did not accept this." } };
export const ErrorSummary: Wording = {
  cases: { ErrorSummary: { count: "count", one: "Correct {count} error", other: "Correct {count} errors" } },
};
