import { MAX, MIN, type Values } from "../model.js";

/** The document from which each library generates its form. */
export const documentOf = (values: Values) => ({
  type: "object" as const,
  required: Object.keys(values),
  properties: Object.fromEntries(
    Object.keys(values).map((name) => [name, { type: "string" as const, minLength: MIN, maxLength: MAX }]),
  ),
});
