import * as v from "fieldproof";

export const booking = v.object(
  { from: v.plainDate(), until: v.plainDate(), country: v.string(), vat: v.optional(v.string()) },
  v.rule((stay, scope) => {
    if (stay.until <= stay.from) scope.report("until", { id: "After", details: { date: stay.from } });
  }),
  v.rule((stay, scope) => {
    if (stay.country !== "US" && scope.check("vat", v.notBlank())) scope.check("vat", v.pattern(/[A-Z]{2}\d+/));
  }),
);
