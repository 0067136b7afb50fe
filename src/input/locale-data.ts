import { warnOfMissingData } from "../messages/warnings.js";
import { memoize } from "./memoize.js";

// A browser may lack the data of a locale that its user, and the server, go by. It then formats as English does.

/** A partial `Intl` may have no list to ask. */
const isUnlisted = (format: { supportedLocalesOf?: (locale: string) => string[] }, locale: string): boolean =>
  format.supportedLocalesOf?.(locale).length === 0;

/** Chromium lists some locales, such as `az` and `uz`, whose data it has left out. Their months are "M01" to "M12". */
const isEmpty = (locale: string): boolean =>
  !/^en\b/.test(locale) && /^M\d\d$/.test(new Date(0).toLocaleString(locale, { month: "long" }));

/** Whether the runtime does not know how a locale writes numbers. */
export const lacksNumbers: (locale: string) => boolean = /* @__PURE__ */ memoize((locale) => {
  const lacks =
    isUnlisted(Intl.NumberFormat, locale) ||
    // Numbers may have a polyfill where dates have none.
    ((1234.5).toLocaleString(locale) === "1,234.5" && isEmpty(locale));
  if (process.env.NODE_ENV !== "production" && lacks) warnOfMissingData("NumberFormat", locale);
  return lacks;
});

/** Whether the runtime does not know how a locale writes dates. */
export const lacksDates: (locale: string) => boolean = /* @__PURE__ */ memoize((locale) => {
  const lacks = isUnlisted(Intl.DateTimeFormat, locale) || isEmpty(locale);
  if (process.env.NODE_ENV !== "production" && lacks) warnOfMissingData("DateTimeFormat", locale);
  return lacks;
});
