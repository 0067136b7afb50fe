import { JAVA_FLAGS } from "../../violation/java-flags.js";

// Under `\p`, Java means ASCII by these names, where JavaScript means all of Unicode or nothing.
const POSIX_CLASSES: readonly (readonly [name: string, members: string])[] = [
  ["Lower", "a-z"],
  ["Upper", "A-Z"],
  ["Alpha", "a-zA-Z"],
  ["Digit", "0-9"],
  ["Alnum", "a-zA-Z0-9"],
  ["XDigit", "0-9a-fA-F"],
  ["Punct", "!-\\/:-@\\[-`{-~"],
  ["Blank", " \\t"],
  ["Space", " \\t-\\r"],
];

/** The letters for a JVM's flags, each given by its name or its bit. */
export function javaFlags(flags: unknown): string {
  const given: unknown[] = Array.isArray(flags) ? flags : flags == null ? [] : [flags];
  const letters = given.map((flag) => {
    const known = JAVA_FLAGS.filter(([name, bit]) => (typeof flag === "number" ? flag & bit : flag === name));
    if (typeof flag === "number" ? known.reduce((sum, [, bit]) => sum + bit, 0) !== flag : !known.length) {
      throw new Error(`JavaScript has no equal of the flag ${JSON.stringify(flag)}.`);
    }
    return known.map(([, , letter]) => letter).join("");
  });
  return letters.join("");
}

/** Respells what Java and Python write otherwise, one token at a time. */
function respell(source: string, spellsOutLines: boolean): string {
  let isInClass = false;
  return source.replace(/\\p\{\w+\}|\\[^]|\(\?P<|&&|[[\]^$]/gu, (token) => {
    if (token === "&&" && isInClass && source.includes("&&[")) throw new Error("it intersects character classes");
    if (token === "[" || token === "]") isInClass = token === "[";
    if (token === "(?P<" && !isInClass) return "(?<";
    if (token === "\\A" && !isInClass) return "^";
    if (spellsOutLines && !isInClass) {
      if (token === "^") throw new Error("it has both \\A and a ^ that matches at each line");
      if (token === "$") return "(?![^\\n\\r\\u2028\\u2029])";
    }
    if (/^\\[zZ]$/.test(token) && !isInClass) return "(?![^])";
    const members = POSIX_CLASSES.find(([name]) => token === `\\p{${name}}`)?.[1];
    if (members) return isInClass ? members : `[${members}]`;
    // Unicode mode refuses a needless escape, such as `\@`.
    const isNeedless = /^\\[^\w^$\\.*+?()[\]{}|/]$|^\\_$/u.test(token) && !(isInClass && token === "\\-");
    return isNeedless ? token.slice(1) : token;
  });
}

/** Compiles a backend's expression so that it matches by code points. Throws where JavaScript would misread it. */
export function compileForeign(given: string, letters = ""): RegExp {
  const [prefix = "", inline = ""] = /^\(\?([ims]+)\)/.exec(given) ?? [];
  const all = new Set(letters + inline);
  // Without lookbehind, which older browsers lack, only a `^` with no `m` flag means the start of the text.
  const spellsOutLines = given.replaceAll("\\\\", "").includes("\\A") && all.delete("m");
  const flags = [...all].join("");
  const source = respell(given.slice(prefix.length), spellsOutLines);
  try {
    return new RegExp(source, `${flags}u`);
  } catch (error) {
    // The legacy mode takes `[\w-.]` and a lone brace, but also reads an escape that it does not know as a letter.
    if (/\\[^\W\dbBdDsSwWfnrtvxu]|\\[xu]\{/.test(source.replaceAll("\\\\", ""))) throw error;
    return new RegExp(source, flags);
  }
}
