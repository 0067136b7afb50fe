import * as v from "fieldproof";

/** Money is counted in whole cents, since floating point takes 0.5 × 16.15 for less than 8.075. */
function scaled(decimal: string, places: number): bigint {
  const [whole = "", fraction = ""] = decimal.split(".");
  return BigInt(whole + fraction.padEnd(places, "0").slice(0, places));
}
const fromCents = (cents: bigint) => `${cents / 100n}.${`${cents % 100n}`.padStart(2, "0")}`;
const times = (amount: string, factor: string) => fromCents((scaled(amount, 2) * scaled(factor, 3) + 500n) / 1000n);
const sum = (amounts: string[]) => fromCents(amounts.reduce((cents, amount) => cents + scaled(amount, 2), 0n));

export const countries = {
  AT: { name: "Austria", vatRate: "0.2" },
  FI: { name: "Finland", vatRate: "0.255" },
  DE: { name: "Germany", vatRate: "0.19" },
};

const euros = v.decimal(v.currency("EUR"));

const line = v.object({
  description: v.string(),
  quantity: v.decimal(v.positive(), v.digits({ integer: 5, fraction: 3 })),
  price: v.decimal(v.currency("EUR"), v.positiveOrZero(), v.digits({ integer: 6, fraction: 2 })),
  amount: v.computed(euros, (own: { price: string; quantity: string }) => times(own.price, own.quantity)),
});

export const invoice = v.object({
  number: v.string(),
  customer: v.string(),
  country: v.oneOf(["AT", "FI", "DE"]),
  vatRate: v.decimal(v.percent(), v.positiveOrZero(), v.max(1), v.digits({ integer: 1, fraction: 3 })),
  lines: v.array(line, v.notEmpty()),
  net: v.computed(euros, (own: { lines: { amount: string }[] }) => sum(own.lines.map(({ amount }) => amount))),
  vat: v.computed(euros, (own: { net: string; vatRate: string }) => times(own.net, own.vatRate)),
  total: v.computed(euros, (own: { net: string; vat: string }) => sum([own.net, own.vat])),
});

export type Invoice = v.Input<typeof invoice>;
export type Line = v.Input<typeof line>;
