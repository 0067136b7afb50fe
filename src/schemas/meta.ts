import type { Definition, Parts } from "../engine/definition.js";
import type { Constraint, Meta } from "../engine/types.js";
import { isPlain } from "../engine/values.js";
import { misuse } from "../violation/misuse.js";
import { marker } from "./marker.js";
import { wrap } from "./wrappers.js";

/** The parts that change when more is said of a schema. */
export function described({ meta: before, control }: Parts, given: Meta): Partial<Parts> {
  const { autoComplete } = given;
  return { meta: { ...before, ...given }, ...(autoComplete && { control: { ...control, autoComplete } }) };
}

/**
 * Describes a schema of any kind, for labels, generated forms and JSON Schema. Several are merged.
 * @example
 * string(email(), meta({ title: "Work email", autoComplete: "email" }));
 */
export function meta(given: Meta): Constraint {
  if (!isPlain(given))
    throw misuse(
      "argument:meta",
      process.env.NODE_ENV !== "production" && `meta() takes an object, as in meta({ title: "Name" }).`,
    );
  return marker("Meta", { amend: (parts) => described(parts, given) });
}

/** A copy of a finished schema with more said of it. */
export const withMeta = (schema: Definition, given: Meta): Definition =>
  wrap(schema, (inner) => described(inner, given));
