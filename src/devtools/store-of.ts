import type { Store } from "../form/store.js";
import type { Handle } from "../react/refs.js";
import { misuse } from "../violation/misuse.js";

declare const process: { env: { NODE_ENV?: string } };

/** A form, a ref to any of its fields, or what `useForm` of `fieldproof/hook-form` gives. */
export type InspectedForm = { readonly "~type": unknown } | { readonly control: object };

/** The way in from the typed API. `where` names the caller for the error. */
export function storeOf(form: unknown, where: string): Store {
  const given = form as (Partial<Handle> & { control?: Partial<Handle> }) | null | undefined;
  const field = given?.["~field"] ?? given?.control?.["~field"];
  if (field) return field.tree.store;
  throw misuse(
    `argument:${where}`,
    process.env.NODE_ENV !== "production" && `${where} takes a form, as useValidatedForm() or useForm() gives it.`,
  );
}
