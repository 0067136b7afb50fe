import { joinPaths } from "../paths.js";
import type { Reading, TextReader } from "../reader.js";

const MAX_NAME_WORDS = 5;

/** Micronaut's and Jakarta's `order.lines[1].qty: must be at least 1`, where commas may join several. */
export const pathAndColon: TextReader = (text) => {
  const parts = text.split(/(?:^|, )([a-z]\w*(?:\.[a-z]\w*|\[[^\s[\]]*\]|\.<[a-z ]+>){1,64}): /);
  if (!text || parts[0] !== "") return undefined;
  return parts.flatMap((path, index) => (index % 2 ? { path, message: parts[index + 1], mayHavePrefix: true } : []));
};

/** The path of the group that NestJS puts before a message: `lines.0` of `lines.0.Pick a product`. */
function groupBefore(message: string, reading: Reading): string | undefined {
  const names = /^([\w$-]+\.){1,32}(?=\S)/.exec(message)?.[0].split(".") ?? [];
  while (names.pop() !== undefined && names.length) {
    const path = names.join(".");
    if (reading.schemasAt(path).some(({ shape }) => shape)) return path;
    // Without a schema, `example.com is down` must stay whole.
    const isPlain = /^(\p{Lu}\p{Ll}|[a-z]\w* (must|should) )/u.test(message.slice(path.length + 1));
    if (!reading.hasSchema) return /^[a-z]/.test(path) && (isPlain || /\.\d+$/.test(path)) ? path : undefined;
  }
  return undefined;
}

/** A sentence that begins with its field: NestJS's `lines.1.qty must…`, or Rails' `First name is…`. */
export const leadingField: TextReader = (message, reading) => {
  const start = message.slice(0, 1000).replace(/(^|\.)(?:each value in |nested property |property )+/, "$1");
  const words = start.split(" ", MAX_NAME_WORDS + 1);
  const [first = "", verb = ""] = words;
  const path = first.replace(/:$/, "");
  if (path && path !== first && words.length > 1 && reading.has(path)) {
    return [{ path, message: message.slice(first.length + 1) }];
  }
  const group = groupBefore(message, reading);
  if (group) {
    const rest = message.slice(group.length + 1);
    const namesField = reading.hasSchema ? reading.has(path) : /^[a-z]/.test(rest);
    return [{ path: namesField ? path : group, message: rest }];
  }
  if (!path || words.length < 2) return undefined;
  for (let count = words.length - 1; count > 1; count--) {
    const name = words.slice(0, count).join("_");
    if (/^\w+$/.test(name) && reading.has(name)) return [{ path: name, message }];
    const nested = joinPaths(first, words.slice(1, count).join("_"));
    const isProperty = reading.schemasAt(first).some(({ shape }) => shape);
    if (isProperty && reading.has(nested)) return [{ path: nested, message }];
  }
  const isNested = /^[a-z]\w*\.\w/.test(path);
  const isField = reading.has(path) || isNested || (/^[a-z\d]\w*$/.test(path) && /^(must|should)$/.test(verb));
  return isField ? [{ path, message }] : undefined;
};
