import { canonicalPath, type Segment } from "../violation/canonical-path.js";
import { readPointer } from "../violation/json-pointer.js";
import type { PathOptions } from "../violation/parse-path.js";
import { asRecord, isList } from "./json.js";

const INDEX = /^(0|[1-9]\d{0,14})$/;

function toSegment(part: unknown): Segment {
  // Valibot and Standard Schema wrap each key in an object.
  const key = typeof part === "object" ? asRecord(part)["key"] : part;
  const name = typeof key === "string" || typeof key === "number" ? String(key) : "?";
  return INDEX.test(name) ? +name : name;
}

/** The path of a list of names and indexes. */
export const pathOfParts = (parts: unknown): string => (isList(parts) ? canonicalPath(parts.map(toSegment)) : "");

/** The path of a JSON Pointer (RFC 6901), plain or as a URI fragment. */
export const pathOfPointer = (pointer: string): string =>
  // Some servers write `/` for the whole body.
  /^#?\/$/.test(pointer) ? "" : pathOfParts(readPointer(pointer));

/** A longer path is about the whole form. */
export const MAX_PATH_LENGTH = 4096;

export function joinPaths(parent: string, child: string): string {
  // Or one huge key would be copied for each error below it.
  if (parent.length > MAX_PATH_LENGTH) return parent;
  return parent && child && !child.startsWith("[") ? `${parent}.${child}` : parent + child;
}

/** Rewrites a path to the default separators. Keys stay as they are, since only the schema can say how to read them. */
export function withDefaultSeparators(text: string, { pathSeparator, itemSeparators }: PathOptions): string {
  if (!pathSeparator && !itemSeparators) return text;
  const dot = pathSeparator || ".";
  const open = itemSeparators?.[0] || "[";
  const close = itemSeparators?.[1] || "]";
  const endsStep = (at: number): boolean => at >= text.length || text.startsWith(dot, at) || text.startsWith(open, at);
  let path = "";
  for (let at = 0; at < text.length;) {
    const isItem = text.startsWith(open, at);
    const start = at + (isItem ? open.length : text.startsWith(dot, at) ? dot.length : 0);
    let end = start;
    while (
      end < text.length &&
      !(isItem ? text.startsWith(close, end) && endsStep(end + close.length) : endsStep(end))
    ) {
      end++;
    }
    const word = text.slice(start, end);
    path = joinPaths(path, isItem ? `[${word}]` : word && canonicalPath([word]));
    at = isItem ? end + close.length : end;
  }
  return path;
}
