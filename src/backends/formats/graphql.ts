// A variable that does not fit its type. Each server's sentence quotes the value, often the whole input, so only the
// path and the kind of fault are taken from it.
import * as to from "../codes.js";
import { asList, asRecord, asText, parseJson } from "../json.js";
import { joinPaths, pathOfParts } from "../paths.js";
import type { Code, EntryReader, Finding } from "../reader.js";

const MISSING_FIELD = /Field ["'](\w+)["'] (?:of required type|has coerced Null)|to include required field "(\w+)"/;

function codeOf(reason: string): Code | undefined {
  if (MISSING_FIELD.test(reason) || /was not provided\.$|not (to )?be (null|None)|to not be null/.test(reason)) {
    return { id: "NotNull" };
  }
  if (/ does not exist in \S+ enum|^Enum \S+ cannot represent| to be one of: /.test(reason)) return { id: "OneOf" };
  const [, scalar, target] =
    /^(Int|Float|String|Boolean) cannot represent |^Could not coerce .* to (\w+)$/s.exec(reason) ?? [];
  return (scalar ?? target) ? to.mistyped(scalar ?? target) : undefined;
}

function finding(parent: string, reason: string): Finding {
  const [, field, required] = MISSING_FIELD.exec(reason) ?? [];
  // A variable is a field, or holds them all.
  return { path: joinPaths(parent, field ?? required ?? ""), code: codeOf(reason), mayHavePrefix: true };
}

/** What a custom scalar said of a string, unless it quotes that string. */
function ownReason(value: string, reason: string): string | undefined {
  const [text] = asList(parseJson(`[${value}]`));
  const message = reason.replace(/^Expected type \S+\.( |$)/, "");
  const isOwn = typeof text === "string" && !/^(Expected|Field) /.test(message);
  return isOwn && !(text && (message.includes(text) || message.includes(value))) ? asText(message) : undefined;
}

// A quoted string is passed over whole, so that what it holds cannot be taken for the end of the value.
const VALUE_AND_REASON =
  /^ got invalid value ((?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^"'])*?)(?: at ["']([\w.[\]]+)["'])?; (.*)/s;

/** The coercion errors of graphql-js (Apollo, Yoga), graphql-core, graphql-ruby and graphql-java. */
export const graphQlVariable: EntryReader = ({ message, extensions }) => {
  const [, variable, rest = ""] = /^Variable ["']?\$?(\w+)["']?( (?:got|has|of) .*)/s.exec(asText(message) ?? "") ?? [];
  if (!variable || !/invalid value|was not provided|be null/.test(rest)) return undefined;

  const problems = asList(asRecord(extensions)["problems"]).map(asRecord);
  if (problems.length) {
    return problems.map(({ path, explanation }) =>
      finding(joinPaths(variable, pathOfParts(path)), asText(explanation) ?? ""),
    );
  }
  const [, value, path = variable, reason] = VALUE_AND_REASON.exec(rest) ?? [];
  if (value !== undefined && reason !== undefined) {
    const found = finding(path, reason);
    return found.code ? found : { ...found, message: ownReason(value, reason) };
  }
  const [, below = "", cause = rest] = /^ has (?:an )?invalid value(?: at ([\w.[\]]+))? ?: (.*)/s.exec(rest) ?? [];
  return finding(variable + below, cause);
};
