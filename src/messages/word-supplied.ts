import type { ValueHints, Wording } from "./catalog.js";
import { Check, Password, Server } from "./english.js";
import type { Supplied } from "./to-violation.js";
import { ENGLISH, GENERAL, wordCase, wordGeneral, wordKeys, type Language } from "./word.js";

/** Details do not say what kind of value was refused, but the message that came with them does. */
function guessHints(
  { details, message = "" }: Supplied,
  wording: Wording,
  hints: ValueHints,
  language: Language,
): ValueHints {
  const says = (guess: ValueHints, said: Language): boolean => message === wordCase(wording, details, guess, said);
  return {
    items: hints.items ?? (/\b(item|element)s?\b/.test(message) || (!!message && says({ items: true }, language))),
    kind: hints.kind ?? wording.kinds?.find((kind) => says({ kind }, ENGLISH) || says({ kind }, language)),
  };
}

/** Words a violation for which the app has no text: by the wording of its id, else by its own message. */
export function wordSupplied(
  supplied: Supplied,
  known: Wording | undefined,
  hints: ValueHints,
  language: Language,
): string {
  const { id, details, message: given = "", template } = supplied;
  const wording = known ?? Check;
  const isSpecific = known && known !== Server;
  const exact = isSpecific && wordCase(wording, details, guessHints(supplied, wording, hints, language), language);
  if (exact) return exact;

  const isRefusal = given === Server.cases["Server"];
  // What a server said is more exact than our general text, unless it is that text or was never meant for people.
  const isUseless =
    [id, template, wordGeneral(wording, ENGLISH)].includes(given) ||
    (isSpecific ? /2147483647|\{[a-z][\w.]*\}/i : /^\{[\w.]+\}$/).test(given);
  if (given && !isUseless && !isRefusal && wording !== Password) return given;
  if (known === Server || isRefusal) return wordKeys(Server, ["Server"], {}, language) ?? GENERAL;
  return wordGeneral(wording, language);
}
