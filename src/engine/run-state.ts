import { Limit, Type } from "../messages/english.js";
import { canonicalPath, type Segment } from "../violation/path.js";
import { problemOf, type Finding, type Problem } from "./problem.js";
import type { Scope, Settings } from "./types.js";

/** `made` collects the containers that the validation builds, for `safeFactory` to freeze. */
export type RunOptions = Settings & { context?: unknown; made?: object[] };

/** The output of a value that is missing though required, mistyped, or whose transform did not succeed. */
export const HOLE: unique symbol = /* @__PURE__ */ Symbol("hole");

export const DEFAULT_GROUPS: readonly string[] = ["default"];
export const MAX_DEPTH = 256;
export const MAX_VISITS = 10_000_000;

// Writing out paths is work too: 100,000 violations 250 levels down would take over a gigabyte.
const VISITS_PER_SEGMENT = 5;

const overlap = (a: readonly string[], b: readonly string[]): boolean => a.some((group) => b.includes(group));

const NO_OPTIONS: RunOptions = {};

// Wording one takes `Intl`, and there are only as many as there are kinds.
const typeProblems: Map<string, Problem> = /* @__PURE__ */ new Map();

/**
 * The state of one validation. It is also the scope that tests get, so that none is allocated for them.
 * Schemas are built on it, so it takes their type as a parameter. All other code uses `Run`.
 */
export class RunState<Definition extends { judge(input: unknown, run: never): unknown }> implements Scope {
  readonly options: RunOptions;
  mayWait: boolean;
  readonly groups: readonly string[];
  failFast: boolean;
  context: unknown;
  /** `keys[0 … depth - 1]` is the current path. It becomes text only when something fails. */
  keys: Segment[] = [];
  depth = 0;
  visits = 0;
  found: Finding[] = [];
  /** What is being judged, until `lookAhead` has counted it. */
  root: Definition | undefined;
  input: unknown;
  output: unknown;
  /** These only grow: a caller compares before and after to learn what happened below it. */
  errors = 0;
  holes = 0;
  pending = 0;
  deferred = 0;
  /** Set by fail-fast and by the limits. */
  isHalted = false;
  /** Set when a test read a hole, so that it stays ended even if it catches the exception. */
  isEnded = false;
  /** Set during `scope.check`, where a constraint with no groups runs because its rule does. */
  isInRule = false;
  /** The schema whose constraints are running, against which a rule's paths are read. */
  schema: Definition | undefined;
  /** Set by the first async check, so that an app without any ships none of their code. */
  settle:
    ((run: RunState<Definition>, schema: Definition, input: unknown) => Promise<RunState<Definition>>) | undefined;
  /** The containers that conditions of `when` have looked at, by schema and input. */
  declare probed?: Map<Definition, Map<unknown, unknown>>;
  /** Set inside a schema that `compile` made: gives the generated code for the walk over an object or a list. */
  generatedFor: ((walk: never, run: never) => ((input: unknown, run: never) => unknown) | undefined) | undefined;
  #now: Date | undefined;
  #timeZone: string | undefined;

  constructor(options: RunOptions = NO_OPTIONS, mayWait = false) {
    this.options = options;
    this.mayWait = mayWait;
    this.groups = options.groups ?? DEFAULT_GROUPS;
    this.failFast = !!options.failFast;
    this.context = options.context;
  }

  get now(): Date {
    const { now } = this.options;
    return (this.#now ??= typeof now === "function" ? now() : (now ?? new Date()));
  }

  get timeZone(): string {
    return (this.#timeZone ??= this.options.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone);
  }

  get path(): string {
    return canonicalPath(this.keys, this.depth);
  }

  get signal(): AbortSignal {
    return this.options.signal ?? new AbortController().signal;
  }

  judge(schema: Definition, input: unknown): this {
    this.root = schema;
    this.input = input;
    this.output = schema.judge(input, this as never);
    return this;
  }

  includes({ groups }: { readonly groups: readonly string[] }): boolean {
    return groups === this.groups || (groups === DEFAULT_GROUPS && this.isInRule) || overlap(groups, this.groups);
  }

  /** Records a problem at the current path, or at `below` from there. */
  add(problem: Problem, below?: readonly Segment[]): void {
    // oxlint-disable-next-line unicorn/no-new-array -- for so few keys a loop is faster than `slice`
    const at = new Array<Segment>(this.depth);
    for (let index = 0; index < at.length; index++) at[index] = this.keys[index]!;
    if (below) at.push(...below);
    this.record({ at, problem, owner: this.depth });
    if (!this.isHalted) this.#spend(at.length * VISITS_PER_SEGMENT);
  }

  record(finding: Finding): void {
    if (this.isHalted || this.isEnded) return;
    const max = this.options.limits?.violations ?? 100_000;
    if (this.found.length >= max) return this.exceed("violations", max);
    this.found.push(finding);
    if (finding.problem.severity) return;
    this.errors++;
    this.isHalted = this.failFast;
  }

  /** Records why there is no value, if given, and returns the hole. */
  hole(problem?: Problem): typeof HOLE {
    if (problem) this.add(problem);
    this.holes++;
    return HOLE;
  }

  mistyped(expected: string): typeof HOLE {
    if (!typeProblems.has(expected)) typeProblems.set(expected, problemOf("Type", Type, { expected }));
    return this.hole(typeProblems.get(expected));
  }

  /** Whether a container with so many children may be entered. */
  admits(children: number): boolean {
    if (this.isHalted) return false;
    const depth = this.options.limits?.depth ?? MAX_DEPTH;
    if (this.depth >= depth) this.exceed("depth", depth);
    else this.#spend(children);
    return !this.isHalted;
  }

  #spend(visits: number): void {
    const max = this.options.limits?.visits ?? MAX_VISITS;
    if ((this.visits += visits) > max) this.exceed("visits", max);
  }

  exceed(limit: string, max: number): void {
    this.found.push({ at: [], problem: problemOf("Limit", Limit, { limit, max }) });
    this.errors++;
    this.isHalted = true;
  }

  /** A form notes here that a rule checked this place for presence. */
  demand?(below: Segment[]): void;

  /** A generated form gives the keys that it shows of the union at the current path, if the user chose an option. */
  chosenKeys?(): ReadonlyMap<string, unknown> | undefined;

  /** A form gives the secrets of its fields here, which it can do without a test having read them. */
  secrets?(): string[];

  /** A form waits in its own way; see `suspend` in `async.ts`. */
  suspend?(start: () => unknown): unknown;
}
