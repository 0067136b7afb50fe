import { misuse } from "../violation/misuse.js";
import type { Segment } from "../violation/path.js";
import { resolved, type Definition } from "./definition.js";

/** A canonical segment, and the schemas that it may lead to: several where a variant's branches share a key. */
export type Step = [segment: Segment, schemas: Definition[]];

export const INDEX = /^(0|[1-9]\d*)$/;

/** The schemas themselves, with a variant as its branches. */
export function bodiesOf(schemas: readonly Definition[]): Definition[] {
  // Not `flatMap`, which took a tenth of a validation whose rule reports.
  const bodies: Definition[] = [];
  for (const schema of schemas) {
    if (schema.branches) bodies.push(...schema.branches.values());
    else bodies.push(schema);
  }
  return bodies;
}

/** The name or key in a segment, whichever way it was written. */
export const nameOf = (segment: Segment): string =>
  typeof segment !== "object"
    ? String(segment)
    : "key" in segment
      ? segment.key
      : "keyOf" in segment
        ? segment.keyOf
        : `where ${segment.where}=${segment.equals}`;

/** Reads a segment as its container means it, so that `lines.2` is an item and `prices.EUR` a value. */
export function stepInto(schemas: readonly Definition[], segment: Segment): Step | undefined {
  const name = nameOf(segment);
  let step: Step | undefined;
  const lead = (to: Segment, schema: Definition): unknown => (step ??= [to, []])[1].push(resolved(schema));
  for (const { shape, item, key, assemble } of bodiesOf(schemas)) {
    const property = shape?.get(name);
    if (property) lead(assemble ? +name : name, property);
    else if (!item) continue;
    else if (key) {
      if (typeof segment === "object" && "keyOf" in segment) lead(segment, key);
      else lead({ key: name }, item);
    } else if (typeof segment === "object" && "where" in segment) lead(segment, item);
    else if (INDEX.test(name)) lead(+name, item);
  }
  return step;
}

export function unknownPath(path: string, schemas: readonly Definition[], segment: Segment): Error {
  const names = new Set(bodiesOf(schemas).flatMap(({ shape }) => [...(shape?.keys() ?? [])]));
  const hint = names.size ? ` The fields there are: ${[...names].slice(0, 20).join(", ")}.` : "";
  return misuse(
    "unknown-path",
    process.env.NODE_ENV !== "production" &&
      `Unknown path "${path}": the schema has no "${nameOf(segment)}" at that place.${hint}`,
    Error,
  );
}

/** A map's key as its path names it. */
export function keyText(key: unknown): string {
  // The text of a list is that of all its items, which can take for ever.
  if (Array.isArray(key)) return "?";
  try {
    return key instanceof Date ? key.toISOString() : String(key);
  } catch {
    // An object with no prototype has no text.
    return "?";
  }
}
