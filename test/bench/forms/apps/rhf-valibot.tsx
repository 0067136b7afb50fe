import { valibotResolver } from "@hookform/resolvers/valibot";
import type { Resolver } from "react-hook-form";
import { Fields, Rows } from "./rhf.js";
import type { App } from "./shared.js";
import { fieldsSchema, rowsSchema } from "./valibot-schemas.js";

const resolverOf = (schema: ReturnType<typeof fieldsSchema | typeof rowsSchema>) =>
  valibotResolver(schema as never, undefined, { mode: "sync" }) as unknown as Resolver;

export const app: App = {
  fields: (values) => <Fields values={values} resolver={resolverOf(fieldsSchema(values))} />,
  rows: (lines) => <Rows lines={lines} resolver={resolverOf(rowsSchema())} />,
};
