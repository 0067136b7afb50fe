import { UNREADABLE, type Codec } from "../engine/codec.js";
import { define, typed, type Definition } from "../engine/definition.js";
import { problemOf, type Problem } from "../engine/problem.js";
import type { Run } from "../engine/run.js";
import type { AllOf, Constraints, Fitting, Schema } from "../engine/types.js";
import { isBlank } from "../engine/values.js";
import { OneOf } from "../messages/english.js";
import { misuse } from "../violation/misuse.js";
import { leaf } from "./leaf.js";

type Option = string | number | boolean;

// A checkbox sends its `value` attribute, whatever that is, and only when ticked.
export const checkboxCodec: Codec = { read: (text) => !/^(false|off|no|0)$/i.test(text.trim()), write: String };

/** `true` or `false`. In a form it is a checkbox, and `false` until ticked. */
export function boolean<Cs extends Fitting<boolean>>(
  ...constraints: Constraints<boolean, Cs>
): Schema<boolean, boolean, AllOf<Cs>> {
  const parts = { codec: checkboxCodec, empty: false, control: { type: "checkbox" } } as const;
  return leaf("boolean", (value) => typeof value === "boolean", parts, constraints);
}

export function optionCodec(options: ReadonlySet<unknown>): Codec {
  const others = new Set([...options].filter((option) => typeof option !== "string").map(String));
  // Quotes tell "1" from 1 where both are options.
  const write = (option: unknown): string =>
    typeof option === "string" && others.has(option) ? JSON.stringify(option) : String(option);
  const written = [...options].map((option) => [write(option), option] as const);
  // A browser posts every line break as CRLF. An option's exact text comes later, so it wins.
  const byText = new Map([
    ...written.map(([text, option]) => [text.replace(/\r\n?|\n/g, "\r\n"), option] as const),
    ...written,
  ]);
  return { write, read: (text) => byText.get(text) ?? byText.get(text.trim()) ?? (isBlank(text) ? null : UNREADABLE) };
}

export function defineOneOf(list: readonly Option[], constraints: readonly unknown[]): Definition {
  const isOption = (value: unknown): boolean => /^(string|boolean)$/.test(typeof value) || Number.isFinite(value);
  if (!Array.isArray(list) || !list.every(isOption)) {
    throw misuse(
      "argument:oneOf",
      process.env.NODE_ENV !== "production" &&
        `oneOf() takes a list of strings, numbers or booleans, as in oneOf(["a", "b"]).`,
    );
  }
  const options = new Set<unknown>(list);
  const accepts = (value: unknown): boolean => options.has(value);
  let problem: Problem | undefined;
  const parse = (input: unknown, run: Run): unknown =>
    accepts(input) ? input : run.hole((problem ??= problemOf("OneOf", OneOf, { options: [...options] })));
  parse.keeps = accepts;
  return define({ kind: "oneOf", options: [...options], accepts, codec: optionCodec(options), parse }, constraints);
}

/** One of these strings, numbers or booleans. A form gives the typed option, not its text. */
export function oneOf<const Options extends readonly Option[], Cs extends Fitting<Options[number]>>(
  options: Options,
  ...constraints: Constraints<Options[number], Cs>
): Schema<Options[number], Options[number], AllOf<Cs>> {
  return typed(defineOneOf(options, constraints));
}
