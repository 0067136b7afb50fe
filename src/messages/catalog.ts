import type { Details } from "../violation/violation.js";

/** One text for each plural category of the language. `count` names the detail that chooses among them. */
export interface PluralMessage {
  readonly count: string;
  readonly zero?: string;
  readonly one?: string;
  readonly two?: string;
  readonly few?: string;
  readonly many?: string;
  readonly other: string;
}

/** A text with `{placeholders}`, or plural forms such as `{ count: "min", one: "…", other: "…" }`. */
export type Message = string | PluralMessage;

/** The messages and labels of one locale, as plain JSON. */
export interface Catalog {
  readonly locale: string;
  /** Marks a shipped catalog: it is keyed by case (`Size.min`) and ranks below a constraint's own `message`. */
  readonly builtIn?: boolean | undefined;
  /** By id (`Min`), or by path and id (`lines[].qty:Min`). */
  readonly messages?: Readonly<Record<string, Message>> | undefined;
  /** By path (`lines[].qty`). A label may hold `{row}`. */
  readonly labels?: Readonly<Record<string, string>> | undefined;
}

/** What a violation's details do not say about its value. */
export interface ValueHints {
  /** It is a collection, not text. */
  readonly items?: boolean | undefined;
  /** The kind of its schema, such as `plainDate`. */
  readonly kind?: string | undefined;
}

/**
 * A case's key, and the values that its text needs besides the details. No key means that details are missing.
 * `broader` is the case that this one refines, for a catalog that lacks it.
 */
export type Choice = readonly [key: string | undefined, values?: Details | undefined, broader?: string | undefined];

/** How one id is worded. Ids that say the same thing share a case, which keeps every catalog small. */
export interface Wording {
  /** The English text of each case, under its key in the shipped catalogs. */
  readonly cases: Readonly<Record<string, Message>>;
  /** Without it, the first case is taken. */
  readonly choose?: (details: Details, hints: ValueHints, locale: string) => Choice;
  /** The kinds of schema that have a case of their own. */
  readonly kinds?: readonly string[];
  /** The wording that this one adds cases to. */
  readonly refines?: Wording;
  /** The case for when details are missing, if there is a better one than `Check`. */
  readonly general?: string;
}
