import * as v from "fieldproof";
import {
  useErrorSummary,
  useFieldArray,
  useFieldValue,
  useValidatedField,
  useValidatedForm,
  useValidatedFormState,
  ValidationProvider,
  type FieldRef,
  type Form,
  type FormState,
  type Row,
  type ValidatedField,
} from "fieldproof/react";
import { useRef, type ChangeEvent, type FocusEvent } from "react";
import { expectTypeOf, test } from "vitest";

/* oxlint-disable react/rules-of-hooks, react/jsx-key -- these tests are compiled and never run */

const address = v.object({ street: v.string(), zip: v.optional(v.string()) });
const order = v.object({
  email: v.string(v.email()),
  age: v.optional(v.integer()),
  terms: v.boolean(),
  size: v.nullable(v.oneOf(["s", "m"])),
  days: v.array(v.oneOf([1, 2])),
  cv: v.file(),
  home: address,
  work: v.optional(address),
  lines: v.array(v.object({ sku: v.string(), qty: v.integer() })),
  tags: v.set(v.string()),
  prices: v.record(v.string(), v.decimal()),
  buyer: v.variant("kind", { person: v.object({ name: v.string() }), firm: v.object({ vat: v.string() }) }),
});
declare const form: Form<typeof order>;
declare const index: number;

test("a path gives the type of its field, less null and undefined", () => {
  expectTypeOf(useValidatedField(form, "age")).toEqualTypeOf<ValidatedField<number>>();
  expectTypeOf(useValidatedField(form, "size").value).toEqualTypeOf<"s" | "m" | undefined>();
  expectTypeOf(useValidatedField(form, "work.zip").value).toEqualTypeOf<string | undefined>();
  expectTypeOf(useValidatedField(form, `lines[${index}].qty`).value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValidatedField(form, "prices[EUR]").value).toEqualTypeOf<string | undefined>();
  expectTypeOf(useValidatedField(form, "buyer.vat").value).toEqualTypeOf<string | undefined>();
  expectTypeOf(useValidatedField(form, "any" as string).value).toBeUnknown();
  expectTypeOf(useFieldValue(form, "buyer.kind")).toEqualTypeOf<"person" | "firm" | undefined>();
  expectTypeOf(useFieldValue(form.field("lines"))![0]!.qty).toEqualTypeOf<number | undefined>();
  expectTypeOf(form.getValue("home.zip")).toEqualTypeOf<string | undefined>();
  expectTypeOf(form.field("home").field("zip")).toEqualTypeOf<FieldRef<string>>();
});

test("a typo in a path does not compile, wherever a path is taken", () => {
  // @ts-expect-error
  useValidatedField(form, "emial");
  // @ts-expect-error
  useValidatedField(form.field("home"), "zipp");
  // @ts-expect-error
  useFieldValue(form, "lines[0].qyt");
  // @ts-expect-error
  useFieldArray(form, "line");
  // @ts-expect-error
  form.field("email.length");
  // @ts-expect-error
  form.focus("hom");
  // @ts-expect-error
  void form.validate("email", "agee");
  // @ts-expect-error
  useValidatedForm(order, { step: { fields: ["email", "home.zi"], onValid() {} } });
  useValidatedForm(order, { step: { fields: ["email", "home.zip", "lines"], onValid() {} } });
  void form.validate("email", "home.zip");
});

test("a value must fit its field", () => {
  form.setValue("age", null);
  form.setValue("home", { zip: "8010" });
  useValidatedField(form, "days").setValue([1]);
  // @ts-expect-error
  form.setValue("age", "7");
  // @ts-expect-error
  useValidatedField(form, "size").setValue("xl");
  // @ts-expect-error
  useValidatedField(form, "days").optionProps(3);
  // @ts-expect-error
  useValidatedForm(order, { defaultValues: { home: { zip: 8010 } } });
});

test("a ref is invariant, so an input can neither read nor write what the field rules out", () => {
  expectTypeOf(form.field("work.zip")).toExtend<FieldRef<string>>();
  expectTypeOf(form.field("size")).not.toExtend<FieldRef<string>>();
  expectTypeOf(form.field("email")).not.toExtend<FieldRef<"s" | "m">>();
  expectTypeOf(form.field("age")).not.toExtend<FieldRef<string>>();
});

test("inputs and blocks can be reused, for one type or for any", () => {
  function Text({ at }: { at: FieldRef<string> }) {
    const field = useValidatedField(at, { label: "Text" });
    expectTypeOf(field.value).toEqualTypeOf<string | undefined>();
    return <input {...field.inputProps} />;
  }
  function Any<T>({ at }: { at: FieldRef<T> }) {
    return <input {...useValidatedField(at).inputProps} />;
  }
  function Choice<T extends string | number>({ at, of }: { at: FieldRef<T>; of: T[] }) {
    const field = useValidatedField(at);
    return (
      <>
        {of.map((option) => (
          <input {...field.optionProps(option)} onClick={() => field.setValue(option)} />
        ))}
      </>
    );
  }
  function Choices<T extends string | number>({ at, of }: { at: FieldRef<T[]>; of: T[] }) {
    const field = useValidatedField(at);
    return (
      <>
        {of.map((option) => (
          <input {...field.optionProps(option)} />
        ))}
      </>
    );
  }
  function Address({ at }: { at: FieldRef<v.Input<typeof address>> }) {
    return <Text at={at.field("zip")} />;
  }
  return [
    <Any at={form.field("age")} />,
    <Choice at={form.field("size")} of={["s"]} />,
    <Choices at={form.field("days")} of={[1]} />,
    <Address at={form.field("home")} />,
    <Address at={form.field("work")} />,
    // @ts-expect-error
    <Address at={form.field("buyer")} />,
  ];
});

test("a list's rows are refs to its items", () => {
  const lines = useFieldArray(form, "lines");
  expectTypeOf(lines.rows[0]!).toEqualTypeOf<Row<v.Input<typeof order>["lines"][number]>>();
  expectTypeOf(useValidatedField(lines.rows[0]!, "qty").value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useFieldArray(form.field("tags")).rows[0]!).toEqualTypeOf<Row<string>>();
  lines.append({ sku: "a" }, {});
  lines.remove(lines.rows[0]!);
  // @ts-expect-error
  lines.append({ qty: "1" });
});

test("defaults take the input type, and onSubmit gets the output type", () => {
  const schema = v.object({ words: v.transform(v.string(), (text) => text.split(" ")) });
  const own = useValidatedForm(schema, {
    defaultValues: () => ({ words: "a b" }),
    onSubmit(value, details) {
      expectTypeOf(value.words).toEqualTypeOf<string[]>();
      expectTypeOf(details.form).toEqualTypeOf<Form<typeof schema>>();
    },
  });
  expectTypeOf(useValidatedField(own, "words").value).toEqualTypeOf<string | undefined>();
  // @ts-expect-error
  useValidatedForm(schema, { defaultValues: { words: ["a"] } });
});

test("a context that a check declares must be given, to a form and to a lone field", () => {
  const nick = v.string(v.check((text, _, context: { taken: string }) => text !== context.taken));
  const schema = v.object({ nick });
  const own = useValidatedForm(schema, { context: { taken: "a" } });
  expectTypeOf(useValidatedFormState(own)).toEqualTypeOf<FormState>();
  expectTypeOf(useValidatedFormState(own, (state) => state.submitCount)).toBeNumber();
  expectTypeOf(useValidatedField(nick, { context: { taken: "a" } })).toEqualTypeOf<ValidatedField<string>>();
  expectTypeOf(useValidatedField(v.optional(v.integer()))).toEqualTypeOf<ValidatedField<number>>();
  // @ts-expect-error
  useValidatedForm(schema);
  // @ts-expect-error
  useValidatedForm(schema, { context: { taken: 1 } });
  // @ts-expect-error
  useValidatedField(nick, {});
  // @ts-expect-error
  useValidatedField(v.integer(), { defaultValue: "1" });
});

test("all props spread on their elements with no cast", () => {
  const [email, days, size] = [
    useValidatedField(form, "email"),
    useValidatedField(form, "days"),
    useValidatedField(form, "size"),
  ];
  const [lines, summary] = [useFieldArray(form, "lines"), useErrorSummary(form)];
  return (
    <ValidationProvider locale="de" timeZone="UTC" translate={({ id }) => id}>
      <form {...form.formProps}>
        <section {...summary.summaryProps}>
          <a {...summary.items[0]!.linkProps} />
        </section>
        <label {...email.labelProps} />
        <input {...email.inputProps} />
        <textarea {...email.inputProps} />
        <select {...size.inputProps} />
        <select {...days.inputProps} />
        <input {...useValidatedField(form, "terms").inputProps} />
        <input {...useValidatedField(form, "cv").inputProps} />
        <small {...email.hintProps} />
        <p {...email.errorProps} />
        <fieldset {...days.groupProps}>
          <input {...days.optionProps(1)} />
          <input {...size.optionProps("s")} />
        </fieldset>
        <div ref={email.focusRef} />
        <button ref={lines.focusRef} />
        <p {...lines.errorProps} />
      </form>
    </ValidationProvider>
  );
});

test("the app's own ref and handlers may be written for any control, or inline", () => {
  useValidatedField(form, "email", {
    ref: useRef<HTMLTextAreaElement>(null),
    onChange: (event: ChangeEvent<HTMLSelectElement>) => event.target.selectedIndex,
    onBlur: (event: FocusEvent<HTMLInputElement>) => event.target.checked,
  });
  useValidatedField(form, "email", {
    ref: (element) => element?.select(),
    onChange: (event) => expectTypeOf(event.target.value).toBeString(),
  });
  useValidatedField(form.field("email"), { ref: (_: HTMLTextAreaElement | null) => {} });
});

test("paths stay exact in a model of 300 fields, deep lists, a tree and a cyclic class", () => {
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
  type Tree = { name: string; children: Tree[] };
  const tree: v.Schema<Tree> = v.lazy(() => v.object({ name: v.string(), children: v.array(tree) }));
  const big = useValidatedForm(
    v.object({
      ...({} as Record<`field${0 | 1 | 2}${Digit}${Digit}`, v.Schema<string>>),
      a: v.array(v.object({ b: v.array(v.object({ c: v.array(v.object({ name: v.string() })) })) })),
      tree,
      node: v.custom((value): value is HTMLElement => value instanceof HTMLElement),
    }),
    { defaultValues: { field123: "a", node: document.body, tree: { children: [{ name: "leaf" }] } } },
  );
  expectTypeOf(useValidatedField(big, "a[0].b[1].c[2].name")).toEqualTypeOf<ValidatedField<string>>();
  expectTypeOf(useValidatedField(big, `a[${index}].b[${index}].c[2].name`)).toEqualTypeOf<ValidatedField<string>>();
  expectTypeOf(useValidatedField(big, "field299").value).toEqualTypeOf<string | undefined>();
  expectTypeOf(useFieldValue(big, "tree.children[0].children[1].name")).toEqualTypeOf<string | undefined>();
  expectTypeOf(useValidatedField(big, "node").value).toEqualTypeOf<HTMLElement | undefined>();
  big.setValue("node", document.body);
  // @ts-expect-error
  useValidatedField(big, "a[0].b[1].c[2].nmae");
  // @ts-expect-error
  useValidatedField(big, "field300");
});

test("the rows of a record or map have a key, and are added as pairs", () => {
  const own = useValidatedForm(
    v.object({ prices: v.record(v.oneOf(["EUR", "USD"]), v.integer()), tiers: v.map(v.integer(), v.string()) }),
  );
  const [prices, tiers] = [useFieldArray(own, "prices"), useFieldArray(own.field("tiers"))];
  expectTypeOf(useValidatedField(prices.rows[0]!.keyField).value).toEqualTypeOf<"EUR" | "USD" | undefined>();
  expectTypeOf(useValidatedField(prices.rows[0]!).value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValidatedField(tiers.rows[0]!.keyField).value).toEqualTypeOf<number | undefined>();
  prices.append(["EUR", 1], { focus: true });
  tiers.insert(0, { focus: true });
  useFieldArray(form, "lines").append({ sku: "a" }, { focus: true });
  // @ts-expect-error
  prices.append(["GBP", 1]);
  // @ts-expect-error
  useValidatedField(useFieldArray(form, "lines").rows[0]!.keyField);
});

test("the form of an object fits one that is typed by its values alone, and the reverse", () => {
  const user = v.object({ name: v.string() });
  const plain: Form<v.Schema<{ name: string }>> = useValidatedForm(user);
  const own: Form<typeof user> = plain;
  // @ts-expect-error Its values are others.
  const other: Form<v.Schema<{ name: number }>> = own;
  expectTypeOf(other.getValue("name")).toEqualTypeOf<number | undefined>();
});
