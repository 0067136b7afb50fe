import * as v from "fieldproof";
import { fromJsonSchema } from "fieldproof/interop";
import { describe, expect, test } from "vitest";

const userWith = (others: object) =>
  fromJsonSchema({ type: "object", properties: { name: { type: "string" }, pin: { type: "string" } }, ...others });

function outcome(schema: v.Schema, input: object): unknown {
  const { violations, ...rest } = v.validate(schema, input);
  return violations.length ? violations.map(({ path }) => path) : (rest as { value: unknown }).value;
}

describe("a schema that is derived from JSON Schema", () => {
  test("still refuses unknown keys, and knows its new fields", () => {
    const user = userWith({ additionalProperties: false });
    expect(outcome(v.partial(user), { admin: true })).toEqual(["admin"]);
    expect(outcome(v.omit(user, ["pin"]), { pin: "1" })).toEqual(["pin"]);
    expect(outcome(v.extend(user, { age: v.integer() }), { age: 3, admin: true })).toEqual(["admin"]);
    expect(outcome(v.extend(user, {}, v.unknownKeys("keep")), { admin: true })).toEqual({ admin: true });
  });

  test("still keeps them", () => {
    expect(outcome(v.partial(userWith({ additionalProperties: true })), { more: 1 })).toEqual({ more: 1 });
  });

  test("still judges them", () => {
    const user = v.omit(v.partial(userWith({ additionalProperties: { type: "integer" } })), ["pin"]);
    expect(outcome(user, { more: "x" })).toEqual(["more"]);
    expect(outcome(user, { more: 1, pin: "1" })).toEqual({ more: 1 });
    expect(outcome(v.extend(user, { tag: v.string() }), { tag: "x" })).toEqual({ tag: "x" });
  });
});
