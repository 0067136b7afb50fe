import { typed } from "../engine/definition.js";
import type { Schema } from "../engine/types.js";
import { adaptSchema, type StandardSchema } from "../interop/foreign/from-standard-schema.js";
import { misuse } from "../violation/misuse.js";
import type { FieldValues } from "./paths.js";

/** A schema, as `useForm` takes it. */
export interface Resolver<Input = FieldValues, _Context = unknown, Output = Input> {
  readonly schema: Schema;
  /** Carries types only. As a method it also fits `useForm<Output>()`, where defaults make the input differ. */
  "~types"?(input: Input): Output;
}

const resolvers = /* @__PURE__ */ new WeakMap<object, Resolver<never, unknown, never>>();

/**
 * Hands `useForm` a Zod 3 or 4, Yup, Valibot, ArkType or Fieldproof schema. It may be called on every render.
 * @example
 * useForm({ resolver: zodResolver(profile) });
 */
export function standardSchemaResolver<Input, Output>(
  schema: StandardSchema<Input, Output>,
): Resolver<Input, unknown, Output> {
  let resolver = resolvers.get(schema);
  // A controlled field is `""` only where text was typed or given, and the schema must see just that.
  if (!resolver) resolvers.set(schema, (resolver = { schema: typed(adaptSchema(schema, "typed")) }));
  return resolver;
}

/** The schema of `useForm`'s option. */
export function schemaOf(resolver: unknown): Schema {
  const schema = (resolver as Partial<Resolver> | null)?.schema;
  if (schema) return schema;
  throw misuse(
    "resolver",
    process.env.NODE_ENV !== "production" &&
      "useForm(): resolver is not one of Fieldproof's. Import zodResolver from where you import useForm, and not from @hookform/resolvers.",
  );
}
