// Finds the errors in a body. It goes only where a key's name promises errors, so that it never walks echoed input.
import { isRecord, type PlainObject } from "../engine/values.js";
import { ECHO, isErrorNode, readFields, readTree } from "./field-tree.js";
import { bodyReaders, entryReaders, firstRead, textReaders } from "./formats.js";
import { common, FIELD_KEYS, readContent } from "./formats/common.js";
import { leadingField } from "./formats/sentences.js";
import { asList, asRecord, asText, isList, parseJson } from "./json.js";
import type { Finding, Reading } from "./reader.js";

/** Keys whose value is errors: a list of them, or an object whose keys are fields. */
const ERRORS =
  /(errors|violations|issues|failures|invalid.?(params|parameters|fields)|^fields|messages|modelstate|validation)$/i;
/** Those of them that are taken for no field's name even among fields. */
const ONLY_ERRORS = /^(field|validation)?_?(errors|violations|issues)$/i;
/** Keys whose value is errors, or another body. */
const ERROR = /(error|^details?|^message|^exception|^cause)$/i;
/** Keys whose value may hold any of these, but may as well be the app's data. */
const WRAPPER = /^(data|extensions|_embedded|json|result|response|responseStatus|meta|extra)$/i;
/** Lists of messages about the form as a whole. */
const FORM_LEVEL = /^(form|global|general|non.?field|_)/i;
/** What a response says about itself. */
const SUMMARY =
  /^(message|msg|detail|title|error(_?(description|message|code))?|description|reason|code|status(_?code)?|type|name|success|ok|timestamp|path|instance|trace_?id|request_?id)$/i;
/** Those of them that usually hold its message. */
const OWN_MESSAGE = /^(message|msg|detail|error)/i;

const MAX_NESTING = 12;

const isEnvelope = (key: string): boolean => ERRORS.test(key) || ERROR.test(key) || WRAPPER.test(key);
const isContainer = (value: unknown): boolean => isList(value) || isRecord(value);
const isTextList = (value: unknown): boolean => isList(value) && typeof value[0] === "string";
const hasField = (findings: readonly Finding[]): boolean => findings.some(({ path }) => path);

/** Where nothing else marks text as a message, a single word is more likely an id or an address. */
const isWorded = ({ message, code }: Finding): boolean => !!code || /[^!-~]/.test(message ?? "");

function readSentence(message: string, key: string, reading: Reading): Finding[] {
  if (!asText(message)) return [];
  // NestJS's "body must be…" is about a field of that name, where the form has one.
  const readers = reading.has(message.split(" ", 1)[0]!) ? [leadingField] : [...textReaders, leadingField];
  return (FORM_LEVEL.test(key) ? undefined : firstRead(readers, message, reading)) ?? [{ path: "", message }];
}

function readList(list: unknown[], key: string, depth: number, reading: Reading): Finding[] {
  const holdsRows = reading.hasSchema ? reading.has("[0]") : !key;
  return list.flatMap((item, index): Finding | Finding[] => {
    if (!reading.admits(depth)) return [];
    if (typeof item === "string") return readSentence(item, key, reading);
    if (isList(item))
      return holdsRows ? readTree(item, `[${index}]`, depth, reading) : find(item, key, depth + 1, reading);
    if (!isRecord(item)) return [];
    const entry = firstRead(entryReaders, item, reading) ?? readGroup(item, depth, reading);
    if (entry) return entry;

    // In GraphQL's own errors, `path` leads through the query.
    const isGraphQl = "extensions" in item || "locations" in item;
    const own = isGraphQl ? { ...asRecord(item["extensions"]), message: item["message"] } : item;
    const inner = readEnvelopes(Object.entries(item), depth, reading);
    const located = common(own, reading);
    // GraphQL's `extensions` may name the field and the code, while the message stands beside them.
    if (located && inner.every(({ path, message }) => !path || (path === located.path && !message))) return located;
    if (inner.length) return inner;
    // Google's other kinds of details are for programs.
    if ("@type" in item) return [];
    const content = readContent(own);
    if (content) return firstRead(textReaders, content.message ?? "", reading) ?? { path: "", ...content };
    return readFields(Object.entries(item), holdsRows ? `[${index}]` : "", depth, reading);
  });
}

/** `{ field, errors: ["…"] }`: one entry with all the messages of its field. */
function readGroup(entry: PlainObject, depth: number, reading: Reading): Finding[] | undefined {
  const messages = entry["errors"] ?? entry["messages"] ?? entry["message"];
  const place = isTextList(messages) && common({ ...entry, message: "group" }, reading);
  if (!place) return undefined;
  return readTree(messages, place.path, depth, reading).map((finding) => ({ ...place, ...finding }));
}

function readEnvelopes(entries: [string, unknown][], depth: number, reading: Reading): Finding[] {
  const groups = entries
    .filter(([key, value]) => isEnvelope(key) && isContainer(value))
    .map(([key, value]) => ({
      findings: find(value, key, depth + 1, reading),
      // Sequelize's `fields` holds the rejected values.
      mayRepeat: key === "fields" || (isTextList(value) && !FORM_LEVEL.test(key)),
    }));
  // Bare sentences beside errors that name their fields say the same again.
  const hasBetter = groups.some(({ findings, mayRepeat }) => !mayRepeat && hasField(findings));
  return groups.flatMap(({ findings, mayRepeat }) => (hasBetter && mayRepeat ? [] : findings));
}

/** The app's data is searched only for errors that are marked as such, as in GraphQL's `data.createOrder.userErrors`. */
function readWrapper(body: PlainObject, key: string, depth: number, reading: Reading): Finding[] {
  const entries = Object.entries(body);
  const marked = (owner: unknown): [string, unknown][] =>
    Object.entries(asRecord(owner)).filter(([name]) => /error|violation|validation|issues/i.test(name));
  if (key !== "data") return readObject(body, key, depth, reading).filter(({ path }) => path || key !== "meta");
  const inner = entries.flatMap(([name, value]) => (ECHO.test(name) || isEnvelope(name) ? [] : marked(value)));
  const found = readEnvelopes([...marked(body), ...inner], depth, reading);
  if (found.length) return found;
  // PocketBase's `{ email: { code, message } }`.
  const coded = entries.filter(([, value]) => asText(asRecord(value)["code"]) && asText(asRecord(value)["message"]));
  return readFields(coded, "", depth, reading);
}

/** The entries of an object that are fields, where no key says so. */
function bareFields(entries: [string, unknown][], reading: Reading): [string, unknown][] {
  const isSummary = ([key, value]: [string, unknown]): boolean => SUMMARY.test(key) && !isContainer(value);
  const summary = entries.filter(isSummary);
  const rest = entries.filter((entry) => !isSummary(entry));
  const isField = ([key]: [string, unknown]): boolean => reading.has(reading.pathOf(key));
  // Alone, `{ name: "must not be blank" }` is about a field, but `{ message: "Try later" }` is not.
  const isLoneField = ([key, value]: [string, unknown]): boolean => !OWN_MESSAGE.test(key) && !!asText(value);
  if (summary.length && !(summary.every(isField) && (rest.length ? rest.some(isField) : summary.every(isLoneField)))) {
    return rest.filter((entry) => isTextList(entry[1]) && !SUMMARY.test(entry[0]) && isField(entry));
  }
  // Beside `errors` or the like stand the response's other parts. Among fields, `message` or `details` is one more.
  const isMarked = entries.some((entry) => ERRORS.test(entry[0]) && !FORM_LEVEL.test(entry[0]) && !isField(entry));
  const namesField = entries.some((entry) =>
    isEnvelope(entry[0]) ? isField(entry) : !ECHO.test(entry[0]) || isField(entry),
  );
  return !isMarked && namesField ? entries : [];
}

function readObject(body: PlainObject, key: string, depth: number, reading: Reading): Finding[] {
  if (isErrorNode(body) || isList(body["_errors"])) return readTree(body, "", depth, reading);
  const whole = firstRead(bodyReaders, body, reading);
  if (whole) return whole;
  const entries = Object.entries(body);
  // Valibot's `flatten`.
  if (entries.length && entries.every(([name]) => /^(root|nested|other)$/.test(name) && !reading.has(name))) {
    const { root, nested, other } = body;
    const own = readTree([...asList(root), ...asList(other)], "", depth, reading);
    return own.concat(readFields(Object.entries(asRecord(nested)), "", depth, reading));
  }
  const isFieldMap = ERRORS.test(key);
  const isWrapped = entries.some(([name, value]) => ONLY_ERRORS.test(name) && isContainer(value) && !reading.has(name));
  // Phoenix says `{ errors: { detail: "Not Found" } }`.
  if (isFieldMap && !isWrapped && !(entries.length === 1 && asText(body["detail"]))) {
    return readFields(entries, "", depth, reading);
  }

  const entry = firstRead(entryReaders, body, reading);
  if (entry) return [entry].flat();
  // tRPC and Hono send Zod's issues as text.
  const embedded = find(parseJson(body["message"] ?? body["error"] ?? body["detail"]), "issues", depth + 1, reading);
  if (embedded.length) return embedded;

  const fields = readFields(bareFields(entries, reading), "", depth, reading);
  const isOnlyFields = entries.every(([name, value]) => !isEnvelope(name) || isTextList(value) || reading.has(name));
  if (isOnlyFields && fields.some(isWorded)) return fields;
  const inner = readEnvelopes(entries, depth, reading);
  if (hasField(inner)) return inner;
  if (fields.some(isWorded)) return fields;
  // JSend.
  if (body["status"] === "fail" && isRecord(body["data"])) return find(body["data"], "errors", depth + 1, reading);
  // Laravel apps often say `{ success: false, data: { email: ["…"] } }`.
  if (body["success"] === false) {
    const lists = Object.entries(asRecord(body["data"]));
    const listed = lists.every(([, value]) => isTextList(value)) ? readFields(lists, "", depth, reading) : [];
    if (listed.length && listed.every(isWorded)) return listed;
  }

  const single = FIELD_KEYS.some((name) => asText(body[name])) ? common(body, reading) : undefined;
  if (single) return [single];
  const content = readContent(body);
  const located = content?.message && firstRead(textReaders, content.message, reading);
  if (located && located.length) return located;
  return inner.length ? inner : content && !WRAPPER.test(key) ? [{ path: "", ...content }] : [];
}

/** The findings in a value that stands under `key`, which is empty for the body itself. */
export function find(value: unknown, key: string, depth: number, reading: Reading): Finding[] {
  if (depth > MAX_NESTING || !reading.admits(depth)) return [];
  const isWrapper = WRAPPER.test(key);
  if (isRecord(value)) return (isWrapper ? readWrapper : readObject)(value, key, depth, reading);
  if (!isList(value)) return [];
  if (!isWrapper) return readList(value, key, depth, reading);
  const isEntry = (item: unknown): boolean =>
    isRecord(item) &&
    (!!firstRead(entryReaders, item, reading) ||
      "msg" in item ||
      (("field" in item || "key" in item) && "message" in item));
  return readList(value.filter(isEntry), key, depth, reading);
}
