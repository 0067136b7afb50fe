import { describe, expect, it } from "vitest";
import { englishMessage, toViolation } from "../../src/messages/to-violation.js";
import { samples } from "../../stories/message-samples.js";

describe("the English message", () => {
  // The other cases come with their constraints.
  const inTable = samples.filter(({ id, kind }) => id !== "FileType" && !kind?.startsWith("plain"));

  it.each(inTable)("of $id is $english", ({ id, details, items, kind, english }) => {
    expect(englishMessage(id, details, { items, kind })).toBe(english);
  });

  it.each([
    ["Size", { min: 0, max: 2 }, "Enter at most 2 characters."],
    ["Size", { min: 2, max: 2147483647 }, "Enter at least 2 characters."],
    ["Size", { min: 0, max: 2147483647 }, "Enter a valid value."],
    ["Range", { min: 1, max: 2147483647 }, "Enter 1 or more."],
    ["Range", { min: 0, max: 2 ** 63 }, "Enter 0 or more."],
    ["Range", { min: -2147483648, max: 9 }, "Enter 9 or less."],
    ["Range", { min: "0", max: "100000000000000000001" }, "Enter a number from 0 to 100,000,000,000,000,000,001."],
    ["FileSize", { max: 1.2 * 1024 * 1024 }, "Choose a file of at most 1.2 MB."],
    ["FileSize", { max: 1_234_567 }, "Choose a file of at most 1,234,567 bytes."],
  ])("of %s with %j names just the bounds that were set, exactly", (id, details, expected) => {
    expect(englishMessage(id, details)).toBe(expected);
  });
});

describe("a supplied violation", () => {
  it("stays as it is in the wire format", () => {
    const wire = {
      path: "a",
      message: "m",
      constraint: { id: "x.Min", details: { value: 1 } },
      severity: "warning",
      template: "t",
    } as const;
    expect(toViolation(wire)).toEqual(wire);
  });

  it("keeps the app's message as its template in the short form", () => {
    expect(
      toViolation({ path: "lines[1].qty", id: "Stock", details: { n: 3 }, message: "{label} {row}: {n}" }),
    ).toEqual({
      path: "lines[1].qty",
      message: "Qty 2: 3",
      constraint: { id: "Stock", details: { n: 3 } },
      template: "{label} {row}: {n}",
    });
    expect(toViolation({ path: "", id: "Stock", message: "{typo}" }).message).toBe("{typo}");
  });

  it("is worded in English when it has no message, and becomes plain JSON", () => {
    expect(toViolation({ path: "a", id: "Min", details: { value: 5n, at: new Date(0) } })).toEqual({
      path: "a",
      message: "Enter 5 or more.",
      constraint: { id: "Min", details: { value: "5", at: "1970-01-01T00:00:00.000Z" } },
    });
  });

  it("loses a server's password message, which quotes characters", () => {
    const violation = toViolation({ path: "a", message: "must not contain '<'", constraint: { id: "x.Password" } });
    expect(violation.message).toBe("Choose a password that meets the requirements.");
  });

  it.each([
    null,
    undefined,
    5,
    [],
    {},
    { path: 1, message: {}, constraint: { id: 5, details: [] }, severity: "fatal" },
  ])("is a server's error on the whole form when it is %j", (junk) => {
    expect(toViolation(junk as never)).toEqual({
      path: "",
      message: "The server did not accept this.",
      constraint: { id: "Server", details: {} },
    });
  });
});
