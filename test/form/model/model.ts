/* oxlint-disable typescript/no-unsafe-return -- one untyped harness serves every schema here */
import type { Segment } from "fieldproof";
import type { Random } from "./random.js";
import { mayBeAbsent, UNREADABLE, type Shape, type Spec } from "./spec.js";

// What a form holds, written as plainly as can be: nothing is remembered, and everything is worked out anew.

export interface Node {
  text: string;
  fields: Record<string, Node>;
  rows: Node[];
  key?: string | undefined;
  writtenAt: number;
}

export const blank = (writtenAt = 0): Node => ({ text: "", fields: {}, rows: [], writtenAt });

const child = (node: Node, key: string): Node => (node.fields[key] ??= blank(node.writtenAt));

const everyKey = ({ shape, branches }: Spec): Shape => ({ ...shape, ...branches?.["left"], ...branches?.["right"] });

export const isKeyed = ({ collection }: Spec): boolean => collection === "record" || collection === "map";

/** The properties that apply, given a way to read a sibling. */
function applying(spec: Spec, read: (key: string) => unknown): [string, Spec][] {
  const shape = { ...spec.shape, ...spec.branches?.[read("kind") as string] };
  const applies = ({ when }: Spec): boolean => !when || (applies(shape[when]!) && String(read(when)) === "true");
  return Object.entries(shape).filter(([, own]) => applies(own));
}

const membersOf = (spec: Spec, node: Node): [string, Spec][] => applying(spec, (key) => child(node, key).text);

function isFilled(spec: Spec, node: Node): boolean {
  if (!spec.shape) return !!(node.text || node.rows.length);
  const exists = Object.keys(node.fields).length > 0;
  return exists && membersOf(spec, node).some(([key, own]) => node.fields[key] && isFilled(own, node.fields[key]));
}

const isAbsent = (spec: Spec, node: Node): boolean => !spec.leaf && mayBeAbsent(spec) && !isFilled(spec, node);

function collect(spec: Spec, node: Node, read: (row: Node) => unknown): unknown {
  if (spec.collection === "map") return new Map(node.rows.map((row) => [Number(row.key), read(row)]));
  if (spec.collection === "record") return Object.fromEntries(node.rows.map((row) => [row.key, read(row)]));
  return spec.collection === "set" ? new Set(node.rows.map(read)) : node.rows.map(read);
}

/** The value, with `unreadable` in the place of text that cannot be read. */
export function valueOf(spec: Spec, node: Node, unreadable?: unknown): any {
  if (spec.leaf) {
    const value = node.text ? spec.leaf.values[node.text] : spec.leaf.empty;
    return value === UNREADABLE ? unreadable : value;
  }
  if (isAbsent(spec, node)) return undefined;
  if (spec.item) return collect(spec, node, (row) => valueOf(spec.item!, row, unreadable));
  const entries = membersOf(spec, node).map(([key, own]) => [key, valueOf(own, child(node, key), unreadable)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A value as an app would give it, with what does not apply too. */
export function givenOf(spec: Spec, node: Node): any {
  if (spec.leaf) return node.text ? spec.leaf.values[node.text] : undefined;
  if (spec.item)
    return collect(spec, node, (row) => givenOf(spec.item!, row) ?? (spec.collection === "set" ? {} : undefined));
  const entries = Object.entries(node.fields).map(([key, own]) => [key, givenOf(everyKey(spec)[key]!, own)]);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

export function randomNode(spec: Spec, random: Random, writtenAt: number, depth = 0): Node {
  const node = blank(writtenAt);
  if (spec.isMixed || depth > 4 || random.chance(0.15)) return node;
  if (spec.leaf)
    node.text = random.pick(Object.keys(spec.leaf.values).filter((text) => spec.leaf!.values[text] !== UNREADABLE));
  else if (spec.item) {
    const keys = spec.collection === "map" ? ["1", "2", "501"] : ["a", "b.c", "long"];
    for (const key of keys.filter(() => random.chance(0.5))) {
      node.rows.push({ ...randomNode(spec.item, random, writtenAt, depth + 1), key: isKeyed(spec) ? key : undefined });
    }
  } else {
    for (const [key, own] of Object.entries(everyKey(spec)))
      node.fields[key] = randomNode(own, random, writtenAt, depth + 1);
  }
  return node;
}

/** Takes new defaults, but for what was written after `time`. */
export function follow(node: Node, defaults: Node, time: number): void {
  if (node.writtenAt > time) return;
  Object.assign(node, { text: defaults.text, rows: structuredClone(defaults.rows), writtenAt: 0 });
  for (const key of Object.keys({ ...node.fields, ...defaults.fields }))
    follow(child(node, key), defaults.fields[key] ?? blank(), time);
}

/** Puts defaults in the branches that the form is in. Examples test what defaults of another branch do. */
export function alignBranches(node: Node, defaults: Node): void {
  const tag = node.fields["kind"]?.text;
  if (tag) child(defaults, "kind").text = tag;
  for (const [key, own] of Object.entries(node.fields)) {
    if (Object.keys(own.fields).length) alignBranches(own, child(defaults, key));
  }
}

export interface Place {
  spec: Spec;
  node: Node;
  segments: Segment[];
  /** The lists and records that it is in. */
  lists: Node[];
}

/** Every field that the user can reach. */
export function placesOf(spec: Spec, node: Node, segments: Segment[] = [], lists: Node[] = []): Place[] {
  const below = spec.item
    ? node.rows.flatMap((row, index) =>
        placesOf(spec.item!, row, [...segments, isKeyed(spec) ? { key: row.key! } : index], [...lists, node]),
      )
    : spec.shape && !(segments.length > 2 && isAbsent(spec, node))
      ? membersOf(spec, node).flatMap(([key, own]) => placesOf(own, child(node, key), [...segments, key], lists))
      : [];
  return [{ spec, node, segments, lists }, ...below];
}

const content = (value: unknown): unknown => (value instanceof Date ? value.getTime() : value);

export function isDirty(spec: Spec, node: Node, base: any): boolean {
  const { leaf, item } = spec;
  if (leaf) return content(valueOf(spec, node, UNREADABLE)) !== content(base ?? leaf.empty);
  if (item) {
    const saved = new Map<string, unknown>(
      spec.collection === "map"
        ? [...(base ?? [])].map(([key, own]) => [String(key), own])
        : Object.entries(spec.collection === "set" ? [...(base ?? [])] : (base ?? [])),
    );
    if (saved.size !== node.rows.length) return true;
    if (item.leaf?.values["two"] && !isKeyed(spec)) {
      return String((valueOf(spec, node) ?? []).map(String).sort()) !== String([...saved.values()].map(String).sort());
    }
    return node.rows.some(
      (row, index) => !saved.has(row.key ?? String(index)) || isDirty(item, row, saved.get(row.key ?? String(index))),
    );
  }
  if (base === undefined && !isFilled(spec, node)) return false;
  return membersOf(spec, node).some(([key, own]) => isDirty(own, child(node, key), base?.[key]));
}

const holdsUnreadable = (value: any): boolean =>
  value === UNREADABLE ||
  (typeof value === "object" &&
    !!value &&
    (value instanceof Map || value instanceof Set ? [...value] : Object.values(value)).some(holdsUnreadable));

/** Such a list's changes hold what its rows were given, which the model does not know. */
export const hasUnreadableList = (spec: Spec, node: Node): boolean =>
  placesOf(spec, node).some((place) => place.spec.item && holdsUnreadable(valueOf(place.spec, place.node, UNREADABLE)));

export function changesOf(spec: Spec, node: Node, base: any): unknown {
  if (!isDirty(spec, node, base) || (!spec.shape && holdsUnreadable(valueOf(spec, node, UNREADABLE)))) return undefined;
  if (!spec.shape || isAbsent(spec, node)) return valueOf(spec, node) ?? null;
  const saved = applying(spec, (key) => base?.[key]).filter(([key]) => base?.[key] !== undefined);
  const changes = Object.entries({
    ...Object.fromEntries(saved.map(([key]) => [key, null])),
    ...Object.fromEntries(
      membersOf(spec, node).map(([key, own]) => [key, changesOf(own, child(node, key), base?.[key])]),
    ),
  }).filter(([, change]) => change !== undefined);
  return changes.length ? Object.fromEntries(changes) : undefined;
}
