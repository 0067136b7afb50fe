// Most backends, and most handlers that apps write themselves, send a field, a message and a code under some names.
import { isRecord, type PlainObject } from "../../engine/values.js";
import * as to from "../codes.js";
import { asRecord, asText, firstText, inCamelCase, isList } from "../json.js";
import { pathOfParts, pathOfPointer } from "../paths.js";
import type { Code, Finding, Reading } from "../reader.js";

const CODES: to.CodeTable = {
  required: "NotNull",
  // Django and Django REST framework.
  null: "NotNull",
  blank: "NotBlank",
  empty: "NotEmpty",
  min_length: "Size",
  max_length: "Size",
  min_value: "Min",
  max_value: "Max",
  invalid_choice: "OneOf",
  // Rails.
  too_short: ({ count }) => to.size(count),
  too_long: ({ count }) => to.maxSize(count),
  wrong_length: ({ count }) => to.exactSize(count),
  greater_than_or_equal_to: ({ count }) => to.atLeast(count),
  greater_than: ({ count }) => to.above(count),
  less_than_or_equal_to: ({ count }) => to.atMost(count),
  less_than: ({ count }) => to.below(count),
  not_a_number: () => to.mistyped("number"),
  not_an_integer: () => to.mistyped("integer"),
  inclusion: "OneOf",
  accepted: "AssertTrue",
  present: "Null",
  confirmation: "EqualTo",
  // AdonisJS, ArkType, and Rust's validator.
  minLength: ({ min, rule }) => to.size(min ?? rule),
  maxLength: ({ max, rule }) => to.maxSize(max ?? rule),
  length: ({ min, max, equal }) => to.size(min ?? equal, max ?? equal),
  regex: "Pattern",
  enum: "OneOf",
  // Error Handling Spring Boot Starter.
  REQUIRED_NOT_NULL: "NotNull",
  REQUIRED_NOT_BLANK: "NotBlank",
  REQUIRED_NOT_EMPTY: "NotEmpty",
  INVALID_SIZE: "Size",
  INVALID_EMAIL: "Email",
  VALUE_LESS_THAN_MIN: "Min",
  VALUE_GREATER_THAN_MAX: "Max",
  REGEX_PATTERN_VALIDATION_FAILED: "Pattern",
};

export const commonCode = (code: unknown, parameters?: PlainObject): Code | undefined =>
  to.known(to.FORMATS, code) ?? to.lookUp(CODES, code, parameters);

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

/** The message and the code of an entry, wherever it belongs. */
export function readContent(given: PlainObject): Omit<Finding, "path"> | undefined {
  const outer = inCamelCase(given);
  // express-validator sends whatever the app gave as the message, which may be an object with a message and a code.
  const { msg } = outer;
  const entry = isRecord(msg) ? { ...outer, ...inCamelCase(msg) } : outer;
  // In Rails' `details`, `error` is a code; elsewhere it is a sentence.
  const error = asText(entry["error"]);
  const errorCode = error && /^[a-z_]+$/.test(error) ? error : undefined;
  const code =
    firstText(entry, "code", "errorCode", "rule", "kind", "tag") ?? firstText(asRecord(msg), "key", "id") ?? errorCode;
  const message =
    firstText(
      entry,
      "message",
      "msg",
      "errorMessage",
      "errorDescription",
      "errorSummary",
      "detail",
      "description",
      "reason",
      "title",
      ...(isRecord(msg) ? ["text", "defaultMessage"] : []),
    ) ?? (errorCode ? undefined : error);
  if (!message && !code && !isRecord(msg)) return undefined;
  const parameters = entry["params"] ?? entry["meta"];
  return {
    message,
    code: commonCode(code, isRecord(parameters) ? { ...entry, ...parameters } : entry),
    rejected:
      ["value", "input", "rejectedValue", "invalidValue", "attemptedValue"].map((key) => outer[key]).find(isGiven) ??
      asRecord(parameters)["value"],
    isWarning: entry["severity"] === "warning",
  };
}

/** Names that can only mean a field, so that they count in the body itself too, where `path` is the request's. */
export const FIELD_KEYS = ["field", "fieldName", "propertyPath", "property", "pointer", "param", "attr", "attribute"];
const LIST_KEYS = ["path", "fieldPath", "argumentName", "parameter", "target", "key", "identifier", "location", "name"];

function readPath(given: PlainObject, reading: Reading): Pick<Finding, "path" | "mayHavePrefix"> | undefined {
  const entry = inCamelCase(given);
  const { pointer, parameter } = asRecord(entry["source"]);
  if (typeof pointer === "string") {
    // JSON:API.
    return { path: pathOfPointer(pointer.replace(/^\/?data(\/(attributes|relationships))?(?=\/|$)/, "")) };
  }
  // Where both stand, `property` is only the path's last name.
  const keys = asText(entry["path"]) && "property" in entry ? ["path"] : [...FIELD_KEYS, ...LIST_KEYS];
  const key = keys.find((name) => typeof entry[name] === "string" || isList(entry[name]));
  const value = key ? entry[key] : parameter;
  if (isList(value)) return { path: pathOfParts(value), mayHavePrefix: key !== "path" };
  if (typeof value !== "string") return keys.some((name) => entry[name] === null) ? { path: "" } : undefined;
  if (key === "pointer" || /^(#$|#?\/)/.test(value)) return { path: pathOfPointer(value) };
  // Only express-validator and drf-standardized-errors are known to begin at the form's root.
  return { path: reading.pathOf(value), mayHavePrefix: key !== "attr" && !("msg" in entry) };
}

/** RFC 9457 and 7807, JSON:API, Quarkus, RESTEasy, GraphQL's `userErrors`, Google RPC, express-validator and more. */
export function common(entry: PlainObject, reading: Reading): Finding | undefined {
  const place = readPath(entry, reading);
  const content = place && readContent(entry);
  return content && { ...place, ...content };
}
