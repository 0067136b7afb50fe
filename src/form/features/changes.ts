import { UNREADABLE } from "../../engine/codec.js";
import { deepEqual } from "../../engine/deep-equal.js";
import { resolved } from "../../engine/definition.js";
import { getProperty, isBlank, setProperty, type PlainObject } from "../../engine/values.js";
import { isDirty } from "../tree/dirty.js";
import { isContainer, type Field } from "../tree/field.js";
import { toInput } from "../tree/leaf.js";
import { isClosed } from "../tree/presence.js";
import { compose, keptOf, membersOf, propertyOf } from "../tree/structure.js";
import { valueOf } from "../tree/values.js";
import { holdsAny } from "../tree/walk.js";

/** The properties that hold a value in the default, and apply there. */
function savedKeys({ schema, defaultValue }: Field): string[] {
  const { shape, applies } = schema.branches?.get(propertyOf(defaultValue, schema.tag!)) ?? schema;
  const inputOf = (key: string): unknown => toInput(resolved(shape!.get(key)!), propertyOf(defaultValue, key));
  return [...shape!.keys()].filter((key) => {
    const value = propertyOf(defaultValue, key);
    try {
      return value != null && !isBlank(value) && (applies?.(key, inputOf) ?? true);
    } catch {
      // As in the form, a property whose predicate throws applies.
      return true;
    }
  });
}

const isUnreadable = ({ input }: Field): boolean => input === UNREADABLE;

const holdsUnreadable = (from: Field): boolean => holdsAny(from, isUnreadable, (own) => own === from || own.applies);

/** A list goes whole, so text in it that cannot be read is not left out: it keeps the value that it was given. */
function readablePart(field: Field): unknown {
  if (!isContainer(field)) return isUnreadable(field) ? (field.assignedValue ?? undefined) : valueOf(field);
  return isClosed(field) ? valueOf(field) : compose(field, readablePart);
}

/** Whether a field has changed in more than text that cannot be read. */
function hasReadableChange(field: Field): boolean {
  if (!isDirty(field) || !holdsUnreadable(field)) return isDirty(field);
  if (!isContainer(field)) return false;
  const members = membersOf(field);
  const saved = field.schema.collection?.entries(field.defaultValue)?.map(([, item]) => item) ?? [];
  const hasOtherRows =
    !!field.schema.item &&
    !deepEqual(
      saved,
      members.map((row) => row.defaultValue),
    );
  return (
    hasOtherRows ||
    members.some((member) => hasReadableChange(member) || (member.keyField && hasReadableChange(member.keyField)))
  );
}

/** The dirty part of a field's value, or `undefined`. Text that cannot be read is no value to send, not even `null`. */
export function changesOf(field: Field): unknown {
  if (!isDirty(field)) return undefined;
  const goesWhole = !field.schema.shape || field.schema.assemble;
  if (goesWhole && holdsUnreadable(field)) return hasReadableChange(field) ? readablePart(field) : undefined;
  const isAdded = field.control?.showsAbsence && field.defaultValue == null;
  if (goesWhole || isClosed(field) || isAdded) return valueOf(field) ?? null;
  const changes: PlainObject = {};
  for (const member of membersOf(field)) {
    const change = changesOf(member);
    if (change !== undefined) setProperty(changes, member.name, change);
  }
  for (const key of savedKeys(field)) if (!field.children!.get(key)?.applies) setProperty(changes, key, null);
  const [kept = {}, saved = {}] = [keptOf(field), keptOf(field, field.defaultValue ?? null)];
  for (const key of Object.keys({ ...saved, ...kept })) {
    const value = getProperty(kept, key);
    if (!deepEqual(value, getProperty(saved, key))) setProperty(changes, key, value ?? null);
  }
  return Object.keys(changes).length ? changes : undefined;
}
