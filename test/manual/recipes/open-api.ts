import { fromJsonSchema, fromOpenApi } from "fieldproof/interop";

/** `api` is the parsed JSON or YAML. */
export const schemasOf = (api: object) => ({
  order: fromOpenApi<{ email: string }>(api, "createOrder"), // or "POST /orders"
  address: fromJsonSchema({ ...api, $ref: "#/components/schemas/Address" }),
  age: fromJsonSchema({ type: "integer", minimum: 18 }),
});
