/** A URI fragment's text. Servers and generators leave a `%` unencoded, and then mean the sign itself. */
export function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** The keys of a JSON Pointer (RFC 6901), plain or as a URI fragment. The leading slash may be left out. */
export function readPointer(pointer: string): string[] {
  const text = pointer.startsWith("#") ? decodeFragment(pointer.slice(1)) : pointer;
  const tokens = text ? text.replace(/^\//, "").split("/") : [];
  return tokens.map((token) => token.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The pointer to `keys` below `place`. It uses `+`, since `join` would copy the whole place at each level. */
export const pointerTo = (place: string, ...keys: (string | number)[]): string =>
  place + keys.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
