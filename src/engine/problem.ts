import type { Localizer } from "../messages/localizer.js";
import type { Wording } from "../messages/catalog.js";
import { wordEnglish } from "../messages/word.js";
import { canonicalPath, type Segment } from "../violation/path.js";
import type { Details, Violation } from "../violation/violation.js";

/** A violation less its path, so that one can be worded once and used in many places. */
export type Problem = Omit<Violation, "path">;

/** A problem, and where it is from the root of its run. */
export interface Finding {
  readonly at: Segment[];
  readonly problem: Problem;
  /** How many segments lead to the value whose own type or sync constraint found it. */
  readonly owner?: number | undefined;
}

export const problemOf = (id: string, wording: Wording, details: Details = {}): Problem => ({
  message: wordEnglish(wording, details),
  constraint: { id, details },
});

export function place(problem: Problem, path: string): Violation {
  const { message, constraint, severity, template } = problem;
  if (!severity && !template) return { path, message, constraint };
  // The app's text may hold {label} or {row}, which depend on the place.
  return template && /[{}]/.test(template)
    ? { path, ...problem, message: wordEnglish(template, constraint.details, { path }) }
    : { path, ...problem };
}

export function toViolations(found: readonly Finding[], localizer: Localizer | undefined): Violation[] {
  return found.map(({ at, problem }) => {
    const violation = place(problem, canonicalPath(at));
    return localizer ? { ...violation, message: localizer.message(violation) } : violation;
  });
}
