import { either, type Sketch } from "./sketch.js";
import { choice, syncFirst, within, type Foreign, type Issue, type Validate } from "./vendor.js";

// What Zod 3 and Zod 4 have in common.

/** `z.coerce.string()` is `String(input)`, whatever the input. */
export const coercion = (kind: string, def: Foreign): Sketch =>
  def["coerce"] ? { coerces: true, ...(kind === "string" && { spellsMissing: () => true }) } : {};

/** A transform as a function of its input alone. The issues that it adds go nowhere. */
export const converterOf =
  (transform: (input: unknown, context: object) => unknown) =>
  (input: unknown): unknown =>
    transform(input, { value: input, path: [], issues: [], addIssue() {} });

/** Zod tells the issues of each option apart, so a generated form can show one at a time. */
export function unionOf(options: readonly Sketch[]): Sketch {
  const union = either(options);
  if (!union.fields || options.some(({ branches }) => branches)) return union;
  return { ...union, layouts: options.flatMap((own) => own.layouts ?? (own.fields ? own : [])) };
}

/** The issues of the branch that was meant, which is the one that refuses neither the value's type nor its constant. */
export function readUnion(
  union: Omit<Issue, "meaning">,
  branches: Foreign[][],
  read: (issue: Foreign) => Issue[],
): Issue[] {
  const isOther = ({ code, path }: Foreign): boolean =>
    !path.length && /^invalid_(type|value|literal|enum_value)$/.test(code);
  const meant = branches.filter((issues) => !issues.some(isOther));
  if (meant.length === 1 && !union.text) return meant[0]!.flatMap(read).map((own) => within(union, own));
  if (meant.length) {
    const options = (): Issue[][] => meant.map((issues) => issues.flatMap(read));
    return [{ ...union, meaning: ["Check"], ...(!union.text && { options }) }];
  }
  const firsts = branches.map((issues) => read(issues.find(isOther)!)[0]!.meaning);
  const options = firsts.flatMap(([id, details]) => details?.["options"] ?? id === "AssertTrue");
  return [{ ...union, meaning: firsts.find(([id]) => id === "Type") ?? choice(options) }];
}

const standard = ({ success, data, error }: Foreign): object => (success ? { value: data } : { issues: error.issues });

export const zodValidator = (schema: Foreign, options: object | undefined, metPromise: RegExp): Validate =>
  syncFirst(
    (input) => standard(schema["safeParse"](input, options)),
    (input) => (schema["safeParseAsync"](input, options) as Promise<Foreign>).then(standard),
    metPromise,
  );
