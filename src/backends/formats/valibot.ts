import * as to from "../codes.js";
import { asText } from "../json.js";
import { pathOfParts } from "../paths.js";
import type { EntryReader } from "../reader.js";

const TYPES: to.CodeTable = {
  non_empty: "NotEmpty",
  min_length: ({ requirement }) => to.size(requirement),
  max_length: ({ requirement }) => to.maxSize(requirement),
  length: ({ requirement }) => to.exactSize(requirement),
  min_value: ({ requirement }) => to.atLeast(requirement),
  max_value: ({ requirement }) => to.atMost(requirement),
  gt_value: ({ requirement }) => to.above(requirement),
  lt_value: ({ requirement }) => to.below(requirement),
  multiple_of: ({ requirement }) => to.multipleOf(requirement),
  integer: () => to.mistyped("integer"),
  regex: "Pattern",
  picklist: "OneOf",
  enum: "OneOf",
  variant: "OneOf",
  literal: ({ expected }) => ({ id: expected === "true" ? "AssertTrue" : "OneOf" }),
  // These schemas name no type, so only their message says what is wrong.
  custom: "custom",
  union: "union",
};

/** Valibot's issues. */
export const valibot: EntryReader = (issue) => {
  const { kind, type, received, path, message } = issue;
  if ((kind !== "schema" && kind !== "validation") || typeof received !== "string") return undefined;
  const isMissing = kind === "schema" && (received === "undefined" || received === "null");
  const general = kind === "schema" ? to.mistyped(type) : (to.known(to.FORMATS, type) ?? to.ownCode(type));
  return {
    path: pathOfParts(path),
    message: asText(message),
    rejected: issue["input"],
    code: isMissing ? { id: "NotNull" } : (to.known(TYPES, type, issue) ?? general),
  };
};
