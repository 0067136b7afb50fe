/** The shipped locales, and regional ones with other marks, digits or orders. */
export const locales = (
  "en de fr es it pt pt-PT nl sv da nb fi pl cs sk hu ro ru uk el tr ar he fa hi id vi th ja ko zh zh-Hant " +
  "de-CH fr-CA en-IN ar-EG es-MX en-US en-GB en-CA en-ZA en-DE de-AT fr-CH ar-SA zh-TW zh-HK bg bn my ne ps"
).split(" ");

/** Those, and every other language that has a catalog. */
export const everyLocale = [
  ...new Set([
    ...locales,
    ..."az be ca ckb eo et fil ga gu hr hy is ka km kn lt lv mk ms mt nn sl sr sw ta tg tk ur uz yo mr te ml pa kk".split(
      " ",
    ),
    ...Object.keys(import.meta.glob("../../src/locales/*.ts")).flatMap(
      (file) => /\/([a-z]{2,3}(?:-[A-Z]\w+)?)\.ts$/.exec(file)?.[1] ?? [],
    ),
  ]),
];
