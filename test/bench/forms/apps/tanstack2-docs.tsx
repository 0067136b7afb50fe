import { bareMarkup, type App } from "./shared.js";
import { Fields } from "./tanstack2.js";
import { fieldsSchema } from "./zod-schemas.js";

export const app: App = {
  fields: (values) => <Fields schema={fieldsSchema(values)} values={values} markup={bareMarkup} />,
};
