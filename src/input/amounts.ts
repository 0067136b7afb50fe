import { UNREADABLE, type Codec, type TextFormat } from "../engine/codec.js";
import { intl } from "../messages/format.js";
import { judgeWords, splitAmount, takesDot } from "./amount-words.js";
import { readScientific, readTyped, withoutLastZeros, writeDecimal } from "./decimal-text.js";
import { lacksNumbers } from "./locale-data.js";
import { codecOf, Refusal, type Attempt, type Cause } from "./refusal.js";
import { normalize } from "./typed-text.js";

type Options = Intl.NumberFormatOptions;

// Room for the largest double with its group marks. It also bounds the time that the patterns below take.
const MAX_LENGTH = 1000;

const LIKE_A_GROUP = /^[+-]?[1-9]\d{0,2}([.,])\d\d0$/;

/** Moves the decimal point, which is exact where a division by 100 is not. */
const shifted = (decimal: string, places: number): string => withoutLastZeros(readScientific(`${decimal}e${places}`)!);

// English group marks are left out where they stand in for a locale's, whose decimal mark may be the comma.
const formatterOf = (locale: string, options: Options): Intl.NumberFormat =>
  intl(Intl.NumberFormat, locale, {
    ...options,
    ...(lacksNumbers(locale) && { useGrouping: false }),
    maximumFractionDigits: 20,
  });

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
  // `5,-`, `500:-` and `500/-` are whole amounts, not negative ones; `5.` is on its way to `5.5`.
  after = after.replace(/^(?:[.,:/]--?|[.,٫](?!\p{L}))/u, "");
  let sign = "";
  if (/\([^)]*$/.test(before) && after.includes(")")) {
    [before, after, sign] = [before.replace(/\((?=[^)]*$)/, ""), after.replace(/\)(?=[^)]*$)/, ""), "-"];
  } else {
    before = before.replace(/^[+-]|[+-](?= ?$)/, (own) => ((sign = own), ""));
  }
  const verdict = judgeWords(before, after, locale, options);
  return verdict === true ? sign + number : verdict;
}

/**
 * A digit that is added to a tidied amount, or taken from it, leaves our group marks out of place: `$1,2000.00`.
 * They are dropped. Text with another sign or none was typed anew, so its marks are the user's.
 */
function withoutOwnGroups(text: string, tidied: string, mark: string): string | Refusal {
  const [before, number = "", after] = splitAmount(text) ?? [];
  const shown = splitAmount(normalize(tidied));
  const group = shown && shown[0] === before && shown[2] === after && /^\d+(\D)/.exec(shown[1])?.[1];
  if (!group || group === mark) return text;
  // `1,20` is what is left of `1,200`, or else the user means a decimal comma.
  if (/^(\d+[.,]\d\d?|0[.,]\d+)$/.test(number) && number.includes(group)) {
    return new Refusal("separator", { separator: group });
  }
  const [whole = "", ...fraction] = number.split(mark);
  // With the marks in the other order, it is written in another locale's way.
  if (fraction.join().includes(group)) return text;
  return before + [whole.replaceAll(group, ""), ...fraction].join(mark) + after;
}

/** Whether text is only the field's own sign, which a mask leaves in an input that was emptied. */
function isLoneSign(text: string, locale: string, options: Options): boolean {
  if (/\d/.test(text) || text.length > MAX_LENGTH || judgeWords(text, "", locale, options) !== true) return false;
  // In Arabic and Hebrew, a unit's name in the singular is one of it.
  return options.style !== "unit" || normalize(formatterOf(locale, options).format(5)).includes(text);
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

  function readLocal(given: string, locale: string, { context, tidied }: TextFormat): unknown {
    const options = optionsIn(context);
    const text =
      tidied && given.length <= MAX_LENGTH ? withoutOwnGroups(given, tidied, markOf(locale, options)) : given;
    const read = typeof text === "string" ? readExactly(text, locale, options) : text;
    if (!Array.isArray(read)) return read;
    const [decimal, typed] = read;
    // A whole number doubts `1.000`, unless its format writes that many zeros.
    const isAsTyped =
      options.style !== "percent" && formatterOf(locale, options).resolvedOptions().minimumFractionDigits! < 3;
    // Money has no use for a third place that is zero: `€1.200` comes from someone who groups with that mark.
    const doubted = isAsTyped && options.style === "currency" && LIKE_A_GROUP.exec(typed)?.[1];
    if (doubted && /\.\d{3}$/.test(decimal)) return new Refusal("separator", { separator: doubted });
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

  function notation(context: unknown): string {
    try {
      return JSON.stringify(optionsIn(context));
    } catch {
      // A form that is given another schema and another context asks the old schema about the new context.
      return "";
    }
  }

  const codec = codecOf(readFixed, readLocal, write);
  return {
    ...codec,
    read: (text, format) =>
      format.locale && isLoneSign(normalize(text), format.locale, optionsIn(format.context))
        ? null
        : codec.read(text, format),
    tidies: true,
    notation,
  };
}
