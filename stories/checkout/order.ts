import * as v from "fieldproof";
import type { Form } from "fieldproof/react";
import { sum, times } from "./money.js";

export interface Api {
  isEmailTaken(email: string, signal: AbortSignal | undefined): Promise<boolean>;
  placeOrder(order: Order): Promise<Response>;
}

export const countries = ["AT", "FR", "DE", "SA", "CH", "AE", "US"] as const;
const needVatNumber = new Set<string>(["AT", "FR", "DE"]);

const address = v.object({
  street: v.string(v.trim(), v.size({ max: 80 })),
  postcode: v.string(v.trim(), v.size({ max: 10 })),
  city: v.string(v.trim(), v.size({ max: 60 })),
  country: v.oneOf(countries),
});

const line = v.object({
  sku: v.string(v.trim(), v.upperCase(), v.pattern(/[A-Z]{3}-\d{3}/)),
  quantity: v.decimal(v.positive(), v.digits({ integer: 4, fraction: 2 })),
  price: v.decimal(v.positive(), v.digits({ integer: 4, fraction: 2 })),
  total: v.computed(v.decimal(), (own: { quantity: string; price: string }) => times(own.quantity, own.price)),
});

const emailIsFree = v.checkAsync(
  async (email: string, { signal }, { api }: { api: Api }) => !(await api.isEmailTaken(email, signal)),
  { id: "EmailTaken", debounce: 300 },
);

export const order = v.object(
  {
    contact: v.object({ name: v.string(v.trim()), email: v.string(v.email(), emailIsFree) }),
    shipping: address,
    hasBilling: v.boolean(),
    billing: v.when("hasBilling", true, address),
    company: v.optional(v.string(v.trim())),
    vat: v.optional(v.string(v.trim(), v.upperCase())),
    lines: v.array(line, v.notEmpty(), v.unique("sku")),
    total: v.computed(v.decimal(), ({ lines }: { lines: { total: string }[] }) => sum(lines.map(({ total }) => total))),
    delivery: v.object(
      { from: v.plainDate(v.future()), until: v.plainDate() },
      v.rule(({ from }, scope) => {
        scope.check("until", v.after(from));
      }),
    ),
    purchaseOrder: v.optional(v.file(v.fileType([".pdf"]), v.fileSize({ max: 5_000_000 }))),
    terms: v.boolean(v.assertTrue()),
  },
  v.rule((order, scope) => {
    if (!order.company) return;
    const { country } = order.billing ?? order.shipping;
    if (needVatNumber.has(country) && scope.check("vat", v.notBlank())) {
      scope.check("vat", v.pattern(new RegExp(`${country}[A-Z0-9]{9,11}`), { id: "VatNumber" }));
    }
  }),
);

export type Order = v.Output<typeof order>;
export type OrderForm = Form<typeof order>;
export type Address = v.Input<typeof address>;
export type Line = v.Input<typeof line>;

/** The fields of each step. */
export const steps = [
  ["contact", "shipping", "hasBilling", "billing", "company", "vat"],
  ["lines"],
  ["delivery", "purchaseOrder", "terms"],
] as const;
