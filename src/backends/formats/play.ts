import * as to from "../codes.js";
import { asList, asRecord, asText, isList } from "../json.js";
import type { BodyReader, Finding } from "../reader.js";

const KEYS: to.CodeTable = {
  "error.path.missing": "NotNull",
  "error.required": "NotNull",
  "error.minLength": ({ limit }) => to.size(limit),
  "error.maxLength": ({ limit }) => to.maxSize(limit),
  "error.min": ({ limit }) => to.atLeast(limit),
  "error.max": ({ limit }) => to.atMost(limit),
  "error.email": "Email",
  "error.pattern": "Pattern",
  "error.expected.uuid": "UUID",
  "error.expected.validenumvalue": "OneOf",
};

function finding(path: string, error: unknown): Finding {
  const { msg, args } = asRecord(error);
  // Of several keys, the last is the one that Play itself words.
  const text = asText(isList(msg) ? msg.at(-1) : msg);
  if (!text || !/^[\w.-]+$/.test(text)) return { path, message: text };
  const [, type] = /^error\.expected\.(?:js)?(\w+)/.exec(text) ?? [];
  const code = to.known(KEYS, text, { limit: asList(args)[0] }) ?? (type ? to.mistyped(type) : to.ownCode(text));
  return { path, code };
}

/** Play's `JsError.toJson`: `{ "obj.lines[1].qty": [{ msg: ["error.min"], args: [1] }] }`. */
export const play: BodyReader = (body) => {
  const entries = Object.entries(body);
  const isPlay = ([key, errors]: [string, unknown]): boolean =>
    /^obj($|[.[])/.test(key) && "msg" in asRecord(asList(errors)[0]);
  if (!entries.length || !entries.every(isPlay)) return undefined;
  return entries.flatMap(([key, errors]) => asList(errors).map((error) => finding(key.replace(/^obj\.?/, ""), error)));
};
