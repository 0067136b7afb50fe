import { fromJsonSchema } from "fieldproof/interop";
import { expect, test } from "vitest";
import { found } from "./support.js";

test("an address or an anchor names a part of the document", () => {
  const schema = fromJsonSchema({
    $id: "https://example.com/forms/order",
    type: "object",
    properties: { to: { $ref: "address" }, qty: { $ref: "#count" }, zip: { $ref: "/forms/address#zip" } },
    $defs: {
      count: { $anchor: "count", type: "integer" },
      address: { $id: "address", type: "object", properties: { zip: { $id: "#zip", type: "string" } } },
    },
  });
  expect(found(schema, { to: { zip: 1 }, qty: "a", zip: 1 })).toEqual(["to.zip:Type", "qty:Type", "zip:Type"]);
});

test("a component with a $recursiveAnchor and no $id is what its $recursiveRef means", () => {
  const nested = (name: string, more: object) => ({
    $recursiveAnchor: true,
    type: "object",
    required: [name],
    properties: { [name]: { type: "string" }, parts: { type: "array", items: { $recursiveRef: "#" } }, ...more },
  });
  const schemas = { Filter: nested("op", { sort: { $ref: "#/components/schemas/Sort" } }), Sort: nested("by", {}) };
  const search = fromJsonSchema({
    components: { schemas },
    properties: { filter: { $ref: "#/components/schemas/Filter" } },
  });
  expect(found(search, { filter: { op: "and", parts: [{}], sort: { by: "a", parts: [{}] } } })).toEqual([
    "filter.parts[0].op:NotNull",
    "filter.sort.parts[0].by:NotNull",
  ]);
});

test.each([
  [{ $recursiveAnchor: true }, { $recursiveRef: "#" }],
  [{ $dynamicAnchor: "node" }, { $dynamicRef: "#node" }],
])("with %j, a schema that extends a tree extends each of its levels", (anchor, ref) => {
  const tree = { $id: "tree", ...anchor, type: "object", properties: { children: { type: "array", items: ref } } };
  const named = { $id: "named", ...anchor, $ref: "tree", required: ["name"] };
  const both = fromJsonSchema({ properties: { a: { $ref: "tree" }, b: { $ref: "named" } }, $defs: { tree, named } });
  const value = { name: "a", children: [{}] };
  expect(found(both, { a: value, b: value })).toEqual(["b.children[0].name:NotNull"]);
});

test("dynamic anchors that combine in endless ways are refused", () => {
  const ids = Array.from({ length: 12 }, (_, index) => `s${index}`);
  const properties = () => Object.fromEntries(ids.map((id) => [id, { $ref: id }]));
  const $defs = Object.fromEntries(ids.map((id) => [id, { $id: id, $dynamicAnchor: id, properties: properties() }]));
  expect(() => fromJsonSchema({ $ref: "s0", $defs })).toThrow("more than 100 ways");
});
