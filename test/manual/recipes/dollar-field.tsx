import { maskitoNumber } from "@maskito/kit";
import { useMaskito } from "@maskito/react";
import { useValidatedField, type FieldRef } from "fieldproof/react";

const dollars = maskitoNumber({ locale: "en-US", prefix: "$", maximumFractionDigits: 2, min: 0 });

export function DollarField({ of }: { of: FieldRef<string> }) {
  const field = useValidatedField(of);
  const maskRef = useMaskito({ options: dollars });
  return (
    // Maskito finds the input inside, which leaves the input's own ref to the field.
    <div ref={maskRef}>
      <label {...field.labelProps}>{field.label}</label>
      <input {...field.inputProps} />
      <p {...field.errorProps}>{field.error}</p>
    </div>
  );
}
