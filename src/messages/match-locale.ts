import { misuse } from "../violation/misuse.js";
import type { Catalog } from "./catalog.js";

/** The parts of a language tag. */
export interface ParsedLocale {
  /** The whole tag, in its canonical spelling. */
  readonly tag: string;
  /** The tag less its extensions. */
  readonly baseName: string;
  readonly language: string;
  readonly script: string | undefined;
  readonly region: string | undefined;
}

/** Parses a language tag, or throws an error that says whose tag is wrong. Hermes has no `Intl.Locale` for this. */
export function parseLocale(given: string, owner: string): ParsedLocale {
  let tag: string;
  try {
    tag = Intl.getCanonicalLocales([given])[0]!;
  } catch {
    throw misuse(
      "language-tag",
      process.env.NODE_ENV !== "production" &&
        `${owner} must be a language tag such as "de" or "de-CH", not ${JSON.stringify(given)}.`,
      RangeError,
    );
  }
  const [, language = "", script, region] = /^(\w+)(?:-([A-Z][a-z]{3})\b)?(?:-([A-Z]{2}|\d{3})\b)?/.exec(tag) ?? [];
  return { tag, baseName: tag.replace(/-\w-.*/, ""), language, script, region };
}

/** The script that a tag names or implies. Without `Intl.Locale`, only that of Chinese is implied. */
function scriptOf({ tag, language, script, region = "" }: ParsedLocale): string | undefined {
  if (Intl.Locale) return new Intl.Locale(tag).maximize().script;
  return script ?? (language === "zh" ? (/TW|HK|MO/.test(region) ? "Hant" : "Hans") : undefined);
}

const languageOf = ({ language }: ParsedLocale): string => (language === "no" ? "nb" : language);

/** How well a catalog serves a locale: the higher the better, and 0 for not at all. */
function rank(catalog: Catalog | undefined, wanted: ParsedLocale): number {
  const offered = parseLocale(catalog?.locale as string, "A catalog's locale");
  // The script counts as part of the language, so that zh-TW never gets simplified characters.
  if (languageOf(offered) !== languageOf(wanted) || scriptOf(offered) !== scriptOf(wanted)) return 0;
  if (offered.baseName === wanted.baseName) return 6;
  if (!offered.region) return offered.script ? 3 : 2;
  if (offered.region === wanted.region) return 5;
  // Outside Brazil, Portuguese is written as in Portugal.
  if (offered.baseName === "pt-PT" && wanted.region && wanted.region !== "BR") return 4;
  // Another region's shipped messages are still better than English.
  return catalog?.builtIn ? 1 : 0;
}

/** The catalogs that serve a locale: its own before its parents', and later ones first. */
export const matchCatalogs = (catalogs: readonly Catalog[], wanted: ParsedLocale): Catalog[] =>
  catalogs
    .map((catalog) => [catalog, rank(catalog, wanted)] as const)
    .filter(([, score]) => score)
    .reverse()
    .sort((a, b) => b[1] - a[1])
    .map(([catalog]) => catalog);
