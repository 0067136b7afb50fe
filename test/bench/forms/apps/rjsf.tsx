import Form from "@rjsf/core";
import type { RJSFSchema } from "@rjsf/utils";
import validator from "@rjsf/validator-ajv8";
import { documentOf } from "./json-schema.js";
import { onSubmit, type App } from "./shared.js";

export const appWith = (options: { liveValidate?: "onChange" }): App => ({
  fields: (values) => (
    <Form
      schema={documentOf(values) as RJSFSchema}
      initialFormData={values}
      validator={validator}
      onSubmit={onSubmit}
      showErrorList={false}
      {...options}
    />
  ),
});

export const app: App = appWith({ liveValidate: "onChange" });
