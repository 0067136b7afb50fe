import { isRecord, type PlainObject } from "../../engine/values.js";
import * as to from "../codes.js";
import { asRecord, asText } from "../json.js";
import { joinPaths, pathOfParts, pathOfPointer } from "../paths.js";
import type { EntryReader, Finding, TextReader } from "../reader.js";

const compared: to.CodeTable[string] = ({ comparison, limit }) =>
  (comparison === ">" ? to.above : comparison === "<" ? to.below : comparison === "<=" ? to.atMost : to.atLeast)(limit);
const atLeastSome: to.CodeTable[string] = ({ limit }) => to.size(limit);
const atMostSome: to.CodeTable[string] = ({ limit }) => to.maxSize(limit);

const KEYWORDS: to.CodeTable = {
  required: "NotNull",
  dependencies: "NotNull",
  dependentRequired: "NotNull",
  type: ({ type }) => to.mistyped(asText(Array.isArray(type) ? type[0] : type)?.split(",")[0]),
  format: ({ format }) => to.known(to.FORMATS, format),
  pattern: ({ pattern }) => to.pattern(pattern),
  minLength: atLeastSome,
  minItems: atLeastSome,
  minProperties: atLeastSome,
  maxLength: atMostSome,
  maxItems: atMostSome,
  maxProperties: atMostSome,
  minimum: compared,
  maximum: compared,
  exclusiveMinimum: compared,
  exclusiveMaximum: compared,
  multipleOf: ({ multipleOf }) => to.multipleOf(multipleOf),
  enum: ({ allowedValues }) => to.oneOf(allowedValues),
  // With `$data` the allowed value is another field's input, such as a password, and the error does not say so.
  const: ({ allowedValue }) => ({ id: allowedValue === true ? "AssertTrue" : "EqualTo" }),
  uniqueItems: "UniqueElements",
};

function finding(place: string, keyword: unknown, parameters: PlainObject, message: unknown): Finding {
  // Ajv 6 wrote JavaScript, as in `.lines[1]['unit price']`.
  const parent = place.startsWith("/") ? pathOfPointer(place) : place.replace(/^\.|(\[)'|'(?=\])/g, "$1");
  // A missing or surplus property is reported at its parent.
  const child = asText(parameters["missingProperty"] ?? parameters["additionalProperty"])?.replace(/^\./, "");
  return {
    path: joinPaths(parent, child ? pathOfParts([child]) : ""),
    message: asText(message),
    // This default names another field.
    isDefaultMessage: /^(must|should) have propert/.test(asText(message) ?? ""),
    code: to.lookUp(KEYWORDS, keyword, parameters),
  };
}

/** Ajv's errors, and LoopBack's, which are Ajv's under other names. */
export const ajv: EntryReader = (entry) => {
  const { instancePath, dataPath, path, keyword, code, params, info, message } = entry;
  const place = instancePath ?? dataPath ?? (isRecord(info) ? path : undefined);
  if (typeof place !== "string") return undefined;
  // `data` is there with the option `verbose`.
  return { ...finding(place, keyword ?? code, asRecord(params ?? info), message), rejected: entry["data"] };
};

// Fastify sends only Ajv's sentences, which say the keyword and its parameters in a fixed way.
const SENTENCES: readonly (readonly [keyword: string, sentence: RegExp])[] = [
  ["required", /^have required property '(?<missingProperty>.*)'$/s],
  ["format", /^match format "(?<format>.*)"$/s],
  ["pattern", /^match pattern "(?<pattern>.*)"$/s],
  ["minLength", /^NOT (have fewer|be shorter) than (?<limit>\d+) /],
  ["maxLength", /^NOT (have more|be longer) than (?<limit>\d+) /],
  ["minimum", /^be (?<comparison>[<>]=?) (?<limit>\S+)$/],
  ["multipleOf", /^be multiple of (?<multipleOf>\S+)$/],
  ["enum", /^be equal to one of the allowed values$/],
  ["uniqueItems", /^NOT have duplicate items/],
  ["type", /^be (?<type>(string|number|integer|boolean|object|array)(,\w+)?)$/],
];

/** Fastify's `body/lines/1/qty must be >= 1, body must have required property 'email'`. */
export const fastify: TextReader = (text) => {
  if (!/^(body|querystring|params|headers)([/.[]| (must|should) )/.test(text)) return undefined;
  return text.split(/, (?=(?:body|querystring|params|headers)(?:[/.[]| must | should ))/).map((part) => {
    const rest = part.replace(/^[a-z]+/, "");
    // A key may hold spaces, but the messages of other validators begin with no fixed word.
    const verb = rest.search(/ (must|should) /);
    const isAjv = verb >= 0 && !/ [A-Z]/.test(rest.slice(0, verb));
    const end = isAjv ? verb : `${rest} `.indexOf(" ");
    const message = rest.slice(end + 1);
    const demand = message.replace(/^(must|should) /, "");
    const [keyword, sentence] = SENTENCES.find(([, candidate]) => candidate.test(demand)) ?? [];
    return finding(rest.slice(0, end), keyword, { ...sentence?.exec(demand)?.groups }, message);
  });
};
