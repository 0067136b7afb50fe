import type { Constraint, ConstraintOptions } from "../engine/types.js";

/** Builds a constraint from its details, as a registry's entry does. */
export interface ConstraintEntry {
  (details: never, options?: ConstraintOptions): Constraint<never, never>;
  readonly id: string;
  /** A built-in answers to its exact id only: another package's `Size` need not mean the same. */
  readonly isBuiltIn?: boolean;
}

/** The built-ins with an entry point of their own that the app uses. A document may name these, at no further cost. */
export const loadedConstraints: Set<ConstraintEntry> = /* @__PURE__ */ new Set();
