import type { Details } from "../violation/violation.js";
import type { Problem } from "./problem.js";

/** How text is written. With no `locale` it is the fixed format of HTML inputs, FormData and drafts. */
export interface TextFormat {
  locale?: string | undefined;
  timeZone?: string | undefined;
  /** The value that a form's field was given, for a kind whose edits keep its spelling. */
  saved?: unknown;
  /** The `type` of the native input that holds the text, such as `date`. Its text may say less than the value. */
  control?: string | undefined;
  /** The validation's context, which may decide a currency. */
  context?: unknown;
  /** The field's last value, which has the day that a native time input lacks. */
  previous?: unknown;
  /** The tidied text that the user is editing, whose group marks were the form's doing. */
  tidied?: string | undefined;
}

/** Stands in for text that could not be read. No kind takes it, so it always ends as a `Type` violation. */
export const UNREADABLE: unique symbol = /* @__PURE__ */ Symbol("unreadable");

/** A kind's way from typed text to its value and back. */
export interface Codec {
  /** Gives a value, `null` for missing, or `UNREADABLE`. */
  read(text: string, format: TextFormat): unknown;
  /** Takes a value of the kind's type. */
  write(value: unknown, format: TextFormat): string;
  /** The `Type` problem of unreadable text, with what is known of its cause added to `details`. */
  explain?(text: string, format: TextFormat, details?: Details): Problem;
  /** A field that is left shows what `write` gives, in place of what was typed. */
  readonly tidies?: boolean;
  /** Stands for the currency or unit that it reads and writes in a context, so that a form can tell when that changes. */
  notation?(context: unknown): string;
  /** `read` is given blank text too, which is otherwise missing. */
  readonly readsBlank?: boolean;
}
