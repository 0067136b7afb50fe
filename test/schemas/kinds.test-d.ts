import * as v from "fieldproof";
import { expectTypeOf, test } from "vitest";

declare function outputOf<S extends v.AnySchema>(schema: S): v.Output<S>;
declare function inputOf<S extends v.AnySchema>(schema: S): v.Input<S>;

const length = v.transform(v.string(), (text) => text.length);
const needsApi = v.check((_: string, __, context: { api: 1 }) => !!context);

test("unions, tuples and literals have their members' types", () => {
  const limit = v.union(
    [length, v.literal("none"), v.literal(null)],
    v.check((value) => value !== "none"),
  );
  expectTypeOf(outputOf(limit)).toEqualTypeOf<number | "none" | null>();
  expectTypeOf(inputOf(limit)).toEqualTypeOf<string | null>();
  const point = v.tuple(
    [length, v.optional(v.boolean()), v.number(), v.optional(v.string())],
    v.rule(([first]) => void first.toFixed()),
  );
  expectTypeOf(outputOf(point)).toEqualTypeOf<[number, boolean | undefined, number, (string | undefined)?]>();
  expectTypeOf(inputOf(v.tuple([length, v.literal(1)]))).toEqualTypeOf<[string, 1]>();
  expectTypeOf<v.ValueAt<{ point: v.Output<typeof point> }, "point[2]">>().toEqualTypeOf<number>();
  const asking = v.tuple([v.number(), v.union([v.number(), v.string(needsApi)])]);
  expectTypeOf<v.Context<typeof asking>>().toEqualTypeOf<{ api: 1 }>();
});

test("nullish, preprocess and computed say what goes in and what comes out", () => {
  const schema = v.object({
    a: v.nullish(length),
    b: v.preprocess(Number, v.number(v.meta({ title: "B" }))),
    c: v.preprocess((input: Date) => +input, v.number()),
    d: v.computed(v.number(), ({ b }: { b: number }) => b * 2),
  });
  expectTypeOf(outputOf(schema)).toEqualTypeOf<{ a?: number | null | undefined; b: number; c: number; d: number }>();
  expectTypeOf(inputOf(schema)).toEqualTypeOf<{
    a?: string | null | undefined;
    b: number | string;
    c: number | Date;
    d?: number | undefined;
  }>();
  // @ts-expect-error the function must give the schema's input
  v.computed(v.number(), () => "1");
});

test("only kept unknown keys are in the type", () => {
  const loose = v.object(
    { a: length },
    v.unknownKeys("keep"),
    v.rule(({ a }) => void a.toFixed()),
  );
  expectTypeOf(outputOf(loose).a).toEqualTypeOf<number>();
  expectTypeOf(outputOf(v.partial(loose, { rules: "drop" }))["other"]).toEqualTypeOf<unknown>();
  expectTypeOf(outputOf(v.object({ a: length }, v.unknownKeys("reject")))).toEqualTypeOf<{ a: number }>();
  // @ts-expect-error text has no keys
  v.string(v.unknownKeys("keep"));
});

test("derived objects have derived types", () => {
  const user = v.object({
    id: length,
    note: v.optional(v.string(needsApi)),
    vat: v.when("id", "x", v.nullable(v.string())),
  });
  expectTypeOf(user.fields.id).toEqualTypeOf<typeof length>();
  expectTypeOf(outputOf(v.pick(user, ["id"]))).toEqualTypeOf<{ id: number }>();
  expectTypeOf(inputOf(v.omit(user, ["note", "vat"]))).toEqualTypeOf<{ id: string }>();
  expectTypeOf(outputOf(v.partial(v.omit(user, ["vat"])))).toEqualTypeOf<{
    id?: number | undefined;
    note?: string | null | undefined;
  }>();
  expectTypeOf(outputOf(v.partial(user, ["note"])).id).toEqualTypeOf<number>();
  expectTypeOf(outputOf(v.required(user))).toEqualTypeOf<{ id: number; note: string; vat?: string | undefined }>();
  const more = v.extend(
    v.pick(user, ["id", "note"]),
    { id: v.boolean() },
    v.rule(({ id }) => void expectTypeOf(id).toEqualTypeOf<boolean>()),
  );
  expectTypeOf(outputOf(more)).toEqualTypeOf<{ id: boolean; note?: string | undefined }>();
  expectTypeOf<v.Context<typeof more>>().toEqualTypeOf<{ api: 1 }>();
  // @ts-expect-error no such field
  v.pick(user, ["di"]);
});

test("a schema whose type is written out can be derived from", () => {
  const written = null! as v.Schema<{ a: number; b?: string }>;
  expectTypeOf(outputOf(v.pick(written, ["a"]))).toEqualTypeOf<{ a: number }>();
});
