import { Definition, resolved } from "../../engine/definition.js";
import type { Changes, Held, Holder } from "../../engine/parts.js";
import { wrap } from "../../schemas/wrappers.js";
import { metaOf } from "./annotations.js";
import {
  anyOf,
  ARRAY,
  BOOLEAN,
  flatten,
  Node,
  NULL,
  NUMBER,
  OBJECT,
  OTHER,
  STRING,
  typesOf,
  typesOfAll,
} from "./node.js";
import { loose, type Builder } from "./plan.js";

const TYPES: [Holder, number][] = [
  ["leaf", STRING | NUMBER | BOOLEAN],
  ["list", ARRAY],
  ["object", OBJECT],
];

/** Some APIs take `""` for "no value". */
const isOnlyBlank = ({ options }: Definition): boolean => options?.length === 1 && options[0] === "";

/** A form judges by the held schema alone, so each of them takes every wrapper that goes around the whole. */
function holding(make: () => ReadonlyMap<Holder, Held>): object {
  let made: ReadonlyMap<Holder, Held> | undefined;
  const each = (all: ReadonlyMap<Holder, Held>, change: (schema: Definition) => Definition): Map<Holder, Held> =>
    new Map([...all].map(([holder, held]) => [holder, { ...held, schema: change(held.schema) }]));
  const holders = () => (made ??= each(make(), (schema) => new Definition(schema, { holders })));
  const rewrap = (own: Definition, changes: Changes): Definition =>
    new Definition(
      own,
      changes(own),
      holding(() => each(holders(), (schema) => wrap(schema, changes))),
    );
  return { holders, rewrap };
}

/**
 * Lets a form choose the structure of a value that may have several, such as text or a list.
 * `narrow` builds the same schema with one more node to meet.
 */
export function withHolders(
  schema: Definition,
  nodes: readonly Node[],
  narrow: (only: Node) => Definition,
): Definition {
  const types = typesOfAll(nodes);
  const possible = TYPES.filter(([, own]) => types & own);
  // A schema that merely omits its `type` offers no choice.
  if (types & OTHER || possible.length < 2) return schema;
  const make = (): Map<Holder, Held> => {
    const branches = [...flatten(nodes)].flatMap(({ unions }) => unions).flatMap((union) => union.branches);
    const all = possible.map(([holder, own]): [Holder, Held] => {
      const only = Object.assign(new Node(nodes[0]!.place), { types: own | NULL });
      const titles = branches.filter((branch) => typesOf(branch) & own).map((branch) => metaOf([branch], true).title);
      const title = titles.length === 1 ? titles[0] : undefined;
      return [holder, { schema: resolved(narrow(only)), title }];
    });
    return new Map(all.filter(([, held]) => !isOnlyBlank(held.schema)));
  };
  return wrap(schema, () => holding(make));
}

/** A `loose` place, at which a form offers the structures of all the `hints`. */
export function anyOfHints(builder: Builder, hints: Node[], finish = (schema: Definition) => schema): Definition {
  const make = (...narrowing: Node[]): Definition => finish(loose(builder, hints, narrowing));
  return hints.length ? withHolders(make(), [anyOf(hints[0]!.place, hints)], make) : make();
}
