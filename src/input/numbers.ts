import type { Codec } from "../engine/codec.js";
import { readScientific, readTyped, writeDecimal } from "./decimal-text.js";
import { codecOf, Refusal, type Attempt } from "./refusal.js";

const LIKE_THOUSANDS = /^[+-]? ?[1-9]\d*([.,])0{3,}$/;

/** The ISO 4217 codes, where the runtime lists them. */
export const currencyCodes = (): string[] => Intl.supportedValuesOf?.("currency") ?? [];

/** Refuses a number that has a sign which its field does not take. */
export function refuseSign(text: string): Refusal | undefined {
  if (!/\d/.test(text)) return undefined;
  if (/[%٪]/.test(text)) return new Refusal("percentSign");
  const code = /(?:^|[^a-z])([A-Z]{3})(?![a-zA-Z])/.exec(text)?.[1];
  return /\p{Sc}/u.test(text) || (code && currencyCodes().includes(code)) ? new Refusal("currencySign") : undefined;
}

/** Every numeric kind reads exact decimal text first, and then converts that or refuses it. */
const numericCodec = (convert: (decimal: string, thousandsMark?: string) => unknown): Codec =>
  codecOf(
    (text) => {
      const decimal = readScientific(text);
      return decimal && convert(decimal);
    },
    (text, locale) => {
      const decimal = readTyped(text, locale) ?? refuseSign(text);
      return typeof decimal === "string" ? convert(decimal, LIKE_THOUSANDS.exec(text)?.[1]) : decimal;
    },
    (value, { locale }) => writeDecimal(readScientific(String(value))!, locale),
  );

const withoutZeroFraction = (decimal: string): string => decimal.replace(/\.0+$/, "");

/** The digits of a whole number. `5.00` is one, but whoever types `1.000` more likely means thousands. */
function wholeDigits(decimal: string, thousandsMark: string | undefined): Attempt<string> {
  if (thousandsMark && decimal.includes(".")) return new Refusal("separator", { separator: thousandsMark });
  const digits = withoutZeroFraction(decimal);
  return digits.includes(".") ? new Refusal("fraction") : digits;
}

/** A finite number. A long fraction is rounded to the nearest double, but no digit before the mark is ever lost. */
export const numberCodec: Codec = /* @__PURE__ */ numericCodec((decimal) => {
  const value = +decimal;
  // Zero stands for itself only, not for what is too small for a double.
  const mustBeExact = !value || Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return mustBeExact && readScientific(`${value}`) !== withoutZeroFraction(decimal) ? new Refusal("tooLarge") : value;
});

/** A safe integer. */
export const integerCodec: Codec = /* @__PURE__ */ numericCodec((decimal, thousandsMark) => {
  const digits = wholeDigits(decimal, thousandsMark);
  if (typeof digits !== "string") return digits;
  return Number.isSafeInteger(+digits) ? +digits : new Refusal("tooLarge");
});

/** Exact decimal text, with its trailing zeros. */
export const decimalCodec: Codec = /* @__PURE__ */ numericCodec((decimal) => decimal);

/** A bigint. */
export const bigintCodec: Codec = /* @__PURE__ */ numericCodec((decimal, thousandsMark) => {
  const digits = wholeDigits(decimal, thousandsMark);
  return typeof digits === "string" ? BigInt(digits) : digits;
});
