import * as v from "fieldproof";
import { Guarded } from "fieldproof/decorators";

// An invalid write throws, and the old value stays.
export class Wallet {
  @Guarded(v.integer(v.min(0))) accessor cents = 0;
}

// The only way to make a User. Its result's kind is "Success", "EmailIsInvalid" or "Invalid".
export const createUser = v.safeFactory(v.brand(v.object({ email: v.string(v.email()) }), "User"));

// In development, an invalid result throws.
export const progress = v.typeRequirement(v.number(v.max(1)), (done: number, total: number) => done / total);
