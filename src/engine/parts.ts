// The types of schemas, constraints and runs name each other, so they stand together, below all code that uses them.
import type { Wording } from "../messages/catalog.js";
import type { ConstraintInfo, Details } from "../violation/violation.js";
import type { Codec } from "./codec.js";
import type { Problem } from "./problem.js";
import type { RunState } from "./run-state.js";
import type { ConstraintOptions, Meta, StandardProps } from "./types.js";
import type { PlainObject } from "./values.js";

type Run = RunState<Definition>;

/**
 * `true` passes, `false` is the constraint's own violation, and text is a `Type` violation that expects this name.
 * A test that reports by itself, through `run.add`, returns `true`.
 */
export type Verdict = boolean | string;

/** Never sees `null` or `undefined`, and returns a promise only if the constraint has `defer`. */
export type Test = (value: unknown, run: Run, context: unknown) => Verdict | Promise<Verdict>;

/** Attributes for the input of a field. */
export interface ControlHints {
  type?: "text" | "password" | "checkbox" | "file";
  inputMode?: "email" | "url" | "tel" | "numeric" | "decimal";
  autoCapitalize?: "none";
  autoCorrect?: "off";
  spellCheck?: false;
  autoComplete?: string;
  accept?: string;
}

/** What a constraint tells the schema that holds it, or a form. */
export interface Traits {
  /** A missing value violates it. */
  presence?: boolean;
  /** An empty list or an unticked box violates it, so its field is required. */
  demanding?: boolean;
  /** No negative number passes, so a keypad without a minus will do. */
  nonNegative?: boolean;
  /** Space around typed text is dropped. */
  trims?: boolean;
  /** Takes from typed text what came along when it was pasted. */
  clean?: (text: string) => string;
  /** For `formatted()`: a valid text as it is stored and as it is shown. Nothing for any other text. */
  spell?: (text: string) => [stored: string, shown: string] | undefined;
  /** What a marker such as `currency()` says of how its number is written. */
  numberFormat?: (context: unknown) => Intl.NumberFormatOptions;
  /** Gives a kind another codec and other constraints. It comes with a marker, so that other apps ship none of it. */
  adapt?: (codec: Codec, constraints: readonly unknown[]) => [codec: Codec, constraints: readonly unknown[]];
  secret?: boolean;
  /** A secret that is typed in plain sight. */
  confidential?: boolean;
  allowsBlank?: boolean;
  control?: ControlHints;
  /** The same constraint with no value in its details, for a secret. */
  redacted?: () => ConstraintDefinition;
  /** Throws if the constraint makes no sense on this schema. */
  verify?: (schema: Parts) => void;
  /** What a marker adds to the parts of its schema. */
  amend?: (schema: Parts) => Partial<Parts>;
  /** Milliseconds that a form waits before it starts this async check. */
  debounce?: number | undefined;
  /** The app's own function behind an async check, by which a form tells it from another schema's. */
  source?: unknown;
  /** Arguments that shape the verdict and are not in `details`, so that it can be written as data. */
  extra?: Details | undefined;
  /** It is the app's own code, so its id alone does not say what it does. */
  isOpaque?: boolean;
}

/** A constraint as the engine sees it. All have one shape, which keeps the loop over them fast. */
export interface ConstraintDefinition {
  /** The constraint's own id, which `info.id` is too unless the app gave another. */
  readonly name: string;
  readonly info: ConstraintInfo;
  readonly test: Test;
  readonly groups: readonly string[];
  readonly options: ConstraintOptions;
  readonly wording: Wording | undefined;
  readonly traits: Traits;
  /** Set for `trim` and its like, which change the value and judge nothing. */
  normalize: ((value: string) => string) | undefined;
  /** Set for async checks: queues the test on the run. */
  defer: ((value: unknown, run: Run) => void) | undefined;
  /** Its problem on text and on collections, each worded once. */
  readonly problems: Record<string | number, Problem>;
}

/** Gives a child's output from whatever stands for it. A hole ends the test, unless there is a `substitute`. */
export type ReadCell = (cell: unknown, substitute?: object) => unknown;

/** Makes a read-only container over one of the same kind that holds cells. */
export type MakeView = (cells: never, read: ReadCell) => object;

/** Gives a value's output, an `Incomplete`, or `run.hole()`. */
export type Judge = (input: unknown, run: Run) => unknown;

export type Transform = (...args: never[]) => unknown;

export type Shape = ReadonlyMap<string, Definition>;

/** A key, or `undefined` in a list or set, and its item. */
export type Entry = readonly [key: unknown, item: unknown];

/** How a list, set, record or map is taken apart and put together. */
export interface Collection {
  /** `undefined` for a value of another type. */
  entries(value: unknown): Entry[] | undefined;
  build(entries: readonly Entry[]): object;
  view: MakeView;
  /** Records and maps: judges the keys together, given each one's name and output. */
  judgeKeys?(keys: readonly Entry[], run: Run): void;
}

/** Whether the property `key` applies, given a way to read its siblings' inputs. `run` lends its context and limits. */
export type Applies = (key: string, inputOf: (sibling: string) => unknown, run?: Run) => boolean;

/** One condition of `when`. */
export interface Condition {
  readonly sibling: string;
  readonly holds: (value: unknown) => boolean;
  /** The value or predicate that the app gave. */
  readonly expected: unknown;
  /** Makes the object's `applies`. It comes with the condition, so that an app without `when` ships none of it. */
  readonly link: (shape: Shape) => Applies;
}

/** How a `computed` property gets its value. */
export interface Computation {
  readonly compute: (parent: unknown) => unknown;
  /** Adds the computed properties to an object's `parse`, so that an app without any ships none of their code. */
  readonly link: (parse: Judge, shape: Shape, applies: Applies | undefined) => Judge;
}

/** The structures that a field may have: a set counts as a list, and a record as an object. */
export type Holder = "leaf" | "list" | "object";

/** A schema, narrowed to the values of one structure. */
export interface Held {
  readonly schema: Definition;
  readonly title: string | undefined;
}

/** What a kind says of itself. A form and the front ends work from this, and never ask which kind it is. */
export interface Parts {
  readonly kind: string;
  /** Checks the type of a value that is not missing, and judges its children. */
  readonly parse: Judge & {
    /** Set if `parse` only hands back these values, so that it need not be called for them, and refuses all others. */
    readonly keeps?: (value: unknown) => boolean;
  };
  /** The schemas directly below it. */
  readonly children?: readonly Definition[];
  /** `null` and `undefined` are values to it. */
  readonly takesMissing?: boolean;
  readonly blankIsMissing?: boolean;
  readonly meta?: Meta | undefined;

  /** Leaves: the test of their type, and how their text is read. */
  readonly accepts?: (value: unknown) => boolean;
  readonly codec?: Codec;
  /** The value of a control that was left alone, where that is not "missing". */
  readonly empty?: unknown;
  /** A primitive that is the same for equal values, where one value has several spellings. */
  readonly identify?: (value: never) => unknown;
  readonly control?: ControlHints | undefined;
  readonly isSecret?: boolean;
  /** Where one control holds a whole object or list: the text of the secrets in it. */
  readonly findSecrets?: (value: unknown) => string[];
  readonly trims?: boolean;
  readonly options?: readonly unknown[];
  /** Its values may be of any type, so they travel as JSON. */
  readonly holdsAnything?: boolean;

  /** Objects. */
  readonly shape?: Shape;
  /** Set if a property is a `when`. */
  readonly applies?: Applies | undefined;
  /** Variants: `shape` holds only the `tag`, and a branch is an object with the tag and all constraints. */
  readonly tag?: string;
  readonly branches?: ReadonlyMap<unknown, Definition>;
  /** On a branch: all branches of its variant, whose keys a rule may name too. */
  readonly alternatives?: ReadonlyMap<unknown, Definition> | undefined;
  readonly unknownKeys?: "reject" | "keep";
  /** All the values that it takes, where some are objects or lists, and so cannot be `options`. */
  readonly listed?: readonly unknown[];
  /** A union of objects, with the defaults of the option that these values mean. `shown` settles a tie, or all if `isDecided`. */
  readonly narrow?: (
    schema: Definition,
    read: (key: string) => unknown,
    shown?: Shape,
    isDecided?: boolean,
  ) => Definition;
  /** Set if unknown keys are kept: a new object that holds those of a value. */
  readonly keptKeys?: ((value: unknown) => PlainObject) | undefined;
  /** On an object that judges unknown keys: makes one with other fields do the same. */
  readonly lendOthers?: (object: Definition) => Definition;

  /** Tuples: `shape` has the positions under "0", "1" and so on, and `assemble` makes a list of values so named. */
  readonly positions?: readonly Definition[];
  readonly assemble?: (members: PlainObject) => unknown[];

  /** Unions, which are whole. */
  readonly anyOf?: readonly Definition[];
  /** The first option that may look inside a value. */
  readonly firstOption?: (input: object) => Definition | undefined;
  /** On an object that holds the keys of several and leaves the choice to a rule: each of them, for a form to offer. */
  readonly layouts?: (() => readonly Definition[]) | undefined;
  /** On a schema that takes values of other structures than its own: each of them, for a form to offer. */
  readonly holders?: () => ReadonlyMap<Holder, Held>;

  /** Lists, sets, records and maps. */
  readonly item?: Definition;
  readonly key?: Definition;
  readonly collection?: Collection;

  /** `parse` judges the whole value at once. `shape` and `item` then only say how its text is read. */
  readonly isWhole?: boolean;
  /** What `inspect` reads in place of a whole schema. */
  readonly described?: Definition;
  /** Where nothing is known of a foreign value: a copy of `schema` with children for these segments and this value. */
  readonly grow?: (schema: Definition, segments: readonly (string | number)[], value: unknown) => Definition;
}

/** What a wrapper changes in a copy of a schema. */
export type Changes = (inner: Definition) => Wrapping & Partial<Parts>;

/** What wrappers add. They copy the schema, so that nobody has to unwrap one. */
export interface Wrapping {
  readonly judge?: Judge;
  /** Set by `lazy`. All else is then unknown: use `resolved`. */
  readonly resolve?: () => Definition;
  /** Set by `lazy`: whether it is an object that requires one like itself, so that no value of it can end. */
  readonly isEndless?: () => boolean;
  /** Set where wrappers must go inside, as for `lazy`. */
  readonly rewrap?: (schema: Definition, changes: Changes) => Definition;
  readonly conditions?: readonly Condition[] | undefined;
  readonly computation?: Computation | undefined;
  /** Set by `preprocess`: the schema that it was given. */
  readonly preprocessed?: Definition;
  /** On a leaf with `preprocess`: what a form does to the input before it tests for presence. */
  readonly preprocess?: (input: unknown) => unknown;
  readonly isOptional?: boolean | undefined;
  readonly isNullable?: boolean | undefined;
  readonly takesMissing?: boolean;
  readonly defaultValue?: unknown;
  /** Set by `optional` and `nullable`: the output for a missing input. */
  readonly fallback?: (input: unknown) => unknown;
  /** All transforms, for a valid value; and those outside of `optional`, for its fallback. */
  readonly convert?: Judge;
  readonly convertFallback?: Judge | undefined;
  /** The app's functions behind `convert`. A brand has none. */
  readonly transforms?: readonly Transform[] | undefined;
}

/** A schema as the engine sees it. */
export interface Definition extends Parts, Wrapping {
  readonly "~standard": StandardProps<unknown, unknown>;
  readonly judge: Judge;
  readonly constraints: readonly ConstraintDefinition[];
  readonly asyncConstraints: readonly ConstraintDefinition[] | undefined;
  /** It is a secret, or has one below it that is behind no `lazy`. */
  readonly holdsSecret: boolean | undefined;
  /** Remembered by the first sync validation. */
  holdsAsync?: boolean | undefined;
}
