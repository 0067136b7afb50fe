export { formatPath, parsePath, type PathOptions, type Segment } from "./violation/path.js";
export type { Path, ValueAt } from "./violation/typed-path.js";
export type { ConstraintInfo, Details, Report, Severity, Violation, ViolationInput } from "./violation/violation.js";

export type { Catalog, Message } from "./messages/catalog.js";
export { createLocalizer, type LocalizerOptions, type Translate } from "./messages/create-localizer.js";
export type { Localizer } from "./messages/localizer.js";

export { assertValid, ViolationError } from "./engine/assert.js";
export { inspect, type Inspection } from "./engine/inspect.js";
export { hasViolation, violationsByPath } from "./engine/query.js";
export type { RuleScope } from "./engine/rule-scope.js";
export type {
  AnySchema,
  Constraint,
  ConstraintOptions,
  Context,
  Input,
  Limits,
  Meta,
  Output,
  Result,
  Schema,
  Scope,
  ValidateOptions,
} from "./engine/types.js";
export { isValid, validate, validateAsync } from "./engine/validate.js";
export { createValidator, type Validator } from "./engine/validator.js";

export { reply, validateFormData, type FormDataOptions, type Reply } from "./input/form-data.js";

export {
  check,
  checkAsync,
  defineConstraint,
  defineConstraintAsync,
  rule,
  ruleAsync,
  type ConstraintFactory,
} from "./constraints/custom.js";
export { currency, format, percent, unit } from "./constraints/amounts.js";
export { after, before, future, futureOrPresent, past, pastOrPresent } from "./constraints/dates.js";
export { email } from "./constraints/email.js";
export { contains, equalTo, notContains, notEqualTo } from "./constraints/equality.js";
export { fileSize, fileType } from "./constraints/files.js";
export { formatted } from "./constraints/formatted.js";
export { creditCardNumber, iban, uuid } from "./constraints/identifiers.js";
export { allowBlank, lowerCase, secret, trim, upperCase } from "./constraints/markers.js";
export { hostname, ipAddress, macAddress } from "./constraints/network.js";
export {
  decimalMax,
  decimalMin,
  digits,
  max,
  min,
  multipleOf,
  negative,
  negativeOrZero,
  positive,
  positiveOrZero,
  range,
} from "./constraints/numbers.js";
export { password, type CharacterKind, type PasswordOptions } from "./constraints/password.js";
export { assertFalse, assertTrue, isNull, notBlank, notEmpty, notNull } from "./constraints/presence.js";
export { size } from "./constraints/size.js";
export { characters, endsWith, pattern, startsWith } from "./constraints/text.js";
export { unique } from "./constraints/unique.js";
export { uri, url } from "./constraints/url.js";

export { boolean, oneOf } from "./schemas/choices.js";
export { computed } from "./schemas/computed.js";
export { date, plainDate, plainTime } from "./schemas/dates.js";
export { extend, omit, partial, pick, required, type DeriveOptions } from "./schemas/derive.js";
export { map, record } from "./schemas/keyed.js";
export { array, set } from "./schemas/lists.js";
export { literal } from "./schemas/literal.js";
export { meta } from "./schemas/meta.js";
export { bigint, decimal, integer, number } from "./schemas/numbers.js";
export { object, type ObjectSchema } from "./schemas/object.js";
export { custom, file, unknown } from "./schemas/opaque.js";
export { preprocess } from "./schemas/preprocess.js";
export { string } from "./schemas/string.js";
export { brand, transform, type Brand } from "./schemas/transform.js";
export { tuple } from "./schemas/tuple.js";
export { union } from "./schemas/union.js";
export { unknownKeys } from "./schemas/unknown-keys.js";
export { variant } from "./schemas/variant.js";
export { when, type Conditional } from "./schemas/when.js";
export { lazy, nullable, nullish, optional } from "./schemas/wrappers.js";

export { safeFactory, type FactoryResult, type SafeFactory } from "./contracts/safe-factory.js";
export { typeRequirement, TypeRequirement } from "./contracts/type-requirement.js";
