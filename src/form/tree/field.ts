import type { TextFormat } from "../../engine/codec.js";
import type { Definition, Entry } from "../../engine/definition.js";
import type { Holder } from "../../engine/parts.js";

/** Who made a change. `"control"` is a value that a control displays by itself, as a `select` does its first option. */
export type Source = "user" | "code" | "reset" | "draft" | "undo" | "options" | "control";

/**
 * - `value`: its value has other content. `identity`: its value is another object with equal content.
 * - `text`: only its text is another. `default`: only its default is.
 * - `rows`: a list has other rows. `shape`: an object has other keys, or a record's key was edited.
 * - `applies`: it came to apply, or ceased to. `moved`: its path is another.
 * - `branch`: a variant took another branch. `schema`: it was given another schema.
 */
export type ChangeKind =
  "value" | "identity" | "text" | "default" | "rows" | "shape" | "applies" | "moved" | "branch" | "schema";

/** An entry of the journal. */
export interface Change {
  readonly kind: ChangeKind;
  readonly field: Field;
  readonly source: Source;
}

/** What a form's fields share. The layers above add their own state to it, and to `Field`. */
export class Tree {
  readonly root: Field;
  /** The locale and time zone of typed text. */
  format: TextFormat;
  /** Orders writes, changes and submits. */
  clock = 0;
  /** How many fields have been made. */
  size = 0;
  /** When values were last sent. A server's violations are about those. */
  sentAt: number | undefined;
  /** What has changed since the store last took it. The layers above learn of a write in no other way. */
  journal: Change[] = [];
  source: Source = "code";
  /** Fields are being made. Nobody has seen them yet, so nothing is journaled. */
  isBuilding = true;
  /** The fields whose snapshots may have changed since the last notification. */
  invalidated = new Set<Field>();
  /** What the app's code threw, until `onError` can be called. */
  readonly thrown: unknown[] = [];
  /** The fields that hold a secret though their schema does not say so. */
  declare secrets?: Set<Field>;
  /** When the form last started over, by a reset that keeps no edits. */
  declare startedAt?: number;
  /**
   * Undo: called before what a field itself holds is changed. The journal is read too late to tell what that was.
   * Where rows are replaced, it is told which.
   */
  declare beforeWrite?: (field: Field, start?: number, count?: number) => void;

  constructor(schema: Definition, format: TextFormat) {
    this.format = format;
    this.root = new Field(this, schema);
    this.root.applies = true;
  }
}

/** What a list, set, record or map keeps beside its rows. */
export interface ListState {
  /** When the rows last changed, and their order when the form was last sent, if they have since. */
  changedAt: number;
  sentRows?: Field[];
  /** Rows that a hook asked for before they exist. */
  awaited?: Map<string, Field>;
  /** One for each way in which a path has named a row. */
  indexes?: Map<unknown, RowIndex> | undefined;
}

/** Rows by a text that they have or once had, and those that have changed since. */
export interface RowIndex {
  readonly rows: Map<string | undefined, Set<Field>>;
  readonly changed: Set<Field>;
}

/** What a field has learnt from its controls. */
export interface ControlState {
  /** A hook has been mounted on it, so an unticked box or an empty list is an answer. */
  isBound?: boolean;
  /** Its control can show that it is missing. So it is until it is given a value, and `false` and `{}` are values. */
  showsAbsence?: boolean;
  /** The type of the native control in whose fixed format `text` is. */
  type?: string | undefined;
  /** The last value that could be read. A native control may show only a part of it, as a time of a `Date`. */
  lastValue?: unknown;
  /** The option that a `select` displays by itself. It is not an edit. */
  implied?: unknown;
  /** The value that made way for it, and comes back with its option. */
  displaced?: unknown;
}

/** Whether a field differs from `base`, remembered until it changes. */
export interface Comparison {
  readonly base: unknown;
  isDirty: boolean | undefined;
  fits?: boolean;
  entries?: Map<string | number, Entry> | undefined;
}

/** One place in a form's data. All state hangs on this identity, never on a path. */
export class Field {
  readonly tree: Tree;
  readonly parent: Field | undefined;
  readonly depth: number;
  schema: Definition;
  /** The schema whose shape and constraints hold now: a variant's branch, else `schema`. */
  activeSchema: Definition | undefined;
  /** Its property name, or its key in a record or map. */
  name: string;
  /** Its position, if it is a row. */
  index = -1;
  /** False under a `when` that does not hold, in another branch, and for a row that is not in its list. */
  applies = false;

  // What it holds. A field keeps all of these, since a variant's branches may give one key different kinds.
  input: unknown;
  /** As typed; `undefined` once code has set another value. */
  text: string | undefined;
  children: Map<string, Field> | undefined;
  rows: Field[] | undefined;
  /** The value that it was last given, from which children start. */
  assignedValue: unknown;
  defaultValue: unknown;
  /** Times of the tree's clock. A write below a list counts as one to the list; a change counts for all ancestors. */
  writtenAt = 0;
  changedAt = 0;
  /** Grows whenever its snapshot may have changed. */
  version = 0;

  // Remembered until the field changes or moves.
  value: unknown;
  isFilled: boolean | undefined;
  comparison: Comparison | undefined;
  path: string | undefined;
  /** The child to ask first whether it is filled or dirty, which usually spares asking the rest. */
  lastChanged: Field | undefined;

  // The rest is set on few fields, and declared only, so that the others do not pay for it.
  declare list?: ListState;
  declare control?: ControlState;
  /** Objects: for each property, the `when` properties that depend on it. */
  declare dependents?: Map<string, string[]> | undefined;
  /** Entries of a record or map: the field of the key, which points back, and the key that it was given with. */
  declare keyField?: Field;
  declare entry?: Field;
  declare origin?: string;
  /**
   * Containers: what is judged in place of the members, until one is written to. That is a value of the wrong shape,
   * or a missing one while the members only display the schema's default.
   */
  declare standIn?: [input: unknown] | undefined;
  /** What a schema's default function gave, so that what is shown is what is sent. */
  declare madeDefault?: [value: unknown] | undefined;
  /** What it holds was the user's and has been saved, so defaults from before that must not replace it. */
  declare isSaved?: boolean;
  /** What the function of a `computed` field last gave. */
  declare computed?: unknown;
  /** The segments that were asked for below a schema that can `grow`. */
  declare grown?: (string | number)[];
  /** The option of a union that a generated form shows. */
  declare chosenShape?: NonNullable<Definition["shape"]>;
  /** Which of its schema's `holders` it is. */
  declare holder?: Holder;

  constructor(tree: Tree, schema: Definition, parent?: Field, name = "") {
    this.tree = tree;
    tree.size++;
    this.schema = schema;
    this.parent = parent;
    this.name = name;
    this.depth = parent ? parent.depth + 1 : 0;
  }
}

export const isContainer = ({ schema }: Field): boolean => !!(schema.shape ?? schema.item);

export const listOf = (field: Field): ListState => (field.list ??= { changedAt: 0 });

export const controlOf = (field: Field): ControlState => (field.control ??= {});

export function markSecret(field: Field): void {
  (field.tree.secrets ??= new Set()).add(field);
}
