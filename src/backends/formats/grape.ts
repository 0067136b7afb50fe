import * as to from "../codes.js";
import { asList, isList } from "../json.js";
import type { EntryReader, Finding, TextReader } from "../reader.js";

const CODES: to.CodeTable = {
  "is missing": "NotNull",
  "is empty": "NotEmpty",
};

const PHRASE =
  /^(is (missing|invalid|empty)|does not have a valid value|has a value not allowed|are (mutually exclusive|missing)|provide all or none of parameters|is not the same as \S+|is expected to have length .*)$/;
const PARAMETER = /^([a-z_]\w*(?:\[\w*\])*)(?: (.*))?$/s;
const isText = (value: unknown): value is string => typeof value === "string";

const finding = (path: string, message: string): Finding => ({ path, message, code: to.known(CODES, message) });

const MAX_PARAMETERS = 100;

/** Grape's errors as a list of `{ params, messages }`. */
export const grapeEntry: EntryReader = ({ params, messages }) => {
  if (!isList(params) || !params.length || params.length > MAX_PARAMETERS) return undefined;
  const texts = asList(messages).filter(isText);
  const findings = params.filter(isText).flatMap((path) => texts.map((message) => finding(path, message)));
  return findings.length ? findings : undefined;
};

/** Grape's `email is missing, lines[1][qty] is invalid, beer, wine are mutually exclusive`. */
export const grapeText: TextReader = (text, reading) => {
  const errors: { paths: string[]; phrase: string }[] = [];
  let paths: string[] = [];
  let isGrape = false;
  for (const part of text.split(", ")) {
    const [, path, phrase] = PARAMETER.exec(part) ?? [];
    const isMarked = !!path && !!phrase && (PHRASE.test(phrase) || path.includes("["));
    if (paths.length > MAX_PARAMETERS) return undefined;
    if (path && !phrase) paths.push(path);
    else if (path && phrase && (isMarked || reading.has(path))) {
      isGrape ||= isMarked && (!reading.hasSchema || reading.has(/^\w+/.exec(path)![0]));
      errors.push({ paths: [...paths, path], phrase });
      paths = [];
    } else if (errors.length) {
      // A message may hold commas.
      errors.at(-1)!.phrase += `, ${[...paths, part].join(", ")}`;
      paths = [];
    } else return undefined;
  }
  if (!isGrape) return undefined;
  if (paths.length) errors.at(-1)!.phrase += `, ${paths.join(", ")}`;
  return errors.flatMap(({ paths: names, phrase }) => {
    const sentence = `${names.join(", ")} ${phrase}`;
    return names.map((path) => {
      // Away from its one field, the phrase needs the names.
      const isAtField = names.length === 1 && reading.has(path);
      return isAtField ? finding(path, phrase) : { path, message: sentence };
    });
  });
};
