import { useInsertionEffect, useRef } from "react";

/** A ref to what the last committed render passed, so that inline options restart nothing. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  // It runs before all other effects, and React 18 does not warn of it on a server.
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
