import type { AnySchema, Context } from "../engine/types.js";
import type { Path } from "../violation/typed-path.js";

// Types whose only job is to word the compiler's errors.

/** Stands beside a schema's type, so that the error for another library's schema says what to do. */
export type WrapForeignSchema = "Wrap a Zod, Yup or Valibot schema in fromStandardSchema(), from fieldproof/interop";

/** The compiler takes a wrong argument for `AnySchema`, and would ask for its context before it names the mistake. */
export type ContextOf<S extends AnySchema> = AnySchema extends S ? unknown : Context<S>;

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
