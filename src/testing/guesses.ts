// Values that a leaf may take, the likeliest first. The schema itself decides which of them it does.
import type { Definition } from "../engine/definition.js";
import { patternText } from "./pattern-text.js";

/** What a schema's constraints of these names give under a key of their details. */
export const detailsOf = <T = string>({ constraints }: Definition, names: RegExp, ...keys: string[]): T[] =>
  constraints
    .filter(({ name }) => names.test(name))
    .flatMap(({ info }) => keys.flatMap((key) => (info.details[key] ?? []) as T));

/** The least and the most characters, items or bytes. */
export function sizeOf(schema: Definition): [min: number, max: number] {
  const bounds = (...keys: string[]): number[] => detailsOf<number>(schema, /^(Size|Password|FileSize)$/, ...keys);
  return [Math.max(0, ...bounds("min", "minLength")), Math.min(...bounds("max", "maxLength"))];
}

const hex = (n: number, digits: number): string => n.toString(16).padStart(digits, "0");
const nth = <T>(list: readonly T[], n: number): T => list[n % list.length]!;

// Addresses and numbers that are set aside for examples and tests.
const FORMATS: Readonly<Record<string, (n: number, schema: Definition) => string[]>> = {
  Email: (n) => [`user${n || ""}@example.com`, `${n}@x.co`],
  URL: (n, schema) => [`${detailsOf(schema, /^URL$/, "protocols")[0] ?? "https"}://example.com/${n || ""}`],
  URI: (n) => [`https://example.com/${n || ""}`],
  Hostname: (n) => [`host${n || ""}.example.com`],
  IpAddress: (n) => [`192.0.2.${(n % 254) + 1}`, `2001:db8::${hex(n + 1, 1)}`],
  MacAddress: (n) => [`00:00:5e:00:53:${hex(n % 256, 2)}`],
  UUID: (n) => [4, 7, 1, 3, 5, 6, 8].map((version) => `00000000-0000-${version}000-8000-${hex(n + 1, 12)}`),
  CreditCardNumber: (n) => [nth(["4242424242424242", "5555555555554444"], n)],
  IBAN: (n) => [nth(["DE89370400440532013000", "GB82WEST12345698765432"], n)],
  Phone: (n) => [`+120255501${`${n % 100}`.padStart(2, "0")}`],
  Password: (n) => [`Example-Passw0rd!${n || ""}`, `aB1!${n || ""}`, `Example0Passw0rd${n || ""}`, "aB1!".repeat(16)],
};

/** For the formats of JSON Schema and of other libraries that have no constraint of their own here. */
const SPECIMENS = ["P1D", "YWJj", "YQ.YQ.YQ", "UTC", "/a", "{}", "192.0.2.0/24", "2001:db8::/32", "2020-01-15T12:00"];

function* patterned(schema: Definition, n: number): Iterable<string> {
  const [min] = sizeOf(schema);
  for (const { name, info } of schema.constraints) {
    const { regexp, flags = "" } = info.details as { regexp?: string; flags?: string };
    if (name !== "Pattern" || !regexp) continue;
    for (const stretch of [3, 1, 0, ...Array.from({ length: Math.min(min, 64) }, (_, index) => index + 2), min]) {
      yield patternText(regexp, flags, n, stretch);
    }
  }
}

function* texts(schema: Definition, n: number): Iterable<string> {
  const [min, max] = sizeOf(schema);
  const [start = "", middle = "", end = ""] = [/^StartsWith$/, /^Contains$/, /^EndsWith$/].map((name) =>
    detailsOf(schema, name, "value").join(""),
  );
  const fitted = (text: string): string => {
    const room = max - start.length - middle.length - end.length;
    const body = text.length > room ? text.slice(text.length - room) : text;
    const filler = (body[0] ?? "a").repeat(Math.max(min - (start + body + middle + end).length, 0));
    // The start of an email address and the end of anything else can grow.
    return start + (body.includes("@") ? filler + body : body + filler) + middle + end;
  };
  const formatted = schema.constraints.flatMap(({ name }) => FORMATS[name]?.(n, schema) ?? []);
  const allowed = detailsOf(schema, /^(Characters|Password)$/, "allowed", "allowedCharacters").map((own) =>
    Array.from(own),
  );
  const mark = n ? `${n + 1}` : "";
  yield* formatted.map(fitted);
  yield* patterned(schema, n);
  yield* allowed.flatMap((own) => [nth(own, n), own.join("")]).map(fitted);
  yield* ["Example", "example", "EXAMPLE"].map((word) => fitted(word.slice(0, Math.max(max - mark.length, 0)) + mark));
  yield* [`${n + 1}`, ...FORMATS["Password"]!(n, schema)].map(fitted);
  yield* SPECIMENS;
  if (!schema.blankIsMissing) yield "";
}

function numbers(schema: Definition, n: number): number[] {
  const bounds = (names: RegExp, key: string): number[] =>
    [...detailsOf(schema, names, "value"), ...detailsOf(schema, /^Range$/, key)].map(Number);
  const low = Math.max(...bounds(/Min$/, "min"));
  const high = Math.min(...bounds(/Max$/, "max"));
  const step = detailsOf(schema, /^MultipleOf$/, "value").reduce((product, own) => product * +own, 1);
  const [first, last] = [Math.ceil(low / step), Math.floor(high / step)];
  const steps = [1 + n, first + n, first + n + 1, last - n, last - n - 1, -1 - n, 0, 10, 100];
  const all = [...steps.map((count) => count * step), low, high, (low + high) / 2, high / 2, low / 2, 0.5, -0.5];
  return all
    .filter((value) => Number.isFinite(value) && value >= low && value <= high)
    .map((value) => (Number.isInteger(value) ? value + 0 : +value.toPrecision(15)))
    .concat(1);
}

/** As text, which holds a bound of any size and precision. */
const numerals = (schema: Definition, n: number): string[] =>
  [...numbers(schema, n), ...detailsOf(schema, /(Min|Max|Range)$/, "value", "min", "max")].map(String);

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** Fixed dates come first, so that a story looks the same every day. */
function instants(schema: Definition, n: number, now: Date, unit = DAY): Date[] {
  const bounds = detailsOf(schema, /^(Before|After)$/, "date").map((text) =>
    Date.parse(/^\d\d:/.test(text) ? `2020-01-15T${text}Z` : text),
  );
  const usual = [Date.UTC(2020, 0, 15, 12), Date.UTC(2050, 0, 15, 12), Date.UTC(1990, 0, 15, 12)];
  const near = [...bounds, +now].flatMap((time) => [time + unit * (n + 1), time - unit * (n + 1), time]);
  const between = bounds.reduce((sum, time) => sum + time, 0) / bounds.length;
  return [...usual.map((time) => time + unit * n), ...near, between]
    .filter(Number.isFinite)
    .map((time) => new Date(time));
}

const isoParts = (dates: Date[], from: number, to: number, ...ends: string[]): string[] =>
  dates.flatMap((date) => ends.map((end) => date.toISOString().slice(from, to) + end));

function files(schema: Definition, n: number): File[] {
  const [min, max] = sizeOf(schema);
  const content = new Uint8Array(Math.min(min || 1, max));
  return [...detailsOf(schema, /^FileType$/, "accept"), "text/plain"].map((accepted) => {
    const subtypes: Record<string, string> = { image: "png", audio: "mpeg", video: "mp4" };
    const type =
      accepted[0] === "."
        ? ""
        : accepted.replace(/(\w+)\/\*$/, (_, own: string) => `${own}/${subtypes[own] ?? "plain"}`);
    const extension = type ? `.${type.split("/")[1]!.replace("plain", "txt")}` : accepted;
    return new File([content], `example${n || ""}${extension}`, { type, lastModified: 0 });
  });
}

const KINDS: Readonly<Record<string, (schema: Definition, n: number, now: Date) => Iterable<unknown>>> = {
  boolean: (_, n) => [!(n % 2), !!(n % 2)],
  number: numbers,
  integer: numbers,
  decimal: numerals,
  bigint: (schema, n) => numerals(schema, n).flatMap((text) => (/^-?\d+$/.test(text) ? BigInt(text) : [])),
  plainDate: (schema, n, now) => isoParts(instants(schema, n, now), 0, 10, ""),
  plainTime: (schema, n, now) => isoParts(instants(schema, n, now, MINUTE), 11, 16, "", ":00Z", ":00"),
  date: (schema, n, now) => [...instants(schema, n, now), ...isoParts(instants(schema, n, now), 0, 19, "Z", "")],
  file: files,
};

/** Each `n` gives other values where the leaf has them, for the rows of a list. */
export function* guesses(schema: Definition, n: number, now: Date): Iterable<unknown> {
  const { options, kind } = schema;
  yield* detailsOf<unknown>(schema, /^EqualTo$/, "value");
  if (options) yield* options.map((_, index) => nth(options, index + n));
  else yield* (KINDS[kind] ?? textsAndOthers)(schema, n, now);
}

function* textsAndOthers(schema: Definition, n: number, now: Date): Iterable<unknown> {
  const { kind } = schema;
  yield* texts(schema, n);
  yield* kind === "string" ? numerals(schema, n) : [...numbers(schema, n), true, instants(schema, n, now)[0], {}, []];
}
