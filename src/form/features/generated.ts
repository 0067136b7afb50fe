// What a generated form does to a field, and a form that is written by hand has no need of.
import { resolved, type Definition, type Shape } from "../../engine/definition.js";
import type { Holder } from "../../engine/parts.js";
import { nameOf } from "../../engine/step.js";
import { TrackedRun } from "../checks/reading.js";
import { expire } from "../checks/state.js";
import { controlOf, isContainer, type Field } from "../tree/field.js";
import { markChanged } from "../tree/journal.js";
import { setInput } from "../tree/leaf.js";
import { isFilled } from "../tree/presence.js";
import { assign, bind, reshape } from "../tree/structure.js";
import { bubble } from "../tree/write.js";

/** Whether `showAbsence` would change anything. */
export const awaitsAbsence = (field: Field): boolean =>
  !field.control?.showsAbsence || (!!field.schema.shape && field.assignedValue == null && isFilled(field));

/** From now on the field is missing until it is given a value, though it has a control. */
export function showAbsence(field: Field): void {
  Object.assign(controlOf(field), { showsAbsence: true, isBound: false });
  // An object that a draft or code has filled from below must not close when the user empties its last input.
  if (field.schema.shape && isFilled(field)) field.assignedValue ??= {};
  markChanged(field, false);
  bubble(field, false);
}

/** Fills in a leaf, as a `select` does with its first option: it is no edit, and defaults that load later still win. */
export function suggest(field: Field, value: unknown): void {
  controlOf(field).implied = value;
  if (setInput(field, value, undefined)) bubble(field);
}

export const holderOf = ({ shape, item, key, assemble }: Definition): Holder =>
  (assemble ?? (item && !key)) ? "list" : (shape ?? item) ? "object" : "leaf";

function declaredSchema({ parent, name, schema, tree }: Field): Definition {
  const declared = parent ? (parent.activeSchema?.shape?.get(name) ?? parent.schema.item) : tree.store.followed.schema;
  return resolved(declared ?? schema);
}

/** Gives a field that may have several structures one of them, and this value. */
export function hold(field: Field, holder: Holder, value: unknown): void {
  assign(field, undefined);
  controlOf(field).showsAbsence = false;
  if (field.schema.holders) field.holder = holder;
  else if (holder === "leaf") delete field.grown;
  else field.grown = [holder === "list" ? 0 : ""];
  bind(field, declaredSchema(field), true);
  if (isContainer(field)) field.comparison = undefined;
  else field.standIn &&= undefined;
  assign(field, value);
  markChanged(field);
  bubble(field);
}

function chosenKeys(this: TrackedRun): Shape | undefined {
  let field: Field | undefined = this.task.field;
  for (const name of this.keys.slice(0, this.depth).map(nameOf)) {
    if (field?.schema.key) field = field.rows?.find((row) => row.name === name);
    else field = field?.schema.item ? field.rows?.[+name] : field?.children?.get(name);
  }
  return field?.chosenShape;
}

/** Has a union report the errors of the option that the user sees. The values alone cannot tell which that is. */
export function chooseShape(field: Field, shape: Shape): void {
  // Set here, so that a form that is written by hand does not ship it.
  TrackedRun.prototype.chosenKeys = chosenKeys;
  const { activeSchema } = field;
  field.chosenShape = shape;
  reshape(field);
  if (field.activeSchema !== activeSchema) {
    markChanged(field, false);
    bubble(field, false);
  }
  for (let own: Field | undefined = field; own; own = own.parent) {
    expire(own.check?.tasks.filter(({ errors, isAsync }) => errors && !isAsync));
  }
}
