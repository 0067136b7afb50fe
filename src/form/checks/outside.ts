// Tests also read what is outside the form's values: the context, the clock, the time zone and the groups.
import { deepEqual } from "../../engine/deep-equal.js";
import { isPlain } from "../../engine/values.js";
import type { Tree } from "../tree/field.js";
import { invalidate } from "../tree/journal.js";
import { walk } from "../tree/walk.js";
import { clockSetting } from "./reading.js";
import { expire, expireOwn, schedule, type Outside, type Task } from "./state.js";
import { askedBy } from "./task.js";

export const IGNORE_FUNCTIONS = { ignoreFunctions: true };

const MAX_RENDER_MS = 5000;

export function followGroups({ checks, root }: Tree, groups: readonly string[] | undefined, timeZone?: string): void {
  const before = checks.probe.groups;
  checks.configure({ groups, timeZone });
  const after = checks.probe.groups;
  if (deepEqual(before, after)) return;
  const isDefaultAffected = before.includes("default") !== after.includes("default");
  walk(root, (field) => {
    if (field.check?.isActive) schedule(field);
    invalidate(field);
    if (isDefaultAffected) expireOwn(field, true);
  });
}

/** Reads are tracked only in a plain object. Of any other context, all of the app's own tests may have read. */
export function expireContextReaders({ root }: Tree, onlySync?: boolean): void {
  walk(root, (field) => {
    const schema = field.activeSchema;
    const mayRead =
      schema?.convert ?? schema?.asyncConstraints ?? schema?.constraints.some(({ test }) => test.length > 2);
    if (mayRead) expireOwn(field, onlySync);
  });
}

/** Expires the tasks that read something that now has other content. An inline function must not count as that. */
export function followOutside(tree: Tree, previousContext: unknown): void {
  const { checks } = tree;
  const { context, now } = checks.host.options;
  // `now: new Date()` differs on every render, and an async check that followed it would never settle.
  const isRealTime = now instanceof Date && Math.abs(Date.now() - +now) < MAX_RENDER_MS;
  for (const task of checks.outsideReaders) {
    const hasChanged = ([get, value]: [Outside, unknown]): boolean =>
      !(task.isAsync && isRealTime && get === clockSetting) && !deepEqual(get(checks), value, IGNORE_FUNCTIONS);
    if ([...task.outside!.values()].some(hasChanged)) expire([task]);
  }
  const isTracked = isPlain(context) && isPlain(previousContext);
  if (!isTracked && !deepEqual(context, previousContext, IGNORE_FUNCTIONS)) expireContextReaders(tree);
}

/** Whether an async task got its answer from another function than its schema has now. */
export const askedOtherFunction = (task: Task): boolean => !!task.asked && task.asked !== askedBy(task);

/** Whether a task read something in the context, if only a function, that is another now. */
export const readOtherContext = ({ outside, field }: Task): boolean =>
  [...(outside?.values() ?? [])].some(
    ([get, value]) => get !== clockSetting && !deepEqual(get(field.tree.checks), value),
  );

/** Whether the clock has moved since a task read it. */
export function readOtherTime({ outside, field }: Task): boolean {
  const [get, value] = outside?.get(clockSetting) ?? [];
  return !!get && !(value instanceof Date && deepEqual(value, get(field.tree.checks)));
}

/** Expires the sync tasks that read the clock or the context. That is cheap, and covers one that was changed in place. */
export function expireSyncReaders(tree: Tree): void {
  const { outsideReaders, host } = tree.checks;
  const readsMoreThanGroups = ({ outside }: Task): boolean => [...outside!.keys()].some((key) => !Array.isArray(key));
  expire([...outsideReaders].filter(readsMoreThanGroups), true);
  const { context } = host.options;
  if (Object(context) === context && !isPlain(context)) expireContextReaders(tree, true);
}
