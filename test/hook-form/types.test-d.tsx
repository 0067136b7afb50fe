import * as v from "fieldproof";
import {
  useController,
  useFieldArray,
  useWatch,
  type Control,
  type FieldArrayWithId,
  type UseFormSetValue,
  type FieldPath,
  type FieldValues,
} from "fieldproof/hook-form";
import { useErrorSummary, useValidatedField, useValidatedForm } from "fieldproof/react";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import * as z3 from "zod3";
import { FormField, useForm, zodResolver } from "@/components/ui/form";

const order = z.object({
  code: z.string().transform(Number),
  note: z.string().default(""),
  day: z.date().optional(),
  lines: z.array(z.object({ sku: z.string(), type: z.enum(["a", "b"]) })),
});
const useOrder = () => useForm({ resolver: zodResolver(order), defaultValues: { lines: [{ sku: "" }] } });
declare const form: ReturnType<typeof useOrder>;
const { control } = form;
declare const index: number;

test("fields have the schema's input, and the handler its output", () => {
  expectTypeOf(form.watch("code")).toEqualTypeOf<string>();
  expectTypeOf(form.getValues(["day", "lines.0.sku"])).toEqualTypeOf<[Date | undefined, string]>();
  expectTypeOf(useWatch({ control, name: "day" })).toEqualTypeOf<Date | undefined>();
  expectTypeOf(useFieldArray({ control, name: "lines" }).fields[0]!.id).toEqualTypeOf<string>();
  expectTypeOf(form.formState.errors.lines?.[0]?.sku?.message).toEqualTypeOf<string | undefined>();
  form.handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<z.output<typeof order>>());
  return (
    <FormField
      control={control}
      name={`lines.${index}.type`}
      render={({ field }) => expectTypeOf(field.value).toEqualTypeOf<"a" | "b">()}
    />
  );
});

test("the values' type may be given, also where a default makes the input differ", () => {
  const person = z3.object({ name: z3.string().default("") });
  expectTypeOf(
    useForm<z3.infer<typeof person>>({ resolver: zodResolver(person) }).watch("name"),
  ).toEqualTypeOf<string>();
});

test("with no schema, the defaults give the type", () => {
  const useLoaded = () => useForm({ defaultValues: async () => ({ age: 1 }) }).getValues();
  const useGiven = () => useForm({ defaultValues: { name: "", isAdmin: false } }).getValues();
  expectTypeOf(useLoaded).returns.toEqualTypeOf<{ age: number }>();
  expectTypeOf(useGiven).returns.toEqualTypeOf<{ name: string; isAdmin: boolean }>();
});

test("a union takes the defaults of any branch, and a branch's field has its own type", () => {
  const pay = z.discriminatedUnion("by", [
    z.object({ by: z.literal("cash") }),
    z.object({ by: z.literal("card"), digits: z.string() }),
  ]);
  const useDigits = () =>
    useForm({ resolver: zodResolver(pay), defaultValues: { by: "card", digits: "" } }).watch("digits");
  expectTypeOf(useDigits).returns.toEqualTypeOf<string>();
});

test("a method or a row is handed down under React Hook Form's name for its type", () => {
  type Order = z.input<typeof order>;
  expectTypeOf(form.setValue).toEqualTypeOf<UseFormSetValue<Order>>();
  expectTypeOf<FieldArrayWithId<Order, "lines">["sku" | "id"]>().toEqualTypeOf<string>();
});

test("a wrong name or value does not compile", () => {
  // @ts-expect-error
  form.setValue("cdoe", "");
  // @ts-expect-error
  form.setValue("code", 1);
  // @ts-expect-error
  useForm({ resolver: zodResolver(order), defaultValues: { code: 1 } });
  // @ts-expect-error
  return <FormField control={control} name="lines.0.suk" render={() => null} />;
});

test("a generic input takes any form's control", () => {
  function Text<T extends FieldValues>(props: { control: Control<T>; name: FieldPath<T> }) {
    return <input {...useController(props).field} />;
  }
  return <Text control={control} name="lines.0.sku" />;
});

test("the paths of a recursive type end where it repeats", () => {
  type Tree = { name: string; children: Tree[] };
  expectTypeOf<FieldPath<{ root: Tree }>>().toEqualTypeOf<
    "root" | "root.name" | "root.children" | `root.children.${number}`
  >();
});

test("control is a form to the hooks of fieldproof/react", () => {
  expectTypeOf(useValidatedField(control, "lines[0].sku").value).toEqualTypeOf<string | undefined>();
  useErrorSummary(control);
});

test("a form of useValidatedForm is a control", () => {
  const own = useValidatedForm(v.object({ age: v.integer() }));
  return (
    <FormField control={own} name="age" render={({ field }) => expectTypeOf(field.value).toEqualTypeOf<number>()} />
  );
});
