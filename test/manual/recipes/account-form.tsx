"use client";
import { useValidatedForm } from "fieldproof/react";
import { useActionState } from "react";
import { save } from "./account-action.js";
import { account } from "./account-schema.js";
import { TextField } from "./text-field.js";

export function AccountForm() {
  const [reply, action] = useActionState(save, undefined);
  const form = useValidatedForm(account, { action, reply });
  return (
    <form {...form.formProps}>
      <TextField of={form.field("email")} />
      <button>Save</button>
    </form>
  );
}
