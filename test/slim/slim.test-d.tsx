import * as v from "fieldproof";
import { useValidatedForm as useFullForm } from "fieldproof/react";
import * as slim from "fieldproof/slim";
import { expectTypeOf, test } from "vitest";

const order = v.object({ name: v.string(), lines: v.array(v.object({ qty: v.integer() })) });

test("the functions are typed by the form, of either entry point", () => {
  const form = slim.useValidatedForm(order, { onSubmit: (_, details) => slim.setValue(details.form, "name", "Ada") });
  expectTypeOf(slim.getValue(form, "lines[0].qty")).toEqualTypeOf<number | undefined>();
  expectTypeOf(slim.getValue(useFullForm(order), "name")).toEqualTypeOf<string | undefined>();
  expectTypeOf(slim.useValidatedFormState(form, ({ isDirty }) => isDirty)).toEqualTypeOf<boolean>();
  void slim.validate(form, "name", "lines", { quiet: true });
  // @ts-expect-error There is no such field.
  void slim.validate(form, "nmae");
  // @ts-expect-error A name is text.
  slim.setValue(form, "name", 1);
  expectTypeOf(form).not.toHaveProperty("getDraft");
  expectTypeOf(slim.createFormContext<typeof order>().useFormContext()).toEqualTypeOf(form);
});

test("only useActionForm takes an action", () => {
  expectTypeOf(slim.useActionForm(order, { action: "/orders" })).toEqualTypeOf<slim.Form<typeof order>>();
  // @ts-expect-error It would not be called.
  slim.useValidatedForm(order, { action: "/orders" });
});
