import type { PlainObject } from "../../engine/values.js";
import * as to from "../codes.js";
import { asText, isList } from "../json.js";
import { pathOfParts } from "../paths.js";
import type { Code, EntryReader } from "../reader.js";

function bounded(issue: PlainObject): Code | undefined {
  const { code, origin = issue["type"], inclusive, exact } = issue;
  const isMin = code === "too_small";
  const limit = issue[isMin ? "minimum" : "maximum"];
  // A date's limit is a timestamp.
  if (origin === "date") return undefined;
  if (origin === "file") return { id: "FileSize", details: { [isMin ? "min" : "max"]: limit } };
  if (origin === "string" || origin === "array" || origin === "set" || origin === "map") {
    return (exact ? to.exactSize : isMin ? to.size : to.maxSize)(limit);
  }
  if (inclusive === false) return (isMin ? to.above : to.below)(limit);
  return (isMin ? to.atLeast : to.atMost)(limit);
}

const TEXT_FORMATS: to.CodeTable = {
  regex({ pattern }) {
    const [, regexp, flags] = /^\/(.*)\/([a-z]*)$/s.exec(asText(pattern) ?? "") ?? [];
    return { id: "Pattern", details: { regexp, flags: flags || undefined } };
  },
  starts_with: ({ prefix }) => ({ id: "StartsWith", details: { value: asText(prefix) } }),
  ends_with: ({ suffix }) => ({ id: "EndsWith", details: { value: asText(suffix) } }),
  includes: ({ includes }) => ({ id: "Contains", details: { value: asText(includes) } }),
};

function formatted(issue: PlainObject): Code | undefined {
  const format = issue["format"] ?? issue["validation"];
  return to.known(TEXT_FORMATS, format, issue) ?? to.known(to.FORMATS, format);
}

const CODES: to.CodeTable = {
  // Zod 4 says only in its message what it received.
  invalid_type: ({ expected, received, message }) =>
    /(^|received )(undefined|null)$/.test(asText(received) ?? asText(message) ?? "")
      ? { id: "NotNull" }
      : to.mistyped(expected),
  too_small: bounded,
  too_big: bounded,
  invalid_format: formatted,
  invalid_string: formatted,
  not_multiple_of: ({ divisor, multipleOf }) => to.multipleOf(divisor ?? multipleOf),
  invalid_value: ({ values }) => to.oneOf(values),
  invalid_literal: ({ expected }) => to.oneOf([expected]),
  invalid_union: ({ discriminator, options }) => (discriminator ? to.oneOf(options) : undefined),
  invalid_enum_value: ({ options }) => to.oneOf(options),
  invalid_union_discriminator: ({ options }) => to.oneOf(options),
};

/** The issues of Zod 3 and 4. */
export const zod: EntryReader = (issue) => {
  const code = isList(issue["path"]) && to.known(CODES, issue["code"], issue);
  if (!code) return undefined;
  return { path: pathOfParts(issue["path"]), message: asText(issue["message"]), rejected: issue["input"], code };
};
