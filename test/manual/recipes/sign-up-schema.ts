// sign-up-schema.ts
import * as v from "fieldproof";

export const signUp = v.object({
  email: v.string(v.email()),
  age: v.optional(v.integer(v.min(18))),
  password: v.string(v.password({ minLength: 12 })),
});
