import type { ConstraintDefinition } from "../../engine/constraint.js";
import { DEFAULT_GROUPS, HOLE, Run } from "../../engine/run.js";
import { isPlain, setProperty, type PlainObject } from "../../engine/values.js";
import { endTest, propertyView, type ReadCell } from "../../engine/view.js";
import { canonicalPath, type Segment } from "../../violation/path.js";
import { Field } from "../tree/field.js";
import { childOf, compose, keptOf } from "../tree/structure.js";
import { segmentsOf } from "../tree/walk.js";
import { checkOf, type Checks, type Outside, type Task } from "./state.js";

export const clockSetting: Outside = ({ host }) => host.options.now;
const timeZoneSetting: Outside = ({ settings }) => settings.timeZone;
const wholeContext: Outside = ({ host }) => host.options.context;

/** One run of a task. It notes all that the test reads, so that the task runs again only when that changes. */
export class TrackedRun extends Run {
  readonly task: Task;
  demanded: Segment[][] | undefined;
  controller: AbortController | undefined;
  /** Set for a computed field, to which an invalid value is as good as none. */
  declare beforeRead?: (field: Field) => void;
  #views: Map<Field, object> | undefined;

  constructor(task: Task) {
    const { tree, activeSchema } = task.field;
    const { checks } = tree;
    super(checks.settings, true);
    this.task = task;
    this.schema = activeSchema;
    const { context } = checks.host.options;
    this.context = isPlain(context) ? this.#trackedContext(checks) : context;
  }

  override get now(): Date {
    const now = this.#readOutside(clockSetting, clockSetting) as Date | (() => Date) | undefined;
    return (this.task.field.tree.checks.instant ??= typeof now === "function" ? now() : (now ?? new Date()));
  }

  override get timeZone(): string {
    this.#readOutside(timeZoneSetting, timeZoneSetting);
    return super.timeZone;
  }

  override get path(): string {
    this.task.readsPath = true;
    return canonicalPath([...segmentsOf(this.task.field), ...this.keys.slice(0, this.depth)]);
  }

  override get signal(): AbortSignal {
    const controller = (this.controller ??= new AbortController());
    if (this.task.run !== this && this.task.isAsync) controller.abort();
    return controller.signal;
  }

  /** The default group is not tracked, since nearly every task asks about it. */
  override includes(constraint: ConstraintDefinition): boolean {
    if (constraint.groups === DEFAULT_GROUPS) return super.includes(constraint);
    return this.#readOutside(constraint.groups, ({ probe }) => probe.includes(constraint)) as boolean;
  }

  override demand(below: Segment[]): void {
    (this.demanded ??= []).push([...this.keys.slice(0, this.depth), ...below]);
  }

  #readOutside(key: unknown, get: Outside): unknown {
    const { task } = this;
    const { checks } = task.field.tree;
    const value = get(checks);
    if (task.run === this) {
      (task.outside ??= new Map()).set(key, [get, value]);
      checks.outsideReaders.add(task);
    }
    return value;
  }

  /** Always shows the latest context, so that an inline function is never out of date, even after an `await`. */
  #trackedContext(checks: Checks): object {
    const whole = (): object => Object(this.#readOutside(wholeContext, wholeContext)) as object;
    return new Proxy(
      {},
      {
        get: (_, key) => this.#readOutside(key, () => Reflect.get(Object(wholeContext(checks)) as object, key)),
        has: (_, key) => key in whole(),
        ownKeys: () => Reflect.ownKeys(whole()),
        getOwnPropertyDescriptor(_, key) {
          const own = Reflect.getOwnPropertyDescriptor(whole(), key);
          return own && { ...own, configurable: true };
        },
      },
    );
  }

  #track(readers: Set<Task>): void {
    const { task } = this;
    if (task.run !== this || readers.has(task)) return;
    readers.add(task);
    (task.reads ??= []).push(readers);
  }

  trackShape(field: Field): void {
    this.#track((checkOf(field).shapeReaders ??= new Set()));
  }

  trackOutput(field: Field): void {
    this.#track((checkOf(field).outputReaders ??= new Set()));
  }

  #output(field: Field, substitute?: object): unknown {
    // Asking whether a property is there computes nothing.
    if (substitute && this.beforeRead && field.schema.computation) return substitute;
    this.beforeRead?.(field);
    this.trackOutput(field);
    const { output, tasks } = field.check!;
    const isInvalid = this.beforeRead && tasks.some(({ errors, constraint }) => errors && !constraint);
    return output === HOLE || isInvalid ? (substitute ?? endTest(this)) : output;
  }

  /** A field's whole output as plain data. */
  copy(field: Field): unknown {
    const output = this.#output(field);
    return output === field ? this.copyMembers(field) : output;
  }

  copyMembers(field: Field): object {
    this.trackShape(field);
    return compose(field, (member) => this.copy(member));
  }

  /** A container as a test reads it: each read goes to the field below. */
  view(field: Field): object {
    const views = (this.#views ??= new Map<Field, object>());
    let view = views.get(field);
    if (view) return view;
    this.trackShape(field);
    const read: ReadCell = (cell, substitute) => {
      if (!(cell instanceof Field)) return cell;
      const output = this.#output(cell, substitute);
      return output === cell ? this.view(cell) : output;
    };
    const { schema, rows = [] } = field;
    const { collection, key } = schema;
    if (collection) {
      const cells = key ? collection.build(rows.map((row) => [this.copy(row.keyField!), row])) : rows;
      view = collection.view(cells as never, read);
    } else view = objectView(field, read);
    views.set(field, view);
    return view;
  }
}

function cellsOf(field: Field): object {
  const cells: PlainObject = {};
  for (const [key, schema] of field.activeSchema!.shape!) setProperty(cells, key, childOf(field, key, schema));
  return { ...cells, ...keptOf(field) };
}

/** As in `validate`'s output, a property whose value is `undefined` is not there. */
function objectView(field: Field, read: ReadCell): object {
  const cells = (checkOf(field).cells ??= cellsOf(field)) as Record<PropertyKey, unknown>;
  const { assemble } = field.schema;
  const has = (key: PropertyKey): boolean => Object.hasOwn(cells, key) && read(cells[key], cells) !== undefined;
  if (assemble)
    return propertyView(assemble(Object.fromEntries(Object.entries(cells).filter(([key]) => has(key)))), read);
  return propertyView(cells, read, {
    has: (_, key) => has(key) || key in Object.prototype,
    getOwnPropertyDescriptor: (_, key) => (has(key) ? { enumerable: true, configurable: true } : undefined),
  });
}
