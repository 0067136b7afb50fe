import * as v from "fieldproof";
import { Field, FieldArray, useValidatedForm, ValidationProvider, type Form } from "fieldproof/react";
import { useLayoutEffect } from "react";

export const order = v.object({
  vat: v.when("isFirm", true, v.string()),
  isFirm: v.boolean(),
  email: v.string(v.email()),
  price: v.decimal(),
  day: v.plainDate(),
  until: v.plainDate(),
  size: v.oneOf(["s", "m"]),
  floor: v.optional(v.oneOf([1, 2])),
  extras: v.array(v.oneOf(["milk", "sugar"])),
  photo: v.optional(v.file()),
  lines: v.array(v.object({ qty: v.integer(v.min(1)) })),
  count: v.computed(v.integer(), ({ lines }: { lines: unknown[] }) => lines.length),
  note: v.optional(v.string()),
});

export const filled = {
  vat: "DE1",
  isFirm: true,
  email: "ada@example.com",
  price: "1234.5",
  day: "2031-03-09",
  until: "2031-04-10",
  size: "m",
  floor: 2,
  extras: ["sugar"],
  lines: [{ qty: 2 }, { qty: 1200 }],
} satisfies v.Input<typeof order>;

function Control({ of, path, type }: { of: any; path: string; type?: string | undefined }) {
  return (
    <Field<any, string> of={of} path={path}>
      {(field) =>
        !field.isActive ? null : path === "floor" ? (
          <select {...(field.inputProps as object)}>
            <option value="" />
            <option>1</option>
            <option>2</option>
          </select>
        ) : (
          (field.options?.map(({ value, label }) => <input key={label} {...field.optionProps(value)} />) ?? (
            <input {...(field.inputProps as object)} {...(type && { type })} />
          ))
        )
      }
    </Field>
  );
}

interface Props {
  defaultValues?: object;
  onForm?: (form: Form<typeof order>) => void;
}

function Order({ defaultValues = {}, onForm }: Props) {
  const form = useValidatedForm(order, { defaultValues });
  useLayoutEffect(() => onForm?.(form));
  const paths = Object.keys(order.fields).filter((path) => path !== "lines" && path !== "note");
  return (
    <form {...form.formProps}>
      {paths.map((path) => (
        <Control key={path} of={form} path={path} type={path === "until" ? "date" : undefined} />
      ))}
      <FieldArray of={form} path="lines">
        {({ rows }) => rows.map((row) => <Control key={row.key} of={row} path="qty" />)}
      </FieldArray>
    </form>
  );
}

/** A form with a control of each kind, which reads text as German. */
export const GermanOrder = (props: Props) => (
  <ValidationProvider locale="de">
    <Order {...props} />
  </ValidationProvider>
);
