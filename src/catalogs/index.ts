// An entry point of its own: a bundler that keeps unused exports, as Metro does, would otherwise ship every catalog.
import type { Catalog } from "../messages/catalog.js";
import { matchCatalogs, parseLocale } from "../messages/match-locale.js";
import { loaders } from "./loaders.js";

/** The tags of the shipped catalogs, for a menu of languages. */
export const catalogLocales: readonly string[] = /* @__PURE__ */ Object.keys(loaders);

const loading: Map<string, Promise<Catalog>> = /* @__PURE__ */ new Map();

const RETRY_AFTER_MS = 1000;

/**
 * Imports the shipped catalog that serves a locale best: `de` for `de-CH`, and English where there is none.
 * One catalog always gives the same promise, so React's `use` can take it. A malformed tag throws.
 *
 * @example createLocalizer({ locale, catalogs: [await loadCatalog(locale)] })
 */
export function loadCatalog(locale: string): Promise<Catalog> {
  const offered = catalogLocales.map((tag) => ({ locale: tag, builtIn: true }));
  const tag = matchCatalogs(offered, parseLocale(locale, "The locale"))[0]?.locale ?? "en";
  let catalog = loading.get(tag);
  if (!catalog) {
    catalog = loaders[tag]!().then((module) => module.default);
    loading.set(tag, catalog);
    // Not at once: React renders again when the promise fails, and must then find the failure, not a new request.
    catalog.catch(() => setTimeout(() => loading.delete(tag), RETRY_AFTER_MS));
  }
  return catalog;
}
