import * as v from "fieldproof";
import * as d from "fieldproof/decorators";
import { fromJsonSchema, fromStandardSchema, toJsonSchema } from "fieldproof/interop";
import { expect, test } from "vitest";
import * as z from "zod";

const said = { title: "Name", description: "As on the ticket" };

const own = v.object({
  name: v.string(v.size({ max: 9 }), v.meta(said)),
  seat: v.optional(v.oneOf(["aisle", "window"]), "aisle"),
  bags: v.array(v.object({ kilos: v.number(v.min(1)) })),
});

class Ticket {
  @d.Validate(v.string(v.meta(said))) @d.NotNull() @d.Size({ max: 9 }) name = "";
  @d.Validate(own.fields.seat) seat = "aisle";
  @d.Validate(own.fields.bags) @d.NotNull() bags = [];
}

const foreign = z.object({
  name: z.string().max(9).meta({ title: said.title }).describe(said.description),
  seat: z.enum(["aisle", "window"]).default("aisle"),
  bags: z.array(z.object({ kilos: z.number().min(1) })),
});

test.each<[string, v.AnySchema]>([
  ["our own", own],
  ["a derived", v.pick(v.extend(own, { id: v.integer() }), ["name", "seat", "bags"])],
  ["a JSON", fromJsonSchema(toJsonSchema(own))],
  ["a decorated", d.schemaOf(Ticket)],
  ["a Zod", fromStandardSchema(foreign)],
])("%s schema is inspected like the others", (_, schema) => {
  const holding = (id: string, details: object) => expect.arrayContaining([{ id, details }]) as unknown;
  expect(v.inspect(schema)).toMatchObject({
    kind: "object",
    fields: {
      name: { kind: "string", isRequired: true, meta: said, constraints: holding("Size", { max: 9 }) },
      seat: { kind: "oneOf", isRequired: false, options: ["aisle", "window"], default: "aisle" },
      bags: {
        kind: "array",
        item: { fields: { kilos: { kind: "number", constraints: holding("Min", { value: 1 }) } } },
      },
    },
  });
  expect(v.inspect(schema, "bags[].kilos").isRequired).toBe(true);
});
