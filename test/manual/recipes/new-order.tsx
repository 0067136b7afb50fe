import { AutoForm } from "fieldproof/auto";
import { fromOpenApi } from "fieldproof/interop";
import { useMemo } from "react";

export function NewOrder({ api, create }: { api: object; create: (order: unknown) => Promise<void> }) {
  const order = useMemo(() => fromOpenApi(api, "createOrder"), [api]);
  return <AutoForm schema={order} onSubmit={create} />;
}
