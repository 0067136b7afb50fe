import { constraint } from "../engine/constraint.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import { Hostname, IpAddress, MacAddress } from "../messages/english.js";
import { badArgument } from "./arguments.js";
import { isIpv4, isIpv6 } from "./ip.js";
import { onText } from "./text.js";
import { verbatim } from "./verbatim.js";

/** The options of `ipAddress`. */
export interface IpAddressOptions extends ConstraintOptions {
  /** Either passes by default. */
  version?: 4 | 6 | undefined;
}

const LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i;
const MAC = /^(?:[\da-f]{2}([:.-])[\da-f]{2}(?:\1[\da-f]{2}){4}|[\da-f]{4}(?:\.[\da-f]{4}){2})$/i;

// RFC 1123 keeps the form of a dotted quad for addresses.
const isHostname = (text: string): boolean =>
  text.length <= 253 && !/^\d+(?:\.\d+){3}$/.test(text) && text.split(".").every((label) => LABEL.test(label));

/** A host name by RFC 1123: ASCII letters, digits and hyphens, in labels joined by dots. */
export const hostname = (options?: ConstraintOptions): Constraint<string> =>
  constraint("Hostname", Hostname, {}, options, onText(isHostname), verbatim());

/** An IPv4 address with no leading zeros, or an IPv6 address by RFC 4291. */
export function ipAddress(options: IpAddressOptions = {}): Constraint<string> {
  const { version } = options;
  if (![undefined, 4, 6].includes(version))
    throw badArgument(
      "ipAddress",
      process.env.NODE_ENV !== "production" && `version must be the number 4 or 6, not "${version}"`,
    );
  // The message names the version, so it is a detail too.
  const extra = version ? { version } : {};
  const test = onText((text) => (version !== 6 && isIpv4(text)) || (version !== 4 && isIpv6(text)));
  return constraint("IpAddress", IpAddress, extra, options, test, { ...verbatim(), extra });
}

/** Six hex pairs joined by one of `:`, `-` and `.`, or three dotted groups of four. */
export function macAddress(options?: ConstraintOptions): Constraint<string> {
  const test = onText((text) => MAC.test(text));
  return constraint("MacAddress", MacAddress, {}, options, test, verbatim());
}
