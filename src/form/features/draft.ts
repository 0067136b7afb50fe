import { UNREADABLE } from "../../engine/codec.js";
import { resolved, type Definition } from "../../engine/definition.js";
import { deepEqual } from "../../engine/deep-equal.js";
import { stepInto } from "../../engine/step.js";
import { isPlain, setProperty } from "../../engine/values.js";
import { DRAFT_FORMAT, DRAFT_VERSION, isDraftable, type Draft, type DraftField } from "../../input/draft-format.js";
import { holdsAnything } from "../../input/packing.js";
import { readText, writeText } from "../../input/read-text.js";
import type { Store } from "../store.js";
import { rebase } from "../tree/defaults.js";
import { isContainer, type Field } from "../tree/field.js";
import { formatOf } from "../tree/leaf.js";
import { enter, grow } from "../tree/locate.js";
import { keptOf, bind } from "../tree/structure.js";
import { editRows, newRows, writeTyped, writeValue } from "../tree/write.js";
import type { RestoreResult } from "../types.js";

// Well short of the depth at which a form refuses to grow, so that a draft is never restored by half.
const MAX_DEPTH = 200;

/** A copy of a value that JSON holds without loss, else `undefined`. */
function asJson(value: unknown): unknown {
  try {
    return JSON.parse(
      JSON.stringify(value, function (this: Record<string, unknown>, key, json: unknown) {
        const own = this[key];
        if (own && typeof own === "object" && !Array.isArray(own) && !isPlain(own)) throw new TypeError();
        return json;
      }),
    );
  } catch {
    return undefined;
  }
}

function saveLeaf({ schema, input, text }: Field): DraftField | undefined {
  const saved: DraftField = { kind: schema.kind };
  if (text !== undefined) saved.text = text;
  if (input == null || input === UNREADABLE || (schema.kind === "string" && text !== undefined)) return saved;
  if (!holdsAnything(schema)) return { ...saved, value: writeText(schema, input, { timeZone: "UTC" }) };
  // Behind `lazy`, a union cannot know in advance that an option has a secret.
  const json = schema.findSecrets?.(input).length ? undefined : asJson(input);
  return json === undefined ? undefined : { ...saved, json };
}

/** Files and secrets are never stored. */
export const isLeftOut = (field: Field): boolean => !isDraftable(field.schema) || !!field.tree.secrets?.has(field);

/** What was written in a field. In a list that was edited, everything counts. */
function save(field: Field, isInList: boolean): DraftField | undefined {
  const { schema, children = [], rows = [], keyField } = field;
  const isWritten = isInList || field.writtenAt;
  // Only here do `null` and `undefined` give different outputs.
  const isNullish = isWritten && schema.isNullable && schema.isOptional;
  let saved: DraftField | undefined;
  // The members of a container with a stand-in hold nothing of their own.
  if (field.standIn ?? schema.computation ?? isLeftOut(field)) saved = undefined;
  else if (schema.shape) {
    // A row is restored from nothing, so it needs the keys that it keeps, such as its id. Elsewhere the defaults have them.
    const kept = isWritten && keptOf(field);
    if (kept && !deepEqual(kept, keptOf(field, (!isInList && field.defaultValue) || {})))
      saved = { json: asJson(kept) };
    for (const [key, child] of children) {
      // Restoring those keys empties the object, so all in it counts, as in a list.
      const own = save(child, isInList || !!saved?.json);
      if (own) setProperty(((saved ??= {}).fields ??= {}), key, own);
    }
  } else if (isWritten) {
    // An optional list that nothing has filled must not come back as an empty one.
    const isUnset = schema.fallback && !rows.length && field.assignedValue == null && field.defaultValue == null;
    const isAbsent = isNullish && isInList && field.input === undefined && field.text === undefined;
    if (!schema.item) saved = isAbsent ? undefined : saveLeaf(field);
    else if (!isUnset) saved = { rows: rows.map((row) => save(row, true) ?? {}) };
  }
  if (isNullish && isContainer(field) && field.assignedValue === null && !rows.length) saved = { ...saved, json: null };
  return keyField ? { ...saved, key: save(keyField, true) ?? {} } : saved;
}

export const getDraft = ({ root }: Store): Draft => ({
  format: DRAFT_FORMAT,
  version: DRAFT_VERSION,
  root: save(root, false) ?? {},
});

function isWellFormed(value: unknown, depth: number): value is DraftField {
  if (!isPlain(value) || depth > MAX_DEPTH) return false;
  const { fields = {}, rows = [], key } = value;
  return (
    [value["kind"], value["text"], value["value"]].every((text) => text === undefined || typeof text === "string") &&
    isPlain(fields) &&
    Array.isArray(rows) &&
    [...Object.values(fields), ...(rows as unknown[]), ...(key === undefined ? [] : [key])].every((own) =>
      isWellFormed(own, depth + 1),
    )
  );
}

function isAccepted({ accepts, anyOf, preprocessed }: Definition, value: unknown): boolean {
  try {
    // A union that may be a list or an object holds any value, and its check says what is wrong with that.
    return (!!preprocessed && typeof value === "string") || (accepts ? accepts(value) : !!anyOf);
  } catch {
    // The app's guard was not written for whatever a stored draft may hold.
    return false;
  }
}

function restoreLeaf(field: Field, { kind, text, value, json }: DraftField): boolean {
  const { schema } = field;
  if (kind === undefined) return false;
  const typed = text === undefined ? undefined : readText(schema, text, formatOf(field));
  const stored = json ?? (value === undefined ? typed : readText(schema, value, { timeZone: "UTC" }));
  // Under another kind, text that is unreadable now was not typed as this field, and a tick is no text.
  const isOtherKind = kind !== schema.kind;
  const isTick = isOtherKind && (schema.empty === false || (kind === "boolean" && !schema.options));
  const needsTest = isOtherKind || schema.options || json !== undefined || holdsAnything(schema);
  if (needsTest && stored != null && (isTick || !isAccepted(schema, stored))) return false;
  // The text may have been typed in another locale, where it meant something else. Then the value counts.
  if (text !== undefined && deepEqual(typed, stored)) writeTyped(field, text);
  else if (stored === UNREADABLE) writeTyped(field, value!, stored);
  else writeValue(field, stored ?? null);
  return true;
}

/** Restores what fits the schema, and says whether anything did. */
function restore(field: Field, saved: DraftField, schemas = [field.schema]): boolean {
  if (field.schema.holders && saved.json === undefined && (saved.kind ?? saved.rows ?? saved.fields)) {
    field.holder = saved.kind ? "leaf" : (saved.fields ?? saved.rows![0]?.key) ? "object" : "list";
    bind(field, field.schema);
    schemas = [field.schema, ...schemas];
  }
  const { anyOf, preprocessed } = field.schema;
  // It was a list or an object, which it becomes only once a path leads into it.
  if ((anyOf ?? preprocessed) && field.schema.grow && (saved.rows ?? saved.fields))
    grow(field, saved.rows && !saved.rows[0]?.key ? 0 : "");
  const { schema } = field;
  if (!isDraftable(schema) || schema.computation) return false;
  if (!isContainer(field)) return restoreLeaf(field, saved);
  if (saved.json === null) {
    writeValue(field, null);
    if (!saved.fields) return true;
  }
  if (schema.item && saved.rows) {
    const { rows: items } = saved;
    const { shape, item: inner } = resolved(schema.item);
    const isMisfit = ({ kind, fields, rows, key }: DraftField): unknown =>
      !key !== !schema.key || (kind ? (shape ?? inner) : fields ? !shape : rows && !inner);
    if (items.some(isMisfit)) return false;
    const count = field.rows?.length ?? 0;
    const keySchema = schema.key && resolved(schema.key);
    const keyOf = ({ key = {} }: DraftField): unknown =>
      keySchema && readText(keySchema, key.value ?? key.text ?? "", { timeZone: "UTC" });
    const rows = newRows(
      field,
      0,
      items.map((item) => [keyOf(item), undefined]),
    );
    editRows(field, 0, count, rows);
    rebase(field, field.defaultValue);
    for (const [index, row] of rows.entries()) {
      if (row.keyField) restore(row.keyField, items[index]!.key ?? {});
      restore(row, items[index]!, stepInto(schemas, index)?.[1]);
    }
    return true;
  }
  let fits = !!schema.shape && isPlain(saved.json);
  if (fits) writeValue(field, saved.json);
  const fields = Object.entries((schema.shape && saved.fields) ?? (schema.assemble && saved.rows) ?? {});
  // A variant's tag goes first, also where a database has sorted the keys.
  for (const [key, own] of fields.sort(([a], [b]) => +(b === schema.tag) - +(a === schema.tag))) {
    const step = stepInto([schema], key) ?? stepInto(schemas, key);
    if (!step) continue;
    const child = enter(field, step)!;
    // Branches that do not apply may each give the key another kind.
    const typedAs = !field.activeSchema!.shape!.has(key) && step[1].find(({ kind }) => kind === own.kind);
    if (typedAs) bind(child, typedAs);
    if (restore(child, own, step[1])) fits = true;
  }
  return fits;
}

/** Restores a draft, or its JSON text. One that is refused leaves the form as it was. */
export function restoreDraft(store: Store, given: unknown): RestoreResult {
  const refuse = (reason: Extract<RestoreResult, { isRestored: false }>["reason"]): RestoreResult => ({
    isRestored: false,
    reason,
  });
  let draft = given;
  try {
    if (typeof given === "string") draft = JSON.parse(given);
  } catch {
    return refuse("corrupt");
  }
  if (draft == null) return refuse("missing");
  if (!isPlain(draft) || draft["format"] !== DRAFT_FORMAT) return refuse("foreign");
  const { version, root } = draft;
  if (typeof version === "number" && version > DRAFT_VERSION) return refuse("newer");
  if (version !== DRAFT_VERSION || !isWellFormed(root, 0)) return refuse("corrupt");
  let fits = true;
  store.transact(() => (fits = restore(store.root, root) || !Object.keys(root).length), { source: "draft" });
  return fits ? { isRestored: true } : refuse("foreign");
}
