import { isThenable } from "../../engine/values.js";
import type { Details } from "../../violation/violation.js";

/** Someone else's object, whose properties are checked where they are read. */
// oxlint-disable-next-line typescript/no-explicit-any -- these libraries are no dependencies, so their types are not here
export type Foreign = Record<string, any>;

/** One of our ids with its details, and whether it is about a collection. */
export type Meaning = readonly [id: string, details?: Details, items?: boolean];

/** A foreign issue in our terms. */
export interface Issue {
  readonly keys: readonly unknown[];
  /** It is about the last key itself, not the value under it. */
  readonly isOfKey?: boolean;
  /** Its keys name a map's entry by its position, and then "key" or "value". */
  readonly countsEntries?: boolean;
  readonly meaning: Meaning;
  /** The app's own text, where the library's default was replaced. */
  readonly text?: string | undefined;
  /** The library's default text, where it was not. */
  readonly defaultText?: string | undefined;
  /** Of a union that does not tell which option was meant: the issues of each, with keys that start at the union. */
  readonly options?: () => Issue[][];
}

export type Validate = (input: unknown, scope: { readonly context: unknown }) => unknown;

export const keysOf = (issue: Foreign): unknown[] =>
  Array.from(
    (issue["path"] ?? []) as unknown[],
    (part) => (part && typeof part === "object" ? (part as Foreign)["key"] : part) as unknown,
  );

/** A lower (`side` "min") or upper bound on a number or a date. */
export function bound(side: "min" | "max", value: unknown, isInclusive: boolean): Meaning {
  const isMin = side === "min";
  if (value instanceof Date || (typeof value === "string" && /^\d{4}-\d\d-|^\d\d:/.test(value))) {
    return [isMin ? "After" : "Before", { date: value, inclusive: isInclusive }];
  }
  if (typeof value !== "number" && typeof value !== "bigint") return ["Check"];
  if (isInclusive) return [isMin ? "Min" : "Max", { value }];
  if (!value) return [isMin ? "Positive" : "Negative"];
  return [isMin ? "DecimalMin" : "DecimalMax", { value: String(value), inclusive: false }];
}

/** A bound on whatever Zod calls `origin`: a value or a size. */
export function boundOf(
  side: "min" | "max",
  origin: unknown,
  value: unknown,
  isInclusive = true,
  isExact = false,
): Meaning {
  const bounds = isExact ? { min: value, max: value } : { [side]: value };
  if (origin === "file") return ["FileSize", bounds];
  if (origin === "date") return bound(side, new Date(value as number), isInclusive);
  return /^(number|int|bigint)$/.test(String(origin))
    ? bound(side, value, isInclusive)
    : ["Size", bounds, origin !== "string"];
}

export const choice = (options: unknown[]): Meaning =>
  options.length === 1 && typeof options[0] === "boolean"
    ? [options[0] ? "AssertTrue" : "AssertFalse"]
    : ["OneOf", { options }];

export const matching = ({ source, flags }: RegExp): Meaning => ["Pattern", { regexp: source, flags }];

/** The formats that the libraries name alike. */
export function format(name: unknown): Meaning | undefined {
  const key = String(name).replace(/^(rfc_|iso_|string\.)/, "");
  if (key === "email") return ["Email"];
  if (key === "url" || key === "uri") return ["URL"];
  if (/^[ug]uid/.test(key)) return ["UUID"];
  if (/^ip(\.?v[46])?$/.test(key)) return ["IpAddress", key === "ip" ? {} : { version: Number(key.at(-1)) }];
  if (/^mac(48)?$/.test(key)) return ["MacAddress"];
  if (/^credit_?card$/i.test(key)) return ["CreditCardNumber"];
  if (key === "iban") return ["IBAN"];
  if (key === "e164") return ["Phone"];
  if (key === "hostname" || key === "domain") return ["Hostname"];
  if (key === "date") return ["Type", { expected: "plainDate" }];
  if (key === "time") return ["Type", { expected: "plainTime" }];
  if (/^(date-?time|timestamp|date\.iso)$/.test(key)) return ["Type", { expected: "date" }];
  return undefined;
}

/** Any other library: its messages are all that it says. */
export const readPlain = (issue: Foreign): Issue[] => [
  { keys: keysOf(issue), meaning: ["Check"], text: String(issue["message"]) },
];

/** An issue that stands for one around it, such as a union's, and takes that one's words where it has none. */
export const within = (outer: Omit<Issue, "meaning">, inner: Issue): Issue => ({
  ...inner,
  keys: [...outer.keys, ...inner.keys],
  text: inner.text ?? outer.text,
  defaultText: inner.keys.length ? inner.defaultText : outer.defaultText,
});

/**
 * Validates without waiting for as long as that works. These libraries learn that a schema is async only by meeting
 * a promise, and then throw an error whose message matches `metPromise`.
 */
export function syncFirst(sync: Validate, async: Validate, metPromise: RegExp): Validate {
  let isAsync = false;
  return (input, scope) => {
    try {
      if (!isAsync) return sync(input, scope);
    } catch (cause) {
      if (!metPromise.test((cause as Error | undefined)?.message ?? "")) throw cause;
      isAsync = true;
    }
    return async(input, scope);
  };
}

/** Calls one of the app's functions to learn what it does. Gives `undefined` if it throws. */
export function attempt(call: () => unknown): { readonly result: unknown } | undefined {
  try {
    const result = call();
    if (isThenable(result)) result.then(undefined, () => {});
    return { result };
  } catch {
    return undefined;
  }
}

/** A message that is text, or a function of the issue that gives text or `{ message }`. */
export function textFor(message: unknown, issue: object): string | undefined {
  const given = typeof message === "function" ? attempt(() => message(issue))?.result : message;
  const text: unknown = (given as Foreign | undefined)?.["message"] ?? given;
  return typeof text === "string" ? text : undefined;
}
