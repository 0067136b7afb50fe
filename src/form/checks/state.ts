import type { ConstraintDefinition } from "../../engine/constraint.js";
import type { Definition } from "../../engine/definition.js";
import type { Problem } from "../../engine/problem.js";
import { HOLE, Run, type RunOptions } from "../../engine/run.js";
import type { Localizer } from "../../messages/localizer.js";
import type { Segment } from "../../violation/path.js";
import { Throttle } from "../throttle.js";
import type { Field } from "../tree/field.js";
import type { Scope } from "../tree/walk.js";
import type { StoreOptions } from "../types.js";

declare module "../tree/field.js" {
  interface Tree {
    checks: Checks;
  }
  interface Field {
    check?: FieldCheck;
  }
}

/** A violation that hangs on a field, so that it moves with the field's row. */
export interface Mark {
  readonly field: Field;
  problem: Problem;
  /** The rest of its path, where that leads to no field. */
  readonly below: readonly Segment[];
  /** What reported it. A server's violation has none. */
  readonly task?: Task;
  /** A server named this path, which leads to no field, and `field` is the nearest. */
  readonly unmatchedPath?: string | undefined;
  /** Words a supplied violation where no provider does. It comes with the mark, as it needs the table of all English. */
  readonly inEnglish?: Localizer["message"];
}

/** Gives the current state of something outside the form's values that a test read. */
export type Outside = (checks: Checks) => unknown;

const NO_MARKS: readonly Mark[] = [];

/** One piece of a field's judgement, kept with its result until something that it read changes. */
export class Task {
  readonly field: Field;
  /** Tells it from the field's other tasks, also under a new schema. */
  readonly slot: string;
  /** It is given a `TrackedRun`. */
  work: (run: never) => unknown;
  /** The value that it was last given, where it is given one. */
  input: unknown;
  result: unknown = HOLE;
  marks = NO_MARKS;
  errors = 0;
  isStale = true;
  isPending = false;
  /** The run that may still speak for it. */
  run: (Run & { controller: AbortController | undefined }) | undefined;

  /** Async checks: the constraint, and the timer of its debounce. */
  declare constraint?: ConstraintDefinition;
  declare timer?: ReturnType<typeof setTimeout> | undefined;
  /** It has had to wait, so a schema that is only written anew does not run it again. */
  declare isAsync?: boolean;
  /** The app's function that an async task last asked. */
  declare asked?: unknown;
  /** The field whose edit made it stale. */
  declare cause?: Field | undefined;
  declare reads?: Set<Task>[] | undefined;
  declare outside?: Map<unknown, [Outside, unknown]> | undefined;
  declare readsPath?: boolean;
  declare demanded?: Field[] | undefined;
  /** Set on the task of a computed field: the computed siblings that it read. */
  declare sources?: Set<Field>;
  /** What a kind that had to wait was told. */
  declare answer?: [unknown] | undefined;

  constructor(field: Field, slot: string, work: Task["work"]) {
    this.field = field;
    this.slot = slot;
    this.work = work;
  }
}

export const NO_TASKS: readonly Task[] = [];

/** Stands for the one task of a leaf whose first verdict passed and read nothing else. Most fields never need more. */
export const PASSED: readonly Task[] = [];

/** A field's verdict. */
export class FieldCheck {
  /** Its schema's checks are running: it applies, and no optional container above it is missing. */
  isActive = false;
  tasks = NO_TASKS;
  /** What a rule reads: a value, a hole, or the field itself for a container to look into. */
  output: unknown;
  /** Counts over the tasks of this field and all below it. */
  errors = 0;
  pending = 0;
  marks: Set<Mark> | undefined;

  /** Containers: the children to judge again, and the schema that all were last judged under. */
  declare due?: Set<Field>;
  declare opened?: Definition | undefined;
  declare cells?: object | undefined;
  /** The tasks that read its output, and those that read which rows or properties it has. */
  declare outputReaders?: Set<Task>;
  declare shapeReaders?: Set<Task>;
  /** Objects: the computed fields that are waiting for one another's values. */
  declare computing?: Field[];
  /** How many rules check it for presence. */
  declare demands?: number;
}

export const checkOf = (field: Field): FieldCheck => (field.check ??= new FieldCheck());

/** What the checks need of the store. */
export interface CheckHost {
  /** Takes note of what has been written, without running any check. `isDerived` says that a computed field wrote it. */
  readJournal(isDerived?: boolean): void;
  readonly options: StoreOptions;
  /** Async checks start by themselves only while it is. */
  readonly isMounted: boolean;
  /** None starts during IME composition. */
  readonly isComposing: boolean;
  /** Runs what a timer or a promise brought, and then all that follows from it. */
  onSettled(apply: () => void): void;
}

const HEAVY_RUNS_PER_TICK = 20;

/** The checks of a whole form. */
export class Checks {
  readonly host: CheckHost;
  settings: RunOptions = {};
  /** A run that judges nothing, to ask which groups are on. */
  probe: Run = new Run();
  isDue = true;
  /** Nothing is new in this pass but the identity of the schema. */
  isRepeat = false;
  /** A task that reads many fields may be put off in this pass. */
  mayDefer = false;
  /** The field that the user is writing to in this pass. */
  edited: Field | undefined;
  /** One instant for a whole pass. */
  instant: Date | undefined;
  /** How often an async check has been started or started over. */
  startCount = 0;
  readonly pending = new Set<Task>();
  readonly failed = new Set<Task>();
  readonly postponed = new Set<Field>();
  readonly outsideReaders = new Set<Task>();
  readonly asyncTasks = new Set<Task>();
  /** Each submit or `validate` under way says which fields it waits for. Their checks start at once. */
  readonly awaitedScopes = new Set<Scope>();
  /** The tasks whose marks were replaced, each with the ones that it had, until the store takes them. */
  readonly reports: [task: Task, previous: readonly Mark[]][] = [];
  /** All of the form's, so that nobody has to search it for them. */
  readonly marks = new Set<Mark>();
  readonly heavyRuns: Throttle;

  constructor(host: CheckHost) {
    this.host = host;
    this.heavyRuns = new Throttle(HEAVY_RUNS_PER_TICK, () => this.postponed.size && host.onSettled(() => {}));
  }

  /** Takes the groups and the time zone that tests run with. */
  configure(settings: RunOptions): void {
    this.settings = settings;
    this.probe = new Run(settings);
  }
}

/** Has a field judged again in the next pass. */
export function schedule(field: Field): void {
  for (; field.parent; field = field.parent) (checkOf(field.parent).due ??= new Set()).add(field);
  field.tree.checks.isDue = true;
}

/** Has a field's own tasks run again in the next pass. */
export function expireOwn(field: Field, onlySync?: boolean): void {
  const { check } = field;
  if (check?.tasks !== PASSED) return expire(check?.tasks, onlySync);
  check.tasks = NO_TASKS;
  schedule(field);
}

/** Has tasks run again in the next pass. */
export function expire(tasks: Iterable<Task> = [], onlySync?: boolean): void {
  for (const task of tasks) {
    if (onlySync && task.isAsync) continue;
    task.isStale = true;
    schedule(task.field);
  }
}
