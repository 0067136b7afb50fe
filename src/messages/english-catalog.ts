import { shortId } from "../violation/violation.js";
import type { Catalog, Wording } from "./catalog.js";
import * as english from "./english.js";
import { FORM_WORDS } from "./form-words.js";
import * as refined from "./refined.js";

const wordings: Readonly<Record<string, Wording>> = english;

/** The built-in wording of an id, short or qualified. */
export function wordingOf(id: string): Wording | undefined {
  const name = shortId(id);
  return Object.hasOwn(wordings, name) ? wordings[name] : undefined;
}

/** The same, with the cases that only some features need. */
export function fullWordingOf(id: string): Wording | undefined {
  const wording = wordingOf(id);
  return Object.values(refined).find(({ refines }) => refines === wording) ?? wording;
}

/** Every English text, in the form of the other shipped catalogs. */
export const englishCatalog = (): Catalog => ({
  locale: "en",
  builtIn: true,
  messages: {
    ...Object.fromEntries(
      [...Object.values(wordings), ...Object.values(refined)].flatMap(({ cases }) => Object.entries(cases)),
    ),
    ...FORM_WORDS,
  },
});
