/** The values of a form whose type was not given. */
export type FieldValues = Record<string, unknown>;

/** What no path leads into. A file is described by shape, since a project may lack the DOM's types. */
export type Leaf =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Date
  | { readonly size: number; arrayBuffer(): unknown }
  | { readonly length: number; item(index: number): unknown }
  | ((...parameters: never) => unknown);

/** `Above` holds the types on the way here, so that the paths of a recursive type end where it repeats. */
type Paths<T, Above> = unknown extends T
  ? string
  : T extends Leaf
    ? never
    : [T] extends (Above extends unknown ? (Above extends T ? [Above] : never) : never)
      ? never
      : T extends readonly (infer Item)[]
        ? `${number}` | `${number}.${Paths<Item, Above | T>}`
        : { [K in keyof T & string]: K | `${K}.${Paths<T[K], Above | T>}` }[keyof T & string];

/** The dotted names of the fields in `T`, such as `"lines.0.sku"`. */
export type FieldPath<T> = Paths<T, never> & string;

type Child<T, Name> = T extends unknown
  ? Name extends keyof T
    ? T[Name]
    : T extends readonly unknown[]
      ? T[number]
      : Extract<T, undefined>
  : never;

/** The type of the field with a dotted name. */
export type FieldPathValue<T, Name extends string> = Name extends `${infer First}.${infer Rest}`
  ? FieldPathValue<Child<T, First>, Rest>
  : Child<T, Name>;

/** `lines.0.sku` as the store's `lines[0].sku`, which tells a schema of unknown shape that this is a list. */
export const toPath = (name: string): string => name.replace(/\.(\d+)(?=\.|$)/g, "[$1]");
