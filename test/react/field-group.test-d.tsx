import * as v from "fieldproof";
import type { Control } from "fieldproof/hook-form";
import { fromStandardSchema } from "fieldproof/interop";
import {
  Field,
  useFieldArray,
  useFieldValue,
  useValidatedField,
  type FieldGroup,
  type FieldRef,
  type Form,
  type ValidatedField,
} from "fieldproof/react";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

type Place = FieldGroup<{ street: string; city: string }>;
declare function Address(props: { of: Place }): null;
declare const place: Place;

const fields = { street: v.string(), city: v.string() };
const create = v.object({ name: v.string(), ...fields });
const edit = v.object({ id: v.integer(), street: v.optional(v.string()), city: v.nullable(v.string()) });
const trip = v.object({ home: v.optional(create), stops: v.array(create) });
const foreign = fromStandardSchema(z.object({ street: z.string(), city: z.string(), zip: z.string() }));
declare function formOf<S extends v.AnySchema>(schema: S): Form<S>;

test("a group takes any form, ref or row with at least its fields", () => (
  <>
    <Address of={formOf(create)} />
    <Address of={formOf(edit)} />
    <Address of={formOf(foreign)} />
    <Address of={formOf(trip).field("home")} />
    <Address of={useFieldArray(formOf(trip), "stops").rows[0]!} />
    <Address of={{} as Control<{ street: string; city: string; zip: string }>} />
    <Address of={{} as FieldGroup<{ street: string; city: string; zip: string }>} />
  </>
));

test("a group refuses what lacks a field, or has it with another type", () => (
  <>
    {/* @ts-expect-error */}
    <Address of={formOf(v.object({ street: v.string() }))} />
    {/* @ts-expect-error */}
    <Address of={formOf(v.object({ street: v.string(), city: v.integer() }))} />
    {/* @ts-expect-error */}
    <Address of={formOf(trip)} />
    {/* @ts-expect-error */}
    <Address of={{} as FieldGroup<{ street: string }>} />
  </>
));

test("a group's fields are typed, and it has no others", () => {
  expectTypeOf(useValidatedField(place, "city")).toEqualTypeOf<ValidatedField<string>>();
  expectTypeOf(useFieldValue(place, "city")).toEqualTypeOf<string | undefined>();
  expectTypeOf(place.field("city")).toEqualTypeOf<FieldRef<string>>();
  // @ts-expect-error
  useValidatedField(place, "name");
  return (
    <Field of={place} path="street">
      {(street) => expectTypeOf(street).toEqualTypeOf<ValidatedField<string>>()}
    </Field>
  );
});

test("a group may hold a list, whose rows may have more", () => {
  const stops: FieldGroup<{ stops: { street: string; city: string }[] }> = formOf(trip);
  return useFieldArray(stops, "stops").rows.map((row) => <Address key={row.key} of={row} />);
});
