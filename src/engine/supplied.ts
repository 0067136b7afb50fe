import { wordingOf } from "../messages/english-catalog.js";
import { toViolation } from "../messages/to-violation.js";
import type { Violation, ViolationInput } from "../violation/violation.js";
import { withoutSecrets } from "./secrets.js";

/** A complete violation of what an app or a server supplies, with no secret in its details. */
export function safeViolation(given: ViolationInput, secrets: readonly string[]): Violation {
  const violation = toViolation(given);
  return withoutSecrets(violation, secrets, false, wordingOf(violation.constraint.id));
}
