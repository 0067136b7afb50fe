import { type Details, type ViolationInput, shortId } from "../violation/violation.js";
import type { Catalog, Message } from "./catalog.js";
import { wordingOf } from "./english-catalog.js";
import { Check, Password, Server } from "./english.js";
import { fill } from "./fill.js";
import { intl } from "./format.js";
import { anyRow, describePath } from "./label.js";
import { matchCatalogs, parseLocale } from "./match-locale.js";
import { readSupplied, type Supplied } from "./to-violation.js";
import { toNumber } from "./values.js";
import { GENERAL, chooseCase, wordEnglish } from "./word.js";

/** Words a violation through the app's own i18n library. Return `undefined` to leave it to the catalogs. */
export type Translate = (violation: {
  readonly id: string;
  readonly details: Details;
  readonly path: string;
  readonly label: string;
  readonly locale: string;
}) => string | undefined;

/** The language of a localizer, and where it finds its texts. */
export interface LocalizerOptions {
  /** A language tag such as `de-CH`; `en` by default. */
  readonly locale?: string | undefined;
  /** Shipped catalogs and the app's own. Those of other languages are ignored. */
  readonly catalogs?: readonly Catalog[] | undefined;
  /** Asked before any catalog. */
  readonly translate?: Translate | undefined;
  /** The IANA time zone in which instants are shown; the machine's own by default. */
  readonly timeZone?: string | undefined;
}

/** Turns violations and paths into text of one locale. It holds no state, so it can be shared. */
export interface Localizer {
  /** The language tag, in its canonical spelling. */
  readonly locale: string;
  /** The text for a violation. `label` replaces the catalog's; `items` says that the value is a collection. */
  readonly message: (
    violation: ViolationInput,
    hints?: { readonly label?: string | undefined; readonly items?: boolean | undefined },
  ) => string;
  /** The catalog's label for a path, else its last key as words: `firstName` is "First name". */
  readonly label: (path: string) => string;
}

/**
 * Makes a localizer, to word violations without React or to pass to `validate`.
 *
 * @example createLocalizer({ locale: "de-CH", catalogs: [de] }).message(violation)
 */
export function createLocalizer({
  locale: tag = "en",
  catalogs = [],
  translate,
  timeZone,
}: LocalizerOptions = {}): Localizer {
  const wanted = parseLocale(tag, "The locale");
  const locale = wanted.toString();
  const matching = matchCatalogs(catalogs, wanted);
  const own = matching.filter((catalog) => !catalog.builtIn);
  const shipped = matching.filter((catalog) => catalog.builtIn);
  // An unknown zone throws here, and not later while an error is being shown.
  if (timeZone) intl(Intl.DateTimeFormat, locale, { timeZone });

  /** Plural forms follow the language of the text, which may be English; numbers follow the user's locale. */
  function word(message: Message | undefined, values: Details, language: string): string | undefined {
    if (message && typeof message === "object") {
      const number = toNumber(values[message.count]);
      if (message.count && isNaN(number)) return undefined;
      message =
        message[intl(Intl.PluralRules, language, { maximumFractionDigits: 20 }).select(number)] ?? message.other;
    }
    return (typeof message === "string" && fill(message, values, locale, timeZone)) || undefined;
  }

  function find(among: Catalog[], table: "messages" | "labels", keys: string[], values: Details): string | undefined {
    for (const catalog of among) {
      for (const key of keys) {
        const text = word(catalog[table]?.[key], values, catalog.locale);
        if (text) return text;
      }
    }
    return undefined;
  }

  function label(path: string): string {
    const described = describePath(path);
    return find(matching, "labels", [path, anyRow(path)], described) ?? described.label ?? "";
  }

  /** The app's own text: from `translate`, its catalogs, or the violation's template. */
  function wordByApp({ path, id, details, template }: Supplied, ownLabel: string | undefined): string | undefined {
    if (!translate && !own.length && !template) return undefined;
    const name = ownLabel ?? label(path);
    const values = { ...describePath(path), label: name || undefined, ...details };
    const keys = [`${path}:`, `${anyRow(path)}:`, ""].flatMap((prefix) => [prefix + id, prefix + shortId(id)]);
    const translated = translate?.({ id, details, path, label: name, locale });
    return (
      (typeof translated === "string" && translated) ||
      find(own, "messages", keys, values) ||
      word(template, values, locale)
    );
  }

  const message: Localizer["message"] = (violation, hints = {}) => {
    const supplied = readSupplied(violation);
    const appText = wordByApp(supplied, hints.label);
    if (appText) return appText;

    const { id, details, message: given = "", template } = supplied;
    // Another schema library's default text stands in for our English, and gives way to a shipped catalog.
    if (details["wordedBy"] && given && !shipped.length) return given;
    const known = wordingOf(id);
    const wording = known ?? Check;
    const wordCase = (key: string, caseValues: Details): string | undefined =>
      find(shipped, "messages", [key], caseValues) ?? word(wording.cases[key], caseValues, "en");
    const isSpecific = known && known !== Server;
    const wordExactly = (items: boolean): string | undefined =>
      isSpecific ? wordCase(...chooseCase(wording, details, items, locale)) : undefined;
    // Details do not say whether a size counts characters or items, but the message that came with them does.
    const exact = wordExactly(hints.items ?? (/\b(item|element)s?\b/.test(given) || given === wordExactly(true)));
    if (exact) return exact;

    const isRefusal = given === Server.cases["Server"];
    // What a server said is more exact than our general text, unless it is that text or was never meant for people.
    const isUseless =
      [id, template, wordEnglish(wording, details)].includes(given) ||
      (isSpecific ? /2147483647|\{[a-z][\w.]*\}/i : /^\{[\w.]+\}$/).test(given);
    if (given && !isUseless && !isRefusal && wording !== Password) return given;
    return wordCase(known === Server || isRefusal ? "Server" : (wording.general ?? "Check"), details) ?? GENERAL;
  };

  return { locale, message, label };
}
