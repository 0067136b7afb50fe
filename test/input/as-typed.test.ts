import { describe, expect, it } from "vitest";
import * as v from "../../src/index.js";
import { phone } from "../../src/phone/index.js";

const schemas = {
  number: v.number(),
  integer: v.integer(),
  decimal: v.decimal(),
  usd: v.decimal(v.currency("USD")),
  eur: v.number(v.currency("EUR")),
  jpy: v.integer(v.currency("JPY")),
  chf: v.number(v.currency("CHF")),
  dkk: v.number(v.currency("DKK")),
  inr: v.number(v.currency("INR")),
  pln: v.number(v.currency("PLN")),
  kwd: v.decimal(v.currency("KWD")),
  percent: v.number(v.percent()),
  exactPercent: v.decimal(v.percent()),
  kg: v.number(v.unit("kilogram")),
  megabytes: v.number(v.unit("megabyte")),
  celsius: v.number(v.unit("celsius")),
  speed: v.number(v.unit("kilometer-per-hour")),
  day: v.plainDate(),
  time: v.plainTime(),
  instant: v.date(),
  email: v.string(v.email()),
  url: v.string(v.url()),
  hostname: v.string(v.hostname()),
  uuid: v.string(v.uuid()),
  iban: v.string(v.iban()),
  card: v.string(v.creditCardNumber()),
  phone: v.string(phone({ region: "DE" })),
  tidyIban: v.string(v.iban(), v.formatted()),
  tidyCard: v.string(v.creditCardNumber(), v.formatted()),
  tidyPhone: v.string(phone({ region: "DE" }), v.formatted()),
};

const cause = (name: string, details?: object) => ({ id: "Type", cause: name, ...details });
const GIBBERISH = { id: "Type" };
const MISSING = { id: "NotNull" };
const DAY = "2031-03-09";
const AFTERNOON = new Date("2031-03-09T13:30Z");

type Row = [locale: string, text: string, reading: unknown];

// prettier-ignore
const table: Record<keyof typeof schemas, Row[]> = {
  number: [
    ["en-US", "1,200.50", 1200.5], ["de", "1.200,50", 1200.5], ["fr", "1 200,5", 1200.5], ["de", "52.520008", 52.520008],
    ["en-US", "$5", cause("currencySign")], ["de", "5 €", cause("currencySign")], ["en-US", "5 USD", cause("currencySign")],
    ["en-US", "5%", cause("percentSign")], ["ar-EG", "٥٪", cause("percentSign")],
    ["en-US", "1000,000", cause("separator", { separator: "," })], ["en-US", "1234,567", cause("separator", { separator: "," })],
    ["de", "1234.567", cause("separator", { separator: "." })], ["zh", "12,3456", cause("separator", { separator: "," })],
    ["en-US", "1,00000", cause("separator", { separator: "," })], ["de", "1234,567", 1234.567], ["en-US", "0,125", 0.125],
    ["en-US", "1,2,3", cause("grouping")], ["en-US", "12 34", cause("grouping")],
    ["en-US", "99999999999999999999", cause("tooLarge")], ["en-US", "qwerty", GIBBERISH], ["en-US", "5k", GIBBERISH],
    ["en-US", "(5)", GIBBERISH], ["en-US", "1/2", GIBBERISH], ["en-US", "$", GIBBERISH],
  ],
  integer: [
    ["en-US", "1,000", 1000], ["en-US", "5.00", 5], ["en-US", "1.5", cause("fraction")],
    ["en-US", "1.000", cause("separator", { separator: "." })], ["de", "1,000", cause("separator", { separator: "," })],
    ["en-US", "99999999999999999999", cause("tooLarge")], ["en-US", "-9,007,199,254,740,993", cause("tooLarge")],
  ],
  decimal: [["en-US", "1,200.50", "1200.50"], ["en-US", "1000,000", cause("separator", { separator: "," })], ["en-GB", "£3", cause("currencySign")]],
  usd: [
    ["en-US", "$1,200.50", "1200.50"], ["en-US", "1200.5", "1200.5"], ["en-US", "$ 5", "5"], ["en-US", "5$", "5"],
    ["en-US", "$.50", "0.50"], ["en-US", "$5.", "5"], ["en-US", "US$5", "5"], ["en-US", "USD 5", "5"], ["en-US", "5 usd", "5"],
    ["en-US", "$5 USD", "5"], ["en-US", "5 dollars", "5"], ["en-US", "1 US dollar", "1"], ["en-US", "-$5", "-5"],
    ["en-US", "$-5", "-5"], ["en-US", "−$5", "-5"], ["en-US", "+$5", "5"], ["en-US", "($5.25)", "-5.25"], ["en-US", "$(5.25)", "-5.25"],
    ["en-US", "(5)", "-5"], ["en-US", " $  (1,200.00) ", "-1200.00"], ["en-US", "＄５", "5"], ["en-US", "$3.459", "3.459"],
    ["fr", "(1 234,50 $US)", "-1234.50"], ["bg", "5,50 щ.д.", "5.50"], ["de", "5 US-Dollar", "5"], ["ru", "5 долларов", "5"],
    ["en-US", "€5", cause("otherCurrency", { currency: "USD", found: "€" })],
    ["en-US", "CA$5", cause("otherCurrency", { currency: "USD", found: "CA$" })],
    ["en-US", "$5 CAD", cause("otherCurrency", { currency: "USD", found: "CAD" })],
    ["en-US", "50¢", cause("otherCurrency", { currency: "USD", found: "¢" })],
    ["en-US", "5 kr", cause("otherCurrency", { currency: "USD", found: "kr" })],
    ["en-US", "5%", cause("percentSign")], ["en-US", "$5k", GIBBERISH], ["en-US", "$1.2M", GIBBERISH], ["en-US", "$5-$10", GIBBERISH],
    ["en-US", "(-$5)", GIBBERISH], ["en-US", "--5", GIBBERISH], ["en-US", "-$-5", GIBBERISH], ["en-US", "$5-", GIBBERISH], ["en-US", "($5", GIBBERISH],
    ["en-US", "USD.50", GIBBERISH], ["en-US", "$", MISSING], ["en-US", "€", GIBBERISH], ["en-US", "$5..", GIBBERISH], ["en-US", "$1,2000.50", cause("grouping")],
    ["en-US", "$1,2000", cause("separator", { separator: "," })], ["en-US", "$1,23456", cause("separator", { separator: "," })],
  ],
  eur: [
    ["de", "1.200,50 €", 1200.5], ["de", "1.200 €", 1200], ["de", "12.50", 12.5], ["de", "5,- €", 5], ["de", "5,–", 5], ["de", "5 Euro", 5],
    ["de", "EUR 5", 5], ["nl", "€ -5,00", -5], ["nl", "(€ 5,00)", -5], ["fr", "1\u202f200,50\u00a0€", 1200.5], ["de-AT", "€ 1.200", 1200],
    ["en-IE", "€1,200", 1200], ["ja", "5 ユーロ", 5], ["he", "\u200f\u200e-5.00\u00a0\u200f€", -5],
    ["fr", "1.200 €", cause("separator", { separator: "." })], ["de", "$5", cause("otherCurrency", { currency: "EUR", found: "$" })],
    ["de", "5 CHF", cause("otherCurrency", { currency: "EUR", found: "CHF" })], ["fr", "5€50", GIBBERISH],
  ],
  jpy: [
    ["ja", "￥１，２００", 1200], ["ja", "1200円", 1200], ["ja", "¥1,200", 1200], ["en-US", "1200 yen", 1200],
    ["ja", "1万円", GIBBERISH], ["ja", "¥1,20", cause("fraction")], ["ja", "¥1.000", cause("separator", { separator: "." })],
  ],
  chf: [["de-CH", "CHF 1’200.50", 1200.5], ["de-CH", "CHF-1’200.50", -1200.5], ["de-CH", "5.–", 5], ["fr-CH", "1 200.50 CHF", 1200.5]],
  dkk: [["da", "1.200,50 kr.", 1200.5], ["da", "kr. 50", 50], ["da", "kr.50", 50], ["da", "50 kr", 50], ["da", "50 kroner", 50]],
  inr: [["en-IN", "₹12,34,567.50", 1234567.5], ["en-IN", "₹500/-", 500], ["hi", "₹५००", 500], ["en-IN", "5 lakh", GIBBERISH]],
  pln: [["pl", "12,50 zł", 12.5], ["pl", "5 ZŁ", 5], ["pl", "5 złotych", 5]],
  kwd: [["ar-KW", "١٢٫٥٠٠ د.ك.", "12.500"], ["ar-KW", "12.500", "12.500"], ["en-US", "KWD 1.250", "1.250"]],
  percent: [
    ["en-US", "12.5", 0.125], ["en-US", "12.5%", 0.125], ["de", "12,5 %", 0.125], ["tr", "%12,5", 0.125], ["tr", "-%5", -0.05],
    ["en-US", "7", 0.07], ["en-US", "1.1%", 0.011], ["en-US", "0.5", 0.005], ["en-US", ".5%", 0.005], ["en-US", "1,200%", 12],
    ["en-US", "5 percent", 0.05], ["de", "5 Prozent", 0.05], ["fa", "۱۲٫۵٪", 0.125], ["ja", "５％", 0.05], ["en-US", "(5%)", -0.05],
    ["en-US", "$5", cause("currencySign")], ["en-US", "5‰", GIBBERISH], ["en-US", "5%%", GIBBERISH],
  ],
  exactPercent: [["en-US", "12.5", "0.125"], ["en-US", "50%", "0.5"], ["en-US", "100", "1"], ["de", "33,333333333333333333333 %", "0.33333333333333333333333"]],
  kg: [
    ["en-US", "5", 5], ["en-US", "5kg", 5], ["en-US", "5 KG", 5], ["en-US", "5.5 kilograms", 5.5], ["ru", "5,5 кг", 5.5], ["sw", "kg 5", 5],
    ["en-US", " kg", MISSING], ["en-US", "kilogram", GIBBERISH],
    ["en-US", "5 lb", cause("otherUnit", { unit: "kilogram", symbol: "kg" })], ["ru", "500 г", cause("otherUnit", { unit: "kilogram", symbol: "кг" })],
    ["en-US", "$5", cause("currencySign")], ["en-US", "5 kg 300 g", cause("otherUnit", { unit: "kilogram", symbol: "kg" })],
  ],
  megabytes: [["en-US", "5 MB", 5], ["en-US", "5mb", 5], ["fr", "5 Mo", 5], ["en-US", "5 Mb", cause("otherUnit", { unit: "megabyte", symbol: "MB" })]],
  celsius: [["en-US", "-5°C", -5], ["de", "21,5 °C", 21.5], ["en-US", "70°F", cause("otherUnit", { unit: "celsius", symbol: "°C" })]],
  speed: [["en-US", "50 km/h", 50], ["ja", "時速 50 キロメートル", 50], ["en-US", "50 mph", cause("otherUnit", { unit: "kilometer-per-hour", symbol: "km/h" })]],
  day: [
    ["en-US", "March 9, 2031", DAY], ["en-US", "mar 9 2031", DAY], ["en-US", "MARCH 9TH, 2031", DAY], ["en-US", "9 March 2031", DAY],
    ["en-GB", "9th of March 2031", DAY], ["en", "09-Mar-2031", DAY], ["en", "09MAR2031", DAY], ["en", "2031 Mar 9", DAY],
    ["en-US", "Sunday, March 9, 2031", DAY], ["en-US", "Sun Mar 09 2031", DAY], ["en-US", "Sept. 9, 2031", "2031-09-09"], ["en-US", "Sun 3/9/2031", DAY],
    ["de", "9. März 2031", DAY], ["de", "9. MÄRZ 2031", DAY], ["de", "9 Marz 2031", DAY], ["de", "9. Ma\u0308rz 2031", DAY], ["de", "9 March 2031", DAY],
    ["de", "So., 09.03.2031", DAY], ["de-AT", "9. Jänner 2031", "2031-01-09"], ["de", "9 3 2031", DAY],
    ["fr", "1er mars 2031", "2031-03-01"], ["fr", "9 fevrier 2031", "2031-02-09"], ["fr", "9 juil. 2031", "2031-07-09"], ["fr", "mar. 11 mars 2031", "2031-03-11"],
    ["es", "9 de marzo de 2031", DAY], ["es", "mar, 11 mar 2031", "2031-03-11"], ["pt", "1º de março de 2031", "2031-03-01"], ["ca", "9 d'abril de 2031", "2031-04-09"],
    ["ru", "9 марта 2031 г.", DAY], ["ru", "9 март 2031", DAY], ["pl", "9 marca 2031", DAY], ["pl", "9 marzec 2031", DAY], ["fi", "9. maaliskuuta 2031", DAY],
    ["cs", "9. června 2031", "2031-06-09"], ["cs", "9. července 2031", "2031-07-09"], ["el", "9 ΜΑΡΤΙΟΥ 2031", DAY], ["tr", "9 NİSAN 2031", "2031-04-09"],
    ["tr", "9 MAYIS 2031", "2031-05-09"], ["hu", "2031. március 9.", DAY], ["lt", "2031 m. kovo 9 d.", DAY], ["lv", "2031. gada 9. marts", DAY],
    ["hr", "9. listopada 2031.", "2031-10-09"], ["pl", "9 listopada 2031", "2031-11-09"], ["he", "9 במרץ 2031", DAY], ["ar-EG", "٩ مارس ٢٠٣١", DAY],
    ["fa", "۱۸ اسفند ۱۴۰۹", DAY], ["fa", "۹ مارس ۲۰۳۱", DAY], ["th", "9 มีนาคม 2574", DAY], ["th", "9 มี.ค. 2031", DAY],
    ["vi", "9 tháng 3 năm 2031", DAY], ["vi", "9 tháng 12, 2031", "2031-12-09"], ["ja", "2031年3月9日(日)", DAY], ["zh", "2031年3月9号", DAY],
    ["en-US", "2/30/2031", cause("day", { max: 28 })], ["en-US", "February 30, 2032", cause("day", { max: 29 })], ["de", "31.4.2031", cause("day", { max: 30 })],
    ["en", "2031-01-32", cause("day", { max: 31 })], ["fa", "۱۴۰۹/۷/۳۱", cause("day", { max: 30 })],
    ["en-US", "3/9/31", cause("year")], ["en-US", "3/9", cause("year")], ["de", "9.3.", cause("year")], ["en-US", "3/9/203", cause("year")],
    ["en-US", "3/9/20311", cause("year")], ["en-US", "March 9", cause("year")], ["en", "09-Mar-31", cause("year")], ["ja", "3月9日", cause("year")],
    ["en-US", "25/12/2031", cause("order")], ["en-GB", "12/25/2031", cause("order")], ["en", "03/04/2031", cause("order")],
    ["de", "13.13.2031", cause("month")], ["en-US", "Monday, March 9, 2031", cause("weekday")],
    ["en-US", "March 2031", GIBBERISH], ["en-US", "March 9-12, 2031", GIBBERISH], ["en-US", "9 March April 2031", GIBBERISH], ["fr", "9 jui 2031", GIBBERISH], ["fi", "09-Mar-2031", GIBBERISH],
    ["en-US", "before March 9, 2031", GIBBERISH], ["en-US", "March 9, 2031 BC", GIBBERISH], ["en-US", "tomorrow", GIBBERISH], ["en-US", "03092031", GIBBERISH],
  ],
  time: [["en-US", "2:30 pm", "14:30"], ["de", "14.30 Uhr", "14:30"], ["de", "25:00", cause("time")], ["en-US", "2:75 pm", cause("time")], ["en-US", "1430", GIBBERISH]],
  instant: [
    ["en-US", "March 9, 2031 at 2:30 PM", AFTERNOON], ["en-US", "2:30 pm, Mar 9, 2031", AFTERNOON], ["de", "Sonntag, 9. März 2031 um 14:30", AFTERNOON],
    ["fr", "9 mars 2031 à 14h30", AFTERNOON], ["fi", "9. maaliskuuta 2031 klo 14.30.00", AFTERNOON], ["de", "30.3.2031 02:30", cause("skippedTime")],
    ["de", "9.3.31 14:30", cause("year")], ["de", "9. März 2031 25:00", cause("time")], ["en-US", "March 9, 2031 2:30 PM EST", GIBBERISH],
  ],
  email: [
    ["en", "\u200bada@example.com", "ada@example.com"], ["en", "\u200e ada@example.com \u200f", "ada@example.com"], ["en", "ada@example.com\u200d", "ada@example.com"],
    ["en", "a\u00adda@example.com", "ada@example.com"], ["en", "\ufeffada@exam\u200cple.com", "ada@example.com"], ["ja", "ａｄａ＠ｅｘａｍｐｌｅ。ｃｏｍ", "ada@example.com"],
    ["fa", "\u202bنامه\u200cای@example.com\u202c", "نامه\u200cای@example.com"], ["si", "a@ශ්\u200dරී.lk", "a@ශ්\u200dරී.lk"], ["ml", "അവന്\u200d@example.com", "അവന്\u200d@example.com"],
    ["en", "jos\ufffd@example.com", { id: "Email" }], ["en", "\u200b", { id: "NotNull" }],
  ],
  url: [
    ["en", "\u202ahttps://example.com/a\u200b\u202c", "https://example.com/a"], ["ja", "ｈｔｔｐｓ：／／ｅｘａｍｐｌｅ．ｃｏｍ／ａ", "https://example.com/a"],
    ["ja", "https://ｅｘａｍｐｌｅ。com/（笑）", "https://example.com/（笑）"], ["en", "https://example.com/❤️\u200d🔥", "https://example.com/❤️\u200d🔥"],
    ["fa", "https://example.com/می\u200cروم", "https://example.com/می\u200cروم"], ["en", "https://example.com/\ufffd", { id: "URL" }],
  ],
  hostname: [["en", "exam\u00adple.com\u200b", "example.com"], ["ja", "ｅｘａｍｐｌｅ。ｃｏｍ", "example.com"]],
  uuid: [["en", "\ufeff123e4567-e89b-12d3-a456-426614174000\u2060", "123e4567-e89b-12d3-a456-426614174000"]],
  iban: [["de", "\u202aDE89 3704 0044 0532 0130 00\u202c", "DE89 3704 0044 0532 0130 00"], ["ja", "ＤＥ８９370400440532013000", "DE89370400440532013000"]],
  card: [["en", "\u200e4111 1111 1111 1111", "4111 1111 1111 1111"], ["ja", "４１１１－１１１１－１１１１－１１１１", "4111-1111-1111-1111"]],
  phone: [["de", "\u202a+49 30 12345678\u202c", "+49 30 12345678"], ["ja", "＋４９ ３０ １２３４５６７８", "+49 30 12345678"]],
  tidyIban: [["de", "de89 3704 0044 0532 0130 00", "DE89370400440532013000"], ["de", "DE89 3704", { id: "IBAN" }]],
  tidyCard: [["en", "4111-1111-1111-1111", "4111111111111111"]],
  tidyPhone: [["de", "(030) 1234 5678", "+493012345678"], ["de", "+1 202 555 0123 x12", "+12025550123 ext. 12"]],
};

/** The value, or the violation's id with the details that say more than the kind. */
async function readingOf(schema: v.Schema, locale: string, text: string): Promise<unknown> {
  const data = new URLSearchParams({ x: text });
  const result = await v.validateFormData(v.object({ x: schema }), data, { locale, timeZone: "Europe/Berlin" });
  if (result.isValid) return result.value.x;
  expect(result.violations).toHaveLength(1);
  const { id, details } = result.violations[0]!.constraint;
  return { id, ...details, expected: undefined };
}

describe.each(Object.entries(table))("a field for %s", (name, rows) => {
  it.each(rows)("in %s takes %j as %j", async (locale, text, reading) => {
    expect(await readingOf(schemas[name as keyof typeof schemas], locale, text)).toEqual(reading);
  });
});

describe("outside a form, what a form would clean is refused", () => {
  const pasted = (["email", "url", "hostname", "uuid", "iban", "card", "phone"] as const).flatMap((name) =>
    table[name].flatMap(([, text, cleaned]) => (typeof cleaned === "string" ? [[name, text, cleaned] as const] : [])),
  );

  it.each(pasted)("for %s: %j", (name, text, cleaned) => {
    expect([v.isValid(schemas[name], text), v.isValid(schemas[name], cleaned)]).toEqual([text === cleaned, true]);
  });
});
