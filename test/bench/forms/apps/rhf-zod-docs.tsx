import { zodResolver } from "@hookform/resolvers/zod";
import { FlatFields } from "./rhf.js";
import type { App } from "./shared.js";
import { fieldsSchema } from "./zod-schemas.js";

export const app: App = {
  fields: (values) => <FlatFields values={values} resolver={zodResolver(fieldsSchema(values))} />,
};
