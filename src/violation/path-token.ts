/**
 * One step of a path as it is written, with `undefined` for each part that is absent. A word keeps its quotes.
 * `.keys[EUR]` has all parts but `where` and `name`; `.zip` has only `separator` and `name`.
 */
export type PathToken = [
  text: string,
  separator: string | undefined,
  keys: string | undefined,
  open: string | undefined,
  where: string | undefined,
  item: string | undefined,
  close: string | undefined,
  name: string | undefined,
];

/**
 * The grammar of a step, from the patterns of its separators. It matches at any position of any text, if only with
 * nothing, so a server's path never makes it throw. `parsePath` is the one to say what is malformed.
 */
export function tokenPattern(separator: string, open: string, close: string): RegExp {
  const word = (stop: string): string => `("(?:\\\\.|[^"\\\\])*(?:"|\\\\?$)|(?!")(?:(?!${stop}|${open}|${close}).)*)`;
  return new RegExp(
    `(${separator})?(?:(keys)?(${open})(?:where ${word("=")}=)?${word(close)}(${close})?|${word(separator)})`,
    "gs",
  );
}

/** A step with the default separators. */
export const TOKEN: RegExp = /* @__PURE__ */ tokenPattern("\\.", "\\[", "]");

export function tokenAt(text: string, position: number, pattern: RegExp = TOKEN): PathToken {
  pattern.lastIndex = position;
  return pattern.exec(text) as unknown as PathToken;
}
