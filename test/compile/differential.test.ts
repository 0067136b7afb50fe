import { inspect } from "node:util";
import fc from "fast-check";
import * as v from "fieldproof";
import { compile } from "fieldproof/compile";
import { expect, test } from "vitest";
import { guardPrototypes, seeded } from "../support/fuzz.js";

guardPrototypes();

/** A schema, with inputs that mostly fit it. */
interface Model {
  readonly schema: v.Schema;
  readonly input: fc.Arbitrary<unknown>;
}

const KEYS = ["a", "b", "kind", "0", "", "a.b", "keys", "__proto__", "constructor", "toString", "value", "$0"];
const CODE = ['"]; throw 1; //', "`${input}`", "\\", "\u2028", "*/"];
const key = fc.constantFrom(...KEYS, ...CODE);

const junk = fc.constantFrom<unknown>(undefined, null, "", " ", "a", 1, NaN, true, [], {}, new Date(0), new Set());
const model = (schema: v.AnySchema, fitting: fc.Arbitrary<unknown>): Model => ({
  schema: schema as v.Schema,
  input: fc.oneof({ weight: 12, arbitrary: fitting }, { weight: 1, arbitrary: junk }),
});

/** What the app's own tests saw, in order. */
let calls: string[] = [];

const options = fc.constantFrom<v.ConstraintOptions>(
  {},
  {},
  { severity: "warning" },
  { groups: ["later"] },
  { message: `{label} ${CODE.join()}` },
);
const some = <T>(...makers: ((options: v.ConstraintOptions) => T)[]) =>
  fc.array(
    fc.tuple(fc.constantFrom(...makers), options).map(([make, own]) => make(own)),
    { maxLength: 3 },
  );

const logged = (own: v.ConstraintOptions) => v.check((_: unknown, { path }) => calls.push(path) % 5 > 0, own);
const awaited = (own: v.ConstraintOptions) => v.checkAsync(async (value: unknown) => value !== "ab", own);
const readsAll = (own: v.ConstraintOptions) =>
  v.rule((value: object, scope) => {
    calls.push(`rule at ${scope.path}`);
    if (Object.values(value).includes("ab")) scope.report("", { id: "Read" });
  }, own);

const texts = fc.constantFrom("a", "ab", " AB ", "ada@example.com", " ");
const numbers = fc.constantFrom(0, 1, 2.5, 7);
const leaf: fc.Arbitrary<Model> = fc.oneof(
  some<v.Constraint<string>>(
    (own) => v.size({ min: 2, ...own }),
    (own) => v.pattern(/[a-z]+|"\/\*/, own),
    v.email,
    v.notBlank,
    v.trim,
    v.lowerCase,
    v.allowBlank,
    v.secret,
    logged,
  ).map((all) => model(v.string(...all), texts)),
  some<v.Constraint<number>>((own) => v.min(1, own), v.positive, logged).map((all) =>
    model(v.integer(...all), numbers),
  ),
  some<v.Constraint<boolean>>(v.assertTrue).map((all) => model(v.boolean(...all), fc.boolean())),
  some<v.Constraint<string>>(logged).map((all) => model(v.oneOf(["a", "ab", " ", ...CODE], ...all), texts)),
  // A constraint finds the wrong type here.
  some<v.Constraint<never>>(v.email, v.positive, v.notNull).map((all) => model(v.unknown(...(all as [])), junk)),
);

const objectInput = (members: readonly [string, Model][]): fc.Arbitrary<object> =>
  fc.tuple(key, fc.boolean(), ...members.map(([, { input }]) => input)).map(([other, isBare, ...values]): object => {
    const entries = members.map(([name], index) => [name, values[index]] as const);
    const made = Object.fromEntries([[other, "other"], ...entries.filter(([, value]) => value !== undefined)]);
    return isBare ? Object.setPrototypeOf(made, null) : made;
  });

const fieldsOf = (members: readonly [string, Model][]) =>
  Object.fromEntries(members.map(([name, { schema }]) => [name, schema]));

function around(inner: fc.Arbitrary<Model>): fc.Arbitrary<Model> {
  const members = fc.uniqueArray(fc.tuple(key, inner), { selector: ([name]) => name, maxLength: 4 });
  const listOf = ({ input }: Model) => fc.array(input, { maxLength: 3 });
  const onObject = some<v.Constraint<object>>(
    readsAll,
    logged,
    (own) => v.unknownKeys("reject", own),
    () => v.unknownKeys("keep"),
  );
  const onList = some<v.Constraint<unknown[]>>((own) => v.size({ max: 2, ...own }), readsAll, v.notEmpty);
  const wrapper = fc.constantFrom<(schema: v.Schema) => v.AnySchema>(
    v.optional,
    v.nullable,
    v.nullish,
    compile,
    (schema) => v.optional(schema, "default"),
    (schema) => v.lazy(() => schema),
    (schema) => v.transform(schema, (value) => [value]),
    (schema) => v.preprocess((value) => (value === 1 ? "ab" : value), schema),
  );
  const object = fc
    .tuple(members, onObject)
    .map(([own, all]) => model(v.object(fieldsOf(own), ...all), objectInput(own)));
  return fc.oneof(
    { weight: 4, arbitrary: object },
    fc.tuple(inner, onList).map(([item, all]) => model(v.array(item.schema, ...all), listOf(item))),
    { weight: 2, arbitrary: fc.tuple(inner, wrapper).map(([own, wrap]) => model(wrap(own.schema), own.input)) },
    fc.tuple(inner, inner).chain(([a, b]) =>
      fc.constantFrom(
        model(v.union([a.schema, b.schema]), fc.oneof(a.input, b.input)),
        model(v.tuple([a.schema, b.schema]), fc.tuple(a.input, b.input)),
        model(v.record(v.string(), a.schema), fc.dictionary(key, a.input, { maxKeys: 2 })),
        model(
          v.set(a.schema),
          listOf(a).map((items) => new Set(items)),
        ),
        model(
          v.variant("kind", { a: v.object({ a: a.schema }), b: v.object({ b: b.schema }) }),
          fc.record({ kind: fc.constantFrom("a", "b", "c"), a: a.input, b: b.input }),
        ),
        model(
          v.object({ a: v.when("on", true, a.schema), on: v.boolean(), size: v.computed(v.integer(), () => 1) }),
          fc.record({ a: a.input, on: fc.boolean() }),
        ),
        model(
          v.object({ a: a.schema, text: v.string(awaited({})) }, awaited({})),
          fc.record({ a: a.input, text: texts }),
        ),
      ),
    ),
  );
}

const upTo = (depth: number): fc.Arbitrary<Model> => (depth ? fc.oneof(leaf, around(upTo(depth - 1))) : leaf);

const cases = around(upTo(2)).chain(({ schema, input }) =>
  fc.tuple(fc.constant(schema), fc.array(input, { size: "xsmall", minLength: 2 })),
);

const settings = fc.constantFrom<v.ValidateOptions>(
  {},
  {},
  { failFast: true },
  { groups: ["later"] },
  { groups: ["default", "later"] },
  { limits: { depth: 2 } },
  { limits: { visits: 8 } },
  { limits: { violations: 1 } },
);

async function outcome(schema: v.Schema, input: unknown, given: v.ValidateOptions) {
  calls = [];
  const result = await v.validateAsync(schema, input, given);
  // As text, since `toEqual` minds neither the order of keys nor those that hold `undefined`.
  return { isValid: result.isValid, text: inspect(result, { depth: null }), calls };
}

test("a compiled schema gives the same output and violations, and runs the same checks in the same order", async () => {
  const seen = { valid: 0, invalid: 0 };
  await fc.assert(
    fc.asyncProperty(cases, settings, async ([schema, inputs], given) => {
      const compiled = compile(schema);
      for (const input of inputs) {
        const expected = await outcome(schema, input, given);
        expect(await outcome(compiled, input, given)).toEqual(expected);
        seen[expected.isValid ? "valid" : "invalid"]++;
      }
    }),
    seeded(500),
  );
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan((seen.valid + seen.invalid) / 5);
});
