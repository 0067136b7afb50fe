// Errors that are laid out like the form: Django REST framework, Rails, Laravel, ASP.NET Core, Phoenix and more.
import { isRecord, type PlainObject } from "../engine/values.js";
import { readContent } from "./formats/common.js";
import { asList, asRecord, asText, isList } from "./json.js";
import { joinPaths, pathOfParts } from "./paths.js";
import type { Finding, Reading } from "./reader.js";

/** The names under which servers send the input back. */
export const ECHO = /^(input|values?|_original|(rejected|attempted|invalid|raw|original)_?value|old|target|request)$/i;

const CONTENT_KEYS = ["message", "msg", "errorMessage", "ErrorMessage", "code", "error", "detail"];

/** `{ errors, properties, items }` of Zod's `treeifyError`, and `{ errors, children }` of Symfony's forms. */
export const isErrorNode = ({ errors, properties, items, children }: PlainObject): boolean =>
  (isList(errors) && (isRecord(properties) || isList(items) || isRecord(children))) ||
  (isRecord(children) && Object.values(children).some((child) => "errors" in asRecord(child)));

function readErrorNode(node: PlainObject, path: string, depth: number, reading: Reading): Finding[] {
  if (!reading.admits(depth)) return [];
  const { errors, properties, items, children } = node;
  const below = properties ?? items ?? children;
  return readTree(asList(errors), path, depth + 1, reading).concat(
    Object.entries(isList(below) ? below : asRecord(below)).flatMap(([key, child]) =>
      readErrorNode(asRecord(child), joinPaths(path, pathOfParts([key])), depth + 1, reading),
    ),
  );
}

/** Whether an object is one error, and not a group or row that has a field named `message` or `code`. */
function isContent(node: PlainObject, path: string, reading: Reading): boolean {
  // express-validator's `msg` may be an object.
  const keys = CONTENT_KEYS.filter(
    (key) => asText(node[key]) ?? (key === "msg" && isRecord(node[key]) && "location" in node),
  );
  const isField = (key: string): boolean =>
    reading.schemasAt(path).some(({ shape }) => shape) && reading.has(joinPaths(path, key));
  return keys.length > 0 && !keys.every(isField);
}

/** Reads the errors of the field at `path` and of those below it. */
export function readTree(node: unknown, path: string, depth: number, reading: Reading): Finding[] {
  if (!reading.admits(depth)) return [];
  if (asText(node)) return [{ path, message: node as string }];
  if (isList(node)) {
    // Messages belong to the list itself. Anything else stands at its row's index, padded with `{}` or `null`.
    return node.flatMap((item, index) => {
      const row = joinPaths(path, `[${index}]`);
      const isOwn = typeof item === "string" || (isRecord(item) && isContent(item, row, reading));
      return readTree(item, isOwn ? path : row, depth + 1, reading);
    });
  }
  if (!isRecord(node)) return [];
  const isNode = isErrorNode(node) || (isList(node["errors"]) && !reading.has(joinPaths(path, "errors")));
  if (isNode) return readErrorNode(node, path, depth, reading);
  if (isContent(node, path, reading)) return [{ path, ...readContent(node) }];
  return readFields(Object.entries(node), path, depth, reading);
}

/** Reads entries whose keys are names, indexes or whole paths. */
export function readFields(entries: [string, unknown][], parent: string, depth: number, reading: Reading): Finding[] {
  return entries.flatMap(([key, node]) => {
    const path = joinPaths(parent, /^\d+$/.test(key) ? pathOfParts([key]) : reading.pathOf(key));
    const isEcho = ECHO.test(key) && (reading.hasSchema ? !reading.has(path) : !isList(node));
    // Rails' `full_messages` repeat the others.
    if (isEcho || key === "full_messages") return [];
    const findings = readTree(node, path, depth + 1, reading);
    // ASP.NET Core may put its parameter's name before the model's own: `order.Email`.
    return /^[a-z]\w*\.[A-Z]/.test(key) ? findings.map((finding) => ({ ...finding, mayHavePrefix: true })) : findings;
  });
}
