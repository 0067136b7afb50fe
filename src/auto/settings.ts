import type { ReactNode } from "react";
import { allConstraints, type Definition } from "../engine/definition.js";
import { getProperty } from "../engine/values.js";
import type { Field } from "../form/tree/field.js";
import { pathOf } from "../form/tree/walk.js";
import type { Localizer } from "../messages/localizer.js";
import { anyRow } from "../messages/label.js";
import type { AutoControl, AutoOptions, AutoParts } from "./types.js";

/** What a parent knows of a field better than the field does. */
export interface Given {
  readonly label?: string | undefined;
  /** Its schema in the option of a union that is chosen, where the field's own is that of all options. */
  readonly narrowed?: Definition | undefined;
}

/** What all fields of one `AutoFields` share. It goes down by props, since a context slows each keystroke. */
export interface Settings extends AutoOptions {
  readonly parts: AutoParts;
  readonly render: (field: Field, given?: Given) => ReactNode;
}

/** The props of each generated control. */
export interface ViewProps {
  readonly field: Field;
  /** The schema that says how it looks. */
  readonly schema: Definition;
  readonly label: string;
  readonly description: string | undefined;
  readonly note: string | undefined;
  readonly localizer: Localizer;
  readonly settings: Settings;
}

/** The names by which the options may mean a field, the closest first. */
function namesOf(field: Field): string[] {
  const path = pathOf(field);
  return [path, anyRow(path)];
}

export const isHidden = (field: Field, { hide }: AutoOptions): boolean =>
  !!hide && namesOf(field).some((name) => hide.includes(name));

export function inOrder(fields: Field[], { order }: AutoOptions): Field[] {
  if (!order) return fields;
  const rankOf = (field: Field): number =>
    [...namesOf(field), "*"].map((name) => order.indexOf(name)).find((index) => index >= 0) ?? order.length;
  const ranks = new Map(fields.map((field) => [field, rankOf(field)]));
  return fields.sort((a, b) => ranks.get(a)! - ranks.get(b)!);
}

export function ownControl(field: Field, { controls }: AutoOptions): AutoControl | undefined {
  if (!controls) return undefined;
  const { schema } = field;
  // By own keys, since a field may be called "constructor".
  const among = (table: unknown, names: string[]): unknown =>
    names.map((name) => getProperty(table, name)).find(Boolean);
  const ids = allConstraints(schema).map(({ info }) => info.id);
  // A key's path would otherwise be taken for that of its value.
  const paths = field.entry ? [pathOf(field)] : namesOf(field);
  return (among(controls.paths, paths) ?? among(controls.constraints, ids) ?? among(controls.kinds, [schema.kind])) as
    AutoControl | undefined;
}
