import { isRecord, type PlainObject } from "../../engine/values.js";
import * as to from "../codes.js";
import { asList, asRecord, asText, isList } from "../json.js";
import { joinPaths, pathOfParts } from "../paths.js";
import type { EntryReader, Finding, Reading } from "../reader.js";

// The limits are only in the default messages, so an app's own message comes without them and is shown.
const length: to.CodeTable[string] = ({ message }) => {
  const text = asText(message) ?? "";
  const min = /(?:longer than or equal to|contain at least) (\d+)/.exec(text)?.[1];
  return to.size(min, /(?:shorter than or equal to|contain no more than) (\d+)/.exec(text)?.[1]);
};
const limit = (message: unknown): string | undefined =>
  /must not be (?:less|greater) than (\S+)$/.exec(asText(message) ?? "")?.[1];

const CONSTRAINTS: to.CodeTable = {
  isDefined: "NotNull",
  isNotEmpty: "NotEmpty",
  arrayNotEmpty: "NotEmpty",
  isLength: length,
  minLength: length,
  maxLength: length,
  arrayMinSize: length,
  arrayMaxSize: length,
  arrayUnique: "UniqueElements",
  min: ({ message }) => to.atLeast(limit(message)),
  max: ({ message }) => to.atMost(limit(message)),
  isPositive: "Positive",
  isNegative: "Negative",
  matches: "Pattern",
  isIn: "OneOf",
  isEnum: "OneOf",
  isEmail: "Email",
  isUrl: "URL",
  isUuid: "UUID",
  isIp: "IpAddress",
  isIBAN: "IBAN",
  isCreditCard: "CreditCardNumber",
  isPhoneNumber: "Phone",
  isInt: () => to.mistyped("integer"),
  isNumber: () => to.mistyped("number"),
  isString: () => to.mistyped("string"),
  isBoolean: () => to.mistyped("boolean"),
  isArray: () => to.mistyped("array"),
};

function readNode(node: PlainObject, parent: string, depth: number, reading: Reading): Finding[] {
  if (!reading.admits(depth)) return [];
  const { property, constraints, children, value } = node;
  const path = property === undefined ? parent : joinPaths(parent, pathOfParts([property]));
  const own = Object.entries(asRecord(constraints)).map(([name, message]): Finding => ({
    path,
    message: asText(message),
    rejected: value,
    // With `each`, the path is the list's, so our text would ask for more items and not for longer ones.
    code: asText(message)?.startsWith("each value in ") ? to.ownCode(name) : to.lookUp(CONSTRAINTS, name, { message }),
  }));
  return own.concat(asList(children).flatMap((child) => readNode(asRecord(child), path, depth + 1, reading)));
}

/** The tree of class-validator's `ValidationError`, as NestJS can send it. */
export const classValidator: EntryReader = (entry, reading) =>
  "property" in entry && (isRecord(entry["constraints"]) || isList(entry["children"]))
    ? readNode(entry, "", 0, reading)
    : undefined;
