import { valibotResolver } from "@hookform/resolvers/valibot";
import { FlatFields } from "./rhf.js";
import type { App } from "./shared.js";
import { fieldsSchema } from "./valibot-schemas.js";

export const app: App = {
  fields: (values) => <FlatFields values={values} resolver={valibotResolver(fieldsSchema(values))} />,
};
