import type { Segment } from "../violation/path.js";
import type { Definition } from "./parts.js";
import { toViolations } from "./problem.js";
import { Run, type RunOptions } from "./run.js";
import type { StandardProps, StandardResult } from "./types.js";

export type { StandardProps, StandardResult } from "./types.js";

// A `where` segment is left only if no item matched, and Standard Schema has no form for it.
const keyOf = (segment: Segment): PropertyKey =>
  typeof segment === "object" ? Object.values(segment).join("=") : segment;

export function standardProps(schema: Definition, options?: RunOptions): StandardProps<unknown, unknown> {
  const conclude = (run: Run): StandardResult<unknown> => {
    if (!run.errors) return { value: run.output };
    const errors = run.found.filter(({ problem }) => !problem.severity);
    const violations = toViolations(errors, options?.localizer);
    return { issues: errors.map(({ at }, index) => ({ ...violations[index]!, path: at.map(keyOf) })) };
  };
  return {
    version: 1,
    vendor: "fieldproof",
    validate(input) {
      const run = new Run(options, true).judge(schema, input);
      return run.settle ? run.settle(run, schema, input).then(conclude) : conclude(run);
    },
  };
}
