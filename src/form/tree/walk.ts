import { canonicalPath, type Segment } from "../../violation/path.js";
import type { Field } from "./field.js";

export function segmentOf({ name, index, keyField, entry, parent }: Field): Segment {
  if (entry) return { keyOf: entry.name };
  if (parent!.schema.assemble && +name >= 0) return +name;
  return keyField ? { key: name } : index < 0 ? name : index;
}

export function segmentsOf(field: Field): Segment[] {
  const segments: Segment[] = [];
  for (let own = field; own.parent; own = own.parent) segments.push(segmentOf(own));
  return segments.reverse();
}

export const pathOf = (field: Field): string => (field.path ??= canonicalPath(segmentsOf(field)));

export const hasChildren = ({ children, rows, list }: Field): boolean => !!(children ?? rows ?? list);

/** The fields directly below it that exist, whether they apply or not, in schema order. */
export function childrenOf({ activeSchema, children, rows, list }: Field): Field[] {
  const found: Field[] = [];
  const shape = activeSchema?.shape;
  if (children) {
    shape?.forEach((_, key) => {
      const child = children.get(key);
      if (child) found.push(child);
    });
    // Those of other branches.
    if (found.length < children.size) for (const [key, child] of children) if (!shape?.has(key)) found.push(child);
  }
  const addRow = (row: Field): unknown => (row.keyField ? found.push(row.keyField, row) : found.push(row));
  rows?.forEach(addRow);
  list?.awaited?.forEach(addRow);
  return found;
}

/** Visits a field and all below it, unless `visit` returns `false` for one. */
export function walk(field: Field, visit: (field: Field) => unknown): void {
  if (visit(field) !== false && hasChildren(field)) for (const child of childrenOf(field)) walk(child, visit);
}

const positions = /* @__PURE__ */ new WeakMap<object, Map<string, number>>();

/** Its place among `childrenOf` its parent. */
function positionOf({ parent, entry, index, name }: Field): number {
  const shape = parent!.activeSchema?.shape;
  if (!shape) return entry ? entry.index - 0.5 : index;
  if (!positions.has(shape)) positions.set(shape, new Map([...shape.keys()].map((key, at) => [key, at])));
  return positions.get(shape)!.get(name) ?? shape.size;
}

function compare(a: Field, b: Field): number {
  if (a.depth > b.depth) return compare(a.parent!, b) || 1;
  if (a.depth < b.depth) return -compare(b, a);
  return a === b ? 0 : compare(a.parent!, b.parent!) || positionOf(a) - positionOf(b);
}

/** Orders fields as `walk` would meet them, without visiting the others. */
export const inSchemaOrder = (fields: Iterable<Field>): Field[] => [...fields].sort(compare);

/** Whether a field, or any below it, passes a test. It looks only at and below those that it `enters`. */
export function holdsAny(from: Field, test: (field: Field) => unknown, enters?: (field: Field) => boolean): boolean {
  let isFound = false;
  walk(from, (field) => (enters?.(field) ?? true) && !(isFound ||= !!test(field)));
  return isFound;
}

/** The nearest of a field and its ancestors that passes a test. */
export function closest(field: Field | undefined, test: (field: Field) => unknown): Field | undefined {
  while (field && !test(field)) field = field.parent;
  return field;
}

/** Some fields, and all below them. */
export type Scope = ReadonlySet<Field>;

export const isWithin = (field: Field, scope: Scope): boolean => !!closest(field, (own) => scope.has(own));

/** Whether it is a `computed` field, or a part of one. */
export const isComputed = (field: Field): boolean => !!closest(field, ({ schema }) => schema.computation);

/** Whether the field is part of the form's value: no `when`, branch or list above it has left it out. */
export const isInForm = (field: Field): boolean => !closest(field, ({ applies }) => !applies);
