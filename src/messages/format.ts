/** What a JVM server sends for a bound that was not set. */
export const NO_BOUND = 2147483647;

const formatters: Map<string, unknown> = /* @__PURE__ */ new Map();

/** Making an `Intl` object costs far more than using one. */
export function intl<Formatter, Options>(
  Kind: new (locales: string[], options?: Options) => Formatter,
  locale: string,
  options?: NoInfer<Options>,
): Formatter {
  const key = Kind.name + locale + JSON.stringify(options);
  // A server may take its locales from requests, so the cache has a ceiling.
  if (formatters.size > 500) formatters.clear();
  // A locale that the platform does not know gets English, not the machine's own language.
  if (!formatters.has(key)) formatters.set(key, new Kind([locale, "en"], options));
  return formatters.get(key) as Formatter;
}

/** Writes decimal text with every digit that it has. Four digits get no group mark, since they may be a year. */
export function formatNumber(text: string, locale: string): string | undefined {
  if (locale === "en" && /^\d{1,4}$/.test(text)) return text;
  const match = /^[+-]?(?=\.?\d)\d*(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!match) return undefined;
  const places = Math.max(0, (match[1] ?? "").length - +(match[2] ?? 0));
  const size = Math.abs(+text);
  // Beyond these sizes Intl would round, so only the decimal mark is the locale's.
  if (places > 20 || size > 1e99) {
    return text.replace(".", intl(Intl.NumberFormat, locale, { numberingSystem: "latn" }).format(1.5).charAt(1));
  }
  // Intl takes decimal text exactly, where a number would lose digits.
  return intl(Intl.NumberFormat, locale, { minimumFractionDigits: places, useGrouping: size >= 1e4 }).format(
    text as unknown as number,
  );
}

/** Writes an amount, unrounded. `format` may come from a server, so it may be anything. */
function formatAmount(text: string, locale: string, format: object): string | undefined {
  try {
    return intl(Intl.NumberFormat, locale, { ...format, maximumFractionDigits: 20 }).format(text as unknown as number);
  } catch {
    return undefined;
  }
}

/** Writes an ISO date, time or both. Only an instant is moved into the time zone. */
function formatDate(text: string, locale: string, timeZone: string | undefined): string | undefined {
  const [, day, time, seconds, offset] =
    /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::(\d\d)[.\d]*)?)?(Z|[+-][\d:]+)?(\[.*)?$/.exec(text) ?? [];
  const instant = Date.parse(`${day ?? "2000-01-01"}T${time ?? "00:00"}${offset ?? "Z"}`);
  if (!(day ?? time) || isNaN(instant)) return undefined;
  return intl(Intl.DateTimeFormat, locale, {
    // The reader takes Gregorian dates, also where the locale's own calendar is another.
    calendar: "gregory",
    dateStyle: day ? "medium" : undefined,
    timeStyle: time ? (seconds && +seconds ? "medium" : "short") : undefined,
    timeZone: offset ? timeZone : "UTC",
  }).format(instant);
}

/** Writes a placeholder's value, or gives `undefined` for one that a person could not read. */
export function formatValue(
  value: unknown,
  style: string | undefined,
  locale: string,
  timeZone?: string,
  format?: unknown,
): string | undefined {
  if (value instanceof Set) value = [...value];
  if (Array.isArray(value)) {
    // Only one level, which also ends a list that holds itself.
    const items = value.map((item) => (Array.isArray(item) ? undefined : formatValue(item, style, locale, timeZone)));
    if (!items.length || items.includes(undefined)) return undefined;
    // Hermes has no ListFormat.
    return style === "plain" || !Intl.ListFormat
      ? items.join(", ")
      : intl(Intl.ListFormat, locale).format(items as string[]);
  }
  if (style === "date" && typeof value === "number") value = new Date(value);
  if (value instanceof Date) return formatValue(value.toJSON(), style ?? "date", locale, timeZone);
  const isNumber = typeof value === "bigint" || Number.isFinite(value);
  if (!isNumber && typeof value !== "string" && typeof value !== "boolean") return undefined;
  const text = String(value);
  if (style === "date") return formatDate(text, locale, timeZone);
  if (style !== "number" && (!isNumber || style === "plain")) return text;
  const number = formatNumber(text, locale);
  return (number && format && typeof format === "object" ? formatAmount(text, locale, format) : undefined) ?? number;
}
