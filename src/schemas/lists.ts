import { define, standalone, typed, type Collection, type Definition } from "../engine/definition.js";
import { lookAhead } from "../engine/look-ahead.js";
import { generatedIn, outlined, type Walk } from "../engine/outline.js";
import type { Run } from "../engine/run.js";
import type {
  AllOf,
  AnySchema,
  Constraints,
  Context,
  Fitting,
  Input,
  Output,
  Schema,
  WrapForeignSchema,
} from "../engine/types.js";
import { isSet } from "../engine/values.js";
import { Incomplete, propertyView, type ReadCell } from "../engine/view.js";

function judgeItems(items: readonly unknown[], { judge }: Definition, run: Run): unknown[] {
  if (!run.admits(items.length)) return [];
  // oxlint-disable-next-line unicorn/no-new-array -- `push` would reserve room for 17 items in every short list
  const outputs = new Array<unknown>(items.length);
  const { keys } = run;
  const depth = run.depth++;
  for (let index = 0; index < items.length && !run.isHalted; index++) {
    keys[depth] = index;
    outputs[index] = judge(items[index], run);
    lookAhead(run);
  }
  run.depth = depth;
  return outputs;
}

const listCollection: Collection = {
  entries: (value) => (Array.isArray(value) ? Array.from(value, (item) => [undefined, item]) : undefined),
  build: (entries) => entries.map(([, item]) => item),
  view: propertyView,
};

/** A list. In a form its items are rows, and a list of `oneOf` is a checkbox group or a multi-select. */
export function array<S extends AnySchema, Cs extends Fitting<Output<S>[]>>(
  schema: S | WrapForeignSchema,
  ...constraints: Constraints<Output<S>[], Cs>
): Schema<Output<S>[], Input<S>[], Context<S> & AllOf<Cs>> {
  const item = standalone(schema, "array(): the item");
  const walk: Walk = { item: item.judge };
  const judge: Definition["parse"] = (input, run) => {
    const generated = generatedIn(run, walk);
    if (generated) return generated(input, run);
    if (!Array.isArray(input)) return run.mistyped("array");
    const { holes } = run;
    const outputs = judgeItems(input, item, run);
    return run.holes === holes ? outputs : new Incomplete(outputs, propertyView);
  };
  const parse = outlined(judge, { walk });
  return typed(define({ kind: "array", item, children: [item], collection: listCollection, parse }, constraints));
}

/** A loop reads the items one by one, and other questions read them all. Its size counts each hole as one item. */
export function setView(cells: Iterable<unknown>, read: ReadCell): object {
  let all: Set<unknown> | undefined;
  let size: number | undefined;
  function* values(): Generator {
    const seen = new Set<unknown>();
    for (const cell of cells) {
      const item = read(cell);
      if (seen.size < seen.add(item).size) yield item;
    }
  }
  const forEach = (visit: (item: unknown, key: unknown, set: object) => void, self?: unknown): void => {
    for (const item of values()) visit.call(self, item, item, view);
  };
  const view: object = new Proxy(new Set(), {
    get(empty, key): unknown {
      if (key === "size") return (size ??= new Set(Array.from(cells, (cell) => read(cell, {}))).size);
      if (key === "forEach") return forEach;
      const member = Reflect.get(empty, key) as unknown;
      // `keys` and `Symbol.iterator` are this same function.
      if (member === empty.values) return values;
      if (typeof member !== "function" || key === "constructor") return member;
      return member.bind((all ??= new Set(values())));
    },
  });
  return view;
}

const setCollection: Collection = {
  entries: (value) => (isSet(value) ? listCollection.entries([...value]) : undefined),
  build: (entries) => new Set(entries.map(([, item]) => item)),
  view: setView,
};

/** A `Set`. Its items' paths count them in order. */
export function set<S extends AnySchema, Cs extends Fitting<Set<Output<S>>>>(
  schema: S | WrapForeignSchema,
  ...constraints: Constraints<Set<Output<S>>, Cs>
): Schema<Set<Output<S>>, Set<Input<S>>, Context<S> & AllOf<Cs>> {
  const item = standalone(schema, "set(): the item");
  const parse: Definition["parse"] = (input, run) => {
    if (!isSet(input)) return run.mistyped("set");
    const { holes } = run;
    const outputs = judgeItems([...input], item, run);
    return run.holes === holes ? new Set(outputs) : new Incomplete(outputs, setView);
  };
  return typed(define({ kind: "set", item, children: [item], collection: setCollection, parse }, constraints));
}
