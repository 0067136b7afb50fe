import type { TextFormat } from "../engine/codec.js";
import type { Definition } from "../engine/definition.js";
import type { Problem } from "../engine/problem.js";

/** The problem of a leaf whose text could not be read, with the cause in its details. Any other stays as it is. */
export function explained<P extends Problem>(problem: P, { codec }: Definition, text: string, format: TextFormat): P {
  const { id, details } = problem.constraint;
  return id === "Type" && codec?.explain && !problem.template
    ? { ...problem, ...codec.explain(text, format, details) }
    : problem;
}
