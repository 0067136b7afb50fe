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
  /** Until the transaction is over: the rows by their old index, less the first `start` and the last `end`, which stay. */
  replaced?: { start: number; end: number; readonly length: number; readonly rows: Field[] } | undefined;
}

/** What takes one transaction back. */
export type Patch = Map<Field, Before>;

/** Notes a field as it is, unless the patch has it from earlier. */
export function remember(patch: Patch, field: Field): void {
  if (patch.has(field)) return;
  const { input, text, assignedValue, standIn, control, display, children } = field;
  patch.set(field, {
    input,
    text,
    assignedValue,
    standIn,
    controlType: control?.type,
    wasRevealed: !!display?.reveal,
    childCount: children?.size ?? 0,
  });
}

/** Notes the rows that are about to be replaced. A copy of all would make each append cost the whole list. */
export function rememberRows(before: Before, now: readonly Field[], from: number, count: number): void {
  const { length } = now;
  const replaced = (before.replaced ??= { start: from, end: length - from, length, rows: [] });
  for (; replaced.start > from; replaced.start--) replaced.rows[replaced.start - 1] = now[replaced.start - 1]!;
  for (; replaced.end > length - from - count; replaced.end--) {
    replaced.rows[replaced.length - replaced.end] = now[length - replaced.end]!;
  }
}

/** The shortest run of rows that makes a list what it was. */
function spliceBack(all: readonly Field[], replaced: NonNullable<Before["replaced"]>): Before["splice"] {
  const now = all.slice(replaced.start, all.length - replaced.end);
  const before = replaced.rows.slice(replaced.start);
  const shorter = Math.min(now.length, before.length);
  let start = 0;
  let end = 0;
  while (start < shorter && now[start] === before[start]) start++;
  while (start + end < shorter && now[now.length - 1 - end] === before[before.length - 1 - end]) end++;
  const count = now.length - start - end;
  const rows = before.slice(start, before.length - end);
  return count || rows.length ? { start: replaced.start + start, count, rows } : undefined;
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
    before.splice = before.replaced && spliceBack(field.rows!, before.replaced);
    before.replaced = undefined;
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
