// Servers quote what was submitted, passwords included. Messages are shown and logged, so the quotes are taken out here.
import { isStockWord } from "./own-message.js";

/** A decoder's complaint about the type of a value. It names the server's classes, and most quote the value. */
export const NOT_CONVERTED =
  /Cannot deserialize |could not be converted to |Error converting value |Could not convert \w+ to |Failed to convert (property )?value |Cast to \S+ failed for value |cannot decode field |cannot unmarshal |strconv\.\w+: parsing |^parsing time "|invalid value for \w+ (field|type)|invalid type: \w+ ["`]/;

const NOT_FOR_PEOPLE: readonly RegExp[] = [
  NOT_CONVERTED,
  // A page, a stack trace, or Spring's exception text, which lists the rejected values.
  /<(!doctype|html|head|body)[\s>]|\n[ \t]+at \S|rejected value \[/i,
  // JSON parsers quote the text around a fault.
  /" is not valid JSON|JSON parse error: |Unrecognized token '| \| LineNumber: \d|unexpected token at '|unknown variant `/,
  // GraphQL, of values that are written into the query.
  /^(Expected (value of )?type \S+, found |(\w+|Enum \S+) cannot represent |Value ["'].* does not exist in \S+ enum|Argument ["']\w+["'].* has (an )?invalid value|Validation error (\(|of type )WrongType|Syntax Error: )/s,
  // Databases, of a value that must be unique.
  /Key \([^()]*\)=\(| dup key: |Duplicate entry '/,
];

/** Frameworks' own sentences that quote the value, and what is left of each. */
const QUOTES: readonly (readonly [sentence: RegExp, rest: string])[] = [
  // Joi.
  [/ with value ".*?(" (?=fails to match|matches the)|$)/gs, " "],
  // Yup; Valibot and Superstruct; Zod 3; ArkType; FluentValidation.
  [/(, but the final value was|,? but received:? |: Received |, received '| \(was (?!missing)| You entered ).*/s, ""],
  [/^(\S+ )?\(.*\) must be\.\.\./s, "$1must be..."],
  [/( which does not include )'.*/s, "$1this one."],
  // Django, Django REST framework and Mongoose.
  [/^["“`].*["”`] (is not a valid|value must|value has) /s, "This $1 "],
  [/^(Select a valid choice\.) .* is not one of .*/s, "$1"],
  [/^Invalid pk ".*" - /s, "Invalid pk - "],
  [/^Object with (\w+)=.* does not exist/s, "Object with this $1 does not exist"],
  [/(Path `[^`]*`) \(.*?(?:\)( is (?:shorter|longer|less|more|before|after) )|$)/gs, "$1$2"],
  [/(Path `[^`]*` is invalid) \(.*|( for path `[^`]*`) with value `.*/s, "$1$2."],
  // ASP.NET Core.
  [/^The value '.*' is (not valid|invalid)/s, "The value is $1"],
  // Pydantic.
  [/^Input tag '.*' found using/s, "Input tag found using"],
  [/^(value is not a valid email address|Input should be a valid UUID)[:,] .*/s, "$1"],
];

const MIN_UNQUOTED_LENGTH = 4;
const BEFORE_A_LIMIT = /(than|least|most|to|and|between|of|over|under|exceed|imum( is)?|[<>=]) ?["']?$/;
const isWordCharacter = (character = ""): boolean => /[\p{L}\d]/u.test(character);

/** Hides a value wherever it stands in quotes, or as a word of its own that is too long to be there by chance. */
function hide(message: string, value: string): string {
  const isNumeric = /^[\d.:TZ+-]+$/.test(value);
  return message.split(value).reduce((text, after, index, parts) => {
    const before = parts[index - 1]!.slice(-16);
    const isQuoted = /["'“‘«`]$/.test(before) && /^["'”’»`]/.test(after);
    const isWord = value.length >= MIN_UNQUOTED_LENGTH && !isWordCharacter(before.at(-1)) && !isWordCharacter(after[0]);
    const isEcho = (isQuoted || isWord) && !(isNumeric && BEFORE_A_LIMIT.test(before));
    return text + (isEcho ? "…" : value) + after;
  });
}

/** The message less the submitted value, or `undefined` if it was never meant for people. */
export function withoutEcho(message: string, rejected: unknown, path: string): string | undefined {
  if (NOT_FOR_PEOPLE.some((pattern) => pattern.test(message))) return undefined;
  const text = QUOTES.reduce((rest, [sentence, replacement]) => rest.replace(sentence, replacement), message);
  const value = typeof rejected === "string" || typeof rejected === "number" ? String(rejected).trim() : "";
  // Someone who types "email" into that field has not put the word into "Enter an email".
  return !value || isStockWord(value, path) ? text : hide(text, value);
}
