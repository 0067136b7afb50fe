import { useMemo, useSyncExternalStore } from "react";
import type { Definition } from "../engine/definition.js";
import { isContainer, type Field } from "../form/tree/field.js";
import { isEndless, isFilled } from "../form/tree/presence.js";
import { pathOf } from "../form/tree/walk.js";
import { listenTo, watch } from "../react/watch.js";

// More checkboxes than these are a list of selects.
const MAX_CHECKBOXES = 40;
// A schema that is made anew at each level never meets itself.
const MAX_UNASKED_LEVELS = 8;

/** Follows one fact about a field. It must be cheap to find, since each keystroke below the field asks for it. */
export function useFacts<T extends readonly unknown[]>(field: Field, take: (field: Field) => T): T {
  const [subscribe, read] = useMemo(
    () => [
      (listener: () => void) => listenTo(field, listener),
      watch<T>(field, (previous) => {
        const facts = take(field);
        return previous?.length === facts.length && facts.every((own, at) => Object.is(own, previous[at]))
          ? previous
          : facts;
      }),
    ],
    [field, take],
  );
  return useSyncExternalStore(subscribe, read, read);
}

/** Whether nothing is sent for a field that the user leaves alone. */
export const mayBeAbsent = ({ fallback, defaultValue }: Definition): boolean =>
  !!fallback && defaultValue === undefined;

/** Whether an object is inside one like itself, with nothing between them that somebody asked for. */
function recurs(field: Field): boolean {
  let levels = 0;
  for (let own = field; own.parent && !own.parent.schema.item; own = own.parent) {
    const { schema, assignedValue } = own.parent;
    if ((schema.branches ?? schema.shape) === (field.schema.branches ?? field.schema.shape)) return true;
    if (assignedValue != null) return false;
    if (++levels > MAX_UNASKED_LEVELS) return !!field.schema.fallback;
  }
  return false;
}

/** Whether an object gets buttons to add and remove it. */
export function isOnDemand(field: Field): boolean {
  const { schema, parent } = field;
  return (
    !!parent && !!schema.shape && (mayBeAbsent(schema) || !!schema.isNullable || isEndless(field) || recurs(field))
  );
}

/** One that only displays the schema's default is open too, unless that would never end. */
const isOpen = (field: Field): boolean =>
  !isOnDemand(field) || field.assignedValue != null || isFilled(field) || (!!field.standIn && !recurs(field));

/** Whether checkboxes can show all that a list holds, and all that it may have to. */
function fitsCheckboxes({ schema, rows = [] }: Field, options: readonly unknown[]): boolean {
  const needed = schema.constraints.find(({ name }) => name === "Size")?.info.details["min"] ?? 0;
  if (options.length > MAX_CHECKBOXES || (needed as number) > options.length) return false;
  const offered = new Set(options);
  return rows.every(({ input }) => offered.delete(input));
}

/** Which generated control a field gets. */
export type View = "leaf" | "checkboxes" | "list" | "object" | "closed" | "misfit";

function viewOf(field: Field): View {
  const { schema, standIn } = field;
  if (!isContainer(field)) return "leaf";
  if (standIn?.[0] != null) return "misfit";
  if (schema.shape) return isOpen(field) ? "object" : "closed";
  if (schema.key) return "list";
  const { kind, options } = schema.item!.resolve?.() ?? schema.item!;
  if (kind === "file") return "leaf";
  return options && kind !== "literal" && fitsCheckboxes(field, options) ? "checkboxes" : "list";
}

/** A default that validation does not apply, while the field is as the form began. */
function suggestionFor(field: Field): unknown {
  const { schema, input, text, writtenAt, assignedValue } = field;
  const value = schema.meta?.["default"];
  if (value === undefined || schema.fallback || writtenAt || assignedValue != null) return undefined;
  const isBlank = (input == null || input === schema.empty) && text === undefined;
  return isBlank && value !== input && schema.accepts?.(value) ? value : undefined;
}

/** All that decides what is rendered for a field, as opposed to what its control shows. */
export const shapeOf = (field: Field) =>
  [
    field.applies && viewOf(field),
    field.tree.store.locale.localizer,
    suggestionFor(field),
    pathOf(field),
    field.schema,
    field.activeSchema,
  ] as const;
