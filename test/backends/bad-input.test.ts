import fc from "fast-check";
import * as v from "fieldproof";
import { readViolations } from "fieldproof/backends";
import { expect, test } from "vitest";
import { guardPrototypes, seeded } from "../support/fuzz.js";
import { hasOutsideData } from "../support/outside-data.js";
import { order, responses, validazorLists } from "./data.js";

guardPrototypes();

const general = [{ path: "", message: "The server did not accept this.", constraint: { id: "Server", details: {} } }];

test.each<[unknown]>([
  [undefined],
  [null],
  [42],
  [""],
  ["null"],
  [{}],
  [[]],
  [{ errors: {} }],
  [{ errors: [null, {}, 1] }],
  [{ id: "a1", email: "ada@example.com" }],
  ['{"errors": [{"fie'],
  ["<h1>502 Bad Gateway</h1>"],
  [{ message: "<!DOCTYPE html><html><body>Oops</body></html>" }],
  [{ message: "Error: boom\n    at save (orders.js:1:1)" }],
])("%j gives the general violation", (body) => {
  expect(readViolations(body, { schema: order })).toEqual(general);
  expect(readViolations(body)).toEqual(general);
});

test.each<[unknown]>([
  ["Try again later"],
  ['"Try again later"'],
  [["Try again later"]],
  [{ error: "Try again later" }],
  [{ errors: { detail: "Try again later" } }],
  [{ error: "temporarily_unavailable", error_description: "Try again later" }],
  [{ error: { message: "Try again later", status: 503 } }],
  [{ title: "Unavailable", detail: "Try again later", errors: [] }],
  [{ message: "Try again later", trace: [{ file: "a b.php" }], stack: ["at a b"] }],
])("%j gives its message to the whole form", (body) => {
  expect(readViolations(body, { schema: order })).toMatchObject([{ path: "", message: "Try again later" }]);
  expect(readViolations(body)).toMatchObject([{ path: "", message: "Try again later" }]);
});

test("markup and braces in a field's message stay as they are", () => {
  const message = "<b>Use</b> {label} and {{min}}";
  const [violation] = readViolations({ errors: { email: [message] } });
  expect(v.createLocalizer().message(violation!)).toBe(message);
});

test.each(["input", "value", "rejectedValue", "_original", "data", "old"])("input echoed as %s is not read", (key) => {
  const echo = { email: "top secret", lines: [{ field: "email", message: "top secret" }], message: "top secret" };
  for (const body of [
    { [key]: echo },
    { message: "Invalid data", [key]: echo },
    { [key]: echo, errors: { email: ["is taken"] } },
    { errors: [{ field: "email", message: "is taken", [key]: echo }] },
    { email: [{ error: "taken", [key]: echo }] },
  ]) {
    expect(JSON.stringify([readViolations(body), readViolations(body, { schema: order })])).not.toContain("secret");
  }
});

test("a Password message is not shown, whichever format brings it", () => {
  const message = "must not contain character 'x'";
  for (const entry of [
    { field: "password", code: "Password", defaultMessage: message },
    { field: "password", code: "com.example.Password", message },
  ]) {
    expect(readViolations([entry])[0]?.message).toBe("Choose a password that meets the requirements.");
  }
});

test("the names of prototypes are ordinary keys and codes", () => {
  const body = '{"errors":{"__proto__":{"x":["a b"]},"constructor":[{"code":"toString","message":"c d"}]}}';
  expect(readViolations(body)).toMatchObject([
    { path: "__proto__.x", message: "a b" },
    { path: "constructor", message: "c d", constraint: { id: "toString" } },
  ]);
  expect("x" in {}).toBe(false);
});

test("data that is endless, too deep or throws gives the general violation", () => {
  const loop: Record<string, unknown> = {};
  Object.assign(loop, { a: loop, b: loop });
  const hostile = {
    get errors(): never {
      throw new Error("no");
    },
  };
  const deep = ["[", '{"errors":', '{"a":'].map(
    (open) => open.repeat(1e5) + "1" + (open === "[" ? "]" : "}").repeat(1e5),
  );
  for (const body of [loop, hostile, ...deep]) expect(readViolations(body, { schema: order })).toEqual(general);
});

test("many errors are all read, and a huge index costs nothing", () => {
  const errors = Array.from({ length: 20_000 }, (_, row) => ({ field: `lines[${row}].qty`, message: "is wrong" }));
  expect(readViolations({ errors }, { schema: order })).toHaveLength(20_000);
  expect(readViolations({ lines: { 999999999: ["is wrong"] } })[0]?.path).toBe("lines[999999999]");
});

test("a schema that is none is the programmer's mistake, and throws", () => {
  expect(() => readViolations({}, { schema: {} as never })).toThrow(/the schema is not a schema/);
});

const fuzz = seeded(500, 5);
const bodies = [...responses.map(({ body }) => body), ...validazorLists.map(({ violations }) => violations)];
const words = [
  "__proto__",
  "constructor",
  "fields",
  "keys",
  "source",
  ...new Set(JSON.stringify(bodies).match(/(?<=")[\w$.[\]/#-]+(?=")/g)),
];

function expectViolations(body: unknown): void {
  for (const schema of [order, undefined]) {
    const violations = readViolations(body, { schema });
    expect(violations.length).toBeGreaterThan(0);
    expect(JSON.parse(JSON.stringify(violations))).toEqual(violations);
    for (const { path, message, constraint } of violations) {
      expect(message.trim() && constraint.id.trim()).toMatch(/\S/);
      if (schema) expect(path).toMatch(/^(|email|firstName|address(\.zip)?|lines(\[.+\](\.sku|\.qty)?)?)$/);
    }
  }
}

const { json } = fc.letrec<{ json: unknown }>((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.constantFrom(...words), fc.jsonValue({ maxDepth: 0 })),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom(...words), tie("json"), { maxKeys: 5 }),
  ),
}));

test("any JSON value or text gives well-formed violations", { timeout: 0 }, () => {
  fc.assert(fc.property(fc.oneof(json, fc.string({ unit: "binary" })), expectViolations), fuzz);
});

test.skipIf(!hasOutsideData)(
  "a real response with any part replaced gives well-formed violations",
  { timeout: 0 },
  () => {
    const property = fc.property(fc.constantFrom(...bodies), fc.nat(60), json, (body, position, part) => {
      let seen = 0;
      expectViolations(JSON.parse(JSON.stringify(body, (_, value: unknown) => (seen++ === position ? part : value))));
    });
    fc.assert(property, fuzz);
  },
);

test("a path that is too long is about the whole form", () => {
  const body = { errors: { ["a".repeat(5000)]: { b: ["is wrong"] } } };
  expect(readViolations(body)).toMatchObject([{ path: "", message: "is wrong" }]);
});

test("a tree of errors that holds itself ends, and keeps what was read", () => {
  const symfony = { errors: ["is wrong"], children: {} };
  symfony.children = { a: symfony };
  const nest = { property: "a", constraints: { isOdd: "is wrong" }, children: [] as unknown[] };
  nest.children.push(nest);
  for (const body of [symfony, [nest]]) expect(readViolations(body)[1]?.message).toBe("is wrong");
});
