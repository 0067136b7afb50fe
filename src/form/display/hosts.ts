import { hasMarks, isError, marksOf } from "../checks/marks.js";
import type { Mark } from "../checks/state.js";
import type { Field } from "../tree/field.js";
import { invalidate } from "../tree/journal.js";
import { closest, hasChildren, walk } from "../tree/walk.js";
import { displayOf, hostsOf, type ErrorHost } from "./state.js";

const covers = (field: Field): boolean => hostsOf(field).some(({ coversChildren }) => coversChildren);

/** The field whose mounted hook displays this one's errors: itself, or the nearest above that covers it. */
export const hostOf = (field: Field): Field | undefined =>
  hostsOf(field).length ? field : closest(field.parent, covers);

/** A server's violations always show. The form's own show once their field, or the one displaying it, is revealed. */
export function isShown(mark: Mark, host = hostOf(mark.field)): boolean {
  const { field, task } = mark;
  return !task || (!!(field.display?.reveal || host?.display?.reveal) && !field.tree.display.held.has(mark));
}

export const shownErrorsOf = (field: Field): Mark[] => marksOf(field).filter((mark) => isError(mark) && isShown(mark));

/** The marks that a hook on this field displays: its own, and those below that have no nearer host. */
export function coveredMarks(host: Field): Mark[] {
  if (!hasChildren(host)) return marksOf(host);
  const marks: Mark[] = [];
  walk(host, (field) => {
    if (field !== host && covers(field)) return false;
    if (field === host || !hostsOf(field).length) for (const mark of marksOf(field)) marks.push(mark);
    return true;
  });
  return marks;
}

export function updateStray(field: Field): void {
  const { display } = field.tree;
  const isStray = hasMarks(field) && !hostOf(field) && shownErrorsOf(field).length > 0;
  if (isStray ? display.stray.add(field) : display.stray.delete(field)) display.strayVersion++;
}

/** Mounts or unmounts one of a field's hosts. Only what is displayed is affected, so a clean form notifies nobody. */
export function setHosted(field: Field, host: ErrorHost, isMounted: boolean): void {
  const display = displayOf(field);
  // A spread would leave room for sixteen more.
  display.hosts = isMounted ? display.hosts.concat(host) : display.hosts.filter((own) => own !== host);
  if (!hasMarks(field) && !hasChildren(field)) return;
  const isCovered = closest(field.parent, covers);
  walk(field, (own) => {
    if (hasMarks(own) && (isCovered ?? (own !== field || marksOf(own).some((mark) => isShown(mark, own))))) {
      invalidate(own);
    }
    return host.coversChildren;
  });
}
