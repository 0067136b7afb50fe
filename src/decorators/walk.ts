import { define, type Definition, type Judge } from "../engine/definition.js";
import { HOLE, type Run, type RunOptions } from "../engine/run.js";
import { keyText } from "../engine/step.js";
import { holdsAsync } from "../engine/validate.js";
import { getProperty, isRecord, type PlainObject } from "../engine/values.js";
import { Incomplete, propertyView, type ReadCell } from "../engine/view.js";
import { mapView } from "../schemas/keyed.js";
import { setView } from "../schemas/lists.js";
import { misuse } from "../violation/misuse.js";
import type { Segment } from "../violation/path.js";
import { judgeOf, type Cascade } from "./member.js";
import { modelOfInstance, type Model } from "./model.js";
import type { Class } from "./types.js";

/** The state of a walk through a graph of objects. It travels in the options, which a run hands to its forks. */
export interface Walk {
  /** The objects on the current path. */
  readonly ancestors: Set<object>;
  /** The paths at which the current member's schema has entered an instance. */
  covered?: Set<string> | undefined;
  /** For a `schemaOf` that meets an instance. It comes with the walk, so that an app with only forms ships none of it. */
  readonly enterInstance: Judge;
}

export type WalkOptions = RunOptions & { walk?: Walk };

/** A schema that `schemaOf` made. */
type ClassSchema = Definition & { readonly instancesOf?: Class };

const walkOf = (run: Run): Walk => (run.options as WalkOptions).walk!;

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

const isBroken = (cell: unknown): boolean => cell === HOLE || cell instanceof Incomplete;

function judgeAt(segment: Segment, judge: Judge, value: unknown, run: Run): unknown {
  if (run.isHalted) return value;
  run.keys[run.depth++] = segment;
  const output = judge(value, run);
  run.depth--;
  return output;
}

/** The instance itself, but for the members that are or hold a hole. */
function instanceView([instance, broken]: [object, Map<PropertyKey, unknown>], read: ReadCell): object {
  // The target is a stand-in, since a proxy may not differ from a frozen one.
  return new Proxy(Object.create(Object.getPrototypeOf(instance) as object | null) as object, {
    get(_, key): unknown {
      if (broken.has(key)) return read(broken.get(key));
      const member: unknown = Reflect.get(instance, key);
      // A method may use #private members, which a proxy does not have.
      return typeof member === "function" && key !== "constructor" ? member.bind(instance) : member;
    },
    has: (_, key) => key in instance,
    ownKeys: () => Reflect.ownKeys(instance),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(instance, key);
      return descriptor && { ...descriptor, configurable: true };
    },
  });
}

function enterItems(list: readonly unknown[] | Set<unknown>, run: Run): unknown {
  const isSet = list instanceof Set;
  const items = isSet ? [...list] : list;
  if (!run.admits(items.length)) return list;
  let cells: unknown[] | undefined;
  for (let index = 0; index < items.length && !run.isHalted; index++) {
    if (!isObject(items[index])) continue;
    const cell = judgeAt(index, enter, items[index], run);
    if (isBroken(cell)) (cells ??= [...items])[index] = cell;
  }
  return cells ? new Incomplete(cells, isSet ? setView : propertyView) : list;
}

function enterMap(map: Map<unknown, unknown>, run: Run): unknown {
  if (!run.admits(map.size)) return map;
  let cells: Map<unknown, unknown> | undefined;
  let hasBrokenKey = false;
  for (const [key, item] of map) {
    if (!isObject(key) && !isObject(item)) continue;
    const name = keyText(key);
    if (isBroken(judgeAt({ keyOf: name }, enter, key, run))) hasBrokenKey = true;
    const cell = judgeAt({ key: name }, enter, item, run);
    if (isBroken(cell)) (cells ??= new Map(map)).set(key, cell);
  }
  if (hasBrokenKey) return HOLE;
  return cells ? new Incomplete(cells, mapView) : map;
}

const cascade: Cascade = {
  enter,
  replaces: ({ instancesOf }: ClassSchema, value) => !!instancesOf && value instanceof instancesOf,
  after(judge, value, run) {
    if (!isObject(value)) return judge(value, run);
    const walk = walkOf(run);
    const outer = walk.covered;
    walk.covered = new Set();
    const output = judge(value, run);
    const entered = enter(value, run);
    walk.covered = outer;
    return isBroken(output) ? output : entered;
  },
};

/** Judges the members in their order, and enters the other properties where they stand among them. */
function defineWalker({ members, rules }: Model): Definition {
  const judges = members.filter(({ isReadable }) => isReadable).map((own) => ({ ...own, ...judgeOf(own, cascade) }));
  const positions = new Map(judges.map(({ key }, index) => [key, index]));
  const shape = new Map(judges.map(({ key, definition }) => [key, definition]));
  const children = [...shape.values()];
  const conditions = children.flatMap((child) => child.conditions ?? []);
  for (const { sibling } of conditions) {
    if (!shape.has(sibling))
      shape.set(sibling, define({ kind: "unknown", takesMissing: true, parse: (own) => own }, []));
  }
  const applies = conditions[0]?.link(shape);

  const parse: Judge = (input, run) => {
    const instance = input as PlainObject;
    // The items of a class that extends `Array` have been entered already.
    const keys = Array.isArray(input) ? [] : Object.keys(instance);
    if (!run.admits(Math.max(keys.length, judges.length))) return instance;
    let broken: Map<string, unknown> | undefined;
    let next = 0;
    const visit = (key: string, judge: Judge, value: unknown): void => {
      const cell = judgeAt(key, judge, value, run);
      if (isBroken(cell)) (broken ??= new Map()).set(key, cell);
    };
    const judgeUpTo = (last: number): void => {
      while (next <= last && !run.isHalted) {
        const { key, judge } = judges[next++]!;
        if (applies && !applies(key, (sibling) => getProperty(instance, sibling), run)) continue;
        visit(key, judge, getProperty(instance, key));
      }
    };
    for (const key of keys) {
      const position = positions.get(key);
      if (position !== undefined) judgeUpTo(position);
      else if (isObject(instance[key])) visit(key, enter, instance[key]);
    }
    judgeUpTo(judges.length - 1);
    return broken ? new Incomplete([instance, broken], instanceView) : instance;
  };
  // `isWhole` lets a rule report on a property that has no decorator.
  return define({ kind: "object", shape, children, isWhole: true, parse }, rules);
}

const undecorated: Model = { name: "Object", members: [], rules: [] };

function enterObject(value: object, model: Model, run: Run): unknown {
  const walker = (model.walker ??= defineWalker(model));
  if (!run.mayWait && holdsAsync(walker)) {
    throw misuse(
      "async-check",
      process.env.NODE_ENV !== "production" &&
        `${model.name} holds an async check, which cannot run here. Use validateObjectAsync().`,
      Error,
    );
  }
  return walker.judge(value, run);
}

/** Validates every instance of a decorated class in or below a value. Gives the value, unless it holds a hole. */
export function enter(value: unknown, run: Run): unknown {
  if (!isObject(value)) return value;
  const { ancestors, covered } = walkOf(run);
  if (ancestors.has(value) || (covered?.size && covered.has(run.path))) return value;
  const model = modelOfInstance(value);
  ancestors.add(value);
  try {
    let output: unknown = value;
    if (Array.isArray(value) || value instanceof Set) output = enterItems(value, run);
    else if (value instanceof Map) output = enterMap(value, run);
    else if (model || isRecord(value)) return enterObject(value, model ?? undecorated, run);
    // A decorated class may extend a collection.
    return model && isBroken(enterObject(value, model, run)) ? HOLE : output;
  } finally {
    ancestors.delete(value);
  }
}

export function startWalk(): Walk {
  const walk: Walk = {
    ancestors: new Set(),
    enterInstance(value, run) {
      const output = enter(value, run);
      walk.covered?.add(run.path);
      return output;
    },
  };
  return walk;
}
