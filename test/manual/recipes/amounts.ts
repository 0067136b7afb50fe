import * as v from "fieldproof";

export const invoice = v.object({
  price: v.decimal(v.currency("EUR"), v.min(10)), // in German, "1.200,50 €" is "1200.50"
  discount: v.decimal(v.percent(), v.max(0.5)), // "12,5" is "0.125"
  weight: v.number(v.unit("kilogram")), // "3 kg" is 3
  iban: v.string(v.iban(), v.formatted()), // shown in groups, sent compact
});
