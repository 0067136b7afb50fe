import { define, typed } from "../engine/definition.js";
import type { Result, Schema, Settings } from "../engine/types.js";
import { validate, validateAsync } from "../engine/validate.js";
import { misuse } from "../violation/misuse.js";
import type { Resolve } from "./types.js";
import { enter, startWalk } from "./walk.js";

/** The options of `validate`, and who creates the validator classes of `@ValidateWith`. */
export interface ValidateObjectOptions extends Settings {
  context?: unknown;
  resolve?: Resolve | undefined;
}

const graph: Schema = /* @__PURE__ */ typed(/* @__PURE__ */ define({ kind: "unknown", parse: enter }, []));

function walking(caller: string, value: unknown, options: ValidateObjectOptions | undefined): Settings {
  if (typeof value !== "object" || !value) {
    const given =
      value == null ? String(value) : typeof value === "function" ? "a class or function" : `a ${typeof value}`;
    throw misuse(
      `argument:${caller}`,
      process.env.NODE_ENV !== "production" &&
        `${caller}() takes an instance of a decorated class, or a collection of them, not ${given}.`,
    );
  }
  return Object.assign({ walk: startWalk() }, options);
}

/**
 * Checks an instance by its class's decorators, and every instance that it holds. A valid result's `value` is the
 * instance itself. Plain data has no class, so use `validate(schemaOf(Class), data)` for that.
 */
export function validateObject<T extends object>(instance: T, options?: ValidateObjectOptions): Result<T> {
  const result = validate(graph, instance, walking("validateObject", instance, options));
  return result.isValid ? { ...result, value: instance } : result;
}

/** Like `validateObject`, and waits for async checks. */
export async function validateObjectAsync<T extends object>(
  instance: T,
  options?: ValidateObjectOptions,
): Promise<Result<T>> {
  const result = await validateAsync(graph, instance, walking("validateObjectAsync", instance, options));
  return result.isValid ? { ...result, value: instance } : result;
}
