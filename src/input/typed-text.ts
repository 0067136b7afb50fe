import { memoize } from "./memoize.js";
import { cleanPasted, toHalfWidth } from "./pasted-text.js";

// Unicode keeps each script's digits in a run from zero to nine, and some runs touch.
const asciiDigit = /* @__PURE__ */ memoize((digit) => {
  const code = digit.codePointAt(0)!;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return `${(code - start) % 10}`;
});

const inAscii = (text: string): string => text.replace(/(?!\d)\p{Nd}/gu, asciiDigit).replace(/[‐-–−ー]/g, "-");

/** A card number or a like code, whose digits may be any script's and whose hyphens a word processor's. */
export const cleanCode = (text: string): string => inAscii(cleanPasted(text));

/**
 * Drops direction marks and other invisible characters, and makes any run of spaces one plain space.
 * A tab inside stays, so that two pasted cells never merge into one number.
 */
export const tidy = (text: string): string =>
  text
    .replace(/\p{DI}/gu, "")
    .replace(/\p{Zs}+/gu, " ")
    .trim();

/**
 * Tidies text and spells its digits and marks in ASCII, whichever keyboard or script they came from.
 * NFKC would do part of this, but it also turns `10²` into `102`.
 */
export const normalize = (text: string): string =>
  inAscii(toHalfWidth(tidy(text)))
    .replace(/[‘’ʼ´٬]/g, "'")
    .replace(/[،、⹁]/g, ",");
