import { wordingOf } from "./english-catalog.js";
import { fill } from "./fill.js";
import { describePath } from "./label.js";
import type { Localizer } from "./localizer.js";
import { readSupplied } from "./to-violation.js";
import { wordSupplied } from "./word-supplied.js";
import { ENGLISH, wordedWith } from "./word.js";

/** English, for a form with no provider. It ships no code for catalogs, and needs no `Intl.Locale`. */
export const defaultLocalizer: Localizer = {
  locale: "en",
  label: (path, fallback) => fallback ?? describePath(path).label ?? "",
  message(violation, hints = {}) {
    const supplied = readSupplied(violation);
    const { path, id, details, message, template } = supplied;
    if (template) {
      const { label, row } = describePath(path);
      const text = fill(template, { row, label: (hints.label ?? label) || undefined, ...details }, "en");
      if (text) return text;
    }
    const wording = wordingOf(id);
    // The table lacks the texts of causes and file types, and another schema library's text stands in for our English.
    const isWorded =
      (wording && wordedWith.get(details) === wording) || details["cause"] || details["accept"] || details["wordedBy"];
    return message && isWorded && !template ? message : wordSupplied(supplied, wording, hints, ENGLISH);
  },
};
