// account-action.ts
"use server";
import * as v from "fieldproof";
import { account } from "./account-schema.js";

declare function createAccount(email: string): Promise<boolean>;

export async function save(_: v.Reply | undefined, data: FormData): Promise<v.Reply> {
  const result = await v.validateFormData(account, data);
  if (!result.isValid) return v.reply(result);
  const isCreated = await createAccount(result.value.email);
  return v.reply(result, isCreated ? [] : [{ path: "email", id: "EmailTaken", message: "This email is taken." }]);
}
