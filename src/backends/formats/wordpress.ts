import * as to from "../codes.js";
import { asList, asRecord, asText, isList } from "../json.js";
import { joinPaths } from "../paths.js";
import type { BodyReader, Finding } from "../reader.js";

// The limits are only in the messages, so a translated one comes without them and is shown.
const CODES: to.CodeTable = {
  rest_too_short: ({ limit }) => to.size(limit),
  rest_too_few_items: ({ limit }) => to.size(limit),
  rest_too_long: ({ limit }) => to.maxSize(limit),
  rest_too_many_items: ({ limit }) => to.maxSize(limit),
  rest_invalid_type: ({ type }) => to.mistyped(type),
  rest_invalid_email: "Email",
  rest_invalid_uuid: "UUID",
  rest_invalid_ip: "IpAddress",
  rest_invalid_pattern: "Pattern",
  rest_not_in_enum: "OneOf",
  rest_duplicate_items: "UniqueElements",
};

function finding(name: string, message: string | undefined, code: unknown): Finding {
  const text = message ?? "";
  // Only the message says where inside a parameter the fault is: `lines[1][qty] is not of type integer.`
  const inner = text.split(/[\s.,:"'“”«»„]+/).find((word) => word.startsWith(`${name}[`) && word.endsWith("]")) ?? name;
  const [, property] = /^(\S+) is a required property of /.exec(text) ?? [];
  if (property) return { path: joinPaths(inner, property), message, code: { id: "NotNull" }, isDefaultMessage: true };
  const limit = / at (?:least|most) (\d+) /.exec(text)?.[1];
  const ours = to.known(CODES, code, { limit, type: / is not of type (\w+)/.exec(text)?.[1] });
  return { path: inner, message, code: ours ?? to.ownCode(code) };
}

/** The WordPress REST API's `rest_invalid_param` and `rest_missing_callback_param`. */
export const wordPress: BodyReader = ({ code, data }) => {
  const { params, details } = asRecord(data);
  if (!asText(code)?.startsWith("rest_") || !params) return undefined;
  const findings = isList(params)
    ? params.flatMap((name) => (typeof name === "string" ? { path: name, code: { id: "NotNull" } } : []))
    : Object.entries(asRecord(params)).flatMap(([name, summary]) => {
        // Before version 5.7 there are no details.
        const first = asRecord(asRecord(details)[name]);
        return [first, ...asList(first["additional_errors"]).map(asRecord)].map((error) =>
          finding(name, asText(error["message"] ?? summary), error["code"]),
        );
      });
  return findings.length ? findings : undefined;
};
