import { UNREADABLE } from "../engine/codec.js";
import { misuse } from "../violation/misuse.js";
import { edit, leave } from "./display/visibility.js";
import type { Store } from "./store.js";
import { isContainer, type Field } from "./tree/field.js";
import { fits } from "./tree/schema-default.js";
import { isComputed, pathOf } from "./tree/walk.js";
import { noteTidied, showDefault, tidyText, writeTyped, writeValue } from "./tree/write.js";

// The app's writes, checked at the call so that a mistake is named and does not quietly empty a field.

type Write = () => void;

export function valueWrite(field: Field, value: unknown): Write {
  if (process.env.NODE_ENV !== "production" && isComputed(field)) {
    console.warn(`Fieldproof: "${pathOf(field)}" is computed, so setValue() leaves it as it is.`);
  }
  if (value != null && isContainer(field) && !fits(field, value)) {
    const { kind } = field.schema;
    throw misuse(
      "argument:setValue",
      process.env.NODE_ENV !== "production" &&
        `setValue(): "${pathOf(field)}" is of the kind ${kind}, and cannot take this ${typeof value}.`,
    );
  }
  return () => writeValue(field, value);
}

function requireText(method: string, field: Field, text: string): void {
  if (typeof text === "string" && !isContainer(field)) return;
  throw misuse(
    `argument:${method}`,
    process.env.NODE_ENV !== "production" &&
      `${method}(): "${pathOf(field)}" ${isContainer(field) ? "holds no text" : "was given no text"}. Use setValue().`,
  );
}

export function textWrite(field: Field, text: string): Write {
  requireText("setText", field, text);
  return () => writeTyped(field, text);
}

export function incompleteWrite(field: Field, text: string): Write {
  requireText("setIncomplete", field, text);
  return () => writeTyped(field, text, UNREADABLE);
}

export const writeByCode = (store: Store, write: Write): void => store.transact(write, { mayDefer: true });

/** `isComplete` says that nothing more is to come, as with a checkbox. */
export function writeByUser(field: Field, write: Write, isComplete?: boolean, mayDefer = false): void {
  const run = (): void => {
    noteTidied(field);
    edit(field, write, isComplete);
  };
  field.tree.store.transact(run, { source: "user", mayDefer });
}

/** It only respells text, which is no edit: a draft that a submit has cleared must stay so. */
export function leaveField(field: Field): void {
  const write = (): void => {
    showDefault(field);
    tidyText(field);
    leave(field);
  };
  field.tree.store.transact(write, { source: "control" });
}
