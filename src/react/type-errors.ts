import type { Path } from "../violation/typed-path.js";

// The compiler reports a call that fits no overload by the last one. So each hook ends with an overload that takes a
// `CheckedPath`, while an earlier one gives the editor its completions.

/** The schema has no field at `Given`. `Near` are the paths that may have been meant. */
export interface UnknownPath<Given, Near> {
  readonly "~unknown": [Given, Near];
}

/** The text, and the text less any one letter. Two texts that are one slip apart have one of these in common. */
type Slips<Rest extends string, Done extends string = ""> = Rest extends `${infer Letter}${infer After}`
  ? `${Done}${After}` | Slips<After, `${Done}${Letter}`>
  : Done;

type Near<Given extends string, Known> = Known extends string
  ? [Extract<Slips<Lowercase<Given>>, `${Slips<Lowercase<Known>>}${"" | `${"." | "["}${string}`}`>] extends [never]
    ? never
    : Known
  : never;

/** All the siblings where none is near. */
type NearOrAll<Given extends string, Known> = [Near<Given, Known>] extends [never] ? Known : Near<Given, Known>;

/** `P` if `T` has that path, and otherwise a type that names the mistake. */
export type CheckedPath<T, P extends string> = P extends Path<T, P> ? P : UnknownPath<P, NearOrAll<P, Path<T, P>>>;

export type { ContextOf, WrapForeignSchema } from "../engine/types.js";
