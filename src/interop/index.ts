export {
  fromStandardSchema,
  type FromStandardSchemaOptions,
  type StandardSchema,
} from "./foreign/from-standard-schema.js";
export { fromJsonSchema, type FromJsonSchemaOptions } from "./json-schema/from-json-schema.js";
export { fromOpenApi, type FromOpenApiOptions } from "./json-schema/from-open-api.js";
export { JsonSchemaError } from "./json-schema/node.js";
export { toJsonSchema, withJsonSchema, type JsonSchema } from "./json-schema/to-json-schema.js";
export { commonConstraints } from "./registry/common.js";
export { jakartaConstraints } from "./registry/jakarta.js";
export { createRegistry, type Registry, type RegistryModule } from "./registry/registry.js";
