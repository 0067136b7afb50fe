import { isBlank } from "../../engine/values.js";
import { needsRows } from "../../input/packing.js";
import { isContainer, type Field } from "./field.js";
import { handsOverBlank, missingInput } from "./leaf.js";
import { fits, schemaDefault } from "./schema-default.js";

/** Whether an object was given nothing but keys that it keeps. No control shows those, so nobody has cleared them. */
function holdsOnlyKept({ activeSchema, assignedValue }: Field): boolean {
  const kept = Object.keys(activeSchema?.keptKeys?.(assignedValue) ?? {});
  return kept.length > 0 && Object.entries(assignedValue!).every(([key, own]) => !own || kept.includes(key));
}

/** Whether anything is typed, ticked or added in a field. */
export function isFilled(field: Field): boolean {
  const { schema, input, children, rows, lastChanged, standIn } = field;
  if (standIn) return standIn[0] != null;
  if (schema.item) return !!rows?.length;
  if (field.control?.showsAbsence && field.assignedValue != null) return true;
  // Taking away a default's tick is an answer too.
  if (!schema.shape)
    return input != null && !isBlank(input) && (input !== schema.empty || !!schemaDefault(field, undefined));
  const counts = (child: Field | undefined): boolean =>
    !!child?.applies &&
    !child.schema.computation &&
    (isFilled(child) || (!!child.control?.isBound && handsOverBlank(child)));
  field.isFilled ??= counts(lastChanged) || [...(children?.values() ?? [])].some(counts);
  return field.isFilled || holdsOnlyKept(field);
}

/** What is judged for a container that `isClosed`. Both optional and nullable, it is missing as it was given. */
export const closedInput = ({ schema, standIn, assignedValue }: Field): unknown =>
  standIn ? standIn[0] : missingInput(schema, assignedValue === undefined ? undefined : null);

/** Whether the schema would put something into a container that the user sees empty. */
function wouldBeRefilled(field: Field): boolean {
  const value = schemaDefault(field, closedInput(field));
  return fits(field, value) && (field.schema.collection?.entries(value) ?? Object.keys(value as object)).length > 0;
}

/** Whether it is an object that requires one like itself. It is missing while blank, or the form would have no end. */
export const isEndless = ({ parent, name }: Field): boolean | undefined =>
  parent?.activeSchema?.shape?.get(name)?.isEndless?.();

/**
 * Whether a container is judged without its members. An optional object is missing while all its fields are blank. An
 * optional list is while it has no rows and must have some, or nobody has seen it or given it a value.
 */
export function isClosed(field: Field): boolean {
  const { schema, standIn, control, assignedValue } = field;
  if (standIn) return true;
  if (!isContainer(field) || !(schema.fallback ?? isEndless(field)) || isFilled(field) || wouldBeRefilled(field))
    return false;
  return !schema.item || needsRows(schema) || (!control?.isBound && assignedValue == null);
}
