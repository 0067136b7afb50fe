import type { PlainObject } from "../../engine/values.js";
import { canonicalPath, type Segment } from "../../violation/canonical-path.js";
import * as to from "../codes.js";
import { asList, asRecord, asText, inCamelCase } from "../json.js";
import type { EntryReader, Finding, TextReader } from "../reader.js";

const atLeastSome: to.CodeTable[string] = ({ first }) => to.size(first);
const atMostSome: to.CodeTable[string] = ({ first }) => to.maxSize(first);

// By the part of a standard rule's id after the field's type. The limits are only in the message.
const RULES: to.CodeTable = {
  required: "NotNull",
  min_len: atLeastSome,
  min_items: atLeastSome,
  min_pairs: atLeastSome,
  max_len: atMostSome,
  max_items: atMostSome,
  max_pairs: atMostSome,
  len: ({ first }) => to.exactSize(first),
  gte: ({ first }) => to.atLeast(first),
  gt: ({ first }) => to.above(first),
  lte: ({ first }) => to.atMost(first),
  lt: ({ first }) => to.below(first),
  gte_lte: ({ first, second }) => to.range(first, second),
  pattern: "Pattern",
  in: "OneOf",
  defined_only: "OneOf",
  unique: "UniqueElements",
};
const STANDARD_RULE = /^(?:(?:string|repeated|map|enum|float|double|[su]?(?:int|fixed)(?:32|64))\.(\w+)|(required))$/;

function finding(path: string, message: string | undefined, id: unknown): Finding {
  const [, typed, rule = typed] = STANDARD_RULE.exec(asText(id) ?? "") ?? [];
  const [first, second] = message?.match(/-?\d+(\.\d+)?(e[+-]?\d+)?/g) ?? [];
  const code = to.known(RULES, rule, { first, second }) ?? to.known(to.FORMATS, rule) ?? to.ownCode(id);
  return { path, message, code, isDefaultMessage: !!rule };
}

function pathOfField(field: unknown, isKey: boolean): string {
  const elements = asList(asRecord(field)["elements"]);
  const segments = elements.flatMap((element, position): Segment[] => {
    const { fieldName, index, stringKey, intKey, uintKey, boolKey } = inCamelCase(asRecord(element));
    const name = asText(fieldName) ?? "?";
    // JSON has a 64-bit number as text.
    if (/^\d{1,15}$/.test(String(index as string))) return [name, Number(index)];
    const key = (stringKey ?? intKey ?? uintKey ?? boolKey) as string | undefined;
    if (key === undefined || typeof key === "object") return [name];
    return [name, isKey && position === elements.length - 1 ? { keyOf: String(key) } : { key: String(key) }];
  });
  return canonicalPath(segments);
}

const KEYS = /^(field_?path|(rule|constraint)(_?id)?|message|for_?key)$/i;

const isViolation = (entry: PlainObject): boolean =>
  "elements" in asRecord(entry["field"]) ||
  (["ruleId", "rule_id", "constraintId", "constraint_id"].some((key) => key in entry) &&
    Object.entries(entry).every(([key, value]) => value === null || KEYS.test(key)));

function readViolation(entry: PlainObject): Finding | undefined {
  if (!isViolation(entry)) return undefined;
  const { field, fieldPath, forKey, message, ruleId, constraintId } = inCamelCase(entry);
  const path = field ? pathOfField(field, forKey === true) : (asText(fieldPath) ?? "");
  // Version 0 wrote a map's key in quotes.
  return finding(field ? path : path.replace(/\["([^"[\]]*)"\]/g, "[$1]"), asText(message), ruleId ?? constraintId);
}

/** protovalidate's `Violation`, and the detail of a Connect error that holds them. */
export const protovalidate: EntryReader = (entry) =>
  // Without `debug` there is only binary data, and the error's own message is read.
  entry["type"] === "buf.validate.Violations"
    ? asList(asRecord(entry["debug"])["violations"]).flatMap((violation) => readViolation(asRecord(violation)) ?? [])
    : readViolation(entry);

/** The message of a Connect or gRPC error: `validation error:\n - email: value is required [required]`. */
export const protovalidateText: TextReader = (text) => {
  const lines = text.replace(/^validation errors?:\s+(- )?|, and \d+ more violations?$/g, "").split("\n - ");
  const findings = lines.flatMap((line) => {
    const [, path, message, id] = /^([a-z_][^\s:]*): (.*) \[([a-z_][\w.]*)\]$/s.exec(line) ?? [];
    return path && (text.startsWith("validation error") || STANDARD_RULE.test(id!)) ? finding(path, message, id) : [];
  });
  return findings.length ? findings : undefined;
};
