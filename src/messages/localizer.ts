import type { ViolationInput } from "../violation/violation.js";

/** Turns violations and paths into text of one locale. It holds no state, so it can be shared. */
export interface Localizer {
  /** The language tag, in its canonical spelling. */
  readonly locale: string;
  /**
   * The text for a violation. `label` replaces the catalog's, `items` says that the value is a collection, and `kind`
   * is its schema's, such as `plainDate`.
   */
  readonly message: (
    violation: ViolationInput,
    hints?: {
      readonly label?: string | undefined;
      readonly items?: boolean | undefined;
      readonly kind?: string | undefined;
    },
  ) => string;
  /** The catalog's label for a path, else `fallback`, else its last key as words: `firstName` is "First name". */
  readonly label: (path: string, fallback?: string) => string;
}
