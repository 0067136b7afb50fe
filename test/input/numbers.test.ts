import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UNREADABLE } from "../../src/engine/codec.js";
import { bigintCodec, decimalCodec, integerCodec, numberCodec } from "../../src/input/numbers.js";
import { seeded } from "../support/fuzz.js";
import { locales } from "./locales.js";

describe("a typed number", () => {
  it.each<[string, string, number]>([
    ["en", "-1.05", -1.05],
    ["en", "1,250", 1250],
    ["en", "1.250", 1.25],
    ["en", "7,25", 7.25],
    ["en", "0,125", 0.125],
    ["en", "3,14159", 3.14159],
    ["en", "1.234,56", 1234.56],
    ["en", "1.234.567", 1234567],
    ["en", "12,34,567.5", 1234567.5],
    ["en", "1 234 567", 1234567],
    ["en", "007", 7],
    ["en", ".5", 0.5],
    ["en", "5.", 5],
    ["en", "+5", 5],
    ["en", "− 5", -5],
    ["en", "–5", -5],
    ["en", "-0", 0],
    ["en", "\ufeff\u202a12\u202c\u00a0\n", 12],
    ["en", "0.1234567890123456789", 0.12345678901234568],
    ["en", "𝟙𝟚", 12],
    ["de", "1.234,5", 1234.5],
    ["de", "1.234", 1234],
    ["de", "1,234", 1.234],
    ["de", "1.5", 1.5],
    ["de", "0.125", 0.125],
    ["de", "1,234.5", 1234.5],
    ["de-AT", "1.234", 1234],
    ["de-CH", "1’234.50", 1234.5],
    ["de-CH", "1,234", 1.234],
    ["en-DE", "1,234", 1.234],
    ["fr", "1\u202f234,5", 1234.5],
    ["fr", "1.234", 1.234],
    ["fr", "1.234,5", 1234.5],
    ["ar-EG", "\u061c-١٬٢٣٤٫٥", -1234.5],
    ["ar-EG", "١٫٢٣٤", 1.234],
    ["de", "١٬٢٣٤", 1234],
    ["fa", "۱۲.۵", 12.5],
    ["hi", "१२३", 123],
    ["ja", "－１，２３４．５", -1234.5],
    ["ja", "ー１。５", -1.5],
    ["qaa", "1,234.5", 1234.5],
  ])("in %s, %j is %d", (locale, text, value) => expect(numberCodec.read(text, { locale })).toBe(value));

  it.each([
    "4,4,4",
    "12abc",
    "0x10",
    "1e3",
    "Infinity",
    "NaN",
    "-",
    ".",
    "--1",
    "1-",
    "(5)",
    "$5",
    "5%",
    "1_000",
    "10²",
    "1½",
    "①",
    "1 2",
    "12 34",
    "0 123",
    "01,234.5",
    "1,234,56",
    "1,234,",
    "1,234 567.5",
    "1.2.3",
    "1,23.4",
    "1.23.456",
    "12\t345",
    "9007199254740993",
    "9".repeat(400),
    `0.${"0".repeat(400)}1`,
  ])("is unreadable as %j", (text) => {
    for (const locale of ["en", "de", "fr"]) expect(numberCodec.read(text, { locale })).toBe(UNREADABLE);
  });

  it("is missing if it holds only invisible marks", () => {
    expect(numberCodec.read("\u200e \u200b", { locale: "he" })).toBeNull();
    expect(numberCodec.read("\u200e", {})).toBeNull();
  });
});

describe("a whole number", () => {
  it.each<[string, string, number]>([
    ["en", "1,000", 1000],
    ["de", "1.000", 1000],
    ["en", "5.00", 5],
    ["en", "1,000.000", 1000],
    ["en", "0", 0],
  ])("in %s, %j is %d", (locale, text, value) => {
    expect(integerCodec.read(text, { locale })).toBe(value);
    expect(bigintCodec.read(text, { locale })).toBe(BigInt(value));
  });

  it.each([
    ["en", "1.5"],
    ["en", "1.0000000000000000001"],
    ["en", "1.000"],
    ["de", "1,000"],
    ["en", "1000,000"],
    ["zh", "1,0000"],
    ["fr", "1.000"],
  ])("in %s, %j is unreadable", (locale, text) => {
    expect(integerCodec.read(text, { locale })).toBe(UNREADABLE);
    expect(bigintCodec.read(text, { locale })).toBe(UNREADABLE);
  });

  it("needs a bigint beyond the safe range", () => {
    expect(integerCodec.read("9007199254740992", { locale: "en" })).toBe(UNREADABLE);
    expect(bigintCodec.read("9,007,199,254,740,993", { locale: "en" })).toBe(9007199254740993n);
  });
});

describe("a decimal", () => {
  it.each([
    ["1.234,50", "1234.50"],
    [",5", "0.5"],
    ["+007,", "7"],
    ["-0,00", "0.00"],
    ["12345678901234567890,123456789", "12345678901234567890.123456789"],
  ])("keeps every digit of %j", (text, value) => expect(decimalCodec.read(text, { locale: "de" })).toBe(value));
});

describe("the canonical format", () => {
  it.each([
    ["1.234", "1.234"],
    ["1e3", "1000"],
    ["-1.50E+1", "-15.0"],
    ["12e-4", "0.0012"],
    [".5", "0.5"],
  ])("reads %j as %s", (text, value) => {
    expect(decimalCodec.read(text, {})).toBe(value);
    expect(numberCodec.read(text, {})).toBe(Number(value));
  });

  it("reads whole numbers with an exponent or zeros after the point", () => {
    expect(integerCodec.read("1.000", {})).toBe(1);
    expect(bigintCodec.read("1.5e20", {})).toBe(150000000000000000000n);
  });

  it.each(["1,5", "1,234", "1 234", "١", "1e", "e3", "0x10", "Infinity", "1e999999999"])("refuses %j", (text) => {
    expect(decimalCodec.read(text, {})).toBe(UNREADABLE);
  });
});

describe("a written number", () => {
  it.each<[string | undefined, number, string]>([
    ["de", -1234567.5, "-1234567,5"],
    ["en", 0.1 + 0.2, "0.30000000000000004"],
    ["ar-EG", 12.5, "١٢٫٥"],
    ["zh-u-nu-hanidec", 12.5, "12.5"],
    [undefined, 1e21, "1000000000000000000000"],
    [undefined, 1.5e-7, "0.00000015"],
  ])("in %s, %d is %j", (locale, value, text) => expect(numberCodec.write(value, { locale })).toBe(text));
});

describe.each([undefined, ...locales])("in the locale %s", (locale) => {
  const thousandths = fc.oneof(fc.integer({ min: -2e6, max: 2e6 }), fc.integer()).map((count) => count / 1000);
  const numbers = fc.oneof(thousandths, fc.double({ noNaN: true, noDefaultInfinity: true })).map((value) => value + 0);
  const decimals = fc.stringMatching(/^(-?[1-9]\d{0,25}|0)(\.\d{1,6})?$/);

  it.each([
    ["number", numberCodec, numbers],
    ["integer", integerCodec, fc.maxSafeInteger()],
    ["decimal", decimalCodec, decimals],
    ["bigint", bigintCodec, fc.bigInt()],
  ] as const)("a %s that we write reads back", (_, codec, values) => {
    fc.assert(
      fc.property<[unknown]>(values, (value) => codec.read(codec.write(value, { locale }), { locale }) === value),
      seeded(100),
    );
  });

  it.runIf(locale)("a number that Intl writes reads back", () => {
    const intl = new Intl.NumberFormat(locale, { maximumSignificantDigits: 21 });
    fc.assert(
      fc.property(numbers, fc.bigInt(), (value, big) => {
        expect(numberCodec.read(intl.format(value), { locale })).toBe(value);
        expect(bigintCodec.read(big.toLocaleString(locale), { locale })).toBe(big);
      }),
      seeded(100),
    );
  });
});

it("reads the digits of every script that Intl knows", () => {
  for (const numberingSystem of Intl.supportedValuesOf("numberingSystem").filter((name) => name !== "hanidec")) {
    const text = (1234567890.5).toLocaleString("en", { numberingSystem });
    expect(numberCodec.read(text, { locale: "en" }), numberingSystem).toBe(1234567890.5);
  }
});
