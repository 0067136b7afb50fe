import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { createLocalizer, type Catalog, type Details, type Message, type Violation } from "fieldproof";
import en from "fieldproof/locales/en";
import { describe, expect, it } from "vitest";
import { dateCodec, plainDateCodec, plainTimeCodec } from "../../src/input/dates.js";
import { integerCodec, numberCodec } from "../../src/input/numbers.js";
import * as wordings from "../../src/messages/english.js";
import { causeSamples, samples } from "../../stories/message-samples.js";
import { locales } from "../input/locales.js";
import { hasOutsideData, readList } from "../support/outside-data.js";

const tags = readdirSync("src/locales").map((file) => file.replace(".ts", ""));
const catalogs = await Promise.all(
  tags.map(async (tag) => ((await import(`../../src/locales/${tag}.ts`)) as { default: Catalog }).default),
);
const recorded = readList<{ violations: Violation[] }>("validazor-violations.json").flatMap(
  ({ violations }) => violations,
);

const allSamples = [...samples, ...causeSamples];
const ids = Object.keys(wordings);
const BROKEN = /undefined|NaN|null|Infinity|\[object|[{}]|2\D?147\D?483\D?647|\.\.|^\s*$/;
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;
// The ids that are not also words of some language.
const ID = new RegExp(`\\b(${ids.filter((id) => /[a-z][A-Z]/.test(id)).join("|")}|Size|Min|Max)\\b`);

const forms = (message: Message): string[] =>
  typeof message === "string"
    ? [message]
    : Object.entries(message).flatMap(([name, text]: [string, string]) => (name === "count" ? [] : [text]));
const placeholders = (text: string): string[] => [...new Set(text.match(/\{.*?\}/g))].sort();

const bundle = (contents: string): string =>
  buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, minify: true, format: "esm", write: false })
    .outputFiles[0]!.text;

it("ships each catalog under its own tag", () => {
  expect(catalogs.map(({ locale }) => locale)).toEqual(tags.map((tag) => tag.replace("-labelled", "")));
});

it("has a sample for every id, and the samples reach every case", () => {
  expect(new Set(samples.map(({ id }) => id))).toEqual(new Set(ids));
  const keys = Object.keys(en.messages!).filter((key) => !key.startsWith("Form."));
  const echo = { locale: "en", builtIn: true, messages: Object.fromEntries(keys.map((key) => [key, key])) };
  const { message } = createLocalizer({ catalogs: [echo] });
  const reached = allSamples.map(({ id, details, items, kind }) => message({ path: "", id, details }, { items, kind }));
  expect(new Set(reached)).toEqual(new Set(keys));
});

it("gives a case that several ids share the same English text in each", () => {
  for (const { cases } of Object.values(wordings)) expect(en.messages).toMatchObject(cases);
});

it("adds nothing to an app that does not import it", () => {
  const app = bundle('export * from "./src/index.ts";');
  expect(app).toContain("Enter a valid email address.");
  expect(app).not.toContain("Geben Sie");
});

const translations = catalogs.filter((_, index) => tags[index] !== "en-labelled");

describe.each(translations)("the $locale catalog", (catalog) => {
  const { locale } = catalog;
  const { message } = createLocalizer({ locale, catalogs: [catalog] });

  it("is plain JSON with exactly the cases of the English one", () => {
    expect(JSON.parse(JSON.stringify(catalog))).toEqual(catalog);
    expect(catalog.builtIn).toBe(true);
    expect(Object.keys(catalog.messages!).sort()).toEqual(Object.keys(en.messages!).sort());
  });

  it("has every plural category of its language", () => {
    const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions();
    for (const [key, entry] of Object.entries(catalog.messages!)) {
      if (typeof entry === "string") continue;
      expect(Object.keys(entry).sort(), key).toEqual(["count", ...pluralCategories].sort());
      expect(en.messages![key], key).toMatchObject({ count: entry.count });
    }
  });

  it("uses the placeholders of the English text", () => {
    for (const [key, entry] of Object.entries(catalog.messages!)) {
      const expected = placeholders(forms(en.messages![key]!).join());
      // Arabic and Hebrew say "one" and "two" in words.
      expect(placeholders(forms(entry).at(-1)!), key).toEqual(expected);
      expect(expected, key).toEqual(expect.arrayContaining(placeholders(forms(entry).join())));
    }
  });

  it("words every case in its own language", () => {
    for (const { id, details, items, kind, english } of allSamples) {
      const text = message({ path: "a", id, details }, { items, kind });
      expect(text).not.toMatch(BROKEN);
      expect(text === english, text).toBe(locale === "en");
    }
  });

  it("keeps a value apart from right-to-left text around it", () => {
    for (const [key, entry] of Object.entries(catalog.messages!)) {
      for (const text of forms(entry).filter((form) => RIGHT_TO_LEFT.test(form))) {
        const bare = text.replace(/[\u2066\u2068]\{[^}]*\}\u2069/g, "");
        expect(bare, key).not.toMatch(
          /\{(value|allowed|forbidden|accept, plain|currency|found|symbol|separator|list|target)\}/,
        );
      }
    }
  });

  it("tells apart the cases that ask for different things", () => {
    const groups = [
      ["Past.date", "Past.time", "Future.date", "Future.time", "PastOrPresent.date", "FutureOrPresent.date"],
      ["Before", "After", "Before.inclusive", "After.inclusive"],
      ["Before.time", "After.time", "Before.inclusive.time", "After.inclusive.time"],
      ["Min", "Max", "Min.exclusive", "Max.exclusive"],
      ["Form.add", "Form.remove", "Form.moveUp", "Form.moveDown", "Form.yes", "Form.no", "Form.none"],
    ];
    for (const keys of groups)
      expect(new Set(keys.map((key) => catalog.messages![key])).size, keys[0]).toBe(keys.length);
  });

  it("shows whole sentences when details are missing, unset or junk", () => {
    const keys = [...new Set(allSamples.flatMap(({ details }) => Object.keys(details)))];
    const everyKey = (value: unknown): Details => Object.fromEntries(keys.map((key) => [key, value]));
    const unset = { ...everyKey(2147483647), value: undefined, date: undefined };
    const junk = [null, "", NaN, Infinity, {}, [], [null], Object.create(null)].map(everyKey);
    for (const id of [...ids, "com.example.NeverHeardOf"]) {
      for (const details of [undefined, null, {}, unset, ...junk]) {
        const text = message({ path: "a", constraint: { id, details } });
        expect(text, id).not.toMatch(BROKEN);
        expect(text, id).not.toMatch(ID);
      }
    }
  });

  it.skipIf(!hasOutsideData)("words what a JVM server sends, and shows no pattern or password character", () => {
    for (const violation of recorded) {
      const text = message(violation);
      expect(text).not.toMatch(BROKEN);
      expect(text).not.toMatch(/\[a-z\]|\\|' '/);
      expect(text === violation.message).toBe(violation.constraint.id.startsWith("com.example"));
    }
  });
});

// English is not an extra: it comes with the localizer. The cap catches a stray import; never cut a text to fit it.
it.each(tags.filter((tag) => tag !== "en"))("%s costs at most 4 kB gzipped", (locale) => {
  expect(gzipSync(bundle(`export { default } from "./src/locales/${locale}.ts";`)).length).toBeLessThanOrEqual(4000);
});

it.each([...new Set([...locales, ...translations.map(({ locale }) => locale)])])(
  "shows examples in %s that the reader takes back",
  (locale) => {
    const messages = Object.fromEntries(
      ["number", "integer", "date", "time"].map((kind) => [`Type.${kind}`, "{example}"]),
    );
    const { message } = createLocalizer({ locale, catalogs: [{ locale, builtIn: true, messages }] });
    const example = (expected: string) => message({ path: "", id: "Type", details: { expected } });
    const settings = { locale, timeZone: "UTC" };
    expect(numberCodec.read(example("number"), settings)).toBe(1234.56);
    expect(integerCodec.read(example("integer"), settings)).toBe(42);
    expect(plainDateCodec.read(example("plainDate"), settings)).toBe("2031-03-25");
    expect(plainTimeCodec.read(example("plainTime"), settings)).toBe("14:30");
    expect(dateCodec.read(example("date"), settings)).toEqual(new Date("2031-03-25T14:30Z"));
  },
);
