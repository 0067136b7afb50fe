import { UNREADABLE } from "../engine/codec.js";
import { deepEqual } from "../engine/deep-equal.js";
import { isPlain } from "../engine/values.js";
import { expire, schedule, touch, walk, type Field } from "./field.js";
import { setDefaults } from "./lifecycle.js";
import { markedFields, marksOf } from "./marks.js";
import { clockSetting, type Outside } from "./reading.js";
import { flagsOf, formErrorsOf } from "./snapshots.js";
import { applySettings, judge, notify, rootSchema, type Locale, type Store } from "./store.js";
import type { Task } from "./task.js";
import { bind } from "./tree.js";
import type { StoreOptions } from "./types.js";

declare const process: { env: { NODE_ENV?: string } };

// What is written inline may differ on every render. Taking it over may render again, so these end such a loop.
const MAX_CHANGES = 10;
const MAX_ECHOES = 20;

function followDefaults(store: Store, defaults: unknown): void {
  if (typeof defaults === "function") return;
  if (deepEqual(defaults, store.defaults, { ignoreFunctions: true })) {
    store.defaultChanges = 0;
    return;
  }
  store.defaults = defaults;
  // Data that loads changes once in a tick. Defaults that keep changing do so because following them renders.
  if (store.defaultChanges > MAX_CHANGES) return;
  if (!store.defaultChanges++) {
    queueMicrotask(() => {
      if (store.defaultChanges <= MAX_CHANGES) store.defaultChanges = 0;
    });
  }
  if (store.defaultChanges <= MAX_CHANGES) setDefaults(store, defaults, 0);
  else if (process.env.NODE_ENV !== "production") {
    console.warn(
      "Fieldproof: defaultValues differ on every render, so the form no longer follows them. " +
        "Pass a function, which is called once: defaultValues: () => ({ … }).",
    );
  }
}

/** Text is shown in the new way. Text that could not be read stays, and so does its verdict. */
function rewriteText(field: Field): void {
  const { schema, input } = field;
  if (!schema.codec || input === UNREADABLE || input == null || /^(string|unknown|custom)$/.test(schema.kind)) return;
  field.text = undefined;
}

function followLocale(store: Store, { localizer, timeZone }: Locale): void {
  if (localizer === store.localizer) return;
  if (localizer.locale !== store.localizer.locale || timeZone !== store.timeZone) walk(store.root, rewriteText);
  Object.assign(store, { localizer, timeZone });
  walk(store.root, touch);
}

function followGroups(store: Store): void {
  const before = store.probe;
  applySettings(store);
  if (deepEqual(before.groups, store.probe.groups)) return;
  const isDefaultAffected = before.groups.includes("default") !== store.probe.groups.includes("default");
  walk(store.root, (field) => {
    if (field.isActive) schedule(field);
    touch(field);
    if (isDefaultAffected) expire(field.tasks, true);
  });
}

const MAX_RENDER_MS = 5000;

function followContext(store: Store, previous: unknown): void {
  const { context, now } = store.options;
  const isSame = deepEqual(context, previous, { ignoreFunctions: true });
  const isRemade = !isSame && deepEqual(context, previous, { ignoreFunctions: true, openInstances: true });
  store.remakes = isRemade ? store.remakes + 1 : 0;
  if (store.remakes === MAX_CHANGES && process.env.NODE_ENV !== "production") {
    console.warn("Fieldproof: context holds a new instance of a class on every render. Make it once, as in useMemo.");
  }
  // Instances that look alike may differ in private, so a sync test follows them unless it is what keeps rendering.
  const isSpared = ({ isAsync }: Task): boolean =>
    store.remakes >= MAX_CHANGES && (isAsync || store.echoes >= MAX_ECHOES);
  // `now: new Date()` differs on every render, and an async check that followed it would never settle.
  const isRealTime = now instanceof Date && Math.abs(Date.now() - +now) < MAX_RENDER_MS;
  for (const task of store.outsideReaders) {
    const hasChanged = ([get, value]: [Outside, unknown]): boolean =>
      !(task.isAsync && isRealTime && get === clockSetting) &&
      !deepEqual(get(store), value, { ignoreFunctions: true, openInstances: isSpared(task) });
    if ([...task.outside!.values()].some(hasChanged)) expire([task]);
  }
  // Reads are tracked only in a plain object. Of any other context, all of the app's own tests may have read.
  if (isSame || (isPlain(context) && isPlain(previous))) return;
  walk(store.root, ({ body, tasks }) => {
    if (body?.convert ?? body?.asyncConstraints ?? body?.constraints.some(({ test }) => test.length > 2))
      expire(tasks.filter((task) => !isSpared(task)));
  });
}

function followSchema(store: Store, schema: unknown): void {
  const latest = rootSchema(schema);
  if (store.echoes < MAX_ECHOES) bind(store.root, latest, true);
  else if (latest !== store.root.schema && process.env.NODE_ENV !== "production") {
    console.warn("Fieldproof: the schema gives another result on every render. Make it once, as in useMemo.");
  }
}

/** What a subscriber can learn of the form. One that sets state must not hear of a render that changed none of it. */
const observable = (store: Store): unknown[] => [
  store.clock,
  store.root.base,
  store.localizer.locale,
  store.options.step?.fields,
  flagsOf(store),
  formErrorsOf(store),
  markedFields(store).flatMap((field) => marksOf(field).map(({ problem }) => [field, problem])),
];

/** Takes over what a render passed. Only what changed by content has any effect. */
export function configure(store: Store, schema: unknown, options: StoreOptions, locale: Locale): void {
  const { options: previous, root, clock, news } = store;
  const before = store.subscribers.size > 0 && observable(store);
  store.options = options;
  followLocale(store, locale);
  followGroups(store);
  const { isDue } = store;
  followContext(store, previous.context);
  // A context that is only made anew is as little news as a schema that is.
  const wasSettled = !(store.remakes < MAX_CHANGES ? store.isDue : isDue) && !store.postponed.size;
  followSchema(store, schema);
  followDefaults(store, options.defaultValues);
  store.isRepeat = wasSettled && store.clock === clock;
  if (!deepEqual(options.step?.fields, previous.step?.fields)) {
    store.strayVersion++;
    touch(root);
  }
  judge(store);
  notify(store, !!before && store.touched.size > 0 && !deepEqual(before, observable(store)));
  if (store.news === news) store.echoes = 0;
  else if (!store.echoes++) queueMicrotask(() => (store.echoes = 0));
}
