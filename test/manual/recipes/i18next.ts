import type { Translate } from "fieldproof";
import i18n from "i18next";

export const translate: Translate = ({ id, details, label, locale }) => {
  const key = `errors:${id.split(".").pop()}`;
  const options = { lng: locale, count: Number(details["min"] ?? details["max"] ?? details["count"] ?? 0) };
  if (!i18n.exists(key, options)) return undefined;
  // React escapes text itself.
  return i18n.t(key, { ...options, replace: { ...details, label }, interpolation: { escapeValue: false } });
};
