import Ajv from "ajv/dist/2020";
import fc from "fast-check";
import * as v from "fieldproof";
import { fromJsonSchema, JsonSchemaError } from "fieldproof/interop";
import { expect, test, vi } from "vitest";
import { fuzzRuns, guardPrototypes, seeded } from "../support/fuzz.js";

guardPrototypes();
// Random text is an unknown format.
vi.spyOn(console, "warn").mockImplementation(() => {});

const TYPES = ["null", "boolean", "integer", "number", "string", "array", "object"];

/** An object with one to four of these keywords. */
const someOf = (keywords: Record<string, fc.Arbitrary<unknown>>): fc.Arbitrary<object> =>
  fc
    .array(fc.oneof(...Object.entries(keywords).map(([key, values]) => values.map((value) => [key, value] as const))), {
      minLength: 1,
      maxLength: 4,
    })
    .map((entries) => Object.fromEntries(entries) as object);

function data(names: fc.Arbitrary<string>, leaves: unknown[]): fc.Arbitrary<unknown> {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(...leaves),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(names, tie("value"), { maxKeys: 3, noNullPrototype: true }),
    ),
  })).value;
}

function keywordsOf(schema: fc.Arbitrary<unknown>, names: fc.Arbitrary<string>, values: fc.Arbitrary<unknown>) {
  const count = fc.nat(3);
  const schemas = fc.array(schema, { minLength: 1, maxLength: 3 });
  const byName = fc.dictionary(names, schema, { maxKeys: 3 });
  const list = fc.uniqueArray(names, { maxLength: 2 });
  const tagged = (tag: string) =>
    fc.tuple(byName, fc.boolean()).map(([properties, isRequired]) => ({
      type: "object",
      properties: { ...properties, a: { const: tag } },
      required: isRequired ? ["a"] : [],
    }));
  const each = (keys: string, arbitrary: fc.Arbitrary<unknown>) =>
    Object.fromEntries(keys.split(" ").map((key) => [key, arbitrary]));
  return {
    ...each("minLength maxLength minItems maxItems minProperties maxProperties minimum exclusiveMaximum", count),
    ...each("items contains additionalProperties propertyNames not if then else", schema),
    ...each("allOf anyOf prefixItems", schemas),
    ...each("properties dependentSchemas", byName),
    oneOf: fc.oneof(schemas, fc.tuple(tagged("a"), tagged("ab"))),
    patternProperties: fc.dictionary(fc.constantFrom("^a", "b"), schema, { maxKeys: 2 }),
    dependentRequired: fc.dictionary(names, list, { maxKeys: 1 }),
    required: list,
    pattern: fc.constantFrom("^a", "b$", "^.$"),
    uniqueItems: fc.boolean(),
    const: values,
    enum: fc.uniqueArray(values, { minLength: 1, maxLength: 3, selector: (own) => JSON.stringify(own) }),
  };
}

const typed = (schemas: fc.Arbitrary<object>): fc.Arbitrary<object> =>
  fc
    .tuple(
      fc.oneof(fc.constantFrom(undefined, "object", ...TYPES), fc.shuffledSubarray(TYPES, { minLength: 1 })),
      schemas,
    )
    .map(([type, rest]) => (type ? { type, ...rest } : rest));

test("no document, however malformed, crashes with another error than ours or touches a prototype", () => {
  const names = fc.constantFrom("a", "b", "__proto__", "constructor", "toString", "", "$ref");
  const values = data(names, [null, true, 0, -1, 1.5, 1e300, "", " ", "a", "ab", "(", "#", "object"]);
  const ref = fc.constantFrom(
    "#",
    "#/$defs/a",
    "#/$defs/b",
    "#/$defs/a",
    "#/$defs/__proto__",
    "#/properties/a",
    "#/%",
    "a.json",
  );
  const entry = fc.record({
    id: fc.constantFrom(
      "Size",
      "Min",
      "Pattern",
      "Type",
      "UniqueElements",
      "Password",
      "EqualTo",
      "Before",
      "Trim",
      "URL",
      "FileType",
      "toString",
    ),
    details: fc.oneof(
      fc.dictionary(
        fc.constantFrom("min", "value", "regexp", "flags", "key", "date", "accept", "requiredCharacterKinds"),
        values,
        { maxKeys: 2 },
      ),
      fc.record({ expected: fc.constantFrom("set", "map", "date", "file", "decimal", "bigint", "constructor") }),
    ),
  });
  const { schema } = fc.letrec((tie) => {
    const keywords = {
      ...keywordsOf(tie("schema"), names, values),
      unevaluatedProperties: tie("schema"),
      unevaluatedItems: tie("schema"),
      $anchor: names,
      $dynamicAnchor: names,
      $dynamicRef: fc.constantFrom("#a", "#", "a.json#b"),
      $recursiveAnchor: fc.boolean(),
      $recursiveRef: ref,
      default: values,
      nullable: fc.boolean(),
      format: fc.constantFrom("date", "date-time", "time", "email", "binary", "int32", "duration", "constructor"),
      discriminator: fc.record({ propertyName: names, mapping: fc.dictionary(names, ref, { maxKeys: 2 }) }),
      "x-constraints": fc.array(entry, { maxLength: 2 }),
    };
    const broken = fc.dictionary(fc.constantFrom(...Object.keys(keywords), "type", "$ref", "$id"), values, {
      maxKeys: 2,
    });
    return {
      schema: fc.oneof(
        { maxDepth: 2 },
        {
          weight: 6,
          arbitrary: fc.oneof(fc.boolean(), typed(fc.constant({})), typed(fc.constant({})), fc.record({ $ref: ref })),
        },
        { weight: 20, arbitrary: typed(someOf(keywords)) },
        fc.oneof(broken, values),
      ),
    };
  });
  const outcomes = { built: 0, refused: 0 };
  const runs = fuzzRuns(1000);
  fc.assert(
    fc.property(schema, schema, schema, fc.array(values, { minLength: 6, maxLength: 6 }), (root, a, b, inputs) => {
      const text = JSON.stringify({ ...(root as object), $defs: { a, b } });
      const document: unknown = JSON.parse(text);
      let made: v.Schema;
      try {
        made = fromJsonSchema(document);
      } catch (error) {
        if (!(error instanceof JsonSchemaError)) throw error;
        expect(error.message).toMatch(/^JSON Schema at #/);
        expect(error.message).not.toMatch(/call stack|Cannot read prop|is not a function/);
        outcomes.refused++;
        return;
      }
      outcomes.built++;
      for (const input of inputs) {
        const { value } = v.validate(made, input);
        if (value && typeof value === "object")
          expect([Object.prototype, Array.prototype]).toContain(Object.getPrototypeOf(value));
      }
      expect(JSON.stringify(document)).toBe(text);
    }),
    seeded(runs, 11),
  );
  expect(Math.min(outcomes.built, outcomes.refused)).toBeGreaterThan(runs / 10);
}, 600_000);

test("on data with nothing missing in it, any well-formed document gives Ajv's verdict and an output that Ajv takes", () => {
  const names = fc.constantFrom("a", "b", "ab");
  const values = data(names, [true, false, 0, 1, 2.5, "a", "ab", "😀"]);
  const { schema } = fc.letrec((tie) => ({
    schema: fc.oneof({ maxDepth: 3 }, fc.oneof(fc.boolean(), typed(fc.constant({}))), {
      weight: 2,
      arbitrary: typed(someOf(keywordsOf(tie("schema"), names, values))),
    }),
  }));
  const ajv = new Ajv({ strict: false, allErrors: true, validateSchema: false });
  fc.assert(
    fc.property(schema, fc.array(values, { minLength: 20, maxLength: 20 }), (document, inputs) => {
      const compiled = ajv.compile(document as object);
      const ajvAccepts = (input: unknown): boolean => {
        try {
          return compiled(input);
        } catch {
          // Ajv's own code fails on some unions beside `patternProperties`, which then have no oracle.
          fc.pre(false);
        }
      };
      const made = fromJsonSchema(document);
      for (const input of inputs) {
        const { isValid, value } = v.validate(made, input);
        if (isValid) expect(ajvAccepts(value), `the output of ${JSON.stringify(input)}`).toBe(true);
        // An absent key that may be `null` is output as that, and then counts.
        const wasFilled =
          JSON.stringify(document).includes('"required"') && isValid && JSON.stringify(value).includes("null");
        if (!wasFilled) expect(isValid, JSON.stringify(input)).toBe(ajvAccepts(input));
      }
      ajv.removeSchema();
    }),
    seeded(400, 13),
  );
}, 600_000);

test("schemas that share their parts cost no more than their size", () => {
  for (const keyword of ["allOf", "anyOf", "oneOf"]) {
    const level = (index: number) => ({ [keyword]: [0, 1].map(() => ({ $ref: `#/$defs/${index + 1}` })) });
    const $defs = Object.fromEntries(
      Array.from({ length: 61 }, (_, index) => [index, index < 60 ? level(index) : { type: "integer" }]),
    );
    const schema = fromJsonSchema({ $ref: "#/$defs/0", $defs });
    expect(v.isValid(schema, "a")).toBe(false);
    expect(v.isValid(schema, 1)).toBe(keyword !== "oneOf");
  }
});

test("a document of ten thousand nested objects is read, and cyclic data ends at a limit", () => {
  let deep: object = { type: "string" };
  for (let level = 0; level < 10_000; level++) deep = { type: "object", properties: { a: deep } };
  expect(v.validate(fromJsonSchema(deep), { a: { a: 1 } }).violations[0]?.path).toBe("a.a");

  const cyclic: Record<string, unknown> = {};
  cyclic["a"] = cyclic;
  const negated = fromJsonSchema({
    not: { $ref: "#/$defs/a" },
    $defs: { a: { properties: { a: { $ref: "#/$defs/a" } } } },
  });
  expect(v.hasViolation(v.validate(negated, cyclic), { id: "Limit" })).toBe(true);
});
