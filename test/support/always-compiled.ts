// Makes every validation run its schema compiled, so that the engine's tests are those of `compile` too.
import { compile } from "fieldproof/compile";
import { expect } from "vitest";
import type { Definition } from "../../src/engine/definition.js";
import { Run } from "../../src/engine/run.js";
import * as v from "../../src/index.js";

const compiled = new WeakMap<Definition, Definition>();
const { judge } = Run.prototype;

Run.prototype.judge = function (schema, input) {
  if (!compiled.has(schema)) compiled.set(schema, compile(schema as v.Schema) as Definition);
  return judge.call(this, compiled.get(schema)!, input);
};

// Without this, a validation that went another way would pass these tests and prove nothing.
let stack: string | undefined;
v.validate(v.object({ a: v.string(v.check(() => !!(stack = new Error().stack))) }), { a: "a" });
expect(stack).toContain("eval at toJudge");
