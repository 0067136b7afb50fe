// What a generated form does to a field, and a form that is written by hand has no need of.
import { resolved, type Definition } from "../../engine/definition.js";
import type { Holder } from "../../engine/parts.js";
import { controlOf, isContainer, type Field } from "../tree/field.js";
import { markChanged } from "../tree/journal.js";
import { setInput } from "../tree/leaf.js";
import { isFilled } from "../tree/presence.js";
import { assign, bind } from "../tree/structure.js";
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
