import { UNREADABLE } from "../../engine/codec.js";
import { resolved, type Definition } from "../../engine/definition.js";
import { nameOf, stepInto, unknownPath, type Step } from "../../engine/step.js";
import { readText } from "../../input/read-text.js";
import { parsePath, type Segment } from "../../violation/path.js";
import { misuse } from "../../violation/misuse.js";
import { isContainer, listOf, type Field, type RowIndex } from "./field.js";
import { assign, bind, childOf, createRow } from "./structure.js";
import { valueOf } from "./values.js";
import { inSchemaOrder, pathOf, segmentsOf, type Scope } from "./walk.js";
import { bubble } from "./write.js";

/** The text by which `[where key=…]` finds a row. */
export function identityOf(row: Field, key: string): string | undefined {
  const child = row.children?.get(key);
  return child && String(valueOf(child));
}

/** The rows for which `textOf` gives this text, in order. `way` stands for that function. */
function findRows(list: Field, way: unknown, text: string, textOf: (row: Field) => string | undefined): Field[] {
  const indexes = (listOf(list).indexes ??= new Map<unknown, RowIndex>());
  let index = indexes.get(way);
  // Texts that no row has any more pile up, until the index is made anew.
  if (!index || index.rows.size > 2 * (list.rows?.length ?? 0)) {
    indexes.set(way, (index = { rows: new Map(), changed: new Set(list.rows) }));
  }
  const { rows, changed } = index;
  for (const row of changed) rows.set(textOf(row), (rows.get(textOf(row)) ?? new Set<Field>()).add(row));
  changed.clear();
  return inSchemaOrder([...(rows.get(text) ?? [])].filter((row) => row.applies && textOf(row) === text));
}

/**
 * The existing field that a canonical step leads to. An entry whose key is being edited is found by the key that it
 * came with if `byOrigin`, so that its inputs stay with it, and otherwise by the key that it has now.
 */
export function enter(field: Field, [segment, schemas]: Step, byOrigin = false): Field | undefined {
  if (typeof segment === "string" || field.schema.assemble) {
    const key = nameOf(segment);
    return childOf(field, key, field.activeSchema?.shape?.get(key) ?? schemas[0]!);
  }
  const { rows = [] } = field;
  if (typeof segment === "number") return rows[segment];
  if ("where" in segment)
    return findRows(field, segment.where, segment.equals, (row) => identityOf(row, segment.where))[0];
  if ("index" in segment) return rows[segment.index as number]?.keyField;
  const name = nameOf(segment);
  const original = findRows(field, true, name, (row) => row.origin).pop();
  const row =
    original && (byOrigin || original.name === name) ? original : findRows(field, false, name, (own) => own.name)[0];
  return "keyOf" in segment ? row?.keyField : row;
}

/** A row that does not exist yet. It joins its list when it is written to, or when the list grows to it. */
function awaitedRow(list: Field, segment: Segment, path: string, schema: Definition): Field {
  if (!schema.item || (typeof segment === "object" && "where" in segment)) {
    throw misuse("no-row", process.env.NODE_ENV !== "production" && `No row matches the path "${path}" now.`, Error);
  }
  const name = nameOf(segment);
  const key = schema.key && readText(resolved(schema.key), name, {});
  const awaited = (listOf(list).awaited ??= new Map<string, Field>());
  if (!awaited.has(name)) awaited.set(name, createRow(list, name, key === UNREADABLE ? name : key, schema));
  const row = awaited.get(name)!;
  return typeof segment === "object" && "keyOf" in segment ? row.keyField! : row;
}

/** A foreign schema that reveals no types takes the shape of the paths that are asked for. */
export function grow(field: Field, segment: string | number): void {
  const wasLeaf = !isContainer(field);
  (field.grown ??= []).push(segment);
  bind(field, field.schema, true);
  if (wasLeaf) assign(field, field.assignedValue);
  bubble(field, false);
}

/** The schemas that a root schema has at a field's place. */
const schemasAt = (field: Field, root: Definition): Definition[] =>
  segmentsOf(field).reduce((schemas, segment) => stepInto(schemas, segment)?.[1] ?? [], [root]);

/**
 * The field at a path from another. A row that does not exist yet has one too; an unknown path throws.
 * Hooks look `byOrigin`; a command means the key that an entry has now.
 *
 * A render may name a field of its `upcoming` schema, which the form takes only if that render is committed. Until
 * then the field is detached: like one of another branch, it does not apply.
 */
export function locate(from: Field, path: string | undefined, byOrigin = true, upcoming?: Definition): Field {
  if (!path) return from;
  // The usual case, which a form of thousands of fields goes through on every mount.
  const child = from.children?.get(path);
  if (child?.applies && !/[."[]/.test(path)) return child;
  let field = from;
  let schemas: Definition[] = [from.schema];
  for (const segment of parsePath(path)) {
    let step = stepInto(schemas, segment) ?? stepInto((schemas = [field.schema]), segment);
    if (!step && field.schema.grow && typeof segment !== "object" && !field.grown?.includes(segment)) {
      grow(field, segment);
      return locate(from, path, byOrigin, upcoming);
    }
    if (!step && upcoming && upcoming !== from.tree.root.schema) {
      step = stepInto((schemas = schemasAt(field, upcoming)), segment);
    }
    if (!step) throw unknownPath(from.parent ? `${pathOf(from)}.${path}` : path, schemas, segment);
    const list = field.schema.item ? field.schema : schemas[0]!;
    field = enter(field, step, byOrigin) ?? awaitedRow(field, step[0], path, list);
    schemas = step[1];
  }
  return field;
}

/** The fields of a wizard's step, or without one the whole form. */
export const stepScope = (root: Field, paths: readonly string[] | undefined): Scope =>
  new Set(paths?.map((path) => locate(root, path)) ?? [root]);

/** The deepest existing field along segments that a check reported, and the rest of them. */
export function descend(from: Field, at: readonly Segment[], onList: (list: Field) => void): [Field, Segment[]] {
  let field = from;
  let depth = 0;
  for (; depth < at.length; depth++) {
    if (field.schema.item) onList(field);
    const step = stepInto([field.schema], at[depth]!);
    const next = step && enter(field, step);
    if (!next) break;
    field = next;
  }
  return [field, at.slice(depth)];
}
