import { UNREADABLE, type TextFormat } from "../engine/codec.js";
import { resolved, type Definition, type Entry } from "../engine/definition.js";
import { problemOf } from "../engine/problem.js";
import type { Run } from "../engine/run.js";
import { bodiesOf, INDEX, keyText, stepInto } from "../engine/step.js";
import { isBlank, setProperty, type PlainObject } from "../engine/values.js";
import { UniqueElements } from "../messages/english.js";
import type { Segment } from "../violation/path.js";
import { isDraftable, type DraftField } from "./draft-format.js";
import { group, type FormEntry, type Grouped } from "./entries.js";
import { readOtherKey } from "./other-keys.js";
import { needsRows } from "./packing.js";
import { isEmpty, notedMissing, readEntry, readLeaf, type Reading } from "./read-leaf.js";
import { emptyInput } from "./read-text.js";
import { applyRowCommand, type RowCommand } from "./row-command.js";

// A row of unticked boxes sends nothing, so indexes may skip rows: this many in a request, and one more for each entry.
const FREE_GAPS = 1000;

const isLeaf = ({ shape, item }: Definition): boolean => !(shape ?? item);

/** A foreign schema that reveals no types takes the shape of the names that were sent, less a framework's own. */
function grown(schema: Definition, entries: readonly FormEntry[], depth: number): Definition {
  if (!schema.grow) return schema;
  const { own, children } = group(entries, depth, false);
  // A repeated name is a list, for a schema that may take one.
  if (own.length > 1 && (schema.anyOf ?? schema.preprocessed)) return schema.grow(schema, [0], undefined);
  const segments = [...children.keys()]
    .filter((name) => !/^(\$|__proto__$)/.test(name))
    .map((name) => (INDEX.test(name) ? +name : name));
  return segments.length ? schema.grow(schema, segments, undefined) : schema;
}

/** A value that may have several structures has the one in which a form packed it. */
function held(schema: Definition, entries: readonly FormEntry[], depth: number): Definition {
  if (!schema.holders) return schema;
  const { own, children } = group(entries, depth, false);
  const [name] = children.keys();
  if (name === undefined && (own.length !== 1 || own[0]!.note || isEmpty(own[0]!))) return schema;
  const holder = name === undefined ? "leaf" : INDEX.test(name) && !schema.key ? "list" : "object";
  return schema.holders().get(holder)?.schema ?? schema;
}

/** Reads a request's entries as a form reads its controls. What is wrong with the request itself goes to `run`. */
export class EntryReader {
  /** The leaves whose text could not be read, by their paths. */
  readonly unreadable: Map<string, [schema: Definition, text: string]> = new Map();
  /** The text of all secrets in the request. */
  readonly secrets: string[] = [];
  /** The path of the list whose row button was pressed. */
  editedList: string | undefined;
  readonly #run: Run;
  readonly #format: TextFormat;
  readonly #maxGaps: number;
  #gaps = 0;
  /** Counts what is typed, ticked or added, so that an optional object can tell whether it is blank. */
  #filled = 0;
  /** Set while a field that does not apply is read, for its text alone. */
  #isInactive = false;

  constructor(run: Run, format: TextFormat, entryCount: number) {
    this.#run = run;
    this.#format = format;
    this.#maxGaps = FREE_GAPS + entryCount;
  }

  /** Reads the entries at and below the run's current path. */
  read(given: Definition, entries: readonly FormEntry[]): Reading {
    const run = this.#run;
    const declared = grown(resolved(given), entries, run.depth);
    const schema = this.#format.locale ? declared : held(declared, entries, run.depth);
    let reading: Reading;
    if (isLeaf(schema)) {
      const own = entries.filter(({ segments }) => segments.length <= run.depth);
      const [input] = (reading = readLeaf(schema, own, this.#format));
      if (input === UNREADABLE)
        this.#noteUnreadable(
          run.path,
          schema,
          own.find((entry) => !isEmpty(entry)),
        );
      // Blank text that another library is given makes its optional object present.
      const isHandedOver = input === "" && own.length > 0 && schema.empty === "" && schema.codec?.readsBlank;
      const isUnticked = input === false && own.length > 0 && schema.defaultValue;
      if (isHandedOver || isUnticked || (input != null && input !== schema.empty && !isBlank(input))) this.#filled++;
    } else if (given.resolve && schema.shape && schema.fallback && !entries.length) {
      // This is where a recursive schema ends.
      return [undefined, undefined];
    } else reading = this.#container(schema, entries);
    if (isDraftable(schema) && !(isLeaf(schema) && entries.some(({ isSecret }) => isSecret))) return reading;
    for (const { value } of entries) if (typeof value === "string" && !isBlank(value)) this.secrets.push(value);
    return [reading[0], undefined];
  }

  #noteUnreadable(path: string, schema: Definition, entry: FormEntry | undefined): void {
    if (typeof entry?.value === "string" && schema.codec?.explain) this.unreadable.set(path, [schema, entry.value]);
  }

  #below(segment: Segment, schema: Definition, entries: readonly FormEntry[] = []): Reading {
    const run = this.#run;
    if (run.isHalted || !run.admits(1)) return [undefined, undefined];
    run.keys[run.depth++] = segment;
    const reading = this.read(schema, entries);
    run.depth--;
    return reading;
  }

  #container(schema: Definition, entries: readonly FormEntry[]): Reading {
    const run = this.#run;
    // A row button's entry is the last.
    const last = entries.at(-1);
    if (last?.command && last.segments.length === run.depth && schema.item)
      return this.#edited(schema, entries.slice(0, -1), last.command);
    const grouped = group(entries, run.depth, !!schema.key);
    // No form sends this name unless its schema has it.
    if (grouped.children.has("__proto__") && !stepInto([schema], "__proto__")) this.#refuse();
    const missing = schema.item && entries.length === 1 && grouped.own[0] && notedMissing(schema, grouped.own[0]);
    if (missing) return [missing[0], undefined];
    if (schema.item && !schema.key) return this.#list(schema, grouped);
    if (schema.assemble && !grouped.children.size && !grouped.own.every(isEmpty)) {
      // A slider with two thumbs repeats the tuple's own name.
      for (const [index, entry] of grouped.own.splice(0).entries()) grouped.children.set(`${index}`, [entry]);
    }
    if (!grouped.own.every(isEmpty)) {
      this.#filled++;
      // Only `preprocess` can make a container of text.
      return [
        schema.preprocessed && entries.length === 1 && !entries[0]!.note ? entries[0]!.value : UNREADABLE,
        undefined,
      ];
    }
    if (schema.key) return this.#keyed(schema, grouped);
    const filled = this.#filled;
    if (grouped.own[0]?.note === "empty" && grouped.children.size) this.#filled++;
    const [object, draft] = this.#object(schema, grouped);
    // A form sends the fields of a blank object only where the schema's default must not take its place.
    const isKept = !this.#format.locale && schema.defaultValue !== undefined && grouped.children.size > 0;
    if (!schema.fallback || this.#filled > filled || isKept) return [object, draft];
    return [emptyInput(schema, !entries.length || grouped.own[0]?.note === "undefined" ? undefined : null), draft];
  }

  /** A list as it was sent, whose draft has what its row button asks for. */
  #edited(schema: Definition, entries: readonly FormEntry[], command: RowCommand): Reading {
    const [input, { rows = [] } = {}] = this.#container(schema, entries);
    const gaps = schema.key ? 0 : Math.max(command.count - rows.length, 0);
    if ((this.#gaps += gaps) > this.#maxGaps) this.#run.exceed("gaps", this.#maxGaps);
    else for (let added = 0; added < gaps; added++) rows.push({});
    applyRowCommand(rows, command, !!schema.key);
    this.editedList = this.#run.path;
    return [input, { rows }];
  }

  #refuse(): void {
    const run = this.#run;
    const { depth } = run;
    run.depth = 0;
    run.mistyped("FormData");
    Object.assign(run, { depth, isHalted: true });
  }

  #object(schema: Definition, { children }: Grouped): Reading {
    const readings = new Map<string, Reading>();
    const inputOf = (key: string): unknown => {
      if (!readings.has(key))
        readings.set(key, this.#below(schema.assemble ? +key : key, body.shape!.get(key)!, children.get(key)));
      return readings.get(key)![0];
    };
    let body = schema;
    if (schema.branches) body = schema.branches.get(inputOf(schema.tag!)) ?? schema;
    const object: PlainObject = {};
    for (const [key, { computation }] of body.shape!) {
      if (computation || body.applies?.(key, inputOf, this.#run) === false) continue;
      const input = inputOf(key);
      if (input !== undefined) setProperty(object, key, input);
    }
    for (const [key, entries] of body.applies || schema.branches ? children : []) {
      const schemas =
        readings.has(key) || body.shape!.get(key)?.computation
          ? []
          : (stepInto([body.shape!.has(key) ? body : schema], key)?.[1] ?? []);
      // Where branches differ about a key, what one calls text may be another's secret.
      const isPlainText = schemas.length === 1 || schemas.every((own) => isLeaf(own) && isDraftable(own));
      if (schemas[0] && isPlainText) readings.set(key, this.#inactive(key, schemas[0], entries));
    }
    const fields: Record<string, DraftField> = {};
    for (const [key, [, draft]] of readings) if (draft) setProperty(fields, key, draft);
    if (schema.assemble) {
      const items = schema.assemble(object);
      // One more than it has positions is enough for the tuple to refuse them.
      const { size } = body.shape!;
      if ([...children.keys()].some((name) => INDEX.test(name) && +name >= size)) items[size] = null;
      return [items, { fields }];
    }
    if (bodiesOf(schema.anyOf ?? [body]).some(({ unknownKeys }) => unknownKeys))
      this.#addOthers(object, schema, children);
    return [object, { fields }];
  }

  /** For an object that keeps or rejects unknown keys. They stay out of the draft, since any may be a secret. */
  #addOthers(object: PlainObject, schema: Definition, children: Grouped["children"]): void {
    for (const [key, entries] of children) {
      // A name that starts with `$` is a framework's own, unless the form has noted it.
      if ((key[0] === "$" && !entries[0]?.note) || stepInto([schema], key)) continue;
      // A form notes the keys that it keeps, and sends them only for an object that is there.
      if (entries[0]?.note) this.#filled++;
      setProperty(object, key, readOtherKey(entries, this.#run.depth + 1, this.#run));
    }
  }

  /** Without JavaScript a page shows all branches, and what was typed in any of them must come back. */
  #inactive(key: string, schema: Definition, entries: readonly FormEntry[]): Reading {
    const [filled, wasInactive] = [this.#filled, this.#isInactive];
    this.#isInactive = true;
    const reading = this.#below(key, schema, entries);
    [this.#filled, this.#isInactive] = [filled, wasInactive];
    return reading;
  }

  #list(schema: Definition, { own, children }: Grouped): Reading {
    const item = resolved(schema.item!);
    const indexes = [...children.keys()].filter((name) => INDEX.test(name));
    const length = indexes.reduce((max, name) => Math.max(max, +name + 1), 0);
    const rows: Reading[] = [];
    if (this.#run.isHalted) return [undefined, undefined];
    if ((this.#gaps += length - indexes.length) > this.#maxGaps) this.#run.exceed("gaps", this.#maxGaps);
    else for (let index = 0; index < length; index++) rows.push(this.#below(index, item, children.get(`${index}`)));
    // A checkbox group, a multi-select and a file input repeat the list's own name.
    for (const entry of own) {
      if (isEmpty(entry) && (entry.note ?? !isLeaf(item))) continue;
      const row: Reading = isLeaf(item) ? readEntry(item, entry, this.#format) : [UNREADABLE, undefined];
      if (row[0] === UNREADABLE) this.#noteUnreadable(`${this.#run.path}[${rows.length}]`, item, entry);
      if (row[0] != null) rows.push(row);
    }
    this.#filled += rows.length;
    // As in a form, an optional list that must have rows is missing without any, unless its default would come back.
    if (!rows.length && schema.fallback && schema.defaultValue === undefined && needsRows(schema)) {
      return [emptyInput(schema, null), { rows: [] }];
    }
    return [
      schema.collection!.build(rows.map(([input]) => [undefined, input])),
      { rows: rows.map(([, draft]) => draft ?? {}) },
    ];
  }

  #keyed(schema: Definition, { children, keys }: Grouped): Reading {
    const run = this.#run;
    const keySchema = resolved(schema.key!);
    const entries: Entry[] = [];
    const rows: DraftField[] = [];
    const seen = new Set<unknown>();
    for (const [name, below] of children) {
      // Beside a form's own entries, a bare name at the root is a control such as a token.
      if (!run.depth && !this.#format.locale && typeof below[0]?.segments[0] === "string") continue;
      const [read, keyDraft] = keys.has(name)
        ? this.#below({ keyOf: name }, keySchema, keys.get(name))
        : readEntry(keySchema, { segments: [], value: name, note: undefined }, { timeZone: this.#format.timeZone });
      // A key that is no value stays text, which fails its schema; a record would drop a symbol, and spell `undefined`.
      const isText = read === UNREADABLE || (read == null && (schema.kind === "record" || keySchema.blankIsMissing));
      const key = isText ? (keyDraft?.text ?? "") : read;
      const [input, draft] = this.#below({ key: keyText(key) }, schema.item!, below);
      if (seen.size === seen.add(key).size && !this.#isInactive) {
        run.add(problemOf("UniqueElements", UniqueElements), [{ keyOf: keyText(key) }]);
      }
      entries.push([key, input]);
      rows.push({ ...draft, key: (isDraftable(keySchema) && keyDraft) || {} });
    }
    this.#filled += rows.length;
    return [schema.collection!.build(entries), { rows }];
  }
}
