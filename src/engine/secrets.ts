import type { Wording } from "../messages/catalog.js";
import { GENERAL, wordedWith, wordEnglish } from "../messages/word.js";
import { resolved, type Definition } from "./definition.js";
import type { Problem } from "./problem.js";
import { MAX_DEPTH, Run } from "./run.js";
import { getProperty, isPlain } from "./values.js";
import { untilEnded } from "./view.js";

// The app's code can put a secret anywhere in what it reports, so violations are searched for the secrets' values.

const MASK = "••••";

// A recursive schema made by a function is endless, so one with more is taken to hold a secret.
const MAX_LAZY_SCHEMAS = 200;

const reaching = /* @__PURE__ */ new WeakMap<Definition, boolean>();

function findsSecret(root: Definition): boolean {
  const schemas = new Set([root]);
  let lazySchemas = 0;
  for (const { holdsSecret, isSecret, resolve, children = [], shape, item, branches } of schemas) {
    if (holdsSecret || isSecret || (resolve && ++lazySchemas > MAX_LAZY_SCHEMAS)) return true;
    // A whole schema may have a shape and no children.
    for (const child of [resolve?.(), item, ...children, ...((branches ?? shape)?.values() ?? [])]) {
      if (child) schemas.add(child);
    }
  }
  return false;
}

function reachesSecret(schema: Definition): boolean {
  if (!reaching.has(schema)) reaching.set(schema, findsSecret(schema));
  return reaching.get(schema)!;
}

/** The text of all secrets in a value. `run` is that of a test which has the value as a view. */
export function secretsIn(root: Definition | undefined, value: unknown, run: Run = new Run()): string[] {
  const secrets = new Set<string>();
  const seen = new Set<unknown>();
  const addAll = (own: unknown, depth: number): void => {
    if (typeof own === "string" || typeof own === "number") secrets.add(String(own));
    else if (depth < MAX_DEPTH && (Array.isArray(own) || isPlain(own)) && seen.size < seen.add(own).size) {
      for (const inner of Object.values(own)) addAll(inner, depth + 1);
    }
  };
  const visit = (given: Definition, read: () => unknown, depth: number): void => {
    if (depth > MAX_DEPTH || !reachesSecret(given)) return;
    untilEnded(run, () => {
      const schema = resolved(given);
      const own = read();
      const { shape, item, key, grow } = schema.branches?.get(getProperty(own, schema.tag!)) ?? schema;
      // A transform may have moved the secret to any place in its output.
      if (schema.isSecret || grow || (depth && schema.transforms)) return addAll(own, depth);
      if (!own || typeof own !== "object") return;
      for (const [name, field] of shape ?? []) visit(field, () => getProperty(own, name), depth + 1);
      if (!item) return;
      // Each item is read apart, so that a hole in one does not hide the others.
      const items = own instanceof Set ? [...own] : own;
      for (const name of items instanceof Map ? items.keys() : Object.keys(items)) {
        if (key) visit(key, () => name as unknown, depth + 1);
        visit(
          item,
          () => (items instanceof Map ? (items.get(name) as unknown) : getProperty(items, name as string)),
          depth + 1,
        );
      }
    });
  };
  if (root) visit(root, () => value, 0);
  return [...secrets].filter((secret) => secret.trim());
}

const isWordy = (character: string): boolean => /[\p{L}\p{N}]/u.test(character);

/** Text with these secrets masked. A short one, or a plain word, may be part of any sentence, and counts only by itself. */
export function maskSecrets(text: string, secrets: readonly string[]): string {
  for (const given of [...secrets].sort((a, b) => b.length - a.length)) {
    const secret = given.trim();
    const isWord = /^\p{L}+$/u.test(secret);
    if (secret.length < (isWord ? 4 : 3) || !text.toLowerCase().includes(secret.toLowerCase())) continue;
    const source = text;
    text = text.replace(
      new RegExp(secret.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), isWord ? "g" : "gi"),
      (found, at: number) => {
        const isInside = isWordy(source.charAt(at - 1)) || isWordy(source.charAt(at + found.length));
        return isInside && secret.length < (isWord ? 12 : 6) ? found : MASK;
      },
    );
  }
  return text;
}

/** Without letter case and punctuation, so that a card number is found however it is spaced. */
const essence = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function reveals(detail: unknown, secrets: readonly string[]): boolean {
  if (typeof detail === "number") return Math.abs(detail) > 99 && secrets.some((secret) => +essence(secret) === detail);
  if (typeof detail !== "string") {
    if (!detail || typeof detail !== "object") return false;
    return Object.entries(detail).some(([key, inner]) => secrets.includes(key) || reveals(inner, secrets));
  }
  const text = essence(detail);
  const overlaps = (secret: string): boolean =>
    (text.length > 2 && secret.includes(text)) || (secret.length > 5 && text.includes(secret));
  return (
    secrets.some((secret) => secret.trim() === detail.trim() || overlaps(essence(secret))) ||
    maskSecrets(detail, secrets) !== detail
  );
}

/**
 * A problem less the details that hold a secret or a part of one, and with its text masked unless that `isFixed`.
 * One that the library has not worded itself needs its id's `wording`.
 */
export function withoutSecrets<P extends Problem>(
  problem: P,
  secrets: readonly string[],
  isFixed?: boolean,
  wording: Wording | undefined = wordedWith.get(problem.constraint.details),
): P {
  if (!secrets.length) return problem;
  const { message, constraint } = problem;
  const { id } = constraint;
  const template = problem.template && (isFixed ? problem.template : maskSecrets(problem.template, secrets));
  const details = { ...constraint.details };
  let isChanged = template !== problem.template;
  for (const key of Object.keys(details)) {
    // These are the library's own words, and say which message to show.
    if ((id === "Type" && key === "expected") || (id === "Password" && key === "reason")) continue;
    if (!reveals(details[key], secrets)) continue;
    isChanged = true;
    if (template?.includes(`{${key}}`)) details[key] = MASK;
    else delete details[key];
  }
  if (!isChanged) return problem;
  const builtIn = wording ? wordEnglish(wording, details, { items: /\bitems?\b/.test(message) }) : GENERAL;
  return {
    ...problem,
    message: template ? wordEnglish(template, details) : builtIn,
    constraint: { id, details },
    ...(template && { template }),
  };
}
