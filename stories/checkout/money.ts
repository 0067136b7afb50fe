// Floating point makes 0.5 × 16.15 a little less than 8.075, so it rounds to 8.07. Whole hundredths are exact.

/** Takes a positive `decimal()` with at most two places: "16.15" is 1615n. */
function hundredths(decimal: string): bigint {
  const [whole = "", fraction = ""] = decimal.split(".");
  return BigInt(whole + fraction.padEnd(2, "0").slice(0, 2));
}

const toDecimal = (cents: bigint) => `${cents / 100n}.${String(cents % 100n).padStart(2, "0")}`;

/** Half a cent rounds up. */
export const times = (quantity: string, price: string) =>
  toDecimal((hundredths(quantity) * hundredths(price) + 50n) / 100n);

export const sum = (amounts: readonly string[]) =>
  toDecimal(amounts.reduce((cents, amount) => cents + hundredths(amount), 0n));
