import { transformSync } from "esbuild";
import { nodesOf, parse } from "./syntax-tree.mjs";

/** The oldest browsers that the package runs in as it is. */
export const oldestBrowsers = ["chrome97", "edge97", "firefox104", "safari15.4", "ios15.4"];

// `lib` in tsconfig.build.json keeps out the language's later functions. These are the web's, which it cannot.
const missingFunctions = /^(structuredClone|URL\.(canParse|parse)|AbortSignal\.(any|timeout))$/;

/** What a module holds that the oldest browsers, or Jest's jsdom, cannot run. */
export function tooNew(code, file) {
  const found = [...nodesOf(parse(code, file))].flatMap((node) => {
    const text = () => code.slice(node.start, node.end);
    // esbuild sees a lookbehind in a literal, but not in text that is given to RegExp.
    const isText = typeof node.value === "string" || node.type === "TemplateElement";
    if (isText && /\(\?<[=!][^"'`]/.test(text())) return `a lookbehind in ${text()}`;
    const name = node.type === "CallExpression" && code.slice(node.callee.start, node.callee.end);
    return name && missingFunctions.test(name) ? `${name}()` : [];
  });
  // esbuild counts `\p{L}` as missing wherever the tables of Unicode are not the newest.
  const supported = { "regexp-unicode-property-escapes": true };
  const linesFor = (target) => transformSync(code, { target, supported }).code.split("\n");
  const lowered = new Set(linesFor(oldestBrowsers));
  const changed = linesFor("esnext").find((line) => !lowered.has(line));
  return changed === undefined ? found : [...found, `the syntax of ${changed.trim()}`];
}
