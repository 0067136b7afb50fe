import {
  define,
  resolved,
  standalone,
  typed,
  type Collection,
  type Definition,
  type Entry,
} from "../engine/definition.js";
import { lookAhead } from "../engine/look-ahead.js";
import { problemOf } from "../engine/problem.js";
import { HOLE, type Run } from "../engine/run.js";
import { keyText } from "../engine/step.js";
import type { AllOf, AnySchema, Constraints, Context, Fitting, Input, Output, Schema } from "../engine/types.js";
import { isMap, isRecord } from "../engine/values.js";
import { Incomplete, propertyView, type ReadCell } from "../engine/view.js";
import { UniqueElements } from "../messages/english.js";

/** Reports keys that became equal, as under `lowerCase()`, since one value would be lost. */
function judgeKeys(keys: readonly Entry[], run: Run): void {
  const seen = new Set<unknown>();
  for (const [index, [name, key]] of keys.entries()) {
    // In a form two rows may have one name, so the index says which is meant.
    const segment = { keyOf: name as string, index };
    if (seen.has(key)) run.add(problemOf("UniqueElements", UniqueElements), [segment]);
    seen.add(key);
  }
}

function defineKeyed(kind: string, collection: Collection, given: unknown[], constraints: unknown[]): Definition {
  const key = standalone(given[0], `${kind}(): the key`);
  const item = standalone(given[1], `${kind}(): the value`);
  const parse: Definition["parse"] = (input, run) => {
    const entries = collection.entries(input);
    if (!entries) return run.mistyped(kind);
    if (!run.admits(entries.length)) return run.hole();
    const { holes, keys } = run;
    const depth = run.depth++;
    const outputs: Entry[] = [];
    const namedKeys: Entry[] = [];
    for (const [ownKey, ownItem] of entries) {
      // A path is part of a violation, which holds no secret.
      const name = resolved(key).isSecret ? "?" : keyText(ownKey);
      keys[depth] = { keyOf: name };
      const outputKey = key.judge(ownKey, run);
      if (run.isHalted) break;
      keys[depth] = { key: name };
      outputs.push([outputKey, item.judge(ownItem, run)]);
      namedKeys.push([name, outputKey]);
      lookAhead(run);
      if (run.isHalted) break;
    }
    run.depth = depth;
    // The keys are the container's structure: with one unknown, nothing can be said of it.
    if (outputs.some(([outputKey]) => outputKey === HOLE || outputKey instanceof Incomplete)) return run.hole();
    judgeKeys(namedKeys, run);
    const output = collection.build(outputs);
    return run.holes === holes ? output : new Incomplete(output, collection.view);
  };
  return define(
    { kind, key, item, children: [key, item], collection: { ...collection, judgeKeys }, parse },
    constraints,
  );
}

const recordCollection: Collection = {
  entries: (value) => (isRecord(value) ? Object.entries(value) : undefined),
  build: (entries) => Object.fromEntries(entries as [string, unknown][]),
  view: propertyView,
};

/** A real `Map`, so that it is one to `instanceof` and `size`, whose ways to its values go through `read`. */
export function mapView(cells: Map<unknown, unknown>, read: ReadCell): object {
  function* entries(): Generator<Entry> {
    for (const [key, cell] of cells) yield [key, read(cell)];
  }
  const view: object = Object.assign(new Map(cells), {
    entries,
    [Symbol.iterator]: entries,
    get: (key: unknown) => read(cells.get(key)),
    *values() {
      for (const cell of cells.values()) yield read(cell);
    },
    forEach(visit: (value: unknown, key: unknown, map: object) => void, self?: unknown) {
      for (const [key, value] of entries()) visit.call(self, value, key, view);
    },
  });
  return view;
}

const mapCollection: Collection = {
  entries: (value) => (isMap(value) ? [...value] : undefined),
  build: (entries) => new Map(entries),
  view: mapView,
};

type RecordOf<K, V> = string extends K ? Record<string, V> : { [P in K & string]?: V };

/** An object used as a dictionary. Keys and values are both checked. */
export function record<
  K extends Schema<string, string, never>,
  V extends AnySchema,
  Cs extends Fitting<RecordOf<Output<K>, Output<V>>>,
>(
  key: K,
  value: V,
  ...constraints: Constraints<RecordOf<Output<K>, Output<V>>, Cs>
): Schema<RecordOf<Output<K>, Output<V>>, RecordOf<Input<K>, Input<V>>, Context<K | V> & AllOf<Cs>> {
  return typed(defineKeyed("record", recordCollection, [key, value], constraints));
}

/** A `Map`. Keys and values are both checked. */
export function map<K extends AnySchema, V extends AnySchema, Cs extends Fitting<Map<Output<K>, Output<V>>>>(
  key: K,
  value: V,
  ...constraints: Constraints<Map<Output<K>, Output<V>>, Cs>
): Schema<Map<Output<K>, Output<V>>, Map<Input<K>, Input<V>>, Context<K | V> & AllOf<Cs>> {
  return typed(defineKeyed("map", mapCollection, [key, value], constraints));
}
