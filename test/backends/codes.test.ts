import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import * as v from "fieldproof";
import { readViolations } from "fieldproof/backends";
import * as vb from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as z3 from "zod/v3";

const read = (body: unknown, schema?: v.AnySchema) => readViolations(JSON.stringify(body), { schema });

/** The body has one violation, at the field `a`, whose constraint reads as `id name=value …`. */
function expectCode(body: unknown, expected: string): void {
  const found = read(body).map(({ path, constraint: { id, details } }) =>
    [`${path}:`, id, ...Object.entries(details).map(([key, value]) => `${key}=${JSON.stringify(value)}`)].join(" "),
  );
  expect(found).toEqual([`a: ${expected}`]);
  // No default message is taken for the app's own, which would keep it from being translated.
  expect(read(body)[0]!.template).toBeUndefined();
}

const message = "is not right";
const day = new Date("2020-01-02");
const file = new File(["abc"], "a.txt");
const [MIN, MAX, EXACT] = ["Size min=2", "Size max=2", "Size min=2 max=2"];
const [AT_LEAST, AT_MOST] = ["Min value=2", "Max value=2"];
const [ABOVE, BELOW] = ["Min value=2 inclusive=false", "Max value=2 inclusive=false"];
const type = (name: string) => `Type expected="${name}"`;

describe("the real library", () => {
  // prettier-ignore
  test.each<[string, z.ZodType | z3.ZodType, unknown]>([
    ["NotNull", z.string(), null], [type("string"), z.string(), 1], [type("integer"), z.int(), 1.5],
    [MIN, z.string().min(2), "a"], [MAX, z.array(z.number()).max(2), [1, 2, 3]], [EXACT, z.string().length(2), "abc"],
    [MIN, z.set(z.number()).min(2), new Set()], [MIN, z.map(z.string(), z.number()).min(2), new Map()],
    [AT_LEAST, z.number().min(2), 1], [AT_MOST, z.number().max(2), 3], [ABOVE, z.number().gt(2), 2], [BELOW, z.number().lt(2), 2],
    ["MultipleOf value=2", z.number().multipleOf(2), 3], ["too_small", z.date().min(day), new Date(0)],
    ["FileSize min=4", z.file().min(4), file], ["FileSize max=2", z.file().max(2), file],
    ['Pattern regexp="b"', z.string().regex(/b/), "a"], ['Pattern regexp="b" flags="i"', z.string().regex(/b/i), "a"],
    ['StartsWith value="b"', z.string().startsWith("b"), "a"], ['EndsWith value="b"', z.string().endsWith("b"), "a"], ['Contains value="b"', z.string().includes("b"), "a"],
    ["Email", z.email(), "?"], ["URL", z.url(), "?"], ["UUID", z.uuid(), "?"], ["UUID", z.guid(), "?"], ["Hostname", z.hostname(), "?"], ["MacAddress", z.mac(), "?"],
    ["IpAddress version=4", z.ipv4(), "?"], ["IpAddress version=6", z.ipv6(), "?"], [type("plainDate"), z.iso.date(), "?"], ["invalid_format", z.jwt(), "?"],
    ["AssertTrue", z.literal(true), false], ['OneOf options=["x"]', z.literal("x"), "?"], ['OneOf options=["x","y"]', z.enum(["x", "y"]), "?"],
    ["NotNull", z3.string(), undefined], [type("integer"), z3.number().int(), 1.5], [MIN, z3.string().min(2), "a"], [BELOW, z3.number().lt(2), 2],
    ["MultipleOf value=2", z3.number().multipleOf(2), 3], ["Pattern", z3.string().regex(/b/), "a"], ["IpAddress", z3.string().ip(), "?"],
    ['OneOf options=["x","y"]', z3.enum(["x", "y"]), "?"], ["AssertTrue", z3.literal(true), false], ['OneOf options=["x"]', z3.literal("x"), "?"],
  ])("Zod gives %s (%#)", (expected, schema, a) => {
    const object = schema instanceof z3.ZodType ? z3.object({ a: schema }) : z.object({ a: schema });
    expectCode(object.safeParse({ a }).error!.issues, expected);
  });

  test("Zod's unknown tag of a union is a choice", () => {
    const four = z.discriminatedUnion("a", [z.object({ a: z.literal("x") }), z.object({ a: z.literal("y") })]);
    const three = z3.discriminatedUnion("a", [z3.object({ a: z3.literal("x") }), z3.object({ a: z3.literal("y") })]);
    for (const union of [four, three]) expectCode(union.safeParse({ a: "?" }).error!.issues, 'OneOf options=["x","y"]');
    expectCode(z.object({ a: z.union([z.string(), z.number()]) }).safeParse({ a: [] }).error!.issues, "invalid_union");
  });

  const text = (action: vb.GenericValidation<string>) => vb.pipe(vb.string(), action);
  const number = (action: vb.GenericValidation<number>) => vb.pipe(vb.number(), action);

  // prettier-ignore
  test.each<[string, vb.GenericSchema, unknown]>([
    ["NotNull", vb.string(), null], [type("string"), vb.string(), 1], [type("integer"), number(vb.integer()), 1.5], ["NotEmpty", text(vb.nonEmpty()), ""],
    [MIN, text(vb.minLength(2)), "a"], [MAX, text(vb.maxLength(2)), "abc"], [EXACT, text(vb.length(2)), "a"],
    [AT_LEAST, number(vb.minValue(2)), 1], [AT_MOST, number(vb.maxValue(2)), 3], [ABOVE, number(vb.gtValue(2)), 2], [BELOW, number(vb.ltValue(2)), 2],
    ["Min", vb.pipe(vb.date(), vb.minValue(day)), new Date(0)], ["MultipleOf value=2", number(vb.multipleOf(2)), 3], ["Pattern", text(vb.regex(/b/)), "a"],
    ["OneOf", vb.picklist(["x"]), "?"], ["OneOf", vb.enum({ X: "x" }), "?"], ["OneOf", vb.literal("x"), "?"], ["AssertTrue", vb.literal(true), false],
    ["CreditCardNumber", text(vb.creditCard()), "?"], ["IpAddress", text(vb.ip()), "?"], ["emoji", text(vb.emoji()), "?"],
    ["custom", vb.custom(() => false), "?"], ["union", vb.union([vb.string(), vb.number()]), true],
  ])("Valibot gives %s (%#)", (expected, schema, a) => {
    expectCode(vb.safeParse(vb.object({ a: schema }), { a }).issues, expected);
  });

  test("Valibot's unknown tag of a variant is a choice", () => {
    expectCode(vb.safeParse(vb.variant("a", [vb.object({ a: vb.literal("x") })]), { a: "?" }).issues, "OneOf");
  });

  const ajv = new Ajv({ strict: false, $data: true });
  addFormats.default(ajv);
  const ajvErrors = (schema: object, data: object) => (ajv.validate(schema, data), ajv.errors!);

  // The last column is what is left in Fastify's text, where that says less.
  // prettier-ignore
  test.each<[string, object, unknown, string?]>([
    [type("integer"), { type: "integer" }, 1.5], [type("number"), { type: ["number", "null"] }, "a"],
    ["Email", { format: "email" }, "?"], ["URI", { format: "uri" }, "?"], ["format", { format: "duration" }, "?"], ['Pattern regexp="^b"', { pattern: "^b" }, "a"],
    [MIN, { minLength: 2 }, "a"], [MIN, { minItems: 2 }, []], [MIN, { minProperties: 2 }, {}],
    [MAX, { maxLength: 2 }, "abc"], [MAX, { maxItems: 2 }, [1, 2, 3]], [MAX, { maxProperties: 2 }, { x: 1, y: 1, z: 1 }],
    [AT_LEAST, { minimum: 2 }, 1], [AT_MOST, { maximum: 2 }, 3], [ABOVE, { exclusiveMinimum: 2 }, 2], [BELOW, { exclusiveMaximum: 2 }, 2],
    ["MultipleOf value=2", { multipleOf: 2 }, 3], ["UniqueElements", { uniqueItems: true }, [1, 1]], ["OneOf options=[1,2]", { enum: [1, 2] }, 3, "OneOf"],
    ["AssertTrue", { const: true }, false, "Server"], ["EqualTo", { const: "x" }, "y", "Server"],
  ])("Ajv gives %s for %j, also through Fastify", (expected, schema, a, inText = expected) => {
    const errors = ajvErrors({ properties: { a: schema } }, { a });
    expectCode(errors, expected);
    expectCode({ message: ajv.errorsText(errors, { dataVar: "body" }) }, inText);
  });

  test("Ajv's property that another one needs is required", () => {
    const [error] = ajvErrors({ dependencies: { b: ["a"] } }, { b: 1 });
    expectCode([error], "NotNull");
    expectCode([{ ...error, keyword: "dependentRequired" }], "NotNull");
  });

  test("Ajv's comparison with another field does not give away that field's value", () => {
    const errors = ajvErrors(
      { properties: { a: { const: { $data: "1/password" } } } },
      { a: "x", password: "hunter2" },
    );
    expect(JSON.stringify(errors)).toContain("hunter2");
    expect(JSON.stringify(read(errors))).not.toContain("hunter2");
  });
});

// These entries are model-written, with the codes and parameter names that each backend uses.
describe("an entry", () => {
  type Row = [code: string, expected: string, parameters?: object];
  const limit = { limit: 2 };

  // prettier-ignore
  test.each<Row>([
    ["any.required", "NotNull"], ["string.empty", "NotEmpty"], ["array.unique", "UniqueElements"],
    ["any.only", "OneOf options=[1,2]", { valids: [1, 2] }], ["any.only", "AssertTrue", { valids: [true] }], ["any.only", "EqualTo", { valids: [{ key: "b", path: ["b"] }] }], ["any.only", "OneOf"],
    ["string.min", MIN, limit], ["array.min", MIN, limit], ["string.max", MAX, limit], ["array.max", MAX, limit], ["string.length", EXACT, limit], ["array.length", EXACT, limit],
    ["number.min", AT_LEAST, limit], ["number.max", AT_MOST, limit], ["number.greater", ABOVE, limit], ["number.less", BELOW, limit], ["number.min", "Min", { limit: { key: "b" } }],
    ["number.multiple", "MultipleOf value=2", { multiple: 2 }], ["number.positive", "Positive"], ["number.negative", "Negative"],
    ["number.integer", type("integer")], ["number.base", type("number")], ["date.base", type("date")], ["date.min", "date.min", { limit: day }],
    ["string.pattern.base", "Pattern"], ["string.pattern.name", "Pattern"], ["string.guid", "UUID"], ["string.creditCard", "CreditCardNumber"],
    ["string.ip", "IpAddress"], ["string.ipVersion", "IpAddress"],
  ])("of Joi with %s gives %s", (code, expected, context) => {
    expectCode({ details: [{ message, path: ["a"], type: code, context: { key: "a", ...context } }] }, expected);
  });

  // prettier-ignore
  test.each<Row>([
    ["required", "NotNull"], ["optionality", "NotNull"], ["nullable", "NotNull"], ["typeError", type("number"), { type: "number" }], ["integer", type("integer")],
    ["matches", "Pattern"], ["email", "Email"], ["length", EXACT, { length: 2 }],
    ["oneOf", "OneOf", { resolved: ["x", "y"] }], ["oneOf", "AssertTrue", { resolved: [true] }],
    ["min", MIN, { min: 2, value: [] }], ["min", AT_LEAST, { min: 2, value: 1 }], ["min", ABOVE, { more: 2, value: 1 }], ["min", "Min", { min: day, value: new Date(0) }],
    ["max", MAX, { max: 2, value: "abc" }], ["max", AT_MOST, { max: 2, value: 3 }], ["max", BELOW, { less: 2, value: 3 }], ["max", "Max", { max: day, value: new Date(2e12) }],
  ])("of Yup with %s gives %s", (code, expected, params) => {
    expectCode({ name: "ValidationError", path: "a", type: code, params, message, errors: [message], inner: [] }, expected);
  });

  // prettier-ignore
  test.each<[code: string, expected: string, message?: string]>([
    ["isDefined", "NotNull"], ["isNotEmpty", "NotEmpty"], ["arrayNotEmpty", "NotEmpty"], ["arrayUnique", "UniqueElements"],
    ["isLength", "Size min=2 max=5", "a must be longer than or equal to 2 and shorter than or equal to 5 characters"], ["isLength", "Size"], ["isLength", "Size", ""],
    ["minLength", MIN, "a must be longer than or equal to 2 characters"], ["maxLength", MAX, "a must be shorter than or equal to 2 characters"],
    ["arrayMinSize", MIN, "a must contain at least 2 elements"], ["arrayMaxSize", MAX, "a must contain no more than 2 elements"],
    ["min", "Min value=-0.5", "a must not be less than -0.5"], ["max", AT_MOST, "a must not be greater than 2"], ["max", "Max", ""],
    ["isPositive", "Positive"], ["isNegative", "Negative"], ["matches", "Pattern"], ["isIn", "OneOf"], ["isEnum", "OneOf"],
    ["isEmail", "Email"], ["isUrl", "URL"], ["isUuid", "UUID"], ["isIp", "IpAddress"], ["isIBAN", "IBAN"], ["isCreditCard", "CreditCardNumber"], ["isPhoneNumber", "Phone"],
    ["isInt", type("integer")], ["isNumber", type("number")], ["isString", type("string")], ["isBoolean", type("boolean")], ["isArray", type("array")],
  ])("of class-validator with %s gives %s", (code, expected, text = message) => {
    expectCode([{ property: "a", constraints: { [code]: text } }], expected);
  });

  test.each([
    ["minLength", "each value in a must be longer than or equal to 3 characters"],
    ["isNotEmpty", "each value in a should not be empty"],
  ])("of class-validator with %s on each item does not ask for more items", (code, text) => {
    const [violation] = read([{ property: "a", constraints: { [code]: text } }], v.object({ a: v.array(v.string()) }));
    expect(v.createLocalizer().message(violation!, { items: true })).toBe(text);
  });

  const limitValue = { limit_value: 2 };
  // prettier-ignore
  test.each<Row>([
    ["missing", "NotNull"], ["string_too_short", MIN, { min_length: 2 }], ["too_short", MIN, { min_length: 2, actual_length: 1 }],
    ["string_too_long", MAX, { max_length: 2 }], ["too_long", MAX, { max_length: 2, actual_length: 3 }], ["string_pattern_mismatch", 'Pattern regexp="^b"', { pattern: "^b" }],
    ["greater_than_equal", AT_LEAST, { ge: 2 }], ["greater_than", ABOVE, { gt: 2 }], ["less_than_equal", AT_MOST, { le: 2 }], ["less_than", BELOW, { lt: 2 }],
    ["greater_than_equal", "Min", { ge: "2020-01-01" }], ["less_than_equal", 'Max value="9007199254740993"', { le: "9007199254740993" }],
    ["multiple_of", "MultipleOf value=2", { multiple_of: 2 }], ["decimal_max_places", "Digits fraction=2", { decimal_places: 2 }],
    ["enum", "OneOf"], ["literal_error", "OneOf"], ["union_tag_invalid", "OneOf"], ["url_parsing", "URL"], ["uuid_parsing", "UUID"],
    ["date_past", "Past"], ["datetime_past", "Past"], ["date_future", "Future"], ["datetime_future", "Future"],
    ["int_from_float", type("integer")], ["int_parsing", type("integer")], ["float_type", type("number")], ["decimal_parsing", type("decimal")], ["string_type", type("string")],
    ["bool_parsing", type("boolean")], ["list_type", type("array")], ["dict_type", type("object")], ["time_parsing", type("plainTime")],
    ["date_type", type("plainDate")], ["date_from_datetime_parsing", type("plainDate")], ["datetime_type", type("date")], ["datetime_from_date_parsing", type("date")],
    ["value_error.missing", "NotNull"], ["type_error.none.not_allowed", "NotNull"], ["value_error.email", "Email"], ["value_error.str.regex", 'Pattern regexp="^b"', { pattern: "^b" }],
    ["value_error.any_str.min_length", MIN, limitValue], ["value_error.list.min_items", MIN, limitValue], ["value_error.any_str.max_length", MAX, limitValue], ["value_error.list.max_items", MAX, limitValue],
    ["value_error.number.not_ge", AT_LEAST, limitValue], ["value_error.number.not_gt", ABOVE, limitValue], ["value_error.number.not_le", AT_MOST, limitValue], ["value_error.number.not_lt", BELOW, limitValue],
    ["type_error.enum", "OneOf"], ["type_error.integer", type("integer")], ["type_error.float", type("number")],
  ])("of Pydantic with %s gives %s", (code, expected, ctx) => {
    expectCode({ detail: [{ type: code, loc: ["body", "a"], msg: message, ctx }] }, expected);
  });

  const symfonyLimit = { "{{ limit }}": "2" };
  const compared = { "{{ compared_value }}": "2" };
  // Only a code's first eight digits are the real ones.
  // prettier-ignore
  test.each<Row>([
    ["c1051bb4", "NotBlank"], ["ad32d13f", "NotNull"], ["2fa2158c", "NotNull"], ["183ad2de", "Null"], ["60d2f30b", "Null"], ["2beabf1c", "AssertTrue"], ["d53a91b0", "AssertFalse"],
    ["ba785a8c", type("number"), { "{{ type }}": "numeric" }], ["ba785a8c", type("number"), { "{{ type }}": "double" }],
    ["9ff3fdc4", MIN, symfonyLimit], ["bef8e338", MIN, symfonyLimit], ["d94b19cc", MAX, symfonyLimit], ["756b1212", MAX, symfonyLimit], ["4b6f5c76", EXACT, symfonyLimit], ["9fe5d43f", EXACT, symfonyLimit],
    ["ea4e51d1", AT_LEAST, compared], ["778b7ae0", ABOVE, compared], ["30fbb013", AT_MOST, compared], ["079d7420", BELOW, compared],
    ["76454e69", AT_LEAST, symfonyLimit], ["2d28afcb", AT_MOST, symfonyLimit], ["04b91c99", "Range min=2 max=5", { "{{ min }}": "2", "{{ max }}": "5" }],
    ["de1e3db3", "Pattern"], ["8e179f1b", "OneOf"], ["bd79c0ab", "Email"], ["57c2f299", "URL"], ["7057ffdb", "Hostname"], ["b1b427ae", "IpAddress"],
    ["de78ee2c", "IBAN"], ["8d3d85e4", "IBAN"], ["b9401321", "IBAN"], ["c8d318f1", "IBAN"], ["e2c259f3", "IBAN"], ["00000000", "00000000-0000"],
  ])("of Symfony with %s gives %s", (code, expected, parameters) => {
    expectCode({ violations: [{ propertyPath: "a", title: message, type: `urn:uuid:${code}-0000`, parameters }] }, expected);
  });

  const comparison = { ComparisonValue: 2 };
  // prettier-ignore
  test.each<Row>([
    ["NotNull", "NotNull"], ["NotEmpty", "NotEmpty"], ["Email", "Email"], ["CreditCard", "CreditCardNumber"], ["Enum", "OneOf"],
    ["RegularExpression", 'Pattern regexp="^b"', { RegularExpression: "^b" }], ["Length", "Size min=2 max=5", { MinLength: 2, MaxLength: 5 }],
    ["MinimumLength", MIN, { MinLength: 2, MaxLength: -1 }], ["MaximumLength", MAX, { MinLength: 0, MaxLength: 2 }], ["ExactLength", EXACT, { MinLength: 2, MaxLength: 2 }],
    ["GreaterThanOrEqual", AT_LEAST, comparison], ["GreaterThan", ABOVE, comparison], ["LessThanOrEqual", AT_MOST, comparison], ["LessThan", BELOW, comparison],
    ["InclusiveBetween", "Range min=2 max=5", { From: 2, To: 5 }], ["Predicate", "PredicateValidator"],
  ])("of FluentValidation with %sValidator gives %s", (name, expected, values) => {
    const entry = { propertyName: "a", errorMessage: message, errorCode: `${name}Validator` };
    expectCode([{ ...entry, formattedMessagePlaceholderValues: values }], expected);
  });

  const count = { count: 2 };
  // prettier-ignore
  test.each<Row>([
    ["required", "NotNull"], ["null", "NotNull"], ["blank", "NotBlank"], ["empty", "NotEmpty"], ["min_length", "Size"], ["max_length", "Size"], ["min_value", "Min"], ["max_value", "Max"], ["invalid_choice", "OneOf"],
    ["too_short", MIN, count], ["too_long", MAX, count], ["wrong_length", EXACT, count],
    ["greater_than_or_equal_to", AT_LEAST, count], ["greater_than", ABOVE, count], ["less_than_or_equal_to", AT_MOST, count], ["less_than", BELOW, count],
    ["not_a_number", type("number")], ["not_an_integer", type("integer")], ["inclusion", "OneOf"], ["accepted", "AssertTrue"], ["present", "Null"], ["confirmation", "EqualTo"],
    ["minLength", MIN, { rule: 2 }], ["maxLength", MAX, { rule: 2 }], ["maxLength", MAX, { meta: { max: 2 } }], ["length", EXACT, { params: { equal: 2 } }], ["regex", "Pattern"], ["enum", "OneOf"],
    ["idn-email", "Email"], ["iban", "IBAN"],
    ["REQUIRED_NOT_NULL", "NotNull"], ["REQUIRED_NOT_BLANK", "NotBlank"], ["REQUIRED_NOT_EMPTY", "NotEmpty"], ["INVALID_SIZE", "Size"], ["INVALID_EMAIL", "Email"],
    ["VALUE_LESS_THAN_MIN", "Min"], ["VALUE_GREATER_THAN_MAX", "Max"], ["REGEX_PATTERN_VALIDATION_FAILED", "Pattern"],
  ])("with a field and the code %s gives %s", (code, expected, parameters) => {
    expectCode({ errors: [{ field: "a", code, message, ...parameters }] }, expected);
  });

  // prettier-ignore
  test.each([
    ["long", "integer"], ["java.lang.Short", "integer"], ["java.math.BigInteger", "integer"], ["java.math.BigDecimal", "decimal"],
    ["java.time.LocalDate", "plainDate"], ["java.time.LocalTime", "plainTime"], ["java.lang.Boolean", "boolean"], ["java.lang.String", "string"],
  ])("of Spring that cannot bind a %s expects a %s", (name, expected) => {
    const codes = ["typeMismatch.a", `typeMismatch.${name}`, "typeMismatch"];
    expectCode({ errors: [{ objectName: "order", field: "a", codes }] }, type(expected));
  });

  // prettier-ignore
  test.each<[string, string, unknown[]]>([
    ["Size", "Size max=5 min=2", [5, 2]], ["CodePointLength", "Size max=5", [5, 0]], ["Range", "Range max=5 min=0", [5, 0]], ["Min", AT_LEAST, [2]], ["Max", AT_MOST, [2]],
    ["DecimalMax", 'DecimalMax inclusive=true value="2"', [true, { defaultMessage: "2" }]], ["Digits", "Digits fraction=2 integer=5", [2, 5]],
    ["Pattern", 'Pattern flags="m" regexp="b"', [["MULTILINE"], { defaultMessage: "b" }]],
  ])("of Spring with @%s gives %s", (code, expected, values) => {
    expectCode({ errors: [{ field: "a", code, defaultMessage: message, arguments: [{}, ...values] }] }, expected);
  });

  test("of Hibernate's @URL has no attribute that was left unset", () => {
    const id = "org.hibernate.validator.constraints.URL";
    const details = { protocol: "https", host: "", port: -1, regexp: ".*" };
    expectCode([{ path: "a", message, constraint: { id, details } }], 'URL protocol="https"');
  });
});
