// The bodies are model-written, in the shapes and with the sentences that the frameworks publish.
import * as v from "fieldproof";
import { readViolations } from "fieldproof/backends";
import de from "fieldproof/locales/de";
import * as valibot from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";

const text = v.string();
const schema = v.object({
  email: text,
  password: text,
  age: v.integer(),
  born: v.plainDate(),
  tags: v.array(text),
  prices: v.record(text, v.object({ net: text })),
  pay: v.object({ number: text }),
  lines: v.array(v.object({ sku: text, qty: v.integer() })),
});
const english = v.createLocalizer();
const german = v.createLocalizer({ locale: "de", catalogs: [de] });

/** Each violation as `path: text`. */
const shown = (body: unknown, localizer = english): string[] =>
  readViolations(JSON.stringify(body), { schema }).map((own) => `${own.path}: ${localizer.message(own)}`);

describe("a server's own message", () => {
  const field = "password";
  // prettier-ignore
  const formats: Record<string, (message: string) => unknown> = {
    Zod: (message) => z.object({ password: z.string().regex(/\d/, message) }).safeParse({ password: "a" }).error!.issues,
    Valibot: (message) => valibot.safeParse(valibot.object({ password: valibot.pipe(valibot.string(), valibot.regex(/\d/, message)) }), { password: "a" }).issues,
    Ajv: (message) => [{ instancePath: "/password", keyword: "pattern", params: { pattern: "\\d" }, message }],
    Joi: (message) => [{ path: [field], type: "string.pattern.base", context: {}, message }],
    Yup: (message) => ({ path: field, type: "matches", errors: [message], inner: [], message }),
    Pydantic: (msg) => ({ detail: [{ loc: ["body", field], type: "string_pattern_mismatch", ctx: { pattern: "\\d" }, msg }] }),
    Spring: (defaultMessage) => ({ errors: [{ field, code: "Pattern", defaultMessage }] }),
    Validazor: (message) => [{ path: field, message: 'must match pattern "x"', constraint: { id: "jakarta.validation.constraints.Pattern", details: { regexp: "x", message } } }],
    Symfony: (title) => ({ violations: [{ propertyPath: field, type: "urn:uuid:de1e3db3-5ed4", title }] }),
    FluentValidation: (errorMessage) => [{ propertyName: "Password", errorCode: "RegularExpressionValidator", errorMessage }],
    AdonisJS: (message) => ({ errors: [{ field, rule: "regex", message }] }),
  };

  test.each(Object.entries(formats))("about a pattern is shown in any language, from %s", (_, bodyWith) => {
    for (const message of ["Add a digit.", "Bitte eine Ziffer ergänzen.", "Use the format DD/MM/YYYY"]) {
      expect(shown(bodyWith(message), german)).toEqual([`password: ${message}`]);
    }
  });

  test.each([
    ["age", "too_small", "You must be an adult."],
    ["email", "email", "Use your work address."],
    ["tags", "too_short", "Pick two topics."],
    ["password", "min_length", "Use {count} letters, {{ or {label}."],
    ["password", "regex", "Must not contain {label} or }}"],
    ["email", "accepted", "Bitte den Bedingungen zustimmen."],
  ])("about %s with the code %s is shown as it is", (path, code, message) => {
    const body = [{ path: [path], code, message, count: 2, origin: "number", minimum: 18 }];
    expect(shown(body, german)).toEqual([`${path}: ${message}`]);
    expect(readViolations(readViolations(body, { schema }), { schema })).toEqual(readViolations(body, { schema }));
  });

  test.each([
    ["NotBlank", "Email is required"],
    ["NotBlank", "darf nicht leer sein"],
    ["AssertTrue", "muss wahr sein"],
    ["Pattern", 'muss mit "[a-z]+" übereinstimmen'],
    ["Pattern", "Invalid email"],
    ["Pattern", "{order.email.pattern}"],
    ["Pattern", "errors.needs_digit"],
  ])("gives way to our text for %s if it is only %j", (code, defaultMessage) => {
    const ours = german.message({ path: "email", id: code });
    expect(shown([{ field: "email", code, defaultMessage }], german)).toEqual([`email: ${ours}`]);
  });

  test("gives way to ours if Symfony's template shows that it is a translated default", () => {
    const entry = { propertyPath: "email", type: "urn:uuid:de1e3db3-5ed4", title: "Dieser Wert ist nicht gültig." };
    expect(shown([{ ...entry, template: "This value is not valid." }])).toEqual(["email: Use the required format."]);
  });

  test("gives way to the app's catalog", () => {
    const own = v.createLocalizer({
      catalogs: [{ locale: "en", messages: { "password:Pattern": "One digit, please." } }],
    });
    expect(shown(formats["Zod"]!("Add a digit."), own)).toEqual(["password: One digit, please."]);
  });

  test("is not made up for our own violations, which stay translatable", () => {
    const { violations } = v.validate(
      v.object({ email: v.string(v.pattern(/b/)) }),
      { email: "a" },
      { localizer: german },
    );
    expect(shown(violations)).toEqual(["email: Use the required format."]);
  });
});

describe("the wording follows the field's kind", () => {
  const tooShort = (name: string, field_type: string) => ({
    detail: [
      {
        type: "too_short",
        loc: ["body", name],
        msg: `${field_type} should have at least 8 items after validation, not 7`,
        ctx: { field_type, min_length: 8 },
      },
    ],
  });

  test("text has characters and a list has items, whatever the server calls them", () => {
    expect(shown(tooShort("password", "List"))).toEqual(["password: Enter at least 8 characters."]);
    expect(shown(tooShort("tags", "Value"))).toEqual(["tags: Add at least 8 items."]);
    expect(readViolations(tooShort("password", "Value"))[0]!.message).toBe("Enter at least 8 characters.");
  });

  test("Yup's bound of a number is no length when the value was taken out", () => {
    const error = { path: "age", type: "min", params: { min: 18 }, errors: [], inner: [] };
    expect(shown(error)).toEqual(["age: Enter 18 or more."]);
  });

  test.each(["string_type", "datetime_type"])("a day that gets %s is asked for as a day", (type) => {
    const ours = english.message({ path: "", id: "Type", details: { expected: "plainDate" } });
    expect(shown({ detail: [{ type, loc: ["body", "born"] }] })).toEqual([`born: ${ours}`]);
  });

  test("a whole body of the wrong type is a refusal", () => {
    const msg = "Input should be a valid dictionary or object to extract fields from";
    const body = { detail: [{ type: "model_attributes_type", loc: ["body"], msg, input: "a=1" }] };
    expect(shown(body)).toEqual([": The server did not accept this."]);
  });
});

describe("a submitted value", () => {
  // prettier-ignore
  test.each([
    ['"password" with value "hunter2" fails to match the digits pattern', '"password" fails to match the digits pattern'],
    ['password must be a `number` type, but the final value was: `NaN` (cast from the value `"hunter2"`).', "password must be a `number` type"],
    ['Invalid email: Received "hunter2"', "Invalid email"],
    ['Expected a number, but received: "hunter2"', "Expected a number"],
    ["Invalid enum value. Expected 'a' | 'b', received 'hunter2'", "Invalid enum value. Expected 'a' | 'b'"],
    ['password must be a UUID (was "hunter2")', "password must be a UUID"],
    ['password ("hunter2") must be...\n  ◦ a UUID', "password must be...\n  ◦ a UUID"],
    ["'Password' has a range of values which does not include 'hunter2'.", "'Password' has a range of values which does not include this one."],
    ["“hunter2” is not a valid UUID.", "This is not a valid UUID."],
    ["Select a valid choice. hunter2 is not one of the available choices.", "Select a valid choice."],
    ['Invalid pk "hunter2" - object does not exist.', "Invalid pk - object does not exist."],
    ["Object with slug=hunter2 does not exist.", "Object with this slug does not exist."],
    ["Path `password` (`hunter2`) is shorter than the minimum allowed length (8).", "Path `password` is shorter than the minimum allowed length (8)."],
    ["Path `password` is invalid (hunter2).", "Path `password` is invalid."],
    ["Validator failed for path `password` with value `hunter2`", "Validator failed for path `password`."],
    ["The value 'hunter2' is not valid for Password.", "The value is not valid for Password."],
    ["Input tag 'hunter2' found using 'kind' does not match", "Input tag found using 'kind' does not match"],
  ])("is taken out of %j, in any format", (message, rest) => {
    expect(shown({ errors: { password: [message] } })).toEqual([`password: ${rest}`]);
  });

  test.each([
    'Cast to Number failed for value "hunter2" (type string) at path "age"',
    "Could not convert string to integer: hunter2. Path 'age', line 1, position 9.",
    'strconv.ParseInt: parsing "hunter2": invalid syntax',
  ])("in %j gives way to what the field takes", (message) => {
    expect(shown({ errors: { age: [message] } })).toEqual(["age: Enter a whole number, such as 42."]);
  });

  test.each([
    "Key (email)=(hunter2) already exists.",
    'E11000 duplicate key error index: email_1 dup key: { email: "hunter2" }',
    'Int cannot represent non-integer value: "hunter2"',
    'Value "hunter2" does not exist in "Size" enum.',
    `Argument 'age' on InputObject 'Order' has an invalid value ("hunter2"). Expected type 'Int'.`,
    "Validation error (WrongType@[create]) : argument 'age' with value 'StringValue{value='hunter2'}' is not a valid 'Int'",
  ])("in %j is not shown", (message) => {
    expect(shown({ errors: [{ message, locations: [] }] })).toEqual([": The server did not accept this."]);
  });

  const message = "hunter2 is too common";
  // prettier-ignore
  test.each<[string, unknown]>([
    ["Spring", [{ field: "password", defaultMessage: message, rejectedValue: "hunter2" }]],
    ["Pydantic", [{ loc: ["body", "password"], type: "value_error", msg: `Value error, ${message}`, input: "hunter2" }]],
    ["Joi", [{ path: ["password"], type: "any.custom", context: { value: "hunter2" }, message }]],
    ["Yup", { path: "password", params: { originalValue: "hunter2" }, errors: [], inner: [], message }],
    ["Valibot", [{ kind: "validation", type: "check", received: '"hunter2"', input: "hunter2", path: [{ key: "password" }], message }]],
    ["Zod", [{ code: "custom", path: ["password"], input: "hunter2", message }]],
    ["Ajv", [{ instancePath: "/password", keyword: "common", data: "hunter2", message }]],
    ["class-validator", [{ property: "password", value: "hunter2", constraints: { common: message } }]],
    ["Symfony", [{ propertyPath: "password", title: message, parameters: { "{{ value }}": '"hunter2"' } }]],
    ["FluentValidation", [{ PropertyName: "Password", ErrorMessage: message, AttemptedValue: "hunter2" }]],
    ["express-validator", { errors: { password: { value: "hunter2", msg: { message }, location: "body" } } }],
  ])("that %s sends beside an app's message is hidden in it", (_, body) => {
    expect(shown(body)).toEqual(["password: … is too common"]);
    expect(JSON.stringify(readViolations(body))).not.toContain("hunter2");
  });

  test.each([
    ["email", "Enter an email that we know"],
    ["know", "Enter a well-known one"],
    ["we", "Enter one that we know"],
    ["1000", "Order less than 1000 at a time"],
  ])("of %j leaves the message %j alone", (value, msg) => {
    expect(shown([{ path: "email", value, msg }])).toEqual([`email: ${msg}`]);
  });

  const got = 'Variable "$input" got invalid value';
  // prettier-ignore
  test.each<[string, string, object?]>([
    [`${got} { password: "hunter2\\" at \\"input.age\\"; x" }; Field "email" of required type "String!" was not provided.`, "email: This field is required."],
    [`${got} null at "input.pay.number"; Expected non-nullable type "String!" not to be null.`, "pay.number: This field is required."],
    [`${got} { password: "hunter2" } at "input.pay"; Field "cvc" is not defined by type "Pay".`, "pay: The server did not accept this."],
    [`${got} "hunter2" at "input.password"; Expected type "Secret". Add a symbol.`, "password: Add a symbol."],
    [`${got} "hunter2" at "input.password"; Expected type "Secret". Too weak: hunter2`, "password: The server did not accept this."],
    ['Variable "$age" got invalid value "hunter2"; Int cannot represent non-integer value: "hunter2"', "age: Enter a whole number, such as 42."],
    ['Variable "$email" of required type "String!" was not provided.', "email: This field is required."],
    ['Variable "$input" of required type "Order!" was not provided.', ": The server did not accept this."],
    [`Variable '$input' got invalid value {'password': 'hunter2'}; Field 'email' of required type 'String!' was not provided.`, "email: This field is required."],
    ['Variable "$input" has invalid value at .lines[0]: Expected value of type "Line" to include required field "sku", found: { note: "hunter2" }.', "lines[0].sku: This field is required."],
    ["Variable 'input' has an invalid value: Field 'email' has coerced Null value for NonNull type 'String!'", "email: This field is required."],
    ['Variable $input of type Order! was provided invalid value for age (Could not coerce value "hunter2" to Int)', "age: Enter a whole number, such as 42.", { value: { age: "hunter2" }, problems: [{ path: ["age"], explanation: 'Could not coerce value "hunter2" to Int' }] }],
  ])("in GraphQL's %j gives %j", (sentence, expected, extensions) => {
    const body = { errors: [{ message: sentence, extensions: { stacktrace: [sentence], ...extensions } }] };
    expect(shown(body)).toEqual([expected]);
    expect(JSON.stringify(readViolations(body))).not.toContain("hunter2");
  });
});

describe("a name that is no field's", () => {
  const paths = (body: unknown, form: v.AnySchema | null = schema) =>
    readViolations(body, { schema: form ?? undefined }).map(({ path }) => path);
  const pydantic = (...locations: unknown[][]) =>
    paths(locations.map((loc) => ({ loc: ["body", ...loc], type: "missing" })));
  const gin = (...keys: string[]) =>
    keys.map((key) => `Key: '${key}' Error:Field validation for 'X' failed on the 'required' tag`).join("\n");

  test("is passed over at any depth of Pydantic's location", () => {
    expect(pydantic(["lines", "list[Line]", 0, "function-after[check(), Line]", "sku"])).toEqual(["lines[0].sku"]);
    expect(pydantic(["order", "pay", "Card", "number"], ["order", "email"])).toEqual(["pay.number", "email"]);
    expect(pydantic(["age", "int"], ["pay", "Bank", "iban"])).toEqual(["age", "pay"]);
  });

  test("is kept where other paths show that it is a group that the form lacks", () => {
    expect(pydantic(["billing", "email"], ["age"])).toEqual(["", "age"]);
  });

  test("is told from a group at the start of Gin's key", () => {
    expect(paths(gin("Pay.Number"))).toEqual(["pay.number"]);
    expect(paths(gin("Order.Pay.Card.Number"))).toEqual(["pay.number"]);
    expect(paths(gin("Email", "Pay.Number"), null)).toEqual(["Email", "Pay.Number"]);
    expect(paths(gin("Order.Email"), null)).toEqual(["Email"]);
  });

  test("before a message of NestJS is taken off it, with or without a schema", () => {
    const message = ["lines.0.Pick a product", "pay.Enter a card", "pay.number must be longer", "example.com is down"];
    const texts = ["Pick a product", "Enter a card", "number must be longer", "example.com is down"];
    for (const form of [schema, undefined]) {
      expect(readViolations({ message }, { schema: form }).map((own) => own.message)).toEqual(texts);
    }
    expect(paths({ message })).toEqual(["lines[0]", "pay", "pay.number", ""]);
  });
});

// prettier-ignore
test.each<[string, unknown, string[]]>([
  ["Play's errors", { "obj.email": [{ msg: ["error.path.missing"], args: [] }], "obj.lines[1].qty": [{ msg: ["error.min"], args: [1] }, { msg: "error.expected.int", args: [] }], obj: [{ msg: ["We are closed."], args: [] }] }, ["email: This field is required.", "lines[1].qty: Enter 1 or more.", "lines[1].qty: Enter a whole number, such as 42.", ": We are closed."]],
  ["Play's errors as a message", { status: "KO", message: { "obj.password": [{ msg: ["error.minLength"], args: [8] }] } }, ["password: Enter at least 8 characters."]],
  ["WordPress with no details", { code: "rest_invalid_param", message: "Invalid parameter(s): email", data: { status: 400, params: { email: "Taken." } } }, ["email: Taken."]],
  ["WordPress's further errors of one parameter", { code: "rest_invalid_param", data: { params: { email: "A b. C d." }, details: { email: { code: "a", message: "A b.", additional_errors: [{ code: "c", message: "C d." }] } } } }, ["email: A b.", "email: C d."]],
  ["Grape's rule on several parameters", { error: "email, age are mutually exclusive, pay[number] is missing" }, ["email: email, age are mutually exclusive", "age: email, age are mutually exclusive", "pay.number: This field is required."]],
  ["a sentence that only sounds like Grape's", { error: "token is invalid" }, [": token is invalid"]],
  ["protovalidate behind a gateway", { code: 3, details: [{ "@type": "type.googleapis.com/buf.validate.Violations", violations: [{ field_path: 'prices["EUR"].net', constraint_id: "string.max_len", message: "value length must be at most 5 characters" }, { ruleId: "order.open", message: "We are closed." }] }] }, ["prices[EUR].net: Enter at most 5 characters.", ": We are closed."]],
  ["protovalidate's key of a map", { violations: [{ field: { elements: [{ fieldName: "prices", stringKey: "EURO" }] }, forKey: true, ruleId: "string.len", message: "must be 3 characters" }] }, ["prices.keys[EURO]: Enter exactly 3 characters."]],
  ["protovalidate's text, where the detail is binary", { code: "invalid_argument", message: "validation error:\n - email: value is required [required]\n - lines[0].qty: value must be greater than 0 [int32.gt]", details: [{ type: "buf.validate.Violations", value: "CmIS" }] }, ["email: This field is required.", "lines[0].qty: Enter a number greater than 0."]],
  ["another backend's entry with a ruleId", [{ ruleId: "taken", property: "email", message: "It is taken." }], ["email: It is taken."]],
  ["express-validator's message that holds only a key", { errors: [{ type: "field", msg: { key: "required" }, path: "email", location: "body" }] }, ["email: This field is required."]],
])("it reads %s", (_, body, expected) => {
  expect(shown(body)).toEqual(expected);
});
