import { type Details, shortId } from "../violation/violation.js";
import type { Catalog, Message } from "./catalog.js";
import { fullWordingOf } from "./english-catalog.js";
import { fill } from "./fill.js";
import { intl } from "./format.js";
import { anyRow, describePath } from "./label.js";
import type { Localizer } from "./localizer.js";
import { matchCatalogs, parseLocale } from "./match-locale.js";
import { readSupplied, type Supplied } from "./to-violation.js";
import { toNumber } from "./values.js";
import { warnOfMissingIntl, warnOfMissingLabel } from "./warnings.js";
import { wordSupplied } from "./word-supplied.js";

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

/** The field that a text is about, and its label if the caller has one. */
interface Subject {
  readonly path: string;
  readonly label?: string | undefined;
}

const NAMES_FIELD = /\{ *(label|lowerLabel|row)\b/;

/** A label for the middle of a sentence. A first word such as "VAT", "PayPal" or "I" keeps its capital. */
const lowerInitial = (label: string): string =>
  label.replace(/^(?:A(?= )|\p{Lu}(?=[\p{Ll}'’-]+(?![\p{L}'’-])))/u, (initial) => initial.toLowerCase());

/** The form of a message for its count. Hermes has no PluralRules, and gets the rule of English. */
function pluralForm(message: Message | undefined, values: Details, language: string): string | undefined {
  if (!message || typeof message !== "object") return message;
  const number = toNumber(values[message.count]);
  if (message.count && isNaN(number)) return undefined;
  const english = number === 1 ? "one" : "other";
  const rules = Intl.PluralRules && intl(Intl.PluralRules, language, { maximumFractionDigits: 20 });
  return message[rules ? rules.select(number) : english] ?? message.other;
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
  const { tag: locale } = wanted;
  const matching = matchCatalogs(catalogs, wanted);
  const own = matching.filter((catalog) => !catalog.builtIn);
  const shipped = matching.filter((catalog) => catalog.builtIn);
  // An unknown zone throws here, and not later while an error is being shown.
  if (timeZone) intl(Intl.DateTimeFormat, locale, { timeZone });
  if (process.env.NODE_ENV !== "production" && wanted.language !== "en") warnOfMissingIntl(locale);

  function labelOf(path: string, isShown: boolean, fallback?: string): string {
    const described = describePath(path);
    for (const { labels } of matching) {
      for (const template of labels ? [labels[path], labels[anyRow(path)]] : []) {
        const text = typeof template === "string" && fill(template, described, locale, timeZone);
        if (text) return text;
      }
    }
    if (fallback !== undefined) return fallback;
    if (process.env.NODE_ENV !== "production" && isShown && wanted.language !== "en") warnOfMissingLabel(path, locale);
    return described.label ?? "";
  }

  /** Plural forms follow the language of the text; numbers follow the user's locale. */
  function word(message: Message | undefined, values: Details, language: string, subject: Subject): string | undefined {
    const template = pluralForm(message, values, language);
    if (typeof template !== "string") return undefined;
    if (NAMES_FIELD.test(template)) {
      const label = (subject.label ?? labelOf(subject.path, /label/i.test(template))) || undefined;
      values = { row: describePath(subject.path).row, label, lowerLabel: label && lowerInitial(label), ...values };
    }
    return fill(template, values, locale, timeZone) || undefined;
  }

  /** Each catalog is asked for every key before the next is, so that a correction outranks what it corrects. */
  function find(among: Catalog[], keys: string[], values: Details, subject: Subject): string | undefined {
    for (const catalog of among) {
      for (const key of keys) {
        const text = word(catalog.messages?.[key], values, catalog.locale, subject);
        if (text) return text;
      }
    }
    return undefined;
  }

  /** The app's own text: from `translate`, its catalogs, or the violation's template. */
  function wordByApp({ path, id, details, template }: Supplied, subject: Subject): string | undefined {
    if (!translate && !own.length && !template) return undefined;
    const keys = [`${path}:`, `${anyRow(path)}:`, ""].flatMap((prefix) => [prefix + id, prefix + shortId(id)]);
    const translated = translate?.({ id, details, path, label: subject.label ?? labelOf(path, false), locale });
    return (
      (typeof translated === "string" && translated) ||
      find(own, keys, details, subject) ||
      word(template, details, locale, subject)
    );
  }

  const message: Localizer["message"] = (violation, hints = {}) => {
    const supplied = readSupplied(violation);
    const { path, id, details } = supplied;
    const subject = { path, label: hints.label };
    const findCase = (keys: string[], values: Details): string | undefined => find(shipped, keys, values, subject);
    return (
      wordByApp(supplied, subject) ??
      // Another schema library's default text stands in for our English, and gives way to a shipped catalog.
      (details["wordedBy"] && !shipped.length ? supplied.message : undefined) ??
      // The words of a generated form bring their English with them.
      (id.startsWith("Form.") ? findCase([id], details) : undefined) ??
      wordSupplied(supplied, fullWordingOf(id), hints, { locale, timeZone, findCase })
    );
  };

  return { locale, message, label: (path, fallback) => labelOf(path, true, fallback) };
}
