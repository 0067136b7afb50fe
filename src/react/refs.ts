import type { Field } from "../form/tree/field.js";
import { locate } from "../form/tree/locate.js";
import { misuse } from "../violation/misuse.js";
import { viewOf } from "./dom/form-view.js";

declare module "../form/tree/field.js" {
  interface Field {
    handle?: Handle;
  }
}

/** A `FieldRef` without its types. */
export interface Handle {
  readonly "~field": Field;
  readonly key: string;
  readonly field: (path: string) => Handle;
}

/** Hooks find an entry `byOrigin`, and a command by the key that it has now. */
export const fieldAt = (from: Field, path: string | undefined, byOrigin = true): Field =>
  locate(from, path, byOrigin, viewOf(from).upcomingSchema);

/** The one handle of a field. */
export function handleOf(field: Field): Handle {
  return (field.handle ??= {
    "~field": field,
    key: String(++viewOf(field).handles),
    field: (path: string) => handleOf(fieldAt(field, path)),
  });
}

/** The way in from the typed API: the field that a hook's ref and path name. */
export function fieldOf(ref: unknown, path: string | undefined, hook: string): Field {
  const from = (ref as Handle | undefined)?.["~field"];
  if (!from) {
    throw misuse(
      `argument:${hook}`,
      process.env.NODE_ENV !== "production" &&
        `${hook}() takes a form, a row or form.field(path) as its first argument.`,
    );
  }
  return fieldAt(from, path);
}

/** The root field of a form that a function was given. */
export function rootOf(form: unknown): Field {
  const root = (form as Handle | undefined)?.["~field"];
  if (root && !root.parent) return root;
  throw misuse(
    "not-a-form",
    process.env.NODE_ENV !== "production" && "The first argument must be the form that useValidatedForm() returned.",
  );
}
