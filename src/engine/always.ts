import type { ConstraintDefinition } from "./constraint.js";

/** Whether breaking it fails a validation: it is no warning, and not only in a group of its own. */
export const alwaysBlocks = ({ groups, options }: ConstraintDefinition): boolean =>
  options.severity !== "warning" && groups.includes("default");

/** Whether it always forbids a missing value. */
export const alwaysRequires = (own: ConstraintDefinition): boolean => !!own.traits.presence && alwaysBlocks(own);
