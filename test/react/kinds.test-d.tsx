import * as v from "fieldproof";
import { useValidatedField, useValidatedForm } from "fieldproof/react";
import { expectTypeOf, test } from "vitest";

const schema = v.object({
  pair: v.tuple([v.string(), v.number()]),
  limit: v.union([v.integer(), v.literal("none")]),
  contact: v.union([v.object({ email: v.string() }), v.object({ code: v.integer() })]),
  note: v.nullish(v.string()),
  sizes: v.array(v.oneOf(["s", "m"])),
  twice: v.computed(v.number(), (own: { pair: [string, number] }) => own.pair[1] * 2),
});

test("paths lead into tuples and unions, and options have their field's type", () => {
  const form = useValidatedForm(schema, { defaultValues: { pair: ["a"] } });
  expectTypeOf(useValidatedField(form, "pair[1]").value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValidatedField(form, "limit").value).toEqualTypeOf<number | "none" | undefined>();
  expectTypeOf(useValidatedField(form, "contact.code").value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValidatedField(form, "note").value).toEqualTypeOf<string | undefined>();
  expectTypeOf(useValidatedField(form, "twice").value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValidatedField(form, "sizes").options![0]!.value).toExtend<"s" | "m">();
  expectTypeOf(form.getValue("pair")?.[0]).toEqualTypeOf<string | undefined>();
  // @ts-expect-error it has two positions
  useValidatedField(form, "pair[2]");
  // @ts-expect-error the first position is text
  form.setValue("pair", [1, 2]);
});
