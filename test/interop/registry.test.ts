import * as v from "fieldproof";
import { commonConstraints, createRegistry, jakartaConstraints } from "fieldproof/interop";
import { expect, test } from "vitest";
import { hasOutsideData, readData } from "../support/outside-data.js";

const registry = createRegistry(commonConstraints, jakartaConstraints);
const passes = (id: string, details: v.Details, value: unknown): boolean =>
  v.isValid(v.unknown(registry.create({ id, details })), value);

const JAKARTA = "jakarta.validation.constraints.";
const HIBERNATE = "org.hibernate.validator.constraints.";
const UUID = "123e4567-e89b-42d3-a456-426614174000";
const NIL = "00000000-0000-0000-0000-000000000000";

test.skipIf(!hasOutsideData)("every built-in constraint that Validazor really sent can be built", () => {
  const infos: v.ConstraintInfo[] = [];
  JSON.parse(readData("validazor-violations.json"), (key, value: unknown) => {
    if (key === "constraint" && value) infos.push(value as v.ConstraintInfo);
    return value;
  });
  const builtIn = infos.filter(({ id }) => !id.startsWith("com.example"));
  expect(builtIn.length).toBeGreaterThan(30);
  for (const info of builtIn) expect(registry.create(info).info.id).toBe(info.id.split(".").at(-1));
});

test.skipIf(!hasOutsideData)(
  "a constraint that is built from data gives the recorded edge cases their verdicts",
  () => {
    const { now, cases } = JSON.parse(readData("constraint-verdicts.json")) as {
      now: string;
      cases: (v.ConstraintInfo & { value: unknown; expect: boolean })[];
    };
    const plain = cases.filter(({ value }) => !JSON.stringify(value).includes('"$"'));
    expect(plain.length).toBeGreaterThan(250);
    for (const own of plain) {
      const verdict = v.isValid(v.unknown(registry.create(own)), own.value, { now: new Date(now), timeZone: "UTC" });
      expect(verdict, JSON.stringify(own)).toBe(own.expect);
    }
  },
);

test.each<[string, v.Details, unknown, unknown]>([
  [`${JAKARTA}Pattern`, { regexp: "[a-z]+", flags: ["CASE_INSENSITIVE"] }, "AB", "A1"],
  ["Pattern", { regexp: "a.b", flags: [2, 32] }, "A\nB", "ab"],
  ["Pattern", { regexp: "a.b", flags: 34 }, "A\nB", "ab"],
  ["Pattern", { regexp: "\\p{L}\\p{Alpha}\\@", flags: [] }, "äa@", "ää@"],
  [`${JAKARTA}Email`, { regexp: ".*@example\\.com", flags: [] }, "a@example.com", "a@example.com.org"],
  ["javax.validation.constraints.Size", { min: 2, max: 2147483647 }, "ab", "a"],
  [`${JAKARTA}Size`, { min: 0, max: 2147483647 }, "", 1],
  [`${HIBERNATE}Length`, { min: 0, max: 2 }, "ab", "abc"],
  [`${HIBERNATE}CodePointLength`, { min: 0, max: 1, normalizationStrategy: "NONE" }, "😀", "ab"],
  [`${HIBERNATE}Range`, { min: 1, max: 2 ** 63 }, 1e30, 0],
  [
    `${HIBERNATE}URL`,
    { protocol: "https", host: "example.com", port: 443, regexp: ".*", flags: [] },
    "https://example.com:443/a",
    "https://example.org:443",
  ],
  [
    `${HIBERNATE}UUID`,
    { version: [4] },
    "123e4567-e89b-42d3-a456-426614174000",
    "123e4567-e89b-12d3-a456-426614174000",
  ],
  [`${HIBERNATE}UUID`, {}, NIL, UUID.toUpperCase()],
  [`${HIBERNATE}UUID`, { allowNil: false }, UUID, NIL],
  [`${HIBERNATE}UUID`, { letterCase: "UPPER_CASE" }, UUID.toUpperCase(), UUID],
  [`${HIBERNATE}UUID`, { letterCase: "INSENSITIVE" }, UUID.replace("e", "E"), "a"],
  [`${HIBERNATE}UUID`, { variant: [0, 1, 2] }, UUID.replace("-a", "-d"), UUID.replace("-a", "-e")],
  [`${HIBERNATE}Range`, { max: 5 }, 5, 6],
  [`${HIBERNATE}URL`, { protocol: "", host: "", port: -1 }, "ftp://example.com", "example.com"],
  [`${HIBERNATE}CreditCardNumber`, {}, "4111111111111111", "4111111111111112"],
  [`${HIBERNATE}UniqueElements`, {}, [1, 2], [1, 1]],
  ["Pattern", { regexp: "\\A(?P<first>a)b\\z" }, "ab", "abb"],
  ["Pattern", { regexp: "[\\p{Digit}x]+" }, "1x", "١"],
  ["Pattern", { regexp: "[(?P<]+" }, "P<", "a"],
  ["After", { date: "2031-03-09", inclusive: true }, "2031-03-09", "2031-03-08"],
  ["UniqueElements", { key: "a" }, [{ a: 1 }, { a: 2 }], [{ a: 1, b: 1 }, { a: 1 }]],
])("%s with %j takes %j and refuses %j", (id, details, good, bad) => {
  expect([passes(id, details, good), passes(id, details, bad)]).toEqual([true, false]);
});

test("options are never read out of details", () => {
  const details = { min: 2, message: "{jvm.key}", groups: ["com.example.Checkout"], severity: "warning", id: "Other" };
  expect(v.validate(v.string(registry.create({ id: "Size", details })), "a").violations).toEqual([
    { path: "", message: "Enter at least 2 characters.", constraint: { id: "Size", details: { min: 2 } } },
  ]);
  const worded = registry.create({ id: "Size", details }, { message: "Longer." });
  expect(v.validate(v.string(worded), "a").violations[0]?.message).toBe("Longer.");
});

test("the app's constraints answer to qualified ids and replace earlier modules, while built-ins need their exact id", () => {
  const own = createRegistry(commonConstraints, [v.defineConstraint({ id: "Email", test: () => true })]);
  expect(v.isValid(v.string(own.create({ id: "com.example.Email" })), "a")).toBe(true);
  expect(["Size", "com.example.Size", `${JAKARTA}Size`, "toString"].map(own.has)).toEqual([true, false, false, false]);
});

test("an unknown id, unusable details and a wrong module are named", () => {
  expect(() => registry.create({ id: "Nope" })).toThrow('Unknown constraint id "Nope"');
  expect(() => registry.create({ id: "Size", details: { min: 5, max: 2 } })).toThrow(/"Size".*min/);
  expect(() => registry.create({ id: "Pattern", details: { regexp: "a", flags: ["COMMENTS"] } })).toThrow('"COMMENTS"');
  expect(() => registry.create({ id: "Pattern", details: { regexp: "a", flags: [6] } })).toThrow("flag 6");
  expect(() => registry.create(null as never)).toThrow("must look like");
  expect(() => createRegistry([], [v.email] as never)).toThrow("module 2");
  expect(() => createRegistry(registry as never)).toThrow("module 1");
});

test.each<[string, v.Details, string]>([
  [`${HIBERNATE}UUID`, { variant: [1] }, '"variant" can only be [0,1,2]'],
  [`${HIBERNATE}UUID`, { version: 4 }, '"version" must be a list'],
  [`${HIBERNATE}CodePointLength`, { normalizationStrategy: "NFC" }, '"normalizationStrategy" can only be "NONE"'],
  ["DecimalMin", { value: "1", inclusive: "false" }, '"inclusive" must be true or false'],
  ["UniqueElements", { key: 1 }, '"key" must be text'],
])("%s with %j is refused", (id, details, cause) => {
  expect(() => registry.create({ id, details })).toThrow(cause);
});
