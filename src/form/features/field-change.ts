import { deepEqual } from "../../engine/deep-equal.js";
import { listen, type Store } from "../store.js";
import type { Change, Field, Source } from "../tree/field.js";
import { valueOf } from "../tree/values.js";
import { closest } from "../tree/walk.js";

/** Who changed a value. Defaults that load count as `"reset"`, and an option that a `select` falls back to as `"code"`. */
export type ChangeSource = "user" | "code" | "reset" | "draft" | "undo";

const publicSource = (source: Source = "code"): ChangeSource =>
  source === "options" ? "reset" : source === "control" ? "code" : source;

/** The store reports listeners that write without end after as many rounds. */
const MAX_CALLS = 100;

const sources = /* @__PURE__ */ new WeakMap<Field, Source>();
/** For each form, the last change that no listener made. */
const origins = /* @__PURE__ */ new WeakMap<Store, Change>();

/** One reader serves all of a form's listeners, so that a key costs the same however many rows have one. */
function noteSources(changes: readonly Change[]): void {
  for (const { kind, field, source } of changes)
    if (kind !== "schema" && kind !== "default") sources.set(field, source);
  const { store } = changes[0]!.field.tree;
  if (!store.isNotifying) origins.set(store, changes[0]!);
}

/** Calls the listener after each change to the content of the field that `find` gives, which may come to be another. */
export function onFieldChange(
  find: () => Field,
  listener: (value: unknown, details: { previous: unknown; source: ChangeSource }) => void,
): () => void {
  let field = find();
  const { store } = field.tree;
  let value = valueOf(field);
  let origin: Change | undefined;
  let calls = 0;
  const subscribe = (): (() => void) => listen((field.listeners ??= new Set()), compare);
  function compare(): void {
    const previous = value;
    const source = publicSource(sources.get(field));
    const found = find();
    if (found !== field) {
      stop();
      field = found;
      stop = subscribe();
    }
    value = valueOf(field);
    if (deepEqual(value, previous) || isInRemovedRow(field)) return;
    calls = origin === origins.get(store) ? calls + 1 : 0;
    origin = origins.get(store);
    if (calls <= MAX_CALLS) listener(value, { previous, source });
  }
  store.journalReaders.add(noteSources);
  let stop = subscribe();
  return () => stop();
}

/** A write to such a row would do nothing, or bring the row back. */
const isInRemovedRow = (field: Field): boolean => !!closest(field, ({ applies, index }) => !applies && index >= 0);
