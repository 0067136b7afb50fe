import { AutoForm } from "fieldproof/auto";
import { fromJsonSchema } from "fieldproof/interop";
import { useMemo } from "react";

export function Generated({ document, save }: { document: object; save: (value: unknown) => void }) {
  const schema = useMemo(() => fromJsonSchema(document), [document]);
  return <AutoForm schema={schema} onSubmit={save} />;
}
