import { constraint } from "../engine/constraint.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import { cleanPasted } from "../input/pasted-text.js";
import { Email } from "../messages/english.js";
import { isIpv4, isIpv6 } from "./ip.js";
import { verbatim } from "./verbatim.js";

/** The options of `email`. */
export interface EmailOptions extends ConstraintOptions {
  /** Takes a domain with no dot, such as `ada@localhost`. */
  dotless?: boolean | undefined;
  /** Refuses RFC 6531's non-ASCII names. */
  ascii?: boolean | undefined;
}

// Nearly all addresses look like this, and one of at most 64 characters can break no limit of length.
const USUAL = /^[\w+-]+(?:\.[\w+-]+)*@[a-z\d]+(?:-[a-z\d]+)*\.[a-z\d]+(?:[-.][a-z\d]+)*$/i;

// Atoms joined by dots, or a quoted string; then an address literal or a domain.
const MAILBOX =
  // oxlint-disable-next-line no-control-regex -- RFC 5321 rules out ASCII's control characters, and no others
  /^((?:[^\0-\x1f\x7f\s"(),.:;<>@[\\\]](?:\.(?!@))?)+|"(?:[^\0-\x1f\x7f"\\]|\\[ -~])*")@(?:\[([Ii][Pp][Vv]6:)?(.*)\]|(.*))$/u;

// Some scripts need joiners or a middle dot inside a word.
const isLabel = (text: string): boolean =>
  /^(?![\p{M}-])(?:[\p{L}\p{M}\p{Nd}·・-]|\p{Join_C}){1,63}$/u.test(text) && !text.endsWith("-");

// A UTF-16 unit takes one to three octets, so most text need not be encoded.
const exceeds = (text: string, octets: number): boolean =>
  text.length > octets || (text.length * 3 > octets && new TextEncoder().encode(text).length > octets);

function isMailbox(text: string, { dotless, ascii }: EmailOptions): boolean {
  if (!text.includes("@") || text.endsWith("@")) return false;
  // U+FFFD is what a wrong decoding leaves of a letter.
  if (exceeds(text, 254) || (ascii ? /[^ -~]/ : /[\p{Cs}\ufffd]/u).test(text) || text !== cleanPasted(text))
    return false;
  const [, local, ipv6Tag, literal, domain] = MAILBOX.exec(text) ?? [];
  if (!local || exceeds(local, 64)) return false;
  if (literal) {
    // RFC 5321 allows leading zeros, and has `::` stand for at least two groups.
    const address = literal.replace(/\b\d{1,3}\b/g, (number) => `${+number}`);
    return ipv6Tag ? isIpv6(address, 6) : isIpv4(address);
  }
  return !!domain && (dotless || domain.includes(".")) && domain.split(".").every(isLabel);
}

/** An email address by RFC 5321, in any letter case and any script. */
export function email(options: EmailOptions = {}): Constraint<string> {
  const { dotless, ascii } = options;
  return constraint(
    "Email",
    Email,
    {},
    options,
    (value) =>
      typeof value === "string" ? (value.length < 65 && USUAL.test(value)) || isMailbox(value, options) : "string",
    {
      ...verbatim({ type: "text", inputMode: "email" }),
      extra: { ...(dotless && { dotless }), ...(ascii && { ascii }) },
    },
  );
}
