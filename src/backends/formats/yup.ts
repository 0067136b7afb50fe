import * as to from "../codes.js";
import { asRecord, asText, isList } from "../json.js";
import type { EntryReader } from "../reader.js";

/** Yup has one name for the bound of a number, a date and a length. A date's comes as text. */
const boundsValue = (value: unknown, limit: unknown): boolean => typeof value === "number" || typeof limit === "string";

const TYPES: to.CodeTable = {
  required: "NotNull",
  optionality: "NotNull",
  nullable: "NotNull",
  typeError: ({ type }) => to.mistyped(type),
  integer: () => to.mistyped("integer"),
  matches: "Pattern",
  oneOf: ({ resolved }) => ({ id: to.isOnlyTrue(resolved) ? "AssertTrue" : "OneOf" }),
  length: ({ length }) => to.exactSize(length),
  min: ({ min, more, value }) =>
    more === undefined ? (boundsValue(value, min) ? to.atLeast : to.size)(min) : to.above(more),
  max: ({ max, less, value }) =>
    less === undefined ? (boundsValue(value, max) ? to.atMost : to.maxSize)(max) : to.below(less),
};

/** Yup's `ValidationError`: one error, or all of them in `inner`. */
export const yup: EntryReader = (error, reading) => {
  if (!isList(error["inner"]) || !isList(error["errors"])) return undefined;
  return (error["inner"].length ? error["inner"] : [error]).map((entry) => {
    const { path, type, params, message } = asRecord(entry);
    const given = asRecord(params);
    // Apps that take the value out leave only the field to say what a bound is of.
    const isNumber = reading
      .schemasAt(asText(path) ?? "")
      .some(({ kind }) => /^(number|integer|decimal|bigint)$/.test(kind));
    const parameters = isNumber && given["value"] === undefined ? { ...given, value: 0 } : given;
    return {
      path: asText(path) ?? "",
      message: asText(message),
      rejected: given["originalValue"] ?? given["value"],
      code: to.known(to.FORMATS, type) ?? to.lookUp(TYPES, type, parameters),
    };
  });
};
