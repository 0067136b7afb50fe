import { Definition, resolved } from "../../engine/definition.js";
import type { Held, Holder } from "../../engine/parts.js";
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
      return [holder, { schema: new Definition(resolved(narrow(only)), { holders }), title }];
    });
    return new Map(all.filter(([, held]) => !isOnlyBlank(held.schema)));
  };
  let made: Map<Holder, Held> | undefined;
  const holders = (): Map<Holder, Held> => (made ??= make());
  return wrap(schema, () => ({ holders }));
}

/** A `loose` place, at which a form offers the structures of all the `hints`. */
export function anyOfHints(builder: Builder, hints: Node[], finish = (schema: Definition) => schema): Definition {
  const make = (...narrowing: Node[]): Definition => finish(loose(builder, hints, narrowing));
  return hints.length ? withHolders(make(), [anyOf(hints[0]!.place, hints)], make) : make();
}
