import * as to from "../codes.js";
import { asRecord, asText, inCamelCase } from "../json.js";
import type { EntryReader } from "../reader.js";

const CODES: to.CodeTable = {
  NotNullValidator: "NotNull",
  NotEmptyValidator: "NotEmpty",
  EmailValidator: "Email",
  CreditCardValidator: "CreditCardNumber",
  EnumValidator: "OneOf",
  RegularExpressionValidator: ({ regularExpression }) => to.pattern(regularExpression),
  LengthValidator: ({ minLength, maxLength }) => to.size(minLength, maxLength),
  MinimumLengthValidator: ({ minLength }) => to.size(minLength),
  MaximumLengthValidator: ({ maxLength }) => to.maxSize(maxLength),
  ExactLengthValidator: ({ maxLength }) => to.exactSize(maxLength),
  GreaterThanOrEqualValidator: ({ comparisonValue }) => to.atLeast(comparisonValue),
  GreaterThanValidator: ({ comparisonValue }) => to.above(comparisonValue),
  LessThanOrEqualValidator: ({ comparisonValue }) => to.atMost(comparisonValue),
  LessThanValidator: ({ comparisonValue }) => to.below(comparisonValue),
  InclusiveBetweenValidator: (values) => to.range(values["from"], values["to"]),
};

const NO_ERROR: readonly unknown[] = [1, 2, "Warning", "Info", "warning", "info"];

/** FluentValidation's `ValidationFailure`. */
export const fluentValidation: EntryReader = (entry, reading) => {
  if (!("propertyName" in entry || "PropertyName" in entry)) return undefined;
  const {
    propertyName,
    errorMessage,
    message,
    errorCode,
    severity,
    attemptedValue,
    formattedMessagePlaceholderValues,
  } = inCamelCase(entry);
  return {
    path: reading.pathOf(asText(propertyName) ?? ""),
    message: asText(errorMessage ?? message),
    rejected: attemptedValue,
    code: to.lookUp(CODES, errorCode, inCamelCase(asRecord(formattedMessagePlaceholderValues))),
    isWarning: NO_ERROR.includes(severity),
  };
};
