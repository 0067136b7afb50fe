import type { CSSProperties } from "react";
import type { ErrorProps } from "./field-types.js";
import type { FieldRef, Focusable, PartialInput, Present, Row } from "./types.js";

/** A row of a record or map. It points at the value. */
export interface EntryRow<Value, Key> extends Row<Value> {
  /** Points at the key, which is a field like any other. */
  readonly keyField: FieldRef<Key>;
}

/** What a new row starts with: an item, or in a record or map `[key, value]`. */
type NewRow<Item, Key> = [Key] extends [never]
  ? PartialInput<Item>
  : readonly [key?: PartialInput<Key>, value?: PartialInput<Item>] | undefined;

/** `focus` moves focus to the first control of the first new row. */
type NewRows<Item, Key> = NewRow<Item, Key>[] | [...items: NewRow<Item, Key>[], options: { focus: boolean }];

/** To spread on a `button` that adds, removes or moves a row. In a form with a `reply` it needs no JavaScript. */
export interface RowButtonProps {
  readonly type: "button" | "submit";
  readonly onClick: (event: { readonly detail?: number; preventDefault(): void }) => void;
  /** It stays focusable, so that a row which has moved to the top keeps the keyboard's focus. */
  readonly "aria-disabled"?: true;
  readonly disabled?: true;
  readonly name?: string;
  readonly value?: string;
  readonly formNoValidate?: true;
  readonly autoFocus?: true;
}

/** A snapshot of a list's rows, and the ways to change them. Each row's text, errors and checks move with it. */
export interface FieldArray<Item, Key = never> {
  /** The list's path. */
  readonly name: string;
  readonly rows: readonly ([Key] extends [never] ? Row<Item> : EntryRow<Item, Key>)[];
  /** Adds rows at the end; one blank row if given none. End with `{ focus: true }` to go there. */
  readonly append: (...items: NewRows<Item, Key>) => void;
  /** Adds rows before an index; one blank row if given none. End with `{ focus: true }` to go there. */
  readonly insert: (index: number, ...items: NewRows<Item, Key>) => void;
  /** Removes one row, or several at once. Focus that was in one goes to a neighbour, or else to the list. */
  readonly remove: (rows: number | Row<Item> | readonly (number | Row<Item>)[]) => void;
  readonly move: (from: number | Row<Item>, to: number) => void;
  readonly swap: (first: number | Row<Item>, second: number | Row<Item>) => void;
  /** Puts new rows, with new keys, in the place of all. */
  readonly replace: (items: readonly NewRow<Item, Key>[]) => void;
  /** For a button that adds a row at the end, and focuses it. */
  readonly appendProps: (item?: NewRow<Item, Key>) => RowButtonProps;
  readonly insertProps: (index: number, item?: NewRow<Item, Key>) => RowButtonProps;
  /** A double click removes one row. */
  readonly removeProps: (row: number | Row<Item>) => RowButtonProps;
  /** With `to` outside the list, the button is `aria-disabled`. */
  readonly moveProps: (row: number | Row<Item>, to: number) => RowButtonProps;
  /** For an invisible `button` before the first row button. Without JavaScript, Enter presses a form's first button. */
  readonly enterProps: {
    readonly type: "button" | "submit";
    readonly hidden?: true;
    readonly tabIndex?: -1;
    readonly "aria-hidden"?: true;
    readonly style?: CSSProperties;
  };
  /** Its commands do nothing, by `readOnly` or `disabled`, its own or its form's. */
  readonly isReadOnly: boolean;
  readonly isDisabled: boolean;
  /** The list's own errors, such as too few rows. */
  readonly error: string | undefined;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  readonly errorProps: ErrorProps;
  /** Takes what should get focus when the list itself is invalid or its last row is removed, such as its "Add" button. */
  readonly focusRef: (target: Focusable | null) => void;
}

// A record's type is told from an object's only by this: it may be empty.
type ItemOf<List> = unknown extends List
  ? unknown
  : List extends readonly (infer Item)[] | ReadonlyMap<unknown, infer Item>
    ? Present<Item>
    : List extends ReadonlySet<infer Item>
      ? Present<Item>
      : Record<never, never> extends List
        ? Present<List[keyof List]>
        : never;

type KeyOf<List> = unknown extends List
  ? never
  : List extends ReadonlyMap<infer Key, unknown>
    ? Present<Key>
    : Record<never, never> extends List
      ? keyof List & string
      : never;

/** What `useFieldArray` gives for a field of this type. */
export type ListOf<List> = FieldArray<ItemOf<List>, KeyOf<List>>;
