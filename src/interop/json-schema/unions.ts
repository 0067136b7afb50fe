import { pointerTo } from "../../violation/json-pointer.js";
import { common, flatten, inPlace, JsonSchemaError, NULL, OBJECT, typesOf, valuesOf } from "./node.js";
import type { Node, Union } from "./node.js";

const MAX_NESTING = 200;

const targetOf = (branch: Node): Node => branch.target ?? branch;

const nameOf = (branch: Node): string | undefined =>
  /\/(?:schemas|\$defs|definitions)\/([^/]+)$/.exec(targetOf(branch).place)?.[1];

/** The values that a schema allows under `tag`, if it lists them. */
function tagsOf(node: Node, tag: string, seen = new Set<Union>()): unknown[] | undefined {
  const parts = [...flatten([node])];
  const own = valuesOf(parts.flatMap(({ properties }) => properties.get(tag) ?? []));
  if (own) return own.filter((value) => typeof value !== "object");
  let tags: unknown[] | undefined;
  for (const union of parts.flatMap(({ unions }) => unions)) {
    if (seen.has(union) || seen.size > MAX_NESTING) continue;
    seen.add(union);
    const lists = [...union.branches, ...(union.cases?.branches.values() ?? [])].map((own) => tagsOf(own, tag, seen));
    if (lists.every(Boolean)) tags = common(tags, [...new Set(lists.flat())]);
  }
  return tags;
}

/** Each branch under its tags, if no two share one. */
function byOwnTags(branches: Node[], tag: string): Map<unknown, Node> | undefined {
  const cases = new Map<unknown, Node>();
  for (const branch of branches) {
    const tags = tagsOf(branch, tag);
    if (!tags?.length || tags.some((value) => cases.has(value))) return undefined;
    for (const value of tags) cases.set(value, branch);
  }
  return cases;
}

/** OpenAPI names a branch by the mapping, else by its component's name. */
function namesOf(branch: Node, owner: Node): unknown[] {
  const { tag, mapping } = owner.discriminator!;
  const mapped = [...mapping].filter(([, node]) => node === targetOf(branch)).map(([name]) => name);
  const allowed = tagsOf(branch, tag);
  if (!mapped.length && allowed?.length === 1) return allowed;
  return common(mapped.length ? mapped : [nameOf(branch)].filter(Boolean), allowed)!;
}

/** The schema whose `discriminator` speaks for a union. springdoc puts it on the class that the branches extend. */
function ownerOf(node: Node, branches: Node[]): Node | undefined {
  if (node.discriminator) return node;
  const [first = [], ...others] = branches.map((branch) => flatten([branch]));
  return [...first].find((part) => part.discriminator && others.length && others.every((own) => own.has(part)));
}

function casesOf(node: Node, owner: Node, objects: Node[], isLenient: boolean): Map<unknown, Node> | undefined {
  const { tag, mapping } = owner.discriminator!;
  const ownTags = byOwnTags(objects, tag);
  if (ownTags) return ownTags;
  // A parent class that lists no children may be meant itself, and a class between it and them need not have a name.
  const isImplied = !node.unions.length;
  const branches = isImplied && !mapping.size ? [node, ...objects] : objects;
  const entries = branches.map((branch) => namesOf(branch, owner).map((name) => [name, branch] as const));
  const cases = new Map(entries.flat());
  if (cases.size === entries.flat().length && (isImplied ? cases.size : entries.every((own) => own.length)))
    return cases;
  if (isLenient || owner !== node || (isImplied && !mapping.size)) return undefined;
  const cause = `the "discriminator" does not say which value of "${tag}" means which branch. Complete its "mapping".`;
  throw new JsonSchemaError(pointerTo(owner.place, "discriminator"), cause);
}

/**
 * Finds the unions that a `discriminator` decides, among them a parent class's of its children.
 * If `isLenient`, one that does not tell the branches apart is passed over, and the union judges by itself.
 */
export function declareCases(nodes: readonly Node[], isLenient: boolean): void {
  const heirsByOwner = new Map<Node, Set<Node>>();
  const borrowed: [owner: Node, heirs: Set<Node>][] = [];
  const declared: [Node, Union][] = [];
  for (const node of nodes) {
    const { mapping, children = [] } = node.discriminator ?? {};
    const subclasses = [...new Set([...(mapping?.values() ?? []), ...children])];
    const union = node.unions.at(-1) ?? { keyword: "oneOf", branches: subclasses };
    const objects = union.branches.filter((branch) => [...flatten([branch])].every(({ types }) => types & OBJECT));
    const owner = objects.length ? ownerOf(node, objects) : undefined;
    const branches = owner && casesOf(node, owner, objects, isLenient);
    if (!branches) continue;
    const heirs = new Set(objects.map(targetOf).filter((heir) => heir !== node));
    heirsByOwner.set(node, heirs);
    borrowed.push([owner, heirs]);
    const isInherited = objects.every((branch) => flatten([branch]).has(node));
    const cases = { tag: owner.discriminator!.tag, branches, heirs, isInherited };
    declared.push([
      node,
      { keyword: union.keyword, branches: union.branches.filter((own) => !objects.includes(own)), cases },
    ]);
  }
  for (const [owner, heirs] of borrowed)
    for (const heir of heirs) if (heir !== owner) heirsByOwner.get(owner)?.add(heir);
  for (const [node, union] of declared) node.unions.splice(-1, 1, union);
}

/** Throws if a schema applies to a value through itself, with no property or item in between. */
export function refuseLoops(nodes: readonly Node[]): void {
  const heights = new Map<Node, number>();
  const open = new Set<Node>();
  const heightOf = (node: Node): number => {
    if (open.has(node)) throw new JsonSchemaError(node.place, `a "$ref" loop leads back here without ever ending.`);
    let height = heights.get(node) ?? 0;
    if (!height && open.size <= MAX_NESTING) {
      open.add(node);
      // A child that extends its parent has decided the parent's union, so the way back ends there.
      const cases = new Set(node.unions.flatMap(({ cases }) => [...(cases?.branches.values() ?? [])]));
      const next = inPlace(node).filter(
        (own) => !cases.has(own) || !flatten([own]).has(node) || node.allOf.includes(own),
      );
      height = 1 + next.reduce((most, own) => Math.max(most, heightOf(own)), 0);
      open.delete(node);
      heights.set(node, height);
    }
    if (!height || height > MAX_NESTING) {
      throw new JsonSchemaError(node.place, `more than ${MAX_NESTING} schemas are nested for one value.`);
    }
    return height;
  };
  nodes.forEach(heightOf);
}

/** Finds the unions whose objects each have their own constant under one key. */
export function inferCases(node: Node): void {
  for (const union of node.unions) {
    const objects = union.branches.filter((branch) => typesOf(branch) & OBJECT);
    if (union.cases || objects.length < 2) continue;
    if (objects.some((branch) => typesOf(branch) & node.types & ~(OBJECT | NULL))) continue;
    const names = [...flatten([objects[0]!])].flatMap(({ required, properties }) => [
      ...required,
      ...properties.keys(),
    ]);
    for (const tag of new Set(names)) {
      const branches = byOwnTags(objects, tag);
      if (!branches) continue;
      union.cases = { tag, branches };
      break;
    }
  }
}
