import { getProperty, isRecord, type PlainObject } from "../../engine/values.js";
import { wordingOf } from "../../messages/english-catalog.js";
import { bound } from "../../messages/values.js";
import { JAVA_FLAGS } from "../../violation/java-flags.js";
import { shortId } from "../../violation/violation.js";
import { mistyped } from "../codes.js";
import { asList, asRecord, asText, firstText, isList } from "../json.js";
import { saysMore } from "../own-message.js";
import type { Code, EntryReader } from "../reader.js";

const LIBRARY = /^(jakarta|javax|org\.hibernate|de\.hsesslingen\.keim\.validazor)\./;
const SYNONYMS: Readonly<Record<string, string>> = { Length: "Size", CodePointLength: "Size" };

/** An annotation has no absent attributes, so it says "none" with a value. */
function isNone(id: string, name: string, value: unknown): boolean {
  if (/^(min|max)(Length)?$/.test(name) && typeof value === "number") {
    return bound(value) === undefined || (value === 0 && name.startsWith("min") && id !== "Range");
  }
  if (id === "URL" && name === "port") return value === -1;
  return value === "" || (isList(value) && !value.length) || (name === "regexp" && value === ".*" && id !== "Pattern");
}

/** Our constraint for an annotation. An app's own annotation keeps its name, and all but Jakarta's three attributes. */
function fromAnnotation(name: string, attributes: PlainObject): Code {
  const { message: _message, groups: _groups, payload: _payload, ...details } = attributes;
  const short = shortId(name);
  const id = (getProperty(SYNONYMS, short) as string | undefined) ?? short;
  if (!wordingOf(id) || (short !== name && !LIBRARY.test(name))) return { id: name, details };
  const { flags } = details;
  if (isList(flags)) {
    const set = JAVA_FLAGS.filter(([flag, bit]) => flags.includes(bit) || flags.includes(flag));
    details["flags"] = set.map(([, , letter]) => letter).join("");
  }
  return { id, details: Object.fromEntries(Object.entries(details).filter((entry) => !isNone(id, ...entry))) };
}

/** Validazor's violations, and so our own. */
export const validazor: EntryReader = (entry, reading) => {
  const { path, constraint = entry } = entry;
  const isWire = entry["constraint"] === null || (isRecord(constraint) && asText(constraint["id"]));
  if (typeof path !== "string" || !isWire) return undefined;
  const id = asText(asRecord(constraint)["id"]);
  const details = asRecord(asRecord(constraint)["details"]);
  const isAnnotation = !!id?.includes(".");
  const code = id === undefined ? id : isAnnotation ? fromAnnotation(id, details) : { id, details };
  // Validazor words Jakarta's annotations itself, and passes the app's `message` on as an attribute.
  const own = asText(details["message"]);
  const isOwnBetter = own && code && LIBRARY.test(id!) && !own.includes("{") && saysMore(own, code, path);
  return {
    path: reading.pathOf(path),
    isVerbatim: true,
    message: isOwnBetter ? own : asText(entry["message"]),
    // In our own violations, an app's message comes with its template.
    isDefaultMessage: !isAnnotation,
    code,
    isWarning: entry["severity"] === "warning",
    template: asText(entry["template"]),
  };
};

// Spring's `arguments` are the field, and then the annotation's attributes in the order of their names.
const ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  Size: ["max", "min"],
  Length: ["max", "min"],
  CodePointLength: ["max", "min"],
  Range: ["max", "min"],
  Min: ["value"],
  Max: ["value"],
  DecimalMin: ["inclusive", "value"],
  DecimalMax: ["inclusive", "value"],
  Digits: ["fraction", "integer"],
  Pattern: ["flags", "regexp"],
};

/** Spring's `FieldError` and `ObjectError`. */
export const spring: EntryReader = (entry, reading) => {
  if (!("defaultMessage" in entry || ("objectName" in entry && "codes" in entry))) return undefined;
  const path = reading.pathOf(asText(entry["field"]) ?? "");
  const codes = asList(entry["codes"]);
  const name = asText(entry["code"]) ?? asText(codes.at(-1));
  // Its message names Java classes and quotes the input. The code before the last names the field's type.
  if (name === "typeMismatch") return { path, code: mistyped(shortId(asText(codes.at(-2)) ?? "")) };

  const names = (getProperty(ATTRIBUTES, name ?? "") ?? []) as readonly string[];
  const values = asList(entry["arguments"]).slice(1);
  const attributes = names.map((attribute, index): [string, unknown] => {
    const value = values[index];
    // A text attribute is wrapped, so that it could be looked up as a message.
    return [attribute, isRecord(value) ? value["defaultMessage"] : value];
  });
  return {
    path,
    message: firstText(entry, "defaultMessage", "message"),
    rejected: entry["rejectedValue"],
    code: name ? fromAnnotation(name, Object.fromEntries(attributes)) : undefined,
  };
};
