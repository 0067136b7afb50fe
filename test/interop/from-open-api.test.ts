import * as v from "fieldproof";
import { createRegistry, fromJsonSchema, fromOpenApi, JsonSchemaError, toJsonSchema } from "fieldproof/interop";
import { phone, phoneConstraints } from "fieldproof/phone";
import { afterEach, describe, expect, test, vi } from "vitest";
import { found } from "./support.js";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
});

const text = { type: "string" };
const id = { type: "integer", readOnly: true };
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: unknown) => ({ content: { "application/json": { schema } } });
const posting = (requestBody: unknown, schemas = {}) => ({
  openapi: "3.1.0",
  paths: { "/a": { post: { operationId: "send", requestBody } } },
  components: { schemas },
});
const bodyOf = (schema: unknown, schemas = {}) => fromOpenApi(posting(json(schema), schemas), "send");
const warnings = () => vi.spyOn(console, "warn").mockImplementation(() => {}).mock.calls;

describe.each([
  ["3.0.3", { ...text, nullable: true }],
  ["3.1.0", { type: ["string", "null"] }],
])("in OpenAPI %s", (openapi, note) => {
  const requestBody = { $ref: "#/components/requestBodies/Order" };
  const document = {
    openapi,
    paths: {
      "/other": { $ref: "other.yaml" },
      "/orders": {
        parameters: [],
        get: { operationId: "listOrders" },
        post: { operationId: "createOrder", requestBody },
      },
      "/orders/{id}": { patch: { requestBody } },
    },
    components: {
      requestBodies: {
        Order: { content: { "text/xml": { schema: text }, "application/ld+json": { schema: ref("Order") } } },
      },
      schemas: {
        Id: id,
        Line: { type: "object", required: ["id", "sku"], properties: { id: ref("Id"), sku: text } },
        Order: {
          type: "object",
          required: ["id"],
          additionalProperties: false,
          properties: {
            id,
            note,
            gift: { type: "boolean", default: false },
            lines: { type: "array", items: ref("Line") },
          },
        },
      },
    },
  };
  const order = fromOpenApi(document, "createOrder");

  test("a saved record can be sent again, less what is read-only at any depth", () => {
    const saved = { id: 1, note: null, gift: true, lines: [{ id: 2, sku: "a" }] };
    expect(v.assertValid(order, saved)).toEqual({ note: null, gift: true, lines: [{ sku: "a" }] });
    expect(found(order, { lines: [{}], other: 1 })).toEqual(["lines[0].sku:NotNull", "other:Null"]);
    expect(Object.keys(toJsonSchema(order)["properties"] as object)).toEqual(["note", "gift", "lines"]);
  });

  test("a PATCH sends no default, which would overwrite what is saved", () => {
    expect(v.assertValid(order, {})).toEqual({ gift: false });
    expect(v.assertValid(fromOpenApi(document, "PATCH /orders/{id}"), {})).toEqual({});
    expect(v.assertValid(fromOpenApi(document, "PATCH /orders/{id}", { defaults: true }), {})).toEqual({ gift: false });
  });

  test("another media type can be asked for", () => {
    expect(fromOpenApi(document, "createOrder", { mediaType: "text/xml" }).kind).toBe("string");
    expect(() => fromOpenApi(document, "createOrder", { mediaType: "a/b" })).toThrow('It can be "text/xml", "app');
  });

  test("a wrong operation is refused with the nearest names", () => {
    expect(() => fromOpenApi(document, "create_order")).toThrow('The nearest with a body: "createOrder"');
    expect(() => fromOpenApi(document, "listOrders")).toThrow('"listOrders" has no request body');
  });
});

test.each<[string, object]>([
  ["another part requires", { allOf: [{ properties: { id, a: text } }, { required: ["id"] }] }],
  ["may be null", { properties: { id: { anyOf: [id, { type: "null" }] }, a: text } }],
  ["stands beside any other keys", { properties: { id }, additionalProperties: true }],
  ["a branch requires", { anyOf: [{ properties: { id, a: text }, required: ["id", "a"] }, { required: ["b"] }] }],
])("a read-only property that %s is left out too", (_, keywords) => {
  const schema = bodyOf({ type: "object", ...keywords });
  for (const input of [{ a: "a" }, { a: "a", id: 1 }]) expect(v.assertValid(schema, input)).toEqual({ a: "a" });
});

test("a read-only tag stays, since it picks the branch", () => {
  const branch = (name: string) => ({ type: "object", properties: { is: { const: name, readOnly: true } } });
  const schema = bodyOf({ oneOf: [branch("a"), branch("b")], discriminator: { propertyName: "is" } });
  expect(v.assertValid(schema, { is: "b" })).toEqual({ is: "b" });
});

test("a discriminator that does not tell the branches apart leaves that to the union", () => {
  const oneOf = ["a", "b"].map((key) => ({ type: "object", properties: { is: { const: "x" } }, required: [key] }));
  const schema = bodyOf({ oneOf, discriminator: { propertyName: "is" } });
  expect([{ b: 1 }, {}].map((value) => v.isValid(schema, value))).toEqual([true, false]);
});

test.each([{ format: "binary" }, { contentMediaType: "application/octet-stream" }, { contentEncoding: "binary" }])(
  "text with %j is a file in a multipart body",
  (keywords) => {
    const schema = { type: "object", properties: { scan: { ...text, ...keywords } } };
    const upload = fromOpenApi(posting({ content: { "multipart/form-data": { schema } } }), "send");
    expect(found(upload, { scan: new File(["a"], "a") })).toEqual([]);
  },
);

test.each<[unknown, string]>([
  [undefined, "takes a parsed OpenAPI 3 document"],
  ['{"openapi":"3.1.0"}', "takes a parsed OpenAPI 3 document"],
  [{ swagger: "2.0" }, "Swagger 2"],
  [{ openapi: "3.1.0", paths: { "/a": null } }, "None has a request body"],
  [posting({ $ref: "#/paths/~1a/post/requestBody" }), "loop"],
  [posting({ $ref: "bodies.yaml#/A" }), "nothing is fetched"],
  [posting(json({ minLength: "a" })), "#/paths/~1a/post/requestBody/content/application~1json/schema/minLength"],
])("the document %j is refused by its cause", (document, cause) => {
  expect(() => fromOpenApi(document, "send")).toThrow(JsonSchemaError);
  expect(() => fromOpenApi(document, "send")).toThrow(cause);
});

describe("an unknown format", () => {
  const port = { ...text, format: "int-or-string", maxLength: 5 };
  const document = { type: "object", properties: { a: port, b: { ...port } } };

  test("is not checked, and is named once in development", () => {
    const calls = warnings();
    expect(found(fromJsonSchema(document), { a: "http", b: "too long" })).toEqual(["b:Size"]);
    expect(calls).toEqual([[expect.stringContaining('check, the format "int-or-string" at #/properties/a.')]]);
  });

  test("is not named in production, or if it is ignored", () => {
    const calls = warnings();
    fromJsonSchema(document, { ignore: ["int-or-string"] });
    vi.stubEnv("NODE_ENV", "production");
    fromJsonSchema(document);
    expect(calls).toEqual([]);
  });
});

test("a misspelt keyword in an API's document is named, and the rest is checked", () => {
  const calls = warnings();
  expect(found(bodyOf({ type: "array", min_items: 1, items: text }), [1])).toEqual(["[0]:Type"]);
  expect(calls).toEqual([[expect.stringContaining('the keyword "min_items"')]]);
});

describe.each([
  ["time", "09:00:00", "09:00:00.123456", "10:30", "10:30:00", "10:30:00-05:00"],
  [
    "date-time",
    "2031-03-09T09:00:00",
    "2031-03-09T09:00:00.123456",
    "9.3.2031 10:30",
    "2031-03-09T10:30:00",
    "2031-03-09T15:30:00.000Z",
  ],
])("a %s with no offset", (format, saved, precise, typed, wall, instant) => {
  const document = { type: "object", properties: { a: { ...text, format } } };
  const declared = { $schema: "https://json-schema.org/draft/2020-12/schema", ...document };

  test("passes as it is, also after a round trip", () => {
    for (const schema of [fromJsonSchema(document), fromJsonSchema(toJsonSchema(fromJsonSchema(document)))]) {
      for (const a of [saved, precise]) expect(v.assertValid(schema, { a })).toEqual({ a });
    }
  });

  test("is refused where the document names its dialect, or the app demands an offset", () => {
    expect(found(fromJsonSchema(declared), { a: saved })).toEqual(["a:Type"]);
    expect(found(fromJsonSchema(document, { timeOffsets: "required" }), { a: saved })).toEqual(["a:Type"]);
    expect(found(fromJsonSchema(declared, { timeOffsets: "optional" }), { a: saved })).toEqual([]);
  });

  test("is what typed text becomes if offsets are omitted", async () => {
    const read = async (timeOffsets?: "omitted") => {
      const schema = fromJsonSchema(document, { timeOffsets });
      const options = { locale: "de", timeZone: "America/Bogota" };
      return (await v.validateFormData(schema, new URLSearchParams({ a: typed }), options)).value;
    };
    expect([await read("omitted"), await read()]).toEqual([{ a: wall }, { a: instant }]);
  });
});

test("defaults need no structuredClone, are found beside a null branch, and travel back", () => {
  vi.stubGlobal("structuredClone", undefined);
  const tags = { type: "array", items: text, default: ["a"] };
  const store = { anyOf: [{ type: "boolean", default: true }, { type: "null" }] };
  const schema = fromJsonSchema({ type: "object", properties: { role: { ...text, default: "user" }, tags, store } });
  for (const own of [schema, fromJsonSchema(toJsonSchema(schema))]) {
    expect(v.assertValid(own, {})).toEqual({ role: "user", tags: ["a"], store: true });
  }
});

test("with exact, null and an absent key do not stand for each other", () => {
  const document = { type: "object", properties: { a: { type: ["string", "null"] }, b: text }, required: ["a"] };
  expect(found(fromJsonSchema(document), { b: null })).toEqual([]);
  expect(found(fromJsonSchema(document, { exact: true }), { b: null })).toEqual(["a:NotNull", "b:NotNull"]);
  expect(v.assertValid(fromJsonSchema(document, { exact: true }), { a: null, b: "" })).toEqual({ a: null, b: "" });
});

test("Phone comes back from a document through its module, or once the app has used it", () => {
  const document = { ...text, "x-constraints": [{ id: "Phone", details: { region: "DE" } }] };
  expect(() => fromJsonSchema(document)).toThrow('phoneConstraints, from "fieldproof/phone"');
  const named = fromJsonSchema(document, { registry: createRegistry(phoneConstraints) });
  for (const schema of [named, fromJsonSchema(toJsonSchema(v.string(phone({ region: "DE" }))))]) {
    expect([found(schema, "030 901820"), found(schema, "030")]).toEqual([[], [":Phone"]]);
  }
});
