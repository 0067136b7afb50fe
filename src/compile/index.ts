import { Definition, definitionOf, type Judge } from "../engine/definition.js";
import type { AnySchema } from "../engine/types.js";
import { generatedFor, generateRoot } from "./generate.js";

/**
 * A schema that gives the same results, faster, by generated code. Call it once for a schema, not for each value.
 * Where a content security policy forbids generated code, it returns the schema as it is.
 * @example
 * const fastOrder = compile(order);
 * validate(fastOrder, body);
 */
export function compile<S extends AnySchema>(schema: S): S {
  const definition = definitionOf(schema, "compile(): the argument");
  const root = generateRoot(definition.judge);
  if (!root) return schema;
  const judge: Judge = (input, run) => {
    const outer = run.generatedFor;
    run.generatedFor = generatedFor;
    try {
      return root(input, run);
    } finally {
      run.generatedFor = outer;
    }
  };
  // A copy of a schema has its type.
  return new Definition(definition, { judge }) as AnySchema as S;
}
