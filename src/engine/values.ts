import { misuse } from "../violation/misuse.js";

export type PlainObject = Record<string, unknown>;

/** An object that is made of its properties: no list, `Date`, `Map` or the like. Class instances count. */
export const isRecord = (value: unknown): value is PlainObject =>
  typeof value === "object" &&
  value !== null &&
  (value.constructor === Object || Object.prototype.toString.call(value) === "[object Object]");

/** A record that is no instance of a class. The test works across realms. */
export const isPlain = (value: unknown): value is PlainObject =>
  isRecord(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

/** `instanceof` also takes an object that only inherits from the class, on which every method throws. */
function isReal(value: unknown, Class: SetConstructor | MapConstructor): boolean {
  try {
    return value instanceof Class && value.size >= 0;
  } catch {
    return false;
  }
}

export const isSet = (value: unknown): value is Set<unknown> => isReal(value, Set);

export const isMap = (value: unknown): value is Map<unknown, unknown> => isReal(value, Map);

/** The time of a `Date` of any realm, and `NaN` for all else. */
export function timeOf(value: unknown): number {
  try {
    return typeof value === "object" ? Date.prototype.getTime.call(value) : NaN;
  } catch {
    return NaN;
  }
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** Passes on the result of the app's code, or throws if it is a promise that nobody would wait for. */
export function refusePromise(result: unknown, text: string | false): unknown {
  if (!isThenable(result)) return result;
  result.then(undefined, () => {});
  throw misuse("promise", text);
}

export function isBlank(value: unknown): boolean {
  if (typeof value !== "string") return false;
  const first = value.charCodeAt(0);
  return !(first > 32 && first < 127) && !value.trim();
}

/** Reads a property of any value, and nothing that every object inherits. */
export const getProperty = (owner: unknown, key: string): unknown =>
  owner == null || (key in Object.prototype && !Object.hasOwn(owner, key)) ? undefined : (owner as PlainObject)[key];

/** Writes a property; `__proto__` is a key like any other. */
export function setProperty(owner: PlainObject, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(owner, key, { value, enumerable: true, writable: true, configurable: true });
  } else owner[key] = value;
}
