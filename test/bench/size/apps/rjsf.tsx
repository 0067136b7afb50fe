import Form from "@rjsf/core";
import validator from "@rjsf/validator-ajv8";

export function Generated({ document, save }: { document: object; save: (value: unknown) => void }) {
  return <Form schema={document} validator={validator} onSubmit={({ formData }) => save(formData)} />;
}
