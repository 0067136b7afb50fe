import type { Details } from "../violation/violation.js";
import type { Localizer } from "./localizer.js";
import { wordEnglish } from "./word.js";

/** The own words of a generated form, under their keys in the catalogs. */
export const FORM_WORDS = {
  "Form.add": "Add",
  "Form.remove": "Remove",
  "Form.moveUp": "Move up",
  "Form.moveDown": "Move down",
  "Form.row": "{list}, row {row}",
  "Form.action": "{action}: {target}",
  "Form.added": "Added: {target}",
  "Form.removed": "Removed: {target}",
  "Form.moved": "Moved to row {row}",
  "Form.empty": "No items",
  "Form.choose": "Choose…",
  "Form.none": "Not set",
  "Form.yes": "Yes",
  "Form.no": "No",
  "Form.key": "Key",
  "Form.value": "Value",
  "Form.type": "Type",
  "Form.option": "Option {number}",
  "Form.optional": "(optional)",
  "Form.submit": "Submit",
  "Form.submitting": "Sending…",
  "Form.submitted": "The form was sent.",
} as const;

/** One of a generated form's own words. It is asked for as a violation is, so catalogs and `translate` can replace it. */
export const formWord = (localizer: Localizer, id: keyof typeof FORM_WORDS, details: Details = {}): string =>
  localizer.message({ path: "", message: wordEnglish(FORM_WORDS[id], details), constraint: { id, details } });
