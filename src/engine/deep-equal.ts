import { isMap, isPlain, isRecord, isSet, timeOf, type PlainObject } from "./values.js";

const contentOf = (value: unknown): object | undefined =>
  Array.isArray(value) || isPlain(value)
    ? value
    : value instanceof Date
      ? [timeOf(value)]
      : isSet(value) || isMap(value)
        ? [...value]
        : undefined;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

export interface EqualityOptions {
  /** Any two functions are equal. */
  ignoreFunctions?: boolean;
  /** Instances of one class compare by their properties. */
  openInstances?: boolean;
}

/**
 * Whether two values have equal content. Instances of other classes than `Date`, `Set` and `Map` compare by identity,
 * unless `openInstances`. It keeps its own stack and remembers pairs, so deep, cyclic and much-shared data all end.
 */
export function deepEqual(first: unknown, second: unknown, options?: EqualityOptions): boolean {
  if (Object.is(first, second) || first === second) return true;
  if (typeof first !== "object" && !options?.ignoreFunctions) return false;
  const stack = [first, second];
  let seen: Map<unknown, Set<unknown>> | undefined;
  // Most values are small, and remembering their pairs would cost more than comparing them.
  let unremembered = 8;
  while (stack.length) {
    const b = stack.pop();
    const a = stack.pop();
    if (a === b || Object.is(a, b) || seen?.get(a)?.has(b)) continue;
    if (options?.ignoreFunctions && typeof a === "function" && typeof b === "function") continue;
    const areAlike = options?.openInstances && isRecord(a) && isRecord(b) && a.constructor === b.constructor;
    const left = (areAlike ? a : contentOf(a)) as PlainObject | undefined;
    const right = (areAlike ? b : contentOf(b)) as PlainObject | undefined;
    if (!left || !right || tagOf(a) !== tagOf(b)) return false;
    if (Array.isArray(a) && a.length !== (b as unknown[]).length) return false;
    const keys = Object.keys(left);
    if (keys.length !== Object.keys(right).length) return false;
    if (unremembered-- <= 0) (seen ??= new Map()).set(a, (seen.get(a) ?? new Set()).add(b));
    for (const key of keys) {
      if (!Object.hasOwn(right, key)) return false;
      stack.push(left[key], right[key]);
    }
  }
  return true;
}
