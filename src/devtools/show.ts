// All that the devtools say of a form's data goes through here, so that no secret gets out.
import { UNREADABLE } from "../engine/codec.js";
import { maskSecrets } from "../engine/secrets.js";
import { isContainer, type Field, type Tree } from "../form/tree/field.js";
import { textOf } from "../form/tree/leaf.js";
import { valueOf } from "../form/tree/values.js";
import { closest, pathOf, walk } from "../form/tree/walk.js";

export const MASK = "••••";

const MAX_LENGTH = 200;

// Another library's schema marks no secrets, and a password input says so only once it is mounted.
const SECRET_NAME = /pass(word|phrase|code|wd)|secret|token|api_?key|^(cv[cv]|pin|otp)$/i;

const saysSecret = (field: Field): unknown =>
  field.schema.isSecret || field.tree.secrets?.has(field) || SECRET_NAME.test(field.name);

export const isSecret = (field: Field): boolean =>
  !isContainer(field) && !!(field.schema.holdsSecret || closest(field, saysSecret));

/** Masks the form's present secrets in a text, such as that of a field which was computed from one. */
export type Mask = (text: string) => string;

export function maskOf({ root }: Tree): Mask {
  let secrets: string[] | undefined;
  const collect = (): string[] => {
    const found = new Set<unknown>();
    walk(root, (field) => {
      if (field.input && isSecret(field)) found.add(field.text).add(field.input);
    });
    return [...found].filter((own) => typeof own === "string");
  };
  return (text) => maskSecrets(text, (secrets ??= collect()));
}

/** A field's path. A record's key that is a secret is left out of it. */
export function showPath(field: Field): string {
  const entry = closest(field.entry ?? field, ({ keyField }) => keyField?.schema.isSecret);
  return entry ? `${showPath(entry.parent!)}[${MASK}]` : pathOf(field);
}

export const showName = (field: Field): string => showPath(field) || "the form";

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;

/** The first few of many names. */
export const listed = (names: readonly string[], limit = 5): string =>
  names.slice(0, limit).join(", ") +
  (names.length > limit ? ` and ${(names.length - limit).toLocaleString("en")} more` : "");

export const duration = (ms: number): string =>
  ms < 0.1 ? "under 0.1 ms" : ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(1)} s`;

/** A value as a programmer would write it. Its texts are masked before they are quoted or cut, which would disguise them. */
function literal(value: unknown, mask: Mask): string {
  if (typeof value === "bigint") return `${value}n`;
  if (value instanceof Date) return Number.isNaN(+value) ? "Invalid Date" : value.toISOString();
  if (typeof File === "function" && value instanceof File) return `${value.name} (${count(value.size, "byte")})`;
  if (typeof value !== "string" && (typeof value !== "object" || !value)) return String(value);
  try {
    return JSON.stringify(value, (key, own: unknown) => {
      if (SECRET_NAME.test(key)) return MASK;
      if (own instanceof Set || own instanceof Map) return [...own] as unknown[];
      return typeof own === "string" ? mask(own) : typeof own === "bigint" ? `${own}n` : own;
    });
  } catch {
    return "an object that holds itself";
  }
}

/** What a leaf holds or held. Of a secret it tells only whether there is one. */
export function showValue(field: Field, value: unknown, mask: Mask): string {
  if (value === UNREADABLE) return "unreadable";
  if (value != null && value !== "" && isSecret(field)) return MASK;
  const text = literal(value, mask);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

export const showText = (field: Field, mask: Mask): string => showValue(field, textOf(field), mask);

export const heldBy = (field: Field): unknown => (field.input === UNREADABLE ? UNREADABLE : valueOf(field));
