import type { Details } from "../violation/violation.js";
import type { Message, ValueHints, Wording } from "./catalog.js";
import { fill } from "./fill.js";
import { describePath } from "./label.js";

/** What a violation's details do not say. */
export interface WordingHints extends ValueHints {
  /** Fills `{label}` and `{row}`. */
  readonly path?: string | undefined;
}

/** Whom a text is for. English is the language with no catalogs. */
export interface Language {
  /** Numbers and dates follow it, also in an English text. */
  readonly locale: string;
  /** For instants; the machine's own by default. */
  readonly timeZone?: string | undefined;
  /** The text of the first catalog that has one of these cases and can fill it. */
  readonly findCase?: (keys: string[], values: Details) => string | undefined;
}

export const ENGLISH: Language = { locale: "en" };

/** What any id says when nothing more exact can be said. */
export const GENERAL = "Enter a valid value.";

/** The built-in wording of each of the library's own violations, by its details, for wording it again with no table. */
export const wordedWith: WeakMap<Details, Wording> = /* @__PURE__ */ new WeakMap();

/** The first of these cases that the language's catalogs have, else its English text. */
export function wordKeys(wording: Wording, keys: string[], values: Details, language: Language): string | undefined {
  let text = language.findCase?.(keys, values);
  for (const key of keys) {
    let message: Message | undefined = wording.cases[key];
    if (typeof message === "object") message = values[message.count] === 1 ? message.one : message.other;
    text ??= message && fill(message, values, language.locale, language.timeZone);
  }
  return text;
}

/** The text of the case that fits these details, or `undefined` if they lack what it needs. */
export function wordCase(
  wording: Wording,
  details: Details,
  hints: ValueHints,
  language: Language,
): string | undefined {
  const [key, extra, broader] = wording.choose?.(details, hints, language.locale) ?? [Object.keys(wording.cases)[0]];
  const values = { ...details, ...extra };
  // A JVM server sends "" for an attribute that was not set.
  for (const name in values) if (values[name] === "") values[name] = undefined;
  return key && wordKeys(wording, broader ? [key, broader] : [key], values, language);
}

/** What an id says when its details are missing. */
export const wordGeneral = (wording: Wording, language: Language): string =>
  wordKeys(wording, [wording.general ?? "Check"], {}, language) ?? GENERAL;

/** Words a violation in English, by a built-in wording or the app's template. An unfillable template stays as it is. */
export function wordEnglish(wording: Wording | string, details: Details, hints: WordingHints = {}): string {
  if (typeof wording === "string") {
    if (!/[{}]/.test(wording)) return wording;
    return fill(wording, { ...describePath(hints.path ?? ""), ...details }, "en") ?? wording;
  }
  wordedWith.set(details, wording);
  return wordCase(wording, details, hints, ENGLISH) ?? wordGeneral(wording, ENGLISH);
}
