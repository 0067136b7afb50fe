// What a kept draft has beside the draft of `form.getDraft()`. The keys are optional, so it is still of version 1.
import { getProperty, isPlain } from "../../engine/values.js";
import type { Draft } from "../../input/draft-format.js";
import type { Field } from "../tree/field.js";
import { locate } from "../tree/locate.js";
import { isFilled } from "../tree/presence.js";
import { holdsAny, walk } from "../tree/walk.js";
import { isLeftOut } from "./draft.js";

export interface StoredDraft extends Draft {
  /** The app's own. */
  readonly state?: unknown;
  /** The paths of the files and secrets that the form held. */
  readonly omitted?: string[] | undefined;
  /** A submit had gone out, and no answer had come. */
  readonly isSubmitting?: true | undefined;
}

export function parseStored(text: unknown): Partial<StoredDraft> | undefined {
  try {
    const stored: unknown = JSON.parse(text as string);
    return isPlain(stored) ? stored : undefined;
  } catch {
    return undefined;
  }
}

/** The fields that hold something which would not come back. An edited list comes back without its defaults. */
export function omittedFields(root: Field): Field[] {
  const omitted: Field[] = [];
  const visit = (from: Field, isInList: boolean): void =>
    walk(from, (field) => {
      if (!field.applies) return false;
      if (isLeftOut(field)) {
        if ((isInList || field.writtenAt) && isFilled(field)) omitted.push(field);
        return false;
      }
      if (isInList || !field.schema.item || !field.writtenAt) return true;
      visit(field, true);
      return false;
    });
  visit(root, false);
  return omitted;
}

/** The fields that these paths still name. */
export const fieldsAt = (root: Field, paths: unknown): Field[] =>
  (Array.isArray(paths) ? paths : []).flatMap((path: unknown) => {
    try {
      return typeof path === "string" && path ? [locate(root, path, false)] : [];
    } catch {
      return [];
    }
  });

/** Takes out of a parsed draft the fields that hold something newer, and says whether anything is left of this part. */
export function dropNewer(field: Field | undefined, saved: unknown, isNewer: (field: Field) => unknown): boolean {
  if (!field || !isPlain(saved) || !holdsAny(field, isNewer)) return true;
  const { fields } = saved;
  if (field.schema.shape && !isNewer(field) && isPlain(fields)) {
    for (const key of Object.keys(fields)) {
      // Another branch would hide what was typed in this one.
      const isKept = key !== field.schema.tag && dropNewer(field.children?.get(key), getProperty(fields, key), isNewer);
      if (!isKept) delete fields[key];
    }
    if (Object.keys(fields).length) return true;
  }
  for (const key of Object.keys(saved)) delete saved[key];
  return false;
}
