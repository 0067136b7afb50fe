import { canonicalPath } from "../../violation/canonical-path.js";
import * as to from "../codes.js";
import { asRecord, asText, isList } from "../json.js";
import { joinPaths, pathOfParts } from "../paths.js";
import type { EntryReader, Reading } from "../reader.js";
import { withoutTypeNames } from "../type-names.js";

const tooShort: to.CodeTable[string] = (context) => to.size(context["min_length"] ?? context["limit_value"]);
const tooLong: to.CodeTable[string] = (context) => to.maxSize(context["max_length"] ?? context["limit_value"]);

const TYPES: to.CodeTable = {
  missing: "NotNull",
  string_too_short: tooShort,
  too_short: tooShort,
  string_too_long: tooLong,
  too_long: tooLong,
  string_pattern_mismatch: ({ pattern }) => to.pattern(pattern),
  greater_than_equal: ({ ge }) => to.atLeast(ge),
  greater_than: ({ gt }) => to.above(gt),
  less_than_equal: ({ le }) => to.atMost(le),
  less_than: ({ lt }) => to.below(lt),
  multiple_of: ({ multiple_of }) => to.multipleOf(multiple_of),
  decimal_max_places: ({ decimal_places: fraction }) => ({ id: "Digits", details: { fraction } }),
  enum: "OneOf",
  literal_error: "OneOf",
  union_tag_invalid: "OneOf",
  url_parsing: "URL",
  uuid_parsing: "UUID",
  date_past: "Past",
  datetime_past: "Past",
  date_future: "Future",
  datetime_future: "Future",
  model_type: () => to.mistyped("object"),
  model_attributes_type: () => to.mistyped("object"),
  int_from_float: () => to.mistyped("int"),
  date_from_datetime_parsing: () => to.mistyped("plainDate"),
  datetime_from_date_parsing: () => to.mistyped("date"),
  // Pydantic 1.
  "value_error.missing": "NotNull",
  "type_error.none.not_allowed": "NotNull",
  "value_error.email": "Email",
  "value_error.any_str.min_length": tooShort,
  "value_error.list.min_items": tooShort,
  "value_error.any_str.max_length": tooLong,
  "value_error.list.max_items": tooLong,
  "value_error.str.regex": ({ pattern }) => to.pattern(pattern),
  "value_error.number.not_ge": ({ limit_value }) => to.atLeast(limit_value),
  "value_error.number.not_gt": ({ limit_value }) => to.above(limit_value),
  "value_error.number.not_le": ({ limit_value }) => to.atMost(limit_value),
  "value_error.number.not_lt": ({ limit_value }) => to.below(limit_value),
  "type_error.enum": "OneOf",
  "type_error.integer": () => to.mistyped("int"),
  "type_error.float": () => to.mistyped("float"),
};

const WRONG_TYPE = /^(string|int|float|decimal|bool|list|dict|date|time|datetime)_(?:parsing|type)$/;
const REQUEST_PARTS: readonly unknown[] = ["body", "query", "path", "header", "cookie", "form"];
const DEFAULT_MESSAGE =
  /^((Input|String|Value|List|Tuple|Set|Frozenset|Dictionary|Date|Decimal input) should |Field required|Input tag |value is not a valid |ensure this value |string does not )/;
const MAX_TAG_DEPTH = 16;

function pathOfLocation(location: unknown[], reading: Reading): string {
  const parts: unknown[] = [];
  for (const part of location) {
    // The tag of a union's branch stands among the names.
    const schemas = parts.length < MAX_TAG_DEPTH ? reading.schemasAt(pathOfParts(parts)) : [];
    if (!schemas.some(({ branches }) => branches?.has(part))) parts.push(part);
  }
  const key = parts.at(-2);
  if (parts.at(-1) !== "[key]" || typeof key === "object")
    return pathOfParts(withoutTypeNames(parts, pathOfParts, reading));
  return joinPaths(
    pathOfParts(withoutTypeNames(parts.slice(0, -2), pathOfParts, reading)),
    canonicalPath([{ keyOf: String(key as string) }]),
  );
}

/** Pydantic's errors, as FastAPI and Django Ninja send them. */
export const pydantic: EntryReader = ({ loc, msg, type, ctx, input }, reading) => {
  if (!isList(loc)) return undefined;
  // With unreadable JSON, the location is an offset.
  const location = type === "json_invalid" ? [] : loc.slice(+REQUEST_PARTS.includes(loc[0]));
  const message = asText(msg)?.replace(/^(Value error|Assertion failed), /, "");
  const [, kind] = WRONG_TYPE.exec(asText(type) ?? "") ?? [];
  const name = message?.startsWith("value is not a valid email address") ? "value_error.email" : type;
  const code = kind
    ? to.mistyped(kind === "date" ? "plainDate" : kind === "time" ? "plainTime" : kind)
    : to.lookUp(TYPES, name, asRecord(ctx));
  // A `SecretStr` is said to have "items", and a model to be "an object to extract fields from".
  const isJargon = asRecord(ctx)["field_type"] === "Value" || /^model_(attributes_)?type$/.test(asText(type) ?? "");
  const isDefaultMessage = DEFAULT_MESSAGE.test(message ?? "");
  return {
    path: pathOfLocation(location, reading),
    // With several bodies, FastAPI puts the parameter's name first. A body that is a union begins with a class.
    mayHavePrefix: loc[0] === "body" && location.length > 1,
    message: isJargon && isDefaultMessage ? undefined : message,
    isDefaultMessage,
    rejected: input,
    code: code?.id === "Type" && input === null ? { id: "NotNull" } : code,
  };
};
