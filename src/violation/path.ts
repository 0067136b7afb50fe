import { canonicalPath, opensBracket, type Segment } from "./canonical-path.js";
import { misuse } from "./misuse.js";
import type { PathOptions } from "./parse-path.js";

export { canonicalPath, type Segment } from "./canonical-path.js";
export { parsePath, type PathOptions } from "./parse-path.js";

/**
 * Joins segments into a path: `["lines", 2, "qty"]` gives `lines[2].qty`. A name or key that would
 * be ambiguous is JSON-quoted, so `parsePath` always gives the same segments back.
 */
export function formatPath(segments: readonly Segment[], options?: PathOptions): string {
  if (!options) return canonicalPath(segments);

  const { pathSeparator = ".", itemSeparators: [open, close] = ["[", "]"] } = options;
  assertDistinct(pathSeparator, open, close);

  const quote = (text: string, stop: string, isReserved = false): string =>
    isReserved || !text || ['"', stop, open, close].some((token) => runsInto(text, token))
      ? JSON.stringify(text)
      : text;
  // A closing separator may begin with the space that completes "where ".
  const item = (key: string): string =>
    open + quote(key, close, /^\d+$/.test(key) || (key + close).startsWith("where ")) + close;

  return segments
    .map((segment, index) => {
      const lead = index ? pathSeparator : "";
      if (typeof segment === "string") {
        const next = segments[index + 1];
        return lead + quote(segment, pathSeparator, segment === "keys" && next !== undefined && opensBracket(next));
      }
      if (typeof segment === "number") return open + segment + close;
      if ("key" in segment) return item(segment.key);
      if ("keyOf" in segment) return `${lead}keys${item(segment.keyOf)}`;
      return `${open}where ${quote(segment.where, "=")}=${quote(segment.equals, "=")}${close}`;
    })
    .join("");
}

/** Whether the text holds the token, or ends with its beginning, as `a>` does before `>>`. */
function runsInto(text: string, token: string): boolean {
  for (let length = 1; length < token.length; length++) if (text.endsWith(token.slice(0, length))) return true;
  return text.includes(token);
}

function assertDistinct(pathSeparator: string, open: string, close: string): void {
  if (
    [pathSeparator, open, close].some((separator) => /^$|["a-z\d]/i.test(separator)) ||
    pathSeparator.startsWith(open) ||
    open.startsWith(pathSeparator)
  ) {
    throw misuse(
      "argument:formatPath",
      process.env.NODE_ENV !== "production" &&
        `A path with the separators ${JSON.stringify([pathSeparator, open, close])} could not be read back. ` +
          "Use non-empty separators without letters, digits or quotes, where neither of the first two begins with the other.",
      RangeError,
    );
  }
}
