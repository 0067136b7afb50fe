import { UNREADABLE } from "../engine/codec.js";
import { MAX_DEPTH } from "../engine/run.js";

/** Takes only JSON that is shallow enough to be written out again, in a reply. */
export function readJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    let level = [value];
    for (let depth = 0; level.length; depth++) {
      if (depth > MAX_DEPTH) return UNREADABLE;
      level = level.flatMap((own) => (own && typeof own === "object" ? (Object.values(own) as unknown[]) : []));
    }
    return value;
  } catch {
    return UNREADABLE;
  }
}
