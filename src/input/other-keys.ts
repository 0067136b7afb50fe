import { UNREADABLE } from "../engine/codec.js";
import { MAX_DEPTH, type Run } from "../engine/run.js";
import { group, type FormEntry } from "./entries.js";
import { readJson } from "./read-json.js";

function valueOf({ value, note }: FormEntry): unknown {
  const json = note === "json" && typeof value === "string" ? readJson(value) : UNREADABLE;
  return json === UNREADABLE ? value : json;
}

/** The value of entries that no schema describes: text, a list if a name is repeated, or what their names spell. */
export function readOtherKey(entries: readonly FormEntry[], depth: number, run: Run): unknown {
  const max = run.options.limits?.depth ?? MAX_DEPTH;
  if (depth > max && !run.isHalted) run.exceed("depth", max);
  if (!run.admits(entries.length)) return undefined;
  const { own, children } = group(entries, depth, false);
  if (!children.size) return own.length === 1 ? valueOf(own[0]!) : own.map(valueOf);
  const members = [...children].map(([name, below]) => [name, readOtherKey(below, depth + 1, run)] as const);
  const isList = members.every(([name], index) => name === `${index}`);
  return isList ? members.map(([, value]) => value) : Object.fromEntries(members);
}
