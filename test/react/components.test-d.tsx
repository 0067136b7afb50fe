import * as v from "fieldproof";
import { createFormContext, Field, FieldArray, FormState, type Form, type ValidatedField } from "fieldproof/react";
import { expectTypeOf, test } from "vitest";

const order = v.object({ age: v.optional(v.integer()), lines: v.array(v.object({ sku: v.string() })) });
declare const form: Form<typeof order>;
declare const index: number;

test("the components are typed like the hooks", () => (
  <>
    <Field of={form} path="age">
      {(age) => expectTypeOf(age).toEqualTypeOf<ValidatedField<number>>()}
    </Field>
    <Field of={form} path={`lines[${index}].sku`}>
      {(sku) => expectTypeOf(sku).toEqualTypeOf<ValidatedField<string>>()}
    </Field>
    <Field of={form.field("age")}>{(age) => expectTypeOf(age).toEqualTypeOf<ValidatedField<number>>()}</Field>
    <FieldArray of={form} path="lines">
      {(lines) => expectTypeOf(lines).toEqualTypeOf<FieldArray<{ sku: string }>>()}
    </FieldArray>
    <FieldArray of={form.field("lines")}>
      {(lines) => expectTypeOf(lines).toEqualTypeOf<FieldArray<{ sku: string }>>()}
    </FieldArray>
    <FormState of={form}>{(state) => expectTypeOf(state).toEqualTypeOf<FormState>()}</FormState>
    <FormState of={form} select={(state) => state.submitCount}>
      {(count) => expectTypeOf(count).toEqualTypeOf<number>()}
    </FormState>
    {/* @ts-expect-error */}
    <Field of={form} path="aeg">
      {() => null}
    </Field>
  </>
));

test("a context takes and gives the forms of its schema", () => {
  const { FormProvider, useFormContext } = createFormContext<typeof order>();
  expectTypeOf(useFormContext).returns.toEqualTypeOf<Form<typeof order>>();
  const other = v.object({ age: v.string() });
  // @ts-expect-error
  return <FormProvider form={{} as Form<typeof other>} />;
});
