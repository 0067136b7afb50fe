import { useMemo, useSyncExternalStore } from "react";
import { deepEqual } from "../engine/deep-equal.js";
import { useFieldArray as useRows, type FieldRef } from "../react/index.js";
import { toPath, type FieldPath, type FieldPathValue, type FieldValues } from "./paths.js";
import { useShared, type ControlOption } from "./use-form.js";

interface FocusOptions {
  /** A new row takes the focus unless this is `false`. */
  shouldFocus?: boolean;
}

interface List<Item, Key extends string> {
  /** Each row's value when the rows last changed or the app last wrote, with a key for React. */
  readonly fields: (Item & Record<Key, string>)[];
  readonly append: (items: Item | Item[], options?: FocusOptions) => void;
  readonly prepend: (items: Item | Item[], options?: FocusOptions) => void;
  readonly insert: (index: number, items: Item | Item[], options?: FocusOptions) => void;
  /** Removes these rows, or all. */
  readonly remove: (indexes?: number | number[]) => void;
  readonly move: (from: number, to: number) => void;
  readonly swap: (first: number, second: number) => void;
  readonly update: (index: number, item: Item) => void;
  readonly replace: (items: Item | Item[]) => void;
}

export type ItemOf<T> = unknown extends T ? FieldValues : T extends readonly (infer Item)[] ? Item : never;

/** The rows of a list, and the ways to change them. */
export type UseFieldArrayReturn<
  T extends object = FieldValues,
  Name extends FieldPath<T> = FieldPath<T>,
  Key extends string = "id",
> = List<ItemOf<FieldPathValue<T, Name>>, Key>;

/** A list, with the interface of React Hook Form's `useFieldArray`. Each row's text and errors move with it. */
export function useFieldArray<
  T extends object = FieldValues,
  Name extends FieldPath<T> = FieldPath<T>,
  Key extends string = "id",
>(options: ControlOption<T> & { name: Name; keyName?: Key }): UseFieldArrayReturn<T, Name, Key>;
export function useFieldArray({
  control,
  name,
  keyName = "id",
}: {
  control?: unknown;
  name: string;
  keyName?: string;
}): unknown {
  const shared = useShared(control, "useFieldArray()");
  const { form } = shared;
  const { rows, insert, remove, move, swap, replace } = useRows(form as FieldRef<unknown>, toPath(name));

  // Read again only when the rows change or the app writes, so that a key renders its field and not the list.
  const read = useMemo(() => {
    let writes = -1;
    let items: unknown;
    return (): unknown => {
      if (writes === shared.writes) return items;
      writes = shared.writes;
      const latest = shared.valueAt(name);
      return deepEqual(latest, items) ? items : (items = latest);
    };
    // oxlint-disable-next-line react/exhaustive-deps -- other rows have other values
  }, [shared, name, rows]);
  const subscribe = useMemo(() => (listener: () => void) => shared.subscribe(listener), [shared]);
  const items = useSyncExternalStore(subscribe, read, read) as object[] | undefined;
  const fields = useMemo(
    () => rows.map(({ key }, index) => ({ ...items?.[index], [keyName]: key })),
    [rows, items, keyName],
  );

  const commands = useMemo((): Omit<List<unknown, string>, "fields"> => {
    const count = (): number => (shared.valueAt(name) as unknown[] | null | undefined)?.length ?? 0;
    const changing =
      <Args extends unknown[]>(change: (...args: Args) => void) =>
      (...args: Args): void =>
        shared.write({ name }, () => change(...args));
    const add = changing((index: number, given: unknown, options?: FocusOptions) => {
      const added = [given].flat();
      if (!added.length) return;
      const at = Math.min(index, count());
      insert(at, ...added);
      if (options?.shouldFocus !== false) form.focus(`${toPath(name)}[${at}]`);
    });
    return {
      append: (given, options) => add(Infinity, given, options),
      prepend: (given, options) => add(0, given, options),
      insert: add,
      remove: changing((indexes) => {
        if (indexes === undefined) return replace([]);
        const length = count();
        remove([indexes].flat().filter((index) => index >= 0 && index < length));
      }),
      move: changing(move),
      swap: changing(swap),
      update: changing((index, item) => form.setValue(`${toPath(name)}[${index}]` as string, item)),
      replace: changing((given) => replace([given].flat())),
    };
  }, [shared, form, name, insert, remove, move, swap, replace]);
  return useMemo(() => ({ fields, ...commands }), [fields, commands]);
}
