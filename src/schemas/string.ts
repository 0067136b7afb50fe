import type { Codec } from "../engine/codec.js";
import type { AllOf, Constraints, Fitting, Schema } from "../engine/types.js";
import { leaf, traitsOf } from "./leaf.js";

export const textCodec: Codec = {
  read: (text) => text.replace(/\r\n?/g, "\n"),
  write: (value) => (typeof value === "object" ? "" : String(value as string)),
};

// An invisible character may stand outside the space, which `readText` then could not trim.
const cleaningCodec = (clean: (text: string) => string): Codec => ({
  ...textCodec,
  read: (text, format) => textCodec.read(clean(text).trim(), format) || null,
});

const isString = (value: unknown): boolean => typeof value === "string";

/** Text. Empty and all-space text is missing, unless `allowBlank()` is among the constraints. */
export function string<Cs extends Fitting<string>>(
  ...constraints: Constraints<string, Cs>
): Schema<string, string, AllOf<Cs>> {
  const { secret, trims = false, allowsBlank, control, clean, adapt } = traitsOf(constraints);
  const plain = clean ? cleaningCodec(clean) : textCodec;
  return leaf(
    "string",
    isString,
    {
      codec: adapt?.(plain, constraints)[0] ?? plain,
      blankIsMissing: !allowsBlank,
      empty: allowsBlank ? "" : undefined,
      trims,
      control: secret ? { type: "password" } : control,
    },
    constraints,
  );
}
