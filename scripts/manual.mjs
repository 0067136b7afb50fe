import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";

const CODE = /^ *```[^]*?^ *```/gm;

/**
 * The README, then every page under docs/ in the order in which the README links to them.
 * @param {string} root
 */
export function readManual(root) {
  const read = (path) => readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");
  const readme = read("README.md");
  const placeOf = (path) => readme.lastIndexOf(`(${path})`) + 1 || readme.length;
  const paths = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file.replaceAll(sep, "/")}`)
    .sort((a, b) => placeOf(a) - placeOf(b) || (a < b ? -1 : 1));
  return ["README.md", ...paths].map((path) => {
    const text = read(path);
    const prose = text.replace(CODE, "");
    const title = /^# (.+)/m.exec(prose)?.[1];
    if (!title) throw new Error(`${path} needs a title: a line that starts with "# ".`);
    return { path, text, prose, title };
  });
}

/**
 * Replaces within a page's prose, and leaves its code alone.
 * @param {string} text
 * @param {RegExp} pattern
 * @param {(match: string, ...groups: string[]) => string} replace
 */
export function replaceInProse(text, pattern, replace) {
  const either = new RegExp(`(${CODE.source}|\`[^\`\\n]*\`)|${pattern.source}`, "gm");
  return text.replace(either, (match, code, ...groups) => code ?? replace(match, ...groups));
}
