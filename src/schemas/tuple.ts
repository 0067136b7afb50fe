import { define, standalone, typed, type Definition, type Judge } from "../engine/definition.js";
import { problemOf, type Problem } from "../engine/problem.js";
import type { AllOf, AnySchema, Constraints, Context, Fitting, Input, Output, Schema } from "../engine/types.js";
import type { PlainObject } from "../engine/values.js";
import { Incomplete, propertyView } from "../engine/view.js";
import { Size } from "../messages/english.js";
import { wordEnglish } from "../messages/word.js";
import { misuse } from "../violation/misuse.js";

type WithOptionalEnd<T> = T extends [...infer Head, infer Last]
  ? undefined extends Last
    ? WithOptionalEndOf<Head, [Last?]>
    : T
  : T;

type WithOptionalEndOf<T extends unknown[], End extends unknown[]> = T extends [...infer Head, infer Last]
  ? undefined extends Last
    ? WithOptionalEndOf<Head, [Last?, ...End]>
    : [...T, ...End]
  : End;

export type TupleOutput<P extends readonly AnySchema[]> = WithOptionalEnd<{ -readonly [K in keyof P]: Output<P[K]> }>;
export type TupleInput<P extends readonly AnySchema[]> = WithOptionalEnd<{ -readonly [K in keyof P]: Input<P[K]> }>;

/** JSON would turn an `undefined` at the end into `null`. */
function trimmed(items: unknown[]): unknown[] {
  while (items.length && items.at(-1) === undefined) items.pop();
  return items;
}

export function defineTuple(positions: readonly Definition[], constraints: readonly unknown[]): Definition {
  const { length } = positions;
  const details = { min: length, max: length };
  let tooLong: Problem | undefined;
  const parse: Judge = (input, run) => {
    if (!Array.isArray(input)) return run.mistyped("array");
    if (input.length > length) {
      return run.hole(
        (tooLong ??= { ...problemOf("Size", Size, details), message: wordEnglish(Size, details, { items: true }) }),
      );
    }
    if (!run.admits(length)) return run.hole();
    const { holes, keys } = run;
    const depth = run.depth++;
    const outputs: unknown[] = [];
    for (let index = 0; index < length && !run.isHalted; index++) {
      keys[depth] = index;
      outputs.push(positions[index]!.judge(input[index], run));
    }
    run.depth = depth;
    return run.holes === holes ? trimmed(outputs) : new Incomplete(trimmed(outputs), propertyView);
  };
  const shape = new Map(positions.map((position, index) => [`${index}`, position]));
  const assemble = (members: PlainObject): unknown[] => trimmed(positions.map((_, index) => members[index]));
  return define({ kind: "tuple", positions, shape, children: positions, assemble, parse }, constraints);
}

/**
 * A list with a schema for each position. In a form each position is a field, such as `point[0]`.
 * @example
 * tuple([number(), number(), optional(string())]);
 */
export function tuple<const P extends readonly AnySchema[], Cs extends Fitting<TupleOutput<P>>>(
  positions: P,
  ...constraints: Constraints<TupleOutput<P>, Cs>
): Schema<TupleOutput<P>, TupleInput<P>, Context<P[number]> & AllOf<Cs>> {
  if (!Array.isArray(positions))
    throw misuse(
      "argument:tuple",
      process.env.NODE_ENV !== "production" && "tuple() takes a list, as in tuple([number(), number()]).",
    );
  const all = positions.map((position, index) => standalone(position, `tuple(): position ${index}`));
  return typed(defineTuple(all, constraints));
}
