import { allConstraints, resolved, type Definition } from "../engine/definition.js";
import { bodiesOf } from "../engine/step.js";
import { markedFields, marksOf } from "../form/checks/marks.js";
import type { Mark } from "../form/checks/state.js";
import { hostsOf } from "../form/display/state.js";
import type { Store } from "../form/store.js";
import { pathOf, walk } from "../form/tree/walk.js";
import type { Catalog } from "../messages/catalog.js";
import { createLocalizer, type LocalizerOptions } from "../messages/create-localizer.js";
import { defaultLocalizer } from "../messages/default-localizer.js";
import { wordingOf } from "../messages/english-catalog.js";
import { anyRow, describePath } from "../messages/label.js";
import { wordById } from "../messages/word-by-id.js";
import type { Localizer } from "../messages/localizer.js";
import { matchCatalogs, parseLocale } from "../messages/match-locale.js";
import { canonicalPath, type Segment } from "../violation/path.js";
import { shortId, type ConstraintInfo } from "../violation/violation.js";

/** What `ValidationProvider` was given. The store holds its context's value, and has no use for this part. */
export const providedOf = ({ locale }: Store): LocalizerOptions =>
  (locale as { options?: LocalizerOptions }).options ?? {};

/** The form's wording in a language, as the panel previews it. */
export interface Language {
  readonly localizer: Localizer;
  /** The catalogs that serve it. */
  readonly catalogs: readonly Catalog[];
  readonly translate: LocalizerOptions["translate"];
}

export function languageOf(store: Store, locale: string, extra: readonly Catalog[]): Language {
  const provided = providedOf(store);
  const catalogs = [...extra, ...(provided.catalogs ?? [])];
  return {
    localizer: createLocalizer({ ...provided, locale, catalogs }),
    catalogs: matchCatalogs(catalogs, parseLocale(locale, "The locale")),
    translate: provided.translate,
  };
}

/** What a language's catalogs lack, by key, each with the text that users get in its place. */
export interface Gaps {
  readonly messages: Map<string, string>;
  readonly labels: Map<string, string>;
  /** No shipped catalog is loaded, so all built-in messages are in English. */
  readonly lacksBuiltIn: boolean;
}

// A recursive schema that a function makes is endless, and never the same object twice.
const MAX_DEPTH = 12;
const MAX_PLACES = 50_000;

/** Visits the schema and not the fields, so that rows and branches count before there are any. */
function eachPlace(root: Definition, visit: (path: string, schema: Definition) => void): void {
  const queue: [Definition, Segment[], above: Definition[]][] = [[root, [], []]];
  for (const [given, segments, above] of queue) {
    const own = resolved(given);
    if (above.includes(own) || above.length > MAX_DEPTH || queue.length > MAX_PLACES) continue;
    for (const schema of bodiesOf([own])) {
      visit(anyRow(canonicalPath(segments)), schema);
      const trail = [...above, own];
      for (const [key, child] of schema.shape ?? [])
        queue.push([child, [...segments, schema.assemble ? +key : key], trail]);
      if (schema.item) queue.push([schema.item, [...segments, 0], trail]);
    }
  }
}

export function gapsOf(store: Store, { localizer, catalogs, translate }: Language, seen: Iterable<Mark>): Gaps {
  const { locale } = localizer;
  const isEnglish = parseLocale(locale, "The locale").language === "en";
  const own = catalogs.filter(({ builtIn }) => !builtIn);
  const gaps = { messages: new Map(), labels: new Map(), lacksBuiltIn: !isEnglish && own.length === catalogs.length };

  const checkId = (path: string, { id, details }: ConstraintInfo, template: string | undefined): void => {
    // An app's own `message` is taken to be English. It outranks the shipped catalogs.
    if (gaps.messages.has(id) || (template ? isEnglish : wordingOf(id) && id !== "Check")) return;
    const keys = [`${path}:`, `${anyRow(path)}:`, ""].flatMap((prefix) => [prefix + id, prefix + shortId(id)]);
    const label = describePath(path).label ?? "";
    if (own.some(({ messages }) => keys.some((key) => messages?.[key]))) return;
    if (translate?.({ id, details, path, label, locale })) return;
    const word = localizer === defaultLocalizer ? wordById : localizer.message;
    gaps.messages.set(id, template ?? word({ path, id, details }, { label }));
  };

  const labelled = new Set<string>();
  walk(store.root, (field) => {
    const path = pathOf(field);
    if (hostsOf(field).some(({ label }) => label !== undefined) || localizer.label(path, ""))
      labelled.add(anyRow(path));
  });
  eachPlace(store.root.schema, (path, schema) => {
    for (const { name, info, wording, options } of allConstraints(schema)) {
      if (wording && name !== "Rule") checkId(path, info, options.message);
    }
    if (isEnglish || schema.shape || schema.computation || !path || path.endsWith("[]") || labelled.has(path)) return;
    if (!catalogs.some(({ labels }) => labels?.[path])) gaps.labels.set(path, describePath(path).label ?? "");
  });
  for (const { field, problem, task } of [...seen, ...markedFields(store.tree).flatMap(marksOf)]) {
    // A server's own text is in the language that the server chose.
    if (task || problem.template) checkId(pathOf(field), problem.constraint, problem.template);
  }
  return gaps;
}
