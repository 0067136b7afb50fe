import type { Change, Tree } from "../tree/field.js";
import { invalidate } from "../tree/journal.js";
import { walk } from "../tree/walk.js";
import { dropServerMarks } from "./marks.js";
import { expire, expireOwn, PASSED, schedule } from "./state.js";
import { refresh, retire } from "./verdicts.js";

/** Works out which verdicts an entry of the journal has outdated. */
export function followChange({ kind, field }: Change): void {
  const { check } = field;
  switch (kind) {
    case "value":
    case "identity":
      if (kind === "value" && field.parent) dropServerMarks(field);
      if (!check?.isActive) break;
      // The tasks of an open container are rules, which run again only if they read what changed.
      if (check.tasks === PASSED) expireOwn(field);
      else for (const task of check.tasks) if (task.slot === "value") task.isStale = true;
      schedule(field);
      break;
    case "rows":
    case "shape":
      if (check?.cells) check.cells = undefined;
      expire(check?.shapeReaders);
      break;
    case "applies":
      // A row that has left its list is no longer among the fields that a pass visits.
      if (!field.applies && (field.index >= 0 || field.entry)) retire(field);
      else {
        schedule(field);
        walk(field, invalidate);
      }
      break;
    case "moved":
      expire(check?.tasks.filter(({ readsPath }) => readsPath));
      break;
    case "branch":
      // Another branch has other async checks, whose answers must not be taken over.
      retire(field, true);
      schedule(field);
      break;
    case "schema":
      expireOwn(field, true);
      schedule(field);
  }
}

/** Brings the verdicts up to date. With `mayDefer`, rules that read many fields may be left for later. */
export function runChecks({ checks, root }: Tree, mayDefer: boolean): void {
  checks.mayDefer = mayDefer;
  if (!mayDefer && checks.postponed.size) {
    checks.postponed.forEach(schedule);
    checks.postponed.clear();
    invalidate(root);
  }
  checks.instant = undefined;
  if (checks.isDue) refresh(root);
  checks.isDue = checks.isRepeat = false;
  checks.edited = undefined;
}
