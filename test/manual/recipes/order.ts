import * as v from "fieldproof";

const order = v.object({
  email: v.string(v.trim(), v.email()),
  note: v.optional(v.string(v.size({ max: 500 }))),
  lines: v.array(v.object({ sku: v.string(), qty: v.integer(v.min(1)) }), v.notEmpty(), v.unique("sku")),
});

type Order = v.Output<typeof order>;

export function receive(body: unknown): Order | v.Violation[] {
  const result = v.validate(order, body);
  return result.isValid ? result.value : result.violations;
}
