import { canonicalPath, type Segment } from "../violation/canonical-path.js";
import { parsePath } from "../violation/parse-path.js";
import { tokenAt } from "../violation/path-token.js";
import type { Definition } from "./definition.js";
import { findAlike, findLongest, indexNames } from "./name-index.js";
import { bodiesOf, stepInto, type Step } from "./step.js";

/** A cursor into a tree that follows a schema: a form's fields, or the schema alone. */
export interface Place<P> {
  /** Resolved, so never a `lazy`. */
  readonly schemas: readonly Definition[];
  /** A record's or map's keys as text, if known. They are indexed once for each array, so give the same one again. */
  keys?(): readonly string[];
  /** `undefined` if there is no such row or key. It may be asked about several readings of one step. */
  enter(step: Step): P | undefined;
}

// No real path is longer, and it bounds the work that a hostile one can cause.
const MAX_LENGTH = 4096;

// Servers do not quote a key that holds brackets. It ends where they balance, else at the first that could end it.
const UNQUOTED_KEY = /^\[((?:[^[\]]|\[[^[\]]*\])*|.*?)\](?=$|[.[])/s;

/** The first step of `text` as it is written: `zip` or `[2]`. */
function firstStep(text: string): string | undefined {
  const [token, separator, keys, open, , , close] = tokenAt(text, 0);
  if (keys && !separator) return keys;
  if (!separator && (close || !open) && ".[".includes(text.charAt(token.length))) return token;
  return (text[0] === "[" ? UNQUOTED_KEY : /^[^.[]*/).exec(text)?.[0];
}

/** Takes the first step of `path`, and gives where it leads and the text that is left. */
function advance<P extends Place<P>>(place: P, path: string, isKey?: boolean): [P, string] | undefined {
  const text = path.replace(/^\./, "");
  const token = firstStep(text);
  if (token === undefined) return undefined;
  const isItem = text[0] === "[";
  const word = isItem ? token.slice(1, -1) : token;
  const enter = (segment: Segment | undefined, length = token.length): [P, string] | undefined => {
    if (isKey && typeof segment === "object" && "key" in segment) segment = { keyOf: segment.key };
    const step = segment === undefined ? segment : stepInto(place.schemas, segment);
    const next = step && place.enter(step);
    return next && [next, text.slice(length)];
  };
  const named = (key: string | undefined, length?: number): [P, string] | undefined =>
    key === undefined ? key : enter({ key }, length);

  let parsed: Segment | undefined;
  try {
    [parsed] = /"|^where /.test(word) ? parsePath(token) : [];
  } catch {
    // The quotes belong to a server's key.
  }
  const keys = place.schemas.some(({ key }) => key) ? place.keys?.() : undefined;
  // Quotes are ours only where we would have written them. After a dot, a key such as `example.com` may go on.
  const plain =
    (parsed !== undefined && canonicalPath([parsed]) === token && enter(parsed)) ||
    (!(!isItem && text[token.length] && keys?.length) && named(word));
  if (plain) return plain;

  const indexes = [...bodiesOf(place.schemas).map(({ shape }) => shape), keys].flatMap((names) =>
    names ? indexNames(names) : [],
  );
  const longest = findLongest(indexes, text.slice(+isItem), isItem ? "]" : "");
  return named(longest, (longest ?? "").length + (isItem ? 2 : 0)) ?? enter(parsed) ?? named(findAlike(indexes, word));
}

/**
 * Follows a server's path: exactly; else ignoring letter case and `_`, if only one field fits; else as far as it
 * exists, and then `isExact` is false. Servers quote nothing, so the schemas and keys decide where a step ends.
 */
export function matchPath<P extends Place<P>>(root: P, path: string): { place: P; isExact: boolean } {
  let place = root;
  let rest = path.slice(0, MAX_LENGTH);
  while (rest) {
    const next =
      (/^\.?keys\[/.test(rest) &&
        place.schemas.some(({ key }) => key) &&
        advance(place, rest.slice(rest.indexOf("[")), true)) ||
      advance(place, rest);
    if (!next) break;
    [place, rest] = next;
  }
  return { place, isExact: !rest && path.length <= MAX_LENGTH };
}
