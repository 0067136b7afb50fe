import { screen } from "@testing-library/react";
import * as v from "fieldproof";
import { fromJsonSchema, fromStandardSchema } from "fieldproof/interop";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { choose, control, has, optionsOf, press, show, type } from "./support.js";

const text = { type: "string" };
const needing = (properties: object, more?: object) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...more,
});
const summary = (): string[] => screen.queryAllByRole("link").map((link) => link.textContent);

describe("a union with no tag", () => {
  const branches = [needing({ street: text, city: text }), needing({ box: text })];
  const own = v.union([v.object({ street: v.string(), city: v.string() }), v.object({ box: v.string() })]);

  test.each([
    ["oneOf", fromJsonSchema(needing({ to: { oneOf: branches } }))],
    ["anyOf", fromJsonSchema(needing({ to: { anyOf: branches } }))],
    [
      "Zod's",
      fromStandardSchema(
        z.object({ to: z.union([z.object({ street: z.string(), city: z.string() }), z.object({ box: z.string() })]) }),
      ),
    ],
    ["union()", v.object({ to: own })],
    ["a union() in a union()", v.union([v.object({ to: own }), v.object({ to: own }, v.unknownKeys("keep"))])],
  ])("asks for the fields of the option that is shown, as %s", async (_, schema) => {
    const { submit } = show(schema);
    await submit();
    expect(summary()).toEqual(["To › Street: This field is required.", "To › City: This field is required."]);
    await choose("Type: To", "Box");
    await submit();
    expect(summary()).toEqual(["To › Box: This field is required."]);
    await type("Box", "7");
    expect(await submit()).toEqual({ to: { box: "7" } });
  });

  test("shows the defaults of the option that is chosen", async () => {
    const option = (key: string, days: number) =>
      v.object({ [key]: v.string(), days: v.optional(v.integer(), days) }, v.unknownKeys("reject"));
    const { submit } = show(v.object({ to: v.union([option("street", 1), option("box", 4)]) }));
    expect(control("Days").value).toBe("1");
    await choose("Type: To", "Box");
    expect(control("Days").value).toBe("4");
    await type("Box", "7");
    expect(await submit()).toEqual({ to: { box: "7", days: 4 } });
  });

  test("offers no control for a property that an option computes", async () => {
    const line = v.object({ qty: v.integer(), total: v.computed(v.integer(), ({ qty }: { qty: number }) => qty * 2) });
    const { submit } = show(v.union([line, v.object({ note: v.string() })]), { defaultValues: { qty: 2, total: 9 } });
    expect([has("Qty"), has("Total")]).toEqual([true, false]);
    expect(await submit()).toEqual({ qty: 2, total: 4 });
  });

  test("reports the first of equally near branches outside a form", () => {
    const { violations } = v.validate(fromJsonSchema({ oneOf: branches }), {});
    expect(violations.map(({ path }) => path)).toEqual(["street", "city"]);
  });
});

describe("a list of values that has objects", () => {
  const [small, large] = [{ w: 1 }, { w: 2, note: "b", tags: [null, "a"] }];

  test.each([
    [{ enum: [small, large] }, large],
    [{ type: "object", const: large }, large],
    [{ enum: [[1], [1, 2]] }, [1, 2]],
    [{ enum: ["auto", small] }, small],
  ])("is a select: %j", async (size, last) => {
    const { submit } = show(fromJsonSchema(needing({ size })));
    expect([await submit(), summary().length]).toEqual([undefined, 1]);
    const index = `${optionsOf("Size").length - 2}`;
    await choose("Size", index);
    expect(control("Size").value).toBe(index);
    expect(await submit()).toEqual({ size: last });
  });

  test("shows a saved value that is not listed, and sends nothing once it is cleared", async () => {
    const schema = fromJsonSchema({ type: "object", properties: { size: { enum: [small, large] } } });
    const { submit } = show(schema, { defaultValues: { size: { w: 9 } } });
    expect([control("Size").value, await submit()]).toEqual(["-1", undefined]);
    await choose("Size", "");
    expect(await submit()).toEqual({});
  });
});

describe("a schema that requires itself", () => {
  const own: v.Schema = v.object({ name: v.string(), next: v.lazy(() => own) });
  const foreign: z.ZodType = z.object({ name: z.string(), next: z.lazy(() => foreign) });

  test.each([
    ["JSON Schema", fromJsonSchema(needing({ name: text, next: { $ref: "#" } }))],
    ["lazy()", own],
    ["Zod", fromStandardSchema(foreign)],
  ])("opens one level at a time and asks for the next, from %s", async (_, schema) => {
    const { form, submit } = show(schema);
    await type("Name", "a");
    expect(await submit()).toBeUndefined();
    expect(form.getViolations().map(({ path }) => path)).toEqual(["next"]);
    await press("Add: Next");
    expect(form.getViolations().map(({ path }) => path)).toEqual(["next.name", "next.next"]);
  });

  test("may branch, and go through another object", () => {
    const order = needing({ buyer: { $ref: "#/$defs/buyer" }, payer: { $ref: "#/$defs/buyer" } });
    show(fromJsonSchema({ ...order, $defs: { buyer: needing({ order: { $ref: "#" } }) } }));
    expect(screen.getAllByRole("button", { name: "Add: Order" })).toHaveLength(2);
  });

  test("is not taken for one that is only looked up late", () => {
    show(v.object({ address: v.lazy(() => v.object({ city: v.string() })) }));
    expect(has("City")).toBe(true);
  });
});

describe("a field that may be text or a list keeps what is put around it", () => {
  const tags = { type: ["string", "array"], items: text };

  test("required()", async () => {
    const { submit } = show(v.required(fromJsonSchema({ type: "object", properties: { tags } })));
    expect(await submit()).toBeUndefined();
    await choose("Type: Tags", "Value, Value, …");
    await choose("Type: Tags", "Value");
    expect(await submit()).toBeUndefined();
  });

  test("partial()", async () => {
    expect(await show(v.partial(fromJsonSchema(needing({ tags })))).submit()).toEqual({});
  });

  test("transform() and preprocess()", async () => {
    const shouted = v.preprocess((input: string) => input.toUpperCase(), fromJsonSchema(tags));
    const { submit } = show(v.object({ tags: v.transform(fromJsonSchema(tags), (own) => [own].flat()), shouted }));
    await type("Tags", "a");
    await type("Shouted", "b");
    expect(await submit()).toEqual({ tags: ["a"], shouted: "B" });
  });
});
