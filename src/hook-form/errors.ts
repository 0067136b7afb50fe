import { nameOf } from "../engine/step.js";
import { setProperty, type PlainObject } from "../engine/values.js";
import { parsePath, type Segment } from "../violation/path.js";
import type { Violation, ViolationInput } from "../violation/violation.js";
import { toPath } from "./paths.js";
import type { ShownError } from "./store-access.js";
import type { FieldError, FieldErrors } from "./types.js";

/** The id of a violation that `setError` made. Its details hold the name and type that were given. */
const SET_ERROR = "SetError";

export const violationFor = (name: string, type = "custom", message = ""): ViolationInput => ({
  path: "",
  message,
  constraint: { id: SET_ERROR, details: { name, type } },
});

/** The name under which an error of the form itself is listed. */
export const nameIn = ({ constraint }: Violation): string =>
  constraint.id === SET_ERROR ? String(constraint.details["name"]) : "root";

export function fieldErrorOf({ violation: { constraint }, message }: ShownError): FieldError {
  const { id, details } = constraint;
  const given = id === SET_ERROR ? details["type"] : details["fieldRule"];
  return { type: typeof given === "string" ? given : id, message };
}

/** The object that the first `count` segments lead to, made if it is missing. One with rows below it is an array. */
function nodeAt(tree: PlainObject, segments: readonly Segment[], count: number): PlainObject {
  let node = tree;
  for (let depth = 0; depth < count; depth++) {
    const name = nameOf(segments[depth]!);
    if (!Object.hasOwn(node, name)) setProperty(node, name, typeof segments[depth + 1] === "number" ? [] : {});
    node = node[name] as PlainObject;
  }
  return node;
}

/** Deepest first, so that a list with errors of its own and of its rows is an array. */
const deepestFirst = <T extends { segments: Segment[] }>(list: T[]): T[] =>
  list.sort((a, b) => b.segments.length - a.segments.length);

/** The first error of each field, in the shape of the values. Those of the form itself are under `root`. */
export function errorTree(shown: readonly ShownError[]): FieldErrors {
  const first = new Map<string, ShownError>();
  for (const error of shown) {
    const at = error.violation.path || toPath(nameIn(error.violation));
    if (!first.has(at)) first.set(at, error);
  }
  const tree: PlainObject = {};
  const errors = [...first].map(([path, error]) => ({ segments: parsePath(path), error }));
  for (const { segments, error } of deepestFirst(errors)) {
    const node = nodeAt(tree, segments, segments.length);
    const own = fieldErrorOf(error);
    // A member may itself be called `type` or `message`.
    const parts = Object.entries(error.isContainer && error.violation.path ? { ...own, root: own } : own);
    for (const [key, part] of parts) node[key] ??= part;
  }
  return tree as FieldErrors;
}

/** `true` at the innermost of these paths, in the shape of the values. */
export function flagTree(paths: readonly string[]): object {
  const tree: PlainObject = {};
  for (const { segments } of deepestFirst(paths.map((path) => ({ segments: parsePath(path) })))) {
    const parent = nodeAt(tree, segments, segments.length - 1);
    const name = nameOf(segments.at(-1)!);
    if (!Object.hasOwn(parent, name)) setProperty(parent, name, true);
  }
  return tree;
}
