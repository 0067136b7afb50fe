/**
 * A path into `T`, checked one segment at a time. Take it as `<P extends string>(path: Path<T, P>)`:
 * a typo is then a compile error that lists the names that would fit. A plain `string` is accepted.
 */
export type Path<T, P extends string> = IsNames<T, P> extends true ? P : WalkedPath<T, P>;

/**
 * The type at a path into `T`, with `undefined` added where an ancestor may be missing or a union's
 * branch lacks the key. A path of plain type `string` gives `unknown`.
 */
export type ValueAt<T, P extends string> = IsNames<T, P> extends true ? ByNames<T, P> : WalkedValue<T, P>;

/** Most paths are only the names of plain objects' properties, which takes a fraction of the instantiations of `Walk`. */
type IsNames<T, P> =
  P extends Names<T> ? true : P extends `${infer Name extends Names<T>}.${infer Rest}` ? IsNames<T[Name], Rest> : false;

type ByNames<T, P> =
  P extends Names<T> ? T[P] : P extends `${infer Name extends Names<T>}.${infer Rest}` ? ByNames<T[Name], Rest> : never;

/** The names that all branches of a plain object have, and that need no quotes. Worked out once for each type. */
type Names<T> = [Extract<T, Leaf | Iterable<unknown>>] extends [never]
  ? string extends keyof T
    ? never
    : Exclude<keyof T, number | symbol | "" | `${string}${"." | "[" | "]" | '"'}${string}`>
  : never;

type WalkedPath<T, P extends string> = P extends ""
  ? "" | Suggestions<T, "">
  : Resolve<T, P> extends { suggest: infer Paths extends string }
    ? Paths
    : P;

type WalkedValue<T, P extends string> = P extends unknown
  ? Resolve<T, P> extends { found: infer Value }
    ? Value
    : unknown
  : never;

type Resolve<T, P extends string> = string extends P
  ? { found: unknown }
  : Walk<T, P extends "" | `[${string}` ? P : `.${P}`, "">;

/** Follows `Rest`, which is empty or begins with a separator. `Done` is the path so far. */
type Walk<T, Rest extends string, Done extends string> = Rest extends ""
  ? { found: T }
  : unknown extends T
    ? { found: unknown }
    : NextStep<Rest> extends [infer Step, infer Text extends string, infer After extends string]
      ? Child<T, Step> extends infer Children
        ? [Children] extends [undefined]
          ? { suggest: Suggestions<T, Done> }
          : Walk<Unbox<Children>, After, Join<Done, Text>>
        : never
      : { suggest: Suggestions<T, Done> };

type Unbox<Children> = Children extends [infer Value] ? Value : undefined;

type Join<Done extends string, Text extends string> = Done extends ""
  ? Text extends `.${infer Name}`
    ? Name
    : Text
  : `${Done}${Text}`;

// Reading the text

/** The first step, its text and what follows it; `undefined` if it is malformed. */
type NextStep<Rest extends string> = Rest extends `.keys[${infer Tail}`
  ? [{ keys: true }, ".keys", `[${Tail}`]
  : Rest extends `.${infer Tail}`
    ? Word<Tail, "."> extends [infer Name, infer Text extends string, infer After]
      ? [{ name: Name }, `.${Text}`, After]
      : undefined
    : Rest extends `[where ${infer Field}=${infer Tail}`
      ? Word<Tail, "]"> extends [unknown, infer Text extends string, `]${infer After}`]
        ? [{ where: Field extends `"${infer Name}"` ? Name : Field }, `[where ${Field}=${Text}]`, After]
        : undefined
      : Rest extends `[${infer Tail}`
        ? Word<Tail, "]"> extends [infer Name, infer Text extends string, `]${infer After}`]
          ? [{ name: Name }, `[${Text}]`, After]
          : undefined
        : undefined;

/** A bare or quoted name, its text and what follows it. A bare one ends at `Stop` or a bracket. */
type Word<Text extends string, Stop extends string> = Text extends `"${infer Tail}`
  ? Quoted<Tail, "", '"'>
  : Text extends `${infer Head}${Stop}${infer Tail}`
    ? Bare<Head, `${Stop}${Tail}`>
    : Bare<Text, "">;

type Bare<Text extends string, After extends string> = Text extends "" | `[${string}`
  ? undefined
  : Text extends `${infer Name}[${infer Tail}`
    ? [Name, Name, `[${Tail}${After}`]
    : [Text, Text, After];

type Quoted<Rest extends string, Name extends string, Text extends string> = Rest extends `${infer Head}"${infer After}`
  ? Head extends `${infer Plain}\\${infer Escaped}`
    ? `${Escaped}"${After}` extends `${infer Character}${infer Tail}`
      ? Quoted<Tail, `${Name}${Plain}${Unescape<Character>}`, `${Text}${Plain}\\${Character}`>
      : undefined
    : [`${Name}${Head}`, `${Text}${Head}"`, After]
  : undefined;

type Escapes = { b: "\b"; f: "\f"; n: "\n"; r: "\r"; t: "\t" };
type Unescape<Character extends string> = Character extends keyof Escapes ? Escapes[Character] : Character;

// Taking a step

// A file is described by shape, since a project may have neither the DOM's types nor Node's.
type Leaf =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Date
  | { readonly size: number; arrayBuffer(): unknown }
  | ((...parameters: never) => unknown);

/** For each branch of `T`, its child in a box, or `undefined` if it has none. */
type Child<T, Step> = T extends Leaf
  ? undefined
  : T extends readonly unknown[]
    ? Step extends { name: infer Index extends keyof T & `${number}` }
      ? [T[Index]]
      : HasItem<T["length"], Step> extends true
        ? ItemChild<T[number], Step>
        : undefined
    : T extends ReadonlyMap<infer Key, infer Value>
      ? MapChild<Key, Value, Step>
      : T extends ReadonlySet<infer Item>
        ? ItemChild<Item, Step>
        : ObjectChild<T, Step>;

/** A tuple has nothing at an index that is not one of its keys, unless that is known only at run time. */
type HasItem<Length, Step> = number extends Length
  ? true
  : Step extends { name: infer Name }
    ? `${number}` extends Name
      ? true
      : false
    : false;

type ItemChild<Item, Step> = Step extends { name: infer Name }
  ? IsIndex<Name> extends true
    ? [Item]
    : undefined
  : Step extends { where: infer Name }
    ? unknown extends Item
      ? [Item]
      : [Child<Item, { name: Name }>] extends [undefined]
        ? undefined
        : [Item]
    : undefined;

type IsIndex<Name> = string extends Name
  ? true
  : Name extends `${string}${"-" | "+" | "." | " " | "e" | "x"}${string}`
    ? false
    : Name extends `${number}`
      ? true
      : false;

// `.keys` leads to a map from each key to itself, so the bracket after it is an ordinary step.
type MapChild<Key, Value, Step> = Step extends { name: infer Name }
  ? string extends Name
    ? [Value]
    : Name extends KeyText<Key>
      ? [Value]
      : undefined
  : Step extends { keys: true }
    ? [ReadonlyMap<Key, Key>]
    : undefined;

/** How a key is spelled in a path. A branded key is spelled like any other of its primitive type. */
type KeyText<Key> = Key extends object
  ? Key extends number
    ? `${number}`
    : string
  : Key extends string | number | bigint | boolean
    ? `${Key}`
    : string;

// A record with a fixed set of keys has the type of an object, so objects take both notations.
type ObjectChild<T, Step> = Step extends { name: infer Name }
  ? Name extends keyof T
    ? [T[Name]]
    : string extends Name
      ? [unknown]
      : Name extends `${infer Key extends keyof T & number}`
        ? [T[Key]]
        : MapChild<Exclude<keyof T, symbol>, T[keyof T], Step>
  : Step extends { keys: true }
    ? string extends keyof T
      ? [ReadonlyMap<string, string>]
      : "keys" extends keyof T
        ? [T["keys" & keyof T]]
        : [ReadonlyMap<Exclude<keyof T, symbol>, Exclude<keyof T, symbol>>]
    : undefined;

// Suggesting

/** The paths one step below `Done`, or `Done` itself where there are none. */
type Suggestions<T, Done extends string> = [Steps<T>] extends [never] ? Done : Join<Done, Steps<T>>;

type Steps<T> = T extends Leaf
  ? never
  : T extends ReadonlyMap<infer Key, unknown>
    ? `[${string extends KeyText<Key> ? "key" : KeyText<Key>}]`
    : T extends readonly unknown[] | ReadonlySet<unknown>
      ? "[0]"
      : string extends keyof T
        ? "[key]"
        : `.${Spelled<keyof T>}`;

type Spelled<Name> = Name extends "" | `${string}${"." | "[" | "]"}${string}`
  ? `"${Name}"`
  : Name extends string | number
    ? Name
    : never;
