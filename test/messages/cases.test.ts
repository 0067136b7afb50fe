import * as v from "fieldproof";
import de from "fieldproof/locales/de";
import fr from "fieldproof/locales/fr";
import ru from "fieldproof/locales/ru";
import { describe, expect, test } from "vitest";
import { defaultLocalizer } from "../../src/messages/default-localizer.js";
import { formWord } from "../../src/messages/form-words.js";
import { toViolation } from "../../src/messages/to-violation.js";
import { wordById } from "../../src/messages/word-by-id.js";
import { bundleSize } from "../support/bundle-size.js";
import { fromRoot } from "../support/vite-plugins.js";

const english = v.createLocalizer();
const german = v.createLocalizer({ locale: "de", catalogs: [de] });
const first = (schema: v.Schema<unknown>, value: unknown): v.Violation => v.validate(schema, value).violations[0]!;
const sent = (violation: v.Violation) => JSON.parse(JSON.stringify(violation)) as v.Violation;

describe("a date constraint", () => {
  test("says date, time or both as its schema does, also when one constraint serves all three", () => {
    const past = v.past();
    const violations = [first(v.plainDate(past), "2999-01-01"), first(v.date(past), new Date("2999-01-01"))];
    expect(violations.map(({ message }) => message)).toEqual([
      "Enter a date in the past.",
      "Enter a date or time in the past.",
    ]);
    expect(violations.map((violation) => german.message(sent(violation)))).toEqual([
      "Das Datum muss in der Vergangenheit liegen.",
      "Der Zeitpunkt muss in der Vergangenheit liegen.",
    ]);
  });

  test("gives a date its article, and a time none", () => {
    const { message } = v.createLocalizer({ locale: "fr", catalogs: [fr] });
    expect(message(first(v.plainDate(v.before("2031-03-25")), "2032-01-01"))).toBe(
      "Saisissez une date antérieure au 25 mars 2031.",
    );
    expect(message(first(v.plainTime(v.before("09:30")), "10:00"))).toBe("Saisissez une heure antérieure à 09:30.");
  });
});

test.each([
  [["image/*"], "Choose an image."],
  [["application/pdf", ".pdf", "image/jpeg", "image/svg+xml"], "Choose a file of type .pdf, .jpg, .svg."],
  [
    ["application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "text/csv"],
    "Choose a file of type .xlsx, .csv.",
  ],
  [["audio/mpeg", "video/mpeg"], "Choose a file of type .mp3, .mpeg."],
  [["application/x-unheard-of"], "Choose a file of type application/x-unheard-of."],
])("the file types %j are asked for as %j", (accept, expected) => {
  const violation = first(v.file(v.fileType(accept)), new File([], "a.exe"));
  expect(violation.message).toBe(expected);
  for (const word of [english.message, wordById]) expect(word(sent(violation))).toBe(expected);
});

test("a size in bytes needs no grammatical case", () => {
  const { message } = v.createLocalizer({ locale: "ru", catalogs: [ru] });
  expect(message({ path: "", id: "FileSize", details: { max: 502 } })).toMatch(/не более 502\sБ\.$/);
});

describe("the limit of an amount", () => {
  const euros = { style: "currency", currency: "EUR" };

  test.each([
    ["Min", { value: "0.005", format: euros }, "Enter €0.005 or more."],
    ["Range", { min: 0, max: 0.125, format: { style: "percent" } }, "Enter a number from 0% to 12.5%."],
    ["Max", { value: 5, format: { style: "unit", unit: "kilogram" } }, "Enter 5 kg or less."],
    ["Digits", { fraction: 3, format: { style: "percent" } }, "Enter at most 1 decimal place."],
    ["Digits", { fraction: 2, format: euros }, "Enter at most 2 decimal places."],
    ["Min", { value: 5, format: { style: "currency" } }, "Enter 5 or more."],
    ["Min", { value: 5, format: "int32" }, "Enter 5 or more."],
  ])("%s with %j is %j", (id, details, expected) => {
    expect(english.message({ path: "", id, details })).toBe(expected);
  });

  test("follows the locale, also in the app's own text", () => {
    const tooLow = { path: "", id: "Min", details: { value: 1200, format: euros } };
    expect(german.message({ ...tooLow, message: "Ab {value}" })).toMatch(/^Ab 1\.200,00\s€$/);
  });
});

describe("a catalog that has only the broader case", () => {
  const messages = { "Type.date": "Datum: {example}", Before: "Vor {date, date}", NotNull: "Pflicht", Past: "Früher" };
  const own = { locale: "de", builtIn: true, messages };

  test.each([[[own]], [[de, own]]])("is asked for it before English or an earlier catalog is", (catalogs) => {
    const { message } = v.createLocalizer({ locale: "de", catalogs });
    const noSuchDay = { expected: "plainDate", cause: "day", max: 28 };
    expect(message({ path: "", id: "Type", details: noSuchDay })).toBe("Datum: 25.03.2031");
    expect(message({ path: "", id: "Before", details: { date: "09:30" } })).toBe("Vor 09:30");
    expect(message({ path: "", id: "NotNull" }, { kind: "oneOf" })).toBe("Pflicht");
    expect(message({ path: "", id: "Past" }, { kind: "plainDate" })).toBe("Früher");
  });
});

test.each([{ cause: "unheard of" }, { cause: "otherCurrency" }, { cause: {} }])(
  "the cause %j, which cannot be worded, gets the text for its type",
  (details) => {
    const violation = { path: "", id: "Type", details: { expected: "number", ...details } };
    expect(german.message(violation)).toMatch(/^Geben Sie eine Zahl ein, .* 1234,56\.$/);
  },
);

test("details that hold a Set keep its members", () => {
  const violation = toViolation({ path: "", id: "Sizes", details: { all: new Set(["S", "M"]) }, message: "{all}" });
  expect(sent(violation)).toMatchObject({ message: "S and M", constraint: { details: { all: ["S", "M"] } } });
});

test("a generated form's words come from the app, the shipped catalog or English, and labels stay text", () => {
  const remove = (localizer: v.Localizer) =>
    formWord(localizer, "Form.action", {
      action: formWord(localizer, "Form.remove"),
      target: formWord(localizer, "Form.row", { list: "{row}", row: 2 }),
    });
  const own = v.createLocalizer({ catalogs: [{ locale: "en", messages: { "Form.remove": "Delete" } }] });
  expect([defaultLocalizer, english, german, own].map(remove)).toEqual([
    "Remove: {row}, row 2",
    "Remove: {row}, row 2",
    "Entfernen: {row}, Zeile 2",
    "Delete: {row}, row 2",
  ]);
});

test("a login form holds no text of a feature that it does not use, and no code for catalogs", async () => {
  const { code, modules } = await bundleSize(
    'export * from "./test/bench/size/apps/fieldproof-form.js";',
    fromRoot(""),
  );
  expect(code).toContain("Enter a valid email address.");
  expect(code).not.toMatch(/currency sign|Move up|Choose an image|already in use/);
  expect([...modules.keys()].filter((file) => /refined|match-locale|create-localizer|locales\//.test(file))).toEqual(
    [],
  );
});
