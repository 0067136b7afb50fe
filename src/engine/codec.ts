/** How text is written. With no `locale` it is the fixed format of HTML inputs, FormData and drafts. */
export interface TextFormat {
  locale?: string | undefined;
  timeZone?: string | undefined;
}

/** Stands in for text that could not be read. No kind takes it, so it always ends as a `Type` violation. */
export const UNREADABLE: unique symbol = /* @__PURE__ */ Symbol("unreadable");

/** A kind's way from typed text to its value and back. */
export interface Codec {
  /** Gives a value, `null` for missing, or `UNREADABLE`. */
  read(text: string, format: TextFormat): unknown;
  /** Takes a value of the kind's type. */
  write(value: unknown, format: TextFormat): string;
  /** `read` is given blank text too, which is otherwise missing. */
  readonly readsBlank?: boolean;
}
