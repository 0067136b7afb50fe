export { TypeRequirement } from "../contracts/type-requirement.js";
export * from "./constraints.js";
export { Guarded } from "./guarded.js";
export { schemaOf, type DataOf } from "./schema-of.js";
export type { Decorator } from "./types.js";
export { validateObject, validateObjectAsync, type ValidateObjectOptions } from "./validate-object.js";
export { ValidateWith, type ConstraintValidator } from "./validate-with.js";
export { toDecorator, Validate } from "./validate.js";
