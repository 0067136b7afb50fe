import * as v from "fieldproof";
import {
  mapShape,
  PASSWORDS_DIFFER,
  SKU,
  USERNAME,
  ZIP,
  type Check,
  type EngineLibrary,
  type Property,
} from "../workload.js";

function schemaOf(property: Property): v.Schema<unknown> {
  switch (property.kind) {
    case "text":
      return v.string(v.size({ min: 2, max: 40 }));
    case "email":
      return v.string(v.email());
    case "pattern":
      return v.string(v.pattern(ZIP));
    case "integer":
      return v.integer(v.min(1));
    case "number":
      return v.number(v.max(100));
    case "boolean":
      return v.boolean();
    case "object":
      return v.object(mapShape(property.shape, schemaOf));
    case "list":
      return v.array(v.object(mapShape(property.shape, schemaOf)));
  }
}

export function fieldproofLibrary(prepare: (schema: v.Schema<unknown>) => v.Schema<unknown>): EngineLibrary {
  function checkWith(source: v.Schema<unknown>): Check {
    const schema = prepare(source);
    return (input, report) => {
      const result = v.validate(schema, input);
      if (result.isValid) return true;
      for (const { path, message } of result.violations) report(path, message);
      return false;
    };
  }
  return {
    signUp(longestName) {
      const schema = v.object(
        {
          name: v.string(v.size({ min: 2, max: longestName })),
          username: v.string(v.pattern(USERNAME)),
          email: v.string(v.email()),
          age: v.integer(v.min(18), v.max(120)),
          password: v.string(v.size({ min: 8 })),
          confirm: v.string(),
          newsletter: v.boolean(),
          address: v.object({
            street: v.string(v.size({ min: 2, max: 100 })),
            city: v.string(v.size({ min: 2, max: 50 })),
            zip: v.string(v.pattern(ZIP)),
          }),
        },
        v.rule((user, scope) => {
          if (user.confirm !== user.password) scope.report("confirm", { id: "Match", message: PASSWORDS_DIFFER });
        }),
      );
      return checkWith(schema);
    },
    order() {
      const line = v.object({
        sku: v.string(v.pattern(SKU)),
        title: v.string(v.size({ min: 2, max: 80 })),
        quantity: v.integer(v.min(1)),
        price: v.number(v.min(0)),
      });
      return checkWith(v.object({ lines: v.array(line) }));
    },
    other: (shape) => checkWith(schemaOf({ kind: "object", shape })),
  };
}

export const library = fieldproofLibrary((schema) => schema);
