// Finds a name that a server spelled its own way, at a cost that does not grow with the number of names.
import type { Shape } from "./definition.js";

export interface NameIndex {
  /** The names by their spelling in lower case and without `_`. */
  readonly spellings: Map<string, Set<string>>;
  maxLength: number;
}

const fold = (name: string): string => name.replaceAll("_", "").toLowerCase();

const known = /* @__PURE__ */ new WeakMap<object, NameIndex>();

/** The index of an object's properties or a record's keys, which must not change afterwards. */
export function indexNames(names: Shape | readonly string[]): NameIndex {
  let index = known.get(names);
  if (!index) {
    known.set(names, (index = { spellings: new Map(), maxLength: 0 }));
    for (const name of "get" in names ? names.keys() : names) {
      const folded = fold(name);
      index.spellings.set(folded, (index.spellings.get(folded) ?? new Set<string>()).add(name));
      index.maxLength = Math.max(index.maxLength, name.length);
    }
  }
  return index;
}

/** The longest name that `text` begins with, where `close` and then another step or nothing follows it. */
export function findLongest(indexes: readonly NameIndex[], text: string, close: string): string | undefined {
  const maxLength = Math.max(...indexes.map((index) => index.maxLength));
  for (let end = Math.min(maxLength, text.length); end >= 0; end--) {
    if (!text.startsWith(close, end) || !".[".includes(text.charAt(end + close.length))) continue;
    const name = text.slice(0, end);
    if (indexes.some(({ spellings }) => spellings.get(fold(name))?.has(name))) return name;
  }
  return undefined;
}

/** The one name that differs from `word` only in letter case and `_`. */
export function findAlike(indexes: readonly NameIndex[], word: string): string | undefined {
  let found: string | undefined;
  for (const { spellings } of indexes) {
    for (const name of spellings.get(fold(word)) ?? []) if (name !== (found ??= name)) return undefined;
  }
  return found;
}
