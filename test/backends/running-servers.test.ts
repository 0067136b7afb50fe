// Replays what real servers answered. servers/README.md says how the bodies are recorded.
import { readdirSync, readFileSync } from "node:fs";
import * as v from "fieldproof";
import { readViolations } from "fieldproof/backends";
import { describe, expect, test } from "vitest";

interface Recording {
  readonly versions: Record<string, string>;
  readonly responses: Record<string, { body: unknown }>;
}

const folder = "test/backends/recordings";
const recordings = readdirSync(folder).map((file) => ({
  server: file.replace(".json", ""),
  ...(JSON.parse(readFileSync(`${folder}/${file}`, "utf8")) as Recording),
}));

const text = v.string();
const schema = v.object({
  email: text,
  firstName: text,
  password: text,
  size: v.oneOf(["S", "M"]),
  address: v.object({ zip: text }),
  lines: v.array(v.object({ sku: text, qty: v.integer() })),
});

const [ZIP, SKU, QTY] = ["address.zip", "lines[1].sku", "lines[1].qty"];
const ALL = ["email", "firstName", "password", "size", ZIP, SKU, QTY];

/** The fields that are wrong in each request. */
const wrong: Record<string, string[]> = {
  invalid: ALL,
  "full details": ALL,
  "full messages": ALL,
  details: ALL,
  tree: ALL,
  list: ALL,
  short: ["password"],
  missing: ["email", ZIP],
  "two bodies": ["email", ZIP],
  "nested missing": [ZIP],
  union: [ZIP],
  mistyped: [QTY],
  form: [QTY],
  "text for a group": ["address"],
  "null for a group": ["address"],
  "unnamed struct": ["email", ZIP, SKU, QTY],
  malformed: [""],
  literal: [""],
};

/** Where a server names other fields than those. */
const named: Record<string, string[]> = {
  // Its types say nothing of the other values.
  "apollo invalid": ["size"],
  // A message of the app's own names no field.
  "nest invalid": ["email", "firstName", "", "size", ZIP, "lines[1]", QTY],
  "grape short": [""],
  // Decoders whose text has no usable path.
  "connect mistyped": [""],
  "gin mistyped": [""],
  "spring mistyped": [""],
  "aspnet malformed": ["password"],
  "laravel malformed": ["email", "firstName", "password", ZIP],
  // It stops after the app's callbacks, after the missing parameters, and at a parameter's first fault.
  "wordpress invalid": ["password"],
  "wordpress missing": ["email"],
  "wordpress invalid but the password": ["email", "firstName", "size", ZIP, SKU],
};

const { message } = v.createLocalizer();

describe.each(recordings)("$server", ({ server, versions, responses }) => {
  describe.each(Object.entries(responses))("given the order %j", (request, { body }) => {
    const violations = readViolations(body, { schema });

    test("has its errors on the fields that are wrong", () => {
      const paths = new Set(violations.map(({ path }) => path));
      expect(paths).toEqual(new Set(named[`${server} ${request}`] ?? wrong[request]));
    });

    test("has no submitted value shown, with or without the schema", () => {
      expect(JSON.stringify([violations, readViolations(body)])).not.toMatch(/swordfish|hunter2|nope|huge|12x|many/);
    });

    test("has the app's own messages shown", () => {
      for (const own of ["Add a digit.", "Pick a product."]) {
        const isShown = violations.some((violation) => message(violation).endsWith(own));
        expect(isShown).toBe(JSON.stringify(body).includes(own));
      }
    });
  });

  test("is in the manual with its versions", () => {
    const manual = readFileSync("docs/reference/backends.md", "utf8");
    for (const [name, version] of Object.entries(versions)) expect(manual).toContain(`${name} ${version}`);
  });
});

const REQUIRED = "This field is required.";
const [EMAIL, TWO, EIGHT] = [
  "Enter a valid email address.",
  "Enter at least 2 characters.",
  "Enter at least 8 characters.",
];
const [CHOOSE, FORMAT, ONE] = ["Choose one of the options.", "Use the required format.", "Enter 1 or more."];
const WHOLE = "Enter a whole number, such as 42.";

test.each<[string, string, string[]]>([
  ["fastapi", "short", [EIGHT]],
  ["fastapi", "text for a group", ["Enter a valid value."]],
  ["fastapi", "null for a group", [REQUIRED]],
  ["trpc", "invalid", [EMAIL, TWO, "Add a digit.", CHOOSE, FORMAT, "Pick a product.", ONE]],
  ["trpc", "mistyped", [WHOLE]],
  ["nest", "tree", [EMAIL, TWO, "Add a digit.", CHOOSE, FORMAT, "Pick a product.", ONE]],
  ["nest", "mistyped", ["qty must not be less than 1", "qty must be an integer number"]],
  ["connect", "invalid", [EMAIL, TWO, "Add a digit.", CHOOSE, FORMAT, REQUIRED, ONE]],
  ["apollo", "invalid", [CHOOSE]],
  ["apollo", "short", ["Use a longer password."]],
  ["apollo", "missing", [REQUIRED, REQUIRED]],
  ["apollo", "mistyped", [WHOLE]],
  ["express", "missing", ["Not an address.", "Invalid value"]],
  ["grape", "missing", [REQUIRED, REQUIRED]],
  ["wordpress", "short", [EIGHT]],
  ["wordpress", "mistyped", [WHOLE]],
  ["spring", "short", [EIGHT]],
  ["aspnet", "mistyped", [WHOLE]],
  ["aspnet", "form", ["The value is not valid."]],
])("%s's answer to the order %j is worded for people", (name, request, texts) => {
  const { body } = recordings.find(({ server }) => server === name)!.responses[request]!;
  expect(readViolations(body, { schema }).map((violation) => message(violation))).toEqual(texts);
});
