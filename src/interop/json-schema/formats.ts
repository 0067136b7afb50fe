import { email } from "../../constraints/email.js";
import { uuid } from "../../constraints/identifiers.js";
import { isIpv4, isIpv6 } from "../../constraints/ip.js";
import { secret } from "../../constraints/markers.js";
import { hostname, ipAddress } from "../../constraints/network.js";
import { onText } from "../../constraints/text.js";
import { uri } from "../../constraints/url.js";
import { constraint, type ConstraintDefinition } from "../../engine/constraint.js";
import type { Definition } from "../../engine/definition.js";
import { Run } from "../../engine/run.js";
import type { Constraint } from "../../engine/types.js";
import { readScientific } from "../../input/decimal-text.js";
import { isPlainDate, isPlainTime } from "../../input/guards.js";
import { decimalCodec } from "../../input/numbers.js";
import { Pattern, URI } from "../../messages/english.js";
import { plainDate, plainTime } from "../../schemas/dates.js";
import { dateTimeText, textKind, timeText, type Offsets } from "../rfc3339.js";
import { narrowed } from "../registry/common.js";
import { hasValidLabels } from "./idna.js";

/** What `format` means for text: a kind of its own, a constraint, or nothing that can be checked. */
export interface Format {
  readonly kind?: Definition;
  readonly check?: ConstraintDefinition;
  /** A file will do too. */
  readonly isBinary?: boolean;
}

type Holds = (text: string) => boolean;

const checkedBy = (check: Constraint<never>): Format => ({ check: check as ConstraintDefinition });

export const passes = (check: Constraint<never>, text: string): boolean =>
  (check as ConstraintDefinition).test(text, new Run(), undefined) === true;

const parses =
  (parse: (text: string) => unknown): Holds =>
  (text) => {
    try {
      parse(text);
      return true;
    } catch {
      return false;
    }
  };

const matching =
  (regexp: RegExp): Holds =>
  (text) =>
    regexp.test(text);

const isNumeral = (value: unknown): boolean => typeof value === "string" && !!readScientific(value);

/** An address with an optional prefix length, or an IPv4 one with a mask. */
const network =
  (version: string): Holds =>
  (text) => {
    const [address = "", length = "0", rest] = text.split("/", 3);
    const bits = version !== "6" && isIpv4(address) ? 32 : version !== "4" && isIpv6(address) ? 128 : -1;
    return rest === undefined && (/^\d{1,3}$/.test(length) ? +length <= bits : bits === 32 && isIpv4(length));
  };

/** A URI or IRI, which may be relative if `isReference`. */
function identifier(isInternational: boolean, isReference: boolean): Holds {
  const check = uri();
  return (given) => {
    const text = isInternational ? given.replace(/[^\0-\x9f]/g, "a") : given;
    return passes(check, text) || (isReference && !/^[^/?#]*:/.test(text) && passes(check, `a:${text}`));
  };
}

function testOf(name: string): Holds | undefined {
  const version = /^ipv(4|6|any)(?:network|interface)$/.exec(name)?.[1];
  if (version) return network(version);
  const amounts = (units: string): string => units.replace(/./g, "(?:\\d+(?:[.,]\\d+)?$&)?");
  if (name === "duration") return matching(new RegExp(`^-?P(?!$)${amounts("YMWD")}(?:T(?!$)${amounts("HMS")})?$`));
  if (name === "byte" || name === "base64") return (text) => !(text.length % 4) && /^[a-z\d+/]*={0,2}$/i.test(text);
  if (name === "base64url") return matching(/^[\w-]*={0,2}$/);
  if (name === "jwt") return matching(/^[\w-]+\.[\w-]+\.[\w-]*$/);
  if (name === "int32" || name === "int64") return matching(/^-?\d+$/);
  if (name === "fraction") return matching(/^[+-]?\d+(?:[./]\d+)?$/);
  if (name === "multi-host-uri") return matching(/^[a-z][a-z\d+.-]*:\/\/\S*$/i);
  if (name === "zoneinfo") return parses((timeZone) => new Intl.DateTimeFormat("en", { timeZone }));
  if (name === "date-time-local")
    return (text) => isPlainDate(text.slice(0, 10)) && text[10] === "T" && isPlainTime(text.slice(11));
  if (name === "json-pointer") return (text) => /^(\/|$)/.test(text) && !/~(?![01])/.test(text);
  if (name === "json-string") return parses(JSON.parse);
  if (name === "regex") return parses((text) => new RegExp(text));
  if (name === "name-email") return (text) => passes(email(), /<([^<>]*)>$/.exec(text)?.[1] ?? text);
  return undefined;
}

/** Gives `undefined` for a format that we do not know. */
export function formatOf(name: string, offsets: Offsets): Format | undefined {
  const described = (check: Constraint<never>): Format =>
    checkedBy(Object.assign(check, { keywords: { format: name } }));
  switch (name) {
    case "date":
      return { kind: plainDate() as Definition };
    case "date-time":
      return { kind: dateTimeText(offsets) };
    case "time":
      return { kind: timeText(offsets) };
    case "partial-time":
    case "time-local":
      return { kind: plainTime() as Definition };
    case "decimal":
      return { kind: textKind("decimal", name, isNumeral, decimalCodec) };
    case "binary":
      return { isBinary: true };
    case "password":
      return checkedBy(secret());
    case "email":
      return checkedBy(email({ ascii: true }));
    case "idn-email":
      return checkedBy(email());
    case "hostname":
      return described(narrowed(hostname(), hasValidLabels));
    case "ipv4":
    case "ipv6":
      return checkedBy(ipAddress({ version: name === "ipv4" ? 4 : 6 }));
    case "ipvanyaddress":
      return checkedBy(ipAddress());
    case "uri":
      return checkedBy(uri());
    case "uuid":
      return checkedBy(uuid());
    // These say where the text is used, and demand nothing of it that a client could check.
    case "path":
    case "file-path":
    case "directory-path":
      return {};
  }
  if (/^uuid[1-8]$/.test(name)) return described(narrowed(uuid(), (text) => text[14] === name[4]));
  if (/^(url|iri|[iu]ri-reference)$/.test(name)) {
    const test = onText(identifier(name !== "uri-reference", name.endsWith("reference")));
    return described(constraint("URI", URI, {}, {}, test, (uri() as ConstraintDefinition).traits));
  }
  const holds = testOf(name);
  return holds && described(constraint("Pattern", Pattern, { format: name }, {}, onText(holds), { trims: true }));
}
