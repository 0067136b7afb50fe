import { definitionOf, resolved, type Definition } from "../engine/definition.js";
import { matchPath } from "../engine/match-path.js";
import type { AnySchema } from "../engine/types.js";
import type { PathOptions } from "../violation/parse-path.js";
import type { Violation } from "../violation/violation.js";
import { find } from "./find.js";
import { finish } from "./finish.js";
import { firstRead, textReaders } from "./formats.js";
import { parseJson } from "./json.js";
import { locate, SchemaPlace, unmatchedPath } from "./locate.js";
import { MAX_PATH_LENGTH, withDefaultSeparators } from "./paths.js";
import type { Finding, Reading } from "./reader.js";

/** How `readViolations` reads a server's paths. */
export interface ReadViolationsOptions extends PathOptions {
  /** The form's schema. With it, paths come back as the form spells them, less prefixes such as `create.order.`. */
  readonly schema?: AnySchema | undefined;
}

const MAX_DEPTH = 256;
const MAX_VALUES = 1_000_000;
const MAX_VIOLATIONS = 100_000;
const MAX_PLAIN_TEXT = 300;

function startReading(root: SchemaPlace | undefined, options: PathOptions): Reading {
  let values = 0;
  const schemasAt = (path: string): readonly Definition[] => {
    const match = root && path.length <= MAX_PATH_LENGTH ? matchPath(root, path) : undefined;
    return match?.isExact ? match.place.schemas : [];
  };
  return {
    hasSchema: !!root,
    schemasAt,
    has: (path) => schemasAt(path).length > 0,
    pathOf: (text) => withDefaultSeparators(text, options),
    admits: (depth) => depth <= MAX_DEPTH && ++values <= MAX_VALUES,
  };
}

function readBody(body: unknown, reading: Reading): Finding[] {
  if (typeof body !== "string") return find(body, "", 0, reading);
  const json = parseJson(body);
  if (json) return find(json, "", 0, reading);
  const text = body.trim().replace(/^"([^"\\]*)"$/, "$1");
  const located = firstRead(textReaders, text, reading);
  if (located?.length) return located;
  // A short line such as "Too many requests" is a message. Markup and broken JSON are not.
  const isPlain = text.length <= MAX_PLAIN_TEXT && !/<[a-z!/?]|^[[{"]|^(null|true|false|[\d.-]+)$|\n/i.test(text);
  return isPlain ? [{ path: "", message: text }] : [];
}

/**
 * Turns a server's error response, parsed or as text, into violations, whichever framework sent it. Whatever the body,
 * it never throws, and gives at least one violation: about the whole form, if it finds no other.
 *
 * @example form.setViolations(readViolations(await response.json(), { schema }))
 */
export function readViolations(body: unknown, options: ReadViolationsOptions = {}): Violation[] {
  const { schema } = options;
  const root = schema && new SchemaPlace([resolved(definitionOf(schema, "readViolations(): the schema"))]);
  let findings: Finding[] = [];
  try {
    findings = readBody(body, startReading(root, options));
  } catch {
    // Only what is not JSON can throw, such as a getter. The request has failed all the same.
  }
  findings = findings
    .slice(0, MAX_VIOLATIONS)
    .map((finding) => (finding.path.length > MAX_PATH_LENGTH ? { ...finding, path: "" } : finding));
  if (!findings.length) findings.push({ path: "" });
  if (!root) return findings.map((finding) => finish(finding, unmatchedPath(finding)));
  return locate(root, findings).map(({ path, place }, index) => finish(findings[index]!, path, place.schemas));
}
