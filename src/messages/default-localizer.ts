import type { Violation } from "../violation/violation.js";
import { fill } from "./fill.js";
import { describePath } from "./label.js";
import type { Localizer } from "./localizer.js";
import { ENGLISH, GENERAL, wordCase, wordedWith } from "./word.js";

/** The app's own text, if there is one and all of its blanks can be filled. */
export function fillTemplate(
  { path, template }: { readonly path: string; readonly template?: string | undefined },
  details: Violation["constraint"]["details"],
  ownLabel: string | undefined,
): string | undefined {
  if (!template) return undefined;
  const { label, row } = describePath(path);
  return fill(template, { row, label: (ownLabel ?? label) || undefined, ...details }, "en");
}

/**
 * For a form with no provider. It words only the library's own violations, which come in English, and so ships no
 * table of texts and needs no `Intl.Locale`.
 */
export const defaultLocalizer: Localizer = {
  locale: "en",
  label: (path, fallback) => fallback ?? describePath(path).label ?? "",
  message(given, hints = {}) {
    const violation = given as Violation;
    if (!violation.template) return violation.message;
    const { details } = violation.constraint;
    const wording = wordedWith.get(details);
    return (
      fillTemplate(violation, details, hints.label) ||
      (wording && wordCase(wording, details, hints, ENGLISH)) ||
      GENERAL
    );
  },
};
