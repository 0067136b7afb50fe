/** Gives the value that `owner` keeps under `key`, which is that of whichever build of the package was loaded first. */
export function shared(key, value, owner = globalThis) {
  const name = Symbol.for("fieldproof BUILD_ID");
  // A frozen owner refuses the property, and each build then keeps its own values.
  if (!Object.hasOwn(owner, name)) Reflect.defineProperty(owner, name, { value: new Map() });
  const values = owner[name] ?? new Map();
  if (!values.has(key)) values.set(key, value);
  return values.get(key);
}
