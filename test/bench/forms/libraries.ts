import { chosen, keysOf } from "../options.js";

export interface Library {
  readonly title: string;
  /** Its file in `apps/`, if that is not named as the library is. */
  readonly app?: string;
  /** Packages to bundle in the place of others. */
  readonly alias?: Record<string, string>;
  /** It has the markup of its own docs' examples, with no ARIA attributes. */
  readonly isBare?: boolean;
  /** It has no schema, so Fieldproof is not held to it. */
  readonly isSchemaless?: boolean;
  /** One more way to use a peer. To keep a run short, it gets fewer sizes and rounds. */
  readonly isVariant?: boolean;
  /** It takes part in the list suite. */
  readonly hasRows?: boolean;
}

export const HOOK_FORM_8 = { "react-hook-form": "react-hook-form-8" };

const variant = { isVariant: true };
const bare = { isVariant: true, isBare: true };

const libraries = {
  fieldproof: { title: "Fieldproof", hasRows: true },
  plain: { title: "Plain React", isSchemaless: true, hasRows: true },
  rhf: { title: "React Hook Form, own rules", isSchemaless: true, hasRows: true, ...variant },
  "rhf-zod": { title: "React Hook Form + Zod", hasRows: true },
  "rhf-valibot": { title: "React Hook Form + Valibot", hasRows: true, ...variant },
  "rhf8-zod": { title: "React Hook Form 8 + Zod", app: "rhf-zod", alias: HOOK_FORM_8, hasRows: true, ...variant },
  formisch: { title: "Formisch + Valibot", hasRows: true },
  tanstack: { title: "TanStack Form + Zod", hasRows: true, ...variant },
  "tanstack-fields": { title: "TanStack Form + Zod by field", ...variant },
  tanstack2: { title: "TanStack Form 2 + Zod", hasRows: true },
  "rhf-zod-docs": { title: "React Hook Form + Zod, as in its docs", ...bare },
  "rhf-valibot-docs": { title: "React Hook Form + Valibot, as in its docs", ...bare },
  "rhf8-zod-docs": {
    title: "React Hook Form 8 + Zod, as in its docs",
    app: "rhf-zod-docs",
    alias: HOOK_FORM_8,
    ...bare,
  },
  "formisch-docs": { title: "Formisch + Valibot, as in its docs", ...bare },
  "tanstack-docs": { title: "TanStack Form + Zod, as in its docs", ...bare },
  "tanstack2-docs": { title: "TanStack Form 2 + Zod, as in its docs", ...bare },
};

export type FormLibrary = keyof typeof libraries;

export const formLibraries: Record<FormLibrary, Library> = libraries;

export const librariesOf = (asked: readonly string[] | undefined): FormLibrary[] => chosen(keysOf(libraries), asked);
