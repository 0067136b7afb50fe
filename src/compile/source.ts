import type { Judge } from "../engine/definition.js";

let isForbidden = false;
let count = 0;

/** Whether code may be generated, as far as is known. */
export const mayGenerate = (): boolean => !isForbidden;

/**
 * The source of one generated judge. Whatever comes from a schema, keys included, reaches the code through `name`,
 * so the text is made of this folder's own words and numbered names alone.
 */
export class Source {
  readonly #names = new Map<unknown, string>();

  /** The name of the constant that holds a value. */
  name(value: unknown): string {
    if (!this.#names.has(value)) this.#names.set(value, `$${this.#names.size}`);
    return this.#names.get(value)!;
  }

  /** Makes the function of `input` and `run` that has this body, or nothing if the platform forbids that. */
  toJudge(body: string): Judge | undefined {
    if (isForbidden) return undefined;
    // Without the number, V8 would share one function, and what it has learnt of its inputs, among look-alike schemas.
    const text = `"use strict"; // ${++count}
      const [${[...this.#names.values()].join()}] = constants;
      return function judge(input, run) { ${body} };`;
    let make: (constants: unknown[]) => Judge;
    try {
      // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- the one place that generates code
      make = new Function("constants", text) as typeof make;
    } catch (error) {
      // Platforms refuse with errors of several kinds, but these two are no refusal.
      if (error instanceof SyntaxError || error instanceof RangeError) throw error;
      // A browser reports each attempt to the policy's owner.
      isForbidden = true;
      return undefined;
    }
    return make([...this.#names.keys()]);
  }
}
