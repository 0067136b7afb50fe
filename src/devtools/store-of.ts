import type { Store } from "../form/store.js";
import { findField } from "../react/find-form.js";
import { misuse } from "../violation/misuse.js";

declare const process: { env: { NODE_ENV?: string } };

/** A form, a ref to any of its fields, what `useForm` of `fieldproof/hook-form` gives, or an element with a form in it. */
export type InspectedForm =
  { readonly "~type": unknown } | { readonly control: object } | { readonly nodeType: number };

/** The way in from the typed API. `where` names the caller for the error. */
export function storeOf(form: unknown, where: string): Store {
  const field = findField(form, where);
  if (field) return field.tree.store;
  throw misuse(
    `argument:${where}`,
    process.env.NODE_ENV !== "production" &&
      `${where} takes a form, as useValidatedForm() or useForm() gives it, or an element in which one is rendered.`,
  );
}
