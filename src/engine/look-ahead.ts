// The limit on visits takes seconds to reach by judging values, and a small graph with much sharing can ask for all of
// it. So a validation that has grown long counts, once, what it has before it. Only lists, dictionaries and `lazy`
// can make one long, so they bring this code.
import { resolved, type Definition } from "./definition.js";
import { MAX_DEPTH, MAX_VISITS, type Run } from "./run.js";
import { getProperty, isRecord } from "./values.js";

const LONG_RUN = 200_000;

// Counting a small value again is cheaper than remembering it.
const WORTH_REMEMBERING = 100;

/** The schema whose children are judged for this value. */
function walkerOf(given: Definition | undefined, value: object): Definition | undefined {
  const schema = given && resolved(given);
  if (!schema?.children || schema.preprocessed) return undefined;
  if (schema.firstOption) return walkerOf(schema.firstOption(value), value);
  if (schema.isWhole) return undefined;
  return schema.branches ? schema.branches.get(getProperty(value, schema.tag!)) : schema;
}

/** The visits that judging the run's input is sure to take, or some number above `max`. It applies no constraint. */
function leastVisits(root: Definition, run: Run, max: number): number {
  const maxDepth = run.options.limits?.depth ?? MAX_DEPTH;
  const known = new Map<unknown, Map<Definition, number>>();
  let total = 0;
  let isTooDeep = false;

  function countChildren(schema: Definition, value: object, depth: number): void {
    const { shape, applies, item, key, collection, positions } = schema;
    if (shape) {
      if (positions ? !Array.isArray(value) || value.length > positions.length : !isRecord(value)) return;
      total += shape.size;
      for (const [name, member] of shape) {
        if (!(member.children ?? member.resolve) || member.computation) continue;
        if (member.conditions && !applies?.(name, (sibling) => getProperty(value, sibling), run)) continue;
        count(member, getProperty(value, name), depth);
      }
    } else if (schema.kind === "array") {
      if (!Array.isArray(value)) return;
      total += value.length;
      for (let index = 0; index < value.length && total <= max; index++) count(item!, value[index], depth);
    } else {
      const entries = collection?.entries(value) ?? [];
      total += entries.length;
      for (const entry of entries) {
        if (key) count(key, entry[0], depth);
        count(item!, entry[1], depth);
      }
    }
  }

  function count(given: Definition, value: unknown, depth: number): void {
    if (typeof value !== "object" || !value || total > max || isTooDeep) return;
    const schema = walkerOf(given, value);
    if (!schema) return;
    // The limit on depth is left to the validation, which names it.
    if ((isTooDeep = depth >= maxDepth)) return;
    const before = total;
    const remembered = known.get(value)?.get(schema);
    if (remembered) total += remembered;
    else countChildren(schema, value, depth + 1);
    if (!remembered && total - before >= WORTH_REMEMBERING) {
      known.set(value, (known.get(value) ?? new Map<Definition, number>()).set(schema, total - before));
    }
  }

  count(root, run.input, 0);
  return total;
}

function countAhead(root: Definition, run: Run): void {
  const max = run.options.limits?.visits ?? MAX_VISITS;
  run.root = undefined;
  if (leastVisits(root, run, max) > max && !run.isHalted) run.exceed("visits", max);
}

/** Halts a long validation that could only end at the limit on visits. */
export function lookAhead(run: Run): void {
  if (run.visits > LONG_RUN && run.root && !run.isHalted) countAhead(run.root, run);
}
