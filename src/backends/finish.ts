// Decides whose words a violation gets: the server's, or ours for its code.
import type { Definition } from "../engine/definition.js";
import { wordingOf } from "../messages/english-catalog.js";
import { englishMessage, toViolation } from "../messages/to-violation.js";
import { shortId, type Violation } from "../violation/violation.js";
import { mistyped, size } from "./codes.js";
import { NOT_CONVERTED, withoutEcho } from "./echo.js";
import { asText } from "./json.js";
import { saysMore } from "./own-message.js";
import type { Code, Finding } from "./reader.js";

/** The kinds for which `Type` gives an example. */
const TYPED = /^(number|decimal|integer|bigint|plainDate|plainTime|date|file)$/;
/** A limit that was not set, as the JVM prints it. */
const PRINTS_NO_LIMIT = /2147483647|9223372036854775807|\b(min|between) 0 /;

function codeOf({ message = "", code }: Finding, kind = ""): Code | undefined {
  // Jakarta's own sentence prints the bound that was not set, also where no code comes with it.
  const [, min] = /^(?:size|length) must be between (\d+) and 2147483647$/.exec(message) ?? [];
  if (min) return size(min);
  const own = NOT_CONVERTED.test(message) && !wordingOf(code?.id ?? "") ? mistyped() : code;
  if (own?.id !== "Type" || !TYPED.test(kind)) return own;
  // A server may take a date as a string, or a whole number as any number, but the user is asked for what the field holds.
  const expected = asText(own.details?.["expected"]) ?? "";
  const isOtherKind =
    !TYPED.test(expected) ||
    (expected === "date" && kind.startsWith("plain")) ||
    (expected === "number" && kind === "integer");
  return isOtherKind ? { id: "Type", details: { expected: kind } } : own;
}

/** Whether a default message would mislead: it prints a limit that was not set, or counts the wrong thing. */
function misleads(message: string, { id, details = {} }: Code, kind: string | undefined, items: boolean): boolean {
  if (details["min"] === undefined && details["max"] === undefined) return false;
  if (shortId(id) !== "Size") return id === "Range" && PRINTS_NO_LIMIT.test(message);
  // A localizer tells from the message whether a size counts items.
  return items || PRINTS_NO_LIMIT.test(message) || (kind === "string" && /\b(item|element)s?\b/.test(message));
}

/** The violation for a finding that was matched to `path`, where the form has these schemas. */
export function finish(finding: Finding, path: string, schemas: readonly Definition[] = []): Violation {
  const kind = schemas[0]?.kind;
  const items = schemas.some(({ item, shape }) => item ?? shape);
  let message = finding.message && withoutEcho(finding.message, finding.rejected, finding.path);
  let code = codeOf(finding, kind);
  let template = asText(finding.template);
  // "This field is required" makes no sense of a whole form.
  if (!path && !message && /^(NotNull|Type)$/.test(code?.id ?? "")) code = undefined;

  const { id = "Server", details = {} } = code ?? {};
  // A `Password` message may quote characters of the password, and the server's is shown for `Server` anyway.
  const isWordedByUs = wordingOf(id) && !/^(Password|Server)$/.test(shortId(id));
  if (message && code && isWordedByUs && !template) {
    // A template comes before the shipped catalogs. Doubled braces stand for themselves.
    if (!finding.isDefaultMessage && saysMore(message, code, finding.path)) template = message.replace(/[{}]/g, "$&$&");
    else if (misleads(message, code, kind, items)) message = undefined;
  }
  if (!path && !wordingOf(id)) message ??= englishMessage("Server", {});
  return toViolation(
    { path, message, constraint: { id, details }, severity: finding.isWarning ? "warning" : "error", template },
    { items },
  );
}
