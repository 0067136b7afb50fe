import type { Segment } from "./canonical-path.js";
import { misuse } from "./misuse.js";
import { tokenAt, tokenPattern } from "./path-token.js";

/** The separators of a server that does not write `lines[2].qty`. */
export interface PathOptions {
  /** Stands between properties; `.` by default. */
  readonly pathSeparator?: string | undefined;
  /** Open and close an index or a key; `["[", "]"]` by default. */
  readonly itemSeparators?: readonly [open: string, close: string] | undefined;
}

const escape = (separator: string): string => separator.replace(/\W/g, "\\$&");

/**
 * Splits a path into its segments: `lines[2].qty` gives `["lines", 2, "qty"]`.
 * Throws if the path is malformed.
 */
export function parsePath(text: string, options?: PathOptions): Segment[] {
  if (!options && /^\w+$/.test(text)) return [text];

  const { pathSeparator = ".", itemSeparators: [opening, closing] = ["[", "]"] } = options ?? {};
  const pattern = options && tokenPattern(escape(pathSeparator), escape(opening), escape(closing));
  const segments: Segment[] = [];
  let position = 0;

  const fail = (expected: string): never => {
    throw misuse(
      "malformed-path",
      process.env.NODE_ENV !== "production" &&
        `Malformed path ${JSON.stringify(text)}: expected ${expected} at position ${position}.`,
      SyntaxError,
    );
  };
  const read = (word: string): string => {
    let value = word || fail("a name, key or index");
    try {
      if (word[0] === '"') value = JSON.parse(word) as string;
    } catch {
      fail("a JSON string");
    }
    position += word.length;
    return value;
  };

  while (position < text.length) {
    const [, separator = "", keys = "", open, where, item = "", close, name = ""] = tokenAt(text, position, pattern);
    if (!position && separator) read("");
    if (position && !separator && (keys || !open)) fail(`"${pathSeparator}" or "${opening}"`);
    position += separator.length;
    if (!open || (separator && !keys)) {
      segments.push(read(name));
      continue;
    }
    position += keys.length + open.length;
    if (keys) segments.push({ keyOf: read(where === undefined ? item : `where ${where}=${item}`) });
    else if (where === undefined) {
      const key = read(item);
      segments.push(/^\d+$/.test(item) && `${+key}` === key ? +key : { key });
    } else {
      position += "where ".length;
      const property = read(where);
      position += "=".length;
      segments.push({ where: property, equals: read(item) });
    }
    position += (close ?? fail(`"${closing}"`)).length;
  }
  return segments;
}
