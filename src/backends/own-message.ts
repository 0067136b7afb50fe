// No format says whether a message is the framework's default or the app's own. Defaults draw on few words, and our text
// for their code says the same in the user's language. A message with any other word says something that ours does not.
import { shortId } from "../violation/violation.js";
import type { Code } from "./reader.js";

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** Words that say only that something is wrong. */
const GENERAL: ReadonlySet<string> = new Set(
  wordsOf(`a an the this that it its is are was be been must should may can cannot t does do did has have not no of in to
    and or with by for as please your enter provide provided use given specified following required expected value input
    field string text valid invalid correct incorrect right wrong bad error fails failed validation match matches matching
    pattern format regex regular expression`),
);

/** The other words of the defaults of all the formats that have codes. */
const STOCK: ReadonlySet<string> = new Set(
  wordsOf(`at least most too than equal equals between exactly from on up one more less fewer greater longer shorter
    larger smaller higher lower later earlier after before min max minimum maximum short long small big large length size
    range count contain contains include includes start starts end ends content character characters char chars item items
    element elements entry entries property properties key keys bytes file collection list array set map object dictionary
    record tuple type number numbers numeric integer int float bigint decimal digit digits fractional places total out
    bounds boolean bool date time datetime nan true false null none undefined defined missing empty blank present past
    future positive negative zero multiple divisible exclusive inclusive unique duplicate duplicates identical all s
    values option options choice choices selected selection select allowed enum literal constant discriminator union ref received
    email e mail address url uri uuid guid hostname ip ipv4 ipv6 mac cidr version versions optional forbidden iban
    international bank account credit card phone well formed additionally ensure conforming constraints when instance
    you accepted included doesn confirmation which`),
);

/** Defaults come in other languages too, where we cannot tell them from an app's words. */
const ENGLISH =
  /\b(must|should|the|this|that|your?|we|our|be|are|not|for|with|and|only|too|least|please|use|enter|add|pick|choose|select|needs?)\b/i;

/** Our texts for these do not say what is asked for. */
const VAGUE = /^(AssertTrue|AssertFalse|EqualTo|Null)$/;

const nameWords = (path: string): string[] => [...wordsOf(path), ...wordsOf(path.replace(/\p{Lu}/gu, " $&"))];

/** Whether a default message about this field may hold the word. */
export function isStockWord(word: string, path: string): boolean {
  const lower = word.toLowerCase();
  return GENERAL.has(lower) || STOCK.has(lower) || nameWords(path).includes(lower);
}

// Enough of a message to tell, and little enough for the patterns below.
const MAX_LENGTH = 300;

// The words before a pattern in a default, a literal such as `/\d/i`, or a pattern's own signs in quotes.
const PATTERN_QUOTE =
  /^must match "|\bmatch pattern |(match|pattern:|following:|Expected) "?\/|(^|[ "])\/\S.*\/[a-z]*($|[ "])|"[^"]*[\\[^][^"]*"/;

const quotesPattern = (message: string, regexp: unknown): boolean =>
  PATTERN_QUOTE.test(message.slice(0, MAX_LENGTH)) ||
  (typeof regexp === "string" && ['"', "'", "/"].some((quote) => message.includes(quote + regexp + quote)));

/** Whether a server's message tells the user more than our text for its code would. */
export function saysMore(message: string, { id, details }: Code, path: string): boolean {
  // A message key that nothing resolved.
  if (/^\{?[\w.:-]+\}?$/.test(message)) return false;
  const start = message.slice(0, MAX_LENGTH);
  const names = new Set(nameWords(path));
  const isOwn = (word: string): boolean => !GENERAL.has(word) && !names.has(word);
  if (shortId(id) === "Pattern") return !quotesPattern(message, details?.["regexp"]) && wordsOf(start).some(isOwn);

  // Labels, limits and options are filled into a default.
  const frame = start.replace(/(^|[\s(|])(["'`]).*?\2|(one of|values:|must be \[).*/gs, " ");
  if (!wordsOf(frame).some((word) => isOwn(word) && !STOCK.has(word) && !/\d/.test(word))) return false;
  // Jakarta's translations begin in lower case.
  return ENGLISH.test(frame) || (VAGUE.test(shortId(id)) && !/^\p{Ll}/u.test(message));
}
