import { deepEqual } from "../../engine/deep-equal.js";
import { isContainer, type Field } from "../tree/field.js";
import { markChanged, record } from "../tree/journal.js";
import { setInput } from "../tree/leaf.js";
import { assign, bind, propertyOf, startOf } from "../tree/structure.js";
import { bubble, editRows, markWritten, setControlType } from "../tree/write.js";

/** What one field held before a write, without what is below it. */
export interface Before extends Pick<Field, "input" | "text" | "assignedValue" | "standIn"> {
  readonly controlType: string | undefined;
  readonly wasRevealed: boolean;
  /** The properties after these were made later, from what the object was then given. */
  readonly childCount: number;
  /** These rows stood at `start`, where `count` others do now. They keep their content while they are out. */
  splice?: { readonly start: number; readonly count: number; readonly rows: readonly Field[] } | undefined;
}

/** What takes one transaction back. */
export type Patch = Map<Field, Before>;

/** Notes a field as it is, unless the patch has it from earlier. */
export function remember(patch: Patch, field: Field): void {
  if (patch.has(field)) return;
  const { input, text, assignedValue, standIn, control, display, children, rows, schema } = field;
  patch.set(field, {
    input,
    text,
    assignedValue,
    standIn,
    controlType: control?.type,
    wasRevealed: !!display?.reveal,
    childCount: children?.size ?? 0,
    splice: (rows ?? schema.item) && { start: 0, count: 0, rows: [...(rows ?? [])] },
  });
}

/** The shortest run of rows that makes the one list of the other. */
function spliceBetween(now: readonly Field[], before: readonly Field[]): Before["splice"] {
  const shorter = Math.min(now.length, before.length);
  let start = 0;
  let end = 0;
  while (start < shorter && now[start] === before[start]) start++;
  while (start + end < shorter && now[now.length - 1 - end] === before[before.length - 1 - end]) end++;
  const count = now.length - start - end;
  const rows = before.slice(start, before.length - end);
  return count || rows.length ? { start, count, rows } : undefined;
}

/** Properties that a write had to make first are in no patch, so their object answers for them. */
const hasNewProperties = ({ children, assignedValue }: Field, before: Before): boolean =>
  (children?.size ?? 0) > before.childCount && !deepEqual(assignedValue, before.assignedValue);

export const hasOtherValue = (field: Field, before: Before): boolean =>
  !!before.splice ||
  !deepEqual(before.input, field.input) ||
  !deepEqual(before.standIn, field.standIn) ||
  hasNewProperties(field, before);

/** Once the transaction is over, drops from its patch all that it left as it was. */
export function trim(patch: Patch): void {
  for (const [field, before] of patch) {
    before.splice &&= spliceBetween(field.rows ?? [], before.splice.rows);
    const isReassigned = isContainer(field) && before.assignedValue !== field.assignedValue;
    if (!hasOtherValue(field, before) && before.text === field.text && !isReassigned) patch.delete(field);
  }
}

export const isTag = ({ parent, name }: Field): boolean => parent?.schema.tag === name;

function restoreOwn(field: Field, { input, text, assignedValue, controlType, splice }: Before): void {
  if (splice) {
    editRows(field, splice.start, splice.count, splice.rows);
    // A render may have passed another schema while the rows were out.
    const { item, key } = field.schema;
    for (const row of splice.rows) {
      if (item) bind(row, item, true);
      if (key && row.keyField) bind(row.keyField, key, true);
    }
  }
  if (isContainer(field) || (Object.is(input, field.input) && text === field.text)) return;
  const time = markWritten(field);
  setControlType(field, controlType);
  if (setInput(field, input, text)) bubble(field, field.tree.clock > time);
  field.assignedValue = assignedValue;
}

function restoreContainer(field: Field, { assignedValue, standIn, childCount }: Before, given: unknown): void {
  field.tree.beforeWrite?.(field);
  Object.assign(field, { assignedValue, standIn });
  if (given !== assignedValue) {
    if (field.activeSchema?.keptKeys) record("shape", field);
    for (const child of [...(field.children?.values() ?? [])].slice(childCount)) {
      if (assign(child, propertyOf(startOf(field), child.name))) bubble(child);
    }
  }
  markChanged(field);
  bubble(field);
}

/** Puts back what a patch has noted. */
export function applyPatch(patch: Patch): void {
  // A variant's tag goes first, since its branch says of which kind the other properties are.
  const entries = [...patch].sort(([a], [b]) => a.depth - b.depth || +isTag(b) - +isTag(a));
  const given = entries.map(([field]) => field.assignedValue);
  for (const [field, before] of entries) restoreOwn(field, before);
  // A write to a member has opened the containers above it, so those come last.
  for (let index = entries.length; index--;) {
    const [field, before] = entries[index]!;
    if (isContainer(field)) restoreContainer(field, before, given[index]);
  }
}
