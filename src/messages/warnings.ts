import { anyRow, describePath } from "./label.js";

const warned: Set<string> = /* @__PURE__ */ new Set();

function warnOnce(key: string, text: string): void {
  // A server may take paths from requests, so the set has a ceiling.
  if (warned.has(key) || warned.size >= 1000) return;
  warned.add(key);
  console.warn(`Fieldproof: ${text}`);
}

/** English needs none of these. Hermes has none of them. */
export function warnOfMissingIntl(locale: string): void {
  const missing = (["Locale", "PluralRules", "ListFormat"] as const).filter((name) => !Intl[name]);
  if (!missing.length) return;
  const features = missing.map((name) => `Intl.${name}`).join(", ");
  const polyfills = missing.map((name) => `@formatjs/intl-${name.toLowerCase()}`).join(", ");
  warnOnce(
    features,
    `messages in "${locale}" need ${features}, which this platform lacks, so plurals and lists may be wrong. ` +
      `Load a polyfill before your app: ${polyfills}, with the data of your locales.`,
  );
}

export function warnOfMissingData(feature: "NumberFormat" | "DateTimeFormat", locale: string): void {
  const example = feature === "NumberFormat" ? "1,234" : "03.04.2031";
  warnOnce(
    `${feature} ${locale}`,
    `Intl.${feature} has no data for "${locale}" on this platform, so text that could mean two things, such as ` +
      `${example}, is refused. Load a polyfill before your app: @formatjs/intl-${feature.toLowerCase()}, ` +
      `with the data of your locales.`,
  );
}

export function warnOfMissingLabel(path: string, locale: string): void {
  const { label } = describePath(path);
  const key = anyRow(path);
  // A record's key, or a row's number alone, is the same in every language.
  if (!label || !/\p{L}/u.test(label) || (key.endsWith("[]") && !/\[\d+\]$/.test(path))) return;
  warnOnce(
    `${locale} ${key}`,
    `"${path}" has no label in "${locale}", so people are shown "${label}". Give the field a label option, ` +
      `or add labels: { ${JSON.stringify(key)}: "…" } to a catalog.`,
  );
}
