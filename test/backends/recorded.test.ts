import * as v from "fieldproof";
import { readViolations } from "fieldproof/backends";
import de from "fieldproof/locales/de";
import { describe, expect, test } from "vitest";
import { hasOutsideData } from "../support/outside-data.js";
import { order, responses, validazorForms, validazorLists } from "./data.js";

const german = v.createLocalizer({ locale: "de", catalogs: [de] });

describe.each(responses)("the response $name", ({ body, expect: expected }) => {
  const violations = readViolations(body, { schema: order });

  test("gives its violations in the body's order", () => {
    expect(violations.map(({ path, constraint }) => ({ path, ...constraint }))).toMatchObject(expected);
  });

  test("reads the same as text", () => {
    const text = typeof body === "string" ? body : JSON.stringify(body);
    expect(readViolations(text, { schema: order })).toEqual(violations);
  });

  test("gives as many violations with no schema", () => {
    expect(readViolations(body)).toHaveLength(expected.length);
  });

  test("leaves the echoed input and any page behind", () => {
    expect(JSON.stringify(violations)).not.toMatch(/nope|ada@|many|\\"12\\"|<html|<pre/);
  });
});

describe.each(validazorLists)("Validazor's list $name", ({ name, violations: sent, separators }) => {
  const { schema, paths } = validazorForms[name]!;
  const violations = readViolations(sent, { schema, ...separators });

  test("comes back with canonical paths", () => {
    expect(violations.map(({ path }) => path)).toEqual(sent.map(({ path }) => paths?.[path] ?? path));
  });

  test("has our ids, which are worded in German, and keeps the app's own", () => {
    violations.forEach((violation, index) => {
      const { constraint, message } = sent[index]!;
      const isOwn = constraint.id.startsWith("com.example.");
      expect(violation.constraint.id).toBe(isOwn ? constraint.id : constraint.id.split(".").at(-1));
      expect(german.message(violation) === message).toBe(isOwn);
    });
  });

  test("holds no attribute that only says none, and none of Jakarta's own", () => {
    expect(JSON.stringify(violations)).not.toMatch(
      /2147483647|min 0|payload|groups|\.message\}|Too short|:""[,}](?!"message)/,
    );
  });
});

const read = (list: string) =>
  readViolations(validazorLists.find(({ name }) => name === list)!.violations, {
    schema: validazorForms[list]!.schema,
  });

test.skipIf(!hasOutsideData)("a password's message, which quotes its characters, is replaced", () => {
  const messages = new Set(read("password").map(({ message }) => message));
  expect([...messages]).toEqual(["Choose a password that meets the requirements."]);
});

test.skipIf(!hasOutsideData)("a list's size is worded in items", () => {
  expect(read("list-index")[0]).toMatchObject({
    message: "Use no more than 2 items.",
    constraint: { details: { max: 2 } },
  });
});

test.skipIf(!hasOutsideData)("a pattern's flags become JavaScript's letters, from bits and from names", () => {
  const flagsIn = (list: string) =>
    read(list).find(({ constraint }) => constraint.id === "Pattern")?.constraint.details;
  expect(flagsIn("all-common-constraints")).toEqual({ regexp: "[a-z]+", flags: "is" });
  expect(flagsIn("jakarta-module")).toEqual({ regexp: "[a-z]+", flags: "i" });
});
