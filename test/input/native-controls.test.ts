import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UNREADABLE } from "../../src/engine/codec.js";
import { dateCodec, plainDateCodec, plainTimeCodec } from "../../src/input/dates.js";
import { seeded } from "../support/fuzz.js";

const timeZone = "Europe/Berlin";

describe("a Date in a native input", () => {
  it.each([
    ["date", "2031-03-10", "2031-03-09T23:00Z"],
    ["datetime-local", "2031-03-10T00:30", "2031-03-09T23:30Z"],
    ["month", "2031-03", "2031-02-28T23:00Z"],
    ["week", "2031-W11", "2031-03-09T23:00Z"],
    ["time", "00:30", "2031-03-09T23:30Z"],
  ])("of type %s is %s in the form's time zone, which reads as %s", (control, text, read) => {
    const previous = new Date("2031-03-09T23:30Z");
    expect(dateCodec.write(previous, { control, timeZone })).toBe(text);
    expect(dateCodec.read(text, { control, timeZone, previous })).toEqual(new Date(read));
  });

  it("is shown in both passes of the repeated hour, and read on both sides of a change of the clocks", () => {
    const format = { control: "datetime-local", timeZone };
    expect(dateCodec.write(new Date("2031-10-26T00:30Z"), format)).toBe("2031-10-26T02:30");
    expect(dateCodec.write(new Date("2031-10-26T01:30Z"), format)).toBe("2031-10-26T02:30");
    expect(dateCodec.read("2031-03-29T05:50", format)).toEqual(new Date("2031-03-29T04:50Z"));
    expect(dateCodec.read("2031-03-30T03:00", format)).toEqual(new Date("2031-03-30T01:00Z"));
    expect(dateCodec.explain!("2031-03-30T02:30", format).constraint.details).toMatchObject({ cause: "skippedTime" });
  });

  it("has no day for a time unless it had a value", () => {
    expect(dateCodec.read("14:30", { control: "time", timeZone })).toBe(UNREADABLE);
  });
});

describe("a plain date in a week input", () => {
  const format = { control: "week" };

  it.each([
    ["2027-01-03", "2026-W53"],
    ["2027-01-04", "2027-W01"],
    ["2030-12-30", "2031-W01"],
    ["1969-12-28", "1969-W52"],
  ])("%s is in %s", (date, week) => expect(plainDateCodec.write(date, format)).toBe(week));

  it("reads as the Monday on or before it", () => {
    fc.assert(
      fc.property(fc.integer({ min: -50_000, max: 100_000 }), (day) => {
        const date = new Date(day * 86_400_000);
        const read = plainDateCodec.read(plainDateCodec.write(date.toISOString().slice(0, 10), format), format);
        expect(+date - Date.parse(read as string)).toBe(((date.getUTCDay() + 6) % 7) * 86_400_000);
      }),
      seeded(300),
    );
  });

  it.each(["2031-W53", "2031-W00"])("does not take %s", (text) => {
    expect(plainDateCodec.read(text, format)).toBe(UNREADABLE);
  });
});

it("reads a month as its first day only in a month input", () => {
  expect(plainDateCodec.read("2031-03", { control: "month" })).toBe("2031-03-01");
  expect(plainDateCodec.read("2031-03", {})).toBe(UNREADABLE);
});

it("gives a time input no more than milliseconds", () => {
  expect(plainTimeCodec.write("14:30:15.123456", { control: "time" })).toBe("14:30:15.123");
});
