import { constraint, type Traits } from "../engine/constraint.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import { dropInvisible, toHalfWidth } from "../input/pasted-text.js";
import { URI, URL as URLWording } from "../messages/english.js";
import { badArgument } from "./arguments.js";
import { isIpv4, isIpv6 } from "./ip.js";
import { onText } from "./text.js";
import { verbatim } from "./verbatim.js";

/** The options of `url`. */
export interface UrlOptions extends ConstraintOptions {
  /** The schemes that pass; `["http", "https"]` by default. */
  protocols?: readonly string[] | undefined;
}

// Scheme, authority and path.
const PARTS = /^([a-z][a-z\d+.-]*):(?:\/\/([^/?#]*))?([^?#]*)/i;

// The schemes for which the parser adds slashes, turns backslashes round and rewrites the host.
const SPECIAL = /^(?:https?|wss?|ftp|file)$/;

// Longer than any name in the DNS, even in percent-encoding. Parsers take quadratic time on a long Unicode host.
const MAX_HOST = 2048;

/** Full-width characters after the host stay, since many a page has them in its name, unless all was typed so. */
function cleanUrl(pasted: string): string {
  const text = dropInvisible(pasted);
  return /^[^:]*：/.test(text.slice(0, 40)) ? toHalfWidth(text) : text.replace(/^[^/?#]*(?:\/\/[^/?#]*)?/, toHalfWidth);
}

export const urlTraits = (): Traits => ({ ...verbatim({ type: "text", inputMode: "url" }), clean: cleanUrl });

function isUrl(text: string, schemes: readonly string[]): boolean {
  const [, given = "", authority, path = ""] = PARTS.exec(text) ?? [];
  const scheme = given.toLowerCase();
  if (!schemes.includes(scheme) || /[\s\p{Cc}\p{Cs}\ufffd]/u.test(text) || text !== cleanUrl(text)) return false;
  const [first = "", second, third] = authority?.split("@", 3) ?? [];
  const host = second ?? first;
  if (third !== undefined || host.length > MAX_HOST) return false;
  const isSpecial = SPECIAL.test(scheme);
  if (isSpecial) {
    if (scheme === "file" ? authority === undefined : !authority) return false;
    // The parser would drop invisible characters from the host.
    if (`${authority}${path}`.includes("\\") || /(?!\p{Join_C})\p{DI}/u.test(host)) return false;
  }
  try {
    // What follows the authority can never make the parser fail.
    const { hostname } = new URL(authority === undefined ? `${scheme}:` : `${scheme}://${authority}/`);
    // The parser makes an IPv4 address of `0x7f.1` or `123`.
    return !isSpecial || !isIpv4(hostname) || hostname === host.split(":", 1)[0];
  } catch {
    return false;
  }
}

/** An absolute URL that a browser takes as it stands: no spaces, no missing slashes. The text is not rewritten. */
export function url(options: UrlOptions = {}): Constraint<string> {
  const { protocols = ["http", "https"] } = options;
  if (!Array.isArray(protocols) || !protocols.length)
    throw badArgument("url", process.env.NODE_ENV !== "production" && `protocols must be a list, as in ["https"]`);
  const schemes = protocols.map((protocol: string) => {
    if (!/^[a-z][a-z\d+.-]*:?$/i.test(protocol))
      throw badArgument(
        "url",
        process.env.NODE_ENV !== "production" && `"${protocol}" is not a protocol, such as "https"`,
      );
    return protocol.replace(":", "").toLowerCase();
  });
  // The message's example needs them, so they are details too.
  const extra = options.protocols ? { protocols: schemes } : {};
  const test = onText((text) => isUrl(text, schemes));
  return constraint("URL", URLWording, extra, options, test, {
    ...urlTraits(),
    extra,
  });
}

const NOT_IN_URI = /[^\w.~!$&'()*+,;=:@/?#[\]%-]|%(?![\da-f]{2})/i;
const AUTHORITY = /^(?:[^@[\]]*@)?(?:\[([^\]]*)\]|[^:@[\]]*)(?::\d*)?$/;
const FUTURE_IP = /^v[\da-f]+\.[^%@[]+$/i;

function isUri(text: string): boolean {
  const [, scheme, authority] = PARTS.exec(text) ?? [];
  if (!scheme || NOT_IN_URI.test(text) || text.indexOf("#") !== text.lastIndexOf("#")) return false;
  const rest = text.slice(scheme.length + (authority === undefined ? 1 : authority.length + 3));
  const [matched, literal] = AUTHORITY.exec(authority ?? "") ?? [];
  if (matched === undefined || /[[\]]/.test(rest)) return false;
  return literal === undefined || isIpv6(literal) || FUTURE_IP.test(literal);
}

/** A URI by RFC 3986, with any scheme: `urn:isbn:0451450523` passes. */
export const uri = (options?: ConstraintOptions): Constraint<string> =>
  constraint("URI", URI, {}, options, onText(isUri), urlTraits());
