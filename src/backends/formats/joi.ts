import { isRecord } from "../../engine/values.js";
import * as to from "../codes.js";
import { asText, isList } from "../json.js";
import { pathOfParts } from "../paths.js";
import type { EntryReader } from "../reader.js";

const TYPES: to.CodeTable = {
  "any.required": "NotNull",
  "string.empty": "NotEmpty",
  "any.only": ({ valids }) => (isList(valids) && valids.some(isRecord) ? { id: "EqualTo" } : to.oneOf(valids)),
  "string.min": ({ limit }) => to.size(limit),
  "array.min": ({ limit }) => to.size(limit),
  "string.max": ({ limit }) => to.maxSize(limit),
  "array.max": ({ limit }) => to.maxSize(limit),
  "string.length": ({ limit }) => to.exactSize(limit),
  "array.length": ({ limit }) => to.exactSize(limit),
  "array.unique": "UniqueElements",
  "string.pattern.base": "Pattern",
  "string.pattern.name": "Pattern",
  "string.ipVersion": "IpAddress",
  "number.min": ({ limit }) => to.atLeast(limit),
  "number.max": ({ limit }) => to.atMost(limit),
  "number.greater": ({ limit }) => to.above(limit),
  "number.less": ({ limit }) => to.below(limit),
  "number.multiple": ({ multiple }) => to.multipleOf(multiple),
  "number.positive": "Positive",
  "number.negative": "Negative",
  "number.integer": () => to.mistyped("integer"),
};

/** The `details` of Joi's error. */
export const joi: EntryReader = ({ path, type, context, message }) => {
  if (!isList(path) || typeof type !== "string" || !isRecord(context)) return undefined;
  const [kind, rule] = type.split(".");
  const general = rule === "base" ? to.mistyped(kind) : kind === "string" ? to.known(to.FORMATS, rule) : undefined;
  return {
    path: pathOfParts(path),
    message: asText(message),
    rejected: context["value"],
    code: general ?? to.lookUp(TYPES, type, context),
  };
};
