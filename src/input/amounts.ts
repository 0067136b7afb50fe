import { UNREADABLE, type Codec, type TextFormat } from "../engine/codec.js";
import { intl } from "../messages/format.js";
import { judgeWords, splitAmount, takesDot } from "./amount-words.js";
import { readScientific, readTyped, withoutLastZeros, writeDecimal } from "./decimal-text.js";
import { codecOf, Refusal, type Attempt, type Cause } from "./refusal.js";
import { normalize } from "./typed-text.js";

type Options = Intl.NumberFormatOptions;

// Room for the largest double with its group marks. It also bounds the time that the patterns below take.
const MAX_LENGTH = 1000;

/** Moves the decimal point, which is exact where a division by 100 is not. */
const shifted = (decimal: string, places: number): string => withoutLastZeros(readScientific(`${decimal}e${places}`)!);

const formatterOf = (locale: string, options: Options): Intl.NumberFormat =>
  intl(Intl.NumberFormat, locale, { ...options, maximumFractionDigits: 20 });

/** Some locales have another decimal mark for money than for other numbers. */
const markOf = (locale: string, options: Options): string =>
  /\d([.,٫])\d+\D*$/.exec(normalize(formatterOf(locale, options).format(0.005)))?.[1] ?? ".";

/** The signed number in normalized text, if all else in it belongs to the field's format. */
function numberIn(text: string, locale: string, options: Options): Attempt<string> {
  const pieces = text.length <= MAX_LENGTH && splitAmount(text);
  if (!pieces) return undefined;
  let [before, number, after] = pieces;
  if (/[.,٫]$/.test(before)) {
    // In `$.50` the mark is the number's, and in `kr.50` the sign's. In `USD.50` it could be either.
    const isAfterLetter = /[\p{L}\p{M}].$/u.test(before);
    if (isAfterLetter && !takesDot(before.replace(/^[(+ -]+/, ""), locale, options)) return undefined;
    if (!isAfterLetter) [before, number] = [before.slice(0, -1), before.slice(-1) + number];
  }
  // `5,-` and `500/-` are whole amounts, not negative ones; `5.` is on its way to `5.5`.
  after = after.replace(/^(?:[.,/]--?|[.,٫](?!\p{L}))/u, "");
  let sign = "";
  if (/\([^)]*$/.test(before) && after.includes(")")) {
    [before, after, sign] = [before.replace(/\((?=[^)]*$)/, ""), after.replace(/\)(?=[^)]*$)/, ""), "-"];
  } else {
    before = before.replace(/^[+-]|[+-](?= ?$)/, (own) => ((sign = own), ""));
  }
  const verdict = judgeWords(before, after, locale, options);
  return verdict === true ? sign + number : verdict;
}

/** The codec of a numeric kind whose field holds money, a percentage or a measure. `plain` is the kind's own. */
export function amountCodec(plain: Codec, optionsIn: (context: unknown) => Options): Codec {
  function convert(text: string, format: TextFormat): unknown {
    const value = plain.read(text, format);
    if (value !== UNREADABLE) return value;
    const { cause, ...details } = plain.explain!(text, format).constraint.details;
    return cause ? new Refusal(cause as Cause, details) : undefined;
  }

  /** People type percent points into a native number input too. Drafts and packed forms hold the fraction. */
  const holdsPoints = ({ control, context }: TextFormat): boolean =>
    (control === "number" || control === "range") && optionsIn(context).style === "percent";

  function readFixed(text: string, format: TextFormat): unknown {
    const points = holdsPoints(format) && readScientific(text);
    return convert(points ? shifted(points, -2) : text, {});
  }

  function readExactly(text: string, locale: string, options: Options): Attempt<[decimal: string, typed: string]> {
    const typed = numberIn(text, locale, options);
    if (typeof typed !== "string") return typed;
    const decimal = readTyped(typed, locale, markOf(locale, options));
    if (typeof decimal !== "string") return decimal;
    return [options.style === "percent" ? shifted(decimal, -2) : decimal, typed];
  }

  function readLocal(text: string, locale: string, { context }: TextFormat): unknown {
    const options = optionsIn(context);
    const read = readExactly(text, locale, options);
    if (!Array.isArray(read)) return read;
    const [decimal, typed] = read;
    // A whole number doubts `1.000`, unless its format writes that many zeros.
    const isAsTyped =
      options.style !== "percent" && formatterOf(locale, options).resolvedOptions().minimumFractionDigits! < 3;
    return isAsTyped ? convert(typed, { locale }) : convert(decimal, {});
  }

  function write(value: unknown, format: TextFormat): string {
    const { locale, context } = format;
    const decimal = plain.write(value, {});
    if (!locale) return holdsPoints(format) ? shifted(decimal, 2) : decimal;
    const options = optionsIn(context);
    const short = withoutLastZeros(decimal);
    // Intl takes decimal text exactly, where a number would lose digits.
    const text = formatterOf(locale, options).format(short as unknown as number);
    const read = readExactly(normalize(text), locale, options);
    if (Array.isArray(read) && withoutLastZeros(read[0]) === short) return text;
    // What Intl rounds, or writes with no digits, is not shown.
    return options.style === "percent" ? `${writeDecimal(shifted(short, 2), locale)}%` : writeDecimal(short, locale);
  }

  return { ...codecOf(readFixed, readLocal, write), tidies: true };
}
