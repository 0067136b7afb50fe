import type { Details, Violation, ViolationInput } from "../violation/violation.js";
import { jsonDetails } from "../violation/json-details.js";
import { wordingOf } from "./english-catalog.js";
import { Check, Password } from "./english.js";
import { type WordingHints, wordEnglish } from "./word.js";

/** Words an id in English. An id that is not built in gets the general text. */
export const englishMessage = (id: string, details: Details, hints?: WordingHints): string =>
  wordEnglish(wordingOf(id) ?? Check, details, hints);

/** What an app or a server said, with every part of the wrong type left out. */
export interface Supplied {
  readonly path: string;
  readonly id: string;
  readonly details: Details;
  readonly message: string | undefined;
  readonly template: string | undefined;
}

const asObject = (value: unknown): Details =>
  value && typeof value === "object" && !Array.isArray(value) ? (value as Details) : {};

const asText = (value: unknown): string | undefined => (typeof value === "string" && value.trim() ? value : undefined);

/** Takes the wire format, the short form, or junk. */
export function readSupplied(input: ViolationInput): Supplied {
  const given = asObject(input);
  const isShort = !given["constraint"] && asText(given["id"]);
  const constraint = isShort ? given : asObject(given["constraint"]);
  const id = asText(constraint["id"]) ?? "Server";
  const details = asObject(constraint["details"]);
  const text = asText(typeof input === "string" ? input : given["message"]);
  // A server's Password message, which comes with no reason, quotes characters of the password.
  const isUnsafe = wordingOf(id) === Password && !details["reason"] && !given["template"];
  return {
    path: asText(given["path"]) ?? "",
    id,
    details,
    message: isShort || isUnsafe ? undefined : text,
    template: asText(given["template"]) ?? (isShort ? text : undefined),
  };
}

function toJson(details: Details): Details {
  try {
    return asObject(jsonDetails(details));
  } catch {
    // Details that hold themselves cannot travel, but the violation still must.
    return {};
  }
}

/** Makes a complete, plain JSON violation of what an app or a server supplies. It never throws. */
export function toViolation(input: ViolationInput, hints?: WordingHints): Violation {
  const { path, id, details, message, template } = readSupplied(input);
  return {
    path,
    message: message ?? wordEnglish(template ?? wordingOf(id) ?? Check, details, { ...hints, path }),
    constraint: { id, details: toJson(details) },
    ...(asObject(input)["severity"] === "warning" && { severity: "warning" }),
    ...(template && { template }),
  };
}
