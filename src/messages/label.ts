import { TOKEN, tokenAt } from "../violation/path-token.js";

/** `lines[2].qty` is `lines[].qty`, as catalogs name a field of every row. */
export const anyRow = (path: string): string =>
  path.replace(TOKEN, (token, separator = "", keys = "", open) => (open ? `${separator}${keys}[]` : token));

/**
 * What a path gives to `{label}` and `{row}`. `firstName` is "First name", `tags[2]` is "Tags 3", and a record's
 * key stands for itself. The row is that of the innermost list, from 1.
 */
export function describePath(path: string): { label: string | undefined; row: number | undefined } {
  let label = "";
  let row: number | undefined;
  // Not `parsePath`, since a server's path may be any text.
  for (let position = 0; position < path.length;) {
    const [token, , , open, where, item, , name] = tokenAt(path, position);
    const word = (item ?? name!).replace(/^"|"$/g, "");
    if (/^\[\d+\]/.test(token)) label += ` ${(row = +word + 1)}`;
    else if (word && !where) label = open ? word : humanize(word);
    position += token.length || 1;
  }
  return { label: label.trim() || undefined, row };
}

// Words in capitals stay so: `homeURL` is "Home URL". No lookbehind, which Safari before 16.4 cannot parse.
const humanize = (name: string): string =>
  name
    .replace(/[_-]+|(\p{Ll}(?=[\p{Lu}\d])|[\p{Lu}\d](?=\p{Lu}\p{Ll}{2}))/gu, "$1 ")
    .trim()
    .replace(/ \p{Lu}(?=\p{Ll})/gu, (initial) => initial.toLowerCase())
    .replace(/^./u, (initial) => initial.toUpperCase());
