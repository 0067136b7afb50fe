import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { UNREADABLE } from "../../src/engine/codec.js";
import { dateCodec, plainDateCodec, plainTimeCodec } from "../../src/input/dates.js";
import { seeded } from "../support/fuzz.js";
import { locales } from "./locales.js";

describe("a plain date", () => {
  it.each<[string | undefined, string]>([
    [undefined, "2031-03-09"],
    ["en", "2031-03-09"],
    ["en", "2031/3/9"],
    ["en-US", "03/09/2031"],
    ["en-GB", "9-3-2031"],
    ["de", "9.3.2031"],
    ["de", " 09. 03. 2031\u00a0"],
    ["de", "2031‑03‑09"],
    ["ko", "2031. 3. 9."],
    ["ko", "2031년 3월 9일"],
    ["ja", "２０３１／３／９"],
    ["ja", "2031年3月9日"],
    ["bg", "9.03.2031 г."],
    ["ru", "09.03.2031 г."],
    ["mt", "09/03/2031"],
    ["so", "9/3/2031"],
    ["ky", "09.03.2031"],
    ["ky", "+002031-03-09"],
    ["ar-EG", "٩\u200f/٣\u200f/٢٠٣١"],
    ["th", "9/3/2574"],
    ["th", "2574-03-09"],
    ["th", "9/3/2031"],
    ["fa", "۱۴۰۹/۱۲/۱۸"],
    ["fa", "1409-12-18"],
    ["fa", "۲۰۳۱/۳/۹"],
    ["en-u-ca-ethiopic", "2031-03-09"],
  ])("in %s, %j is 9 March 2031", (locale, text) => expect(plainDateCodec.read(text, { locale })).toBe("2031-03-09"));

  it.each<[string | undefined, string]>([
    [undefined, "2031-3-9"],
    [undefined, "2031-02-31"],
    [undefined, "20311-03-09"],
    ["de", "31.4.2031"],
    ["de", "29.2.2100"],
    ["de", "0.3.2031"],
    ["de", "9.3.31"],
    ["de", "9.3.203"],
    ["de", "9.3.20311"],
    ["de", "109.3.2031"],
    ["de", "9.3/2031"],
    ["de", "9.3."],
    ["de", "3.25.2031"],
    ["de", "-9.3.2031"],
    ["de", "9.3.2031 v. Chr."],
    ["de", "9.3.2031 14:30"],
    ["de", "2031.3.2031"],
    ["en", "03/04/2031"],
    ["en-JP", "03/04/2031"],
    ["qaa", "03/04/2031"],
    ["ja", "03/04/2031"],
    ["ky", "2031/4/3"],
    ["ky", "2031-04-03"],
    ["ug", "2031-10-11"],
    ["en-US", "25/12/2031"],
    ["th", "29/2/2572"],
    ["fa", "1409/7/31"],
  ])("in %s, %j is unreadable", (locale, text) => expect(plainDateCodec.read(text, { locale })).toBe(UNREADABLE));

  it.each([
    ["25/12/2031", "2031-12-25"],
    ["12/25/2031", "2031-12-25"],
    ["3/03/2031", "2031-03-03"],
  ])("under a bare en, %j can be read only one way", (text, date) => {
    expect(plainDateCodec.read(text, { locale: "en" })).toBe(date);
  });

  it.each(["2031-25-03", "2031-03-25"])(
    "where the day stands before the month, %j can be read only one way",
    (text) => {
      expect(plainDateCodec.read(text, { locale: "ky" })).toBe("2031-03-25");
    },
  );

  it("follows the leap years and month lengths of the locale's calendar", () => {
    expect(plainDateCodec.read("29/2/2571", { locale: "th" })).toBe("2028-02-29");
    expect(plainDateCodec.read("1403/2/31", { locale: "fa" })).toBe("2024-05-20");
  });

  it.each([
    ["de", "2031-03-09", "9.3.2031"],
    ["en", "2031-12-25", "2031-12-25"],
    ["ar-EG", "2031-03-09", "٩/٣/٢٠٣١"],
    ["th", "2031-03-09", "9/3/2574"],
    ["de", "0031-03-09", "0031-03-09"],
    ["fa", "1409-12-18", "+001409-12-18"],
    ["ky", "2031-03-09", "09.03.2031"],
  ])("in %s, %s is written %j", (locale, date, text) => expect(plainDateCodec.write(date, { locale })).toBe(text));
});

describe("a plain time", () => {
  it.each<[string | undefined, string, string]>([
    [undefined, "14:30:15.250", "14:30:15.250"],
    ["en", "9:05", "09:05"],
    ["en", "14:30:00", "14:30:00"],
    ["en", "2:30\u202fPM", "14:30"],
    ["en", "2pm", "14:00"],
    ["en", "12 a.m.", "00:00"],
    ["en", "12:15 pm", "12:15"],
    ["en", "14:30 pm", "14:30"],
    ["en", "12 noon", "12:00"],
    ["de", "14.30", "14:30"],
    ["de", "14:30 Uhr", "14:30"],
    ["de", "8 Uhr abends", "20:00"],
    ["de", "2:30 pm", "14:30"],
    ["de", "14:30h", "14:30"],
    ["fi", "klo 14.30", "14:30"],
    ["sv", "kl. 14.30", "14:30"],
    ["es", "12:30 a. m.", "00:30"],
    ["fr", "14h30", "14:30"],
    ["fr", "14 h", "14:00"],
    ["pt", "14h", "14:00"],
    ["fr-CA", "14 h 30 min 15 s", "14:30:15"],
    ["es-MX", "2:30 p. m.", "14:30"],
    ["ar-EG", "٢:٣٠ م", "14:30"],
    ["tr", "ÖS 2:30", "14:30"],
    ["th", "14:30 น.", "14:30"],
    ["ja", "午後0:30", "12:30"],
    ["ja", "午後２時５分", "14:05"],
    ["ko", "오후 2:30", "14:30"],
    ["ko", "오후 9시 30분", "21:30"],
    ["ko", "오전 1:30", "01:30"],
    ["zh-Hant", "晚上8:30", "20:30"],
  ])("in %s, %j is %s", (locale, text, time) => expect(plainTimeCodec.read(text, { locale })).toBe(time));

  it.each([
    "14",
    "1430",
    "14:",
    "14:3",
    "14.5",
    "14,30",
    "24:00",
    "14:60",
    "14:30:60",
    "14:300",
    "-2:30",
    "14:30 am",
    "2:30 xm",
    "2:30 am pm",
    "14:30Z",
    "14:30 EST",
    "14:30+01:00",
    "15 min",
    "9.3.2031",
  ])("is unreadable as %j", (text) => {
    for (const locale of ["en", "de", "fr-CA"]) expect(plainTimeCodec.read(text, { locale })).toBe(UNREADABLE);
  });

  it.each(["2:30", "14.30", "2:30 pm"])("is not canonical as %j", (text) => {
    expect(plainTimeCodec.read(text, {})).toBe(UNREADABLE);
  });

  it.each([
    ["en", "14:30", "2:30 PM"],
    ["fi", "14:30:00", "14.30.00"],
    ["en", "14:30:15.5", "14:30:15.5"],
  ])("in %s, %s is written %j", (locale, time, text) => expect(plainTimeCodec.write(time, { locale })).toBe(text));
});

describe("a date and time", () => {
  it.each([
    ["de", "9.3.2031 um 14:30"],
    ["en-US", "3/9/2031 at 2:30 PM"],
    ["ky", "09.03.2031 14:30"],
    ["ky", "2031-03-09T14:30"],
  ])("in %s, %j is 9 March 2031 at 14:30", (locale, text) => {
    expect(dateCodec.read(text, { locale, timeZone: "UTC" })).toEqual(new Date("2031-03-09T14:30Z"));
  });

  const timeZone = "America/Los_Angeles";
  afterEach(() => void vi.unstubAllEnvs());

  it.each<[string | undefined, string, string]>([
    [undefined, "2031-03-08T14:30", "2031-03-08T22:30Z"],
    [undefined, "2031-03-09 14:30:15.25", "2031-03-09T21:30:15.250Z"],
    [undefined, "2031-03-09", "2031-03-09T08:00Z"],
    [undefined, "2031-03-09T14:30:00.123456+0530", "2031-03-09T09:00:00.123Z"],
    [undefined, "12031-01-09T14:30", "+012031-01-09T22:30Z"],
    [undefined, "1800-01-01T00:00", "1800-01-01T07:52:58Z"],
    ["de", "9.3.2031, 14:30 Uhr", "2031-03-09T21:30Z"],
    ["de", "9.3.2031", "2031-03-09T08:00Z"],
    ["de", "2031-03-09T14:30", "2031-03-09T21:30Z"],
    ["de", "2031-03-09t14:30z", "2031-03-09T14:30Z"],
    ["de", "2031-03-09 14:30 −02", "2031-03-09T16:30Z"],
    ["en-US", "3/9/2031 2:30 pm", "2031-03-09T21:30Z"],
    ["vi", "14:30 9/3/2031", "2031-03-09T21:30Z"],
    ["th", "9/3/2574 14:30", "2031-03-09T21:30Z"],
  ])("in %s, %j is %s", (locale, text, instant) => {
    expect(dateCodec.read(text, { locale, timeZone })).toEqual(new Date(instant));
  });

  it.each([
    "2031-02-31T10:00",
    "2031-02-31T10:00Z",
    "2031-03-09T24:00",
    "2031-03-09T10:00+25:00",
    "2031-03-09T",
    "2031-03-09 10:00 EST",
    "+999999-01-01T00:00",
    "March 9",
    "1930000000000",
  ])("is unreadable as %j", (text) => {
    for (const locale of [undefined, "en"]) expect(dateCodec.read(text, { locale, timeZone })).toBe(UNREADABLE);
  });

  it("is unreadable if clocks skip it", () => {
    expect(dateCodec.read("2031-03-09T02:30", { timeZone })).toBe(UNREADABLE);
    expect(dateCodec.read("2011-12-30", { timeZone: "Pacific/Apia" })).toBe(UNREADABLE);
  });

  it("is the first instant of a day whose midnight is skipped", () => {
    expect(dateCodec.read("2018-11-04", { timeZone: "America/Sao_Paulo" })).toEqual(new Date("2018-11-04T03:00Z"));
  });

  it("is the earlier instant if clocks show it twice, and the later one is written in full", () => {
    const earlier = new Date("2031-11-02T08:30Z");
    expect(dateCodec.read("2031-11-02T01:30", { timeZone })).toEqual(earlier);
    expect(dateCodec.write(earlier, { timeZone })).toBe("2031-11-02T01:30");
    expect(dateCodec.write(new Date("2031-11-02T09:30Z"), { timeZone })).toBe("2031-11-02T09:30:00.000Z");
  });

  it("is written as wall time, with seconds only if it has any", () => {
    expect(dateCodec.write(new Date("2031-03-09T21:30Z"), { locale: "de", timeZone })).toBe("9.3.2031 14:30");
    expect(dateCodec.write(new Date("2031-03-09T21:00:15Z"), { timeZone })).toBe("2031-03-09T14:00:15");
  });

  it("is in the runtime's time zone if none is given", () => {
    vi.stubEnv("TZ", "Asia/Kolkata");
    expect(dateCodec.read("2031-03-09T14:30", {})).toEqual(new Date("2031-03-09T09:00Z"));
    expect(dateCodec.write(new Date("2031-03-09T09:00Z"), {})).toBe("2031-03-09T14:30");
  });
});

describe.each([undefined, ...locales])("in the locale %s", (locale) => {
  const between = (min: string, max: string) =>
    fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
  const modern = between("1800-01-01", "2250-01-01");
  const zones = fc.constantFrom(undefined, "UTC", "Europe/Berlin", "America/St_Johns", "Australia/Lord_Howe");

  it("what we write reads back", () => {
    const days = fc.oneof(modern, between("0000-01-01", "3000-01-01"), between("0000-01-01", "9999-12-31"));
    const instants = fc.oneof(
      modern.map((date) => new Date(date.setUTCSeconds(0, 0))),
      days,
      fc.date({ noInvalidDate: true }),
    );
    fc.assert(
      fc.property(days, fc.constantFrom(16, 19, 23), instants, zones, (day, end, instant, timeZone) => {
        const format = { locale, timeZone };
        for (const [codec, value] of [
          [plainDateCodec, day.toISOString().slice(0, 10)],
          [plainTimeCodec, day.toISOString().slice(11, end)],
          [dateCodec, instant],
        ] as const) {
          expect(codec.read(codec.write(value, format), format)).toEqual(value);
        }
      }),
      seeded(50),
    );
  });

  it.runIf(locale)("a date that Intl writes reads back, unless a bare en leaves it in doubt", () => {
    const numeric = { year: "numeric", month: "numeric", day: "numeric" } as const;
    const intl = (options: Intl.DateTimeFormatOptions) =>
      new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...options });
    const dates = [intl({}), intl({ calendar: "gregory" }), intl({ ...numeric, month: "2-digit", day: "2-digit" })];
    const dateTime = intl({ ...numeric, hour: "numeric", minute: "numeric", second: "numeric" });
    fc.assert(
      fc.property(modern, (date) => {
        const isInDoubt = locale === "en" && date.getUTCDate() <= 12 && date.getUTCDate() !== date.getUTCMonth() + 1;
        for (const format of dates) {
          const text = format.format(date);
          expect(plainDateCodec.read(text, { locale }), text).toBe(
            isInDoubt ? UNREADABLE : date.toISOString().slice(0, 10),
          );
        }
        expect(dateCodec.read(dateTime.format(date), { locale, timeZone: "UTC" }), dateTime.format(date)).toEqual(
          isInDoubt ? UNREADABLE : new Date(Math.floor(+date / 1000) * 1000),
        );
      }),
      seeded(50),
    );
  });

  it.runIf(locale)("a time that Intl writes reads back, at every hour", () => {
    for (const [options, end] of [
      [{ timeStyle: "short" }, 16],
      [{ timeStyle: "medium" }, 19],
      [{ timeStyle: "short", hour12: true }, 16],
      [{ hour: "numeric", minute: "numeric", hour12: true }, 16],
    ] as const) {
      const intl = new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...options });
      for (let minutes = 0; minutes < 24 * 60; minutes += 20) {
        const date = new Date(minutes * 60_000);
        expect(plainTimeCodec.read(intl.format(date), { locale }), intl.format(date)).toBe(
          date.toISOString().slice(11, end),
        );
      }
    }
  });
});
