import { hasViolation } from "../engine/query.js";
import { isThenable } from "../engine/values.js";
import { locate } from "../form/tree/locate.js";
import { pathOf } from "../form/tree/walk.js";
import { findField, isElement } from "../react/find-form.js";
import { getViolations } from "../react/form-functions.js";
import { handleOf } from "../react/refs.js";
import { misuse } from "../violation/misuse.js";
import type { Violation } from "../violation/violation.js";

/** The matchers' types, for a runner that does not read the global `jest.Matchers`. */
export interface FieldproofMatchers<R = unknown> {
  /** A result or a form has an error at this path, with this constraint id if one is given. */
  toHaveViolation(path: string, id?: string): R;
  /** A result or a form has no error, and a form waits for no check. */
  toBeValid(): R;
}

declare global {
  // oxlint-disable-next-line typescript/no-namespace -- Vitest and @types/jest both take their matchers from it
  namespace jest {
    // oxlint-disable-next-line no-unused-vars -- all declarations must have the same parameters
    interface Matchers<R, T = {}> {
      toHaveViolation: FieldproofMatchers<R>["toHaveViolation"];
      toBeValid: FieldproofMatchers<R>["toBeValid"];
    }
  }
}

interface Outcome {
  pass: boolean;
  message: () => string;
}

interface Findings {
  readonly subject: "form" | "result";
  readonly errors: readonly Violation[];
  readonly warnings: readonly Violation[];
  /** The paths of the checks that have not answered. */
  readonly pending: readonly string[];
}

const sorted = (all: readonly Violation[]): Pick<Findings, "errors" | "warnings"> => ({
  errors: all.filter(({ severity }) => !severity),
  warnings: all.filter(({ severity }) => severity),
});

/** It throws for anything else, which would pass after a `.not`. So does a path that a form does not have. */
function findingsOf(received: unknown, matcher: string, path?: string): Findings {
  const root = findField(received, matcher);
  if (root && !root.parent) {
    locate(root, path);
    const found = sorted(getViolations(handleOf(root) as never));
    return { subject: "form", ...found, pending: [...root.tree.checks.pending].map(({ field }) => pathOf(field)) };
  }
  const { violations = received, warnings = [] } = Object(received) as { violations?: unknown; warnings?: Violation[] };
  if (
    Array.isArray(violations) &&
    violations.every((own: Partial<Violation> | null) => typeof own?.path === "string")
  ) {
    return { subject: "result", ...sorted([...(violations as Violation[]), ...warnings]), pending: [] };
  }
  throw misuse(
    `argument:${matcher}`,
    process.env.NODE_ENV !== "production" &&
      `${matcher}() takes a validation's result, a list of violations, a form or its element.` +
        (isThenable(received) ? " This is a promise: await it." : ""),
  );
}

function listing({ errors, warnings, pending }: Findings): string {
  const line = ({ path, constraint, message, severity }: Violation): string =>
    `"${path}" ${(constraint as Violation["constraint"] | undefined)?.id ?? "Server"}${severity ? " (warning)" : ""}: ${message}`;
  const lines = [...errors, ...warnings].map(line).concat(pending.map((path) => `"${path}" waits for a check`));
  return lines.length ? ["Found:", ...lines].join("\n  ") : "Found no violation.";
}

const outcome = (pass: boolean, findings: Findings, claim: string): Outcome => ({
  pass,
  message: () => `Expected the ${findings.subject} ${pass ? "not " : ""}to ${claim}.\n${listing(findings)}`,
});

/**
 * A matcher for `expect.extend`.
 * @example
 * expect(validate(user, {})).toHaveViolation("email", "NotNull");
 */
export function toHaveViolation(received: unknown, path: string, id?: string): Outcome {
  if (typeof path !== "string") {
    throw misuse(
      "argument:toHaveViolation",
      process.env.NODE_ENV !== "production" &&
        `toHaveViolation() takes a path, as in toHaveViolation("email", "Email").`,
    );
  }
  const findings = findingsOf(received, "toHaveViolation", path);
  const pass = hasViolation(findings.errors, id === undefined ? { path } : { path, id });
  return outcome(pass, findings, `have ${id === undefined ? "a violation" : `the violation ${id}`} at "${path}"`);
}

/** It takes the place of jest-dom's matcher of this name, so it answers as that does for other elements. */
function elementOutcome(element: Element & { checkValidity?(): boolean }): Outcome {
  const isMarked = (element.getAttribute("aria-invalid") ?? "false") !== "false";
  const pass = !isMarked && (!/^(FORM|INPUT|SELECT|TEXTAREA)$/.test(element.tagName) || element.checkValidity!());
  const { outerHTML } = element.cloneNode() as Element;
  return { pass, message: () => `Expected the element ${pass ? "not " : ""}to be valid.\n  ${outerHTML}` };
}

/**
 * A matcher for `expect.extend`.
 * @example
 * expect(form).toBeValid();
 */
export function toBeValid(received: unknown): Outcome {
  if (isElement(received) && !findField(received, "toBeValid")) return elementOutcome(received);
  const findings = findingsOf(received, "toBeValid");
  return outcome(!findings.errors.length && !findings.pending.length, findings, "be valid");
}
