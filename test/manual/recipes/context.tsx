import * as v from "fieldproof";
import { createFormContext, useFieldValue } from "fieldproof/react";

export const order = v.object({ coupon: v.optional(v.string()) });
export const { FormProvider, useFormContext } = createFormContext<typeof order>();

/** Anywhere below `<FormProvider form={form}>`. */
export const Coupon = () => <output>{useFieldValue(useFormContext(), "coupon")}</output>;
