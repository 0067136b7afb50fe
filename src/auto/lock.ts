import type { Field } from "../form/tree/field.js";
import { closest } from "../form/tree/walk.js";
import { lockAt } from "../react/dom/form-view.js";
import { useFacts } from "./shape.js";

/** Whether the schema calls it or a field around it read-only. A required one is open while it has no saved value. */
export const isReadOnly = (field: Field): boolean =>
  !!closest(
    field,
    ({ schema, defaultValue }) =>
      !!schema.computation || (!!schema.meta?.readOnly && (!!schema.fallback || defaultValue != null)),
  );

const lockFacts = (field: Field) => [!!lockAt(field) || isReadOnly(field)] as const;

/** For the controls that have no `useValidatedField` to tell them. */
export const useIsLocked = (field: Field): boolean => useFacts(field, lockFacts)[0];
