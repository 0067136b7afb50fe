import { AutoForm } from "fieldproof/auto";
import { fromJsonSchema } from "fieldproof/interop";
import { useState } from "react";
import type { Values } from "../model.js";
import { documentOf } from "./json-schema.js";
import { onSubmit, type App } from "./shared.js";

function Generated({ document, values }: { document: object; values: Values }) {
  const [schema] = useState(() => fromJsonSchema<Values>(document));
  return <AutoForm schema={schema} defaultValues={values} showErrors="change" onSubmit={onSubmit} />;
}

export const app: App = { fields: (values) => <Generated document={documentOf(values)} values={values} /> };
