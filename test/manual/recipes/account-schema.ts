// account-schema.ts
import * as v from "fieldproof";

export const account = v.object({ email: v.string(v.email()) });
