import * as v from "fieldproof";
import { useValidatedField, type Form } from "fieldproof/react";

const line = v.object({
  cents: v.integer(v.min(0)),
  quantity: v.integer(v.min(1)),
  total: v.computed(v.integer(), (own: { cents: number; quantity: number }) => own.cents * own.quantity),
});

export const invoice = v.object({
  lines: v.array(line),
  total: v.computed(v.integer(v.max(1_000_000)), ({ lines }: { lines: v.Output<typeof line>[] }) =>
    lines.reduce((sum, { total }) => sum + total, 0),
  ),
});

export function Total({ of }: { of: Form<typeof invoice> }) {
  const total = useValidatedField(of, "total");
  return <input {...total.inputProps} aria-label={total.label} />; // has readOnly
}
