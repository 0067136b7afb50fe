import * as v from "fieldproof";

// One value, in one place.
export const username = v.string(
  v.check((name) => !name.includes("admin"), { id: "Reserved", message: "This name is reserved." }),
);

// With parameters, for many places.
const dividableBy = v.defineConstraint({
  id: "DividableBy",
  message: "Enter a multiple of {value}.",
  test: (n: number, details: { value: number }) => n % details.value === 0,
});
export const pairs = v.integer(dividableBy({ value: 2 }));

// A warning is shown, and blocks nothing.
export const qty = v.integer(v.max(100, { severity: "warning", message: "That is a lot. Is it right?" }));
