import { after, before, future, futureOrPresent, past, pastOrPresent } from "../../constraints/dates.js";
import { email } from "../../constraints/email.js";
import { contains, equalTo, notContains, notEqualTo } from "../../constraints/equality.js";
import { fileSize, fileType } from "../../constraints/files.js";
import { creditCardNumber, iban, uuid } from "../../constraints/identifiers.js";
import { allowBlank, lowerCase, secret, trim, upperCase } from "../../constraints/markers.js";
import { hostname, ipAddress, macAddress } from "../../constraints/network.js";
import * as numbers from "../../constraints/numbers.js";
import { password } from "../../constraints/password.js";
import { assertFalse, assertTrue, isNull, notBlank, notEmpty, notNull } from "../../constraints/presence.js";
import { size } from "../../constraints/size.js";
import { characters, endsWith, pattern, startsWith } from "../../constraints/text.js";
import { unique } from "../../constraints/unique.js";
import { uri, url } from "../../constraints/url.js";
import { constraint, type ConstraintDefinition } from "../../engine/constraint.js";
import type { Constraint, ConstraintOptions } from "../../engine/types.js";
import { NO_BOUND } from "../../messages/format.js";
import type { Details } from "../../violation/violation.js";
import { compileForeign, javaFlags } from "./regexp.js";
import type { Entry, RegistryModule } from "./registry.js";

type Options = ConstraintOptions | undefined;

export type Make = (details: Details, options: Options) => Constraint<never>;

/** Each factory checks its own arguments, which is why details may be handed to it untyped. */
type Factory = (...args: never[]) => Constraint<never>;

const call = (factory: Factory, ...args: unknown[]): Constraint<never> => factory(...(args as never[]));

const plain =
  (factory: Factory): Make =>
  (_, options) =>
    call(factory, options);

/** These keys of the details, less what a JVM sends for "none", and the options. */
function picked(details: Details, keys: string[], options: Options): object {
  const given = keys.map((key) => [key, details[key]] as const);
  const isNone = (key: string, value: unknown): boolean =>
    value == null || (value === NO_BOUND && key.startsWith("max"));
  for (const [key, value] of given) {
    if (/^(inclusive|dotless|ascii)$/.test(key) && typeof (value ?? true) !== "boolean") {
      throw new TypeError(`"${key}" must be true or false.`);
    }
  }
  return { ...Object.fromEntries(given.filter(([key, value]) => !isNone(key, value))), ...options };
}

const withKeys =
  (factory: Factory, ...keys: string[]): Make =>
  (details, options) =>
    call(factory, picked(details, keys, options));

const withArgument =
  (factory: Factory, key = "value", ...keys: string[]): Make =>
  (details, options) => {
    if (details[key] === undefined) throw new TypeError(`"${key}" is missing.`);
    return call(factory, details[key], picked(details, keys, options));
  };

/** Our own details have JavaScript's letters as `flags`; a JVM's have a list. */
function regexpOf({ regexp, flags }: Details): RegExp {
  if (typeof regexp !== "string") throw new TypeError(`"regexp" must be text.`);
  if (typeof flags === "string" && !/^[A-Z_]+$/.test(flags)) return new RegExp(regexp, flags);
  return compileForeign(regexp, javaFlags(flags));
}

/** A format that must also pass `holds`, under the format's own id. `extra` says as data what that demands. */
export function narrowed(format: Constraint<never>, holds: (text: string) => boolean, extra?: Details): Constraint {
  const { name, wording, info, options, test, traits } = format as ConstraintDefinition;
  const both: typeof test = (value, run, context) => {
    const verdict = test(value, run, context);
    return verdict === true ? holds(value as string) : verdict;
  };
  return constraint(name, wording, info.details, options, both, {
    ...traits,
    isOpaque: !extra,
    extra: { ...traits.extra, ...extra },
  });
}

/** Adds the `regexp` that Jakarta's `Email` and Hibernate's `URL` may carry. */
function withRegexp(format: Constraint<never>, details: Details): Constraint<never> {
  if ((details["regexp"] ?? ".*") === ".*") return format;
  const { source, flags } = regexpOf(details);
  // Sticky, since `^` would also match after a line break under the `m` flag.
  const whole = new RegExp(`(?:${source})(?![^])`, `${flags.replace(/[gy]/g, "")}y`);
  return narrowed(format, (text) => text.search(whole) === 0, { regexp: source, flags });
}

/** The ids that Jakarta Validation and Validazor share. */
export const sharedMakers = (): Record<string, Make> => ({
  AssertTrue: plain(assertTrue),
  AssertFalse: plain(assertFalse),
  Null: plain(isNull),
  NotNull: plain(notNull),
  NotEmpty: plain(notEmpty),
  NotBlank: plain(notBlank),
  Size: (details, options) => {
    const bounds = picked(details, ["min", "max", "unit"], options);
    return call(size, "max" in bounds ? bounds : { min: 0, ...bounds });
  },
  Min: withArgument(numbers.min),
  Max: withArgument(numbers.max),
  DecimalMin: withArgument(numbers.decimalMin, "value", "inclusive"),
  DecimalMax: withArgument(numbers.decimalMax, "value", "inclusive"),
  Digits: withKeys(numbers.digits, "integer", "fraction"),
  Positive: plain(numbers.positive),
  PositiveOrZero: plain(numbers.positiveOrZero),
  Negative: plain(numbers.negative),
  NegativeOrZero: plain(numbers.negativeOrZero),
  Past: plain(past),
  PastOrPresent: plain(pastOrPresent),
  Future: plain(future),
  FutureOrPresent: plain(futureOrPresent),
  Pattern: (details, options) => pattern(regexpOf(details), options),
  Email: (details, options) => withRegexp(withKeys(email, "dotless", "ascii")(details, options), details),
});

const ownMakers = (): Record<string, Make> => ({
  EqualTo: withArgument(equalTo),
  NotEqualTo: withArgument(notEqualTo),
  Range: (details, options) => call(numbers.range, { min: details["min"], max: details["max"], ...options }),
  MultipleOf: withArgument(numbers.multipleOf),
  Before: withArgument(before, "date", "inclusive"),
  After: withArgument(after, "date", "inclusive"),
  StartsWith: withArgument(startsWith),
  EndsWith: withArgument(endsWith),
  Contains: withArgument(contains),
  NotContains: withArgument(notContains),
  Characters: withKeys(characters, "allowed", "forbidden"),
  UniqueElements: ({ key }, options) => {
    if (key != null && typeof key !== "string") throw new TypeError(`"key" must be text.`);
    return key == null ? unique(options) : unique(key, options);
  },
  FileSize: withKeys(fileSize, "min", "max"),
  FileType: withArgument(fileType, "accept"),
  URL: narrowedUrl,
  URI: plain(uri),
  Hostname: plain(hostname),
  IpAddress: withKeys(ipAddress, "version"),
  MacAddress: plain(macAddress),
  UUID: plain(uuid),
  CreditCardNumber: plain(creditCardNumber),
  IBAN: plain(iban),
  Trim: trim,
  LowerCase: lowerCase,
  UpperCase: upperCase,
  Secret: secret,
  AllowBlank: allowBlank,
});

/** `url`, with the `host`, `port` and `regexp` that Hibernate's may demand. */
export function narrowedUrl(details: Details, options: Options): Constraint<never> {
  const { host = "", port = -1 } = details;
  const format = withRegexp(withKeys(url, "protocols")(details, options), details);
  if (!host && port === -1) return format;
  const holds = (text: string): boolean => {
    const parsed = new URL(text);
    // `URL` hides a port that is the protocol's default.
    const written = /^[^/]*\/\/[^/?#]*:(\d+)(?:[/?#]|$)/.exec(text)?.[1];
    return (!host || parsed.hostname === host) && (port === -1 || Number(written) === port);
  };
  return narrowed(format, holds, { host, port });
}

/** Each maker under each of these prefixes. */
export const entriesOf = (makers: Record<string, Make>, ...prefixes: string[]): Entry[] =>
  prefixes.flatMap((prefix) =>
    Object.entries(makers).map(([name, make]) =>
      Object.assign((details: Details, options?: Options) => make(details, options), {
        id: prefix + name,
        isBuiltIn: true,
      }),
    ),
  );

function commonEntries(): Entry[] {
  const characterKeys = ["allowedCharacters", "forbiddenCharacters", "requiredCharacterKinds"];
  const Password = withKeys(password, "minLength", "maxLength", "minEntropyBits", ...characterKeys);
  return [
    ...entriesOf({ ...sharedMakers(), Password }, "", "de.hsesslingen.keim.validazor.constraints."),
    ...entriesOf(ownMakers(), ""),
  ];
}

/** The built-in constraints under their short ids, and the common 23 under Validazor's too. */
export const commonConstraints: RegistryModule = /* @__PURE__ */ commonEntries();
