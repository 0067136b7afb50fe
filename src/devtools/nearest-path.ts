import type { Field } from "../form/tree/field.js";
import { childrenOf } from "../form/tree/walk.js";
import { showPath } from "./show.js";

/** How many letters must be added, dropped, changed or swapped to make one text of the other. */
function distance(from: string, to: string): number {
  let earlier: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const swap = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1] ? earlier[j - 2]! + 1 : Infinity;
      row[j] = Math.min(last[j]! + 1, row[j - 1]! + 1, last[j - 1]! + +(from[i - 1] !== to[j - 1]), swap);
    }
    [earlier, last] = [last, row];
  }
  return last[to.length]!;
}

/** The field that a server may have meant by a path which led no further than `from`: misspelt, or in a wrapper. */
export function nearestPath(from: Field, path: string): string | undefined {
  const words = (path.toLowerCase().match(/[\p{L}\p{N}_-]+/gu) ?? []).slice(from.depth, from.depth + 4);
  let best: [field: Field, distance: number] | undefined;
  for (const child of childrenOf(from)) {
    if (!child.applies || child.index >= 0) continue;
    const name = child.name.toLowerCase();
    const limit = name.length < 6 ? 1 : 2;
    for (const word of words) {
      const own = Math.abs(word.length - name.length) > limit ? Infinity : distance(word, name);
      if (own <= limit && own < (best?.[1] ?? Infinity)) best = [child, own];
    }
  }
  return best && showPath(best[0]);
}
