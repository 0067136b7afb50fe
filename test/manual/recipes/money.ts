import * as v from "fieldproof";

/** `scaled("16.15", 2)` is `1615n`. */
function scaled(decimal: string, places: number): bigint {
  const [whole, fraction = ""] = decimal.split(".");
  return BigInt(whole + fraction.padEnd(places, "0").slice(0, places));
}

const money = (cents: bigint) => `${cents / 100n}.${`${cents % 100n}`.padStart(2, "0")}`;

export const line = v.object({
  quantity: v.decimal(v.positive(), v.digits({ integer: 6, fraction: 3 })),
  price: v.decimal(v.positiveOrZero(), v.digits({ integer: 9, fraction: 2 })),
  // Half a cent rounds up: 0.5 × 16.15 is "8.08".
  total: v.computed(v.decimal(), (own: { quantity: string; price: string }) =>
    money((scaled(own.quantity, 3) * scaled(own.price, 2) + 500n) / 1000n),
  ),
});
