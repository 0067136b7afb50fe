import { deepEqual } from "../engine/deep-equal.js";
import { markedFields, marksOf } from "./checks/marks.js";
import {
  askedOtherFunction,
  followGroups,
  followOutside,
  IGNORE_FUNCTIONS,
  readOtherContext,
} from "./checks/outside.js";
import { expire } from "./checks/state.js";
import { flagsOf, formErrorsOf } from "./form-state.js";
import { rootSchema, type Locale, type Rendered, type Store } from "./store.js";
import { setDefaults, withSaved } from "./tree/defaults.js";
import type { Field } from "./tree/field.js";
import { invalidate, record } from "./tree/journal.js";
import { followNotation, isValue } from "./tree/leaf.js";
import { bind } from "./tree/structure.js";
import { walk } from "./tree/walk.js";
import { bubble } from "./tree/write.js";
import type { StoreOptions } from "./types.js";

/** Text is shown in the new way. Text that could not be read stays, and so does its verdict. */
export function rewriteText(field: Field): void {
  const { schema, input } = field;
  if (!schema.codec || !isValue(input) || /^(string|unknown|custom)$/.test(schema.kind)) return;
  field.text = undefined;
  record("text", field);
}

function followLocale(store: Store, locale: Locale): void {
  const { tree, root, locale: previous } = store;
  const { localizer, timeZone } = (store.locale = locale);
  tree.format = { locale: localizer.locale, timeZone, context: store.options.context };
  if (localizer === previous.localizer) return;
  if (localizer.locale !== previous.localizer.locale || timeZone !== previous.timeZone) walk(root, rewriteText);
  walk(root, invalidate);
}

/** Takes over the schema, context and defaults of the last committed render. Only other content has an effect. */
export function followCommitted(store: Store): void {
  const { tree, root, committed, followed } = store;
  const { checks, clock } = tree;
  store.followed = committed;
  followOutside(tree, followed.context);
  const wasSettled = !checks.isDue && !checks.postponed.size;
  if (!deepEqual(committed.context, followed.context)) {
    walk(root, (field) => {
      const { codec } = field.schema;
      const isOther = codec?.notation?.(committed.context) !== codec?.notation?.(followed.context);
      if (isOther && followNotation(field)) bubble(field);
    });
  }
  bind(root, committed.schema, true);
  if (!deepEqual(committed.defaults, followed.defaults, IGNORE_FUNCTIONS)) {
    setDefaults(root, withSaved(root, committed.defaults, followed.defaults), 0);
  }
  checks.isRepeat = wasSettled && tree.clock === clock;
}

/** What a subscriber can learn of the form. One that sets state must not hear of a render that changed none of it. */
const observable = (store: Store): unknown[] => [
  store.tree.clock,
  store.root.defaultValue,
  store.locale.localizer.locale,
  store.options.step?.fields,
  flagsOf(store),
  formErrorsOf(store),
  markedFields(store.tree).flatMap((field) => marksOf(field).map(({ problem }) => [field, problem])),
];

/** Runs a write that a render brought. Says whether it told anyone of anything, or started a check. */
function absorb(store: Store, write: () => void): boolean {
  const { guard, notificationCount, tree } = store;
  const { startCount } = tree.checks;
  const before = store.subscribers.size > 0 && observable(store);
  store.transact(write, { source: "options", isNews: () => !!before && !deepEqual(before, observable(store)) });
  if (store.notificationCount === notificationCount) return tree.checks.startCount !== startCount;
  guard.expectEcho();
  queueMicrotask(() => guard.endTick());
  return true;
}

function warnOfLoop({ committed, followed, guard }: Store): void {
  if (guard.hasWarned) return;
  guard.hasWarned = true;
  const differs = (part: keyof Rendered): boolean => !deepEqual(committed[part], followed[part], IGNORE_FUNCTIONS);
  const cause = differs("defaults")
    ? "defaultValues differ on every render. Pass a function, which is called once: defaultValues: () => ({ … })."
    : differs("context")
      ? "context holds a new instance of a class, or another new value, on every render. Make it once, as in useMemo."
      : "the schema gives another result on every render. Make it once, as in useMemo.";
  console.warn(`Fieldproof: ${cause} Until then the form follows only renders that it did not cause itself.`);
}

/** A submit that waits asks this often at most for new functions, or an owner that keeps rendering would hold it up. */
const MAX_RESTARTS = 10;

/** Which parts of its last render each form's owner had made anew, and how often its waiting submit was restarted. */
const histories = /* @__PURE__ */ new WeakMap<Store, { schema: boolean; context: boolean; restarts: number }>();

/**
 * While a submit waits, a new function must be asked before anything is sent. But the wait itself causes renders, and
 * a function that is new on each of them is only written inline.
 */
function askNewFunctions(store: Store, previous: Rendered, isEcho: boolean): void {
  const { awaitedScopes, asyncTasks } = store.tree.checks;
  const { schema, context } = store.committed;
  const last = histories.get(store);
  const restarts = awaitedScopes.size ? (last?.restarts ?? 0) : 0;
  const history = { schema: schema !== previous.schema, context: !deepEqual(context, previous.context), restarts };
  histories.set(store, history);
  if (!awaitedScopes.size || restarts >= MAX_RESTARTS) return;
  store.revalidate();
  const isNew = (part: "schema" | "context"): boolean => history[part] && !(isEcho && last?.[part]);
  const outdated = [...asyncTasks].filter(
    (task) => (isNew("schema") && askedOtherFunction(task)) || (isNew("context") && readOtherContext(task)),
  );
  if (outdated.length) history.restarts++;
  expire(outdated);
}

/** Takes over what a committed render passed. */
export function configure(store: Store, schema: unknown, options: StoreOptions, locale: Locale): void {
  const { guard, tree, committed: previous, options: previousOptions } = store;
  const { context, defaultValues, groups, step } = options;
  const isEcho = guard.begin(() => deepEqual(context, previous.context, { ...IGNORE_FUNCTIONS, openInstances: true }));
  const defaults = typeof defaultValues === "function" ? previous.defaults : defaultValues;
  const committed = { schema: rootSchema(schema), context, defaults };
  const hadEffect = absorb(store, () => {
    store.options = options;
    store.committed = committed;
    followLocale(store, locale);
    followGroups(tree, groups, locale.timeZone);
    if (!guard.isLooping) {
      followCommitted(store);
      askNewFunctions(store, previous, isEcho);
    }
    if (deepEqual(step?.fields, previousOptions.step?.fields)) return;
    tree.display.strayVersion++;
    invalidate(tree.root);
  });
  if (!guard.end(hadEffect)) return;
  if (process.env.NODE_ENV !== "production") warnOfLoop(store);
  // Many outside changes in one tick can look like a loop, and the last of them must not be lost.
  queueMicrotask(() => store.followed === store.committed || absorb(store, () => followCommitted(store)));
}
