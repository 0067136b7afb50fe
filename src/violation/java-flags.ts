/**
 * The flags of `java.util.regex.Pattern` that a constraint's details may name, and the letters that do the same in
 * JavaScript. Unicode mode always folds case by Unicode.
 */
export const JAVA_FLAGS: readonly (readonly [name: string, bit: number, letter: string])[] = [
  ["CASE_INSENSITIVE", 2, "i"],
  ["MULTILINE", 8, "m"],
  ["DOTALL", 32, "s"],
  ["UNICODE_CASE", 64, ""],
];
