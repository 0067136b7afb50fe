import { fillTemplate } from "./default-localizer.js";
import { wordingOf } from "./english-catalog.js";
import type { Localizer } from "./localizer.js";
import { readSupplied } from "./to-violation.js";
import { wordSupplied } from "./word-supplied.js";
import { ENGLISH, wordedWith } from "./word.js";

/** Words any violation in English, by the table of all ids. It ships no code for catalogs. */
export const wordById: Localizer["message"] = (violation, hints = {}) => {
  const supplied = readSupplied(violation);
  const { id, details, message, template } = supplied;
  const wording = wordingOf(id);
  const own = wordedWith.get(details);
  // The table lacks the texts of causes and file types, and another schema library's text stands in for our English.
  const isWorded =
    (own && (own.refines ?? own) === wording) || details["cause"] || details["accept"] || details["wordedBy"];
  return (
    fillTemplate(supplied, details, hints.label) ||
    (message && isWorded && !template ? message : wordSupplied(supplied, wording, hints, ENGLISH))
  );
};
